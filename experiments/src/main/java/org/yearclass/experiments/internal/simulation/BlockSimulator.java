package org.yearclass.experiments.internal.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.Without;
import org.yearclass.experiments.internal.pulse.PulseResponse;
import org.yearclass.experiments.internal.pulse.Pulses;
import org.yearclass.experiments.metrics.MetricColumns;
import org.yearclass.experiments.metrics.Trajectory;
import org.yearclass.experiments.metrics.Yardsticks;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.Experiment;
import org.yearclass.experiments.scenarios.ResultOptions;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.files.binding.Template;
import org.yearclass.files.input.InputException;
import org.yearclass.operatingmodels.stock.PastEstimates;
import org.yearclass.scripts.ScriptHost;
import org.yearclass.scripts.ScriptUse;
import org.yearclass.scripts.Transcript;

/** Simulates runs of replicates of one scenario. Any number of threads may use it at once. */
public final class BlockSimulator {
  /** The replicates that a featured scenario shows singly. */
  public static final int SAMPLE_REPLICATES = 3;

  private final Scenario scenario;
  private final CheckedExperiment.Layout layout;
  private final OperatingModel nominal;
  private final Yardsticks nominalLevels;
  private final Block.Shape shape;

  public BlockSimulator(Scenario scenario, CheckedExperiment.Layout layout) {
    this.scenario = scenario;
    this.layout = layout;
    Experiment top = scenario.top();
    nominal = scenario.model(scenario.stock().nominal());
    nominalLevels = Yardsticks.of(nominal, top.metrics());
    StockOutline stock = nominal.outline();
    List<Integer> fleets =
        stock.fleets().stream()
            .map(fleet -> layout.metrics().fleets().indexOf(fleet.name()))
            .toList();
    shape =
        new Block.Shape(
            top.replicates(),
            top.firstYear(),
            top.years(),
            stock.ages(),
            fleets,
            top.metrics().spans(stock));
  }

  /** The dimensions of the scenario. */
  public Block.Shape shape() {
    return shape;
  }

  /**
   * Simulates some procedures. They meet each replicate one after another, which lets assessments
   * share the work of their first fit.
   *
   * @param procedures positions among the experiment's procedures
   * @param first the first replicate, counted from 0
   * @param most the most replicates; there are fewer at the end of the scenario
   * @param featured whether to keep the age composition and a few single replicates for the report
   */
  public Block simulate(
      List<Integer> procedures, int first, int most, ResultOptions options, boolean featured) {
    int count = Math.min(most, shape.replicates() - first);
    Trajectory trajectory =
        new Trajectory(nominal.outline(), nominalLevels, options.ages(), featured);
    MetricColumns.Gauge gauge =
        layout.metrics().gauge(nominal.outline(), shape.periods(), trajectory);
    int kept =
        options.trajectories()
            ? count
            : featured ? Math.max(0, Math.min(count, SAMPLE_REPLICATES - first)) : 0;
    List<String> names = List.copyOf(scenario.procedures().keySet());
    List<ProcedureRun> runs =
        procedures.stream()
            .map(position -> new ProcedureRun(names.get(position), trajectory, gauge, count, kept))
            .toList();
    for (int replicate = 0; replicate < count; replicate++) {
      RandomStreams random = scenario.random(first + replicate + 1);
      try {
        Scenario.Drawn stock = scenario.draw(first + replicate + 1, nominal);
        if (!scenario.stock().isFixed()) {
          trajectory.measureAgainst(Yardsticks.of(stock.model(), scenario.top().metrics()));
        }
        for (ProcedureRun run : runs) {
          run.simulate(stock, random, replicate, first + replicate + 1);
          if (first + replicate == 0) {
            run.firstAgeShares = trajectory.ageShares().clone();
          }
        }
      } catch (InputException e) {
        throw e.inReplicate(first + replicate + 1);
      } catch (InvalidParameterException e) {
        throw scenario.blame("stock", e).inReplicate(first + replicate + 1);
      }
    }
    Pulses pulses = new Pulses(nominal);
    Function<Supplier<PulseResponse>, PulseResponse> once =
        response ->
            first > 0
                ? PulseResponse.ABSENT
                : featured ? response.get() : response.get().withoutCurves();
    Map<Integer, ProcedureBlock> parts = new TreeMap<>();
    for (int i = 0; i < runs.size(); i++) {
      ProcedureRun run = runs.get(i);
      parts.put(
          procedures.get(i), run.finish(once.apply(() -> pulses.under(run.procedure.nominal()))));
    }
    ReferencePoints points = nominal.referencePoints();
    boolean byProxy = nominalLevels.points().basis() == MsyBasis.SPR_PROXY;
    double limit =
        Double.isFinite(nominalLevels.ssbLimit()) ? nominalLevels.ssbLimit() : Double.NaN;
    return new Block(
        shape,
        count,
        new double[] {
          points.unfishedSsb(),
          points.msy(),
          points.fishingAtMsy(),
          points.ssbAtMsy(),
          points.fishingAtSpr40(),
          points.fishingAtTenthSlope(),
          limit,
          byProxy ? nominalLevels.points().fishingAtMsy() : Double.NaN,
          byProxy ? nominalLevels.points().ssbAtMsy() : Double.NaN
        },
        byProxy ? MsyBasis.SPR_PROXY : scenario.msyBasis(nominal),
        once.apply(pulses::unfished),
        first > 0 ? new double[0] : past(),
        parts);
  }

