package org.yearclass.files.documents;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.util.BufferRecycler;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Origin;

/**
 * Jackson's YAML parser, opened up to show what its tokens hide: a scalar's anchor and whether it
 * was quoted. Scalars stay text, since YAML 1.1 would read 010 as eight and 7e5 as a word.
 */
final class YamlEvents extends YAMLParser {
  private YamlEvents(IOContext context, LoaderOptions options, String text) {
    super(context, 0, 0, options, null, new StringReader(text));
  }

  static Node parse(String text, Origin origin) {
    checkLines(text, origin);
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(InputLimits.FILE_BYTES);
    IOContext context =
        new IOContext(
            StreamReadConstraints.defaults(),
            StreamWriteConstraints.defaults(),
            ErrorReportConfiguration.defaults(),
            new BufferRecycler(),
            ContentReference.redacted(),
            false);
    // Text pasted from a web page or a word processor has no-break spaces for spaces.
    try (YamlEvents parser = new YamlEvents(context, options, text.replace((char) 0xA0, ' '))) {
      return new TreeBuilder(parser, origin, InputLimits.VALUES).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The scanner's time grows with the square of a line's length. */
  private static void checkLines(String text, Origin origin) {
    int line = 1;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == '\n') {
        line++;
        start = i + 1;
      } else if (i - start >= InputLimits.LINE_LENGTH) {
        throw origin.refuse(
            line, "a line longer than the limit of " + InputLimits.LINE_LENGTH + " characters");
      } else if (character != '\t' && Character.isISOControl(character)) {
        throw origin.refuse(
            line,
            String.format(
                Locale.ROOT, "expected text, found the control character U+%04X", (int) character));
      }
    }
  }

  @Override
  protected JsonToken _decodeScalar(ScalarEvent scalar) {
    _textValue = scalar.getValue();
    return JsonToken.VALUE_STRING;
  }

  /** The name after {@code &} on the current token, or null. */
  @Nullable String anchor() {
    return _lastEvent instanceof NodeEvent node ? node.getAnchor() : null;
  }

  /** The tag after {@code !} on the current token, or null. */
  @Nullable String tag() {
    if (_lastEvent instanceof ScalarEvent scalar) {
      return scalar.getTag();
    }
    return _lastEvent instanceof CollectionStartEvent start ? start.getTag() : null;
  }

  boolean isPlain() {
    return _lastEvent instanceof ScalarEvent scalar && scalar.isPlain();
  }

  Mark start() {
    return _lastEvent.getStartMark();
  }

  Mark end() {
    return _lastEvent.getEndMark();
  }

  /** The scanner's own account of a syntax error, or null if the failure is of another kind. */
  static @Nullable String syntaxError(Exception failure, Origin origin) {
    if (!(failure.getCause() instanceof MarkedYAMLException error)
        || error.getProblemMark() == null) {
      return null;
    }
    String problem = String.valueOf(error.getProblem());
    Mark mark = error.getProblemMark();
    Mark context = error.getContextMark();
    String cause = problem;
    if (problem.contains("(TAB)")) {
      cause = "a tab; indent and separate with spaces";
    } else if (problem.startsWith("mapping values are not allowed")) {
      cause = "an unexpected colon; check the indentation, or quote a text that holds \": \"";
    } else if (problem.contains("<block end>")) {
      cause = "this line does not fit those above; check its indentation, quotes and brackets";
    } else if (problem.startsWith("could not find expected ':'") && context != null) {
      mark = context;
      cause = "expected a colon and a space after the key";
    } else if (context != null && context.getLine() != mark.getLine()) {
      cause += " (" + error.getContext() + " that starts on line " + (context.getLine() + 1) + ")";
    }
    return origin.onLine(mark.getLine() + 1).problem("", "not valid YAML: " + cause);
  }
}
