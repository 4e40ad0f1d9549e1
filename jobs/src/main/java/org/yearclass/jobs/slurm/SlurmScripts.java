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
    return batchScript(
        "One task of the array. The argument is added to the array index.",
        "slurm-task " + quote(slurm) + " $((${1:-0} + SLURM_ARRAY_TASK_ID))");
  }

  String merge(Path folder, boolean overwrite) {
    return batchScript(
        "Joins the shards, or names those that are not whole.",
        "merge " + quote(slurm) + " -o " + quote(folder) + (overwrite ? " --overwrite" : ""));
  }

  private String batchScript(String purpose, String command) {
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
        exec %s %s
        """
        .formatted(
            purpose,
            quote(System.getProperty("java.home")),
            FOLLOW_ALLOCATION,
            quote(launcher),
            command);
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
        + """
        submit merge ${arrays:+--dependency=afterany$arrays} %s merge.sbatch
        echo "Submitted the merge as job $id"
        """
            .formatted(arguments("merge.log", options.forMerge()));
  }

  private String array(int offset, List<Integer> indices) {
    String throttle = options.maxRunning == null ? "" : "%" + options.maxRunning;
    String log = "task-" + (offset == 0 ? "" : offset + "+") + "%a.log";
    String numbers = Words.ranges(indices.stream().map(index -> offset + index).toList());
    String array = Words.ranges(indices) + throttle;
    String tasks = (indices.size() == 1 ? "task " : "tasks ") + numbers;
    return """
        submit %1$s ${first:+--dependency=afterany$first} --array=%2$s %3$s task.sbatch %1$s
        echo "Submitted %4$s as job $id"
        arrays=$arrays:$id
        """
            .formatted(offset, array, arguments(log, options.forTasks()), tasks)
        // The limit holds within an array, so throttled arrays take turns.
        + (throttle.isEmpty() ? "" : "first=:$id\n");
  }

  /** A job's arguments to sbatch. Slurm expands % in the whole path of a log, folders included. */
  private String arguments(String log, List<String> resources) {
    String output = quote("--output=" + slurm.toString().replace("%", "%%") + "/logs/" + log);
    String words = resources.stream().map(SlurmScripts::quote).collect(Collectors.joining(" "));
    return output + " \\\n  " + words + SAME_CLUSTER;
  }

  private static String idList(Set<String> ids) {
    return ids.stream().map(id -> ":" + id).collect(Collectors.joining());
  }
}
