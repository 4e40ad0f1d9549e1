package org.yearclass.system.pairs;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.files.documents.Node;
import org.yearclass.system.pairs.Feature.Section;

/** The checks of figures from theory against the simulation of them. */
final class Theory {
  /** What may be left of the start after the years that are simulated. */
  private static final double SETTLED = 2e-3;

  /** A slope is taken over a step of this share of the effort, and is right to about its square. */
  private static final double STEP = 0.01;

  /** Small enough for the loop to answer in proportion, to well within the tolerance of a gain. */
  private static final double PULSE = 1e-4;

  private static final double DEFINING_PULSE = 1e-3;
  private static final double SAME_GAIN = 0.02;

  private static final int SETTLING_YEARS = 80;

  private Theory() {}

  static void referencePoints(Study given) {
    Study study = Conditions.bareStock(given).without(Trait.NOISE).lasting(250, 1);
    Run closed = new Run(Conditions.underRule(study, "constant_catch, catch: 0"));
    require(closed, "closed_ssb", closed.closedSsb(), closed.last("ssb"));
    ReferencePoints points = closed.referencePoints();
    if (points.basis() != MsyBasis.SEARCH_BOUND) {
      Run best = atF(study, points.fishingAtMsy());
      require(best, "msy", points.msy(), best.last("yield"));
      require(best, "ssb_msy", points.ssbAtMsy(), best.last("ssb"));
      // Harder fishing yields more near a breakpoint, for as long as there is no noise.
      boolean isPeak = points.basis() == MsyBasis.PEAK || points.basis() == MsyBasis.STOCKING;
      for (double factor : isPeak ? new double[] {0.9, 1.1} : new double[] {0.9}) {
        Run beside = atF(study, factor * points.fishingAtMsy());
        require(beside, "msy", points.msy(), Math.max(points.msy(), beside.last("yield")));
      }
    }
    perRecruit(study.without(Trait.DENSITY, Trait.STOCKED));
    start(given);
  }

  /** The start is an equilibrium, in a lake too, so last year's catch keeps each stock there. */
  private static void start(Study given) {
    if (given.source().has(Trait.UNSETTLED)) {
      return;
    }
    Study study =
        given
            .without(Section.PROCEDURE)
            .without(Section.SAMPLING)
            .without(Trait.INTERVENES, Trait.DRAWN, Trait.CHANGES, Trait.NOISE, Trait.UNSETTLED)
            .without(each -> each.name.matches("own rule|bycatch"))
            .where(
                Section.STOCK,
                "initial.burn_in: 0, sampling.catch_sigma: 0, implementation.max_f: 20")
            .lasting(10, 1);
    Run run = new Run(Conditions.underRule(study, "average_yield, years: 1"));
    for (String stock : run.stocks()) {
      double[] ssb = run.series(stock, "ssb")[0];
      require(run, "the starting SSB", ssb[0], ssb[ssb.length - 1]);
    }
  }

  /** With the same recruits every year, a simulated stock is a table of values per recruit. */
  private static void perRecruit(Study given) {
    Study study =
        given
            .without(each -> each.writesTo("stock.recruitment") || each.answersTo("start"))
            .where(Section.STOCK, "recruitment: {type: mean, recruits: <1 N>, sigma: 0}")
            .lasting(SETTLING_YEARS, 1);
    Run closed = new Run(Conditions.underRule(study, "constant_catch, catch: 0"));
    ReferencePoints points = closed.referencePoints();
    double fishing = points.fishingAtSpr40();
    if (!study.has("eggs") && fishing > closed.last("f") && fishing < 2) {
      Run run = atF(study, fishing);
      require(run, "the SPR at f_spr40", 0.4, run.last("ssb") / points.unfishedSsb());
    }
    Study single =
        study.without(Trait.SEVERAL_FLEETS).without(each -> each.name.equals("unit of effort"));
    tenthSlope(single, new Run(single.lasting(1, 1)).referencePoints().fishingAtTenthSlope());
  }

  /** At F0.1, more effort adds a tenth as much to the yield as its first did. */
  private static void tenthSlope(Study study, double fishing) {
    if (!(fishing < 2)) {
      return; // The fleets may not fish so hard.
    }
    Run at = atF(study, fishing);

    double first = STEP * STEP * fishing;
    UnivariateFunction landed = effort -> atEffort(study, effort).last("yield");
    // The highest F is piecewise linear in the effort, so the secant soon finds the effort of F0.1.
    double before = 4 * fishing;
    double beforeF = atEffort(study.lasting(1, 1), before).last("f");
    double effort = 2 * fishing;
    for (int step = 0; step < 8; step++) {
      double f = atEffort(study.lasting(1, 1), effort).last("f");
      if (Math.abs(f - fishing) < 1e-6 || f == beforeF) {
        break;
      }
      double next = effort + (fishing - f) * (effort - before) / (f - beforeF);
      before = effort;
      beforeF = f;
      effort = Math.max(0, next);
    }
    double slope =
        (landed.value(effort * (1 + STEP)) - landed.value(effort * (1 - STEP)))
            / (2 * STEP * effort);
    double share = slope / ((landed.value(first) - landed.value(0)) / first);
    Breach.unlessNear("f_01", "the slope at f_01 over the first", share, 0.1, 0.1 * STEP, at.study);
  }

