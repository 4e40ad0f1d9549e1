package org.yearclass.calculators.internal.production;

import java.util.stream.IntStream;
import org.yearclass.assessment.classical.SchaeferFit;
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
import picocli.CommandLine.Command;

/** Fits B(t + 1) = B + r B (1 - B / K) - catch to an index = q B. */
@Command(
    name = "schaefer",
    description = {
      "Fits Schaefer's production model to catches and an index, from an unfished first year.",
      "Columns: year, catch (in weight), cpe (or index; it may have gaps)."
    })
public final class SchaeferMethod extends Method {
  @Override
  protected void compute(Columns table, Findings findings) {
    double[] years = table.consecutive(Field.YEAR);
    double[] catches = table.numbers(Field.CATCH);
    double[] index = table.withGaps(Field.CPE.within(Domain.POSITIVE));
    SchaeferFit fit = new SchaeferFit(years.length);
    if (!fit.fit(catches, index, years.length)) {
      throw table.problem(
          "no fit: the model needs some catch and five or more index values, with enough contrast"
              + " to tell r from K");
    }
    double[] biomass = IntStream.range(0, years.length).mapToDouble(fit::biomass).toArray();
    double[] fitted = Vectors.map(biomass, stock -> fit.catchability() * stock);
    findings
        .estimate("r", fit.growthRate())
        .estimate("carrying_capacity", fit.carryingCapacity())
        .estimate("catchability", fit.catchability())
        .estimate("sigma", fit.sigma())
        .estimate("msy", fit.msy())
        .estimate("next_biomass", fit.biomass(years.length))
        .estimate("next_biomass_to_msy", 2 * fit.biomass(years.length) / fit.carryingCapacity())
        .note("r and K trade off against each other; MSY is better determined than either.")
        .sheet(
            new Sheet("biomass", "At the start of each year")
                .numbers("year", years)
                .numbers("biomass", biomass)
                .numbers("fitted_cpe", fitted))
        .chart(
            new Chart("Index", Axis.years(), Axis.of("Index", Plots.AS_GIVEN).fromZero())
                .points("Observed", years, index)
                .line("Fitted", years, fitted))
        .chart(
            new Chart("Catch", Axis.years(), Axis.of("Catch", Plots.AS_GIVEN))
                .bars("Catch", years, catches)
                .horizontalLine("MSY", fit.msy()));
  }
}
