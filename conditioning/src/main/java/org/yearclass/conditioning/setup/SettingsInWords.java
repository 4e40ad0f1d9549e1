package org.yearclass.conditioning.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yearclass.core.keys.InWords;
import org.yearclass.files.binding.AttachedFile;
import org.yearclass.files.binding.Components;
import org.yearclass.files.binding.RecordType;
import org.yearclass.files.binding.ValueType;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.YamlText;
import org.yearclass.files.output.Numbers;

/** Says in words what a rule, a constraint or an assessment does with its settings. */
public final class SettingsInWords {
  private static final Pattern KEY = Pattern.compile("\\{(\\w+)(%?)}");
  private static final Pattern OPTIONAL = Pattern.compile("\\[([^]]*)]");

  private SettingsInWords() {}

  /**
   * Takes a component and its keys with the defaults written out. Settings that its sentence does
   * not cover are listed after it.
   */
  public static String of(Object component, Node whole) {
    Node resolved = AttachedFile.shortened(whole);
    Map<String, Node> changed = new LinkedHashMap<>();
    for (RecordType.Key key : RecordType.of(component.getClass()).keys()) {
      Node value = resolved.get(key.name());
      Node usual = key.defaultValue();
      if (value != null
          && !value.isNull()
          && !value.equals(usual)
          && !(usual != null
              && usual.isMap()
              && value.isMap()
              && key.type().form() == ValueType.Form.RECORD)) {
        changed.put(key.name(), value);
      }
    }
    InWords words = component.getClass().getAnnotation(InWords.class);
    String sentence = Components.docOf(component.getClass());
    if (words != null) {
      String kept =
          OPTIONAL
              .matcher(words.value())
              .replaceAll(
                  part -> {
                    List<String> keys =
                        KEY.matcher(part.group(1)).results().map(key -> key.group(1)).toList();
                    return changed.keySet().containsAll(keys)
                        ? Matcher.quoteReplacement(part.group(1))
                        : "";
                  });
      sentence =
          KEY.matcher(kept)
              .replaceAll(
                  key -> {
                    changed.remove(key.group(1));
                    return Matcher.quoteReplacement(
                        value(
                            Objects.requireNonNull(resolved.get(key.group(1))),
                            !key.group(2).isEmpty()));
                  });
    }
    return sentence
        + (changed.isEmpty()
            ? ""
            : changed.entrySet().stream()
                .map(
                    entry ->
                        entry.getKey().replace('_', ' ') + " " + value(entry.getValue(), false))
                .collect(Collectors.joining("; ", " Settings: ", ".")));
  }

  private static String value(Node value, boolean asPercentage) {
    if (!value.isNumber()) {
      boolean isChoice = value.isText() && value.text().matches("[a-z_]+");
      return isChoice
          ? value.text().replace('_', ' ').replace("ssb", "SSB")
          : value.isText() ? value.text() : YamlText.inline(value);
    }
    double number = Numbers.round(asPercentage ? 100 * value.number() : value.number(), 4);
    return (Math.abs(number) >= 1e4
            ? String.format(Locale.ROOT, "%,.0f", number)
            : Numbers.format(number))
        + (asPercentage ? "%" : "");
  }
}
