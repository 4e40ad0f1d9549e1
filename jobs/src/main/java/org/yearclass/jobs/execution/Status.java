package org.yearclass.jobs.execution;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.folders.DamagedFileException;
import org.yearclass.jobs.folders.FolderContents;
import org.yearclass.jobs.folders.JobRecord;
import org.yearclass.jobs.folders.ResultsRecord;
import org.yearclass.jobs.folders.SavedWork;
import org.yearclass.jobs.folders.ShardSet;
import org.yearclass.jobs.folders.WorkFolders;
import org.yearclass.jobs.work.RunFailure;
import org.yearclass.jobs.work.Shard;
import org.yearclass.jobs.work.Words;

/**
 * Says what is done, missing or damaged in output folders. It changes nothing and takes no lock.
 */
public final class Status {
  private final PrintWriter out;

  private Status(PrintWriter out) {
    this.out = out;
  }

  /** Reports on each folder, and then on whether several shards' folders make a whole. */
  public static void print(List<Path> folders, PrintWriter out) {
    List<String> absent =
        folders.stream()
            .filter(f -> !Files.isDirectory(f))
            .map(f -> f + ": no such folder")
            .toList();
    if (!absent.isEmpty()) {
      throw new InputException(absent);
    }
    Status status = new Status(out);
    List<Path> shards = new ArrayList<>();
    Path current = folders.get(0);
    try {
      for (Path folder : folders) {
        current = folder;
        FolderContents contents = FolderContents.of(folder);
        status.folder(contents);
        if (!contents.work().isEmpty()
            && contents.work().stream().noneMatch(WorkFolders::isSlurm)) {
          shards.add(folder);
        }
      }
      if (shards.size() > 1) {
        new ShardSet(shards).problems().forEach(problem -> out.println("together: " + problem));
      }
    } catch (IOException e) {
      throw RunFailure.in(current, e);
    }
  }

  private void folder(FolderContents contents) throws IOException {
    Path folder = contents.folder();
    ResultsRecord results = contents.results();
    if (results.whole()) {
      List<String> changes = results.changes(folder);
      String files = " (" + String.join(", ", results.files().keySet()) + ")";
      String remark = changes.isEmpty() ? files : ", but " + String.join(", ", changes);
      out.println(folder + ": finished" + remark);
    } else if (!results.files().isEmpty()) {
      out.println(folder + ": the results are not all in place; give the same command again");
    } else if (contents.work().isEmpty()) {
      out.println(
          folder
              + ": holds no work of Yearclass"
              + (contents.foreign().isEmpty() ? "" : ", only " + Words.some(contents.foreign())));
    }
    for (Path work : contents.work()) {
      try {
        if (!WorkFolders.isSlurm(work)) {
          pieces(folder, work);
        } else if (!results.whole() || Files.exists(WorkFolders.shardsOf(work))) {
          array(folder, work);
        }
      } catch (DamagedFileException e) {
        out.println(folder + ": " + e.getMessage() + "; the same command mends it");
      }
    }
    if (contents.untidy()) {
      out.println("  A process is at work here, or one was killed.");
    }
  }

  private void pieces(Path folder, Path work) throws IOException {
    Shard shard = JobRecord.read(work).shard();
    SavedWork saved = SavedWork.read(work);
    boolean ready = saved.isWhole() && shard.count() > 1;
    out.println(
        folder
            + ": "
            + (shard.count() > 1 ? "shard " + shard + ", " : "")
            + (ready ? "ready to merge: " : "unfinished: ")
            + saved.tally());
    saved.damage().forEach(damage -> out.println("  " + damage));
    if (!ready) {
      out.println("  The same command continues it.");
    }
  }

  private void array(Path folder, Path slurm) throws IOException {
    JobRecord record = JobRecord.read(slurm);
    int count = record.shard().count();
    Map<String, List<Integer>> byState = new TreeMap<>();
    List<String> damage = new ArrayList<>();
    long saved = 0;
    for (int index = 1; index <= count; index++) {
      Path work =
          WorkFolders.pieces(
              WorkFolders.shardOf(slurm, index), record.identity(), new Shard(index, count));
      String state = "missing";
      if (Files.exists(work)) {
        try {
          SavedWork shard = SavedWork.read(work);
          saved += shard.saved();
          damage.addAll(shard.damage());
          state = shard.isWhole() ? "done" : shard.damage().isEmpty() ? "partly done" : "damaged";
        } catch (DamagedFileException e) {
          damage.add(String.valueOf(e.getMessage()));
          state = "damaged";
        }
      }
      byState.computeIfAbsent(state, key -> new ArrayList<>()).add(index);
    }
    out.println(
        folder
            + ": a Slurm array of "
            + Words.count(count, "task")
            + ", not yet merged: "
            + new SavedWork(saved, record.blocks(), List.of()).tally());
    byState.forEach((state, tasks) -> out.println("  " + state + ": " + Words.ranges(tasks)));
    damage.forEach(remark -> out.println("  " + remark));
    out.println(
        "  The same `yearclass slurm` command submits whatever is neither done nor queued.");
  }
}
