package org.yearclass.calculators.internal.mortality;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.assessment.classical.Measure;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.Sheet;
import org.yearclass.calculators.method.ValueRanges;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.pages.Axis;
import org.yearclass.operatingmodels.lamprey.LampreyFromWounds;
import picocli.CommandLine.Command;

/**
 * Lamprey mortality = wounds per fish x (1 - p) / p, where p is the chance of surviving an attack.
 */
@Command(
    name = "lamprey",
    description = {
      "Sea-lamprey mortality from wounds: wounds per fish x (1 - p) / p, with Poisson limits.",
      "Columns: wounds (the count of fresh marks), fish (the number examined), survival (p, the"
          + " chance of surviving an attack). One row for each length class, age or year."
    })
public final class LampreyMethod extends Method {
  private static final Field WOUNDS = Field.of(ValueRanges.NON_NEGATIVE, "wounds", "marks");
  private static final Field FISH = Field.of(ValueRanges.POSITIVE, "fish", "examined");
  private static final Field SURVIVAL = Field.of(ValueRanges.CHANCE, "survival", "p");

  @Override
  protected void compute(Columns table, Results results) {
    double[] wounds = table.numbers(WOUNDS);
    double[] fish = table.numbers(FISH);
    double[] survival = table.numbers(SURVIVAL);

    List<Measure> mortality =
        IntStream.range(0, table.rows())
            .mapToObj(
                row ->
                    (wounds[row] == Math.rint(wounds[row])
                            ? Measure.poisson(wounds[row])
                            : Measure.point(wounds[row]))
                        .times(LampreyFromWounds.deathsPerWound(survival[row]) / fish[row]))
            .toList();
    if (DoubleStream.of(wounds).anyMatch(count -> count != Math.rint(count))) {
      results.finding(
          "wounds_not_counts",
          Finding.NOTABLE,
          "Some wounds are not whole counts, so they are read as rates per so many fish as the fish column gives. Those rows have no limits.");
    }
    Map<String, List<String>> labels = table.takeLabels();
    results
        .sheet(
            new Sheet("lamprey_mortality", "Lamprey mortality (per year)")
                .labels(labels)
                .measures("mortality", mortality))
        .chart(
            Plots.byRow("Lamprey mortality", Axis.of("Mortality", "per year"), labels, mortality))
        .note("The limits take the chance of surviving an attack as known.");
  }
}
