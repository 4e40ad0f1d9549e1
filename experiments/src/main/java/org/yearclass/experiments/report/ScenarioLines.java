package org.yearclass.experiments.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.yearclass.files.input.FileBytes;
import org.yearclass.files.output.SpreadsheetText;
import org.yearclass.files.output.WorkAhead;

/**
 * A result table without most rows of unwanted scenarios, so that they need not be parsed. A report
 * shows a few dozen of a sweep's thousands. All cores sift the file, in stretches. Kept whatever
 * their scenario are the lines that cross two stretches, and any stretch with text in quotes.
 */
final class ScenarioLines extends InputStream {
  /** A line of this and a number stands for so many rows that were left out. */
  static final String LEFT_OUT = "\ue000";

  private static final int STRETCH_BYTES = 1 << 20;

  private record Stretch(byte[] whole, byte[] sifted, int quotes) {}

  private final FileChannel channel;
  private final Predicate<String> wanted;
  private final WorkAhead<Stretch> stretches;
  private ByteBuffer current = ByteBuffer.allocate(0);
  private boolean inQuotes;

  ScenarioLines(Path file, Predicate<String> wanted) throws IOException {
    this(file, wanted, STRETCH_BYTES);
  }

  ScenarioLines(Path file, Predicate<String> wanted, int stretchBytes) throws IOException {
    long size = Files.size(file);
    this.wanted = wanted;
    channel = FileChannel.open(file);
    stretches =
        new WorkAhead<>(
            (size + stretchBytes - 1) / stretchBytes,
            number ->
                sift(
                    bytesAt(
                        number * stretchBytes,
                        (int) Math.min(stretchBytes, size - number * stretchBytes))));
  }

  private byte[] bytesAt(long offset, int length) throws IOException {
    return FileBytes.at(channel, offset, length)
        .orElseThrow(() -> new IOException("the file was cut short while it was read"));
  }

  private Stretch sift(byte[] bytes) {
    // One character for each byte, because a string is searched many bytes at a time.
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    if (text.indexOf('"') >= 0) {
      return new Stretch(bytes, bytes, (int) text.chars().filter(each -> each == '"').count());
    }
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    int start = text.indexOf('\n') + 1;
    kept.write(bytes, 0, start);
    for (int end = text.indexOf('\n', start); end >= 0; end = text.indexOf('\n', start)) {
      int comma = start;
      while (comma < end && bytes[comma] != ',') {
        comma++;
      }
      if (comma == end || isKept(new String(bytes, start, comma - start, StandardCharsets.UTF_8))) {
        kept.write(bytes, start, end + 1 - start);
        start = end + 1;
        continue;
      }
      String firstCell = text.substring(start, comma + 1);
      int rows = 0;
      for (; end >= 0 && text.startsWith(firstCell, start); end = text.indexOf('\n', start)) {
        start = end + 1;
        rows++;
      }
      kept.writeBytes((LEFT_OUT + rows + "\n").getBytes(StandardCharsets.UTF_8));
    }
    kept.write(bytes, start, bytes.length - start);
    return new Stretch(bytes, kept.toByteArray(), 0);
  }

  /**
   * A name that is not UTF-8 may be that of a wanted scenario, so the parser is left to refuse it.
   */
  private boolean isKept(String firstCell) {
    return firstCell.contains("\ufffd") || wanted.test(SpreadsheetText.original(firstCell));
  }

  private boolean hasMore() throws IOException {
    while (!current.hasRemaining() && stretches.hasNext()) {
      Stretch next = stretches.next();
      current = ByteBuffer.wrap(inQuotes ? next.whole() : next.sifted());
      inQuotes ^= next.quotes() % 2 == 1;
    }
    return current.hasRemaining();
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? Byte.toUnsignedInt(current.get()) : -1;
  }

  @Override
  public int read(byte[] to, int offset, int length) throws IOException {
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(length, current.remaining());
    current.get(to, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      stretches.close();
    }
  }
}
