package org.yearclass.operatingmodels.internal.history;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.DataKind;
import org.yearclass.core.NumberTable;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.Nested;
import org.yearclass.core.loop.RealRecords;
import org.yearclass.operatingmodels.internal.sampling.Observer;
import org.yearclass.operatingmodels.internal.sampling.Sampling;
import org.yearclass.operatingmodels.internal.sampling.SamplingDesign;
import org.yearclass.operatingmodels.internal.sampling.Survey;

/** Real data, laid out as the years just before the first. Immutable. */
public final class RealHistory {
  public static final int MOST_YEARS = 500;
  private static final double ANY = Double.MAX_VALUE;
  private static final List<String> FLEET_COLUMNS =
      List.of(
          "landings",
          "numbers",
          "discards",
          "effort",
          "sample_size",
          "sigma",
          "effort_sigma",
          "in_numbers",
          "reported_share",
          "discarded_weight",
          "discard_sigma",
          "discard_sample_size");

  private final Map<String, YearTable> tables = new LinkedHashMap<>();
  private final History history;
  private final List<String> ageColumns;
  private final int firstYear;
  private final int years;

  /** The simulated years that the tables reach into. */
  private final int yearsAfter;

  /** Checks the tables of a history, if it has any. */
  public RealHistory(History history, Ages ages) {
    this.history = history;
    ageColumns =
        IntStream.rangeClosed(ages.first(), ages.last()).mapToObj(Integer::toString).toList();
    history.fleets().forEach((name, fleet) -> addFleet("fleets." + name, fleet));
    history.surveys().forEach((name, survey) -> addSurvey("surveys." + name, survey));
    add("mean_length", history.meanLength(), List.of("mean_length"), ANY);
    add("stock_weight", history.stockWeight(), ageColumns, ANY);
    add("spawning_weight", history.spawningWeight(), ageColumns, ANY);
    add("length", history.length(), ageColumns, ANY);
    add("maturity", history.maturity(), ageColumns, 1);
    add("natural_mortality", history.naturalMortality(), ageColumns, 20);
    add("lamprey_mortality", history.lampreyMortality(), ageColumns, 5);
    add("stocked", history.stocked(), List.of("stocked"), ANY);
    IntSummaryStatistics span =
        tables.values().stream().flatMapToInt(YearTable::years).summaryStatistics();
    firstYear = span.getMin();
    if (span.getCount() == 0) {
      Keys.require(
          tables.isEmpty() && history.lastYear() == null,
          "",
          "expected tables with at least one year of real data");
      years = 0;
      yearsAfter = 0;
      return;
    }
    Keys.require(
        history.years() == null && history.f() == null,
        history.f() == null ? "years" : "f",
        "belongs to a simulated history; expected either it or tables of real data");
    int last = Objects.requireNonNullElse(history.lastYear(), span.getMax());
    int lastOfFleets =
        tables.entrySet().stream()
            .filter(table -> table.getKey().matches("fleets\\..*\\.(totals|ages|discard_ages)"))
            .flatMapToInt(table -> table.getValue().years())
            .max()
            .orElse(firstYear);
    Keys.require(
        last >= lastOfFleets,
        "last_year",
        "expected no year before the last of the fleets' reports ("
            + lastOfFleets
            + "), found "
            + last);
    yearsAfter = Math.max(0, span.getMax() - last);
    Keys.require(
        (long) last - firstYear < MOST_YEARS,
        "",
        "expected at most " + MOST_YEARS + " years, found " + firstYear + " to " + last);
    years = last - firstYear + 1;
  }

  private void addFleet(String key, History.FleetHistory fleet) {
    add(key + ".totals", fleet.totals(), FLEET_COLUMNS, ANY);
    add(key + ".ages", fleet.ages(), ageColumns, ANY);
    add(key + ".weight", fleet.weight(), ageColumns, ANY);
    add(key + ".discard_ages", fleet.discardAges(), ageColumns, ANY);
    add(key + ".discard_weight", fleet.discardWeight(), ageColumns, ANY);
    add(key + ".selectivity", fleet.selectivity(), ageColumns, ANY);
  }

  private void addSurvey(String key, History.SurveyHistory survey) {
    add(key + ".totals", survey.totals(), List.of("index", "sample_size", "sigma"), ANY);
    add(key + ".ages", survey.ages(), ageColumns, ANY);
    add(key + ".weight", survey.weight(), ageColumns, ANY);
  }

