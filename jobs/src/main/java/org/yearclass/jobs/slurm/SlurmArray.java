package org.yearclass.jobs.slurm;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.yearclass.files.input.FilesRead;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Seal;
import org.yearclass.jobs.execution.Execution;
import org.yearclass.jobs.execution.ExecutionOptions;
import org.yearclass.jobs.folders.Disk;
import org.yearclass.jobs.folders.Identity;
import org.yearclass.jobs.folders.JobRecord;
import org.yearclass.jobs.folders.OutputFile;
import org.yearclass.jobs.folders.OutputFolder;
import org.yearclass.jobs.folders.SavedWork;
import org.yearclass.jobs.folders.WorkFolders;
import org.yearclass.jobs.work.Job;
import org.yearclass.jobs.work.LocalWorkers;
import org.yearclass.jobs.work.RunFailure;
import org.yearclass.jobs.work.Shard;
import org.yearclass.jobs.work.Words;
import org.yearclass.jobs.work.Workers;
import org.yearclass.jobs.work.Workload;

/**
 * A job as a Slurm array and a merge. The tasks read a copy of the job and its plug-ins, so the
 * user's files may change while they wait.
 */
public final class SlurmArray {
  private static final double SECONDS_PER_TASK = 1800;
  private static final int MOST_TASKS_BY_DEFAULT = 1000;
  private static final String PLUGINS = "plugins";

  private final Job job;
  private final Identity identity;
  private final Path folder;
  private final Path slurm;
  private final SlurmOptions options;
  private final PrintWriter err;

  /** An array whose results go to the given folder. */
  public SlurmArray(Job job, Path folder, SlurmOptions options, PrintWriter err) {
    this.job = job;
    this.identity = Identity.of(job);
    this.folder = folder;
    this.slurm = WorkFolders.slurm(folder, identity);
    this.options = options;
    this.err = err;
  }

  /** Writes the scripts for whatever is neither done nor queued, and submits them if asked to. */
  public void prepare(List<Path> plugins, boolean overwrite) {
    options.check();
    SlurmScripts scripts = new SlurmScripts(launcher(), slurm.toAbsolutePath(), options);
    Path submit = slurm.resolve("submit.sh");
    try {
      if (OutputFolder.isFinished(folder, identity, err)) {
        return;
      }
      Path task = slurm.resolve("task.sbatch");
      Path merge = slurm.resolve("merge.sbatch");
      OutputFile.check(List.of(task, merge, submit));
      OutputFolder output =
          OutputFolder.claim(folder, identity, slurm, job.resultNames(), overwrite);
      try (output) {
        int arraySize =
            options.maxArraySize != null
                ? options.maxArraySize
                : SlurmPrograms.arraySize(options.clusters(), options.submit, err);
        // The queue is read before the disk, so that a task that ends in between is seen in one.
        QueuedJobs queued = QueuedJobs.of(slurm);
        List<Integer> missing = missingTasks(store(plugins), queued);
        if (missing.isEmpty() && !queued.merges().isEmpty()) {
          err.println("The merge is queued too; nothing to submit");
          return;
        }
        OutputFile.write(
            Map.of(
                task,
                sealed(scripts.task()),
                merge,
                sealed(scripts.merge(folder.toAbsolutePath(), overwrite)),
                submit,
                sealed(scripts.submit(missing, arraySize, queued))));
      }
    } catch (IOException e) {
      throw RunFailure.in(folder, e);
    }
    if (options.submit) {
      err.print(SlurmPrograms.call(List.of("sh", submit.toAbsolutePath().toString())));
      err.println("Logs go to " + slurm.resolve("logs") + "; `yearclass status` follows the work");
    } else {
      err.println("Wrote the scripts. Add --submit, or run: sh " + SlurmScripts.quote(submit));
    }
  }

  private static Path launcher() {
    String launcher = System.getProperty("yearclass.launcher");
    if (launcher == null) {
      throw new RunFailure(
          "start this command with the yearclass launcher, which the jobs must call");
    }
    return Path.of(launcher).toAbsolutePath();
  }

