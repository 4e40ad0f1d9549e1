package org.yearclass.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/**
 * The data that an agency holds, one row per year from {@link #firstYear()} to the year before the
 * advice, or as far as a procedure's lags let each source reach. NaN is a missing value. Arrays are
 * live and longer than {@link #years()}; those of a {@link DataKind} that nobody asked for are
 * empty. The operating model writes; all others read.
 */
public final class Observations {
  private static final double[] NO_VALUES = {};
  private static final double[][] NO_ROWS = {};
  private static final Lengths NO_LENGTHS = new Lengths(NO_ROWS, NO_VALUES);

  private final int firstYear;
  private final int capacity;
  private final int ages;
  private final int bins;
  private final Set<DataKind> kinds;
  private final List<Fleet> fleets = new ArrayList<>();
  private final List<Survey> surveys = new ArrayList<>();
  private final List<double[][]> surveyWeights = new ArrayList<>();
  private final List<Lengths> lengths = new ArrayList<>();
  private final Biology biology;
  private final List<double[][]> lengthBySex;
  private final Tagging tagging;
  private final double[] meanLengthIndex;
  private final ToIntFunction<DataKind> lagOfKind;
  private final IntUnaryOperator lagOfSurvey;

  /** Every array by year, noted as it is made so that {@link #takeArrived} can miss none. */
  private final List<Series> series = new ArrayList<>();

  /** The shortest lag of the sources that were asked for. */
  private final int shortestLag;

  private Estimate truth = new Estimate();

  /** The rows before the year of the advice. */
  private int years;

  /** An array of values or of rows, with the lag of its source. */
  private record Series(Object byYear, int lag) {}

  /** One fleet's reports. Later releases may add to them. */
  public final class Fleet {
    private final double[] landings = series(DataKind.CATCH);
    private final double[] assumedLandings = has(DataKind.CATCH) ? missing(capacity) : NO_VALUES;
    private final double[] numbers = series(DataKind.CATCH);
    private final double[] discards = series(DataKind.CATCH);
    private final double[] effort = series(DataKind.EFFORT);
    private final double[][] ageProportions = rows(DataKind.CATCH_AGES);
    private final double[] sampleSize = series(DataKind.CATCH_AGES);
    private final double[][] weight = rows(DataKind.BIOLOGY);

    private Fleet() {}

    /** Landed weight. */
    public double[] landings() {
      return landings;
    }

    /**
     * In the years whose catch has not arrived, the weight that it is taken to have landed; NaN if
     * it is taken to have kept its last F.
     */
    public double[] assumedLandings() {
      return assumedLandings;
    }

    /** Landed fish. */
    public double[] numbers() {
      return numbers;
    }

    /** Released fish, alive or dead. */
    public double[] discards() {
      return discards;
    }

    /** Effort, in the fleet's own unit. */
    public double[] effort() {
      return effort;
    }

    /** By year and age, the composition of the landings. */
    public double[][] ageProportions() {
      return ageProportions;
    }

    /** The effective number of fish aged. */
    public double[] sampleSize() {
      return sampleSize;
    }

    /** By year and age, the weight of a landed fish; part of {@link DataKind#BIOLOGY}. */
    public double[][] weight() {
      return weight;
    }
  }

  /**
   * One survey's results.
   *
   * @param index relative abundance
   * @param ageProportions by year and age, the composition of its catch
   * @param sampleSize the effective number of fish aged
   */
  public record Survey(double[] index, double[][] ageProportions, double[] sampleSize) {}

  /**
   * The fish that one fleet or survey had measured.
   *
   * @param proportions by year and by bin of {@link StockOutline#lengthBins()}
   * @param sampleSize the effective number of fish measured
   */
  public record Lengths(double[][] proportions, double[] sampleSize) {}

  /**
   * Biological samples, by year and age.
   *
   * @param stockWeight weight on 1 January
   * @param spawningWeight weight at spawning
   * @param length mean length
   * @param maturity the share that spawns
   * @param lampreyMortality instantaneous mortality, as read from wounds
   * @param stocked by year alone, the yearling equivalents stocked for that year's recruits
   */
  public record Biology(
      double[][] stockWeight,
      double[][] spawningWeight,
      double[][] length,
      double[][] maturity,
      double[][] lampreyMortality,
      double[] stocked) {}

  /**
   * A single census of the fishable stock at the start of each year.
   *
   * @param marked fish marked and released
   * @param examined fish examined for marks
   * @param recaptured marked fish among those examined
   * @param meanWeight mean weight of one fish examined, also where the stock counts thousands
   */
  public record Tagging(
      double[] marked, double[] examined, double[] recaptured, double[] meanWeight) {}

  /** Room for the history and the simulated years of a stock, with every value missing. */
  public Observations(StockOutline stock, Set<DataKind> kinds) {
    this(stock, kinds, kind -> 1, survey -> 1);
  }

