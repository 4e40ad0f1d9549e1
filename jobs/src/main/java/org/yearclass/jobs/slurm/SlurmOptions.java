package org.yearclass.jobs.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.input.Problems;
import org.yearclass.jobs.work.Shard;
import picocli.CommandLine.Option;

/** What to ask of Slurm. None of it changes a number. */
public final class SlurmOptions {
  private static final String TIME = "\\d+(-\\d+)?(:\\d+){0,2}|(?i:unlimited|infinite)";
  private static final String MEMORY = "(?i)\\d+([KMGT]B?)?";

  @Option(names = "--submit", description = "Submit the jobs, as well as writing their scripts.")
  boolean submit;

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "Array tasks, one shard each. Default: about half an hour of work for each.")
  @Nullable Integer tasks;

  @Option(
      names = {"--cpus", "--cpus-per-task"},
      paramLabel = "N",
      description = "CPUs, and so threads, of each task. Default: 1.")
  int cpus = 1;

  @Option(names = "--partition", paramLabel = "NAME", description = "Passed to sbatch.")
  private @Nullable String partition;

  @Option(names = "--account", paramLabel = "NAME", description = "Passed to sbatch.")
  private @Nullable String account;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Time limit of each task, as 2:00:00.")
  private @Nullable String time;

  @Option(
      names = {"--memory", "--mem"},
      paramLabel = "SIZE",
      description = "Memory of each task, as 2G. Java's heap gets 70%% of it.")
  private @Nullable String memory;

  @Option(
      names = "--merge-cpus",
      paramLabel = "N",
      description = "CPUs of the merge. Default: --cpus.")
  private @Nullable Integer mergeCpus;

  @Option(
      names = "--merge-time",
      paramLabel = "TIME",
      description = "Time limit of the merge. Default: --time.")
  private @Nullable String mergeTime;

  @Option(
      names = "--merge-memory",
      paramLabel = "SIZE",
      description = "Memory of the merge. Default: --memory.")
  private @Nullable String mergeMemory;

  @Option(
      names = "--job-name",
      paramLabel = "NAME",
      description = "The name in the queue. Default: yearclass.")
  private String jobName = "yearclass";

  @Option(
      names = "--max-running",
      paramLabel = "N",
      description = "The most tasks of this submission that run at once.")
  @Nullable Integer maxRunning;

  @Option(
      names = "--max-array-size",
      paramLabel = "N",
      description =
          "The most tasks in one array; more are split over several. Default: as scontrol says.")
  @Nullable Integer maxArraySize;

  @Option(
      names = "--sbatch-option",
      paramLabel = "OPTION",
      description = "Any other option for sbatch, as --sbatch-option=--qos=long. Repeatable.")
  private List<String> others = new ArrayList<>();

  /** Reports all the mistakes at once. */
  void check() {
    Problems problems = new Problems();
    checkCount("--tasks", tasks, Shard.MOST, problems);
    checkCount("--cpus", cpus, 4096, problems);
    checkCount("--merge-cpus", mergeCpus, 4096, problems);
    checkCount("--max-running", maxRunning, Shard.MOST, problems);
    checkCount("--max-array-size", maxArraySize, 4_000_001, problems);
    String times = "minutes, hours:minutes:seconds or days-hours";
    checkForm("--time", time, TIME, times, problems);
    checkForm("--merge-time", mergeTime, TIME, times, problems);
    checkForm("--memory", memory, MEMORY, "a whole size such as 1500M or 4G", problems);
    checkForm("--merge-memory", mergeMemory, MEMORY, "a whole size such as 1500M or 4G", problems);
    for (String other : others) {
      checkForm(
          "--sbatch-option",
          other,
          "(?s)--(?!(array|dependency|chdir|wrap)\\b)[a-z].*",
          "one long option, such as --qos=long, other than --array, --dependency, --chdir and --wrap",
          problems);
    }
    problems.throwIfAny();
  }

  private static void checkCount(
      String name, @Nullable Integer value, int most, Problems problems) {
    if (value != null && (value < 1 || value > most)) {
      problems.add(name + ": found " + value + ", expected 1 to " + most);
    }
  }

  private static void checkForm(
      String name, @Nullable String value, String form, String expected, Problems problems) {
    if (value != null && !value.matches(form)) {
      problems.add(name + ": found " + value + ", expected " + expected);
    }
  }

  /** The clusters that are asked for by name. */
  List<String> clusters() {
    return others.stream()
        .filter(other -> other.matches("--clusters?=.+"))
        .flatMap(other -> Stream.of(other.substring(other.indexOf('=') + 1).split(",", -1)))
        .filter(name -> !name.equals("all"))
        .toList();
  }

  /** The options of sbatch for the array. */
  List<String> forTasks() {
    return resources(jobName, cpus, time, memory);
  }

  /** The options of sbatch for the merge. */
  List<String> forMerge() {
    return resources(
        jobName + "-merge",
        mergeCpus == null ? cpus : mergeCpus,
        mergeTime == null ? time : mergeTime,
        mergeMemory == null ? memory : mergeMemory);
  }

  private List<String> resources(
      String name, int cpuCount, @Nullable String limit, @Nullable String size) {
    List<String> options =
        new ArrayList<>(List.of("--job-name=" + name, "--cpus-per-task=" + cpuCount));
    add(options, "--partition=", partition);
    add(options, "--account=", account);
    add(options, "--time=", limit);
    add(options, "--mem=", size);
    options.addAll(others);
    return options;
  }

  private static void add(List<String> options, String name, @Nullable String value) {
    if (value != null) {
      options.add(name + value);
    }
  }
}
