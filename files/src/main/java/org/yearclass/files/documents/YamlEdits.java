package org.yearclass.files.documents;

import java.io.StringReader;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.InputLimits;

/**
 * Changes the values of a YAML text, and keeps its comments, anchors and layout. It mends the first
 * difference and reads the text again, so that whatever an alias has carried elsewhere is seen too.
 */
public record YamlEdits(String text) {

  /**
   * Where a value stands in the text, in characters.
   *
   * @param firstKey where the first key of a map starts
   * @param parts by key, or by position in a list
   */
  private record Span(NodeEvent event, int start, int end, int firstKey, Map<String, Span> parts) {}

  /** The text with the values of a document; empty if it cannot be edited into that. */
  public static Optional<String> toHold(String original, Node wanted) {
    String text = original;
    try {
      for (int edits = wanted.paths().size(); edits >= 0; edits--) {
        Node found = Documents.parse(text, "");
        if (same(found, wanted)) {
          return Optional.of(text);
        }
        YamlEdits editor = new YamlEdits(text);
        text = editor.mended(editor.root(), found, wanted);
      }
      return Optional.empty();
    } catch (InputException | YAMLException unreadable) {
      return Optional.empty();
    }
  }

  /** The order of a map's keys is that of the text, which no edit changes. */
  private static boolean same(Node found, @Nullable Node wanted) {
    if (wanted == null || !(found.isMap() || found.isList()) || found.kind() != wanted.kind()) {
      return found.equals(wanted);
    }
    List<String> keys = found.keys();
    return keys.size() == wanted.keys().size()
        && keys.stream()
            .allMatch(key -> same(Objects.requireNonNull(found.get(key)), wanted.get(key)));
  }

  private Span root() {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(InputLimits.FILE_BYTES);
    Iterator<Event> events =
        new Yaml(options).parse(new StringReader(text.replace((char) 0xA0, ' '))).iterator();
    Event event = events.next();
    while (!(event instanceof NodeEvent)) {
      event = events.next();
    }
    return span((NodeEvent) event, events);
  }

  private Span span(NodeEvent first, Iterator<Event> events) {
    int start = offset(first.getStartMark().getIndex());
    int end = offset(first.getEndMark().getIndex());
    int firstKey = -1;
    Map<String, Span> parts = new LinkedHashMap<>();
    if (first instanceof CollectionStartEvent opening) {
      Event event = events.next();
      for (; !(event instanceof CollectionEndEvent); event = events.next()) {
        String key = Integer.toString(parts.size());
        if (opening instanceof MappingStartEvent && event instanceof ScalarEvent name) {
          key = name.getValue();
          firstKey = firstKey < 0 ? offset(name.getStartMark().getIndex()) : firstKey;
          event = events.next();
        }
        Span part = span((NodeEvent) event, events);
        parts.put(key, part);
        end = part.end();
      }
      // A block ends only where the next key starts, beyond that key's comments.
      end = opening.isFlow() ? offset(event.getEndMark().getIndex()) : end;
    }
    return new Span(first, start, end, firstKey, parts);
  }

  /** The parser counts code points. */
  private int offset(int index) {
    return text.offsetByCodePoints(0, index);
  }

  /** The text with the first difference within a value mended. */
  private String mended(Span span, Node found, Node wanted) {
    boolean keepsKeys =
        span.event() instanceof CollectionStartEvent
            && found.kind() == wanted.kind()
            && wanted.keys().containsAll(found.keys())
            && found.items().size() == wanted.items().size();
    for (String key : keepsKeys ? wanted.keys() : List.<String>of()) {
      Node own = found.get(key);
      Node value = Objects.requireNonNull(wanted.get(key));
      if (own == null || !same(own, value)) {
        Span part = span.parts().get(key);
        return own == null || part == null
            ? withEntry(span, key, value, own == null && key.equals(wanted.keys().get(0)))
            : mended(part, own, value);
      }
    }

    String anchor = span.event() instanceof AliasEvent ? null : span.event().getAnchor();
    return replaced(
        span.start(),
        span.end(),
        (span.start() == span.end() ? " " : "")
            + (anchor == null ? "" : "&" + anchor + " ")
            + YamlText.inline(wanted));
  }

  private String withEntry(Span map, String key, Node value, boolean comesFirst) {
    String entry = YamlText.inline(Node.map(Map.of(key, value))).replaceAll("^\\{|}$", "");
    if (map.parts().isEmpty()) {
      return replaced(map.end() - 1, map.end() - 1, entry);
    }

    int end = map.parts().values().stream().mapToInt(Span::end).max().orElseThrow();
    if (((CollectionStartEvent) map.event()).isFlow()) {
      return comesFirst
          ? replaced(map.firstKey(), map.firstKey(), entry + ", ")
          : replaced(end, end, ", " + entry);
    }
    String newLine = "\n" + " ".repeat(map.firstKey() - text.lastIndexOf('\n', map.firstKey()) - 1);
    int endOfLine = (text + "\n").indexOf('\n', end - 1);
    return comesFirst
        ? replaced(map.firstKey(), map.firstKey(), entry + newLine)
        : replaced(endOfLine, endOfLine, newLine + entry);
  }

  private String replaced(int start, int end, String part) {
    return text.substring(0, start) + part + text.substring(end);
  }
}