  private void add(String key, @Nullable NumberTable table, List<String> columns, double highest) {
    if (table != null) {
      tables.put(key, Nested.under(key, () -> new YearTable(table, columns, highest)));
    }
  }

  /** The years from the first with data to the last; 0 if there are no real data. */
  public int years() {
    return years;
  }

  /** A fleet's latest known landings, with any that its reports are said to miss; or NaN. */
  public double lastLandings(String fleet) {
    double[] landings = series("fleets." + fleet + ".totals", "landings");
    double[] shares = series("fleets." + fleet + ".totals", "reported_share");
    return IntStream.range(0, years)
        .mapToDouble(row -> landings[row] / (shares[row] > 0 ? shares[row] : 1))
        .filter(Double::isFinite)
        .reduce(Double.NaN, (earlier, later) -> later);
  }

  /** The mean weight of a fish in a fleet's latest report of both weight and fish; or NaN. */
  public double lastWeightOfFish(String fleet) {
    double[] landings = series("fleets." + fleet + ".totals", "landings");
    double[] numbers = series("fleets." + fleet + ".totals", "numbers");
    return IntStream.range(0, years)
        .filter(row -> landings[row] > 0 && numbers[row] > 0)
        .mapToDouble(row -> landings[row] / numbers[row])
        .reduce(Double.NaN, (earlier, later) -> later);
  }

  /** A fleet's landings so many years before the first, or NaN. */
  public double landings(String fleet, int yearsBefore) {
    return yearsBefore > years
        ? Double.NaN
        : series("fleets." + fleet + ".totals", "landings")[years - yearsBefore];
  }

  /** What the tables hold beyond the observations, given any years that biology is drawn from. */
  public RealRecords records(StockOutline stock, int[] drawnYears) {
    return new RealRecords(
        byYearAndAge("natural_mortality"),
        ageColumns.stream().mapToDouble(age -> usualMortality(age, drawnYears)).toArray(),
        Objects.requireNonNullElse(history.eggsPerWeight(), Double.NaN),
        stock.fleets().stream().map(fleet -> fleetRecords(fleet.name())).toList(),
        stock.surveys().stream().map(this::surveyRecords).toList());
  }

  private double usualMortality(String age, int[] drawnYears) {
    YearTable table = tables.get("natural_mortality");
    if (table == null) {
      return Double.NaN;
    }
    return drawnYears.length == 0
        ? DoubleStream.of(table.series(age, firstYear, years + yearsAfter))
            .filter(Double::isFinite)
            .reduce(Double.NaN, (earlier, later) -> later)
        : StatUtils.mean(table.series(age, drawnYears[0], drawnYears.length));
  }

  /** A history that lists fleets lists all that fished. */
  private boolean isNew(String fleet) {
    return !history.fleets().isEmpty() && !history.fleets().containsKey(fleet);
  }

  private RealRecords.Fleet fleetRecords(String name) {
    String key = "fleets." + name;
    String totals = key + ".totals";
    return new RealRecords.Fleet(
        isNew(name),
        series(totals, "sigma"),
        series(totals, "in_numbers"),
        series(totals, "effort_sigma"),
        new RealRecords.Discards(
            series(totals, "discarded_weight"),
            series(totals, "discard_sigma"),
            byYearAndAge(key + ".discard_ages"),
            series(totals, "discard_sample_size"),
            byYearAndAge(key + ".discard_weight")));
  }

  private RealRecords.Survey surveyRecords(StockOutline.Survey design) {
    String name = design.name();
    History.SurveyHistory survey = history.surveys().get(name);
    double time = survey == null || survey.time() == null ? design.time() : survey.time();
    return new RealRecords.Survey(
        survey == null,
        series("surveys." + name + ".totals", "sigma"),
        byYearAndAge("surveys." + name + ".weight"),
        survey != null && survey.followsMeanNumbers() ? Double.NaN : time);
  }

  private double[] series(String key, String column) {
    double[] series = new double[years];
    Arrays.fill(series, Double.NaN);
    copy(key, column, series);
    return series;
  }

  private double[][] byYearAndAge(String key) {
    return MatrixUtils.createRealMatrix(
            ageColumns.stream().map(age -> series(key, age)).toArray(double[][]::new))
        .transpose()
        .getData();
  }

