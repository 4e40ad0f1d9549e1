package org.yearclass.jobs.folders;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.work.Words;

/**
 * What an output folder holds at one moment.
 *
 * @param work folders of saved work
 * @param foreign the names of what Yearclass did not write
 * @param untidy whether a process is at work here, or one was killed
 */
public record FolderContents(
    Path folder, ResultsRecord results, List<Path> work, List<String> foreign, boolean untidy) {
  /** What file managers and file systems leave behind of their own accord. */
  private static final String LITTER =
      "\\.DS_Store|\\._.*|Thumbs\\.db|desktop\\.ini|lost\\+found|\\.nfs[0-9a-f]+";

  public static FolderContents of(Path folder) throws IOException {
    requireFolder(folder);
    List<String> foreign = new ArrayList<>();
    ResultsRecord results = ResultsRecord.NONE;
    try {
      results = ResultsRecord.read(folder);
    } catch (DamagedFileException e) {
      foreign.add("a damaged " + ResultsRecord.FILE);
    }
    List<Path> work = new ArrayList<>();
    boolean untidy = false;
    for (Path entry : Disk.list(folder)) {
      String name = Disk.name(entry);
      if (WorkFolders.isWork(entry)) {
        work.add(entry);
      } else if (Disk.isTemporary(entry) || name.equals(FolderLock.FILE)) {
        untidy = true;
      } else if (!name.equals(ResultsRecord.FILE)
          && !name.matches(LITTER)
          && !results.files().containsKey(name)) {
        foreign.add(name);
      }
    }
    return new FolderContents(folder, results, work, foreign, untidy);
  }

  /** Refuses a path at which no folder can be. */
  static void requireFolder(Path folder) {
    for (Path above = folder; above != null; above = above.getParent()) {
      if (Files.exists(above) && !Files.isDirectory(above)) {
        throw new InputException(above + ": found a file, expected a folder");
      }
    }
  }

  /** Whether a file is a lock, half-written or litter, and so nobody's to keep. */
  static boolean isPassing(Path entry) {
    String name = Disk.name(entry);
    return Disk.isTemporary(entry) || name.equals(FolderLock.FILE) || name.matches(LITTER);
  }

  /**
   * Refuses the folder if anything would be lost with its results and its saved work.
   *
   * @param array the job's own Slurm array, whose scripts and logs stay
   */
  void requireNoLoss(Collection<String> coming, Path array) throws IOException {
    Set<String> names = new TreeSet<>(results.files().keySet());
    names.addAll(coming);
    if (results.equals(ResultsRecord.NONE)) {
      names.add(ResultsRecord.FILE); // If there is one, it is damaged or somebody else's.
    }
    Safeguard safeguard = new Safeguard().files(folder, names, results);
    for (Path each : work) {
      safeguard.savedWork(each, each.equals(array) ? WorkFolders.shardsOf(each) : each);
    }
    safeguard.requireNoLoss();
  }

  /** Whether the results of this very job are here, as they were written. */
  boolean holdsResultsOf(Identity identity) throws IOException {
    return results.whole()
        && !identity.equals(Identity.NONE)
        && results.identity().equals(identity)
        && results.changes(folder).isEmpty();
  }

  /** Refuses the folder if it holds anything but the given job's own unfinished work. */
  void requireFreeFor(Identity identity, @Nullable Path ownWork) throws IOException {
    // Results that the user has deleted altogether are in nobody's way.
    if (results.whole()
        && results.files().keySet().stream().anyMatch(name -> Files.exists(folder.resolve(name)))) {
      throw inTheWay(describeResults(identity), "replace them");
    }
    for (Path other : work) {
      if (!other.equals(ownWork)) {
        throw inTheWay(describeWork(other, identity), "replace it");
      }
    }
    if (!foreign.isEmpty() && work.isEmpty() && results.files().isEmpty()) {
      throw inTheWay(
          "files that Yearclass did not write (" + Words.some(foreign) + ")", "write beside them");
    }
  }

  private InputException inTheWay(String held, String overwriting) {
    return new InputException(
        folder
            + ": holds "
            + held
            + ". Choose another folder, or add --overwrite to "
            + overwriting);
  }

  private String describeResults(Identity wanted) throws IOException {
    Identity stored = results.identity();
    if (wanted.equals(Identity.NONE) || stored.equals(Identity.NONE)) {
      return "earlier results (" + Words.some(results.files().keySet()) + ")";
    }
    return stored.equals(wanted)
        ? "the results of this experiment"
            + (results.changes(folder).isEmpty()
                ? ""
                : ", but " + Words.some(results.changes(folder)))
        : "the results of another run: " + stored.differenceFrom(wanted);
  }

  private static String describeWork(Path work, Identity wanted) throws IOException {
    JobRecord record;
    try {
      record = JobRecord.read(work);
    } catch (DamagedFileException e) {
      return "the saved work of another run (" + e.getMessage() + ")";
    }
    if (!record.identity().equals(wanted)) {
      return "the saved work of another run"
          + (wanted.equals(Identity.NONE) ? "" : ": " + record.identity().differenceFrom(wanted));
    }
    if (WorkFolders.isSlurm(work)) {
      return "a Slurm array of this experiment, which `yearclass slurm` continues";
    }
    return record.shard().count() == 1
        ? "an undivided run of this experiment, which `yearclass run` continues"
        : "shard " + record.shard() + " of this experiment, and each shard needs its own folder";
  }
}
