package org.yearclass.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.yearclass.cli.Main;

/**
 * One run of the whole program in a new Java process, from its start to the finished report.
 *
 * @param seconds elapsed time
 * @param cpuSeconds processor time of all its threads, the compiler and the collector included
 * @param heapMegabytes the most live memory found by full collections; 0 if it was not weighed
 * @param reportMegabytes the size of report.html
 */
public record ProgramRun(
    double seconds, double cpuSeconds, double heapMegabytes, double reportMegabytes) {
  private static final double MEGABYTE = 1e6;
  static final String HEAP = "-Xmx512m";
  private static final String WEIGHING = "weighing";
  private static final int WEIGHING_MILLISECONDS = 500;

  /**
   * Runs an experiment in a heap of 512 MB, and removes its results. Weighing costs a little time.
   */
  static ProgramRun of(String experiment, int threads, boolean weighing)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("yearclass-benchmark");
    try {
      Path file = Files.writeString(folder.resolve("experiment.yaml"), experiment);
      Path results = folder.resolve("results");
      long start = System.nanoTime();
      String printed =
          printedBy(
              java(
                  ProgramRun.class,
                  List.of(HEAP, "-D" + WEIGHING + "=" + weighing),
                  "run",
                  file.toString(),
                  "-o",
                  results.toString(),
                  "--threads",
                  Integer.toString(threads)));
      double seconds = 1e-9 * (double) (System.nanoTime() - start);
      String[] figures = printed.split(" ", -1);
      return new ProgramRun(
          seconds,
          Double.parseDouble(figures[0]),
          Double.parseDouble(figures[1]),
          (double) Files.size(results.resolve("report.html")) / MEGABYTE);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** Starts a class in a new process, with the launcher's options and some more. */
  static Process java(Class<?> main, List<String> options, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("@java.options");
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** Waits for a process, which must succeed. */
  static String printedBy(Process process) throws IOException, InterruptedException {
    String printed =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new IllegalStateException("the run failed:\n" + printed);
    }
    return printed;
  }

  /** Runs the command line, and prints the processor time and the memory that it took. */
  @SuppressWarnings("SystemOut")
  public static void main(String[] arguments) {
    AtomicLong most = new AtomicLong();
    if (Boolean.getBoolean(WEIGHING)) {
      new Timer(true)
          .schedule(
              new TimerTask() {
                @Override
                public void run() {
                  System.gc();
                  long live =
                      ManagementFactory.getMemoryPoolMXBeans().stream()
                          .map(MemoryPoolMXBean::getCollectionUsage)
                          .filter(Objects::nonNull)
                          .mapToLong(MemoryUsage::getUsed)
                          .sum();
                  most.accumulateAndGet(live, Math::max);
                }
              },
              WEIGHING_MILLISECONDS,
              WEIGHING_MILLISECONDS);
    }
    StringWriter messages = new StringWriter();
    int status =
        Main.execute(new PrintWriter(Writer.nullWriter()), new PrintWriter(messages), arguments);
    double cpuSeconds =
        1e-3 * (double) ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    System.out.println(
        status == 0 ? cpuSeconds + " " + (double) most.get() / MEGABYTE : messages.toString());
    System.exit(status);
  }
}
