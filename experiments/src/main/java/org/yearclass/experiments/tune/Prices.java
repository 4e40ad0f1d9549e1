package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.Objective;

/** The designs of monitoring that were tuned on one set of scenarios, compared at equal risk. */
final class Prices {
  static final String FILE = "monitoring.csv";

  static final List<Column> COLUMNS =
      Stream.concat(
              Stream.of("scenario", "procedure", "baseline", "differs_in").map(Column::text),
              Stream.of("extra_cost", "difference", "se", "unpaired_se", "lower", "upper")
                  .map(Column::number))
          .toList();

  private final String scenario;
  private final Goal goal;
  private final Objective yield;
  private final int replicates;
  private final List<Priced> designs = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  record Priced(Design design, EqualRisk result) {}

  /** One design against a cheaper one, with half the width of the difference's 95% interval. */
  record Pair(Priced own, Priced baseline, double margin) {
    double difference() {
      return own.result().yield() - baseline.result().yield();
    }

    double error() {
      return own.result().pairedError(baseline.result());
    }

    double unpairedError() {
      return own.result().unpairedError(baseline.result());
    }

    double extraCost() {
      return own.design().cost() - baseline.design().cost();
    }

    /** All that sets the two apart. */
    List<String> differences() {
      return Stream.concat(
              own.design().differsFrom(baseline.design()).stream(),
              Stream.of("the assessment or the rule")
                  .filter(rest -> !own.design().managesLike(baseline.design())))
          .toList();
    }
  }

  Prices(String scenario, Goal goal, Objective yield, int replicates) {
    this.scenario = scenario;
    this.goal = goal;
    this.yield = yield;
    this.replicates = replicates;
  }

  /**
   * The metric that designs are compared on: what the goal seeks, or else the mean yield. It is
   * empty where the goal bounds no other.
   */
  static Optional<Objective> yieldOf(Goal goal, List<MetricColumns.Column> columns) {
    Objective aim = goal.aim();
    if (aim == null || goal.levels().isEmpty()) {
      return Optional.empty();
    }
    if (!aim.isBound()) {
      return Optional.of(aim);
    }
    // A target's own period is the one over which the risks are equal.
    return columns.stream()
        .filter(
            column ->
                column.metric().name().equals("mean_yield")
                    && !aim.metric().metric().name().equals("mean_yield"))
        .min(Comparator.comparing(column -> column.period() != aim.metric().period()))
        .map(column -> Objective.parse("", "maximise " + column.name(), columns));
  }

  /**
   * Takes a tuned design.
   *
   * @param simulated gives, for some columns, the answer's values by replicate, one column after
   *     another
   */
  void add(Design design, TuningResult tuned, Function<List<Integer>, double[]> simulated) {
    Answer answer = Objects.requireNonNull(tuned.answer());
    Trial trial = answer.trial();
    boolean isTarget = Objects.requireNonNull(goal.aim()).isBound();
    Optional<Objective> binding =
        answer.reached() ? EqualRisk.binding(trial, goal, replicates) : Optional.empty();
    if (!answer.reached() || (isTarget && binding.isEmpty())) {
      leftOut.add(
          design.name()
              + " is left out, since no setting in the range brought it to the risk of the others.");
      return;
    }
    Objective bound = binding.orElse(goal.levels().get(0));
    List<Trial> trials =
        isTarget ? tuned.trials() : EqualRisk.efficient(tuned.trials(), yield, bound);
    // The best setting that no bound holds back would not move with the risk.
    boolean isHeld =
        binding.isPresent()
            && (isTarget
                || trials.stream().anyMatch(other -> other.merit(yield) > trial.merit(yield)));
    double[] values = simulated.apply(List.of(yield.column(), bound.column()));
    int count = values.length / 2;
    designs.add(
        new Priced(
            design,
            EqualRisk.of(
                trial.value(yield),
                trial.value(bound),
                bound.level(),
                isHeld ? EqualRisk.slope(trials, trial, yield, bound) : 0,
                Arrays.copyOf(values, count),
                Arrays.copyOfRange(values, count, 2 * count))));
    designs.sort(
        Comparator.comparingDouble(
            each -> Double.isNaN(each.design().cost()) ? -1 : each.design().cost()));
  }

  /** Notes a design that was not tuned. */
  void passOver(Design design) {
    leftOut.add(design.name() + " is left out, since none of its parameters was tuned.");
  }

  String scenario() {
    return scenario;
  }

  Objective compared() {
    return yield;
  }

  /** From the cheapest. */
  List<Priced> designs() {
    return designs;
  }

  /** A sentence for each design that is not compared. */
  List<String> leftOut() {
    return leftOut;
  }

  /** Each design against every cheaper one. */
  List<Pair> pairs() {
    double t =
        replicates < 2
            ? Double.NaN
            : new TDistribution(null, replicates - 1.0).inverseCumulativeProbability(0.975);
    List<Pair> pairs = new ArrayList<>();
    for (int baseline = 0; baseline < designs.size(); baseline++) {
      Priced cheaper = designs.get(baseline);
      for (Priced own : designs.subList(baseline + 1, designs.size())) {
        pairs.add(new Pair(own, cheaper, t * own.result().pairedError(cheaper.result())));
      }
    }
    return pairs;
  }

  void write(TableWriter table) {
    for (Pair pair : pairs()) {
      table
          .text(scenario)
          .text(pair.own().design().name())
          .text(pair.baseline().design().name())
          .text(String.join("; ", pair.differences()))
          .number(pair.extraCost())
          .number(pair.difference())
          .number(pair.error())
          .number(pair.unpairedError())
          .number(pair.difference() - pair.margin())
          .number(pair.difference() + pair.margin())
          .endRow();
    }
  }
}
