package org.yearclass.files.input;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads a text file of any size line by line, plain or gzipped. */
public final class TextLines {
  private static final int BUFFER = 1 << 16;
  private static final int START = 1 << 20;

  private TextLines() {}

  /** What is done with each line. */
  public interface Visitor {
    /** Takes a line, numbered from 1, and says whether to go on. */
    boolean visit(int number, String line);
  }

  /** Hands over each line without its ending, and returns the number of the last. */
  public static int read(Path file, Visitor visitor) {
    Origin origin = Origin.of(file);
    int number = 0;
    try (InputStream stored = new BufferedInputStream(Files.newInputStream(file));
        Reader text =
            decoded(
                TextFiles.startsWith(start(stored), 0x1F, 0x8B)
                    ? new BufferedInputStream(new GZIPInputStream(stored, BUFFER))
                    : stored)) {
      char[] buffer = new char[BUFFER];
      StringBuilder line = new StringBuilder();
      char before = 0;
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        for (int i = 0; i < count; before = buffer[i++]) {
          char next = buffer[i];
          if (next == '\r' || (next == '\n' && before != '\r')) {
            if (!visitor.visit(++number, line.toString())) {
              return number;
            }
            line.setLength(0);
          } else if (next != '\n' && next != 0xFEFF) {
            line.append(next);
          }
        }
        if (line.length() > InputLimits.LINE_LENGTH) {
          throw origin
              .onLine(number + 1)
              .refuse("expected a line of at most " + InputLimits.LINE_LENGTH + " characters");
        }
      }
      if (line.length() > 0) {
        visitor.visit(++number, line.toString());
      }
      return number;
    } catch (EOFException | ZipException e) {
      throw origin
          .onLine(number)
          .refuse("the compressed file is cut short or damaged; expected a whole gzip file");
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private static Reader decoded(InputStream bytes) throws IOException {
    return new InputStreamReader(bytes, TextFiles.encodingOf(start(bytes)).guessEncoding());
  }

  /** The first bytes, by which the encoding is told, and then zeros if there are too few. */
  private static byte[] start(InputStream bytes) throws IOException {
    bytes.mark(START);
    byte[] start = Arrays.copyOf(bytes.readNBytes(START), START);
    bytes.reset();
    return start;
  }
}
