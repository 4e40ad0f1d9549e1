package org.yearclass.experiments.scenarios;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.yearclass.core.findings.Finding;
import org.yearclass.jobs.work.Words;

/**
 * Gathers the findings of a sweep. Of those that differ only in their figures it keeps the
 * weightiest, so that a million scenarios give no more than a few.
 */
public final class ScenarioFindings {
  private static final Pattern FIGURE = Pattern.compile("(?<![\\w.])-?\\d[\\d.,eE+-]*");

  private final Sweep sweep;
  private final Map<List<String>, Alike> found = new LinkedHashMap<>();

  private static final class Alike {
    final BitSet scenarios = new BitSet();
    Finding weightiest;
    int scenario;
    boolean figuresDiffer;

    Alike(Finding first, int scenario) {
      weightiest = first;
      this.scenario = scenario;
    }
  }

  public ScenarioFindings(Sweep sweep) {
    this.sweep = sweep;
  }

  /** Takes the findings of one scenario. */
  public void add(int scenario, Collection<Finding> findings) {
    for (Finding finding : findings) {
      Alike alike =
          found.computeIfAbsent(
              List.of(
                  finding.kind(), finding.place(), FIGURE.matcher(finding.text()).replaceAll("")),
              key -> new Alike(finding, scenario));
      alike.scenarios.set(scenario);
      alike.figuresDiffer |= !finding.text().equals(alike.weightiest.text());
      if (finding.weight() > alike.weightiest.weight()) {
        alike.weightiest = finding;
        alike.scenario = scenario;
      }
    }
  }

  /** Each names its weightiest scenario, unless it is the same wherever it was looked for. */
  public List<Finding> list() {
    List<Integer> probes = sweep.probes();
    return found.values().stream().map(alike -> placed(alike, probes)).toList();
  }

  private Finding placed(Alike alike, List<Integer> probes) {
    if (sweep.size() == 1
        || (!alike.figuresDiffer && probes.stream().allMatch(alike.scenarios::get))) {
      return alike.weightiest;
    }
    int others = alike.scenarios.cardinality() - 1;
    return alike.weightiest.in(
        "scenario "
            + sweep.label(alike.scenario)
            + (others == 0 ? "" : " (and " + Words.count(others, "other") + ")"));
  }
}
