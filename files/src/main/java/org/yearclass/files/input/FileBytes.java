package org.yearclass.files.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Optional;

/** Reads a part of a file. Any number of threads may share the channel. */
public final class FileBytes {
  private FileBytes() {}

  /** So many bytes from an offset on; empty if the file does not hold them all. */
  public static Optional<byte[]> at(FileChannel channel, long offset, int length)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (offset < 0 || channel.read(bytes, offset + bytes.position()) < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(bytes.array());
  }
}
