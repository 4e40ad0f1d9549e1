package org.yearclass.calculators.internal.production;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Domain;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Findings;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Sheet;
import org.yearclass.calculators.method.Vectors;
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
      "Columns: age, growth (G, the log of end over start weight), m, f."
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
  protected void compute(Columns table, Findings findings) {
    double[] ages = table.consecutive(Field.AGE);
    DynamicPool pool =
        new DynamicPool(
            Domain.POSITIVE.check("--biomass", biomass),
            table.numbers(GROWTH),
            table.numbers(Field.NATURAL),
            table.numbers(Field.FISHING));
    DynamicPool.Result now = pool.at(1);
    findings
        .estimate("yield", now.totalYield())
        .estimate("production", now.totalProduction())
        .estimate("sum_of_start_biomass", DoubleStream.of(now.startBiomass()).sum())
        .sheet(
            new Sheet("pool", "At the table's F")
                .numbers("age", ages)
                .numbers("start_biomass", Arrays.copyOf(now.startBiomass(), ages.length))
                .numbers("mean_biomass", now.meanBiomass())
                .numbers("production", now.productions())
                .numbers("yield", now.yields()));
    if (multiplier != null) {
      DynamicPool.Result asked = pool.at(Domain.NON_NEGATIVE.check("--multiplier", multiplier));
      findings
          .estimate("yield_at_multiplier", asked.totalYield())
          .estimate("production_at_multiplier", asked.totalProduction());
    }
    double balance = pool.equalisingMultiplier();
    if (Double.isNaN(balance)) {
      findings.note("No quota: yield equals production at no multiple of this F.");
      return;
    }
    findings
        .estimate("balancing_multiplier", balance)
        .estimate("balanced_yield", pool.at(balance).totalYield());
    if (caught != null) {
      findings.estimate("quota", pool.equilibriumQuota(Domain.POSITIVE.check("--catch", caught)));
    }
    double[] multiples = Plots.upTo(new double[] {1.5, 1.5 * balance});
    findings.chart(
        new Chart(
                "Yield and production",
                Axis.of("Multiple of F", ""),
                Axis.of("Weight", "units of --biomass"))
            .line("Yield", multiples, Vectors.map(multiples, x -> pool.at(x).totalYield()))
            .line(
                "Production", multiples, Vectors.map(multiples, x -> pool.at(x).totalProduction()))
            .verticalLine("Balance", balance));
  }
}
