package org.yearclass.experiments.upgrade;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yearclass.conditioning.inputs.Inputs;
import org.yearclass.experiments.internal.formats.Migrations;
import org.yearclass.experiments.internal.formats.MovedPaths;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.experiments.scenarios.Scripts;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.YamlEdits;
import org.yearclass.files.documents.YamlText;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.TextFiles;
import org.yearclass.jobs.work.RunFailure;

/**
 * The text of a user's file in today's format. The files that it names are left as they are: what
 * one of them took for granted is laid over it in the new file.
 *
 * @param lines those that were added
 * @param keepsLayout false if the file had to be written without its comments
 */
public record Upgrade(String text, List<UpgradedDocument.Line> lines, boolean keepsLayout) {
  private static final Pattern SCHEMA_COMMENT =
      Pattern.compile("(?m)^(#\\s*yaml-language-server:\\s*\\$schema=)(\\S+)");

  private static final int TRIAL_YEARS = 50;

  /**
   * Upgrades an experiment, a stock or an assessment file that is to lie at a new path. A manifest
   * gives the experiment that it records.
   */
  public static Upgrade of(Path file, Path later, ClassLoader plugins) {
    Origin origin = Origin.of(file);
    byte[] bytes = TextFiles.bytes(file);
    Node document = Documents.read(bytes, origin);
    String text = TextFiles.decode(bytes, null, origin);
    try {
      MovedPaths paths = new MovedPaths(Origin.of(later).folder());
      boolean isManifest = ExperimentFile.isManifest(document);
      UpgradedDocument result =
          isManifest
              ? ofManifest(document, later, paths, plugins)
              : writtenOut(file, document, plugins);
      Node wanted = isManifest ? result.document() : paths.in(result.document());
      if (later.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
        return new Upgrade(wanted.toPrettyJson().strip() + "\n", result.lines(), isPlainJson(text));
      }

      if (isManifest) {
        return new Upgrade(YamlText.of(wanted), result.lines(), true);
      }

      Optional<String> edited = YamlEdits.toHold(withSchemaMoved(text, document, paths), wanted);
      String yaml = edited.orElseGet(() -> YamlText.of(wanted));
      boolean fromWindows = new String(bytes, StandardCharsets.ISO_8859_1).contains("\r\n");
      return new Upgrade(
          fromWindows ? yaml.replace("\n", "\r\n") : yaml, result.lines(), edited.isPresent());
    } catch (IOException e) {
      throw RunFailure.in(Origin.of(later).folder(), e);
    }
  }

  private static boolean isPlainJson(String text) {
    return text.stripLeading().startsWith("{") && !text.contains("//") && !text.contains("/*");
  }

  /**
   * What today's release refuses in a file that was written, one problem to a line. Scripts are not
   * run.
   */
  public static List<String> leftToSettle(Path later, ClassLoader plugins) {
    PrintWriter unheard = new PrintWriter(Writer.nullWriter());
    try {
      Node document = Documents.read(later);
      if (Inputs.isAssessment(later)) {
        return List.of();
      }
      if (ExperimentReader.isStock(document)) {
        ExperimentReader.readStock(document, TRIAL_YEARS, plugins, unheard);
      } else {
        ExperimentReader.read(document, new StockFits(), plugins, Scripts.UNTRIED, unheard);
      }
      return List.of();
    } catch (InputException e) {
      return e.problems();
    }
  }

  /** The experiment that a manifest records, with its paths as they are seen from the new file. */
  private static UpgradedDocument ofManifest(
      Node manifest, Path later, MovedPaths paths, ClassLoader plugins) throws IOException {
    UpgradedDocument result = ExperimentFile.inManifest(manifest, new StockFits(), plugins);
    result = result.and(FitCaveats.lines(result.document(), Migrations.findings(manifest)));
    Node moved =
        Documents.read(
            paths.in(result.document()).toJson().getBytes(StandardCharsets.UTF_8),
            Origin.of(later));

    // The run's fits stay behind, so any that are asked for must be made as they were then.
    UpgradedDocument refitted =
        Migrations.isOld(manifest)
            ? new Problems()
                .attempt(() -> OldAssumptions.inExperiment(moved, new StockFits(), plugins))
            : null;
    return new UpgradedDocument(moved, result.lines())
        .and(refitted == null ? List.of() : refitted.lines());
  }

  private static UpgradedDocument writtenOut(Path file, Node document, ClassLoader plugins) {
    if (!document.isMap()) {
      throw Origin.of(file)
          .refuse("expected an experiment or a stock file, found " + document.describe());
    }
    if (!Migrations.isOld(document) || Inputs.isAssessment(file)) {
      return new UpgradedDocument(Migrations.current(document), List.of());
    }
    if (ExperimentReader.isStock(document)) {
      return OldAssumptions.inStock(document, plugins);
    }
    if (document.get("procedures") == null) {
      throw Origin.of(file)
          .refuse(
              "expected an experiment, which has `procedures`, or a stock file, which has `ages` or `base`");
    }
    return OldAssumptions.inExperiment(document, new StockFits(), plugins);
  }

  private static String withSchemaMoved(String text, Node document, MovedPaths paths)
      throws IOException {
    Matcher comment = SCHEMA_COMMENT.matcher(text);
    return comment.find()
        ? text.substring(0, comment.start(2))
            + paths.in(Node.of(comment.group(2)).from(document)).text()
            + text.substring(comment.end(2))
        : text;
  }
}
