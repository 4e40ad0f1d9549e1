package org.yearclass.experiments.tune;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.yearclass.experiments.internal.results.ProcedureSummary;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.BlockPlan;
import org.yearclass.experiments.internal.simulation.BlockSimulator;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.metrics.MetricColumns;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ResultOptions;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.jobs.work.RunFailure;
import org.yearclass.jobs.work.WorkerFailures;

/**
 * Simulates one procedure at given values of a parameter, in memory, with the numbers that {@code
 * run} would give.
 */
public final class TrialRunner implements AutoCloseable {
  private final CheckedExperiment experiment;
  private final Scenarios scenarios;
  private final String path;
  private final int procedure;
  private final int blockReplicates;
  private final int threads;
  private final ExecutorService pool;

  /** Takes the parameter's path and the position of the procedure that it lies in. */
  public TrialRunner(
      CheckedExperiment experiment, Scenarios scenarios, String path, int procedure, int threads) {
    this.experiment = experiment;
    this.scenarios = scenarios;
    this.path = path;
    this.procedure = procedure;
    this.threads = threads;
    blockReplicates =
        Math.min(
            new BlockPlan(scenarios.sweep(), experiment.size(), ResultOptions.DEFAULT)
                .blockReplicates(),
            Integer.highestOneBit(Math.max(1, experiment.size().replicates() / (4 * threads))));
    pool = Executors.newFixedThreadPool(threads);
  }

  /** Simulates a scenario with the parameter at a value. */
  public Trial run(int scenario, double parameter) {
    Scenario bound = scenarios.with(scenario, path, parameter);
    BlockSimulator simulator = new BlockSimulator(bound, experiment.layout());
    List<MetricColumns.Column> columns = experiment.layout().metrics().columns();
    ProcedureSummary summary = new ProcedureSummary(columns, simulator.shape());
    Deque<Future<Block>> running = new ArrayDeque<>();
    for (int first = 0; first < bound.top().replicates(); first += blockReplicates) {
      int start = first;
      running.add(
          pool.submit(
              () ->
                  simulator.simulate(
                      List.of(procedure), start, blockReplicates, ResultOptions.DEFAULT, false)));
      if (running.size() > 4 * threads) {
        summary.add(await(running.remove()));
      }
    }
    running.forEach(block -> summary.add(await(block)));
    return new Trial(
        parameter, IntStream.range(0, columns.size()).mapToObj(summary::metric).toList());
  }

  private ProcedureBlock await(Future<Block> block) {
    try {
      return block.get().procedure(procedure);
    } catch (ExecutionException e) {
      throw WorkerFailures.explain(Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailure("interrupted", e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
