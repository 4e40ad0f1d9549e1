package org.yearclass.jobs.execution;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.folders.OutputOptions;
import org.yearclass.jobs.work.Shard;
import picocli.CommandLine.Option;

/** How a job is run. None of it changes a number. */
public final class ExecutionOptions extends OutputOptions {
  private static final int MOST_THREADS = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that simulate. Default: all cores, or those that Slurm allocated.")
  private @Nullable Integer threads;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Simulate only part I of N, counted from 1; `merge` joins the parts.")
  private @Nullable String shard;

  /** Options for a whole run; 0 threads stands for the default. */
  public static ExecutionOptions of(int threads, boolean overwrite) {
    ExecutionOptions options = new ExecutionOptions();
    options.threads = threads == 0 ? null : threads;
    options.overwrite = overwrite;
    return options;
  }

  /** The cores that this process may use. */
  public static int defaultThreads() {
    return defaultThreads(System.getenv(), Runtime.getRuntime().availableProcessors());
  }

  /** Where Slurm does not confine its jobs, Java sees all the cores of the node. */
  static int defaultThreads(Map<String, String> environment, int processors) {
    return Stream.of("SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE")
        .map(name -> environment.getOrDefault(name, ""))
        .filter(value -> value.matches("[1-9]\\d{0,3}"))
        .findFirst()
        .map(value -> Math.min(processors, Integer.parseInt(value)))
        .orElse(processors);
  }

  public int threads() {
    if (threads == null) {
      return defaultThreads();
    }
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException("--threads: found " + threads + ", expected 1 to " + MOST_THREADS);
    }
    return threads;
  }

  /** The shard that was asked for; none for a whole run. */
  public Optional<Shard> shard() {
    return Optional.ofNullable(shard).map(Shard::parse);
  }
}
