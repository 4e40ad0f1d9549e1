package org.yearclass.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.yearclass.cli.Main;
import org.yearclass.jobs.folders.Disk;
import org.yearclass.jobs.folders.WorkFolders;
import org.yearclass.jobs.work.Shard;
import org.yearclass.jobs.work.Words;

/**
 * Times the real commands of a Slurm array, each in a new process, and prints the costs in
 * docs/performance.md, each from a line through two sizes. The times that it calculates from them
 * assume even shards, a file system that keeps up, and at most two cores for the merge. The merge's
 * busiest writer, that of the table of replicates, does about a tenth of its work. An optional
 * argument shrinks the replicates, for a quick trial.
 */
public final class ClusterCosts {
  private static final int YEARS = 50;
  private static final int SWEEP_SCENARIOS = 10_000;
  private static final int SHARDS = 100;
  private static final int CPUS_PER_TASK = 10;
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final String SHORTCUT = "shortcut";
  private static final String REFITTED = "catch_at_age";

  @SuppressWarnings("InlineFormatString") // A whole file reads best on its own.
  private static final String EXPERIMENT =
      """
      format: 2
      years: %d
      replicates: %d
      stock: library:north-shore-whitefish
      procedures:
        treaty:
          assessment: {type: %s}
          rule: {type: mortality_cap, annual_mortality: 0.55}
      sweep:
        procedures.treaty.rule.annual_mortality: {from: 0.45, to: 0.65, count: %d}
      """;

  /** A cost as a fixed part and a part for each unit. */
  private record Line(double fixed, double each) {
    static Line through(double x1, double y1, double x2, double y2) {
      double each = (y2 - y1) / (x2 - x1);
      if (each < 0) {
        throw new IllegalStateException("the larger run cost less: measure on an idle machine");
      }
      return new Line(Math.max(0, y1 - each * x1), each);
    }

    double at(double x) {
      return fixed + each * x;
    }
  }

  /** What an array of one task cost. */
  private record Run(
      double taskSeconds,
      double mergeSeconds,
      double wideMergeSeconds,
      double pieceBytes,
      double resultBytes) {}

  /** The same costs, each by the number of replicates. */
  private record Costs(double fewer, Run small, double more, Run large) {
    Line task() {
      return line(Run::taskSeconds);
    }

    Line merge() {
      return line(Run::mergeSeconds);
    }

    Line wideMerge() {
      return line(Run::wideMergeSeconds);
    }

    Line pieces() {
      return line(Run::pieceBytes);
    }

    Line results() {
      return line(Run::resultBytes);
    }

    private Line line(ToDoubleFunction<Run> cost) {
      return Line.through(fewer, cost.applyAsDouble(small), more, cost.applyAsDouble(large));
    }
  }

  private final Path folder;
  private final int replicates;

  private ClusterCosts(Path folder, int replicates) {
    this.folder = folder;
    this.replicates = replicates;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("yearclass-costs");
    try {
      new ClusterCosts(folder, arguments.length == 0 ? 100 : Integer.parseInt(arguments[0]))
          .print();
    } finally {
      Disk.delete(folder);
    }
  }

