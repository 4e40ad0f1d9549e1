package org.yearclass.jobs.slurm;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yearclass.jobs.work.RunFailure;

/** Calls to Slurm's own commands. */
final class SlurmPrograms {
  /** Slurm's default for MaxArraySize. */
  private static final int USUAL_ARRAY_SIZE = 1001;

  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");

  private SlurmPrograms() {}

  /** Runs a command with no shell between, and gives all that it printed. */
  static String call(List<String> command) {
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      // A user's own defaults for these commands would hide jobs or ask questions.
      builder.environment().keySet().removeIf(name -> name.matches("(SQUEUE|SCANCEL)_.*"));
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new RunFailure(String.join(" ", command) + " failed: " + output.strip());
      }
      return output;
    } catch (IOException e) {
      throw new RunFailure(
          "cannot run " + command.get(0) + "; is this a login node of the cluster?", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailure("interrupted", e);
    }
  }

  /** How many indices, from 0, an array may use. Slurm must answer if jobs are to be submitted. */
  static int arraySize(List<String> clusters, boolean submitting, PrintWriter err) {
    String configuration;
    try {
      configuration =
          clusters.isEmpty()
              ? call(List.of("scontrol", "show", "config"))
              : clusters.stream()
                  .map(name -> call(List.of("scontrol", "--clusters=" + name, "show", "config")))
                  .collect(Collectors.joining());
    } catch (RunFailure e) {
      if (submitting) {
        throw e;
      }
      err.println(
          "warning: Slurm did not answer, so its usual MaxArraySize of "
              + USUAL_ARRAY_SIZE
              + " is assumed");
      return USUAL_ARRAY_SIZE;
    }
    return arraySize(configuration);
  }

  static int arraySize(String configuration) {
    Matcher limits = ARRAY_LIMIT.matcher(configuration);
    int size =
        limits.results().mapToInt(r -> Integer.parseInt(r.group(1))).min().orElse(USUAL_ARRAY_SIZE);
    if (size == 0) {
      throw new RunFailure(
          "this cluster allows no job arrays; submit `yearclass run --shard I/N` jobs instead");
    }
    return size;
  }
}
