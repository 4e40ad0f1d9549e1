package org.yearclass.calculators.internal.abundance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.classical.Measure;
import org.yearclass.assessment.classical.Petersen;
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

/**
 * Abundance from M fish marked, C caught and R recaptured; in Chapman's form, (M + 1)(C + 1) / (R +
 * 1) - 1.
 */
@Command(
    name = "petersen",
    description = {
      "Abundance from one marking and one recapture (Chapman-Petersen), with Poisson limits.",
      "Columns: marked, caught, recaptured; optionally years_at_large, over which marks decay."
          + " One row for each census, or with --pool for each batch of marks."
    })
public final class PetersenMethod extends Method {
  private static final Field MARKED = Field.of(ValueRanges.POSITIVE, "marked", "tagged");
  private static final Field CAUGHT = Field.of(ValueRanges.POSITIVE, "caught", "examined", "catch");
  private static final Field RECAPTURED =
      Field.of(ValueRanges.NON_NEGATIVE, "recaptured", "recaptures");
  private static final Field AT_LARGE = Field.of(ValueRanges.NON_NEGATIVE, "years_at_large");

  @Option(
      names = "--mark-loss",
      paramLabel = "RATE",
      description =
          "Instantaneous yearly rate at which marks leave the stock, by shedding or death.")
  private @Nullable Double markLoss;

  @Option(
      names = "--pool",
      description =
          "The rows are batches of marks sought in one sample: add up marked and recaptured. Every row gives that sample's size as caught.")
  private boolean pool;

  private record Census(double marked, double caught, double recaptured) {
    Measure abundance() {
      return Petersen.withPoissonLimits(marked, caught, recaptured);
    }
  }

  @Override
  protected void compute(Columns table, Results results) {
    List<Census> rows = read(table);
    Map<String, List<String>> labels = pool ? Map.of() : table.takeLabels();
    List<Measure> abundance = rows.stream().map(Census::abundance).toList();
    results.sheet(
        new Sheet("abundance", "Abundance when the marks were counted")
            .labels(labels)
            .numbers("marks_at_large", rows, Census::marked)
            .numbers(
                "petersen",
                rows,
                row -> Petersen.simple(row.marked(), row.caught(), row.recaptured()))
            .measures("chapman", abundance));
    if (rows.stream().anyMatch(row -> row.recaptured() < 4)) {
      results.finding(
          "few_fish",
          Finding.NOTABLE,
          "With fewer than 4 recaptures the estimate is biased low; with none there is no upper limit.");
    }
    results.chart(Plots.byRow("Abundance", Axis.of("Abundance", "fish"), labels, abundance));
  }

  private List<Census> read(Columns table) {
    if (table.has(AT_LARGE) != (markLoss != null)) {
      throw table.problem("the decay of marks needs both a years_at_large column and --mark-loss");
    }
    double loss = markLoss == null ? 0 : ValueRanges.RATE.check("--mark-loss", markLoss);
    double[] years = table.numbers(AT_LARGE, 0);
    double[] marked = table.numbers(MARKED);
    double[] caught = table.numbers(CAUGHT);
    double[] recaptured = table.numbers(RECAPTURED);
    List<Census> censuses = new ArrayList<>();
    for (int row = 0; row < marked.length; row++) {
      double marks = Petersen.marksRemaining(marked[row], loss, years[row]);
      double found = recaptured[row];
      if (pool && row > 0) {
        if (caught[row] != caught[0]) {
          throw table.problem(row, CAUGHT, "with --pool every row must give the same sample size");
        }
        Census earlier = censuses.remove(0);
        marks += earlier.marked();
        found += earlier.recaptured();
      }
      boolean complete = !pool || row == marked.length - 1;
      if (recaptured[row] > marked[row] || (complete && found > Math.min(marks, caught[row]))) {
        throw table.problem(row, RECAPTURED, "exceeds the marks at large or the fish caught");
      }
      censuses.add(new Census(marks, caught[row], found));
    }
    return censuses;
  }
}
