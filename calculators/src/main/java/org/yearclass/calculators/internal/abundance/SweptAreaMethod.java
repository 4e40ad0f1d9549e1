package org.yearclass.calculators.internal.abundance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.assessment.classical.Measure;
import org.yearclass.assessment.classical.SweptArea;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.Sheet;
import org.yearclass.calculators.method.ValueRanges;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.pages.Axis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Abundance = the sum over strata of area x mean catch per area swept / the gear's efficiency. */
@Command(
    name = "swept-area",
    description = {
      "Biomass or abundance from a stratified trawl survey.",
      "Columns: stratum, stratum_area, catch, swept_area (in the unit of stratum_area). One row"
          + " for each tow."
    })
public final class SweptAreaMethod extends Method {
  private static final Field STRATUM = Field.of(ValueRanges.ANY, "stratum");
  private static final Field AREA = Field.of(ValueRanges.POSITIVE, "stratum_area", "area");
  private static final Field SWEPT = Field.of(ValueRanges.POSITIVE, "swept_area", "area_swept");

  @Option(
      names = "--efficiency",
      paramLabel = "SHARE",
      description = "Share of the fish in its path that the trawl catches (default 1).")
  private double efficiency = 1;

  @Override
  protected void compute(Columns table, Results results) {
    ValueRanges.CHANCE.check("--efficiency", efficiency);
    List<String> names = table.texts(STRATUM);
    double[] area = table.numbers(AREA);
    double[] catches = table.numbers(Field.CATCH);
    double[] swept = table.numbers(SWEPT);
    Map<String, List<Integer>> tows = new LinkedHashMap<>();
    for (int row = 0; row < area.length; row++) {
      if (names.get(row).isBlank()) {
        throw table.problem(row, STRATUM, "every tow needs a stratum");
      }
      List<Integer> rows = tows.computeIfAbsent(names.get(row), name -> new ArrayList<>());
      rows.add(row);
      if (area[row] != area[rows.get(0)]) {
        throw table.problem(row, AREA, "differs from another row of the same stratum");
      }
      if (swept[row] > area[row]) {
        throw table.problem(row, SWEPT, "exceeds the stratum's area; the two must be in one unit");
      }
    }
    List<SweptArea.Stratum> strata = new ArrayList<>();
    for (List<Integer> rows : tows.values()) {
      double[] densities =
          rows.stream().mapToDouble(row -> catches[row] / (swept[row] * efficiency)).toArray();
      strata.add(new SweptArea.Stratum(area[rows.get(0)], densities));
    }
    if (strata.stream().anyMatch(stratum -> stratum.densities().length == 1)) {
      results.finding(
          "single_tow",
          Finding.NOTABLE,
          "A stratum with one tow has no variance, so the total has no limits.");
    }
    Map<String, List<String>> labels = Map.of("stratum", List.copyOf(tows.keySet()));
    List<Measure> totals = strata.stream().map(SweptArea.Stratum::total).toList();
    if (totals.stream().anyMatch(total -> total.value() == 0)) {
      results.finding(
          "zero_catches",
          Finding.NOTABLE,
          "A stratum in which no tow caught anything adds no variance, so the limits leave out the fish that it may hold.");
    }
    if (totals.stream().anyMatch(total -> total.lower() < 0)) {
      results.finding(
          "poorly_determined",
          Finding.NOTABLE,
          "A lower limit below 0 means that the tows are too few or too patchy for t limits; the upper is likely too low.");
    }
    results
        .estimate("total", SweptArea.total(strata))
        .sheet(
            new Sheet("strata", "By stratum, in the units of the catch")
                .labels(labels)
                .numbers("tows", strata, stratum -> stratum.densities().length)
                .measures("total", totals))
        .chart(
            Plots.byRow("Swept-area estimates", Axis.of("Total", Plots.AS_GIVEN), labels, totals));
  }
}
