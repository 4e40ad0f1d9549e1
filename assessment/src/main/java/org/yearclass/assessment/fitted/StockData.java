package org.yearclass.assessment.fitted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;

/**
 * What a catch-at-age model is fitted to. Arrays are live, by year (row 0 is the first year) and
 * then by age, and start out NaN, which means missing. A gap in a table of biology takes the
 * nearest earlier year, or else the nearest later one.
 */
public final class StockData {
  private final Ages ages;
  private final int firstYear;
  private final int capacity;
  private final Spawning spawning;
  private final Biology biology;
  private final List<Fleet> fleets = new ArrayList<>();
  private final List<Survey> surveys = new ArrayList<>();

  /** Every array by year, noted as it is made so that {@link #contents} can miss none. */
  private final List<Object> series = new ArrayList<>();

  private int years;
  private int setUpYears = Integer.MAX_VALUE;
  private int completeYears = Integer.MAX_VALUE;
  private int reportedYears = Integer.MAX_VALUE;
  private int sampledYears = Integer.MAX_VALUE;
  private double unfishedGain = 1;
  private double @Nullable [] peaks;
  private Set<Integer> flatTopped = Set.of();
  private Map<Integer, Integer> surveysLevelFrom = Map.of();
  private double perStocked;
  private @Nullable KnownAreas areas;

  /**
   * How spawners are counted.
   *
   * @param time the fraction of the year that passes before spawning
   * @param femaleFraction the share of mature biomass that counts as SSB
   * @param lag the years from spawning to recruitment
   */
  public record Spawning(double time, double femaleFraction, int lag) {}

  /**
   * Biology by year and age. Natural mortality, stock weight and maturity are required.
   *
   * @param lampreyMortality none if wholly missing
   * @param stockWeight on 1 January; it stands in for any other weight that is wholly missing
   * @param spawningOutput what a fish alive at spawning adds to the quantity that drives
   *     recruitment, such as eggs; its SSB if wholly missing
   * @param stocked by year alone, the fish stocked for that year's recruits
   */
  public record Biology(
      double[][] naturalMortality,
      double[][] lampreyMortality,
      double[][] stockWeight,
      double[][] spawningWeight,
      double[][] maturity,
      double[][] length,
      double[][] spawningOutput,
      double[] stocked) {}

  /**
   * A yearly total with its age composition: landings, discards or a survey's index.
   *
   * @param total zero landings with no discards mean that the fleet did not fish
   * @param totalInWeight by year, whether the total is a weight rather than a number
   * @param sigma the log-scale SD of the total, unless the options give one
   * @param ageProportions used as they are, without rescaling
   * @param sampleSize the effective number of fish aged
   * @param weight the weight of a fish
   */
  public record Samples(
      double[] total,
      boolean[] totalInWeight,
      double[] sigma,
      double[][] ageProportions,
      double[] sampleSize,
      double[][] weight) {}

  /**
   * A fleet's reports.
   *
   * @param effortSigma the log-scale SD of catchability, unless the options give one
   * @param landedWeight the reported weight of landings that are fitted in numbers; it is not
   *     fitted
   * @param sizeLimits by year, the known effect of size limits; null where they are not modelled
   */
  public record Fleet(
      String name,
      Samples landings,
      Samples discards,
      double[] effort,
      double[] effortSigma,
      double[] landedWeight,
      @Nullable SizeLimits[] sizeLimits) {}

  /**
   * What one set of size limits does to a fleet's catch.
   *
   * @param legalShare by age, the share that it lets be kept of the fish that any set does
   * @param releaseMortality the share of the others that die
   * @param landedWeight by age, the weight that it leads one to expect of a landed fish
   */
  public record SizeLimits(double[] legalShare, double releaseMortality, double[] landedWeight) {}

  /**
   * A survey's results.
   *
   * @param time the fraction of the year before it; NaN if it follows the year's mean numbers
   */
  public record Survey(String name, double time, Samples index) {}

