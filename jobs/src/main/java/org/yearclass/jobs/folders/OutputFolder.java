package org.yearclass.jobs.folders;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.yearclass.jobs.work.RunFailure;
import org.yearclass.jobs.work.Shard;

/**
 * The one guard of a command's output folder. A folder that holds other results or foreign files is
 * refused, unless the user asks to overwrite. Even then {@link Safeguard} decides what may go, and
 * it goes only once the new results are whole.
 */
public final class OutputFolder implements AutoCloseable {
  /** Writes plain files, and no subfolder, into an empty folder. */
  @FunctionalInterface
  public interface Contents {
    void writeInto(Path folder) throws IOException;
  }

  private final Path folder;
  private final Identity identity;
  private final FolderLock lock;
  private final boolean created;

  private OutputFolder(Path folder, Identity identity) throws IOException {
    this.folder = folder;
    this.identity = identity;
    this.created = !Files.isDirectory(folder);
    if (created) {
      Files.createDirectories(folder);
    }
    this.lock = FolderLock.take(folder);
  }

  /** Refuses now a folder that {@link #write} would refuse after the work is done. */
  public static void check(Path folder, boolean overwrite) {
    try {
      guard(folder, Identity.NONE, null, Set.of(), overwrite);
    } catch (IOException e) {
      throw RunFailure.in(folder, e);
    }
  }

  /** Whether a folder holds any results that writing to it would replace. */
  public static boolean holdsResults(Path folder) {
    try {
      return !FolderContents.of(folder).results().files().isEmpty();
    } catch (IOException e) {
      throw RunFailure.in(folder, e);
    }
  }

  /** Writes results into a folder: all of them, or none. */
  public static void write(Path folder, boolean overwrite, Contents contents) {
    try (OutputFolder output = claim(folder, Identity.NONE, null, Set.of(), overwrite)) {
      output.publish(contents);
    } catch (IOException e) {
      throw RunFailure.in(folder, e);
    }
  }

  /** Adds or replaces some files among finished results, and leaves the rest. */
  public static void update(Path folder, Contents contents) {
    try (OutputFolder output = new OutputFolder(folder, Identity.NONE)) {
      output.staged(contents, output::amend);
    } catch (IOException e) {
      throw RunFailure.in(folder, e);
    }
  }

  /**
   * Locks a folder for a job, which may continue its own saved work there.
   *
   * @param coming names that the results will have, as far as they are known before the work
   */
  public static OutputFolder claim(
      Path folder, Identity identity, @Nullable Path ownWork, Set<String> coming, boolean overwrite)
      throws IOException {
    // The first look leaves a refused folder untouched; the second, under the lock, decides.
    guard(folder, identity, ownWork, coming, overwrite);
    OutputFolder output = new OutputFolder(folder, identity);
    try {
      guard(folder, identity, ownWork, coming, overwrite);
      Disk.discardTemporaries(folder);
      return output;
    } catch (IOException | RuntimeException e) {
      output.close();
      throw e;
    }
  }

  /** A loss is named first, since it would be no use to advise overwriting. */
  private static void guard(
      Path folder, Identity identity, @Nullable Path ownWork, Set<String> coming, boolean overwrite)
      throws IOException {
    FolderContents contents = FolderContents.of(folder);
    contents.requireNoLoss(coming, WorkFolders.slurm(folder, identity));
    if (!overwrite) {
      contents.requireFreeFor(identity, ownWork);
    }
  }

  /** Whether the folder holds this job's results; if so, it says that there is nothing to do. */
  public static boolean isFinished(Path folder, Identity identity, PrintWriter err)
      throws IOException {
    FolderContents contents = FolderContents.of(folder);
    if (!contents.holdsResultsOf(identity)) {
      return false;
    }
    // A process that was killed in its last moments has left its lock file and its pieces.
    if (contents.untidy()) {
      try (OutputFolder output = new OutputFolder(folder, identity)) {
        Disk.discardTemporaries(folder);
        output.discardOwnPieces();
      }
    }
    err.println(folder + " already holds the finished results of this experiment; nothing to do");
    return true;
  }

  /** Puts whole results in place of the earlier ones, and then removes all saved work. */
  public void publish(Contents contents) throws IOException {
    staged(contents, this::replace);
    discardOwnPieces();
    discardWorkExcept(WorkFolders.slurm(folder, identity));
  }

  /** Removes the earlier results and work, now that a shard is whole. */
  public void keepOnly(Path pieces) throws IOException {
    FolderContents contents = FolderContents.of(folder);
    contents.requireNoLoss(Set.of(), pieces);
    new FileReplacement(folder, Disk::rename)
        .replace(contents.results().files().keySet(), folder, Set.of());
    Files.deleteIfExists(folder.resolve(ResultsRecord.FILE));
    discardWorkExcept(pieces);
  }

  private void discardOwnPieces() throws IOException {
    Path pieces = WorkFolders.pieces(folder, identity, Shard.WHOLE);
    Path array = WorkFolders.slurm(folder, identity);
    new Safeguard()
        .savedWork(pieces, pieces)
        .savedWork(array, WorkFolders.shardsOf(array))
        .requireNoLoss();
    Disk.discard(pieces);
    Disk.discard(WorkFolders.shardsOf(array));
  }

  private void discardWorkExcept(Path kept) throws IOException {
    for (Path work : FolderContents.of(folder).work()) {
      if (!work.equals(kept)) {
        Disk.discard(work);
      }
    }
  }

  private interface Placement {
    void place(Path staging, Map<String, String> files) throws IOException;
  }

  private void staged(Contents contents, Placement placement) throws IOException {
    Path staging = Files.createDirectory(Disk.temporaryIn(folder));
    try {
      contents.writeInto(staging);
      Map<String, String> files = Disk.forceAndFingerprint(staging);
      if (!Files.isDirectory(staging)) {
        throw new IOException("another process has taken the folder over");
      }
      placement.place(staging, files);
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
    } finally {
      Disk.delete(staging);
    }
  }

  private void replace(Path staging, Map<String, String> files) throws IOException {
    // The work may have taken hours, in which the user may have changed anything.
    FolderContents contents = FolderContents.of(folder);
    contents.requireNoLoss(files.keySet(), WorkFolders.slurm(folder, identity));

    // Whenever the process dies, the record names every file of ours, and old never lies beside
    // new.
    ResultsRecord before = contents.results();
    before.givingWayTo(identity, files).write(folder);
    try {
      new FileReplacement(folder, Disk::rename)
          .replace(before.files().keySet(), staging, files.keySet());
    } catch (FileReplacement.Undone e) {
      before.write(folder);
      throw e;
    }
    new ResultsRecord(identity, true, files).write(folder);
    Disk.forceNames(folder);
  }

  private void amend(Path staging, Map<String, String> files) throws IOException {
    ResultsRecord record = FolderContents.of(folder).results();
    new Safeguard().files(folder, files.keySet(), record).requireNoLoss();
    for (String name : files.keySet()) {
      Disk.rename(staging.resolve(name), folder.resolve(name));
    }
    if (record.whole()) {
      Map<String, String> all = new TreeMap<>(record.files());
      all.putAll(files);
      new ResultsRecord(record.identity(), true, all).write(folder);
    }
  }

  /** Unlocks the folder, and removes it if it was made for nothing. */
  @Override
  public void close() throws IOException {
    lock.close();
    if (created && Disk.list(folder).isEmpty()) {
      Files.deleteIfExists(folder);
    }
  }
}
