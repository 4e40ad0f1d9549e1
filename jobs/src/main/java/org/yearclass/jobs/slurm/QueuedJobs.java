package org.yearclass.jobs.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What earlier submissions of one folder still have in Slurm's queue.
 *
 * @param tasks the tasks that wait or run
 * @param ending the ids of tasks that were stopped but have not yet let go of their folders
 * @param arrays the ids of the arrays of both
 * @param merges the ids of merge jobs
 */
record QueuedJobs(Set<Integer> tasks, Set<String> ending, Set<String> arrays, Set<String> merges) {
  /** The file in which submit.sh notes each job: its id, and its first task or "merge". */
  static final String SUBMITTED = "submitted.txt";

  static QueuedJobs of(Path slurm) throws IOException {
    Path submitted = slurm.resolve(SUBMITTED);
    if (!Files.exists(submitted)) {
      return parse("", "");
    }
    // Asking by user, not by id: squeue fails on an id that it has forgotten.
    String user = "--user=" + System.getProperty("user.name");
    return parse(
        Files.readString(submitted),
        SlurmPrograms.call(
            List.of("squeue", "--noheader", "--all", "--array", user, "--format=%F %K %T")));
  }

  static QueuedJobs parse(String submitted, String queue) {
    Map<String, String> ours = new HashMap<>();
    submitted
        .lines()
        .filter(line -> line.matches("\\d+ (\\d{1,9}|merge)"))
        .map(line -> line.split(" ", -1))
        .forEach(words -> ours.put(words[0], words[1]));
    QueuedJobs queued =
        new QueuedJobs(new TreeSet<>(), new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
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