  /** Writes the kinds of data that were asked for. The stock's own values stand in for biology. */
  public void fill(Observations data, SamplingDesign design, double stocked) {
    StockOutline stock = design.initial().outline();
    if (data.has(DataKind.BIOLOGY)) {
      fillBiology(data, design.initial(), stocked);
    }
    for (int fleet = 0; fleet < stock.fleets().size(); fleet++) {
      String name = stock.fleets().get(fleet).name();
      String key = "fleets." + name;
      Observations.Fleet reports = data.fleet(fleet);
      if (isNew(name)) {
        Stream.of(reports.landings(), reports.numbers(), reports.discards(), reports.effort())
            .forEach(totals -> Arrays.fill(totals, 0, Math.min(years, totals.length), 0));
      }
      copy(key + ".totals", "landings", reports.landings());
      copy(key + ".totals", "numbers", reports.numbers());
      copy(key + ".totals", "discards", reports.discards());
      copy(key + ".totals", "effort", reports.effort());
      hold(key + ".weight", reports.weight());
      Sampling.Plan plan = design.sampling().of(name);
      fillAges(
          key,
          reports.ageProportions(),
          reports.sampleSize(),
          plan.sampleSize() / plan.designEffect());
    }
    copy("mean_length", "mean_length", data.meanLengthIndex());
    int index = 0;
    for (Map.Entry<String, Survey> entry : design.sampling().surveys().entrySet()) {
      String key = "surveys." + entry.getKey();
      Observations.Survey results = data.survey(index++);
      // A survey of a simulated year that is already real stands in for the simulated one.
      copy(key + ".totals", "index", results.index());
      fillAges(
          key,
          results.ageProportions(),
          results.sampleSize(),
          entry.getValue().sampleSize() / entry.getValue().designEffect());
    }
  }

  private void fillBiology(Observations data, StockState initial, double stocked) {
    Observations.Biology biology = data.biology();
    copy("stocked", "stocked", biology.stocked());
    for (int row = 0; row < years; row++) {
      Observer.copyBiology(initial, data, row);
      if (Double.isNaN(biology.stocked()[row])) {
        biology.stocked()[row] = row == 0 ? stocked : biology.stocked()[row - 1];
      }
    }
    hold("stock_weight", biology.stockWeight());
    hold("spawning_weight", biology.spawningWeight());
    hold("length", biology.length());
    hold("maturity", biology.maturity());
    hold("lamprey_mortality", biology.lampreyMortality());
  }

  /** An array of a kind that nobody asked for is empty, and stays so. */
  private void copy(String key, String column, double[] to) {
    YearTable table = tables.get(key);
    if (table != null && to.length > 0) {
      int rows = key.startsWith("surveys.") ? Math.min(to.length, years + yearsAfter) : years;
      System.arraycopy(table.series(column, firstYear, rows), 0, to, 0, rows);
    }
  }

  /** Each value given holds until the next. */
  private void hold(String key, double[][] rows) {
    YearTable table = tables.get(key);
    for (int age = 0; table != null && rows.length > 0 && age < ageColumns.size(); age++) {
      double[] series = table.series(ageColumns.get(age), firstYear, years);
      double held = rows[0][age];
      for (int row = 0; row < years; row++) {
        held = Double.isNaN(series[row]) ? held : series[row];
        rows[row][age] = held;
      }
    }
  }

  private void fillAges(String key, double[][] proportions, double[] sampleSize, double usualSize) {
    if (!tables.containsKey(key + ".ages") || proportions.length == 0) {
      return;
    }
    copy(key + ".totals", "sample_size", sampleSize);
    int rows = Math.min(proportions.length, years + yearsAfter);
    YearTable ages = Objects.requireNonNull(tables.get(key + ".ages"));
    double[][] byAge =
        ageColumns.stream().map(age -> ages.series(age, firstYear, rows)).toArray(double[][]::new);
    for (int row = 0; row < rows; row++) {
      double total = 0;
      for (double[] series : byAge) {
        total += series[row] > 0 ? series[row] : 0;
      }
      double size = Double.isNaN(sampleSize[row]) ? usualSize : sampleSize[row];
      boolean sampled = total > 0 && size > 0;
      sampleSize[row] = sampled ? size : Double.NaN;
      for (int age = 0; sampled && age < byAge.length; age++) {
        proportions[row][age] = byAge[age][row] > 0 ? byAge[age][row] / total : 0;
      }
    }
  }
}
