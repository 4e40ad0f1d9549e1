package org.yearclass.experiments.scenarios;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Parameter;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.Problems;

/**
 * The user's own words for scenarios and procedures. They are taken out before anything is bound,
 * so they change no number.
 */
public final class Descriptions {
  public static final String KEY = "description";

  private static final List<String> SECTIONS = List.of("scenarios", "procedures");

  /** The key, as a procedure has it. */
  record OfProcedure(
      @Parameter(
              doc =
                  "What it does, in your own words, for the report. Default: words are made from its keys.")
          @Nullable String description) {}

  private Descriptions() {}

  /** An experiment without them. */
  public static Node leftOutOf(Node experiment) {
    return experiment.withValues(
        (key, section) ->
            SECTIONS.contains(key) ? section.withValues((name, own) -> without(own)) : section);
  }

  /** A scenario or a procedure without its own. */
  static Node without(Node own) {
    return own.get(KEY) == null ? own : own.keeping(key -> !key.equals(KEY));
  }

  /** A form of an experiment with those of its procedures put back. */
  static Node restored(Node form, Node experiment) {
    Node restored = form;
    for (Map.Entry<String, Node> each : experiment.valueAt("procedures").entries().entrySet()) {
      Node text = each.getValue().get(KEY);
      restored =
          text == null ? restored : restored.with("procedures." + each.getKey() + "." + KEY, text);
    }
    return restored;
  }

  /**
   * The file's or the library's name of each whole stock that a scenario brings, by its place, such
   * as {@code scenarios.north.stock} or {@code sweep.stock.0}.
   */
  static Map<String, String> stockNames(Node written) {
    Map<String, Node> stocks = new TreeMap<>();
    written
        .valueAt("scenarios")
        .entries()
        .forEach(
            (name, changes) ->
                changes
                    .keeping(SweepReader::namesStock)
                    .entries()
                    .forEach((path, stock) -> stocks.put("scenarios." + name + "." + path, stock)));
    written
        .valueAt("sweep")
        .keeping(SweepReader::namesStock)
        .entries()
        .forEach(
            (path, list) ->
                list.keys()
                    .forEach(
                        position ->
                            stocks.put("sweep." + path + "." + position, list.valueAt(position))));
    Map<String, String> names = new TreeMap<>();
    stocks.forEach(
        (place, stock) -> {
          Node name = stock.entries().size() == 1 ? stock.valueAt(StockSource.BASE) : stock;
          if (name.isText()) {
            names.put(place, name.text().replace(StockSource.LIBRARY, ""));
          }
        });
    return names;
  }

  /** Refuses one that is not a text. */
  static void check(Node experiment, Problems problems) {
    for (String section : SECTIONS) {
      experiment
          .valueAt(section)
          .entries()
          .forEach(
              (name, own) -> {
                Node text = own.valueAt(KEY);
                if (!text.isNull() && (text.text().isBlank() || !text.isText())) {
                  problems.add(
                      text.problem(
                          section + "." + name + "." + KEY,
                          "expected some words, found " + text.describe()));
                }
              });
    }
  }
}
