package org.yearclass.assessment.statespace.model;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.fitted.KnownAreas;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.core.CellLayout;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.AgeSampling;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.Regulation;

/**
 * What the agency of a simulated stock knows when it sets up its model: how its fish are aged, and
 * what each gear takes of the file's own stock. Each value is by the model's ages, as a mean over
 * the fish of the cells that an age merges. {@link KnownFishing} is what the model makes of it.
 */
public final class KnownByAge {
  /** A selectivity that stands for none, since F is on the log scale. */
  public static final double TRACE = 1e-6;

  /** The share of the best selectivity under which a catch tells less than the usual numbers. */
  static final double RARE = 0.01;

  private final AgencyKnowledge known;
  private final boolean usesEffort;
  private final int ages;
  private final double[] numbers;
  private final List<Gears> regulated;
  private final List<Year> years;

  /**
   * The fleets' selectivities, by fleet and age.
   *
   * @param killed of the fish that die, landed or released
   * @param released of all that are released; only known by year
   */
  record Gears(double[][] killed, double[][] landed, double[][] released) {}

  /**
   * One year of the data.
   *
   * @param limits the position of its size limits among all
   * @param fish by age, those of an earlier fit, or else the usual ones
   * @param naturalMortality by age, M over that which the data give
   * @param surveyed by survey and age, its selectivity on any scale
   */
  record Year(
      int limits, Gears gears, double[] fish, double[] naturalMortality, double[][] surveyed) {}

  /**
   * Takes the data by the stock's own ages, and the years and ages of the model.
   *
   * @param fish by year, the fish in each cell of the data's areas, if they have any
   */
  public KnownByAge(
      AgencyKnowledge known,
      boolean usesEffort,
      StockData data,
      int years,
      int ages,
      IntFunction<double[]> fish) {
    this.known = known;
    this.usesEffort = usesEffort;
    this.ages = ages;
    List<Regulation> regulations = known.regulations();
    StockState first = regulations.get(0).stock();
    numbers = sums(first.layout(), cell -> first.numbers()[cell]);
    regulated = regulations.stream().map(each -> gearsOf(each.stock())).toList();
    KnownAreas areas = data.areas();
    double[] ones = new double[ages];
    Arrays.fill(ones, 1);
    double[][] level = data.surveys().stream().map(survey -> ones).toArray(double[][]::new);
    this.years =
        IntStream.range(0, years)
            .mapToObj(
                year -> {
                  int limits = Regulation.inForce(regulations, data.firstYear() + year);
                  return areas == null
                      ? new Year(limits, regulated.get(limits), numbers, ones, level)
                      : merged(limits, areas, year, fish.apply(year));
                })
            .toList();
  }

  private Gears gearsOf(StockState stock) {
    double[][] killed = new double[stock.fleets()][];
    double[][] landed = new double[stock.fleets()][];
    for (int fleet = 0; fleet < killed.length; fleet++) {
      double[] dying = stock.selectivity(fleet);
      double[] kept = stock.landedSelectivity(fleet);
      killed[fleet] = means(stock.layout(), stock.numbers(), cell -> TRACE + dying[cell]);
      landed[fleet] = means(stock.layout(), stock.numbers(), cell -> TRACE + kept[cell]);
    }
    return new Gears(killed, landed, new double[killed.length][ages]);
  }

  private Year merged(int limits, KnownAreas areas, int year, double[] fish) {
    CellLayout layout = areas.layout();
    int fleets = areas.fleets().size();
    Gears gears = new Gears(new double[fleets][], new double[fleets][], new double[fleets][]);
    for (int i = 0; i < fleets; i++) {
      KnownAreas.Fleet fleet = areas.fleets().get(i);
      gears.killed[i] = selected(layout, fish, fleet.gear(), fleet.killed()[year]);
      gears.landed[i] = selected(layout, fish, fleet.gear(), fleet.gear().sampled()[year]);
      gears.released[i] = selected(layout, fish, fleet.gear(), fleet.released()[year]);
    }
    return new Year(
        limits,
        gears,
        sums(layout, cell -> fish[cell]),
        means(layout, fish, cell -> areas.naturalMortality()[cell]),
        areas.surveys().stream()
            .map(survey -> selected(layout, fish, survey, survey.sampled()[year]))
            .toArray(double[][]::new));
  }

  private double[] selected(
      CellLayout layout, double[] fish, KnownAreas.Gear gear, double[] shares) {
    return means(layout, fish, cell -> TRACE + gear.usual()[layout.statedAge(cell)] * shares[cell]);
  }

  /** An age without fish takes the plain mean of its cells. */
  private double[] means(CellLayout layout, double[] fish, IntToDoubleFunction values) {
    IntToDoubleFunction counted = cell -> fish[cell] + 1e-100;
    double[] all = sums(layout, counted);
    double[] means = sums(layout, cell -> counted.applyAsDouble(cell) * values.applyAsDouble(cell));
    Arrays.setAll(means, age -> means[age] / all[age]);
    return means;
  }

  private double[] sums(CellLayout layout, IntToDoubleFunction values) {
    double[] sums = new double[ages];
    for (int cell = 0; cell < layout.cells(); cell++) {
      sums[Math.min(layout.age(cell), ages - 1)] += values.applyAsDouble(cell);
    }
    return sums;
  }

  /**
   * The ages that a fleet would land, on any scale, of the fish that the others' landings show.
   *
   * @param totals by fleet, the fish in those landings
   */
  double[] asLandedBy(int fleet, int year, double[] landings, double[] totals) {
    double[][] landed = in(year).gears.landed;
    double[] others = new double[ages];
    for (int other = 0; other < totals.length; other++) {
      Vectors.addScaled(
          totals[other] / Vectors.dot(landed[other], numbers, ages), landed[other], others, ages);
    }
    // An age that the others hardly land keeps to its usual numbers.
    double least = RARE * StatUtils.max(others);
    Arrays.setAll(
        others,
        age -> landed[fleet][age] * (landings[age] + least * numbers[age]) / (others[age] + least));
    return others;
  }

  /** Equal for two that know the same. */
  public Object values() {
    Stream<double[]> ofGears =
        Stream.concat(regulated.stream(), years.stream().map(Year::gears))
            .flatMap(each -> Stream.of(each.killed, each.landed, each.released))
            .flatMap(Stream::of);
    Stream<double[]> ofFish =
        years.stream()
            .flatMap(
                year ->
                    Stream.concat(
                        Stream.of(year.fish, year.naturalMortality), Stream.of(year.surveyed)));
    return List.of(
        sampling(),
        drifts(),
        usesEffort,
        DoubleBuffer.wrap(numbers),
        years.stream().map(Year::limits).toList(),
        Stream.concat(ofGears, ofFish).map(DoubleBuffer::wrap).toList());
  }

  AgeSampling sampling() {
    return known.ageSampling();
  }

  boolean beginsSteadily() {
    return known.dataBeginSteadily();
  }

  boolean usesEffort() {
    return usesEffort;
  }

  /** Whether the gears' selectivity is known to change from year to year. */
  boolean drifts() {
    return known.gearsDrift();
  }

  /** By age, the fish of the file's own stock. */
  double[] numbers() {
    return numbers;
  }

  /** Under each set of size limits, for that stock. */
  List<Gears> regulated() {
    return regulated;
  }

  Year in(int year) {
    return years.get(year);
  }
}
