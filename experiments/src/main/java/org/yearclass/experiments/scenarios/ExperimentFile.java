package org.yearclass.experiments.scenarios;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.formats.Migrations;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.TextFiles;
import org.yearclass.jobs.folders.SharedShelf;

/**
 * The experiment that a file holds or that a manifest.json records, and the fits that go with it.
 * What Yearclass itself wrote in an earlier format is migrated, and a user's own file is not.
 */
public record ExperimentFile(Node document, StockFits fits) {

  /** Reads a file. The fits of a shard are shared through a shelf. */
  public static ExperimentFile open(
      Path file, @Nullable SharedShelf shelf, ClassLoader plugins, PrintWriter err) {
    byte[] bytes = TextFiles.bytes(file);
    Node document = Documents.read(bytes, Origin.of(file));
    StockFits fits = new StockFits(shelf);
    return Migrations.isOldTuning(TextFiles.decode(bytes, null, Origin.of(file)), document)
        ? migrated(OldAssumptions.inTuning(document, fits, plugins), fits, err)
        : of(document, fits, plugins, err);
  }

  /** The same for a document that has been read. */
  static ExperimentFile of(Node document, StockFits fits, ClassLoader plugins, PrintWriter err) {
    Node recorded = document.get("experiment");
    if (recorded == null || !isManifest(document)) {
      return new ExperimentFile(document, fits);
    }

    boolean isOld = Migrations.isOld(document);
    Path kept = document.resolve(StockFits.FILE);
    if (Files.isRegularFile(kept)) {
      try {
        fits.knowing(Migrations.fits(Documents.stored(Files.readString(kept), Origin.of(kept))));
      } catch (IOException e) {
        throw new InputException(kept + ": cannot be read: " + e.getMessage());
      }
    }
    return isOld
        ? migrated(OldAssumptions.inExperiment(recorded, fits, plugins), fits, err)
        : new ExperimentFile(recorded, fits);
  }

  /** Whether a document is the manifest of a run. */
  public static boolean isManifest(Node document) {
    return document.get("experiment") != null && document.get("version") != null;
  }

  private static ExperimentFile migrated(WrittenOut result, StockFits fits, PrintWriter err) {
    for (WrittenOut.Line line : result.lines()) {
      err.println(
          "note: as in the release that wrote " + result.document().file() + ", " + line.text());
    }
    return new ExperimentFile(result.document(), fits);
  }

  /** Checks the experiment, and prints its findings. */
  public CheckedExperiment check(ClassLoader plugins, Scripts scripts, PrintWriter err) {
    try {
      return ExperimentReader.read(document, fits, plugins, scripts, err);
    } catch (InputException e) {
      throw Migrations.withWayForward(e, document);
    }
  }
}
