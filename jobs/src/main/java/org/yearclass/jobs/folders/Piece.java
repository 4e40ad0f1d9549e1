package org.yearclass.jobs.folders;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.files.input.FileBytes;

/**
 * One file of finished blocks, open for reading. All numbers are big-endian.
 *
 * <pre>
 * the blocks' bytes, one after another
 * for each block: its number (8 bytes), its length (4), its CRC-32C (4)
 * the digest of the job and shard (32), the count of blocks (4), "YCPIECE" and the format, 1 (8)
 * the CRC-32C of the two lines above (4)
 * </pre>
 */
final class Piece implements AutoCloseable {
  static final String SUFFIX = ".piece";
  static final int MOST_BLOCKS = 1 << 14;

  private static final long MAGIC = 0x5943_5049_4543_4501L;
  private static final int DIGEST_BYTES = 32;
  private static final int ENTRY_BYTES = Long.BYTES + 2 * Integer.BYTES;
  private static final int FOOTER_BYTES = DIGEST_BYTES + 2 * Integer.BYTES + Long.BYTES;

  /** Where a block lies in its piece. */
  record Entry(long block, long offset, int length, int checksum) {}

  private final Path file;
  private final FileChannel channel;
  private final Map<Long, Entry> entries = new LinkedHashMap<>();

  /** Opens a piece of the job and shard with the given digest, and checks its index. */
  Piece(Path file, byte[] digest) throws IOException {
    this.file = file;
    this.channel = FileChannel.open(file);
    try {
      readIndex(digest);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  /** All that follows the blocks' bytes. */
  static byte[] index(List<Entry> entries, byte[] digest) {
    ByteBuffer index = ByteBuffer.allocate(entries.size() * ENTRY_BYTES + FOOTER_BYTES);
    entries.forEach(e -> index.putLong(e.block()).putInt(e.length()).putInt(e.checksum()));
    index.put(digest).putInt(entries.size()).putLong(MAGIC);
    return index.putInt(Disk.checksum(Arrays.copyOf(index.array(), index.position()))).array();
  }

  private void readIndex(byte[] digest) throws IOException {
    long size = channel.size();
    ByteBuffer footer = ByteBuffer.wrap(bytesAt(size - FOOTER_BYTES, FOOTER_BYTES));
    byte[] owner = new byte[DIGEST_BYTES];
    int count = footer.get(owner).getInt();
    if (footer.getLong() != MAGIC || count < 1 || count > MOST_BLOCKS) {
      throw new DamagedFileException(file, "it does not end as a piece does");
    }
    int length = count * ENTRY_BYTES + FOOTER_BYTES;
    byte[] bytes = bytesAt(size - length, length - Integer.BYTES);
    if (Disk.checksum(bytes) != footer.getInt()) {
      throw new DamagedFileException(file, "the checksum of its index is wrong");
    }
    if (!Arrays.equals(owner, digest)) {
      throw new DamagedFileException(file, "it belongs to another experiment or shard");
    }
    ByteBuffer index = ByteBuffer.wrap(bytes);
    long offset = 0;
    for (int i = 0; i < count; i++) {
      Entry entry = new Entry(index.getLong(), offset, index.getInt(), index.getInt());
      entries.put(entry.block(), entry);
      offset += entry.length();
    }
    if (offset != size - length) {
      throw new DamagedFileException(file, "its length is wrong");
    }
  }

  long[] blocks() {
    return entries.keySet().stream().mapToLong(Long::longValue).toArray();
  }

  /** The bytes of a block, checked. */
  byte[] read(long block) throws IOException {
    Entry entry = entries.get(block);
    if (entry == null) {
      throw new DamagedFileException(file, "it no longer holds block " + block);
    }
    byte[] bytes = bytesAt(entry.offset(), entry.length());
    if (Disk.checksum(bytes) != entry.checksum()) {
      throw new DamagedFileException(file, "the checksum of block " + block + " is wrong");
    }
    return bytes;
  }

  private byte[] bytesAt(long offset, int length) throws IOException {
    return FileBytes.at(channel, offset, length)
        .orElseThrow(() -> new DamagedFileException(file, "it is cut short"));
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