  private void print() throws IOException, InterruptedException {
    Costs shortcut = costs(SHORTCUT, 100, 3100);
    Costs refitted = costs(REFITTED, 2, 12);
    double dividing =
        Line.through(100, idleTask(100), SWEEP_SCENARIOS, idleTask(SWEEP_SCENARIOS)).each();
    double perShard =
        Math.max(0, (mergeOfManyShards() - shortcut.merge().at(100.0 * replicates)) / (SHARDS - 1));

    line(
        "Measured on Java %s with one thread, for the North Shore whitefish over %d years:%n",
        System.getProperty("java.version"), YEARS);
    line("| Cost | `%s` | `%s`, refitted yearly |%n|---|--:|--:|", SHORTCUT, REFITTED);
    line("| A task's start | %.1f s | %.1f s |", shortcut.task().fixed(), refitted.task().fixed());
    line(
        "| A task's dividing of the sweep, per scenario | %.2f ms | taken as the same |",
        1e3 * dividing);
    line(
        "| Simulation, per replicate | %.3f ms | %.1f ms |",
        1e3 * shortcut.task().each(), 1e3 * refitted.task().each());
    line(
        "| Saved pieces, per replicate | %,.0f bytes | %,.0f bytes |",
        shortcut.pieces().each(), refitted.pieces().each());
    line("| Results, per replicate | %,.0f bytes | taken as the same |", shortcut.results().each());
    line("| The merge's start | %.1f s | taken as the same |", shortcut.merge().fixed());
    line("| Merge, per shard | %.1f ms | taken as the same |", 1e3 * perShard);
    line(
        "| Merge, per replicate | %.3f ms | scaled by the saved bytes |",
        1e3 * shortcut.merge().each());

    line(
        "| The same on %d cores | %.3f ms | scaled by the saved bytes |",
        CORES, 1e3 * shortcut.wideMerge().each());
    double total = (double) SWEEP_SCENARIOS * replicates;
    line(
        "%n**Calculated** for %,d scenarios x %d replicates of one procedure:%n",
        SWEEP_SCENARIOS, replicates);
    line(
        "| Assessment | Cores | Tasks | Each task | Merge | In all | Core-hours | Pieces on disk |");
    line("|---|--:|--:|--:|--:|--:|--:|--:|");
    for (Costs costs : List.of(shortcut, refitted)) {
      double bulk = costs.pieces().each() / shortcut.pieces().each();
      for (int cores : new int[] {1, 10, 100, 1000}) {
        int tasks = Math.max(1, cores / CPUS_PER_TASK);
        double task = costs.task().at(total / cores) + dividing * SWEEP_SCENARIOS;
        double merge =
            (cores == 1 ? shortcut.merge() : shortcut.wideMerge()).at(total * bulk)
                + perShard * (tasks - 1);
        line(
            "| `%s` | %,d | %d | %s | %s | %s | %.2f | %.1f GB |",
            costs.equals(shortcut) ? SHORTCUT : REFITTED,
            cores,
            tasks,
            Words.duration(task),
            Words.duration(merge),
            Words.duration(task + merge),
            (task * cores + merge * Math.min(cores, CORES)) / 3600,
            costs.pieces().at(total) / 1e9);
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private static void line(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private Costs costs(String assessment, int fewer, int more)
      throws IOException, InterruptedException {
    return new Costs(
        (double) fewer * replicates,
        run(assessment, fewer),
        (double) more * replicates,
        run(assessment, more));
  }

  private Run run(String assessment, int scenarios) throws IOException, InterruptedException {
    Path slurm = array(assessment, scenarios, 1);
    double task = seconds("slurm-task", slurm, 1);
    double pieces = bytes(WorkFolders.shardsOf(slurm));
    Path results = Files.createTempDirectory(folder, "merged");
    double merge = seconds("merge", slurm, "-o", results);
    double wideMerge =
        secondsOn(CORES, "merge", slurm, "-o", Files.createTempDirectory(folder, "merged"));
    return new Run(task, merge, wideMerge, pieces, bytes(results));
  }

  /** With the most shards allowed, the last has no block, so its task only divides the sweep. */
  private double idleTask(int scenarios) throws IOException, InterruptedException {
    return seconds("slurm-task", array(SHORTCUT, scenarios, Shard.MOST), Shard.MOST);
  }

  private double mergeOfManyShards() throws IOException, InterruptedException {
    Path slurm = array(SHORTCUT, 100, SHARDS);
    for (int task = 1; task <= SHARDS; task++) {
      StringWriter log = new StringWriter();
      if (Main.execute(
              new PrintWriter(log),
              new PrintWriter(log),
              "slurm-task",
              slurm.toString(),
              Integer.toString(task))
          != 0) {
        throw new IllegalStateException(log.toString());
      }
    }
    return seconds("merge", slurm, "-o", Files.createTempDirectory(folder, "merged"));
  }

  /** Writes an array's scripts, which needs no Slurm, and gives their folder. */
  private Path array(String assessment, int scenarios, int tasks)
      throws IOException, InterruptedException {
    Path experiment = folder.resolve("experiment.yaml");
    Files.writeString(
        experiment,
        String.format(Locale.ROOT, EXPERIMENT, YEARS, replicates, assessment, scenarios));
    Path results = Files.createTempDirectory(folder, "array");
    seconds("slurm", experiment, "-o", results, "--tasks=" + tasks, "--max-array-size=1001");
    return Disk.list(results).get(0);
  }

  private double seconds(Object... arguments) throws IOException, InterruptedException {
    return secondsOn(1, arguments);
  }

  private double secondsOn(int cores, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    // Java's own setting limits its pools, but not the threads that compile and write.
    if (cores == 1 && Files.isExecutable(Path.of("/usr/bin/taskset"))) {
      command.addAll(List.of("/usr/bin/taskset", "--cpu-list", "0"));
    }
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:+UseParallelGC",
            "-XX:-UseAdaptiveSizePolicy",
            "-XX:ActiveProcessorCount=" + cores,
            "-Dyearclass.launcher=yearclass"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    Path log = folder.resolve("command.log");
    long start = System.nanoTime();
    if (new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor()
        != 0) {
      throw new IllegalStateException(Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double bytes(Path tree) throws IOException {
    try (Stream<Path> files = Files.walk(tree)) {
      return (double)
          files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    }
  }
}
