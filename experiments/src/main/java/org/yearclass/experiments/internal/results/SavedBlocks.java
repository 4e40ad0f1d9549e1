package org.yearclass.experiments.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.BlockCodec;
import org.yearclass.experiments.internal.simulation.BlockPlan;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.output.WorkAhead;
import org.yearclass.jobs.work.BlockSource;

/** Reads and decodes finished blocks, taking each procedure from the scenario that simulated it. */
record SavedBlocks(BlockSource source, Sweep sweep, BlockPlan plan) {
  /**
   * The same replicates of every procedure.
   *
   * @param block any one of the blocks that they came from
   */
  record Gathered(Block block, List<ProcedureBlock> procedures) {}

  /** All blocks by scenario, part of the results and first replicate. */
  InOrder inOrder(int parts) {
    int blocks = plan.blocksPerScenario();
    return new InOrder(
        new WorkAhead<>(
            plan.blockCount() * parts,
            place -> {
              int scenario = (int) (place / blocks / parts);
              int first = (int) (place % blocks) * plan.blockReplicates();
              return first == 0 || source.has(plan.block(sweep.firstAlike(scenario, 0), first))
                  ? Optional.of(gather(scenario, (int) (place / blocks % parts), first))
                  : Optional.empty();
            }),
        blocks);
  }

  /**
   * Blocks that are read ahead on all cores. Each scenario and part has the same number of places,
   * so one with fewer replicates than others ends in empty ones.
   */
  static final class InOrder implements AutoCloseable {
    private final WorkAhead<Optional<Gathered>> places;
    private final int placesOfEach;
    private int taken;
    private int replicates;

    private InOrder(WorkAhead<Optional<Gathered>> places, int placesOfEach) {
      this.places = places;
      this.placesOfEach = placesOfEach;
    }

    Gathered next() throws IOException {
      Gathered gathered =
          places.next().orElseThrow(() -> new IOException("a block was never saved"));
      taken++;
      replicates += gathered.block().replicates();
      if (replicates == gathered.block().shape().replicates()) {
        for (; taken < placesOfEach; taken++) {
          places.next();
        }
        taken = 0;
        replicates = 0;
      }
      return gathered;
    }

    @Override
    public void close() {
      places.close();
    }
  }

  Gathered gather(int scenario, int part, int firstReplicate) throws IOException {
    Map<Integer, Block> read = new TreeMap<>();
    List<ProcedureBlock> procedures = new ArrayList<>();
    for (int procedure = 0; procedure < sweep.procedures().size(); procedure++) {
      int simulatedIn = sweep.firstAlike(scenario, procedure);
      Block block = read.get(simulatedIn);
      if (block == null) {
        block = BlockCodec.decode(source.read(plan.block(simulatedIn, firstReplicate)), part);
        read.put(simulatedIn, block);
      }
      procedures.add(block.procedure(procedure));
    }
    return new Gathered(read.values().iterator().next(), procedures);
  }
}
