package org.yearclass.experiments.internal.calc;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.assessment.internal.classical.Measure;
import org.yearclass.experiments.internal.report.Axis;
import org.yearclass.operatingmodels.internal.lamprey.LampreyFromWounds;
import picocli.CommandLine.Command;

@Command(
    name = "lamprey",
    description = {
      "Sea-lamprey mortality from wounds: wounds per fish x (1 - p) / p, with Poisson limits.",
      "Columns: wounds (the count of fresh marks), fish (the number examined), survival (p, the"
          + " chance of surviving an attack). One row for each length class, age or year."
    })
public final class LampreyMethod extends Method {
  private static final Field WOUNDS = Field.of(Domain.NON_NEGATIVE, "wounds", "marks");
  private static final Field FISH = Field.of(Domain.POSITIVE, "fish", "examined");
  private static final Field SURVIVAL = Field.of(Domain.CHANCE, "survival", "p");

  @Override
  void compute(Columns table, Findings findings) {
    double[] wounds = table.numbers(WOUNDS);
    double[] fish = table.numbers(FISH);
    double[] survival = table.numbers(SURVIVAL);
    List<Measure> mortality =
        IntStream.range(0, table.rows())
            .mapToObj(
                row ->
                    Measure.poisson(wounds[row])
                        .times(LampreyFromWounds.deathsPerWound(survival[row]) / fish[row]))
            .toList();
    Map<String, List<String>> labels = table.takeLabels();
    findings
        .sheet(
            new Sheet("lamprey_mortality", "Lamprey mortality (per year)")
                .labels(labels)
                .measures("mortality", mortality))
        .chart(
            Plots.byRow("Lamprey mortality", Axis.of("Mortality", "per year"), labels, mortality))
        .note("The limits take the chance of surviving an attack as known.");
  }
}
