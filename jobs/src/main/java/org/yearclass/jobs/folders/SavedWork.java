package org.yearclass.jobs.folders;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.yearclass.jobs.work.Shard;
import org.yearclass.jobs.work.Words;

/**
 * How much of a shard, or of an undivided run, is safely on disk.
 *
 * @param saved the blocks in sound pieces
 * @param damage a remark on each piece that is not sound
 */
public record SavedWork(long saved, long blocks, List<String> damage) {
  /** Reads every piece of a work folder in full, and adds the sound ones to a store. */
  public static SavedWork load(Path work, PieceStore store) throws IOException {
    JobRecord record = JobRecord.read(work);
    long before = store.count();
    Map<Path, String> damaged = store.load(work, record.identity().digest(record.shard()));
    return new SavedWork(store.count() - before, record.blocks(), List.copyOf(damaged.values()));
  }

  public static SavedWork read(Path work) throws IOException {
    try (PieceStore store = new PieceStore()) {
      return load(work, store);
    }
  }

  /** Whether a shard's folder is ready to be merged. */
  public static boolean isWhole(Path folder, Identity identity, Shard shard) throws IOException {
    try {
      return read(WorkFolders.pieces(folder, identity, shard)).isWhole();
    } catch (DamagedFileException notBegunOrDamaged) {
      return false;
    }
  }

  public boolean isWhole() {
    return saved == blocks && damage.isEmpty();
  }

  /** "3 of 10 blocks done, 7 missing". */
  public String tally() {
    if (blocks == 0 && saved > 0) {
      // A search does not know its number of steps beforehand.
      return Words.count(saved, "step") + " done";
    }
    return String.format(Locale.ROOT, "%,d of %s done", saved, Words.count(blocks, "block"))
        + (saved < blocks ? String.format(Locale.ROOT, ", %,d missing", blocks - saved) : "")
        + (damage.isEmpty() ? "" : ", " + Words.count(damage.size(), "damaged piece"));
  }
}
