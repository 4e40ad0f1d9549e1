package org.yearclass.experiments.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.wording.Periods;
import org.yearclass.experiments.internal.wording.Years;
import org.yearclass.files.documents.Node;
import org.yearclass.metrics.Span;

/** Gathers the years of each scenario for the manifest, from which {@link Periods} reads them. */
final class Calendars {
  /** By the simulated years, the main period and the named ones. */
  private final Map<List<Years>, List<Node>> scenarios = new LinkedHashMap<>();

  void add(String scenario, Block.Shape shape) {
    List<Years> calendar =
        Stream.concat(Stream.of(new Span(0, shape.years())), shape.periods().stream())
            .map(span -> Years.of(span, shape.firstYear()))
            .toList();
    scenarios.computeIfAbsent(calendar, first -> new ArrayList<>()).add(Node.of(scenario));
  }

  /** Given the names of the further periods. */
  Node describe(List<String> periods) {
    List<Node> all = new ArrayList<>();
    scenarios.forEach(
        (calendar, names) -> {
          Map<String, Node> named = new LinkedHashMap<>();
          periods.forEach(name -> named.put(name, describe(calendar.get(2 + named.size()))));
          Node one =
              Node.map(Map.of("years", describe(calendar.get(0))))
                  .with("period", describe(calendar.get(1)))
                  .with("periods", Node.map(named));
          all.add(all.isEmpty() ? one : one.with("scenarios", Node.list(names)));
        });
    return Node.list(all);
  }

  private static Node describe(Years years) {
    return Node.map(Map.of("from", Node.of(years.from()))).with("to", Node.of(years.to()));
  }
}
