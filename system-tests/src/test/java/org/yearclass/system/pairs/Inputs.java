package org.yearclass.system.pairs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.Prerequisites;

/** The files that studies name. They outlast the test, so that a printed study can be run. */
final class Inputs {
  static final Path FOLDER = Prerequisites.root().resolve("system-tests/target/pairs");
  static final Path ASSESSMENT =
      Prerequisites.root().resolve("examples/assessment/assessment.yaml");

  /** Without its ending, which is the language's. */
  static final Path SCRIPT =
      Prerequisites.root().resolve("system-tests/src/test/resources/pairs/stages");

  static final Path IMPORTED = imported();

  private Inputs() {}

  static Path newFolder(String name) {
    try {
      return Files.createTempDirectory(Files.createDirectories(FOLDER), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path imported() {
    Path folder = newFolder("imported").resolve("stock");
    Invocation.succeeding(
        "import", Prerequisites.root().resolve("examples/import/fit.csv"), "-o", folder);
    return folder.resolve("stock.yaml");
  }
}
