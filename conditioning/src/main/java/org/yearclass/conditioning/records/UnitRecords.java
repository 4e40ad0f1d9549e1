package org.yearclass.conditioning.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.conditioning.results.NextLimits;
import org.yearclass.core.DataKind;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.loop.LandedWeights;
import org.yearclass.core.loop.Replay;

/** One stock's real data and limits in the terms of its study, and the way back to its own. */
public final class UnitRecords implements Replay.Records {
  private final Matching files;
  private final StockOutline stock;
  private final Observations study;
  private final Scales scales;
  private final List<ObservedSeries> all;
  private final Completion completion;
  private final Observations data;
  private final int endYear;

  /** By fleet, the share of the landings that the study's fit found to be reported. */
  private final double[] found;

  /** The first year in which the procedure sets limits; those before it have known catches. */
  private final int start;

  /** What multiplies the procedure's own limit where none was given. */
  private double guess = 1;

  private final Map<Integer, double[]> settled = new TreeMap<>();

  /** By year and fleet, the limits that the procedure itself found. */
  private final Map<Integer, double[]> advised = new TreeMap<>();

  /**
   * Completes some files.
   *
   * @param study what the study expects to be observed, without noise
   * @param found by fleet, the share of the landings that its fit found to be reported
   * @param start the first year in which the procedure sets limits
   */
  public UnitRecords(Matching files, Observations study, Scales scales, double[] found, int start) {
    this.start = start;
    this.files = files;
    this.study = study;
    this.scales = scales;
    this.found = found;
    stock = files.stock();
    all = ObservedSeries.of(stock);
    endYear = stock.firstYear() + stock.years();
    completion = new Completion(files, study, scales);
    data = completion.data;
    // Under a lag, the catch of the year before the first may not be in yet.
    double[] before = set(stock.firstYear() - 1, lastLandings());
    for (int fleet = 0;
        stock.historyYears() > 0 && !files.isSimulated && fleet < before.length;
        fleet++) {
      double[] landings = data.fleet(fleet).landings();
      if (DoubleStream.of(landings).skip(stock.historyYears() - 1L).allMatch(Double::isNaN)
          && stock.fleets().get(fleet).managed()) {
        landings[stock.historyYears() - 1] =
            found[fleet] * before[fleet] * weightOfLimit(fleet, stock.historyYears());
      }
    }
  }

  /** The same with another guess at the limits that were not given: a multiple of those found. */
  public UnitRecords guessing(double multiple) {
    UnitRecords other = new UnitRecords(files, study, scales, found, start);
    other.guess = multiple;
    return other;
  }

  /** The same with the study's own values in some years of some series. */
  public UnitRecords filling(Map<ObservedSeries, List<Integer>> gaps) {
    UnitRecords other = guessing(guess);
    gaps.forEach(
        (gap, years) -> {
          for (ObservedSeries series :
              gap.isYearly() ? List.of(gap) : List.of(gap, gap.sampleSize())) {
            years.forEach(year -> series.set(other.data, year, series.in(study, year)));
          }
        });
    return other;
  }

  /** The same on the scale of a simulated history that is far from it; empty if none is. */
  public Optional<UnitRecords> onScaleOfStudy() {
    return scales.ofStudy().map(other -> new UnitRecords(files, study, other, found, start));
  }

  @Override
  public Observations data(Set<DataKind> kinds) {
    Observations copy = new Observations(stock, kinds);
    for (ObservedSeries series : all) {
      for (int year = data.firstYear(); series.isAmong(kinds) && year < endYear; year++) {
        series.set(copy, year, series.in(data, year));
      }
    }
    return copy;
  }

  /** The limit that was set then, or else the last landings. */
  @Override
  public double limitBeforeStart(int fleet) {
    double[] landed = lastLandings();
    double set = set(stock.firstYear() - 1, landed)[fleet];
    double known = Double.isNaN(set) ? landed[fleet] : set;
    return Double.isNaN(known) ? guess : known;
  }

  /** By fleet, the last known landings before the first year; NaN if there are none. */
  private double[] lastLandings() {
    double[] last = new double[stock.fleets().size()];
    for (int fleet = 0; fleet < last.length; fleet++) {
      double[] landings = landed(fleet);
      last[fleet] =
          stock.fleets().get(fleet).managed()
              ? DoubleStream.of(landings)
                      .limit(stock.historyYears())
                      .filter(Double::isFinite)
                      .reduce((earlier, later) -> later)
                      .orElse(Double.NaN)
                  / found[fleet]
              : 0;
    }
    return last;
  }

  /** By fleet, the limits of all landings that were set; a total is divided like some amounts. */
  private double[] set(int year, double[] like) {
    double[] reports = new double[like.length];
    Arrays.setAll(reports, fleet -> like[fleet] * reported(fleet, year));
    double[] set = files.limits.yields(year, reports);
    Arrays.setAll(
        set,
        fleet -> scales.ofCatch() * set[fleet] / (files.isSimulated ? 1 : reported(fleet, year)));
    return set;
  }

