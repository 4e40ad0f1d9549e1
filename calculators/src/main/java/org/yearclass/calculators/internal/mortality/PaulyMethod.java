package org.yearclass.calculators.internal.mortality;

import org.yearclass.assessment.classical.NaturalMortality;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.Sheet;
import org.yearclass.calculators.method.ValueRanges;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.output.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Natural mortality from growth and water temperature, and from longevity, by regressions across
 * species.
 */
@Command(
    name = "pauly",
    description = {
      "Natural mortality from growth and water temperature (Pauly), and from longevity (Hoenig).",
      "Columns: l_inf, k, temperature (mean, degrees Celsius); optionally"
          + " maximum_age. One row for each stock."
    })
public final class PaulyMethod extends Method {
  private static final Field ASYMPTOTE =
      Field.of(ValueRanges.POSITIVE, "l_inf", "asymptotic_length");
  private static final Field GROWTH = Field.of(ValueRanges.POSITIVE, "k");
  private static final Field TEMPERATURE = Field.of(ValueRanges.POSITIVE, "temperature");
  private static final Field LONGEVITY = Field.of(ValueRanges.POSITIVE, "maximum_age", "max_age");
  private static final double WARMEST_WATER = 35;
  private static final double LONGEST_CENTIMETRES = 400;

  enum LengthUnit {
    MM(0.1),
    CM(1),
    IN(2.54);

    private final double centimetres;

    LengthUnit(double centimetres) {
      this.centimetres = centimetres;
    }
  }

  @Option(
      names = "--length-unit",
      required = true,
      paramLabel = "UNIT",
      description = "mm, cm or in.")
  private LengthUnit unit = LengthUnit.CM;

  @Override
  protected void compute(Columns table, Results results) {
    double[] length = table.numbers(ASYMPTOTE);
    double[] growth = table.numbers(GROWTH);
    double[] temperature = table.numbers(TEMPERATURE);
    double[] pauly = new double[table.rows()];
    for (int row = 0; row < pauly.length; row++) {
      if (temperature[row] > WARMEST_WATER) {
        throw table.problem(row, TEMPERATURE, "expected degrees Celsius, up to 35");
      }
      if (length[row] * unit.centimetres > LONGEST_CENTIMETRES) {
        results.finding(
            "unit_slip",
            Finding.GRAVE,
            "Row "
                + (row + 1)
                + " has an l_inf of "
                + Numbers.format(length[row] * unit.centimetres / 100, 3)
                + " metres: check --length-unit.");
      }
      pauly[row] =
          NaturalMortality.pauly(length[row] * unit.centimetres, growth[row], temperature[row]);
    }
    double[] longevity = table.has(LONGEVITY) ? table.withGaps(LONGEVITY) : new double[0];
    Sheet sheet =
        new Sheet("natural_mortality", "Natural mortality (per year)")
            .labels(table.takeLabels())
            .numbers("m_pauly", pauly);
    if (longevity.length > 0) {
      sheet.numbers("m_hoenig", Vectors.map(longevity, NaturalMortality::hoenig));
    }
    results
        .sheet(sheet)
        .note("These are regressions across species: rough guides for any one stock.");
  }
}
