package org.yearclass.conditioning.setup;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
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
    String sentence =
        filled(
            templateOf(component.getClass()),
            Set.copyOf(changed.keySet()),
            (key, asPercentage) -> {
              changed.remove(key);
              return value(Objects.requireNonNull(resolved.get(key)), asPercentage);
            });
    return sentence
        + (changed.isEmpty()
            ? ""
            : changed.entrySet().stream()
                .map(
                    entry ->
                        entry.getKey().replace('_', ' ') + " " + value(entry.getValue(), false))
                .collect(Collectors.joining("; ", " Settings: ", ".")));
  }

  /** A component's sentence, or else what its declaration says. */
  public static String templateOf(Class<?> component) {
    InWords words = component.getAnnotation(InWords.class);
    return words == null ? Components.docOf(component) : words.value();
  }

  /** The keys that an {@link InWords} sentence names. */
  public static Set<String> keysOf(String template) {
    return KEY.matcher(template).results().map(key -> key.group(1)).collect(Collectors.toSet());
  }

  /**
   * Such a sentence with its values.
   *
   * @param stated the keys that are set to something other than their defaults
   * @param value gives a key's, as a percentage or not
   */
  public static String filled(
      String template, Set<String> stated, BiFunction<String, Boolean, String> value) {
    String kept =
        OPTIONAL
            .matcher(template)
            .replaceAll(
                part ->
                    stated.containsAll(keysOf(part.group(1)))
                        ? Matcher.quoteReplacement(part.group(1))
                        : "");
    return KEY.matcher(kept)
        .replaceAll(
            key -> Matcher.quoteReplacement(value.apply(key.group(1), !key.group(2).isEmpty())))
        .replaceAll("(?<![\\d.,])1 years", "1 year");
  }

  /** A value without its unit. */
  public static String value(Node value, boolean asPercentage) {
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
