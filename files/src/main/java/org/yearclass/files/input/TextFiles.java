package org.yearclass.files.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a user's file and decodes it, however it was saved. */
public final class TextFiles {
  private static final int BYTES_SAMPLED = 4096;

  private TextFiles() {}

  /** The text of a file, without a byte-order mark and with {@code \n} ending each line. */
  public static String read(Path file) {
    return decode(bytes(file), null, Origin.of(file));
  }

  /** The bytes of a file that is within the size limit. */
  public static byte[] bytes(Path file) {
    Origin origin = Origin.of(file);
    if (Files.isDirectory(file)) {
      throw origin.refuse("expected a file, found a folder");
    }
    FilesRead.add(file);
    try (InputStream stream = Files.newInputStream(file)) {
      boolean tooLarge = Files.size(file) > InputLimits.FILE_BYTES;
      // A pipe has no size, so the count of bytes read is checked too.
      byte[] bytes = tooLarge ? new byte[0] : stream.readNBytes(InputLimits.FILE_BYTES + 1);
      if (tooLarge || bytes.length > InputLimits.FILE_BYTES) {
        throw origin.refuse("larger than the limit of " + (InputLimits.FILE_BYTES >> 20) + " MB");
      }
      return bytes;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  static InputException unreadable(Path file, IOException cause) {
    return Origin.of(file)
        .refuse(
            cause instanceof NoSuchFileException
                ? "no such file" + nearestFile(file)
                : cause instanceof AccessDeniedException
                    ? "permission to read it is denied"
                    : "cannot be read: " + cause.getMessage());
  }

  /** The end of a message that offers a file with a name like that of a missing one, or "". */
  public static String nearestFile(Path file) {
    try (Stream<Path> beside = Files.list(Origin.of(file).folder())) {
      List<String> names =
          beside.limit(2000).map(path -> String.valueOf(path.getFileName())).sorted().toList();
      return Suggestions.guess(String.valueOf(file.getFileName()), names);
    } catch (IOException | UncheckedIOException e) {
      return "";
    }
  }

  /**
   * Decodes by the byte-order mark, else as UTF-16 where every other byte is zero, else by the
   * encoding given, else as UTF-8, and failing that as Windows-1252.
   */
  public static String decode(byte[] bytes, @Nullable String encoding, Origin origin) {
    Charset charset = evident(bytes);
    if (charset == null && encoding != null) {
      charset = named(encoding, origin);
    }
    String text;
    try {
      Charset tried = charset == null ? StandardCharsets.UTF_8 : charset;
      text = new String(bytes, tried);
      if (text.indexOf(0xFFFD) >= 0) {
        text = tried.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      }
    } catch (CharacterCodingException e) {
      if (charset != null) {
        throw origin.refuse("not valid " + charset.name() + " text; save it again as UTF-8");
      }
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == 0xFEFF) {
      start++;
    }
    // DOS ends a file with Ctrl-Z.
    if (end > start && text.charAt(end - 1) == 0x1A) {
      end--;
    }
    text = text.substring(start, end);
    if (text.indexOf(0) >= 0) {
      throw origin.refuse("expected text, found binary data");
    }
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  public static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }

  /** The encoding that a file's first bytes show, if they do. */
  static @Nullable Charset evident(byte[] bytes) {
    Charset charset = marked(bytes);
    return charset == null ? unmarkedUtf16(bytes) : charset;
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
  }

  private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int sampled = Math.min(bytes.length, BYTES_SAMPLED);
    int[] zeros = new int[2];
    for (int i = 0; i < sampled; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[1] - zeros[0]) * 4 <= sampled) {
      return null;
    }
    return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  private static Charset named(String encoding, Origin origin) {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw origin.refuse(
          "unknown encoding "
              + Suggestions.quote(encoding)
              + "; expected a name such as UTF-8, windows-1250 or x-MacRoman");
    }
  }
}
