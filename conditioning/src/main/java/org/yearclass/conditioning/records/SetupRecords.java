package org.yearclass.conditioning.records;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.yearclass.assessment.catchatage.options.FleetOptions;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.conditioning.stock.Caveats;
import org.yearclass.conditioning.stock.HistorySection;
import org.yearclass.conditioning.stock.YearColumns;
import org.yearclass.core.Units;

/**
 * The records within the input of an assessment. They take the form that the history of a fitted
 * stock has, so the years that a study was fitted to come out as they are in that study.
 */
public final class SetupRecords {
  private final Setup setup;
  private final StockData data;
  private final FisheryRecords records;

  private SetupRecords(Setup setup, String file) {
    this.setup = setup;
    data = setup.data();
    records = new FisheryRecords(file);
  }

  /** Takes an input, and the name of its file. */
  public static FisheryRecords of(Setup setup, String file) {
    return new SetupRecords(setup, file).read();
  }

  private FisheryRecords read() {
    Units units = setup.units();
    // A format without units is in tonnes and thousands of fish.
    records.weight = units == null ? Units.Weight.T : units.weight();
    records.length = units == null ? null : units.length();
    records.fishPerNumber = units == null ? 1000 : 1;
    records.ages = data.ages();
    records.countsDiscards = Caveats.countsDiscards(setup);
    data.fleets().forEach(this::fleet);
    for (StockData.Survey survey : data.surveys()) {
      yearly(survey.name(), Datum.INDEX, year -> survey.index().total()[year]);
      ages(survey.name(), survey.index(), setup.options().survey(survey.name()).index());
      if (survey.index().totalInWeight()[0]) {
        byAge(
            survey.name(),
            Datum.SURVEY_WEIGHT.variable,
            (year, age) -> data.weight(survey.index().weight(), year, age));
      }
    }
    StockData.Biology biology = data.biology();
    known(Datum.STOCK_WEIGHT.variable, biology.stockWeight());
    known(Datum.LENGTH.variable, biology.length());
    known(Datum.MATURITY.variable, biology.maturity());
    known(Datum.LAMPREY.variable, biology.lampreyMortality());
    known(ObservationTable.NATURAL_MORTALITY, biology.naturalMortality());
    byAge(
        "",
        Datum.SPAWNING_WEIGHT.variable,
        (year, age) -> data.weight(biology.spawningWeight(), year, age));
    // The stocking of the year after the data is known beforehand.
    for (int year = 0; year < data.capacity(); year++) {
      if (biology.stocked()[year] >= 0) {
        put("", Datum.STOCKED.variable, year, FisheryRecords.WHOLE, biology.stocked()[year]);
      }
    }
    return records;
  }

  private void fleet(StockData.Fleet fleet) {
    String name = fleet.name();
    FleetOptions options = setup.options().fleet(name);
    StockData.Samples landings = fleet.landings();
    IntToDoubleFunction corrected =
        year -> 1 / options.reportedFraction().at(data.firstYear() + year, data.firstYear());
    records.reported.put(name, year -> setup.reportedFraction(name, year));
    yearly(
        name,
        Datum.LANDINGS,
        year ->
            corrected.applyAsDouble(year)
                * (landings.totalInWeight()[year] || !(landings.total()[year] > 0)
                    ? landings.total()[year]
                    : fleet.landedWeight()[year] > 0 ? fleet.landedWeight()[year] : Double.NaN));
    yearly(
        name,
        Datum.NUMBERS,
        year ->
            landings.totalInWeight()[year]
                ? Double.NaN
                : corrected.applyAsDouble(year) * landings.total()[year]);
    yearly(name, Datum.EFFORT, year -> fleet.effort()[year]);
    ages(name, landings, options.landings());
    byAge(
        name,
        Datum.CATCH_WEIGHT.variable,
        (year, age) -> data.weight(landings.weight(), year, age));
    FleetOptions.Release release = options.release();
    if (release != null) {
      // A stock counts released fish, alive or dead.
      double counted = release.deadOnly() ? release.mortality() : 1;
      yearly(name, Datum.DISCARDS, year -> discardedFish(fleet.discards(), year) / counted);
    }
  }

  private double discardedFish(StockData.Samples discards, int year) {
    if (!discards.totalInWeight()[year] || discards.total()[year] == 0) {
      return discards.total()[year];
    }
    double weight = 0;
    for (int age = 0; age < data.ages().count(); age++) {
      double share = discards.ageProportions()[year][age];
      weight += share > 0 ? share * data.weight(discards.weight(), year, age) : 0;
    }
    return weight > 0 ? discards.total()[year] / weight : Double.NaN;
  }

  private void ages(String source, StockData.Samples samples, SampleOptions options) {
    yearly(source, Datum.FISH_AGED, HistorySection.fishAged(samples, options));
    byAge(source, Datum.AGES.variable, HistorySection.fishByAge(data, samples, options));
  }

  private void yearly(String source, Datum datum, IntToDoubleFunction value) {
    if (IntStream.range(0, data.years()).anyMatch(year -> value.applyAsDouble(year) >= 0)) {
      for (int year = 0; year < data.years(); year++) {
        put(source, datum.variable, year, FisheryRecords.WHOLE, value.applyAsDouble(year));
      }
    }
  }

  private void known(String variable, double[][] table) {
    byAge("", variable, (year, age) -> data.known(table, year, age));
  }

  private void byAge(String source, String variable, YearColumns.Cells cells) {
    for (int year = 0; year < data.years(); year++) {
      for (int age = 0; age < data.ages().count(); age++) {
        double value = cells.at(year, age);
        if (!Double.isNaN(value)) {
          put(source, variable, year, data.ages().first() + age, value);
        }
      }
    }
  }

  private void put(String source, String variable, int year, double bin, double value) {
    records.put(source, variable, data.firstYear() + year, bin, value);
  }
}
