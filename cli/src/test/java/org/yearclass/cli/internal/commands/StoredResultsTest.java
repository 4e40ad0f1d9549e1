package org.yearclass.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.Folders;
import org.yearclass.experiments.testing.Treaty;

/** A folder of results from the first release, which every later one must open. */
class StoredResultsTest {
  @TempDir Path folder;

  @Test
  void aFormatOneFolderStillOpens() throws IOException {
    Path stored = Treaty.file().resolveSibling("results");
    for (Path file : Folders.files(stored)) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
    Invocation.succeeding("report", folder);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("Treaty cap against constant F", "quota", "Yearclass 1.0 made these results");
    assertThat(Invocation.succeeding("status", folder).out()).containsIgnoringCase("finished");
    assertThat(folder.resolve("summary.csv")).hasSameBinaryContentAs(stored.resolve("summary.csv"));
    Invocation.succeeding("run", folder.resolve("manifest.json"), "-o", folder.resolve("again"));
  }
}
