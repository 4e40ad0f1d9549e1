package org.yearclass.system.fits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.conditioning.Assessed;
import org.yearclass.core.testing.PlainCsv;

/** Runs the stock that an assessment wrote. */
final class FittedLoop {
  private FittedLoop() {}

  /** Runs stock.yaml under the default catch-at-age assessment, and returns the trajectories. */
  static PlainCsv simulate(Assessed fit, int replicates, int years) throws IOException {
    Path folder = fit.folder();
    double[] fitted = fit.estimates("year");
    Path experiment = folder.resolveSibling(folder.getFileName() + "-loop.yaml");
    Path results = folder.resolveSibling(folder.getFileName() + "-loop");
    Files.writeString(
        experiment,
        String.format(
            Locale.ROOT,
            """
        format: 1
        seed: 1
        first_year: %d
        years: %d
        replicates: %d
        stock: %s/stock.yaml
        procedures:
          refitted: {assessment: catch_at_age, rule: {type: constant_spr, spr: 0.4}}
        """,
            (int) fitted[fitted.length - 1] + 1,
            years,
            replicates,
            folder.getFileName()));
    Invocation.succeeding(
        "run",
        experiment,
        "-o",
        results,
        "--keep",
        "trajectories",
        "--format",
        "csv",
        "--threads",
        1);
    assertThat(PlainCsv.read(results.resolve("summary.csv")).numbers("failed_assessments"))
        .containsOnly(0);
    return PlainCsv.read(results.resolve("trajectories.csv"));
  }
}
