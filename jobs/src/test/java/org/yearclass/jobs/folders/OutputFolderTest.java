package org.yearclass.jobs.folders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.Folders;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.execution.FakeJob;
import org.yearclass.jobs.work.RunFailure;

class OutputFolderTest {
  @TempDir Path folder;

  private static OutputFolder.Contents files(String text, String... names) {
    return staging -> {
      for (String name : names) {
        Files.writeString(staging.resolve(name), text);
      }
    };
  }

  @Test
  void earlierResultsAreReplacedOnlyOnRequestAndForeignFilesNever() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> OutputFolder.check(folder, false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("notes.txt");
    OutputFolder.write(folder, true, files("old", "a.csv", "b.csv"));
    assertThatThrownBy(() -> OutputFolder.write(folder, false, files("new", "a.csv")))
        .hasMessageContaining("earlier results (a.csv, b.csv)");
    assertThatThrownBy(() -> OutputFolder.write(folder, true, files("new", "a.csv", "notes.txt")))
        .hasMessageContaining("notes.txt: is in the way");
    assertThat(folder.resolve("a.csv")).hasContent("old");

    OutputFolder.write(folder, true, files("new", "a.csv"));
    assertThat(Folders.names(folder)).containsExactly(".yearclass.json", "a.csv", "notes.txt");
    assertThat(folder.resolve("a.csv")).hasContent("new");
    assertThat(folder.resolve("notes.txt")).hasContent("mine");
  }

  @Test
  void aFailureLeavesTheEarlierResults() throws IOException {
    OutputFolder.write(folder, false, files("old", "a.csv"));
    OutputFolder.Contents failing =
        staging -> {
          files("new", "a.csv").writeInto(staging);
          throw new UncheckedIOException(new IOException("Disk quota exceeded"));
        };
    assertThatThrownBy(() -> OutputFolder.write(folder, true, failing))
        .isInstanceOf(RunFailure.class)
        .hasMessageContaining("Disk quota exceeded");
    assertThat(Folders.names(folder)).containsExactly(".yearclass.json", "a.csv");
    assertThat(folder.resolve("a.csv")).hasContent("old");
  }

  @Test
  void aFileThatCannotBeMovedLeavesTheEarlierResultsWhole(@TempDir Path staging)
      throws IOException {
    OutputFolder.write(folder, false, files("old", "a.csv", "b.csv"));
    files("new", "a.csv", "b.csv").writeInto(staging);
    Set<String> names = new TreeSet<>(Set.of("a.csv", "b.csv"));
    for (Path locked : List.of(folder.resolve("b.csv"), staging.resolve("b.csv"))) {
      FileReplacement exchange =
          new FileReplacement(
              folder,
              (from, to) -> {
                if (from.equals(locked)) {
                  throw new AccessDeniedException(from.toString());
                }
                Disk.rename(from, to);
              });
      assertThatThrownBy(() -> exchange.replace(names, staging, names))
          .hasMessageContaining("b.csv cannot be replaced");
      assertThat(FakeJob.status(folder)).contains("finished (a.csv, b.csv)");
    }
    Files.delete(folder.resolve("b.csv"));
    Files.createDirectories(folder.resolve("b.csv/mine"));
    assertThatThrownBy(() -> OutputFolder.write(folder, true, files("new", "a.csv")))
        .hasMessageContaining("b.csv was changed");
    assertThat(folder.resolve("a.csv")).hasContent("old");
    assertThat(ResultsRecord.read(folder).whole()).isTrue();
  }

  @Test
  void resultsThatWereKilledWhileMovingInAreReplacedWithoutAsking() throws IOException {
    OutputFolder.write(folder, false, files("old", "a.csv"));
    ResultsRecord.read(folder)
        .givingWayTo(Identity.NONE, Map.of("a.csv", "", "b.csv", ""))
        .write(folder);
    assertThat(FakeJob.status(folder)).contains("not all in place");
    OutputFolder.write(folder, false, files("new", "a.csv", "b.csv"));
    assertThat(FakeJob.status(folder)).contains("finished (a.csv, b.csv)");
  }

  @Test
  void anUpdateLeavesTheRestAndIsNoDamage() {
    OutputFolder.write(folder, false, files("old", "a.csv", "report.html"));
    OutputFolder.update(folder, files("newer", "report.html"));
    assertThat(folder.resolve("report.html")).hasContent("newer");
    assertThat(FakeJob.status(folder)).contains("finished (a.csv, report.html)");
  }

  @Test
  void aFileIsNoFolderAndAFileManagersLitterIsNoFile() throws IOException {
    Path litter = Files.writeString(folder.resolve(".DS_Store"), "");
    OutputFolder.check(folder, false);
    assertThatThrownBy(() -> OutputFolder.check(litter.resolve("out"), true))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("found a file");
  }
}