  private double[] past() {
    return scenario.stock().nominal().pastEstimates().stream()
        .flatMap(
            past ->
                PastEstimates.QUANTITIES.stream()
                    .flatMap(
                        quantity ->
                            PastEstimates.PARTS.stream().map(part -> past.series(quantity, part))))
        .flatMapToDouble(DoubleStream::of)
        .toArray();
  }

  /** One procedure's way through a block. */
  private final class ProcedureRun {
    private final String name;
    private final Template<Procedure> procedure;
    private final ClosedLoop nominalLoop;
    private final Trajectory trajectory;
    private final MetricColumns.Gauge gauge;
    private final YearlyBlock.Builder yearly;
    private final PairwiseSums ageShares;
    private final double[] metrics;
    private final double[] drawn;
    private final double[] rows;
    private final double[] ageRows;
    private final boolean hasScripts;
    private final Transcript transcript = new Transcript();
    private double[] firstAgeShares = {};

    ProcedureRun(
        String name, Trajectory trajectory, MetricColumns.Gauge gauge, int replicates, int kept) {
      this.name = name;
      this.trajectory = trajectory;
      this.gauge = gauge;
      procedure = Objects.requireNonNull(scenario.procedures().get(name));
      nominalLoop = new ClosedLoop(procedure.nominal());
      hasScripts = layout.hasScripts() && !ScriptUse.in(procedure.nominal()).isEmpty();
      yearly = new YearlyBlock.Builder(shape.years(), replicates);
      ageShares = new PairwiseSums(trajectory.ageShares().length);
      metrics = new double[replicates * gauge.width()];
      drawn = new double[replicates * layout.drawnPaths().size()];
      rows = new double[kept * trajectory.rows().length];
      ageRows = new double[replicates * trajectory.ageRows().length];
    }

    void simulate(Scenario.Drawn stock, RandomStreams random, int replicate, int number) {
      Procedure own = procedure.draw(random);
      ClosedLoop loop = procedure.isFixed() ? nominalLoop : new ClosedLoop(own);
      trajectory.restart();
      try (ScriptHost host = new ScriptHost(trajectory, own, random, number, transcript)) {
        live(() -> loop.start(stock.model(), random, hasScripts ? host : trajectory));
      }
      if (trajectory.yardsticks().failure() != null) {
        try (ScriptHost host =
            new ScriptHost(trajectory.twin(), own, random, number, new Transcript())) {
          live(
              () ->
                  loop.start(
                      stock.model(),
                      random,
                      hasScripts ? host : trajectory.twin(),
                      Set.of(Without.FAILURES)));
        }
      }
      gauge.measure(metrics, replicate * gauge.width());
      yearly.add(trajectory);
      ageShares.add(trajectory.ageShares());
      keep(trajectory.rows(), rows, replicate);
      keep(trajectory.ageRows(), ageRows, replicate);
      if (drawn.length > 0) {
        Map<String, Double> values = new HashMap<>(stock.values().get());
        values.putAll(procedure.drawnValues(random));
        keep(
            layout.drawnPaths().stream()
                .mapToDouble(path -> values.getOrDefault(path, Double.NaN))
                .toArray(),
            drawn,
            replicate);
      }
    }

    private void live(Supplier<ClosedLoop.Replicate> start) {
      ClosedLoop.Replicate years = scenario.within(name, start);
      for (int year = 0; year < shape.years(); year++) {
        years.step();
      }
    }

    private static void keep(double[] one, double[] all, int replicate) {
      if (replicate * one.length < all.length) {
        System.arraycopy(one, 0, all, replicate * one.length, one.length);
      }
    }

    ProcedureBlock finish(PulseResponse response) {
      return new ProcedureBlock(
          metrics,
          drawn,
          yearly.build(),
          ageShares.total(),
          rows,
          ageRows,
          firstAgeShares,
          response,
          transcript.toBytes());
    }
  }
}
