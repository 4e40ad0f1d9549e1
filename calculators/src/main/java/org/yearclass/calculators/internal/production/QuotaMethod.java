package org.yearclass.calculators.internal.production;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.Sheet;
import org.yearclass.calculators.method.ValueRanges;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import org.yearclass.harvestrules.classical.DynamicPool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The quota at which yield equals growth in Ricker's dynamic pool (Patriarche 1976). */
@Command(
    name = "quota",
    description = {
      "Patriarche's equilibrium quota: the fishing at which yield equals production.",
      "Columns: age, growth (G, the log of end over start weight), m, f. The last age may be a plus group, such as 10+."
    })
public final class QuotaMethod extends Method {
  private static final Field GROWTH = Field.of(ValueRanges.RATE, "growth", "g");

  @Option(
      names = "--biomass",
      paramLabel = "WEIGHT",
      description = "Weight of the recruits at the first age (default 1).")
  private double biomass = 1;

  @Option(
      names = "--catch",
      paramLabel = "WEIGHT",
      description = "The catch taken at the table's F, to be scaled to the quota.")
  private @Nullable Double caught;

  @Option(
      names = "--multiplier",
      paramLabel = "FACTOR",
      description = "Also show the pool at this multiple of F.")
  private @Nullable Double multiplier;

  @Mixin private final OldestAge oldest = new OldestAge();
  @Mixin private final MeanBiomass mean = new MeanBiomass();

  @Override
  protected void compute(Columns table, Results results) {
    double[] ages = table.consecutive(Field.AGE);
    double[] growth = table.numbers(GROWTH);
    double[] natural = table.numbers(Field.NATURAL);
    double[] fishing = table.numbers(Field.FISHING);
    int last = ages.length - 1;
    boolean plusGroup = table.hasPlusGroup();
    // The search for the balance starts from no fishing, so M alone must outweigh growth.
    double laterGrowth = plusGroup ? growth[last] : 0;
    int older =
        oldest.yearsToFollow(
            table, natural[last] - laterGrowth, plusGroup ? "M less its growth" : "M", results);
    double[] lifelong = Arrays.copyOf(growth, ages.length + older);
    Arrays.fill(lifelong, ages.length, lifelong.length, laterGrowth);
    DynamicPool pool =
        new DynamicPool(
            ValueRanges.POSITIVE.check("--biomass", biomass),
            lifelong,
            OldestAge.repeated(natural, older),
            OldestAge.repeated(fishing, older),
            mean.kind());
    // Fish that outlive a last single age have a row of their own.
    int lastRow = (older > 0 && !plusGroup) ? last + 1 : last;
    DynamicPool.Result now = pool.at(1);
    results
        .estimate("yield", now.totalYield())
        .estimate("production", now.totalProduction())
        .estimate("sum_of_start_biomass", DoubleStream.of(now.startBiomass()).sum())
        .sheet(
            new Sheet("pool", "At the table's F")
                .numbers("age", Chart.sequence((int) ages[0], lastRow + 1))
                .numbers(
                    "start_biomass",
                    byRow(Arrays.copyOf(now.startBiomass(), ages.length + older), lastRow))
                .numbers("mean_biomass", byRow(now.meanBiomass(), lastRow))
                .numbers("production", byRow(now.productions(), lastRow))
                .numbers("yield", byRow(now.yields(), lastRow)));
    if (multiplier != null) {
      DynamicPool.Result asked =
          pool.at(ValueRanges.NON_NEGATIVE.check("--multiplier", multiplier));
      results
          .estimate("yield_at_multiplier", asked.totalYield())
          .estimate("production_at_multiplier", asked.totalProduction());
    }
    double balance = pool.equalisingMultiplier();
    if (Double.isNaN(balance)) {
      results.finding(
          "no_balance",
          Finding.GRAVE,
          "No quota: yield equals production at no multiple of this F.");
      return;
    }
    results
        .estimate("balancing_multiplier", balance)
        .estimate("balanced_yield", pool.at(balance).totalYield());
    if (caught != null) {
      results.estimate(
          "quota", pool.equilibriumQuota(ValueRanges.POSITIVE.check("--catch", caught)));
    }

    double[] multiples = Plots.upTo(new double[] {1.5, 1.5 * balance});
    results.chart(
        new Chart(
                "Yield and production",
                Axis.of("Multiple of F", ""),
                Axis.of("Weight", "units of --biomass"))
            .line("Yield", multiples, Vectors.map(multiples, x -> pool.at(x).totalYield()))
            .line(
                "Production", multiples, Vectors.map(multiples, x -> pool.at(x).totalProduction()))
            .verticalLine("Balance", balance));
  }

  /** The table's last row gathers all the ages that were followed after it. */
  private static double[] byRow(double[] byAge, int last) {
    double[] rows = Arrays.copyOf(byAge, last + 1);
    rows[last] = StatUtils.sum(byAge, last, byAge.length - last);
    return rows;
  }
}
