package org.yearclass.experiments.upgrade;

import static org.yearclass.experiments.upgrade.ScenarioPlaces.spellings;
import static org.yearclass.experiments.upgrade.ScenarioPlaces.valueAt;
import static org.yearclass.experiments.upgrade.UpgradedDocument.joined;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.yearclass.experiments.upgrade.UpgradedDocument.Line;
import org.yearclass.files.documents.Node;

/**
 * Turns the values that some scenarios should have into lines of their file, which change no other
 * scenario. Where there is no such line, there is none in the answer.
 */
final class LinesForScenarios {
  private final Node file;
  private final ScenarioPlaces places;

  /** By the keys within a scenario, and then by its number. */
  private final Map<List<String>, Map<Integer, Line>> wanted = new LinkedHashMap<>();

  LinesForScenarios(Node file, ScenarioPlaces places) {
    this.file = file;
    this.places = places;
  }

  /** The first value that is asked for at some keys holds. */
  void add(int scenario, List<String> keys, Node value, String meaning) {
    wanted
        .computeIfAbsent(keys, first -> new LinkedHashMap<>())
        .putIfAbsent(scenario, new Line(keys, value, meaning));
  }

  List<Line> lines() {
    Set<Line> lines = new LinkedHashSet<>();
    wanted.values().forEach(byScenario -> place(byScenario, lines));
    return List.copyOf(lines);
  }

  private void place(Map<Integer, Line> byScenario, Set<Line> lines) {
    Set<List<String>> tried = new LinkedHashSet<>();
    byScenario.forEach(
        (scenario, line) -> {
          List<String> keys = line.keys();
          String name = places.nameOf(scenario);
          List<String> place = places.placeOf(scenario, keys);
          if (!tried.add(joined(List.of(name), place))) {
            return;
          }

          List<Line> swept = removals(List.of("sweep"), line);
          List<Line> named = removals(List.of("scenarios", name), line);
          if (!swept.isEmpty() && agree(byScenario, line, other -> true)) {
            // Every swept value comes to the same, so the sweep goes.
            lines.addAll(swept);
            lines.addAll(named);
            int last = keys.size() - 1;
            lines.add(
                line.at(
                    joined(
                        places.placeOf(scenario, keys.subList(0, last)), List.of(keys.get(last)))));
          } else if (swept.stream().anyMatch(each -> isWithin(each, keys))) {
            return;
          } else if (named.stream().noneMatch(each -> isWithin(each, keys))
              && agree(byScenario, line, other -> places.placeOf(other, keys).equals(place))) {
            lines.add(line.at(place));
          } else if (swept.isEmpty()
              && !name.isEmpty()
              && agree(byScenario, line, other -> places.nameOf(other).equals(name))) {
            String path = String.join(".", keys);
            named.stream()
                .filter(each -> each.keys().get(2).startsWith(path + "."))
                .forEach(lines::add);
            lines.add(line.at(List.of("scenarios", name, path)));
          }
        });
  }

  private boolean agree(Map<Integer, Line> byScenario, Line line, IntPredicate among) {
    return places.scenarios().stream()
        .filter(among::test)
        .allMatch(scenario -> line.equals(byScenario.get(scenario)));
  }

  /** Lines that take away the changes which a section makes at or within a line's keys. */
  private List<Line> removals(List<String> section, Line line) {
    return valueAt(file, section).entries().keySet().stream()
        .filter(
            path ->
                spellings(line.keys()).stream().anyMatch(own -> (path + ".").startsWith(own + ".")))
        .map(path -> new Line(joined(section, List.of(path)), null, line.meaning()))
        .toList();
  }

  private static boolean isWithin(Line removal, List<String> keys) {
    return !spellings(keys).contains(removal.keys().get(removal.keys().size() - 1));
  }
}
