package org.yearclass.experiments.internal.simulation;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ResultOptions;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.metrics.AgeVariable;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.RecordedColumns;

/**
 * How an experiment is divided into blocks: each scenario's replicates in runs of one size, a power
 * of two. The size changes no result; see {@link PairwiseSums}.
 */
public final class BlockPlan {
  private static final int MOST_REPLICATES = 256;
  private static final double MOST_SECONDS = 0.4;
  private static final double MOST_BYTES = 4e6;

  /** Small jobs are still cut into about this many blocks, for threads and shards to share. */
  private static final int FEWEST_BLOCKS = 16;

  /** The most scenarios whose ages and single replicates are kept for the report. */
  private static final int FEATURED = 24;

  private final Sweep sweep;
  private final int blockReplicates;
  private final int blocksPerScenario;
  private final BitSet featured = new BitSet();
  private final BitSet feedsFeatured = new BitSet();

  public BlockPlan(Sweep sweep, CheckedExperiment experiment, ResultOptions options) {
    this.sweep = sweep;
    CheckedExperiment.Size size = experiment.size();
    RecordedColumns recorded = experiment.layout().metrics().recorded();
    double yearBytes =
        2 * recorded.yearly().size()
            + Integer.BYTES
                * (MetricColumns.series(experiment.layout().metrics().columns()).size() - 1)
            + (options.trajectories() ? 8 * recorded.all().size() : 0)
            + (options.ages() ? 8.0 * AgeVariable.values().length * size.mostAges() : 0);
    double byMemory =
        MOST_BYTES
            / (Math.max(1, yearBytes)
                * size.mostYears()
                * sweep.procedures().size()
                * experiment.layout().metrics().parts().size());
    double byCount = (double) size.scenarios() * size.replicates() / FEWEST_BLOCKS;
    double most =
        Math.min(
            Math.min(MOST_REPLICATES, MOST_SECONDS / size.dearestReplicate()),
            Math.min(byMemory, byCount));
    blockReplicates = Integer.highestOneBit(Math.max(1, (int) most));
    blocksPerScenario = (size.replicates() + blockReplicates - 1) / blockReplicates;
    int count = Math.min(FEATURED, sweep.size());
    for (int i = 0; i < count; i++) {
      int scenario = (int) ((long) i * (sweep.size() - 1) / Math.max(1, count - 1));
      featured.set(scenario);
      for (int procedure = 0; procedure < sweep.procedures().size(); procedure++) {
        feedsFeatured.set(sweep.firstAlike(scenario, procedure));
      }
    }
  }

  /** The number of blocks, counting those with nothing to do. */
  public long blockCount() {
    return (long) sweep.size() * blocksPerScenario;
  }

  /** The replicates in a full block. */
  public int blockReplicates() {
    return blockReplicates;
  }

  /** The blocks of the scenario with the most replicates. */
  public int blocksPerScenario() {
    return blocksPerScenario;
  }

  /** The block of a scenario that starts at a replicate counted from 0. */
  public long block(int scenario, int firstReplicate) {
    return (long) scenario * blocksPerScenario + firstReplicate / blockReplicates;
  }

  /** The scenario of a block. */
  public int scenario(long block) {
    return (int) (block / blocksPerScenario);
  }

  /** The first replicate of a block, counted from 0. */
  public int firstReplicate(long block) {
    return (int) (block % blocksPerScenario) * blockReplicates;
  }

  /** The positions of the procedures that a scenario simulates rather than reuses. */
  public List<Integer> simulatedIn(int scenario) {
    return IntStream.range(0, sweep.procedures().size())
        .filter(procedure -> sweep.firstAlike(scenario, procedure) == scenario)
        .boxed()
        .toList();
  }

  /** Whether a scenario's ages and single replicates are written. */
  public boolean isFeatured(int scenario) {
    return featured.get(scenario);
  }

  /** Whether a featured scenario takes any of its results from this one. */
  public boolean feedsFeatured(int scenario) {
    return feedsFeatured.get(scenario);
  }
}
