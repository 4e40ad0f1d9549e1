package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.files.pages.PageJson;

/**
 * A folder of results over a square grid of inputs a and b, each from 1 to {@code side}. Procedure
 * p has mean yield 1000 (3a + b + p) and risk3 (100 - a + p) / 200; everything else is noise.
 */
record MadeUpResults(int side, List<String> procedures, List<String> axes) {
  private static final int YEARS = 50;
  private static final List<String> METRICS =
      List.of(
          "mean_yield",
          "risk3",
          "failed_assessments",
          "fallbacks",
          "assessment_failure_rate",
          "aav",
          "ssb_to_unfished",
          "risk1",
          "kobe_green",
          "natural_deaths",
          "lamprey_deaths",
          "fishing_deaths",
          "assessment_bias",
          "assessment_error",
          "spawner_age",
          "effective_spawning_ages",
          "abi_msy",
          "age_turnover",
          "distance_from_equilibrium",
          "spawning_output_cv");
  private static final List<String> VARIABLES =
      List.of(
          "ssb",
          "f",
          "yield",
          "ssb_estimate_ratio",
          "below_limit",
          "natural_deaths",
          "lamprey_deaths",
          "fishing_deaths",
          "spawner_age",
          "effective_spawning_ages",
          "abi_msy",
          "age_turnover");

  Path writeTo(Path folder) throws IOException {
    Files.writeString(folder.resolve("manifest.json"), manifest().toString());
    Random noise = new Random(1);
    writeSummary(folder, noise);
    // The report reads the long tables only for the scenarios that it ranks first.
    List<String> scenarios =
        Stream.concat(ScenarioChoice.spread(side * side, 60).stream(), Stream.of(side * side - 1))
            .distinct()
            .map(at -> String.valueOf(at + 1))
            .toList();
    List<String> some = scenarios.stream().limit(24).toList();
    List<String> years = IntStream.rangeClosed(1, YEARS).mapToObj(String::valueOf).toList();
    writeNoise(
        folder.resolve("yearly.csv"),
        "scenario,procedure,year,variable,mean,q05,q25,q50,q75,q95",
        noise,
        List.of(scenarios, procedures, years, VARIABLES));
    writeNoise(
        folder.resolve("ages.csv"),
        "scenario,procedure,year,age,numbers_share,spawning_share",
        noise,
        List.of(some, procedures, years, List.of("3", "4", "5")));
    writeNoise(
        folder.resolve("sample_replicates.csv"),
        "scenario,procedure,replicate,year,ssb,recruits,f,yield,ssb_estimate",
        noise,
        List.of(some, procedures, List.of("1", "2"), years));
    writeNoise(
        folder.resolve("reference_points.csv"),
        "scenario,ssb_msy,ssb_limit,unfished_ssb,msy,f_msy,f_spr40,f_01",
        noise,
        List.of(scenarios, List.of("0.4"), List.of("0.2")));
    writeNoise(
        folder.resolve("differences.csv"),
        "scenario,procedure,baseline,metric,difference,se,lower,upper,distinguishable,replicates_needed",
        noise,
        List.of(
            scenarios,
            procedures.subList(1, procedures.size()),
            procedures.subList(0, 1),
            METRICS));
    return folder;
  }

  private ObjectNode manifest() {
    ObjectNode manifest =
        PageJson.object().put("format", 1).put("version", "1.0.0").put("name", procedures.get(0));
    manifest
        .put("scenarios", side * side)
        .put("design", "grid")
        .put("replicates", 100)
        .put("first_year", 1)
        .put("years", YEARS);
    manifest.set("procedures", PageJson.texts(procedures));
    manifest.set("axes", PageJson.texts(axes));
    Map.of("metrics", METRICS, "variables", VARIABLES)
        .forEach(
            (key, names) ->
                names.forEach(
                    name ->
                        manifest
                            .withArrayProperty(key)
                            .addObject()
                            .put("name", name)
                            .put("label", name)
                            .put("unit", "kg")
                            .put("doc", "")
                            .put("better", name.startsWith("risk") ? "lower" : "higher")));
    return manifest;
  }

  private void writeSummary(Path folder, Random noise) {
    List<Column> columns =
        new ArrayList<>(List.of(Column.text("scenario"), Column.text("procedure")));
    axes.forEach(axis -> columns.add(Column.number(axis)));
    METRICS.forEach(
        name -> columns.addAll(List.of(Column.number(name), Column.number(name + "_se"))));
    try (TableWriter table = TableWriter.open(folder.resolve("summary.csv"), columns)) {
      for (int scenario = 0; scenario < side * side; scenario++) {
        int a = scenario / side + 1;
        int b = scenario % side + 1;
        for (int p = 0; p < procedures.size(); p++) {
          table.text(String.valueOf(scenario + 1)).text(procedures.get(p)).number(a).number(b);
          double failed = p == 1 && scenario == side * side - 1 ? 50 : 0;
          double[] known = {
            1000 * (3 * a + b + p), (100 - a + p) / 200.0, failed, failed, failed / 5000
          };
          for (int metric = 0; metric < METRICS.size(); metric++) {
            table
                .number(metric < known.length ? known[metric] : noise.nextDouble())
                .number(noise.nextDouble() / 100);
          }
          table.endRow();
        }
      }
    }
  }

  /**
   * A row for every combination of the leading columns' values, with noise in the other columns.
   */
  private static void writeNoise(Path file, String header, Random noise, List<List<String>> keys) {
    List<Column> columns = Stream.of(header.split(",")).map(Column::text).toList();
    int rows = keys.stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
    try (TableWriter table = TableWriter.open(file, columns)) {
      for (int row = 0; row < rows; row++) {
        int stride = rows;
        for (List<String> values : keys) {
          stride /= values.size();
          table.text(values.get(row / stride % values.size()));
        }
        for (int column = keys.size(); column < columns.size(); column++) {
          table.text("0." + noise.nextInt(10_000_000));
        }
        table.endRow();
      }
    }
  }
}
