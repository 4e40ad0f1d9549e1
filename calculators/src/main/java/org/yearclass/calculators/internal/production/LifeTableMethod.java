package org.yearclass.calculators.internal.production;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.classical.LifeTable;
import org.yearclass.assessment.classical.NoEstimateException;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.Sheet;
import org.yearclass.calculators.method.ValueRanges;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Survivors, spawnings and eggs over the life of a cohort, with l(a + 1) = l(a) exp(-Z(a)). */
@Command(
    name = "life-table",
    description = {
      "Eggs and spawnings per female, each age's share of the eggs, and Abrosov's t.",
      "Columns: age, z (or m and f), maturity, and fecundity (or weight, with --fecundity). For"
          + " Abrosov's t: catch (numbers at age) or f. The last age may be a plus group, such as 10+."
    })
public final class LifeTableMethod extends Method {
  private static final Field FECUNDITY = Field.of(ValueRanges.NON_NEGATIVE, "fecundity", "eggs");

  @Option(
      names = "--fecundity",
      split = ",",
      paramLabel = "INTERCEPT,SLOPE",
      hideParamSyntax = true,
      description = "Eggs per spawning as a line in weight.")
  private double[] fecundityLine = {};

  @Option(
      names = "--spawning-time",
      paramLabel = "FRACTION",
      description = "The part of each year's mortality that comes before spawning (default 0).")
  private double spawningTime;

  @Option(
      names = "--maturity-age",
      paramLabel = "AGE",
      description =
          "Age at first maturity for Abrosov's t (default: the first age at least half mature).")
  private @Nullable Double maturityAge;

  @Mixin private final OldestAge oldest = new OldestAge();

  @Override
  protected void compute(Columns table, Results results) {
    double[] listed = table.consecutive(Field.AGE);
    boolean goesOn = oldest.goesOn(table, results);
    // Fish that outlive a last single age are a plus group in a row of their own.
    int added = (goesOn && !table.hasPlusGroup()) ? 1 : 0;
    double[] ages = Chart.sequence((int) listed[0], listed.length + added);
    double[] maturity = OldestAge.repeated(table.numbers(Field.MATURITY), added);
    double[] fishing = table.numbers(Field.FISHING, 0);
    double[] total = OldestAge.repeated(table.totalMortality(fishing), added);
    int last = ages.length - 1;
    LifeTable life =
        new LifeTable(
            (int) ages[0],
            total,
            maturity,
            ValueRanges.FRACTION.check("--spawning-time", spawningTime),
            goesOn);
    if (life.plusGroup()) {
      OldestAge.requireDecline(table, total[last], "Z");
    }
    double[] eggs = life.eggs(OldestAge.repeated(fecundity(table), added));
    double lifetime = StatUtils.sum(eggs);
    if (lifetime == 0) {
      throw table.problem("no age has both maturity and fecundity above 0");
    }
    double[] shares = Vectors.map(eggs, laid -> laid / lifetime);

    // The largest share is that of one age, so a plus group competes with its first year only.
    double[] singleAges = shares.clone();
    singleAges[last] /= 1 + life.laterYears(last);
    results
        .estimate("eggs_per_female", lifetime)
        .estimate("spawnings_per_female", StatUtils.sum(life.spawnings()))
        .estimate("largest_share_of_eggs", StatUtils.max(singleAges))
        .note("Per female alive at age " + life.firstAge() + ".")
        .sheet(
            new Sheet("life_table", "Life table")
                .numbers("age", ages)
                .numbers("survivors", life.survivors())
                .numbers("eggs", eggs)
                .numbers("share_of_eggs", shares))
        .chart(
            new Chart(
                    "Eggs by age",
                    Axis.whole("Age", "years"),
                    Axis.of("Share of lifetime eggs", ""))
                .bars("Eggs", ages, shares));
    double[] catches =
        table.has(Field.CATCH)
            ? Arrays.copyOf(table.numbers(Field.CATCH), ages.length)
            : life.catches(OldestAge.repeated(fishing, added));
    if (StatUtils.sum(catches) > 0) {
      if (!table.has(Field.FISHING) && !table.has(Field.TOTAL)) {
        results.note(
            "The table has a catch but neither f nor z, so the survivors and eggs are those of an unfished stock.");
      }
      results
          .estimate("mean_age_of_catch", life.meanAge(catches))
          .estimate("abrosov_t", life.meanAge(catches) - ageAtMaturity(ages, maturity))
          .estimate("spawnings_per_caught_female", life.spawningsBeforeCapture(catches));
    } else {
      results.note("No Abrosov's t: it needs a catch or an f column.");
    }
  }

  private double[] fecundity(Columns table) {
    if (fecundityLine.length == 0) {
      return table.numbers(FECUNDITY);
    }
    double[] line = exactly(2, "--fecundity", fecundityLine);
    return Vectors.map(
        table.numbers(Field.WEIGHT.within(ValueRanges.NON_NEGATIVE)),
        weight -> Math.max(0, line[0] + line[1] * weight));
  }

  private double ageAtMaturity(double[] ages, double[] maturity) {
    if (maturityAge != null) {
      return ValueRanges.NON_NEGATIVE.check("--maturity-age", maturityAge);
    }
    return ages[
        IntStream.range(0, ages.length)
            .filter(age -> maturity[age] >= 0.5)
            .findFirst()
            .orElseThrow(
                () -> new NoEstimateException("no age is half mature: give --maturity-age"))];
  }
}
