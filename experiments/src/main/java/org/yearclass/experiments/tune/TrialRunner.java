package org.yearclass.experiments.tune;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.experiments.internal.results.MetricSums;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.BlockPlan;
import org.yearclass.experiments.internal.simulation.BlockSimulator;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ResultOptions;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.files.documents.Node;
import org.yearclass.jobs.work.RunFailure;
import org.yearclass.jobs.work.StopSignal;
import org.yearclass.jobs.work.WorkerFailures;
import org.yearclass.metrics.Metric;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.MetricValue;

/**
 * Simulates one procedure with some of its values changed, in memory, with the numbers that {@code
 * run} would give.
 */
final class TrialRunner implements AutoCloseable {
  /** What is added to each scenario's seed for draws that no trial has met. */
  static final long FRESH_SEED = 1_000_000;

  private static final long WAIT_MILLISECONDS = 100;
  private static final int MOST_BEGUN = 32;

  private final CheckedExperiment experiment;
  private final Scenarios scenarios;
  private final int mostInBlock;
  private final int threads;
  private final ExecutorService workers;

  /** The small trials that may yet be enlarged, from the oldest. */
  private final Map<Setting, Begun> begun = new LinkedHashMap<>();

  /**
   * What is simulated: the procedure at a position, with changes by path, averaged over some
   * scenarios.
   */
  record Setting(int procedure, TuningScenarios judged, Map<String, Node> changes, boolean fresh) {}

  /** The sums of a setting's first replicates, by part of the results, and its trials so far. */
  private record Begun(List<MetricSums> summaries, List<Trial> trials) {
    void close() {
      summaries.forEach(MetricSums::close);
    }
  }

  /** A block under way, and what to do with it in its turn. */
  private record Running(Future<List<Block>> block, double weight, boolean endsBlock) {}

  TrialRunner(CheckedExperiment experiment, Scenarios scenarios, int threads) {
    this.experiment = experiment;
    this.scenarios = scenarios;
    this.threads = threads;
    mostInBlock =
        new BlockPlan(scenarios.sweep(), experiment, ResultOptions.DEFAULT).blockReplicates();
    workers = Executors.newFixedThreadPool(threads);
  }

  /**
   * The trials of a setting on its first replicates, for each of some ascending numbers of them. It
   * goes on from any that it still holds, which changes no result.
   */
  List<Trial> run(Setting setting, List<Double> values, List<Integer> replicates) {
    List<BlockSimulator> simulators = simulators(setting);
    Begun own =
        Objects.requireNonNullElseGet(
            begun.remove(setting), () -> new Begun(summaries(simulators), new ArrayList<>()));
    int full = own.summaries().get(0).shape().replicates();
    for (int size = own.trials().size(); size < replicates.size(); size++) {
      int end = Math.min(full, replicates.get(size));
      simulate(setting, simulators, size == 0 ? 0 : replicates.get(size - 1), end, own.summaries());
      own.trials().add(trial(values, own.summaries(), end));
    }
    if (replicates.get(replicates.size() - 1) >= full) {
      own.close();
    } else {
      begun.put(setting, own);
    }
    if (begun.size() > MOST_BEGUN) {
      Objects.requireNonNull(begun.remove(begun.keySet().iterator().next())).close();
    }
    return List.copyOf(own.trials());
  }

  private Trial trial(List<Double> values, List<MetricSums> summaries, int replicates) {
    Block.Shape shape = summaries.get(0).shape();
    List<MetricColumns.Column> columns = experiment.layout().metrics().columns();
    List<MetricValue> metrics = new ArrayList<>();
    for (MetricSums summary : summaries) {
      summary.pauseAt(replicates);
      for (MetricValue metric : summary.metrics()) {
        // A small trial's total is raised to all the replicates.
        Metric.Summing summing = columns.get(metrics.size() % columns.size()).metric().summing();
        double raised =
            summing == Metric.Summing.TOTAL ? (double) shape.replicates() / replicates : 1;
        metrics.add(new MetricValue(raised * metric.value(), raised * metric.standardError()));
      }
    }
    return new Trial(
        values,
        metrics,
        summaries.stream()
            .flatMap(summary -> MetricColumns.WATCHED.stream().map(summary::watched))
            .toList(),
        summaries.stream()
            .flatMap(summary -> IntStream.range(0, shape.years()).mapToObj(summary::risk))
            .toList());
  }

