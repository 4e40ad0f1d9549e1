package org.yearclass.conditioning.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Origin;

/** Words a table of observations as an assessment file, so that one reader checks both. */
public final class TableAssessment {
  private final FisheryRecords records;
  private final Map<String, Node> keys = new LinkedHashMap<>();

  private TableAssessment(FisheryRecords records) {
    this.records = records;
  }

  /** The assessment file of the one stock in a table. */
  public static Node of(Path file, Map<String, String> chosen) {
    Map<String, FisheryRecords> stocks = TableRecords.observations(file, chosen);
    if (stocks.size() > 1) {
      throw new InputException(
          file
              + ": it holds more than one stock; choose one, as with --stock "
              + stocks.keySet().iterator().next());
    }
    Node document = new TableAssessment(stocks.values().iterator().next()).document();
    return Documents.stored(document.toJson(), Origin.of(file));
  }

  private Node document() {
    for (String needed : List.of(ObservationTable.NATURAL_MORTALITY, "weight", "maturity")) {
      if (ages("", needed).isEmpty()) {
        throw new InputException(
            records.file
                + ": a model with ages needs rows of "
                + needed
                + " by age, with a blank source; found none");
      }
    }
    foldSexRatio();
    NavigableSet<Double> ages = ages("", "weight");
    keys.put("ages.first", Node.of(ages.first().longValue()));
    keys.put("ages.last", Node.of(ages.last().longValue()));
    if (records.weight != null) {
      keys.put("units.weight", Node.of(ObservationTable.name(records.weight)));
    }
    if (records.length != null) {
      keys.put("units.length", Node.of(ObservationTable.name(records.length)));
    }
    setting("spawning.time", "", "spawning_time");
    setting("spawning.female_fraction", "", "female_fraction");
    for (String key :
        List.of(
            ObservationTable.NATURAL_MORTALITY,
            "weight",
            "spawning_weight",
            "length",
            "maturity",
            "lamprey_mortality",
            "stocked")) {
      boolean isNone =
          key.matches("stocked|lamprey_mortality") && cells("", key).noneMatch(value -> value > 0);
      if (!isNone) {
        held(key, "", key);
      }
    }
    records.sourcesOf("landings", "numbers").forEach(this::fleet);
    for (String name : records.sourcesOf("index")) {
      String key = "surveys." + name;
      table(key + ".index", name, "index");
      setting(key + ".time", name, "time");
      held(key + ".weight", name, "weight");
      keys.put(key + ".in_weight", Node.of(cells(name, "in_weight").anyMatch(value -> value > 0)));
      sample(key, name);
    }
    return Node.map(Map.of()).withAll(keys);
  }

  /**
   * Where females outlive males, more than the `female_fraction` of an age may spawn. A model of
   * one sex has the excess in the weight at spawning.
   */
  private void foldSexRatio() {
    double females = cells("", "female_fraction").findFirst().orElse(1);
    records
        .of("", "maturity")
        .forEach(
            (year, shares) ->
                shares.replaceAll(
                    (age, share) -> {
                      Map<Double, Double> weights = records.of("", "spawning_weight").get(year);
                      if (share > 1 && weights != null && share * females <= 1 + 1e-9) {
                        weights.computeIfPresent(age, (key, weight) -> weight * share);
                        return 1.0;
                      }
                      return share;
                    }));
  }

  private void fleet(String name) {
    String key = "fleets." + name;
    // An assessment in the loop fits the weight, too, where it has both.
    String total = cells(name, "landings").findAny().isPresent() ? "landings" : "numbers";
    table(key + "." + total, name, total);
    table(key + ".effort", name, "effort");
    held(key + ".weight", name, "weight");
    setting(key + ".share", name, "share");
    keys.put(key + ".bycatch", Node.of(cells(name, "bycatch").anyMatch(value -> value > 0)));
    sample(key, name);
  }

  private void sample(String key, String source) {
    if (cells(source, "sigma").allMatch(sigma -> sigma > 0)) {
      held(key + ".sigma", source, "sigma");
    }
    if (cells(source, "ages").anyMatch(share -> share > 0)) {
      table(key + ".ages.composition", source, "ages");
      held(key + ".ages.sample_size", source, "sample_size");
    }
  }

  private DoubleStream cells(String source, String variable) {
    return records.of(source, variable).values().stream()
        .flatMapToDouble(year -> year.values().stream().mapToDouble(Double::doubleValue))
        .filter(Double::isFinite);
  }

  private NavigableSet<Double> ages(String source, String variable) {
    NavigableSet<Double> ages = new TreeSet<>();
    records.of(source, variable).values().forEach(year -> ages.addAll(year.keySet()));
    return ages.tailSet(0.0, true);
  }

  private void setting(String key, String source, String variable) {
    cells(source, variable).findFirst().ifPresent(value -> keys.put(key, Node.of(value)));
  }

  /** Values by year, each of which holds until the next. */
  private void held(String key, String source, String variable) {
    Map<String, Node> byYear = new LinkedHashMap<>();
    records
        .of(source, variable)
        .forEach(
            (year, bins) -> {
              if (bins.values().stream().allMatch(Double::isFinite)) {
                List<Node> values =
                    bins.values().stream().map(value -> Node.of(value.doubleValue())).toList();
                byYear.put(
                    year.toString(), bins.firstKey() < 0 ? values.get(0) : Node.list(values));
              }
            });
    if (!byYear.isEmpty()) {
      keys.put(key, Node.map(byYear));
    }
  }

  private void table(String key, String source, String variable) {
    List<Node> years = new ArrayList<>();
    List<Node> ages = new ArrayList<>();
    List<Node> values = new ArrayList<>();
    records
        .of(source, variable)
        .forEach(
            (year, bins) ->
                bins.forEach(
                    (bin, value) -> {
                      if (value >= 0) {
                        years.add(Node.of(year.longValue()));
                        ages.add(Node.of(bin.longValue()));
                        values.add(Node.of(value.doubleValue()));
                      }
                    }));
    if (!years.isEmpty()) {
      keys.put(key + ".year", Node.list(years));
      if (ObservationTable.goesBy(variable) == Datum.By.AGE) {
        keys.put(key + ".age", Node.list(ages));
      }
      keys.put(key + ".value", Node.list(values));
    }
  }
}
