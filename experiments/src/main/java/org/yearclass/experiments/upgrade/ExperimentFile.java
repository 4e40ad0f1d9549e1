package org.yearclass.experiments.upgrade;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.formats.Migrations;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ChosenScenario;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.experiments.scenarios.Scripts;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.TextFiles;
import org.yearclass.jobs.folders.ShardCache;

/**
 * The experiment that a file holds or that a manifest.json records, and the fits that go with it.
 * What Yearclass itself wrote in an earlier format is migrated, and a user's own file is not.
 *
 * @param isMigrated whether it was
 */
public record ExperimentFile(Node document, StockFits fits, boolean isMigrated) {

  /** One that is read as it was written. */
  public ExperimentFile(Node document, StockFits fits) {
    this(document, fits, false);
  }

  /** Reads a file. The fits of a shard are shared through a shelf. */
  public static ExperimentFile open(
      Path file, @Nullable ShardCache shelf, ClassLoader plugins, PrintWriter err) {
    byte[] bytes = TextFiles.bytes(file);
    Node document = Documents.read(bytes, Origin.of(file));
    StockFits fits = new StockFits(shelf);
    if (Migrations.isOldTuning(TextFiles.decode(bytes, null, Origin.of(file)), document)) {
      return migrated(OldAssumptions.inExperiment(document, fits, plugins), fits, err);
    }
    if (!isManifest(document)) {
      return new ExperimentFile(document, fits);
    }

    requirePlugIns(document, plugins);
    UpgradedDocument recorded = inManifest(document, fits, plugins);
    return Migrations.isOld(document)
        ? migrated(recorded, fits, err)
        : new ExperimentFile(recorded.document(), fits);
  }

  /** The experiment of a manifest in today's format. The fits take those that the run kept. */
  static UpgradedDocument inManifest(Node manifest, StockFits fits, ClassLoader plugins) {
    Node recorded = Objects.requireNonNull(manifest.get("experiment"));
    boolean isOld = Migrations.isOld(manifest);
    Path kept = manifest.resolve(StockFits.FILE);
    if (Files.isRegularFile(kept)) {
      try {
        fits.knowing(Migrations.fits(Documents.stored(Files.readString(kept), Origin.of(kept))));
      } catch (IOException e) {
        throw new InputException(kept + ": cannot be read: " + e.getMessage());
      }
    }
    fits.inherit(Migrations.findings(manifest));
    return isOld
        ? OldAssumptions.inExperiment(recorded, fits, plugins)
        : new UpgradedDocument(recorded, List.of());
  }

  /** Whether a document is the manifest of a run. */
  public static boolean isManifest(Node document) {
    return document.get("experiment") != null && document.get("version") != null;
  }

  private static ExperimentFile migrated(UpgradedDocument result, StockFits fits, PrintWriter err) {
    for (UpgradedDocument.Line line : result.lines()) {
      err.println(
          "note: as in the release that wrote " + result.document().file() + ", " + line.text());
    }
    return new ExperimentFile(result.document(), fits, true);
  }

  /** Checks one of its scenarios as an experiment of its own, given its label in the results. */
  public CheckedExperiment checkOnly(
      String scenario, ClassLoader plugins, Scripts scripts, PrintWriter err) {
    return ExperimentReader.readPart(
        ChosenScenario.of(document, scenario, fits, plugins), fits, plugins, scripts, err);
  }

  /** Checks the experiment, and prints its findings. */
  public CheckedExperiment check(ClassLoader plugins, Scripts scripts, PrintWriter err) {
    try {
      return ExperimentReader.read(document, fits, plugins, scripts, err);
    } catch (InputException e) {
      throw isMigrated
          ? Migrations.withWayToEdit(e, document)
          : Migrations.withWayForward(e, document);
    }
  }

  /** Without its plug-in, a run would be repeated with any built-in component of that name. */
  private static void requirePlugIns(Node manifest, ClassLoader plugins) {
    List<Class<?>> all = Components.load(plugins).all();
    for (String type : manifest.valueAt("plug_ins").entries().keySet()) {
      List<Class<?>> named =
          all.stream().filter(each -> Components.nameOf(each).equals(type)).toList();
      if (!named.isEmpty() && named.stream().allMatch(Components::givesWay)) {
        throw manifest.refusalAt(
            "plug_ins", "the run took " + type + " from a plug-in; give its jar with --plugin");
      }
    }
  }
}
