package org.yearclass.files.documents;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.TextFiles;

/** Reads a YAML or JSON document into a {@link Node}. */
public final class Documents {
  /** The format of the files that this version writes, and the newest that it reads. */
  public static final int FORMAT = 2;

  private static final Pattern JSON_START = Pattern.compile("\\s*\\{\\s*\"");

  private Documents() {}

  /** Reads a file. Paths in it resolve against its folder. */
  public static Node read(Path file) {
    return read(TextFiles.bytes(file), Origin.of(file));
  }

  public static Node read(byte[] bytes, Origin origin) {
    return parse(TextFiles.decode(bytes, null, origin), origin);
  }

  /**
   * Reads a text that messages call {@code name}. Paths in it resolve against the working folder.
   */
  public static Node parse(String text, String name) {
    return parse(text, new Origin(name, Path.of(""), 0));
  }

  public static Node parse(String text, Origin origin) {
    if (origin.file().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return parseJson(text, origin, InputLimits.VALUES);
    }
    if (JSON_START.matcher(text).lookingAt()) {
      // JSON is YAML but for tabs and a few escapes, so its own parser has the first try.
      try {
        return parseJson(text, origin, InputLimits.VALUES);
      } catch (InputException e) {
        return YamlEvents.parse(text, origin);
      }
    }
    return YamlEvents.parse(text, origin);
  }

  /** Reads JSON that this program wrote, which may hold more values than a user's file can. */
  public static Node stored(String json) {
    return stored(json, new Origin("stored experiment", Path.of(""), 0));
  }

  /** The same from a file. */
  public static Node stored(String json, Origin origin) {
    return parseJson(json, origin, Integer.MAX_VALUE);
  }

  private static Node parseJson(String text, Origin origin, int mostValues) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    try (JsonParser parser = factory.createParser(text)) {
      return new TreeBuilder(parser, origin, mostValues).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Refuses a document whose {@code format} this version cannot read. It may have none. */
  public static void checkFormat(Node document) {
    Node format = document.get("format");
    if (format == null
        || IntStream.rangeClosed(1, FORMAT).anyMatch(known -> known == format.numberOrQuoted())) {
      return;
    }
    String cause =
        format.numberOrQuoted() > FORMAT
            ? "format "
                + format.text()
                + " needs a newer Yearclass; this one reads format "
                + FORMAT
            : "expected 1 to " + FORMAT + ", found " + format.describe();
    throw new InputException(format.problem("format", cause));
  }
}
