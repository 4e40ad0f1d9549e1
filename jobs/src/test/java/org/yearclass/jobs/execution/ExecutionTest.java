package org.yearclass.jobs.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.Folders;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.folders.Identity;
import org.yearclass.jobs.work.LocalWorkers;
import org.yearclass.jobs.work.RunFailure;

@Timeout(120)
class ExecutionTest {
  @TempDir Path temporary;

  private Path stoppedAtBlock70() {
    Path folder = temporary.resolve("stopped");
    FakeJob job = new FakeJob(100).failingAt(70, new IllegalStateException("no fish"));
    assertThatThrownBy(() -> job.run(folder, "--threads=1"))
        .isInstanceOf(RunFailure.class)
        .hasMessageContainingAll(
            "no fish", "ExecutionTest.java", "60 blocks", "same command continues");
    return folder;
  }

  @Test
  void anyNumberOfThreadsGivesTheSameFolder() throws IOException {
    // More blocks than one piece or the ring holds.
    FakeJob job = new FakeJob(50_000);
    job.run(temporary.resolve("one"), "--threads=1");
    assertThat(job.simulated).hasValue(job.wanted().length);
    job.run(temporary.resolve("many"), "--threads=7");
    assertThat(Folders.names(temporary.resolve("one")))
        .containsExactly(".yearclass.json", "all.bin");
    assertThat(
            Arrays.mismatch(Files.readAllBytes(temporary.resolve("one/all.bin")), job.expected()))
        .isEqualTo(-1);
    Folders.assertSame(temporary.resolve("many"), temporary.resolve("one"));
  }

  @Test
  void blocksLargerThanTheRingPassThroughIt() throws IOException {
    FakeJob job = new FakeJob(3);
    job.leastBytes = 33 << 20;
    job.run(temporary, "--threads=3");
    assertThat(Files.size(temporary.resolve("all.bin"))).isEqualTo(3L * job.leastBytes + 3);
  }

  @Test
  void aFinishedFolderIsLeftAsItIs() throws IOException {
    new FakeJob(20).run(temporary);
    Files.writeString(temporary.resolve("plot.R"), "plot(1)");
    Files.setLastModifiedTime(temporary, FileTime.fromMillis(0));
    FakeJob again = new FakeJob(20);
    assertThat(again.run(temporary)).contains("already holds the finished results");
    assertThat(again.simulated).hasValue(0);
    assertThat(Files.getLastModifiedTime(temporary).toMillis()).isZero();
    assertThat(FakeJob.status(temporary)).contains("finished (all.bin)");
  }

  @Test
  void changedResultsAreNeitherTrustedNorReplaced() throws IOException {
    new FakeJob(20).run(temporary);
    Folders.flipBit(temporary.resolve("all.bin"), 5);
    assertThat(FakeJob.status(temporary)).contains("all.bin was changed or damaged");
    assertThatThrownBy(() -> new FakeJob(20).run(temporary))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("all.bin was changed", "Move or delete it");
  }

  @Test
  void aFailedRunContinuesWithOnlyWhatIsMissing() {
    Path folder = stoppedAtBlock70();
    assertThat(FakeJob.status(folder)).contains("60 of 86 blocks done, 26 missing");
    FakeJob job = new FakeJob(100);
    assertThat(job.run(folder)).contains("60 of 86 blocks already saved");
    assertThat(job.simulated).hasValue(26);
    assertThat(folder.resolve("all.bin")).hasBinaryContent(job.expected());
  }

  @Test
  void aMistakeInTheInputStaysOneAndLeavesNoEmptyFolder() {
    InputException mistake = new InputException("a.yaml:3: rule: wrong");
    Path folder = temporary.resolve("out");
    assertThatThrownBy(() -> new FakeJob(9).failingAt(0, mistake).run(folder, "--threads=1"))
        .isSameAs(mistake);
    assertThat(folder).doesNotExist();
  }

  @Test
  void aDamagedPieceIsNamedAndSimulatedAgain() throws IOException {
    Path folder = stoppedAtBlock70();
    Path piece = Folders.pieces(folder).get(0);
    Folders.flipBit(piece, 3);
    assertThat(FakeJob.status(folder)).contains("1 damaged piece", piece + " is damaged");
    FakeJob job = new FakeJob(100);
    assertThat(job.run(folder)).contains("warning: " + piece);
    assertThat(folder.resolve("all.bin")).hasBinaryContent(job.expected());
  }