  /** Stores the job and its plug-ins, and gives the number of tasks. */
  private int store(List<Path> plugins) throws IOException {
    Workload all = Workload.of(job);
    int tasks = JobRecord.find(slurm).map(this::tasksAsBefore).orElseGet(() -> tasksFor(all));
    new JobRecord(identity, new Shard(1, tasks), all.blocks(), job.definition(), FilesRead.all())
        .establish(slurm);
    Files.createDirectories(slurm.resolve("logs"));
    for (int i = 0; i < plugins.size(); i++) {
      // A numbered folder each keeps both their order and their names.
      Path home = slurm.resolve(PLUGINS).resolve(String.format(Locale.ROOT, "%03d", i + 1));
      Path copy = Files.createDirectories(home).resolve(plugins.get(i).getFileName());
      if (!Files.exists(copy) || Files.mismatch(copy, plugins.get(i)) >= 0) {
        Disk.write(copy, Files.readAllBytes(plugins.get(i)));
      }
    }
    return tasks;
  }

  private int tasksAsBefore(JobRecord record) {
    int tasks = record.shard().count();
    boolean begun =
        Files.exists(slurm.resolve(QueuedJobs.SUBMITTED))
            || Files.exists(WorkFolders.shardsOf(slurm));
    if (options.tasks == null || options.tasks == tasks) {
      return tasks;
    }
    if (begun) {
      throw new InputException(
          "--tasks: found "
              + options.tasks
              + ", but "
              + folder
              + " was submitted as "
              + Words.count(tasks, "task")
              + "; leave --tasks out to continue it");
    }
    return options.tasks;
  }

  private int tasksFor(Workload all) {
    if (options.tasks != null) {
      return options.tasks;
    }
    double wanted = Math.ceil(all.cost() / options.cpus / SECONDS_PER_TASK);
    return (int)
        Math.max(1, Math.min(wanted, (double) Math.min(all.blocks(), MOST_TASKS_BY_DEFAULT)));
  }

  private List<Integer> missingTasks(int tasks, QueuedJobs queued) throws IOException {
    List<Integer> missing = new ArrayList<>();
    for (int task = 1; task <= tasks; task++) {
      if (!queued.tasks().contains(task)
          && !SavedWork.isWhole(
              WorkFolders.shardOf(slurm, task), identity, new Shard(task, tasks))) {
        missing.add(task);
      }
    }
    int done = tasks - missing.size() - queued.tasks().size();
    String size = Words.count(tasks, "task") + " of " + Words.count(options.cpus, "CPU");
    err.println(
        "%s: %s done, %s queued or running, %s to submit"
            .formatted(size, done, queued.tasks().size(), missing.size()));
    return missing;
  }

  private static String sealed(String script) {
    return Seal.filled(script + "# " + Seal.BLANK + "\n");
  }

  /**
   * Runs one task of an array.
   *
   * @param rebuild makes the job from its definition and the jars of its plug-ins
   */
  public static void runTask(
      Path slurm, int task, BiFunction<String, List<Path>, Job> rebuild, PrintWriter err) {
    try {
      JobRecord record = JobRecord.read(slurm);
      record.identity().requireThisProgram(slurm);
      if (OutputFolder.isFinished(slurm.resolveSibling(""), record.identity(), err)) {
        return;
      }
      List<Path> jars = new ArrayList<>();
      for (Path home : Disk.list(slurm.resolve(PLUGINS))) {
        Disk.list(home).stream().filter(jar -> !Disk.isTemporary(jar)).forEach(jars::add);
      }
      Job job = rebuild.apply(record.definition(), jars);
      Workers workers = new LocalWorkers(job, ExecutionOptions.defaultThreads());
      Shard shard = new Shard(task, record.shard().count());
      new Execution(job, record.identity(), workers, err)
          .into(WorkFolders.shardOf(slurm, task), Optional.of(shard), false);
    } catch (IOException e) {
      throw RunFailure.in(slurm, e);
    }
  }
}
