package org.yearclass.conditioning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.inputs.Inputs;
import org.yearclass.conditioning.results.AssessedStock;
import org.yearclass.conditioning.results.AssessmentResults;
import org.yearclass.conditioning.setup.Rule;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.binding.Components;

/** The folder that one assessment wrote. */
public record Assessed(Path folder) {

  /** Assesses an input under its own rule, without the refits. The fit must converge. */
  public static Assessed of(Path data, Path folder) {
    return of(data, folder, null);
  }

  /** The same under a rule that is given as YAML. */
  public static Assessed of(Path data, Path folder, @Nullable String rule) {
    return of(Inputs.read(data, Components.builtIn()), folder, rule);
  }

  /** The same of an input that has been read. */
  public static Assessed of(Setup setup, Path folder, @Nullable String rule) {
    Components components = Components.builtIn();
    AssessedStock assessed =
        AssessedStock.of(setup, rule == null ? setup.rule() : Rule.parse(rule, components), 0, 0);
    assertThat(assessed.fit().converged()).as("converged: %s", assessed.warnings()).isTrue();
    try {
      AssessmentResults.write(assessed, Files.createDirectories(folder));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Assessed(folder);
  }

  public static Path example(String name) {
    return Prerequisites.root().resolve("examples/assessment").resolve(name);
  }

  public PlainCsv table(String name) {
    return PlainCsv.read(folder.resolve(name + ".csv"));
  }

  public double[] estimates(String column) {
    return table("estimates").numbers(column);
  }

  public JsonNode manifest() throws IOException {
    return new ObjectMapper().readTree(folder.resolve("manifest.json").toFile());
  }

  /** The largest relative difference between two series of the same length. */
  public static double worstError(double[] found, double[] expected) {
    assertThat(found).hasSameSizeAs(expected);
    return IntStream.range(0, found.length)
        .mapToDouble(i -> Math.abs(found[i] / expected[i] - 1))
        .max()
        .orElseThrow();
  }

  /** The median of the absolute log ratios over the years that both series start with. */
  public static double medianLogDistance(double[] found, double[] expected) {
    double[] distances =
        IntStream.range(0, Math.min(found.length, expected.length))
            .mapToDouble(i -> Math.abs(Math.log(found[i] / expected[i])))
            .sorted()
            .toArray();
    return 0.5 * (distances[distances.length / 2] + distances[(distances.length - 1) / 2]);
  }

  /** The share of years whose 95% interval of SSB holds the truth. */
  public double coverage(double[] truth) {
    double[] lower = estimates("ssb_lower");
    double[] upper = estimates("ssb_upper");
    return IntStream.range(0, truth.length)
            .filter(year -> lower[year] <= truth[year] && truth[year] <= upper[year])
            .count()
        / (double) truth.length;
  }
}
