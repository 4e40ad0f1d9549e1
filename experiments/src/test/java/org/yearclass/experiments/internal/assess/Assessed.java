package org.yearclass.experiments.internal.assess;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.experiments.testing.Invocation;

/** The folder that one run of {@code assess} wrote, and what it said. */
record Assessed(Path folder, Invocation invocation) {
  /** Assesses an input, without the refits unless the flags ask for them. */
  static Assessed of(Path data, Path folder, String... flags) {
    List<Object> arguments = new ArrayList<>(List.of("assess", data, "-o", folder));
    arguments.addAll(List.of(flags));
    for (String refits : List.of("--peels", "--jitters")) {
      if (!arguments.contains(refits)) {
        arguments.addAll(List.of(refits, 0));
      }
    }
    return new Assessed(folder, Invocation.succeeding(arguments.toArray()));
  }

  static Path example(String name) {
    return Prerequisites.root().resolve("examples/assessment").resolve(name);
  }

  PlainCsv table(String name) {
    return PlainCsv.read(folder.resolve(name + ".csv"));
  }

  double[] estimates(String column) {
    return table("estimates").numbers(column);
  }

  JsonNode manifest() throws IOException {
    return new ObjectMapper().readTree(folder.resolve("manifest.json").toFile());
  }

  /** The largest relative difference between two series of the same length. */
  static double worstError(double[] found, double[] expected) {
    assertThat(found).hasSameSizeAs(expected);
    return IntStream.range(0, found.length)
        .mapToDouble(i -> Math.abs(found[i] / expected[i] - 1))
        .max()
        .orElseThrow();
  }

  /** The median of the absolute log ratios over the years that both series start with. */
  static double medianLogDistance(double[] found, double[] expected) {
    double[] distances =
        IntStream.range(0, Math.min(found.length, expected.length))
            .mapToDouble(i -> Math.abs(Math.log(found[i] / expected[i])))
            .sorted()
            .toArray();
    return 0.5 * (distances[distances.length / 2] + distances[(distances.length - 1) / 2]);
  }

  /** The share of years whose 95% interval of SSB holds the truth. */
  double coverage(double[] truth) {
    double[] lower = estimates("ssb_lower");
    double[] upper = estimates("ssb_upper");
    return IntStream.range(0, truth.length)
            .filter(year -> lower[year] <= truth[year] && truth[year] <= upper[year])
            .count()
        / (double) truth.length;
  }

  /** Runs stock.yaml under the default catch-at-age assessment, and returns the trajectories. */
  PlainCsv simulate(int replicates, int years) throws IOException {
    double[] fitted = estimates("year");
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