  @Override
  public void settle(int year, Limits limits) {
    double[] own = IntStream.range(0, limits.fleets()).mapToDouble(limits::yieldOf).toArray();
    advised.put(year, own);
    double[] set = set(year, own);
    boolean isGiven = true;
    for (int fleet = 0; fleet < own.length; fleet++) {
      double effort =
          limits.byEffort(fleet)
              ? scales.ofEffort(fleet) * files.limits.effort(year, fleet)
              : Double.NaN;
      double ownEffort = limits.effortOf(fleet);
      if (Double.isNaN(set[fleet]) && effort >= 0) {
        set[fleet] = ownEffort > 0 ? own[fleet] * effort / ownEffort : 0;
      } else if (Double.isNaN(set[fleet]) && year < start) {
        isGiven = false;
        double landed = landed(fleet)[year - data.firstYear()] / found[fleet];
        set[fleet] = Double.isNaN(landed) ? own[fleet] : landed;
      } else if (Double.isNaN(set[fleet])) {
        isGiven = false;
        set[fleet] = guess * (guess == 1 || own[fleet] > 0 ? own[fleet] : limitBeforeStart(fleet));
      }
      limits.setYield(fleet, set[fleet]);
      limits.setEffort(
          fleet,
          effort >= 0 ? effort : own[fleet] > 0 ? ownEffort * set[fleet] / own[fleet] : ownEffort);
    }
    settled.put(
        year,
        new double[] {
          year < start ? Double.NaN : quota(own, year), isGiven ? quota(set, year) : Double.NaN
        });
  }

  /**
   * Refuses limits and new landings that seem to be in another unit than the landings before them.
   * Call it once the years are settled.
   *
   * @param prefix names the stock of a lake
   */
  public void requireOneUnit(String prefix) {
    UnitSlips slips = new UnitSlips(files);
    int first = stock.firstYear();
    double[] last = lastLandings();
    for (int year = first - 1; year < endYear - 1 && !files.isSimulated; year++) {
      double[] own = advised.getOrDefault(year, last);
      double[] set = set(year, own);
      int row = year - data.firstYear();
      for (int fleet = 0; fleet < set.length; fleet++) {
        String which = stock.fleets().get(fleet).name() + " in " + (year + files.shift());
        double[] weights = data.fleet(fleet).landings();
        if (!files.limitsWithUnit.contains(year)
            && slips.isSlip(set[fleet], landed(fleet), own[fleet])) {
          throw slips.slip(
              "--limits: " + prefix + "the limit of " + which,
              limitInOwnUnit(set[fleet]),
              limitInOwnUnit(slips.usual(landed(fleet))),
              limitUnit());
        }
        if (year >= first
            && !files.landingsWithUnit.contains(year)
            && slips.isSlip(
                weights[row],
                weights,
                stock.fleets().get(fleet).managed()
                    ? found[fleet] * own[fleet] * weightOfLimit(fleet, stock.historyYears())
                    : Double.NaN)) {
          throw slips.slip(
              "--data: " + prefix + "the catch of " + which,
              inOwnUnit(weights[row]),
              inOwnUnit(slips.usual(weights)),
              unit());
        }
      }
    }
  }

  /**
   * A past year's total limits, in the terms of the files.
   *
   * @param found as the procedure finds it on today's data
   * @param set NaN if it was not given
   */
  public record Past(int year, double found, double set, double landed) {}

  /** The years that have been settled and the one before them, as the files number them. */
  public List<Past> past() {
    List<Past> years = new ArrayList<>();
    Map<Integer, double[]> all = new TreeMap<>(settled);
    int before = stock.firstYear() - 1;
    if (before >= data.firstYear()) {
      all.put(before, new double[] {Double.NaN, quota(set(before, lastLandings()), before)});
    }
    all.forEach(
        (year, totals) -> {
          double[] landed = new double[found.length];
          Arrays.setAll(
              landed,
              fleet ->
                  stock.fleets().get(fleet).managed()
                      ? landed(fleet)[year - data.firstYear()] / found[fleet]
                      : 0);
          years.add(new Past(year + files.shift(), totals[0], totals[1], quota(landed, year)));
        });
    return years;
  }

  /** The years, as the study numbers them, for which a guess stood in for some limit. */
  public List<Integer> yearsWithoutLimits() {
    double[] landed = lastLandings();
    double[] set = set(stock.firstYear() - 1, landed);
    boolean lacksStart =
        IntStream.range(0, set.length)
            .anyMatch(fleet -> Double.isNaN(set[fleet]) && Double.isNaN(landed[fleet]));
    return Stream.concat(
            lacksStart ? Stream.of(stock.firstYear() - 1) : Stream.empty(),
            settled.entrySet().stream()
                .filter(year -> year.getKey() >= start && Double.isNaN(year.getValue()[1]))
                .map(Map.Entry::getKey))
        .toList();
  }

