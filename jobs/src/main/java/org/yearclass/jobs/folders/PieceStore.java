package org.yearclass.jobs.folders;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.output.WorkAhead;
import org.yearclass.jobs.work.BlockSource;
import org.yearclass.jobs.work.Job;
import org.yearclass.jobs.work.StopSignal;

/** The saved blocks of a job: which there are, and where. It takes about a byte for each. */
public final class PieceStore implements BlockSource, AutoCloseable {
  private static final int MOST_OPEN = 16;

  private record Source(Path file, byte[] digest) {}

  /** Those of 64 consecutive blocks that one piece holds, a bit for each. */
  private static final class Holding {
    final Source source;
    final @Nullable Holding next;
    long bits;

    Holding(Source source, @Nullable Holding next) {
      this.source = source;
      this.next = next;
    }
  }

  private final List<@Nullable Holding> holdings = new ArrayList<>();
  private final Map<Path, Piece> open = new LinkedHashMap<>();

  /** Any number of threads read the open pieces, but none while one is opened or closed. */
  private final ReadWriteLock opening = new ReentrantReadWriteLock();

  private long count;

  /** Takes in the sound pieces of a folder, each read in full, and gives the fault of the rest. */
  public Map<Path, String> load(Path work, byte[] digest) throws IOException {
    List<Path> files =
        Disk.list(work).stream()
            .filter(
                file -> Disk.name(file).endsWith(Piece.SUFFIX) && !Disk.name(file).startsWith("."))
            .toList();
    Map<Path, String> damaged = new LinkedHashMap<>();
    try (WorkAhead<long[]> checked =
        new WorkAhead<>(files.size(), file -> checkedBlocks(files.get((int) file), digest))) {
      for (Path file : files) {
        StopSignal.check();
        try {
          add(file, digest, checked.next());
        } catch (DamagedFileException e) {
          damaged.put(file, String.valueOf(e.getMessage()));
        }
      }
    }
    return damaged;
  }

  private static long[] checkedBlocks(Path file, byte[] digest) throws IOException {
    try (Piece piece = new Piece(file, digest)) {
      long[] blocks = piece.blocks();
      for (long block : blocks) {
        piece.read(block);
      }
      return blocks;
    }
  }

  /** Notes a piece. A block that is already here has the same bytes, and counts once. */
  synchronized void add(Path file, byte[] digest, long[] blocks) {
    Source source = new Source(file, digest);
    for (long block : blocks) {
      if (has(block)) {
        continue;
      }
      int group = Math.toIntExact(block / Long.SIZE);
      while (holdings.size() <= group) {
        holdings.add(null);
      }
      Holding holding = holdings.get(group);
      if (holding == null || !holding.source.file().equals(file)) {
        holding = new Holding(source, holding);
        holdings.set(group, holding);
      }
      holding.bits |= 1L << (block % Long.SIZE);
      count++;
    }
  }

  /** The number of different blocks. */
  public synchronized long count() {
    return count;
  }

  @Override
  public boolean has(long block) {
    return find(block) != null;
  }

  private synchronized @Nullable Source find(long block) {
    long group = block / Long.SIZE;
    Holding holding = group < holdings.size() ? holdings.get((int) group) : null;
    while (holding != null && (holding.bits & (1L << (block % Long.SIZE))) == 0) {
      holding = holding.next;
    }
    return holding == null ? null : holding.source;
  }

  @Override
  public byte[] read(long block) throws IOException {
    StopSignal.check();
    Source source = find(block);
    if (source == null) {
      throw new IOException("block " + block + " was never saved");
    }
    opening.readLock().lock();
    try {
      Piece piece = open.get(source.file());
      if (piece != null) {
        return piece.read(block);
      }
    } finally {
      opening.readLock().unlock();
    }
    opening.writeLock().lock();
    try {
      return opened(source).read(block);
    } finally {
      opening.writeLock().unlock();
    }
  }

  private Piece opened(Source source) throws IOException {
    Piece piece = open.get(source.file());
    if (piece == null) {
      if (open.size() == MOST_OPEN) {
        Iterator<Piece> oldest = open.values().iterator();
        oldest.next().close();
        oldest.remove();
      }
      piece = new Piece(source.file(), source.digest());
      open.put(source.file(), piece);
    }
    return piece;
  }

  /** Writes the results, and lets go of the files: neither NFS nor Windows removes an open one. */
  public void assemble(Job job, Path folder) throws IOException {
    try {
      job.assemble(this, folder);
    } finally {
      close();
    }
  }

  @Override
  public void close() throws IOException {
    opening.writeLock().lock();
    try {
      for (Piece piece : open.values()) {
        piece.close();
      }
      open.clear();
    } finally {
      opening.writeLock().unlock();
    }
  }
}
