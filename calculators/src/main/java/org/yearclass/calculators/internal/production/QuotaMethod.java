package org.yearclass.calculators.internal.production;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Domain;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.Sheet;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.numerics.Roots;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import org.yearclass.harvestrules.classical.DynamicPool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The quota at which yield equals growth in Ricker's dynamic pool (Patriarche 1976). */
@Command(
    name = "quota",
    description = {
      "Patriarche's equilibrium quota: the fishing at which yield equals production.",
      "Columns: age, growth (G, the log of end over start weight), m, f. The last age may be a plus group, such as 10+."
    })
public final class QuotaMethod extends Method {
  private static final Field GROWTH = Field.of(Domain.RATE, "growth", "g");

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

  @Override
  protected void compute(Columns table, Results results) {
    double[] ages = table.consecutive(Field.AGE);
    double[] growth = table.numbers(GROWTH);
    double[] natural = table.numbers(Field.NATURAL);
    double[] fishing = table.numbers(Field.FISHING);
    int last = ages.length - 1;
    // The search for the balance starts from no fishing, so M alone must outweigh growth.
    int older =
        OldestAge.yearsToFollow(table, natural[last] - growth[last], "M less its growth", results);
    DynamicPool pool =
        new DynamicPool(
            Domain.POSITIVE.check("--biomass", biomass),
            OldestAge.repeated(growth, older),
            OldestAge.repeated(natural, older),
            OldestAge.repeated(fishing, older));
    DynamicPool.Result now = pool.at(1);
    results
        .estimate("yield", now.totalYield())
        .estimate("production", now.totalProduction())
        .estimate("sum_of_start_biomass", DoubleStream.of(now.startBiomass()).sum())
        .sheet(
            new Sheet("pool", "At the table's F")
                .numbers("age", ages)
                .numbers(
                    "start_biomass",
                    byRow(Arrays.copyOf(now.startBiomass(), ages.length + older), last))
                .numbers("mean_biomass", byRow(now.meanBiomass(), last))
                .numbers("production", byRow(now.productions(), last))
                .numbers("yield", byRow(now.yields(), last)));
    if (multiplier != null) {
      DynamicPool.Result asked = pool.at(Domain.NON_NEGATIVE.check("--multiplier", multiplier));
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
      results.estimate("quota", pool.equilibriumQuota(Domain.POSITIVE.check("--catch", caught)));
    }
    noteOlderFish(pool, balance, results);
    noteExcess(pool, balance, results);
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

  /** Fish that grew no more after the last age would yield F / Z of their biomass. */
  private static void noteOlderFish(DynamicPool pool, double balance, Results results) {
    int last = pool.growth().length - 1;
    DynamicPool.Result balanced = pool.at(balance);
    double fishing = balance * pool.fishing()[last];
    double later = balanced.startBiomass()[last + 1] * fishing / (fishing + pool.natural()[last]);
    OldestAge.noteCutShort(later / balanced.totalYield(), "balanced yield", results);
  }

  /** Gives the results of the exact mean biomass, where they differ from Patriarche's. */
  private void noteExcess(DynamicPool pool, double balance, Results results) {
    DoubleUnaryOperator landed = x -> x * exactSum(pool, x, pool.fishing());
    DoubleUnaryOperator surplus = x -> exactSum(pool, x, pool.growth()) - landed.applyAsDouble(x);
    double highest = PerRecruit.HIGHEST_F / StatUtils.max(pool.fishing());
    double exactBalance =
        surplus.applyAsDouble(highest) <= 0 ? Roots.between(surplus, 0, highest) : Double.NaN;
    double exactYield = landed.applyAsDouble(1);
    double exactShare = landed.applyAsDouble(exactBalance) / exactYield;
    double share = pool.totalYield(balance) / pool.totalYield(1);
    if (Math.max(Math.abs(share / exactShare - 1), pool.totalYield(1) / exactYield - 1)
        > ExponentialMean.NOTABLE_EXCESS) {
      results.note(
          "Patriarche's arithmetic mean of biomass runs high at these rates. The exact mean gives a yield of "
              + Numbers.format(exactYield, 4)
              + " and a balancing multiplier of "
              + Numbers.format(exactBalance, 4)
              + (caught == null ? "" : ", for a quota of " + Numbers.format(caught * exactShare, 6))
              + ".");
    }
  }

  /** The sum over ages of a rate times the exact mean biomass, with every F multiplied. */
  private static double exactSum(DynamicPool pool, double multiplier, double[] rates) {
    double[] start = pool.at(multiplier).startBiomass();
    double sum = 0;
    for (int age = 0; age < rates.length; age++) {
      double change = pool.growth()[age] - pool.natural()[age] - multiplier * pool.fishing()[age];
      sum += rates[age] * ExponentialMean.of(start[age], change);
    }
    return sum;
  }
}