  /**
   * The weight that a fleet landed in each year from the first up to one. Where that is not known,
   * the fish that it counted stand in for it, or its limit, or else its landings of the year
   * before.
   */
  public double[] taken(int fleet, int last) {
    double[] taken = new double[Math.max(0, last - stock.firstYear() + 1)];
    double[] like = lastLandings();
    for (int i = 0; i < taken.length; i++) {
      int year = stock.firstYear() + i;
      int row = stock.historyYears() + i;
      double weighed = LandedWeights.of(data.fleet(fleet), row);
      double ofFish =
          weighed > 0 ? weighed : LandedWeights.of(study.fleet(fleet), stock.historyYears() + 1);
      double ofLimit = files.countsFish ? ofFish : 1;
      taken[i] =
          DoubleStream.of(
                  data.fleet(fleet).landings()[row],
                  data.fleet(fleet).numbers()[row] * ofFish,
                  found[fleet]
                      * stock
                          .fleets()
                          .get(fleet)
                          .market()
                          .sold(year, set(year, like)[fleet] * ofLimit),
                  i > 0 ? taken[i - 1] : like[fleet] * ofLimit,
                  0)
              .filter(Double::isFinite)
              .findFirst()
              .orElseThrow();
    }
    return taken;
  }

  /** In words, what was moved to the scale of the study's simulated history. */
  public List<String> farFromStudy() {
    return scales.far();
  }

  private double reported(int fleet, int year) {
    return found[fleet]
        * files
            .reported
            .getOrDefault(stock.fleets().get(fleet).name(), any -> 1)
            .applyAsDouble(year);
  }

  /** The reported part of some fleets' landings together, in the unit of the files. */
  private double quota(double[] landings, int year) {
    return IntStream.range(0, landings.length)
        .mapToDouble(fleet -> reported(fleet, year) * limitInOwnUnit(landings[fleet]))
        .sum();
  }

  /** A weight of the study, in the unit of the files. */
  public double inOwnUnit(double weight) {
    return weight
        / scales.ofCatch()
        * stock.units().weight().kilograms()
        / files.weight.kilograms();
  }

  /** A value of a yearly series, as the files would have it. */
  public double asGiven(ObservedSeries series, double value) {
    return series.datum().measure == Datum.Measure.WEIGHT
        ? inOwnUnit(value)
        : value / scales.converted(series, new double[] {1})[0];
  }

  /** A year's limits in the terms of the files. */
  public NextLimits asQuotas(int year, Limits limits) {
    List<NextLimits.FleetLimit> fleets = new ArrayList<>();
    for (int i = 0; i < limits.fleets(); i++) {
      StockOutline.Fleet fleet = stock.fleets().get(i);
      double landings = limitInOwnUnit(limits.yieldOf(i));
      if (fleet.managed()) {
        fleets.add(
            new NextLimits.FleetLimit(
                fleet.name(),
                fleet.share(),
                landings,
                reported(i, year) * landings,
                limits.effortOf(i) / scales.ofEffort(i),
                limits.byEffort(i)));
      }
    }
    return new NextLimits(year + files.shift(), fleets, Double.NaN, files.countsFish);
  }

  /** What the files give of each series, and what they leave out. */
  public Completion completion() {
    return completion;
  }

  /** What matching the files to the study found. */
  public List<Finding> findings() {
    return Stream.concat(files.findings.stream(), scales.findings().stream()).toList();
  }

  public StockOutline outline() {
    return stock;
  }

  /** The unit of weight of the files. */
  public String unit() {
    return ObservationTable.name(files.weight);
  }

  /** The unit of the limits: fish, or else that of weight. */
  public String limitUnit() {
    return files.countsFish ? "fish" : unit();
  }

  /** A limit of the study in that unit. */
  public double limitInOwnUnit(double limit) {
    return files.countsFish ? limit / scales.ofCatch() * stock.fishPerNumber() : inOwnUnit(limit);
  }

  /** By row, a fleet's landings in the study's unit of the limits. */
  private double[] landed(int fleet) {
    return files.countsFish ? data.fleet(fleet).numbers() : data.fleet(fleet).landings();
  }

  /** The weight that a limit of 1 is taken to stand for in a row. */
  private double weightOfLimit(int fleet, int row) {
    return files.countsFish ? LandedWeights.of(data.fleet(fleet), row) : 1;
  }

  /** Whether the landings include the discards. */
  public boolean countsDiscards() {
    return files.countsDiscards;
  }
}
