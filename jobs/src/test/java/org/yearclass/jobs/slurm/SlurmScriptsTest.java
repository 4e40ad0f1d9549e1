package org.yearclass.jobs.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.input.InputException;
import picocli.CommandLine;

class SlurmScriptsTest {
  private static final QueuedJobs NOTHING_QUEUED = QueuedJobs.parse("", "");

  private static SlurmOptions options(String... arguments) {
    return CommandLine.populateCommand(new SlurmOptions(), arguments);
  }

  private static String submit(List<Integer> tasks, QueuedJobs queued, String... arguments) {
    return new SlurmScripts(Path.of("/bin/yearclass"), Path.of("/work"), options(arguments))
        .submit(tasks, 1001, queued);
  }

  @Test
  void aShellReadsEveryQuotedWordBackAsItWas() {
    String shell = Prerequisites.program("sh").toString();
    for (String word :
        List.of(
            "",
            "plain",
            "a b",
            "it's",
            "$(echo x) `echo y` $HOME",
            "\\ \" * ~ # !",
            "two\nlines")) {
      assertThat(
              SlurmPrograms.call(List.of(shell, "-c", "printf '<%s>' " + SlurmScripts.quote(word))))
          .isEqualTo("<" + word + ">");
    }
  }

  @Test
  void noIndexReachesTheArraySizeAndThrottledArraysTakeTurns() {
    String script =
        submit(IntStream.rangeClosed(1, 2500).boxed().toList(), NOTHING_QUEUED, "--max-running=50");
    assertThat(script)
        .containsSubsequence(
            "--array=1-1000%50",
            "task.sbatch 0",
            "first=:$id",
            "--array=0-1000%50",
            "task.sbatch 1001",
            "--array=0-498%50",
            "task.sbatch 2002",
            "merge.sbatch");
  }

  @Test
  void aPathThatSlurmCannotLogToIsRefused() {
    assertThatThrownBy(() -> new SlurmScripts(Path.of("yearclass"), Path.of("a\\b"), options()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("backslash");
  }

  @Test
  void theLowerOfSlurmsTwoLimitsHolds() {
    assertThat(
            SlurmPrograms.arraySize(
                "MaxArraySize            = 100001\nSchedulerParameters = a=1,max_array_tasks=500\n"))
        .isEqualTo(500);
    assertThatThrownBy(() -> SlurmPrograms.arraySize("MaxArraySize = 0"))
        .hasMessageContaining("no job arrays");
  }

  @Test
  void aNewMergeWaitsForTheTasksStillQueuedAndReplacesTheOld() {
    QueuedJobs queued =
        QueuedJobs.parse(
            "10 0\n11 1001\n12 merge\n",
            "10 1 RUNNING\n10 2 COMPLETING\n11 0 PENDING\n12 N/A PENDING\n99 3 RUNNING\n");
    assertThat(queued.tasks()).containsExactly(1, 1001);
    assertThat(submit(List.of(2), queued))
        .contains("arrays=:10:11\n", "first=:10_2\n", "scancel --quiet 12\n");
  }

  @Test
  void allMistakesInTheOptionsAreReportedAtOnce() {
    options("--time=1-12:00", "--mem=4G", "--sbatch-option=--qos=long").check();
    assertThatThrownBy(
            () ->
                options("--time=2h", "--memory=1.5G", "--tasks=0", "--sbatch-option=--array=1-9")
                    .check())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "--time: found 2h",
            "--memory: found 1.5G",
            "--tasks: found 0",
            "--sbatch-option: found");
  }
}
