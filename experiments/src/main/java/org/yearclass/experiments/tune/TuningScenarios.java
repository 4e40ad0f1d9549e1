package org.yearclass.experiments.tune;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.yearclass.experiments.scenarios.ReferenceSet;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.output.TableWriter;

/**
 * The scenarios on which a procedure is tuned together: the reference set at one setting, or one
 * scenario alone.
 *
 * @param label what stands for them in the column {@code scenario}
 * @param weights by scenario, ascending
 * @param values writes their cells of the sweep's columns
 */
record TuningScenarios(String label, Map<Integer, Double> weights, Consumer<TableWriter> values) {
  /** The settings that a run would judge, or else every scenario. */
  static List<TuningScenarios> in(Scenarios scenarios) {
    Sweep sweep = scenarios.sweep();
    ReferenceSet set = scenarios.referenceSet().filter(ReferenceSet::joinsModels).orElse(null);
    return set == null
        ? IntStream.range(0, sweep.size()).mapToObj(scenario -> of(sweep, scenario)).toList()
        : IntStream.range(0, set.settings()).mapToObj(setting -> of(set, setting)).toList();
  }

  private static TuningScenarios of(Sweep sweep, int scenario) {
    return new TuningScenarios(
        sweep.label(scenario), Map.of(scenario, 1.0), table -> sweep.writeValues(scenario, table));
  }

  private static TuningScenarios of(ReferenceSet set, int setting) {
    return new TuningScenarios(
        set.label(setting), set.weights(setting), table -> set.writeValues(setting, table));
  }

  int first() {
    return weights.keySet().iterator().next();
  }
}
