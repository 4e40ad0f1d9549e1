package org.yearclass.benchmarks;

import com.sun.management.GarbageCollectionNotificationInfo;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;
import org.yearclass.experiments.internal.cli.Main;

/**
 * One run of the whole program in a new Java process, from its start to the finished report.
 *
 * @param seconds elapsed time
 * @param cpuSeconds processor time of all its threads, the compiler and the collector included
 * @param heapMegabytes the most memory in use after any collection
 * @param reportMegabytes the size of report.html
 */
public record ProgramRun(
    double seconds, double cpuSeconds, double heapMegabytes, double reportMegabytes) {
  private static final double MEGABYTE = 1e6;

  /** Runs an experiment in a heap of the given size, and removes its results. */
  static ProgramRun of(String experiment, int threads, int heapMegabytes)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("yearclass-benchmark");
    try {
      Path file = Files.writeString(folder.resolve("experiment.yaml"), experiment);
      Path results = folder.resolve("results");
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:+UseParallelGC",
                  "-Xmx" + heapMegabytes + "m",
                  "-cp",
                  System.getProperty("java.class.path"),
                  ProgramRun.class.getName(),
                  "run",
                  file.toString(),
                  "-o",
                  results.toString(),
                  "--threads",
                  Integer.toString(threads))
              .redirectErrorStream(true)
              .start();
      String printed =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      if (process.waitFor() != 0) {
        throw new IllegalStateException("the run failed:\n" + printed);
      }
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

  /** Runs the command line, and prints the processor time and the memory that it took. */
  @SuppressWarnings("SystemOut")
  public static void main(String[] arguments) {
    AtomicLong most = new AtomicLong();
    Set<String> heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .map(pool -> pool.getName())
            .collect(Collectors.toSet());
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      ((NotificationEmitter) collector)
          .addNotificationListener(
              (notice, context) -> {
                Map<String, MemoryUsage> pools =
                    GarbageCollectionNotificationInfo.from((CompositeData) notice.getUserData())
                        .getGcInfo()
                        .getMemoryUsageAfterGc();
                most.accumulateAndGet(
                    heap.stream()
                        .map(pools::get)
                        .filter(Objects::nonNull)
                        .mapToLong(MemoryUsage::getUsed)
                        .sum(),
                    Math::max);
              },
              null,
              null);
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
