package org.yearclass.experiments.scenarios;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.findings.Finding;
import org.yearclass.jobs.work.Words;

/**
 * Gathers the findings of a sweep. Of those that differ only in their figures it keeps the
 * weightiest, so that a million scenarios give no more than a few. Those of the robustness tests
 * are kept apart, so that they hide none of the reference set.
 */
public final class ScenarioFindings {
  /** What the place of a finding starts with if it is of a robustness test. */
  public static final String TEST = "robustness test ";

  private static final Pattern FIGURE = Pattern.compile("(?<![\\w.])-?\\d[\\d.,eE+-]*");

  private final Sweep sweep;
  private final Scenarios scenarios;
  private final Map<List<String>, Alike> found = new LinkedHashMap<>();

  /** Like findings in the reference set, and in the robustness tests. */
  private record Alike(Seen weighed, Seen ofTests) {}

  private static final class Seen {
    final BitSet scenarios = new BitSet();
    @Nullable Finding weightiest;
    int scenario;
    boolean figuresDiffer;

    void add(int other, Finding finding) {
      scenarios.set(other);
      figuresDiffer |= weightiest != null && !finding.text().equals(weightiest.text());
      if (weightiest == null || finding.weight() > weightiest.weight()) {
        weightiest = finding;
        scenario = other;
      }
    }
  }

  public ScenarioFindings(Scenarios scenarios) {
    this.scenarios = scenarios;
    sweep = scenarios.sweep();
  }

  /** Takes the findings of one scenario. */
  public void add(int scenario, Collection<Finding> findings) {
    for (Finding finding : findings) {
      Alike alike =
          found.computeIfAbsent(
              List.of(
                  finding.kind(), finding.place(), FIGURE.matcher(finding.text()).replaceAll("")),
              key -> new Alike(new Seen(), new Seen()));
      (scenarios.weight(scenario) > 0 ? alike.weighed() : alike.ofTests()).add(scenario, finding);
    }
  }

  /** Each names its weightiest scenario, unless it is the same wherever it was looked for. */
  public List<Finding> list() {
    List<Integer> probes = sweep.probes();
    return found.values().stream().flatMap(alike -> placed(alike, probes)).toList();
  }

  private Stream<Finding> placed(Alike alike, List<Integer> probes) {
    List<Seen> both =
        Stream.of(alike.weighed(), alike.ofTests())
            .filter(seen -> seen.weightiest != null)
            .toList();
    List<Finding> weightiest =
        both.stream().map(seen -> Objects.requireNonNull(seen.weightiest)).toList();
    boolean isSame =
        both.stream().noneMatch(seen -> seen.figuresDiffer)
            && weightiest.stream().map(Finding::text).distinct().count() == 1;
    if (sweep.size() == 1
        || (isSame
            && probes.stream()
                .allMatch(probe -> both.stream().anyMatch(seen -> seen.scenarios.get(probe))))) {
      return weightiest.stream().limit(1);
    }
    return both.stream()
        .map(
            seen ->
                Objects.requireNonNull(seen.weightiest)
                    .in(placeOf(scenarios, seen.scenario, seen.scenarios.cardinality() - 1)));
  }

  /** The place of a finding that a scenario has, and so many others. */
  public static String placeOf(Scenarios scenarios, int scenario, int others) {
    return (scenarios.weight(scenario) > 0 ? "scenario " : TEST)
        + scenarios.sweep().label(scenario)
        + (others == 0 ? "" : " (and " + Words.count(others, "other") + ")");
  }
}
