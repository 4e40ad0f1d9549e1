package org.yearclass.cli.internal.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.yearclass.core.keys.Shorthand;
import org.yearclass.experiments.scenarios.Experiment;
import org.yearclass.experiments.scenarios.FileKeys;
import org.yearclass.experiments.scenarios.Range;
import org.yearclass.files.binding.Components;
import org.yearclass.files.binding.RecordType;
import org.yearclass.files.binding.TableReference;
import org.yearclass.files.binding.ValueType;
import org.yearclass.files.distributions.Distribution;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.output.Resources;

/** Writes the reference page: fixed prose, then a table for every record that a file can reach. */
final class ReferencePage {
  private final Components components;
  private final Map<Class<?>, String> headings = new HashMap<>();
  private final Set<Class<?>> written = new HashSet<>();
  private final Map<Class<?>, Set<String>> keysThatTake = new HashMap<>();
  private final KeyTables tables = new KeyTables();
  private final StringBuilder out = new StringBuilder();
  private final List<String> contents = new ArrayList<>();
  private String chapter = "";

  ReferencePage(Components components) {
    this.components = components;
  }

  /** The page, with a chapter for each root. A record is described in the first that reaches it. */
  String write(List<Class<?>> roots) {
    List<Class<?>> chapters = new ArrayList<>(roots);
    chapters.addAll(List.of(Distribution.class, TableReference.class));
    chapters.forEach(root -> headings.put(root, title(root)));
    written.addAll(chapters);
    chapters.forEach(root -> visit(ValueType.of(root), ""));
    for (Class<?> root : chapters) {
      chapter = title(root);
      contents.add("\n- " + link(title(root)));
      section("## ", ValueType.of(root), "");
    }
    return prose().replace("@CONTENTS@", String.join("", contents).strip()) + out;
  }

  /** Notes the names of the keys that take each record. */
  private void visit(ValueType type, String name) {
    switch (type.form()) {
      case LIST, MAP -> visit(type.held(), name);
      case COMPONENT ->
          components
              .of(type.javaType())
              .values()
              .forEach(member -> visit(ValueType.of(member), name));
      case RECORD -> {
        if (keysThatTake.computeIfAbsent(type.javaType(), unused -> new HashSet<>()).add(name)) {
          FileKeys.of(type.javaType()).forEach(key -> visit(key.type(), key.name()));
        }
      }
      default -> {}
    }
  }

