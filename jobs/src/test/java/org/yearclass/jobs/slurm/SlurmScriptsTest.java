package org.yearclass.jobs.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.input.InputException;
import picocli.CommandLine;

class SlurmScriptsTest {
  private static final QueuedJobs NOTHING_QUEUED = QueuedJobs.of("", cluster -> "");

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
        QueuedJobs.of(
            "10 0\n11 1001\n12 merge\n",
            cluster ->
                "10 1 RUNNING\n10 2 COMPLETING\n11 0 PENDING\n12 N/A PENDING\n99 3 RUNNING\n");
    assertThat(queued.tasks()).containsExactly(1, 1001);
    assertThat(submit(List.of(2), queued))
        .contains("arrays=:10:11\n", "first=:10_2\n", "$cluster} 12\n");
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

  /** Runs a script under some variables, with the programs of a folder first on its path. */
  private static String run(Path folder, String script, String... variables) throws IOException {
    return SlurmPrograms.call(
        Stream.of(
                Stream.of(
                    Prerequisites.program("env").toString(),
                    "PATH=" + folder + ":" + System.getenv("PATH")),
                Stream.of(variables),
                Stream.of("sh", Files.writeString(folder.resolve("script"), script).toString()))
            .flatMap(words -> words)
            .toList());
  }

  private static Path program(Path folder, String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  @Test
  void aBannerIsNoJobIdAndLaterJobsFollowTheFirstToItsCluster(@TempDir Path folder)
      throws IOException {
    program(
        folder,
        "sbatch",
        "echo \"$* ${SLURM_MEM_PER_NODE:-}\" >> calls; echo 'Welcome; 12 nodes are down'; echo \"4$(wc -l < calls | tr -d ' ');east\"; echo Goodbye");
    run(
        folder,
        new SlurmScripts(
                Path.of("yearclass"), folder, options("--sbatch-option=--clusters=east,west"))
            .submit(List.of(1, 2), 1001, NOTHING_QUEUED),
        "SLURM_MEM_PER_NODE=64000");
    assertThat(Files.readAllLines(folder.resolve("calls")).get(1))
        .contains("--dependency=afterany:41 ")
        .endsWith("--clusters=east merge.sbatch ");
    QueuedJobs queued =
        QueuedJobs.of(
            Files.readString(folder.resolve(QueuedJobs.SUBMITTED)),
            cluster ->
                cluster.equals("east") ? "CLUSTER: east\n41 2 RUNNING\n42 N/A PENDING\n" : "");
    assertThat(queued.tasks()).containsExactly(2);
    program(folder, "scancel", "echo \"cancelled $*\"");
    assertThat(
            run(
                folder,
                new SlurmScripts(Path.of("yearclass"), folder, options())
                    .submit(List.of(1), 1001, queued)))
        .contains("cancelled --quiet --clusters=east 42");
    program(folder, "sbatch", "echo 'Down for maintenance'");
    assertThatThrownBy(
            () ->
                run(
                    folder,
                    new SlurmScripts(Path.of("yearclass"), folder, options())
                        .submit(List.of(1), 1001, NOTHING_QUEUED)))
        .hasMessageContaining("no job id");
  }

  @Test
  void noInheritedSettingRaisesTheHeapAboveTheAllocation(@TempDir Path folder) throws IOException {
    Path launcher = program(folder, "yearclass", "echo \"$YEARCLASS_JAVA_OPTIONS $_JAVA_OPTIONS\"");
    assertThat(
            run(
                folder,
                new SlurmScripts(launcher, folder, options()).task(),
                "SLURM_ARRAY_TASK_ID=1",
                "SLURM_CPUS_PER_TASK=2",
                "SLURM_MEM_PER_CPU=500",
                "SLURM_MEM_PER_NODE=64000",
                "YEARCLASS_JAVA_OPTIONS=-Xmx32g -Dmine=1 -Xms8g",
                "_JAVA_OPTIONS=-Xmx16g"))
        .containsOnlyOnce("-Xm")
        .contains("-Xmx700m", "-Dmine=1");
  }
}