  /**
   * The same for data that are late, and that {@link #takeArrived} fills. The limit of year y rests
   * on a source's years up to y - lag.
   */
  public Observations(
      StockOutline stock,
      Set<DataKind> kinds,
      ToIntFunction<DataKind> lagOfKind,
      IntUnaryOperator lagOfSurvey) {
    this.lagOfKind = lagOfKind;
    this.lagOfSurvey = lagOfSurvey;
    this.firstYear = stock.firstYear() - stock.historyYears();
    this.capacity = stock.historyYears() + stock.years();
    this.ages = stock.ages().count();
    this.kinds = kinds;
    bins = stock.lengthBins() == null ? 0 : stock.lengthBins().count();
    for (int i = 0; i < stock.fleets().size(); i++) {
      fleets.add(new Fleet());
    }
    for (int i = 0; i < stock.surveys().size(); i++) {
      DataKind kind = DataKind.SURVEYS;
      int lag = lagOfSurvey.applyAsInt(i);
      surveys.add(new Survey(series(kind, lag), rows(kind, lag), series(kind, lag)));
      surveyWeights.add(has(kind) ? rows(DataKind.BIOLOGY, lag) : NO_ROWS);
    }
    for (int i = 0; has(DataKind.LENGTHS) && i < fleets.size() + surveys.size(); i++) {
      DataKind kind = DataKind.LENGTHS;
      int lag =
          i < fleets.size() || !has(DataKind.SURVEYS)
              ? lagOfKind.applyAsInt(kind)
              : lagOfSurvey.applyAsInt(i - fleets.size());
      lengths.add(new Lengths(rows(kind, lag), series(kind, lag)));
    }
    DataKind sampled = DataKind.BIOLOGY;
    biology =
        new Biology(
            rows(sampled),
            rows(sampled),
            rows(sampled),
            rows(sampled),
            rows(sampled),
            has(sampled) ? missing(capacity) : NO_VALUES);
    lengthBySex =
        stock.sexes() == 1
            ? List.<double[][]>of(biology.length())
            : List.of(rows(sampled), rows(sampled));
    meanLengthIndex = series(DataKind.MEAN_LENGTH);
    DataKind tags = DataKind.TAGGING;
    tagging = new Tagging(series(tags), series(tags), series(tags), series(tags));
    shortestLag = series.stream().mapToInt(Series::lag).min().orElse(1);
  }

  private double[] series(DataKind kind) {
    return series(kind, lagOfKind.applyAsInt(kind));
  }

  private double[] series(DataKind kind, int lag) {
    return has(kind) ? noted(missing(capacity), lag) : NO_VALUES;
  }

  private <T> T noted(T byYear, int lag) {
    series.add(new Series(byYear, lag));
    return byYear;
  }

  private double[][] rows(DataKind kind) {
    return rows(kind, lagOfKind.applyAsInt(kind));
  }

  private double[][] rows(DataKind kind, int lag) {
    if (!has(kind)) {
      return NO_ROWS;
    }
    double[][] rows = new double[capacity][];
    Arrays.setAll(rows, row -> missing(kind == DataKind.LENGTHS ? bins : ages));
    return noted(rows, lag);
  }

  private static double[] missing(int length) {
    double[] values = new double[length];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  /** Whether a kind of data was asked for, and the stock has it. */
  public boolean has(DataKind kind) {
    return kinds.contains(kind) && (kind != DataKind.LENGTHS || bins > 0);
  }

  /** The calendar year of row 0. */
  public int firstYear() {
    return firstYear;
  }

  /** The number of rows that the latest source has filled. */
  public int years() {
    return reached(shortestLag);
  }

  /** The number of rows that a kind of data other than surveys has filled. */
  public int years(DataKind kind) {
    return reached(lagOfKind.applyAsInt(kind));
  }

  /** The number of rows that a survey has filled. */
  public int surveyYears(int survey) {
    return reached(lagOfSurvey.applyAsInt(survey));
  }

  /** The number of rows that every source has filled, and that will not change. */
  public int completeYears() {
    int complete = years;
    for (int i = 0; i < series.size(); i++) {
      complete = Math.min(complete, reached(series.get(i).lag()));
    }
    return complete;
  }

  private int reached(int lag) {
    return Math.max(0, years + 1 - lag);
  }

  /**
   * Takes what has newly arrived of the same stock's data without lags. Stocking is known
   * beforehand, and the truth is shared.
   */
  public void takeArrived(Observations all) {
    for (int i = 0; i < series.size(); i++) {
      Series own = series.get(i);
      int from = reached(own.lag());
      int count = Math.max(0, all.years + 1 - own.lag()) - from;
      System.arraycopy(all.series.get(i).byYear(), from, own.byYear(), from, count);
    }
    System.arraycopy(all.biology.stocked(), 0, biology.stocked(), 0, biology.stocked().length);
    years = all.years;
    truth = all.truth;
  }

  /** Declares the rows up to and including a calendar year filled. */
  public void completeThrough(int year) {
    years = year - firstYear + 1;
  }

  /** A fleet's reports. */
  public Fleet fleet(int fleet) {
    return fleets.get(fleet);
  }

  /** A survey's results. */
  public Survey survey(int survey) {
    return surveys.get(survey);
  }

  /**
   * By year and age, the weight of a fish in the catch of a survey whose index is a weight. It is
   * part of {@link DataKind#BIOLOGY}, and comes only beside the index.
   */
  public double[][] surveyWeight(int survey) {
    return surveyWeights.get(survey);
  }

  /** The lengths of a fleet's landings. */
  public Lengths fleetLengths(int fleet) {
    return lengths.isEmpty() ? NO_LENGTHS : lengths.get(fleet);
  }

  /** The lengths of a survey's catch. */
  public Lengths surveyLengths(int survey) {
    return fleetLengths(fleets.size() + survey);
  }

  /** By year, the index of the mean length of the landings. */
  public double[] meanLengthIndex() {
    return meanLengthIndex;
  }

  /** The biological samples. */
  public Biology biology() {
    return biology;
  }

  /**
   * By year and age, the mean length of one sex; part of {@link DataKind#BIOLOGY}. With one sex it
   * is that of {@link #biology()}.
   */
  public double[][] meanLength(int sex) {
    return lengthBySex.get(sex);
  }

  /** The mark-recapture study. */
  public Tagging tagging() {
    return tagging;
  }

  /** The truth, as {@link DataKind#TRUTH} describes it; empty unless that was asked for. */
  public Estimate truth() {
    return truth;
  }
}
