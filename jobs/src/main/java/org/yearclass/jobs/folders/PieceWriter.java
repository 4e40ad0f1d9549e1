package org.yearclass.jobs.folders;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Gathers blocks in a temporary file, and seals it from time to time as a {@link Piece}. */
public final class PieceWriter implements AutoCloseable {
  private static final long MOST_BYTES = 64 << 20;

  /** A kill loses at most this share of the time run so far, within the two limits below. */
  private static final double SHARE_AT_RISK = 0.1;

  private static final double SHORTEST_SECONDS = 0.25;
  private static final double LONGEST_SECONDS = 120;

  private final Path work;
  private final byte[] digest;
  private final PieceStore store;
  private final Path temporary;
  private final List<Piece.Entry> entries = new ArrayList<>();
  private @Nullable OutputStream out;
  private long length;
  private double sealedAt;

  public PieceWriter(Path work, byte[] digest, PieceStore store) {
    this.work = work;
    this.digest = digest;
    this.store = store;
    this.temporary = Disk.temporaryIn(work);
  }

  public void append(long block, byte[] bytes) throws IOException {
    if (out == null) {
      out =
          new BufferedOutputStream(
              Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), 1 << 16);
    }
    out.write(bytes);
    entries.add(new Piece.Entry(block, length, bytes.length, Disk.checksum(bytes)));
    length += bytes.length;
    if (length >= MOST_BYTES || entries.size() == Piece.MOST_BLOCKS) {
      seal();
    }
  }

  /** Seals the piece if enough time is at risk, given the seconds since the start. */
  public void sealIfDue(double seconds) throws IOException {
    double due = Math.min(LONGEST_SECONDS, Math.max(SHORTEST_SECONDS, SHARE_AT_RISK * seconds));
    if (out != null && seconds - sealedAt >= due) {
      seal();
      sealedAt = seconds;
    }
  }

  public void seal() throws IOException {
    if (out == null) {
      return;
    }
    byte[] index = Piece.index(entries, digest);
    out.write(index);
    out.close();
    out = null;
    Disk.force(temporary);
    // The index decides the name, so a piece can only ever be replaced by its twin.
    String checksum = HexFormat.of().formatHex(index, index.length - Integer.BYTES, index.length);
    String name = String.format(Locale.ROOT, "%010d-%s", entries.get(0).block(), checksum);
    Path file = work.resolve(name + Piece.SUFFIX);
    Disk.rename(temporary, file);
    store.add(file, digest, entries.stream().mapToLong(Piece.Entry::block).toArray());
    entries.clear();
    length = 0;
  }

  /** Drops what is not sealed. */
  @Override
  public void close() throws IOException {
    try {
      if (out != null) {
        out.close();
      }
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