  /** Room for a number of years, all of which count until {@link #setYears} says otherwise. */
  public StockData(Ages ages, int firstYear, int years, Spawning spawning) {
    this.ages = ages;
    this.firstYear = firstYear;
    this.capacity = years;
    this.years = years;
    this.spawning = spawning;
    biology = new Biology(rows(), rows(), rows(), rows(), rows(), rows(), rows(), byYear());
  }

  /** Adds a fleet with no data yet. */
  public Fleet addFleet(String name) {
    Fleet fleet =
        new Fleet(
            name,
            samples(),
            samples(),
            byYear(),
            byYear(),
            byYear(),
            noted(new SizeLimits[capacity]));
    fleets.add(fleet);
    return fleet;
  }

  /** Adds a survey with no data yet. */
  public Survey addSurvey(String name, double time) {
    Survey survey = new Survey(name, time, samples());
    surveys.add(survey);
    return survey;
  }

  private Samples samples() {
    return new Samples(byYear(), noted(new boolean[capacity]), byYear(), rows(), byYear(), rows());
  }

  private <T> T noted(T array) {
    series.add(array);
    return array;
  }

  private double[] byYear() {
    return noted(missing(capacity));
  }

  private double[][] rows() {
    double[][] rows = new double[capacity][];
    Arrays.setAll(rows, row -> missing(ages.count()));
    return noted(rows);
  }