  private static Run atF(Study study, double f) {
    return new Run(
        Conditions.underRule(study, "constant_f, f: " + f)
            .where(Section.STOCK, "implementation.max_f: 20"));
  }

  private static Run atEffort(Study study, double effort) {
    return new Run(
        study
            .where(Section.STOCK, "implementation.max_f: 20")
            .where(
                Section.PROCEDURE,
                "constraints: [{type: effort_limit, effort: {$fleet: " + effort + "}}]"));
  }

  private static void require(Run run, String what, double theory, double simulated) {
    Breach.unlessNear(what, what, theory, simulated, SETTLED * simulated, run.study);
  }

  /**
   * A gain is the SD of a logarithm over that of slight noise in the recruits. Such noise is a sum
   * of pulses, so the variance is the sum over years and pairs of stocks of r h h', where h and h'
   * answer one strong year class in each, and r is the correlation of their recruits. Where a limit
   * is set every few years, it is the mean over the years of that cycle in which the class may
   * come.
   */
  static void gains(Study given) {
    // A steady state may lie so near a bound that only the pulse which defines a gain meets it.
    Breach.unlessEither(() -> gains(given, PULSE), () -> gains(given, DEFINING_PULSE));
  }

  private static void gains(Study given, double pulse) {
    Feature noise = Features.named("recruitment noise");
    Study noisy =
        Conditions.unassessed(given)
            .without(
                each ->
                    !each.equals(noise) && (each.has(Trait.NOISE) || !each.canBeWrittenWith(noise)))
            .without(Trait.CHANGES, Trait.DRAWN, Trait.STOCKED)
            // These rules read sampled data, whose errors would be noise of their own.
            .without(each -> each.writesTo("procedure.rule") && !each.has(Trait.READS_ESTIMATE))
            .without(each -> each.name.matches("recent_effort|banking|(lasting|cut) noise"))
            .plus(List.of(noise.name))
            .where(Section.STOCK, "recruitment.autocorrelation: 0");
    if (noisy.has("index_update")) {
      // A gain is the answer to recruits alone, so the index is to have no errors.
      noisy =
          noisy
              .without(each -> each.name.equals("errors by age"))
              .where(Section.SAMPLING, "catch_sigma: 0, effort_sigma: 0");
    }
    Run theory = new Run(noisy.where(Section.STOCK, "recruitment.sigma: 0.3"));
    Study quiet = noisy.without(noise::equals).lasting(3 * SETTLING_YEARS, 1);
    Run steady = new Run(quiet);
    int cycle = noisy.has("index_update") ? 3 : noisy.has("multi_year") ? 2 : 1;
    List<Run> pulsed =
        theory.stocks().stream()
            .flatMap(
                stock ->
                    IntStream.range(0, cycle).mapToObj(late -> pulsed(quiet, stock, late, pulse)))
            .toList();
    Node tie = noisy.sections().valueAt("top.recruitment_correlation.a.b");
    List<String> variables = List.of("spawning_output", "yield");
    for (String part : theory.parts().stream().filter(each -> each.matches("lake|a")).toList()) {
      double[] gains = theory.pulseMeasures(part);
      for (int i = 0; i < variables.size(); i++) {
        String variable = variables.get(i);
        List<double[]> responses =
            pulsed.stream().map(run -> response(run, steady, part, variable, pulse)).toList();
        double variance = responses.stream().mapToDouble(StatUtils::sumSq).sum();
        if (tie.isNumber()) {
          List<String> stocks = theory.stocks();
          for (int late = 0; late < cycle; late++) {
            double[] products =
                MathArrays.ebeMultiply(
                    responses.get(cycle * stocks.indexOf("a") + late),
                    responses.get(cycle * stocks.indexOf("b") + late));
            variance += 2 * tie.number() * StatUtils.sum(products);
          }
        }
        double simulated = Math.sqrt(variance / cycle);
        // A response that outlasts the years that are simulated cannot be summed.
        boolean hasPassed =
            responses.stream().allMatch(h -> Math.abs(h[h.length - 1]) <= SETTLED * simulated);
        if (hasPassed && !Double.isNaN(gains[i])) {
          String what = "the gain of " + variable + " of " + part;
          Breach.unlessNear(
              "gain", what, gains[i], simulated, SAME_GAIN * simulated + PULSE, theory.study);
        }
      }
    }
  }

  private static Run pulsed(Study study, String stock, int late, double size) {
    String pulse =
        "{<0 Y>: 0, <%d Y>: %s, <%d Y>: 0}"
            .formatted(2 * SETTLING_YEARS + late, size, 2 * SETTLING_YEARS + late + 1);
    return new Run(
        study.where(
            Section.LAKE,
            (study.has("lake") ? "stocks." + stock : "/stock")
                + ".year_classes.deviations: "
                + pulse));
  }

  private static double[] response(
      Run pulsed, Run steady, String part, String variable, double size) {
    double[] raised = pulsed.series(part, variable)[0];
    double[] level = steady.series(part, variable)[0];
    return IntStream.range(2 * SETTLING_YEARS, level.length)
        .mapToDouble(year -> Math.log(raised[year] / level[year]) / size)
        .toArray();
  }
}
