package org.yearclass.experiments.internal.simulation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.experiments.internal.pulse.PulseResponse;
import org.yearclass.experiments.internal.pulse.Pulses;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.Experiment;
import org.yearclass.experiments.scenarios.ResultOptions;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.files.input.InputException;
import org.yearclass.metrics.Meter;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.RecordedColumns;
import org.yearclass.metrics.Span;
import org.yearclass.metrics.Trajectories;
import org.yearclass.metrics.Trajectory;
import org.yearclass.metrics.Trends;
import org.yearclass.metrics.Variable;
import org.yearclass.metrics.Yardsticks;
import org.yearclass.operatingmodels.stock.PastEstimates;

/** Simulates runs of replicates of one scenario. Any number of threads may use it at once. */
public final class BlockSimulator {
  /** The replicates that a featured scenario shows singly. */
  public static final int SAMPLE_REPLICATES = 3;

  private final Scenario scenario;
  private final CheckedExperiment.Layout layout;
  private final RecordedColumns recorded;
  private final List<MetricColumns.Column> columns;
  private final Scenario.Model nominal;

  private final List<Yardsticks> nominalLevels;
  private final List<double[]> points;
  private final List<StockOutline> outlines;
  private final List<Block.Shape> shapes;

  /** By procedure, the trends that all replicates share where nothing is drawn. */
  private final Map<String, List<Trends>> sharedTrends = new ConcurrentHashMap<>();

  /** The number of parts of the results that come before the stocks: 1 in a lake, and else 0. */
  private final int firstStock;

  public BlockSimulator(Scenario scenario, CheckedExperiment.Layout layout) {
    this.scenario = scenario;
    this.layout = layout;
    recorded = layout.metrics().recorded();
    columns = layout.metrics().columns();
    nominal = scenario.model();
    nominalLevels = scenario.yardsticks(nominal, nominal);
    points = ReferenceRows.of(nominal.lake().stocks(), nominalLevels, recorded.isLake());
    outlines = nominal.lake().stocks().stream().map(OperatingModel::outline).toList();
    boolean isLake = recorded.isLake();
    firstStock = isLake ? 1 : 0;
    Experiment top = scenario.top();
    List<Span> periods = top.metrics().spans(outlines.get(0));
    // A whole lake has no ages of its own, and takes its first stock's.
    shapes =
        IntStream.range(-firstStock, outlines.size())
            .mapToObj(stock -> outlines.get(Math.max(0, stock)).ages())
            .map(
                ages ->
                    new Block.Shape(
                        top.replicates(),
                        top.firstYear(),
                        top.years(),
                        ages,
                        periods,
                        isLake,
                        recorded.yearly()))
            .toList();
  }

  /** The dimensions of the scenario, by part of the results. */
  public List<Block.Shape> shapes() {
    return shapes;
  }

  /**
   * Simulates some procedures, and gives a block for each part of the results. They meet each
   * replicate one after another, which lets them share its burn-in and the work of their first fit.
   *
   * @param procedures positions among the experiment's procedures
   * @param first the first replicate, counted from 0
   * @param most the most replicates; there are fewer at the end of the scenario
   * @param featured whether to keep the age composition and a few single replicates for the report
   */
  public List<Block> simulate(
      List<Integer> procedures, int first, int most, ResultOptions options, boolean featured) {
    int count = Math.min(most, scenario.top().replicates() - first);
    boolean isLean = layout.metrics().lean();
    boolean showsYears = featured && !isLean;
    RecordedColumns measured =
        isLean && options.trajectories()
            ? recorded.leanFor(EnumSet.allOf(Variable.class))
            : recorded;
    Trajectories trajectories =
        new Trajectories(measured, outlines, nominalLevels, options.ages(), showsYears);
    int kept =
        options.trajectories()
            ? count
            : showsYears ? Math.max(0, Math.min(count, SAMPLE_REPLICATES - first)) : 0;
    List<ProcedureRun> runs = prepare(procedures, trajectories, count, kept);
    live(runs, trajectories, first, count);
    return finish(procedures, runs, first, count, showsYears);
  }

