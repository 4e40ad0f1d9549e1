package org.yearclass.jobs.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.work.Words;

/**
 * The text of the three scripts. Paths and names reach sbatch as quoted arguments and never through
 * #SBATCH lines, which have no safe way to quote.
 *
 * @param slurm the absolute path of the scripts' folder
 */
record SlurmScripts(Path launcher, Path slurm, SlurmOptions options) {
  private static final String SAME_CLUSTER = " ${cluster:+--clusters=$cluster}";
  private static final String FOLLOW_ALLOCATION =
      """
      # Java's threads and heap follow the allocation, not the node.
      cpus=${SLURM_CPUS_PER_TASK:-1}
      # One of Slurm's two figures may have been inherited from another job, so the smaller holds.
      megabytes=$((${SLURM_MEM_PER_CPU:-0} * cpus))
      node=${SLURM_MEM_PER_NODE:-0}
      if [ "$node" -gt 0 ] && { [ "$megabytes" = 0 ] || [ "$node" -lt "$megabytes" ]; }; then megabytes=$node; fi
      limits=-XX:ActiveProcessorCount=$cpus
      without_heap() { printf '%s' "$1" | sed -E 's/(^| )(-Xm[sxn]|-XX:(Initial|Max|Min)(Heap|New)Size=)[^ ]*//g'; }
      if [ "$megabytes" -gt 0 ]; then
        limits="$limits -Xmx$((megabytes * 7 / 10))m"
        for name in YEARCLASS_JAVA_OPTIONS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS; do
          eval "value=\\${$name:-}"
          if [ -n "$value" ]; then export "$name=$(without_heap "$value")"; fi
        done
      fi
      export YEARCLASS_JAVA_OPTIONS="${YEARCLASS_JAVA_OPTIONS:-} $limits"
      """;

  SlurmScripts {
    if (slurm.toString().contains("\\")) {
      throw new InputException(
          slurm + ": Slurm cannot write a log to a path with a backslash; choose another folder");
    }
  }

  /** One word for a POSIX shell, whatever it holds. */
  static String quote(Object word) {
    String text = word.toString();
    return text.matches("[\\w%+,./:=@-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  String task() {
    return batchScript("One task of the array. The argument is added to the array index.")
        + "exec "
        + quote(launcher)
        + " slurm-task "
        + quote(slurm)
        + " $((${1:-0} + SLURM_ARRAY_TASK_ID))\n";
  }

  String merge(Path folder, boolean overwrite) {
    return batchScript("Joins the shards, or names those that are not whole.")
        + "exec "
        + quote(launcher)
        + " merge "
        + quote(slurm)
        + " -o "
        + quote(folder)
        + (overwrite ? " --overwrite\n" : "\n");
  }

  private static String batchScript(String purpose) {
    return """
        #!/bin/sh
        # %s
        #SBATCH --nodes=1
        #SBATCH --ntasks=1
        #SBATCH --requeue
        #SBATCH --open-mode=append
        set -eu

        java_home=%s
        if [ -x "$java_home/bin/java" ]; then export JAVA_HOME="$java_home"; fi
        %s
        """
        .formatted(purpose, quote(System.getProperty("java.home")), FOLLOW_ALLOCATION);
  }

  /** Submits the given tasks, in arrays whose indices stay below a size, and then the merge. */
  String submit(List<Integer> tasks, int arraySize, QueuedJobs queued) {
    StringBuilder script = new StringBuilder();
    script.append(
        """
        #!/bin/sh
        # Submits the tasks that were missing when this was written, and a merge that waits for them.
        set -eu
        cd %s

        # The jobs must not take the sizes of an allocation from which they are submitted.
        unset SLURM_MEM_PER_NODE SLURM_MEM_PER_CPU SLURM_MEM_PER_GPU SLURM_CPUS_PER_TASK
        # Submits a job and notes its id and cluster, so that `yearclass slurm` can see what is still queued.
        submit() {
          label=$1
          shift
          answer=$(sbatch --parsable "$@")
          # Some sites print a banner too.
          id=$(printf '%%s\\n' "$answer" | tr -d '\\r' | grep -E '^[0-9]+(;[A-Za-z0-9_.-]+)?$' | tail -n 1)
          if [ -z "$id" ]; then
            printf 'sbatch gave no job id; see whether the job is queued before trying again. It said: %%s\\n' "$answer" >&2
            exit 1
          fi
          case $id in *';'*) cluster=${id#*;} ;; esac
          id=${id%%%%;*}
          echo "$id $label${cluster:+ $cluster}" >> %s
        }
        # Jobs can wait only for those of their own cluster, so all go where the first went.
        cluster=%s
        arrays=%s
        first=%s
        """
            .formatted(
                quote(slurm),
                QueuedJobs.SUBMITTED,
                queued.cluster(),
                idList(queued.arrays()),
                idList(queued.ending())));
    Map<Integer, List<Integer>> byOffset = new TreeMap<>();
    for (int task : tasks) {
      byOffset
          .computeIfAbsent(task - task % arraySize, offset -> new ArrayList<>())
          .add(task % arraySize);
    }
    byOffset.forEach((offset, indices) -> script.append(array(offset, indices)));
    for (String superseded : queued.merges()) {
      script.append("scancel --quiet" + SAME_CLUSTER + " ").append(superseded).append('\n');
    }
    // After a failed task, afterok would leave the merge waiting; afterany lets it name the task.
    return script
        + "submit merge ${arrays:+--dependency=afterany$arrays} "
        + output("merge.log")
        + " \\\n  "
        + words(options.forMerge())
        + SAME_CLUSTER
        + " merge.sbatch\n"
        + "echo \"Submitted the merge as job $id\"\n";
  }

  private String array(int offset, List<Integer> indices) {
    String throttle = options.maxRunning == null ? "" : "%" + options.maxRunning;
    String log = "task-" + (offset == 0 ? "" : offset + "+") + "%a.log";
    String numbers = Words.ranges(indices.stream().map(index -> offset + index).toList());
    return "submit "
        + offset
        + " ${first:+--dependency=afterany$first} --array="
        + Words.ranges(indices)
        + throttle
        + " "
        + output(log)
        + " \\\n  "
        + words(options.forTasks())
        + SAME_CLUSTER
        + " task.sbatch "
        + offset
        + "\n"
        + "echo \"Submitted "
        + (indices.size() == 1 ? "task " : "tasks ")
        + numbers
        + " as job $id\"\n"
        + "arrays=$arrays:$id\n"
        // The limit holds within an array, so throttled arrays take turns.
        + (throttle.isEmpty() ? "" : "first=:$id\n");
  }

  /** Slurm expands % in the whole path of a log, the working folder included. */
  private String output(String pattern) {
    return quote("--output=" + slurm.toString().replace("%", "%%") + "/logs/" + pattern);
  }

  private static String idList(Set<String> ids) {
    return ids.stream().map(id -> ":" + id).collect(Collectors.joining());
  }

  private static String words(List<String> words) {
    return words.stream().map(SlurmScripts::quote).collect(Collectors.joining(" "));
  }
}
