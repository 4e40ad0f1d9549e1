package org.yearclass.conditioning.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.assessment.catchatage.options.FleetOptions;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.assessment.statespace.model.Removals;
import org.yearclass.conditioning.setup.Compositions;
import org.yearclass.conditioning.setup.NearestYears;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.input.InputException;

/**
 * Adds a fleet's dead discards to its landings, for a model that knows one catch. Where the
 * discards have no ages they take those that the landings and the share released imply. Where they
 * have no total, that too is implied, and is scaled as the nearest years' reports were.
 */
final class DeadDiscards {
  /** Landings of under a tenth of an age's catch are too noisy to raise. */
  private static final double MOST_RELEASED = 0.9;

  private final StockData data;
  private final StockData.Fleet fleet;
  private final FleetOptions.Release release;
  private final String place;

  /** By year and age; zeros in a year without ages. */
  private final double[][] aged;

  /** The same of the discards as they are reported, which may count the live ones too. */
  private final double[][] reported;

  /** By year and age, the fish landed; a year without ages takes those of the nearest with any. */
  private final double[][] landed;

  /** Reads the data, and leaves them as they are. */
  DeadDiscards(StockData data, StockData.Fleet fleet, FleetOptions.Release release, String place) {
    this.data = data;
    this.fleet = fleet;
    this.release = release;
    this.place = place;
    aged = atAge(fleet.landings());
    reported = atAge(fleet.discards());
    landed = new double[data.years()][];
    Arrays.setAll(landed, year -> Removals.atAge(data, fleet.landings(), year, agesLanded(year)));
  }

  private double[][] atAge(StockData.Samples samples) {
    return IntStream.range(0, data.years())
        .mapToObj(year -> Removals.atAge(data, samples, year, samples.ageProportions()[year]))
        .toArray(double[][]::new);
  }

  /** A fleet that never aged its landings takes the ages of another. */
  private double[] agesLanded(int year) {
    return Stream.concat(Stream.of(fleet), data.fleets().stream())
        .map(each -> each.landings().ageProportions())
        .flatMap(
            rows ->
                IntStream.of(NearestYears.to(year, data.years(), other -> holdsFish(rows[other])))
                    .mapToObj(other -> rows[other]))
        .findFirst()
        .orElseGet(() -> new double[data.ages().count()]);
  }

  private static boolean holdsFish(double[] byAge) {
    return Arrays.stream(byAge).anyMatch(fish -> fish > 0);
  }

  /** Changes the landings into the catch, and says what was estimated. */
  void addToLandings(List<Finding> warnings) {
    double dying = release.deadOnly() ? 1 : release.mortality();
    List<Integer> estimated = new ArrayList<>();
    double most = 0;
    for (int year = 0; dying > 0 && year < data.years(); year++) {
      double[] dead =
          fleet.landings().total()[year] >= 0
              ? MathArrays.scale(dying, discards(year))
              : new double[0];
      if (holdsFish(dead)) {
        if (!holdsFish(reported[year])) {
          estimated.add(data.firstYear() + year);
          most =
              Math.max(
                  most, StatUtils.sum(dead) / (StatUtils.sum(dead) + StatUtils.sum(landed[year])));
        }
        add(year, dead);
      }
    }
    warnings.add(
        new Finding(
            "catch_includes_discards",
            place,
            "the dead discards of "
                + fleet.name()
                + " are added to its landings, so yields and limits include them",
            Finding.NOTABLE));
    if (!estimated.isEmpty()) {
      warnings.add(
          new Finding(
              "discards_missing",
              place,
              "the discards of %s lack a total or ages in %s. They are estimated from the landings and the share released, and make up to %s%% of a year's fish"
                  .formatted(fleet.name(), estimated, Math.round(100 * most)),
              most));
    }
  }

