package org.yearclass.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Times studies of ordinary size from the launcher to the report, beside release 1.1. Both run at
 * once on one core, which takes the machine's drift out of the ratio of their processor times.
 */
@SuppressWarnings("SystemOut")
final class WholeProcess {
  private static final String RELEASE = "03ed5b5ce03533d2f40b732794512f0fed0a0bdf";
  private static final Path WORK = Path.of("benchmarks/target/whole").toAbsolutePath();
  private static final Path OURS = Path.of("").toAbsolutePath();
  private static final Path THEIRS = WORK.resolve("release");
  private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");

  /** Each release starts the stock in its own default way. */
  private static final String STOCK = RefitLoop.stock(12, 20).replace(", burn_in: 0", "");

  private WholeProcess() {}

  /** A study with refits, and one of almost nothing. */
  static void studies() throws IOException, InterruptedException {
    prepare();
    String refits =
        "{assessment: {type: catch_at_age}, rule: {type: mortality_cap, annual_mortality: %s}}";
    compare(
        "2 procedures x 200 replicates x 20 years with refits (target: 0.5)",
        3,
        "run",
        study(200, refits.formatted(0.45), refits.formatted(0.55)));
    String known = "{assessment: {type: perfect}, rule: {type: constant_f, f: %s}}";
    compare(
        "10 replicates without an assessment (target: 0.5; the aim is 0.25)",
        5,
        "run",
        study(10, known.formatted(0.2), known.formatted(0.3)));
  }

  /** Each release tunes its own tutorial's study. */
  static void tuning() throws IOException, InterruptedException {
    prepare();
    compare(
        "the tutorial's tune (target: 0.33)",
        1,
        "tune examples/study/study.yaml --target risk3<=0.05 --tolerance 0.01".split(" ", -1));
  }

  /** Builds the release, and has each launcher do what it does only once. */
  private static void prepare() throws IOException, InterruptedException {
    if (!Files.isDirectory(THEIRS)) {
      Files.createDirectories(THEIRS);
      printed(OURS, "sh", "-c", "git archive $0 | tar -x -C \"$1\"", RELEASE, THEIRS.toString());
    }
    for (Path root : List.of(OURS, THEIRS)) {
      printed(root, "./yearclass", "check", "examples/whitefish.yaml");
    }
  }

  private static String study(int replicates, String one, String other) throws IOException {
    String text = Experiments.of(STOCK, replicates, 20, one) + "  other: " + other + "\n";
    return Files.writeString(WORK.resolve("study.yaml"), text).toString();
  }

  private static void compare(String work, int turns, String... arguments)
      throws IOException, InterruptedException {
    double[] ours = new double[turns];
    double[] theirs = new double[turns];
    for (int turn = 0; turn < turns; turn++) {
      Process own = start(OURS, WORK.resolve("ours"), arguments);
      Process other = start(THEIRS, WORK.resolve("theirs"), arguments);
      ours[turn] = processorSeconds(own);
      theirs[turn] = processorSeconds(other);
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f s, and %.1f s for release 1.1, or %.2f%n",
        work,
        StatUtils.mean(ours),
        StatUtils.mean(theirs),
        StatUtils.mean(ours) / StatUtils.mean(theirs));
  }

  private static Process start(Path root, Path results, String... arguments) throws IOException {
    String script = "rm -rf \"$0\" && taskset -c 0 ./yearclass \"$@\" -o \"$0\" && times";
    List<String> command = new ArrayList<>(List.of("sh", "-c", script, results.toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .directory(root.toFile())
        .redirectError(Path.of(results + ".log").toFile())
        .start();
  }

  /** The last line of the shell's {@code times} has the user and system time of its children. */
  private static double processorSeconds(Process process) throws IOException, InterruptedException {
    String printed = ProgramRun.printedBy(process);
    return TIME.matcher(printed.substring(printed.lastIndexOf('\n')))
        .results()
        .mapToDouble(
            time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
        .sum();
  }

  private static void printed(Path folder, String... command)
      throws IOException, InterruptedException {
    ProgramRun.printedBy(
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start());
  }
}
