package org.yearclass.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.input.TextFiles;
import org.yearclass.files.testing.Samples;

class UnitsAndLocaleTest {
  private static final double POUNDS_PER_KG = 1 / 0.45359237;
  private static final double INCHES_PER_MM = 1 / 25.4;

  /**
   * A number with its dimension: 400<0,1> is a length, and 2e-9<1,-3> a weight per length cubed.
   */
  private static final Pattern MEASURE = Pattern.compile("([\\d.e-]+)<(-?\\d),(-?\\d)>");

  private static final String EXPERIMENT =
      """
      years: 10
      replicates: 3
      stock:
        units: UNITS
        ages: {first: 2, last: 10}
        natural_mortality: 0.25
        growth:
          type: von_bertalanffy
          l_inf: 700<0,1>
          k: 0.25
          weight_coefficient: 9e-9<1,-3>
          year_sigma: 0.03
          density: {strength: 0.05, reference_biomass: 1e6<1,0>}
        maturity: {type: logistic, by: length, midpoint: 430<0,1>, slope: 0.03<0,-1>}
        BIOLOGY
        fleets:
          trap:
            share: 0.6
            selectivity: {type: logistic, by: length, midpoint: 400<0,1>, slope: 0.03<0,-1>}
            minimum_length: 432<0,1>
            release_mortality: 0.1
          gill:
            share: 0.4
            selectivity: {type: dome, by: length, peak: 520<0,1>, left_width: 70<0,1>, right_width: 150<0,1>}
        initial: {f: 0.2}
      procedures:
        quota:
          rule: {type: constant_catch, catch: 1e5<1,0>}
          size_limits: [{minimum: 450<0,1>, maximum: 620<0,1>, from_year: 4}]
        noisy:
          assessment: {type: shortcut, sigma: 0.2}
          rule: {type: constant_spr, spr: 0.3}
        fitted:
          assessment: catch_at_age
          rule: {type: mortality_cap, annual_mortality: 0.55}
      """;

  private static final String WOUNDS_AND_EGGS =
      """
      spawning: {time: 0.8, female_fraction: 0.5, fecundity: {per_weight: 2e4<-1,0>}}
        recruitment: {type: ricker, alpha: 2e-4, beta: 1e-10, sigma: 0.4}
        lamprey:
          type: wounds
          classes:
            - {from_length: 432<0,1>, wounds: 0.03, survival: 0.35}
            - {from_length: 533<0,1>, wounds: 0.08, survival: 0.45}\
      """;

  private static final String ATTACKS_AND_ICE =
      """
      recruitment: {type: ice_and_spring, sigma: 0, recruits_per_index: 1}
        lamprey: {type: population, abundance: 5000, attacks: 10, half_saturation: 1e5, midpoint: 500<0,1>, slope: 0.02<0,-1>, survival: 0.4}\
      """;

  @TempDir Path folder;

  private Path run(String name, String biology, String units, double weight, double length) {
    String text =
        MEASURE
            .matcher(EXPERIMENT.replace("BIOLOGY", biology).replace("UNITS", units))
            .replaceAll(
                measure ->
                    Double.toString(
                        Double.parseDouble(measure.group(1))
                            * Math.pow(weight, Integer.parseInt(measure.group(2)))
                            * Math.pow(length, Integer.parseInt(measure.group(3)))));
    Path results = folder.resolve(name);
    Invocation.succeeding(
        "run",
        Samples.write(folder, "experiment.yaml", text),
        "-o",
        results,
        "--format",
        "csv",
        "--keep",
        "trajectories");
    return results;
  }

  @ParameterizedTest
  @ValueSource(strings = {WOUNDS_AND_EGGS, ATTACKS_AND_ICE})
  void poundsAndInchesGiveTheSameResults(String biology) {
    PlainCsv metric =
        PlainCsv.read(
            run("metric", biology, "{weight: kg, length: mm}", 1, 1).resolve("trajectories.csv"));
    Path results =
        run("imperial", biology, "{weight: lb, length: in}", POUNDS_PER_KG, INCHES_PER_MM);
    PlainCsv imperial = PlainCsv.read(results.resolve("trajectories.csv"));
    for (String procedure : List.of("quota", "noisy", "fitted")) {
      // A fit stops within its own tolerance of the optimum; the others differ by rounding alone.
      double tolerance = procedure.equals("fitted") ? 1e-3 : 1e-8;
      for (String column : List.of("ssb", "biomass", "tac", "yield", "recruits", "f")) {
        double factor = column.equals("recruits") || column.equals("f") ? 1 : POUNDS_PER_KG;
        double[] expected = metric.where("procedure", procedure).numbers(column);
        double[] found = imperial.where("procedure", procedure).numbers(column);
        assertThat(found).hasSize(30);
        assertThat(expected[0]).isPositive();
        for (int row = 0; row < found.length; row++) {
          assertThat(found[row] / factor)
              .as("%s, %s, row %d", procedure, column, row)
              .isCloseTo(expected[row], within(tolerance * expected[row]));
        }
      }
    }
    assertThat(Documents.read(results.resolve("manifest.json")).toJson())
        .contains("\"weight\":\"lb\"");
  }

  /** Turkish has its own i, German a decimal comma, and Egyptian Arabic its own digits. */
  @Tag("slow")
  @Test
  void theLocaleChangesNoOutput() throws IOException {
    Locale original = Locale.getDefault();
    Map<String, Map<String, String>> outputs = new LinkedHashMap<>();
    try {
      for (String language : List.of("en-US", "tr-TR", "de-DE", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        Path results =
            run(
                language,
                WOUNDS_AND_EGGS,
                "{weight: LB, length: IN}",
                POUNDS_PER_KG,
                INCHES_PER_MM);
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> written = Files.list(results)) {
          written
              .filter(Files::isRegularFile)
              .forEach(file -> files.put(file.getFileName().toString(), TextFiles.read(file)));
        }
        outputs.put(language, files);
      }
    } finally {
      Locale.setDefault(original);
    }
    Map<String, String> english = outputs.get("en-US");
    assertThat(english).containsKeys("summary.csv", "yearly.csv", "manifest.json", "report.html");
    outputs.forEach(
        (language, files) ->
            english.forEach(
                (name, text) ->
                    assertThat(text.equals(files.get(name)))
                        .as("%s in %s", name, language)
                        .isTrue()));
  }
}
