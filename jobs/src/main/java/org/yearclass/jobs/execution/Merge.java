package org.yearclass.jobs.execution;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.yearclass.files.input.FilesRead;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.folders.Identity;
import org.yearclass.jobs.folders.JobRecord;
import org.yearclass.jobs.folders.OutputFolder;
import org.yearclass.jobs.folders.PieceStore;
import org.yearclass.jobs.folders.SavedWork;
import org.yearclass.jobs.folders.ShardSet;
import org.yearclass.jobs.folders.WorkFolders;
import org.yearclass.jobs.work.Job;
import org.yearclass.jobs.work.RunFailure;
import org.yearclass.jobs.work.StopSignal;
import org.yearclass.jobs.work.Words;

/** Joins the shards of a job into the results that an undivided run gives. */
public final class Merge {
  private Merge() {}

  /**
   * Merges shards, and leaves their folders as they are unless they are those of the output
   * folder's own Slurm array.
   *
   * @param rebuild makes the job from its {@link Job#definition}
   * @throws InputException naming every shard that is missing, unfinished, doubled, damaged or
   *     foreign
   */
  public static void run(
      List<Path> shards,
      Path folder,
      boolean overwrite,
      Function<String, Job> rebuild,
      PrintWriter err) {
    StopSignal signal = new StopSignal();
    try (signal;
        PieceStore store = new PieceStore()) {
      ShardSet set = new ShardSet(shards);
      List<String> problems = set.problems();
      Identity identity = set.division().orElseThrow(() -> new InputException(problems)).identity();
      // A Slurm array's shards are removed once merged, so there is then nothing to merge again.
      boolean again = set.members().isEmpty() || (problems.isEmpty() && !overwrite);
      if (again && OutputFolder.isFinished(folder, identity, err)) {
        return;
      }
      for (ShardSet.Member member : set.members()) {
        SavedWork saved = SavedWork.load(member.work(), store);
        saved.damage().forEach(damage -> problems.add(member.name() + ": " + damage));
        if (!saved.isWhole()) {
          problems.add(member.name() + " is not whole (" + saved.tally() + "); run it again");
        }
      }
      if (!problems.isEmpty()) {
        throw new InputException(problems);
      }
      ShardSet.Member first = set.members().get(0);
      identity.requireThisProgram(first.folder());
      Job job = rebuild.apply(JobRecord.read(first.work()).definition());
      Path array = WorkFolders.slurm(folder, identity);
      noteInputs(set, array);
      try (OutputFolder output =
          OutputFolder.claim(folder, identity, array, job.resultNames(), overwrite)) {
        output.publish(staging -> store.assemble(job, staging));
      }
      err.println("Merged " + Words.count(set.members().size(), "shard") + " into " + folder);
    } catch (IOException e) {
      throw RunFailure.in(folder, e).withAdvice("The shards are unchanged");
    }
  }

  /**
   * The shards of the output folder's own array are its saved work, and go as a run's pieces do.
   */
  private static void noteInputs(ShardSet set, Path array) throws IOException {
    Optional<JobRecord> own = JobRecord.find(array);
    own.ifPresent(record -> record.inputs().forEach(FilesRead::add));
    for (ShardSet.Member member : set.members()) {
      JobRecord.read(member.work()).inputs().forEach(FilesRead::add);
      if (own.isEmpty() || !member.work().toRealPath().startsWith(array.toRealPath())) {
        FilesRead.add(member.work());
      }
    }
  }
}