  @Test
  void aBlockSavedTwiceCountsOnce() throws IOException {
    Path folder = stoppedAtBlock70();
    Path piece = Folders.pieces(folder).get(0);
    Files.copy(piece, piece.resolveSibling("twin.piece"));
    assertThat(FakeJob.status(folder)).contains("60 of 86 blocks done");
    FakeJob job = new FakeJob(100);
    job.run(folder);
    assertThat(folder.resolve("all.bin")).hasBinaryContent(job.expected());
  }

  @Test
  void otherWorkIsRefusedWithTheReason() {
    Path folder = stoppedAtBlock70();
    FakeJob other = new FakeJob(100);
    other.identity.put("weights.csv", "changed");
    assertThatThrownBy(() -> other.run(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("difference in weights.csv")
        .hasMessageNotContaining("the experiment");
    assertThatThrownBy(() -> new FakeJob(100).run(folder, "--shard=1/2"))
        .hasMessageContaining("an undivided run");

    FakeJob job = new FakeJob(100);
    Map<String, String> parts = new TreeMap<>(job.identity);
    parts.put("program version", "0.9");
    Execution older =
        new Execution(
            job,
            new Identity(parts),
            new LocalWorkers(job, 1),
            new PrintWriter(new StringWriter()));
    assertThatThrownBy(() -> older.into(folder, Optional.empty(), false))
        .hasMessageContainingAll("the program version is", "0.9 here");
  }

  @Test
  void overwritingKeepsTheOldResultsUntilTheNewAreWhole() throws IOException {
    FakeJob old = new FakeJob(20);
    old.run(temporary);
    FakeJob next = new FakeJob(30).failingAt(25, new IllegalStateException());
    next.identity.put("the experiment", "changed");
    assertThatThrownBy(() -> next.run(temporary))
        .hasMessageContaining("difference in the experiment");
    assertThatThrownBy(() -> next.run(temporary, "--overwrite")).isInstanceOf(RunFailure.class);
    assertThat(temporary.resolve("all.bin")).hasBinaryContent(old.expected());
    next.beforeBlock = block -> {};
    assertThat(next.run(temporary, "--overwrite")).contains("Continuing");
    assertThat(temporary.resolve("all.bin")).hasBinaryContent(next.expected());
    assertThat(Folders.names(temporary)).containsExactly(".yearclass.json", "all.bin");
  }

  @Test
  void aFullDiskShowsNoHalfWrittenTableAndLosesNothing() {
    Path full = Path.of("/dev/full");
    Prerequisites.require(Files.exists(full), "the device /dev/full");
    FakeJob job = new FakeJob(20);
    job.beforeAssembly = folder -> Files.write(full, new byte[1]);
    assertThatThrownBy(() -> job.run(temporary))
        .isInstanceOf(RunFailure.class)
        .hasMessageContainingAll("the disk is full", "same command continues");
    assertThat(temporary.resolve("all.bin")).doesNotExist();
    FakeJob again = new FakeJob(20);
    again.run(temporary);
    assertThat(again.simulated).hasValue(0);
    assertThat(temporary.resolve("all.bin")).hasBinaryContent(job.expected());
  }

  @Test
  void aSecondRunIsTurnedAwayAndAnInterruptedOneSavesItsWork() {
    Thread caller = Thread.currentThread();
    CompletableFuture<Void> released = new CompletableFuture<>();
    FakeJob job = new FakeJob(20);
    job.beforeBlock =
        block -> {
          if (block == 9) {
            assertThatThrownBy(() -> new FakeJob(20).run(temporary))
                .hasMessageContaining("is in use");
            caller.interrupt();
            released.join();
          }
        };
    assertThatThrownBy(() -> job.run(temporary, "--threads=1"))
        .hasMessageStartingWith("interrupted")
        .hasMessageContaining("8 blocks");
    assertThat(Thread.interrupted()).isTrue();
    released.complete(null);
    assertThat(FakeJob.status(temporary)).contains("8 of 17 blocks done").doesNotContain("at work");
  }

  @Test
  void badOptionsAreNamed() {
    for (String option :
        List.of(
            "--threads=0", "--shard=0/3", "--shard=4/3", "--shard=2", "--shard=1/99999999999")) {
      assertThatThrownBy(() -> new FakeJob(1).run(temporary, option))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith(option.replace("=", ": found "));
    }
  }

  @Test
  void threadsFollowTheAllocation() {
    assertThat(ExecutionOptions.defaultThreads(Map.of(), 64)).isEqualTo(64);
    assertThat(ExecutionOptions.defaultThreads(Map.of("SLURM_CPUS_ON_NODE", "8"), 64)).isEqualTo(8);
    assertThat(
            ExecutionOptions.defaultThreads(
                Map.of("SLURM_CPUS_ON_NODE", "8", "SLURM_CPUS_PER_TASK", "4"), 64))
        .isEqualTo(4);
  }
}
