package org.yearclass.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.files.output.Numbers;

/**
 * Writes the data of a default model for TMB: on each line a name and its numbers, years slowest.
 */
final class TmbSeries {
  private final Model model;
  private final StockData data;
  private final List<String> lines = new ArrayList<>();

  @FunctionalInterface
  private interface Table {
    double at(int year, int position);
  }

  private TmbSeries(Model model) {
    this.model = model;
    data = model.data();
  }

  /** Takes a model that holds its last year, and the number of years in its first fit. */
  static void write(Model model, int replicate, int firstFit, Path folder) throws IOException {
    TmbSeries series = new TmbSeries(model);
    series.add("replicate", replicate);
    series.add("first_fit", firstFit);
    series.addSettings();
    series.addTables();
    Files.write(folder.resolve("series-" + replicate + ".txt"), series.lines);
  }

  private void addSettings() {
    add("last_fit", model.years());
    add("ages", model.ages());
    add("lag", model.recruitment().lag());
    add("spawning_time", data.spawning().time());
    add(
        "catch_sd",
        data.fleets().stream().mapToDouble(fleet -> fleet.landings().sigma()[0]).toArray());
    add("effort_sd", data.fleets().stream().mapToDouble(fleet -> fleet.effortSigma()[0]).toArray());
    add(
        "reference_age",
        IntStream.range(0, data.fleets().size()).mapToDouble(this::referenceAge).toArray());
    int anchor =
        IntStream.range(0, data.fleets().size())
            .filter(fleet -> slot(selectivityKey(fleet) + ".midpoint") >= 0)
            .findFirst()
            .orElseThrow();
    String logistic = selectivityKey(anchor);
    add("anchor", anchor);
    add("first_age", data.ages().first());
    add("logistic_centre", priorCentre(logistic + ".midpoint"), priorCentre(logistic + ".slope"));
    add("ricker_centre", priorCentre("recruitment.alpha"), priorCentre("recruitment.beta"));
  }

  /** The position of the youngest age that has no parameter of its own. */
  private int referenceAge(int fleet) {
    int age = 0;
    while (slot(selectivityKey(fleet) + "[" + (data.ages().first() + age) + "]") >= 0) {
      age++;
    }
    return age;
  }

  private String selectivityKey(int fleet) {
    return "fleets." + data.fleets().get(fleet).name() + ".selectivity";
  }

  private double priorCentre(String name) {
    return model.parameters().priorCentre(slot(name));
  }

  /** Negative if the model has no such parameter. */
  private int slot(String name) {
    Parameters parameters = model.parameters();
    return IntStream.range(0, parameters.size())
        .filter(slot -> parameters.name(slot).equals(name))
        .findFirst()
        .orElse(-1);
  }

  private void addTables() {
    int ages = model.ages();
    int fleets = data.fleets().size();
    add(
        "other_mortality",
        ages,
        (year, age) -> model.mortality().natural(year, age) + model.mortality().lamprey(year, age));
    add("ssb_per_fish", ages, data::spawningBiomassPerFish);
    add("landings", fleets, (year, fleet) -> landings(fleet).total()[year]);
    add("effort", fleets, (year, fleet) -> data.fleets().get(fleet).effort()[year]);
    add(
        "catch_weight",
        ages * fleets,
        (year, i) -> data.weight(landings(i / ages).weight(), year, i % ages));
    add(
        "aged",
        ages * fleets,
        (year, i) ->
            landings(i / ages).sampleSize()[year]
                * landings(i / ages).ageProportions()[year][i % ages]);
  }

  private StockData.Samples landings(int fleet) {
    return data.fleets().get(fleet).landings();
  }

  private void add(String name, int width, Table table) {
    add(
        name,
        IntStream.range(0, width * model.years())
            .mapToDouble(i -> table.at(i / width, i % width))
            .toArray());
  }

  private void add(String name, double... values) {
    lines.add(
        name
            + ","
            + DoubleStream.of(values).mapToObj(Numbers::format).collect(Collectors.joining(",")));
  }
}
