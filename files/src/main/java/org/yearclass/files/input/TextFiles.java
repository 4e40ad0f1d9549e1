package org.yearclass.files.input;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a user's file and decodes it, however it was saved. */
public final class TextFiles {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** What no Western language has: the look of another code page, or of UTF-8, read as Windows'. */
  private static final Pattern GARBLED = Pattern.compile("[^\\p{ASCII}\\h]{4}|\\xC3[^\\p{ASCII}]");

  /** The library does not judge so many of the last bytes, where a letter may be cut short. */
  private static final int UNJUDGED = 6;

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

  /** Tells UTF-16 and UTF-8 by a byte-order mark, else UTF-8 by its form, else Windows-1252. */
  static CharsetToolkit encodingOf(byte[] bytes) {
    return new CharsetToolkit(bytes, WINDOWS);
  }

  /**
   * The text of a file's bytes, as {@link #read} gives it. Bytes that would be garbled are refused.
   *
   * @param encoding that of a file without a byte-order mark, if the user has named it
   */
  public static String decode(byte[] bytes, @Nullable String encoding, Origin origin) {
    CharsetToolkit found = encodingOf(Arrays.copyOf(bytes, bytes.length + UNJUDGED));
    Charset charset =
        encoding == null || found.getBomSize() > 0
            ? found.guessEncoding()
            : named(encoding, origin);
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw origin.refuse("not valid " + charset.name() + " text; save it again as UTF-8");
    }
    if (text.indexOf(0) >= 0) {
      throw origin.refuse(
          "expected text, found binary data; if it is text, save it again as UTF-8");
    }
    if (encoding == null && charset.equals(WINDOWS) && GARBLED.matcher(text).find()) {
      throw origin.refuse("neither UTF-8 nor Western Windows text; save it again as UTF-8");
    }
    // DOS ends a file with Ctrl-Z.
    return text.replaceFirst("^\\uFEFF+", "")
        .replaceFirst("\\x1A\\z", "")
        .replaceAll("\r\r?\n|\r", "\n");
  }

  public static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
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
