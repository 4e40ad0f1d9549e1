package org.yearclass.assessment.statespace.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.statespace.laplace.Link;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.core.PortableMath;

/** Where a search of a state-space model begins. Immutable. */
public final class Start {
  private static final double USUAL_F = 0.3;
  private static final double LIGHT_F = 0.05;

  /** Those of the estimated parameters, by name. */
  private final Map<String, Double> coordinates = new HashMap<>();

  private final double[] states;
  private final StateLayout layout;
  private final int years;

  private Start(StateSpaceModel model) {
    model.parameters().estimated().forEach(each -> coordinates.put(each.name(), each.coordinate()));
    states = model.laplace().states().clone();
    layout = model.layout();
    years = model.years();
  }

  /** Where a model stands. */
  public static Start of(StateSpaceModel model) {
    return new Start(model);
  }

  /**
   * Puts a model at a crude guess: a usual F, the numbers that would give the catch at that F, and
   * the levels that go with them.
   */
  public static void guess(StateSpaceModel model) {
    double[] states = model.laplace().states();
    Arrays.fill(states, PortableMath.log(USUAL_F));
    double[][] logs = new double[model.ages()][model.years()];
    IntStream.range(0, logs.length)
        .forEach(age -> Arrays.setAll(logs[age], year -> logNumbers(model, year, age)));
    KnownFishing known = model.known();
    double held =
        Stream.of(logs).mapToDouble(Start::mean).filter(Double::isFinite).findFirst().orElse(0);
    for (int age = 0; age < model.ages(); age++) {
      held = Double.isFinite(mean(logs[age])) ? mean(logs[age]) : held;
      for (int year = 0; year < model.years(); year++) {
        double all = Double.isFinite(logs[age][year]) ? logs[age][year] : held;
        for (int group = 0; group < model.groupsIn(year); group++) {
          states[model.layout().numbers(year, group, age)] =
              known == null || model.layout().isShared(year, age)
                  ? all
                  : all + PortableMath.log(known.usualShare(group, age));
        }
      }
    }
    Link.Form form = StateSpaceRecruitment.formOf(model.options().recruitment().curve());
    if (form != null) {
      double logOutput = DoubleStream.of(logOutputs(model)).average().orElseThrow();
      Objects.requireNonNull(model.parameters().find(ParameterKind.RECRUITMENT, 1))
          .start(form == Link.Form.HOCKEY_STICK ? logOutput : -logOutput);
    }
    centre(model, name -> true);
  }

  private static double[] logOutputs(StateSpaceModel model) {
    return IntStream.range(0, model.years())
        .mapToDouble(year -> PortableMath.log(model.spawningOutput(year)))
        .toArray();
  }

  /** Moves a breakpoint to a percentile of the spawners, with the plateau that goes with it. */
  static void breakAt(StateSpaceModel model, double percentile) {
    Objects.requireNonNull(model.parameters().find(ParameterKind.RECRUITMENT, 1))
        .start(StatUtils.percentile(logOutputs(model), percentile));
    centre(model, ParameterKind.RECRUITMENT.name(0)::equals);
  }

  /**
   * Gives a model of one group, whose stock has run away to where no slope leads back, the same
   * catches at a light F.
   */
  public static void shrink(StateSpaceModel model) {
    double highest =
        IntStream.range(0, model.years())
            .mapToDouble(model::highestFishingMortality)
            .max()
            .orElseThrow();
    double shift = PortableMath.log(LIGHT_F / highest);
    double[] states = model.laplace().states();
    for (int state = 0; state < states.length; state++) {
      states[state] += state % model.statesInYear() < model.ages() ? -shift : shift;
    }
    centre(model, name -> true);
  }

  private static double logNumbers(StateSpaceModel model, int year, int age) {
    KnownFishing known = model.known();
    if (known != null && !known.isSeen(year, age)) {
      return Double.NaN;
    }
    double landed = 0;
    for (int group = 0; group < model.groupsIn(year); group++) {
      double f = USUAL_F * model.factor(year, group, age);
      double z = f + model.otherMortality(year, group, age);
      double share = known == null || model.groupsIn(year) == 1 ? 1 : known.usualShare(group, age);
      landed += share * model.landedShare(year, group, age) * f * (1 - PortableMath.exp(-z)) / z;
    }
    return PortableMath.log(model.removals().numbers(year)[age] / landed);
  }

  private static double mean(double[] values) {
    return DoubleStream.of(values).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  private static void centre(StateSpaceModel model, Predicate<String> isNew) {
    IntToDoubleFunction centring = model.laplace().centring();
    for (Coefficients.Coefficient each : model.parameters().estimated()) {
      double change =
          isNew.test(each.name()) && each.kind() != ParameterKind.CATCH_SCALE
              ? centring.applyAsDouble(each.position())
              : Double.NaN;
      if (Double.isFinite(change)) {
        each.start(each.value() + change);
      }
    }
  }

  /** Whether a model has just these parameters. */
  public boolean hasParametersOf(StateSpaceModel model) {
    return model.parameters().estimated().size() == coordinates.size()
        && model.parameters().estimated().stream()
            .allMatch(each -> coordinates.containsKey(each.name()));
  }

  /**
   * Puts a model here, with any further years projected, and with one group of fish divided among
   * its several; at a guess if its states are others.
   */
  public void place(StateSpaceModel model) {
    StateLayout to = model.layout();
    boolean isSame = to.equals(layout);
    if (!isSame && !layout.equals(new StateLayout(to.ages(), 1, to.fishing(), to.firstYear()))) {
      guess(model);
      return;
    }
    double[] own = model.laplace().states();
    if (isSame) {
      System.arraycopy(states, 0, own, 0, Math.min(states.length, own.length));
    }
    for (int year = isSame ? years : 0; year < model.years(); year++) {
      int from = Math.min(year, years - 1);
      System.arraycopy(states, layout.fishing(from, 0), own, to.fishing(year, 0), to.fishing());
      own[to.numbers(year, 0, 0)] = states[layout.numbers(from, 0, 0)];
      for (int age = 1; age < model.ages(); age++) {
        double[] fish = expected(model, year, age);
        double shift =
            year < years
                ? states[layout.numbers(year, 0, age)] - PortableMath.log(StatUtils.sum(fish))
                : 0;
        for (int group = 0; group < fish.length; group++) {
          own[to.numbers(year, group, age)] = shift + PortableMath.log(fish[group]);
        }
      }
    }
    model
        .parameters()
        .estimated()
        .forEach(each -> each.move(coordinates.getOrDefault(each.name(), each.coordinate())));
    if (!hasParametersOf(model)) {
      centre(model, name -> !coordinates.containsKey(name));
    }
  }

  /** The survivors that reach each state of an age; in the first year, only their usual shares. */
  private static double[] expected(StateSpaceModel model, int year, int age) {
    KnownFishing known = model.known();
    boolean plusGroup = age == model.ages() - 1 && model.options().plusGroup();
    return IntStream.range(0, model.layout().isShared(year, age) ? 1 : model.groupsIn(year))
        .mapToDouble(
            group ->
                year == 0
                    ? Objects.requireNonNull(known).usualShare(group, age)
                    : model.survivors(year - 1, group, age - 1)
                        + (plusGroup ? model.survivors(year - 1, group, age) : 0))
        .toArray();
  }
}