  /** By age, counted as the reports count them. */
  private double[] discards(int year) {
    double total = fleet.discards().total()[year];
    if (holdsFish(reported[year])
        || total == 0
        || (Double.isNaN(total) && fleet.landings().total()[year] == 0)) {
      return reported[year];
    }
    double[] implied = implied(year);
    if (total > 0) {
      if (!holdsFish(implied)) {
        int[] near = NearestYears.to(year, data.years(), other -> holdsFish(reported[other]));
        if (near.length == 0) {
          throw refusal(year, "nothing tells of what ages they were");
        }
        implied = reported[near[0]];
      }
      return Removals.atAge(data, fleet.discards(), year, implied);
    }
    int[] near =
        NearestYears.to(
            year,
            data.years(),
            other ->
                fleet.discards().total()[other] >= 0
                    && totalOf(implied(other), other) > 0
                    && holdsFish(landed[other]));
    double scale =
        near.length == 0
            ? 1
            : IntStream.of(near).mapToDouble(other -> fleet.discards().total()[other]).sum()
                / IntStream.of(near).mapToDouble(other -> totalOf(implied(other), other)).sum();
    return MathArrays.scale(scale, implied);
  }

  /**
   * Landings x r / (1 - r), where r is released. An age that is hardly landed takes the mean
   * discards of the nearest years.
   */
  private double[] implied(int year) {
    double[] released =
        release.fraction().at(data.firstYear() + year, data.firstYear()).values(data.ages());
    int[] near = NearestYears.to(year, data.years(), other -> holdsFish(reported[other]));
    double counted = release.deadOnly() ? release.mortality() : 1;
    double[] implied = new double[released.length];
    for (int age = 0; age < implied.length; age++) {
      int own = age;
      if (released[age] > MOST_RELEASED && near.length > 0) {
        implied[age] =
            IntStream.of(near).mapToDouble(other -> reported[other][own]).average().orElseThrow();
      } else if (released[age] < 1) {
        implied[age] = counted * landed[year][age] * released[age] / (1 - released[age]);
      } else if (counted > 0) {
        throw refusal(
            year,
            "every fish of age "
                + (data.ages().first() + age)
                + " is released, so the landings cannot tell how many");
      }
    }
    return implied;
  }

  private InputException refusal(int year, String cause) {
    return new InputException(
        "%s: the state-space model needs the discards of %s at age, which are missing in %s, and %s. Give the ages of its discards in at least one year, or fit with --model catch_at_age"
            .formatted(place, fleet.name(), data.firstYear() + year, cause));
  }

  /** In the unit of a year's reported discards. */
  private double totalOf(double[] discards, int year) {
    StockData.Samples samples = fleet.discards();
    return IntStream.range(0, discards.length)
        .mapToDouble(
            age ->
                discards[age]
                    * (samples.totalInWeight()[year]
                        ? data.weight(samples.weight(), year, age)
                        : 1))
        .sum();
  }

  /** A year whose landings were not aged stays without ages. */
  private void add(int year, double[] dead) {
    StockData.Samples landings = fleet.landings();
    boolean hasAges =
        holdsFish(aged[year]) || (landings.total()[year] == 0 && holdsFish(reported[year]));
    double[] all = MathArrays.ebeAdd(landed[year], dead);
    double[] weights = new double[all.length];
    Arrays.setAll(
        weights,
        age ->
            dead[age] > 0
                ? (landed[year][age] * data.weight(landings.weight(), year, age)
                        + dead[age] * data.weight(fleet.discards().weight(), year, age))
                    / all[age]
                : data.weight(landings.weight(), year, age));
    landings.weight()[year] = weights;
    fleet.landedWeight()[year] = Vectors.dot(all, weights, all.length);
    landings.total()[year] =
        landings.totalInWeight()[year] ? fleet.landedWeight()[year] : StatUtils.sum(all);
    if (hasAges) {
      Compositions.store(
          landings,
          year,
          all,
          0,
          landings.sampleSize()[year] > 0
              ? landings.sampleSize()[year]
              : fleet.discards().sampleSize()[year]);
    }
  }
}
