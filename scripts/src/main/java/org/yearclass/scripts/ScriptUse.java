package org.yearclass.scripts;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.yearclass.core.Quantity;
import org.yearclass.core.loop.Procedure;
import org.yearclass.files.binding.Components;
import org.yearclass.scripts.internal.data.EstimateLayout;

/**
 * A script at its place in a procedure.
 *
 * @param key the dotted path below the procedure, such as {@code rule}
 */
public record ScriptUse(String key, Script script) {
  /** Every script of a procedure, those inside other rules too. */
  public static List<ScriptUse> in(Procedure procedure) {
    return Components.within(procedure).entrySet().stream()
        .filter(each -> each.getValue() instanceof Script)
        .map(each -> new ScriptUse(each.getKey(), (Script) each.getValue()))
        .toList();
  }

  /** Whether it is the procedure's assessment, and not a rule. */
  public boolean assesses() {
    return key.equals("assessment");
  }

  public String function() {
    return script.function(assesses());
  }

  /** The function and its file, for a message. */
  public String title() {
    return function() + " in " + script.file().name();
  }

  /**
   * The single values that a rule reads from its estimate by name, and that an assessment does not
   * supply.
   */
  public List<String> unsupplied(Set<Quantity> supplied) {
    return EstimateLayout.SINGLE.entrySet().stream()
        .filter(value -> !assesses() && !supplied.contains(value.getValue()))
        .map(Map.Entry::getKey)
        .filter(
            name ->
                Stream.of("estimate$" + name, "[\"" + name + "\"]", "['" + name + "']")
                    .anyMatch(script.bundle()::mentionsWhole))
        .toList();
  }

  /** Whether it is a rule whose files take the estimate from their data, in R or in Python. */
  public boolean readsEstimate() {
    return !assesses()
        && Stream.of("$estimate", "[\"estimate\"]", "['estimate']")
            .anyMatch(script.bundle()::mentions);
  }

  /** The parameters whose names appear nowhere in its files. */
  public List<String> unreadParameters() {
    return script.parameters().keySet().stream()
        .filter(name -> !script.bundle().mentions(name))
        .toList();
  }
}
