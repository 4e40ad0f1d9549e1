package org.yearclass.calculators.internal.production;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.classical.SchaeferSeries;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.Sheet;
import org.yearclass.calculators.method.ValueRanges;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Fits B(t + 1) = B + r B (1 - B / K) - catch to an index = q B. */
@Command(
    name = "schaefer",
    description = {
      "Fits Schaefer's production model to catches and an index.",
      "Columns: year, catch (in weight), cpe (or index; it may have gaps). The first year is taken as unfished, unless a depleted start fits significantly better."
    })
public final class SchaeferMethod extends Method {
  /** Limits further than this factor from an estimate earn a note. */
  private static final double WIDE_FACTOR = 2;

  @Option(
      names = "--initial-depletion",
      paramLabel = "SHARE",
      description = "The first year's biomass as a share of K, where it is known (1 is unfished).")
  private @Nullable Double initialDepletion;

  @Override
  protected void compute(Columns table, Results results) {
    double[] years = table.consecutive(Field.YEAR);
    double[] catches = table.numbers(Field.CATCH);
    double[] index = table.withGaps(Field.CPE.within(ValueRanges.POSITIVE));
    SchaeferSeries series = new SchaeferSeries(catches, index);
    SchaeferSeries.Fit fit =
        initialDepletion == null
            ? series.preferred()
            : series.from(ValueRanges.CHANCE.check("--initial-depletion", initialDepletion));
    Optional<String> fault = fit.fault();
    if (fault.isPresent()) {
      throw table.problem(
          "no fit from %s: %s. The index must fall under high catches and recover under low ones to tell r from K%s"
              .formatted(
                  fit.startEstimated() ? "an estimated start" : "a start at " + share(fit),
                  fault.get(),
                  initialDepletion == null
                      ? "; if the first year's biomass over K is known, give --initial-depletion"
                      : ""));
    }
    describeStart(series, fit, results);
    if (Stream.of(fit.msy(), fit.carryingCapacity(), fit.growthRate())
        .anyMatch(value -> value.upper() > WIDE_FACTOR * value.value())) {
      results.finding(
          "poorly_determined",
          Finding.NOTABLE,
          "The data determine this fit poorly: r, K or MSY could be twice or half as large.");
    }
    double[] biomass = Arrays.copyOf(fit.biomass(), years.length);
    double catchability = fit.catchability().value();
    double[] fitted = Vectors.map(biomass, stock -> catchability * stock);
    results
        .estimate("r", fit.growthRate())
        .estimate("carrying_capacity", fit.carryingCapacity())
        .estimate("catchability", fit.catchability())
        .estimate("sigma", fit.sigma())
        .estimate("msy", fit.msy())
        .estimate("next_biomass", fit.nextBiomass())
        .estimate("next_biomass_to_msy", fit.nextBiomassToMsy())
        .estimate("initial_depletion", fit.initialDepletion())
        .note("r and K trade off against each other. The limits allow for error in the index only.")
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
                .horizontalLine("MSY", fit.msy().value()));
  }

  private void describeStart(SchaeferSeries series, SchaeferSeries.Fit fit, Results results) {
    if (fit.startEstimated()) {
      results.note(
          "The first year's biomass is estimated, at "
              + share(fit)
              + ", since an unfished start does not fit; --initial-depletion sets it.");
      return;
    }
    results.note(
        initialDepletion == null
            ? "The stock is assumed to be unfished in the first year; --initial-depletion sets another start."
            : "The first year's biomass is set at " + share(fit) + ".");
    if (!series.allows(fit)) {
      results.finding(
          "start_in_doubt",
          Finding.NOTABLE,
          "The index fits significantly better from a start at "
              + share(series.best())
              + ", so the start or the model is in doubt.");
    }
    if (initialDepletion == null) {
      series
          .mostDepleted()
          .filter(other -> other.start() < 1)
          .ifPresent(
              other -> results.finding("start_in_doubt", Finding.NOTABLE, alternative(other)));
    }
  }

  private static String alternative(SchaeferSeries.Fit other) {
    String allowed = "The data also allow a start as low as " + share(other);
    return other.fault().isPresent()
        ? allowed + ", from which they determine no fit: these results rest on the unfished start."
        : "%s, which gives an MSY of %s and a next_biomass_to_msy of %s."
            .formatted(
                allowed,
                Numbers.format(other.msy().value(), 3),
                Numbers.format(other.nextBiomassToMsy().value(), 3));
  }

  private static String share(SchaeferSeries.Fit fit) {
    return Numbers.format(fit.start(), 3) + " K";
  }
}
