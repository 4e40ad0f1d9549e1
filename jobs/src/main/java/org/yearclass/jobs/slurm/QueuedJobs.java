package org.yearclass.jobs.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * What earlier submissions of one folder still have in Slurm's queue.
 *
 * @param cluster where they are, if sbatch named one
 * @param tasks the tasks that wait or run
 * @param ending the ids of tasks that were stopped but have not yet let go of their folders
 * @param arrays the ids of the arrays of both
 * @param merges the ids of merge jobs
 */
record QueuedJobs(
    String cluster,
    Set<Integer> tasks,
    Set<String> ending,
    Set<String> arrays,
    Set<String> merges) {
  /**
   * The file in which submit.sh notes each job: its id, its first task or "merge", and any cluster.
   */
  static final String SUBMITTED = "submitted.txt";

  static QueuedJobs of(Path slurm) throws IOException {
    Path submitted = slurm.resolve(SUBMITTED);
    return of(Files.exists(submitted) ? Files.readString(submitted) : "", QueuedJobs::queueOf);
  }

  /** It asks by user, not by id: squeue fails on an id that it has forgotten. */
  private static String queueOf(String cluster) {
    List<String> command = new ArrayList<>(List.of("squeue", "--noheader", "--all", "--array"));
    command.addAll(List.of("--user=" + System.getProperty("user.name"), "--format=%F %K %T"));
    if (!cluster.isEmpty()) {
      command.add("--clusters=" + cluster);
    }
    return SlurmPrograms.call(command);
  }

  /**
   * Takes the noted jobs, and what squeue says of a cluster. While one cluster holds any of them,
   * no other is given more.
   */
  static QueuedJobs of(String submitted, UnaryOperator<String> queueOf) {
    Map<String, Map<String, String>> byCluster = new TreeMap<>();
    for (String line : submitted.lines().toList()) {
      if (line.matches("\\d+ (\\d{1,9}|merge)( [\\w.-]+)?")) {
        String[] words = (line + " ").split(" ", -1);
        byCluster.computeIfAbsent(words[2], cluster -> new HashMap<>()).put(words[0], words[1]);
      }
    }
    return byCluster.entrySet().stream()
        .map(noted -> parse(noted.getKey(), noted.getValue(), queueOf.apply(noted.getKey())))
        .filter(queued -> !queued.arrays.isEmpty() || !queued.merges.isEmpty())
        .findFirst()
        .orElseGet(() -> parse("", Map.of(), ""));
  }

  private static QueuedJobs parse(String cluster, Map<String, String> ours, String queue) {
    QueuedJobs queued =
        new QueuedJobs(cluster, new TreeSet<>(), new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
    for (String line : queue.lines().toList()) {
      String[] words = line.strip().split(" +", -1);
      String offset = words.length == 3 ? ours.get(words[0]) : null;
      if (offset == null) {
        continue;
      }
      boolean ending = words[2].equals("COMPLETING");
      if (offset.equals("merge")) {
        if (!ending) {
          queued.merges.add(words[0]);
        }
      } else if (words[1].matches("\\d{1,9}")) {
        queued.arrays.add(words[0]);
        if (ending) {
          queued.ending.add(words[0] + "_" + words[1]);
        } else {
          queued.tasks.add(Integer.parseInt(offset) + Integer.parseInt(words[1]));
        }
      }
    }
    return queued;
  }
}
