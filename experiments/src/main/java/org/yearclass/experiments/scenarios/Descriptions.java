package org.yearclass.experiments.scenarios;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Parameter;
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
