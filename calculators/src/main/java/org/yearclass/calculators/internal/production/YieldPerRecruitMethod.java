package org.yearclass.calculators.internal.production;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.ValueRanges;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Chart;
import org.yearclass.operatingmodels.growth.VonBertalanffyGrowth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Yield and spawners per recruit over a range of fishing mortalities and ages at entry. */
@Command(
    name = "yield-per-recruit",
    description = {
      "Ricker's yield and spawners per recruit, with isopleths over F and entry age or size limit.",
      "Columns: age, m, weight (at the start of the age); optionally maturity, selectivity and"
          + " length. Ages may be fractions. Whole ages may end in a plus group, such as 10+."
    })
public final class YieldPerRecruitMethod extends Method {
  private static final Field SELECTIVITY = Field.of(ValueRanges.FRACTION, "selectivity");
  private static final int DEFAULT_RATES = 30;
  private static final int MOST_DEFAULT_ENTRIES = 100;

  @Option(
      names = "--f",
      split = ",",
      paramLabel = "F",
      description = "Fishing mortalities (default: 30 steps up to about 3 M).")
  private double[] rates = {};

  @Option(
      names = "--entry-age",
      split = ",",
      paramLabel = "AGE",
      description = "Ages at entry to the fishery (default: every age).")
  private double[] entryAges = {};

  @Option(
      names = "--size-limit",
      split = ",",
      paramLabel = "LENGTH",
      description = "Minimum lengths, in place of ages at entry.")
  private double[] sizeLimits = {};

  @Option(
      names = "--recruits",
      paramLabel = "N",
      description = "Recruits at the first age (default 1).")
  private double recruits = 1;

  @Option(
      names = "--von-bertalanffy",
      split = ",",
      paramLabel = "LINF,K,T0",
      hideParamSyntax = true,
      description = "Lengths from this curve, not from the table.")
  private double[] growthCurve = {};

  @Option(
      names = "--length-weight",
      split = ",",
      paramLabel = "A,B",
      hideParamSyntax = true,
      description = "Weights as A x length^B, not from the table.")
  private double[] lengthWeight = {};

  @Mixin private final OldestAge oldest = new OldestAge();
  @Mixin private final MeanBiomass mean = new MeanBiomass();

  @Override
  protected void compute(Columns table, Results results) {
    double[] ages = table.sortBy(Field.AGE);
    if (ages.length < 2) {
      throw table.problem("expected two or more ages");
    }
    double[] natural = table.numbers(Field.NATURAL);
    int older = oldest.yearsToFollow(table, natural[ages.length - 1], "M", results);
    double[] bounds = bounds(ages, older, table.hasPlusGroup());
    YearClass fish =
        new YearClass(
            bounds,
            Vectors.map(
                weights(table, bounds),
                weight -> weight * ValueRanges.POSITIVE.check("--recruits", recruits)),
            OldestAge.repeated(natural, older),
            OldestAge.repeated(table.numbers(SELECTIVITY, 1), older),
            OldestAge.repeated(table.numbers(Field.MATURITY, 0), older),
            mean.kind());
    if (older > 0 && growthCurve.length > 0) {
      results.note("Past the last age, lengths go on along the --von-bertalanffy curve.");
    }
    double[] fishing =
        rates.length > 0 ? ascending("--f", ValueRanges.RATE, rates) : defaultRates(natural);
    if (sizeLimits.length > 0 && entryAges.length > 0) {
      throw new InputException("give --entry-age or --size-limit, not both");
    }
    if (sizeLimits.length > 0) {
      double[] limits = ascending("--size-limit", ValueRanges.POSITIVE, sizeLimits);
      double[] lengths = lengths(table, bounds);
      if (StatUtils.max(limits) > StatUtils.max(lengths)) {
        results.finding(
            "limit_above_lengths",
            Finding.NOTABLE,
            "No age's length is above "
                + Numbers.format(StatUtils.max(lengths), 4)
                + ", so a higher size limit gives no yield.");
      }
      new Isopleths(fish, fishing, Vectors.map(limits, limit -> fish.ageAt(limit, lengths)), limits)
          .report(results);
    } else {
      double[] entries =
          entryAges.length > 0
              ? ascending("--entry-age", ValueRanges.NON_NEGATIVE, entryAges)
              : defaultEntries(ages);
      new Isopleths(fish, fishing, entries, new double[0]).report(results);
    }
    if (growthCurve.length > 0 && lengthWeight.length == 0 && sizeLimits.length == 0) {
      throw new InputException(
          "--von-bertalanffy has no effect without --length-weight or --size-limit");
    }
  }

  /**
   * The last interval is as long as the one before it, but a plus group and older fish go on year
   * by year.
   */
  private static double[] bounds(double[] ages, int older, boolean plusGroup) {
    int last = ages.length - 1;
    double[] bounds = Arrays.copyOf(ages, ages.length + older + 1);
    for (int i = ages.length; i < bounds.length; i++) {
      bounds[i] =
          (plusGroup || i > ages.length) ? bounds[i - 1] + 1 : 2 * ages[last] - ages[last - 1];
    }
    return bounds;
  }

  private static double[] defaultEntries(double[] ages) {
    return ages.length <= MOST_DEFAULT_ENTRIES
        ? ages
        : Plots.span(ages[0], ages[ages.length - 1], MOST_DEFAULT_ENTRIES);
  }

  private static double[] ascending(String option, AllowedRange domain, double[] values) {
    return DoubleStream.of(domain.check(option, values)).sorted().distinct().toArray();
  }

  private static double[] defaultRates(double[] natural) {
    double step = Numbers.round(Math.max(0.001, StatUtils.mean(natural) / 10), 1);
    return Vectors.map(Chart.sequence(1, DEFAULT_RATES), i -> Numbers.round(i * step, 6));
  }

  private double[] lengths(Columns table, double[] bounds) {
    if (growthCurve.length == 0) {
      return lastRepeated(table.numbers(Field.LENGTH), bounds);
    }
    double[] curve = exactly(3, "--von-bertalanffy", growthCurve);
    if (!(curve[0] > 0 && curve[1] > 0 && curve[2] < bounds[0])) {
      throw new InputException(
          "--von-bertalanffy: expected LINF and K above 0, and T0 below the first age");
    }
    return Vectors.map(
        bounds, age -> VonBertalanffyGrowth.length(curve[0], curve[1], curve[2], age));
  }

  private double[] weights(Columns table, double[] bounds) {
    if (lengthWeight.length == 0) {
      return lastRepeated(table.numbers(Field.WEIGHT), bounds);
    }
    double[] power =
        ValueRanges.POSITIVE.check("--length-weight", exactly(2, "--length-weight", lengthWeight));
    return Vectors.map(
        lengths(table, bounds), length -> power[0] * StrictMath.pow(length, power[1]));
  }

  /** A table does not say how the fish grow in their last interval, so they do not. */
  private static double[] lastRepeated(double[] values, double[] bounds) {
    return OldestAge.repeated(values, bounds.length - values.length);
  }
}
