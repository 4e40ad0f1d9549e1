package org.yearclass.experiments.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.BlockPlan;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.jobs.work.StopSignal;
import org.yearclass.metrics.MetricColumns;

/**
 * Writes scenario_differences.csv: each metric in one scenario minus that in another which met the
 * same draws and differs in one input alone.
 */
final class ScenarioDifferences {
  /** A larger sweep compares only its featured scenarios, or this table would dwarf the rest. */
  private static final int MOST_COMPARED = 256;

  private final Sweep sweep;
  private final SavedBlocks saved;
  private final MetricColumns metrics;
  private final Differences differences;

  private ScenarioDifferences(
      OpenTables tables, Sweep sweep, SavedBlocks saved, MetricColumns metrics) {
    this.sweep = sweep;
    this.saved = saved;
    this.metrics = metrics;
    differences = Differences.ofScenarios(tables, sweep.procedures(), metrics.columns());
  }

  /** Reads the scenarios again, two at a time. */
  static void write(
      OpenTables tables, Sweep sweep, BlockPlan plan, SavedBlocks saved, MetricColumns metrics)
      throws IOException {
    if (!sweep.pairsScenarios()) {
      return;
    }
    ScenarioDifferences writer = new ScenarioDifferences(tables, sweep, saved, metrics);
    for (int scenario = 0; scenario < sweep.size(); scenario++) {
      if (sweep.size() <= MOST_COMPARED || plan.isFeatured(scenario)) {
        for (int baseline : sweep.baselinesOf(scenario)) {
          for (int part = 0; part < metrics.parts().size(); part++) {
            writer.compare(scenario, baseline, part);
          }
        }
      }
    }
  }

  private void compare(int scenario, int baseline, int part) throws IOException {
    List<MetricSums> results = new ArrayList<>();
    int first = 0;
    Block own;
    do {
      StopSignal.check();
      SavedBlocks.Gathered one = saved.gather(scenario, part, first);
      SavedBlocks.Gathered other = saved.gather(baseline, part, first);
      own = one.block();
      if (own.shape().replicates() != other.block().shape().replicates()) {
        return;
      }
      List<ProcedureBlock> blocks =
          Stream.concat(one.procedures().stream(), other.procedures().stream()).toList();
      for (int at = 0; at < blocks.size(); at++) {
        if (first == 0) {
          Block.Shape shape = (at < one.procedures().size() ? one : other).block().shape();
          results.add(new MetricSums(metrics.columns(), metrics.watched(), shape));
        }
        results.get(at).addWhole(blocks.get(at));
      }
      differences.add(blocks.stream().map(ProcedureBlock::metrics).toList());
      first += own.replicates();
    } while (first < own.shape().replicates());

    // A change to one procedure is no change to the others.
    List<Integer> changed =
        IntStream.range(0, sweep.procedures().size())
            .filter(each -> sweep.firstAlike(scenario, each) != sweep.firstAlike(baseline, each))
            .boxed()
            .toList();
    RowKey key = new RowKey(sweep.label(scenario), metrics.parts().get(part), part);
    differences.write(key, results, changed::contains, any -> sweep.label(baseline));
    results.forEach(MetricSums::close);
  }
}