  /** For each of some columns, its {@link MetricSums#byReplicate}. */
  double[] byReplicate(Setting setting, List<Integer> columns) {
    List<BlockSimulator> simulators = simulators(setting);
    List<MetricSums> summaries = summaries(simulators);
    summaries.forEach(MetricSums::keepReplicates);
    simulate(setting, simulators, 0, summaries.get(0).shape().replicates(), summaries);
    int width = experiment.layout().metrics().columns().size();
    double[] values =
        columns.stream()
            .map(column -> summaries.get(column / width).byReplicate(column % width))
            .flatMapToDouble(DoubleStream::of)
            .toArray();
    summaries.forEach(MetricSums::close);
    return values;
  }

  private List<BlockSimulator> simulators(Setting setting) {
    List<BlockSimulator> simulators = new ArrayList<>();
    for (int scenario : setting.judged().weights().keySet()) {
      Map<String, Node> all = new LinkedHashMap<>(setting.changes());
      if (setting.fresh()) {
        all.put("seed", Node.of(scenarios.get(scenario).top().seed() + FRESH_SEED));
      }
      simulators.add(new BlockSimulator(scenarios.with(scenario, all), experiment.layout()));
    }
    return simulators;
  }

  private List<MetricSums> summaries(List<BlockSimulator> simulators) {
    MetricColumns metrics = experiment.layout().metrics();
    return simulators.get(0).shapes().stream()
        .map(part -> new MetricSums(metrics.columns(), metrics.watched(), part))
        .toList();
  }

  /** Adds the replicates from one, counted from 0, to before another. */
  private void simulate(
      Setting setting,
      List<BlockSimulator> simulators,
      int from,
      int end,
      List<MetricSums> summaries) {
    int procedure = setting.procedure();
    List<Double> weights = List.copyOf(setting.judged().weights().values());
    int inBlock =
        Math.min(mostInBlock, Integer.highestOneBit(Math.max(1, (end - from) / (4 * threads))));
    Deque<Running> running = new ArrayDeque<>();
    for (int first = from; first < end; first += inBlock) {
      int start = first;
      int count = Math.min(inBlock, end - first);
      for (int i = 0; i < simulators.size(); i++) {
        BlockSimulator simulator = simulators.get(i);
        Callable<List<Block>> work =
            () ->
                simulator.simulate(List.of(procedure), start, count, ResultOptions.DEFAULT, false);
        running.add(new Running(workers.submit(work), weights.get(i), i == simulators.size() - 1));
        if (running.size() > 4 * threads) {
          take(running.remove(), procedure, summaries);
        }
      }
    }
    running.forEach(block -> take(block, procedure, summaries));
  }

  private static void take(Running running, int procedure, List<MetricSums> summaries) {
    List<Block> parts = await(running.block());
    for (int part = 0; part < parts.size(); part++) {
      summaries.get(part).add(parts.get(part).procedure(procedure), running.weight());
      if (running.endsBlock()) {
        summaries.get(part).endBlock();
      }
    }
  }

  private static List<Block> await(Future<List<Block>> block) {
    StopSignal.check();
    while (true) {
      try {
        return block.get(WAIT_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        StopSignal.check();
      } catch (ExecutionException e) {
        throw WorkerFailures.explain(Objects.requireNonNullElse(e.getCause(), e));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new RunFailure("interrupted", e);
      }
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
    begun.values().forEach(Begun::close);
  }
}