  /** Plain loops, because the compiler spends seconds on streams that are nested in one another. */
  private List<ProcedureRun> prepare(
      List<Integer> procedures, Trajectories trajectories, int count, int kept) {
    List<Trajectory> parts = trajectories.parts();
    List<MetricColumns.Column> watched = layout.metrics().watched();
    List<Meter> meters = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      meters.add(
          new Meter(columns, watched, scenario.top().metrics(), outlines.get(0), parts.get(part)));
    }
    List<ProcedureRun> runs = new ArrayList<>();
    for (int position : procedures) {
      List<ProcedureBlock.Builder> builders = new ArrayList<>();
      for (int part = 0; part < parts.size(); part++) {
        builders.add(
            new ProcedureBlock.Builder(
                parts.get(part), meters.get(part), count, kept, layout.drawnPaths()));
      }
      runs.add(
          new ProcedureRun(
              scenario,
              scenario.procedures().get(position),
              layout,
              trajectories,
              builders,
              MetricColumns.needTwin(columns)));
    }
    return runs;
  }

  private void live(List<ProcedureRun> runs, Trajectories trajectories, int first, int count) {
    boolean isFixed = scenario.isFixed();
    boolean needsTrends = MetricColumns.needTrends(columns);
    boolean isDynamic =
        trajectories.parts().get(0).columns().isDynamic()
            || nominalLevels.stream().anyMatch(Yardsticks::isDynamic);
    for (int number = first + 1; number <= first + count; number++) {
      try {
        Scenario.Model model = isFixed ? nominal : scenario.draw(number, nominal);
        if (!isFixed) {
          trajectories.measureAgainst(scenario.yardsticks(model, nominal));
        }
        if (isDynamic) {
          trajectories.measureAgainst(model.lake().dynamicUnfishedSsb(scenario.random(number)));
        }
        trajectories.restart();
        for (int i = 0; i < runs.size(); i++) {
          ProcedureRun run = runs.get(i);
          if (i > 0) {
            trajectories.rewind();
          }
          if (needsTrends) {
            trajectories.measureAbout(trends(run, model, number, isFixed && run.isFixed()));
          }
          run.simulate(model, number);
        }
      } catch (InputException e) {
        throw e.inReplicate(number);
      } catch (InvalidParameterException e) {
        throw scenario.blameStock(e).inReplicate(number);
      }
    }
  }

  private List<Trends> trends(
      ProcedureRun run, Scenario.Model model, int number, boolean areShared) {
    Supplier<List<Trends>> own =
        () -> NoiseFreeCourse.trends(model.lake(), run.drawn(number), recorded.isLake());
    return areShared ? sharedTrends.computeIfAbsent(run.name(), name -> own.get()) : own.get();
  }

  private List<Block> finish(
      List<Integer> procedures, List<ProcedureRun> runs, int first, int count, boolean featured) {
    boolean isLean = layout.metrics().lean();
    Pulses pulses = new Pulses(scenario, nominal);
    Function<Supplier<PulseResponse>, PulseResponse> once =
        response ->
            first > 0 || !MetricColumns.needPulses(columns)
                ? PulseResponse.ABSENT
                : featured ? response.get() : response.get().withoutCurves();
    List<Block> blocks = new ArrayList<>();
    for (int part = 0; part < shapes.size(); part++) {
      int stock = part - firstStock;
      Map<Integer, ProcedureBlock> own = new TreeMap<>();
      for (int i = 0; i < runs.size(); i++) {
        ProcedureRun run = runs.get(i);
        own.put(
            procedures.get(i),
            run.finish(part, once.apply(() -> pulses.under(run.nominal(), stock))));
      }
      blocks.add(
          new Block(
              shapes.get(part),
              count,
              points.get(part),
              basis(stock),
              isLean ? PulseResponse.ABSENT : once.apply(() -> pulses.unfished(stock)),
              first > 0 || stock < 0 || isLean ? new double[0] : past(stock),
              own));
    }
    return blocks;
  }

  /** A lake's MSY rests on stocking, or else on a proxy or a breakpoint, if any stock's does. */
  private MsyBasis basis(int stock) {
    return (stock < 0 ? nominalLevels : List.of(nominalLevels.get(stock)))
        .stream().map(levels -> levels.points().basis()).max(MsyBasis::compareTo).orElseThrow();
  }

  private double[] past(int stock) {
    return scenario.stocks().get(stock).stock().nominal().pastEstimates().stream()
        .flatMap(
            past ->
                PastEstimates.QUANTITIES.stream()
                    .flatMap(
                        quantity ->
                            PastEstimates.PARTS.stream().map(part -> past.series(quantity, part))))
        .flatMapToDouble(DoubleStream::of)
        .toArray();
  }
}