  private static String title(Class<?> type) {
    String words = RecordType.snakeCase(type.getSimpleName()).replace('_', ' ');
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /**
   * Writes a record or a family of components, and then whatever it holds that is not yet written.
   */
  private void section(String level, ValueType type, String path) {
    String heading = Objects.requireNonNull(headings.get(type.javaType()));
    out.append('\n').append(level).append(heading).append('\n');
    Map<String, ValueType> held = new LinkedHashMap<>();
    if (type.form() == ValueType.Form.COMPONENT) {
      Map<String, Class<?>> types = components.of(type.javaType());
      List<String> links =
          types.keySet().stream()
              .map(name -> "[`" + name + "`](#" + anchor(heading + " " + name) + ")")
              .toList();
      out.append("\n`")
          .append(type.selector())
          .append("` is one of ")
          .append(String.join(", ", links))
          .append(".\n");
      types.forEach(
          (name, member) -> {
            String memberHeading = heading + " `" + name + "`";
            out.append("\n#").append(level).append(memberHeading).append("\n\n");
            out.append(Components.docOf(member)).append('\n');
            table(member, memberHeading, name, held);
          });
    } else {
      table(type.javaType(), heading, path, held);
    }
    held.forEach(
        (below, inner) -> {
          if (written.add(inner.javaType())) {
            if (level.equals("## ") || inner.form() == ValueType.Form.COMPONENT) {
              contents.add(
                  (contents.get(contents.size() - 1).startsWith("\n") ? ": " : ", ")
                      + link(Objects.requireNonNull(headings.get(inner.javaType()))));
            }
            section("### ", inner, below);
          }
        });
  }

  private void table(Class<?> type, String heading, String path, Map<String, ValueType> held) {
    List<KeyTables.Row> rows = new ArrayList<>();
    for (RecordType.Key key : FileKeys.of(type)) {
      String bounds = key.bounds().describe();
      String value = value(key.type(), path.isEmpty() ? key.name() : path + "." + key.name(), held);
      rows.add(KeyTables.Row.of(key, value + (bounds.isEmpty() ? "" : ", " + bounds)));
    }
    out.append(tables.write(link(heading), rows));
  }

  private String value(ValueType type, String path, Map<String, ValueType> held) {
    return switch (type.form()) {
      case REAL -> "number";
      case INTEGER -> "whole number";
      case BOOLEAN -> "true or false";
      case TEXT -> "text";
      case CHOICE -> "`" + String.join("`, `", type.choices().keySet()) + "`";
      case BY_AGE -> "by age";
      case BY_YEAR -> "by year";
      case BY_YEAR_AND_AGE -> "by year and age";
      case TABLE -> "table";
      case FILE -> "path of a file";
      case PLAIN, RAW -> "any value";
      case LIST -> "list of " + value(type.held(), path, held);
      case MAP ->
          type.held().javaType().equals(Range.class)
              ? "path: list or " + value(type.held(), path + ".PATH", held)
              : "name: " + value(type.held(), path + ".NAME", held);
      case RECORD, COMPONENT -> {
        held.put(path, type);
        yield (type.javaType().isAnnotationPresent(Shorthand.class) ? "number or " : "")
            + link(heading(type, path));
      }
    };
  }

  /** A record that one key takes goes by that key's path; anything else by its own name. */
  private String heading(ValueType type, String path) {
    String heading = headings.get(type.javaType());
    if (heading == null) {
      boolean onePlace = keysThatTake.getOrDefault(type.javaType(), Set.of()).size() == 1;
      String stem = onePlace ? "`" + path + "`" : title(type.javaType());
      heading = stem;
      Set<String> taken =
          headings.values().stream().map(ReferencePage::anchor).collect(Collectors.toSet());
      for (int i = 1; taken.contains(anchor(heading)); i++) {
        heading = chapter + ": " + stem + (i > 1 ? " " + i : "");
      }
      headings.put(type.javaType(), heading);
    }
    return heading;
  }

  private static String link(String heading) {
    return "[" + heading + "](#" + anchor(heading) + ")";
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_ -]", "").replace(' ', '-');
  }

  private static String prose() {
    return Resources.text(ReferencePage.class, "reference-opening.md")
        .replace("\r\n", "\n")
        .replace("@LIMITS@", limits());
  }

  private static String limits() {
    return String.join(
        "\n",
        limit("a file, in MB", InputLimits.FILE_BYTES >> 20),
        limit("a workbook unpacked, in MB", InputLimits.WORKBOOK_BYTES >> 20),
        limit("a script or one of its files, in kB", InputLimits.ATTACHED_BYTES / 1000),
        limit("characters in a line of YAML", InputLimits.LINE_LENGTH),
        limit("levels of nesting", InputLimits.DEPTH),
        limit("YAML aliases", InputLimits.ALIASES),
        limit("values in a document, with its aliases written out", InputLimits.VALUES),
        limit("rows of a table", InputLimits.ROWS),
        limit("columns of a table", InputLimits.COLUMNS),
        limit("cells of a table", InputLimits.CELLS),
        limit("oldest age", InputLimits.AGE),
        limit("calendar year in a table", InputLimits.YEAR),
        limit("years simulated", greatest(Experiment.class, "years")),
        limit("scenarios in a sweep", greatest(Range.class, "count")),
        limit("different fits in one experiment", InputLimits.FITS),
        limit("procedures", InputLimits.PROCEDURES),
        limit("procedures without a `metrics.baseline`", InputLimits.PAIRED_PROCEDURES),
        limit("named periods", InputLimits.PERIODS),
        limit("scenarios x replicates x years", InputLimits.SIMULATED_YEARS),
        limit("stock files built on one another", InputLimits.BASES),
        limit("parameters in a stock's `uncertainty`", InputLimits.JOINT_PARAMETERS));
  }

  private static long greatest(Class<?> type, String name) {
    return (long)
        FileKeys.of(type).stream()
            .filter(key -> key.name().equals(name))
            .findFirst()
            .orElseThrow()
            .bounds()
            .high();
  }

  private static String limit(String what, long most) {
    return String.format(Locale.ROOT, "| %s | %,d |", what, most);
  }
}