  private static double[] missing(int length) {
    double[] values = new double[length];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  /** A copy of all that its first years hold. {@link Arrays#deepEquals} compares two. */
  public Object[] contents(int count) {
    Stream.Builder<@Nullable Object> all = Stream.builder();
    all.add(outline()).add(areas == null ? null : copy(areas.told(count), Integer.MAX_VALUE));
    series.forEach(each -> all.add(copy(each, count)));
    return all.build().toArray();
  }

  /** The first entries of an array, with any arrays among them copied too. */
  private static @Nullable Object copy(@Nullable Object value, int count) {
    if (value instanceof Object[] parts) {
      return Stream.of(parts).limit(count).map(part -> copy(part, Integer.MAX_VALUE)).toArray();
    }
    if (value instanceof double[] values) {
      return Arrays.copyOf(values, Math.min(count, values.length));
    }
    return value instanceof boolean[] flags ? Arrays.copyOf(flags, count) : value;
  }

  private List<Object> outline() {
    return List.of(
        ages,
        firstYear,
        spawning,
        flatTopped,
        surveysLevelFrom,
        perStocked,
        fleets.stream().map(Fleet::name).toList(),
        surveys.stream().map(survey -> List.of(survey.name(), survey.time())).toList());
  }

  /** A cell of a table by year and age, with gaps filled; NaN if that age is wholly missing. */
  public double known(double[][] table, int year, int age) {
    for (int row = year; row >= 0; row--) {
      if (!Double.isNaN(table[row][age])) {
        return table[row][age];
      }
    }
    for (int row = year + 1; row < years; row++) {
      if (!Double.isNaN(table[row][age])) {
        return table[row][age];
      }
    }
    return Double.NaN;
  }

  /** A cell of a table of weights, or the stock weight where the table has none. */
  public double weight(double[][] table, int year, int age) {
    double weight = known(table, year, age);
    return Double.isNaN(weight) ? known(biology.stockWeight(), year, age) : weight;
  }

  /** The same for looking ahead, where a year in which no such fish was weighed is passed over. */
  public double lastWeighed(double[][] table, int year, int age) {
    for (int row = year; row >= 0; row--) {
      if (weight(table, row, age) > 0) {
        return weight(table, row, age);
      }
    }
    return known(biology.stockWeight(), year, age);
  }

  /** The SSB of one fish alive at spawning. */
  public double spawningBiomassPerFish(int year, int age) {
    return spawning.femaleFraction()
        * known(biology.maturity(), year, age)
        * weight(biology.spawningWeight(), year, age);
  }

  /** What one fish alive at spawning adds to the quantity that drives recruitment. */
  public double spawningOutputPerFish(int year, int age) {
    double output = known(biology.spawningOutput(), year, age);
    return Double.isNaN(output) ? spawningBiomassPerFish(year, age) : output;
  }

  /** The fish stocked for a year's recruits. The last known number holds, also beyond the data. */
  public double stocked(int year) {
    for (int row = Math.min(year, capacity - 1); row >= 0; row--) {
      if (!Double.isNaN(biology.stocked()[row])) {
        return biology.stocked()[row];
      }
    }
    for (int row = year + 1; row < years; row++) {
      if (!Double.isNaN(biology.stocked()[row])) {
        return biology.stocked()[row];
      }
    }
    return 0;
  }

  public Ages ages() {
    return ages;
  }

  /** The calendar year of row 0. */
  public int firstYear() {
    return firstYear;
  }

  /** The number of rows that hold data. */
  public int years() {
    return years;
  }

  /** Declares how many rows hold data, for a series that grows. */
  public void setYears(int years) {
    this.years = years;
  }

  /**
   * The first rows, from which a model takes the forms that it is left to choose and the centres of
   * its weak priors. They are all the rows, unless the series grows under one fixed model.
   */
  public int setUpYears() {
    return Math.min(years, setUpYears);
  }

  /** Has later rows change nothing in how a model is set up. */
  public void setUpFrom(int firstRows) {
    setUpYears = firstRows;
  }

  /** The first rows, which every source has reached. More may arrive for those after them. */
  public int completeYears() {
    return Math.min(years, completeYears);
  }

  /** The first rows, whose catch has arrived. The landings of any later ones are assumed. */
  public int reportedYears() {
    return reportedYears;
  }

  /** The first rows, whose biological samples have arrived. */
  public int sampledYears() {
    return Math.min(capacity, sampledYears);
  }

  /** Declares how far data that are late have come. */
  public void setArrived(int complete, int reported, int sampled) {
    sampledYears = sampled;
    completeYears = complete;
    reportedYears = reported;
  }

  /** The number of rows that there is room for. */
  public int capacity() {
    return capacity;
  }

  public Spawning spawning() {
    return spawning;
  }

  public Biology biology() {
    return biology;
  }

  public List<Fleet> fleets() {
    return fleets;
  }

  public List<Survey> surveys() {
    return surveys;
  }

  /**
   * The factor by which the plus group's output per fish would rise without fishing, as it grew.
   */
  public double unfishedGain() {
    return unfishedGain;
  }

  /**
   * The highest value of a fleet's selectivity, which no data show. It sets the fleet's weight
   * beside the others in the fishable stock.
   */
  public double peakOf(int fleet) {
    return peaks == null ? 1 : peaks[fleet];
  }

  public void setPeaks(double[] byFleet) {
    peaks = byFleet;
  }

  /** The positions of the fleets that are known to take the oldest fish at their full rate. */
  public Set<Integer> flatTopped() {
    return flatTopped;
  }

  public void setFlatTopped(Set<Integer> positions) {
    flatTopped = Set.copyOf(positions);
  }

  /** By the position of each survey whose selectivity is known to level off, the age at which. */
  public Map<Integer, Integer> surveysLevelFrom() {
    return surveysLevelFrom;
  }

  public void setSurveysLevelFrom(Map<Integer, Integer> ages) {
    surveysLevelFrom = Map.copyOf(ages);
  }

  /** The recruits that each fish stocked is believed to give; 0 if there is no such belief. */
  public double perStocked() {
    return perStocked;
  }

  public void setPerStocked(double recruits) {
    perStocked = recruits;
  }

  /** Null where the fish of each age are taken to be alike, and no gear is told. */
  public @Nullable KnownAreas areas() {
    return areas;
  }

  public void setAreas(KnownAreas known) {
    areas = known;
  }

  public void setUnfishedGain(double factor) {
    unfishedGain = factor;
  }
}
