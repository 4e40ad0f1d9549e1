package org.yearclass.experiments.upgrade;

import java.io.IOException;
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
import org.yearclass.experiments.scenarios.ExperimentFile;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.experiments.scenarios.OldAssumptions;
import org.yearclass.experiments.scenarios.WrittenOut;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.YamlEdits;
import org.yearclass.files.documents.YamlText;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.TextFiles;
import org.yearclass.jobs.work.RunFailure;

/**
 * The text of a user's file in today's format. The files that it names are left as they are: what
 * one of them took for granted is laid over it in the new file.
 *
 * @param lines those that were added
 * @param keepsLayout false if the file had to be written without its comments
 */
public record Upgrade(String text, List<WrittenOut.Line> lines, boolean keepsLayout) {
  private static final Pattern SCHEMA_COMMENT =
      Pattern.compile("(?m)^(#\\s*yaml-language-server:\\s*\\$schema=)(\\S+)");

  /** Upgrades an experiment, a stock or an assessment file that is to lie at a new path. */
  public static Upgrade of(Path file, Path later, ClassLoader plugins) {
    Origin origin = Origin.of(file);
    byte[] bytes = TextFiles.bytes(file);
    Node document = Documents.read(bytes, origin);
    String text = TextFiles.decode(bytes, null, origin);
    WrittenOut result = writtenOut(file, text, document, plugins);

    try {
      MovedPaths paths = new MovedPaths(Origin.of(later).folder());
      Node wanted = paths.in(result.document());
      if (later.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
        return new Upgrade(wanted.toPrettyJson().strip() + "\n", result.lines(), isPlainJson(text));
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

  private static WrittenOut writtenOut(Path file, String text, Node document, ClassLoader plugins) {
    if (ExperimentFile.isManifest(document)) {
      throw Origin.of(file)
          .refuse(
              "a manifest needs no upgrade; `yearclass run` and `yearclass report` open it as it is");
    }
    if (!document.isMap()) {
      throw Origin.of(file)
          .refuse("expected an experiment or a stock file, found " + document.describe());
    }
    if (!Migrations.isOld(document) || Inputs.isAssessment(file)) {
      return new WrittenOut(Migrations.current(document), List.of());
    }
    if (ExperimentReader.isStock(document)) {
      return OldAssumptions.inStock(document, plugins);
    }
    if (document.get("procedures") == null) {
      throw Origin.of(file)
          .refuse(
              "expected an experiment, which has `procedures`, or a stock file, which has `ages` or `base`");
    }
    return Migrations.isOldTuning(text, document)
        ? OldAssumptions.inTuning(document, new StockFits(), plugins)
        : OldAssumptions.inExperiment(document, new StockFits(), plugins);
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
