package org.yearclass.experiments.tune;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.metrics.Objective;

/**
 * What a tuning seeks.
 *
 * @param aim a level to meet, or a metric to make best; null if only a frontier is wanted
 * @param bounds what the best value, and every point of a frontier, must keep to
 * @param frontier the two goals whose trade-off is traced; empty if none is
 * @param tolerance the share of each range to which the answer is found
 */
public record Goal(
    @Nullable Objective aim, List<Objective> bounds, List<Objective> frontier, double tolerance) {
  /** Every level that the answer must keep to. */
  List<Objective> levels() {
    return aim != null && aim.isBound() ? List.of(aim) : bounds;
  }

  /** One objective for each metric that it looks at. */
  List<Objective> shown() {
    Map<Integer, Objective> shown = new LinkedHashMap<>();
    Stream.of(Stream.ofNullable(aim), bounds.stream(), frontier.stream())
        .flatMap(some -> some)
        .forEach(objective -> shown.putIfAbsent(objective.column(), objective));
    return List.copyOf(shown.values());
  }

  /** All that decides the course of a search. */
  String text() {
    return (aim == null ? "" : aim.text())
        + bounds.stream().map(bound -> ", subject to " + bound.text()).collect(Collectors.joining())
        + (frontier.isEmpty()
            ? ""
            : (aim == null ? "" : ", and ")
                + "the frontier of "
                + frontier.get(0).metric().name()
                + " and "
                + frontier.get(1).metric().name());
  }
}
