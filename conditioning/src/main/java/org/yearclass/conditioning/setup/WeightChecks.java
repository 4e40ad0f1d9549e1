package org.yearclass.conditioning.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.output.Numbers;

/** What every reader does with a table of weights by year and age. */
public final class WeightChecks {
  /** Fish in the stock and in the catch never differ in weight by this factor at most ages. */
  private static final double UNIT_SLIP = 5;

  private static final int MOST_NAMED = 6;

  private WeightChecks() {}

  /**
   * Reads a weight of 0, which means that no fish were weighed, as missing, and fills it in. It
   * takes the age's nearest earlier weight, or else its nearest later one. An age with none takes
   * the weight of the age below; the youngest ages, which may well weigh nothing, stay at 0.
   *
   * @param source the file or the key that a warning names
   */
  public static void fillZeros(
      double[][] weights, StockData data, String source, List<Finding> warnings) {
    fillZeros(weights, (year, age) -> false, data, source, warnings);
  }

  /** The same, but for the years and ages in which a 0 is to be kept. */
  public static void fillZeros(
      double[][] weights,
      BiPredicate<Integer, Integer> kept,
      StockData data,
      String source,
      List<Finding> warnings) {
    List<String> filled = new ArrayList<>();
    for (int age = 0; age < data.ages().count(); age++) {
      int column = age;
      double held =
          Stream.of(weights)
              .mapToDouble(row -> row[column])
              .filter(weight -> weight > 0)
              .findFirst()
              .orElse(0);
      for (int year = 0; year < weights.length; year++) {
        held = weights[year][age] > 0 ? weights[year][age] : held;
        double substitute = held > 0 || age == 0 ? held : weights[year][age - 1];
        if (weights[year][age] == 0 && substitute > 0 && !kept.test(year, age)) {
          weights[year][age] = substitute;
          if (year < data.years()) {
            filled.add("age " + (data.ages().first() + age) + " in " + (data.firstYear() + year));
          }
        }
      }
    }
    compareYears(weights, data, source, warnings);
    if (!filled.isEmpty()) {
      warnings.add(
          new Finding(
              "weight_filled",
              source,
              "a weight of 0 is read as missing, and takes the nearest one known: "
                  + String.join(", ", filled.subList(0, Math.min(MOST_NAMED, filled.size())))
                  + (filled.size() > MOST_NAMED
                      ? " and " + (filled.size() - MOST_NAMED) + " more"
                      : ""),
              filled.size() / (double) (data.years() * data.ages().count())));
    }
  }

  /** Warns of years whose weights seem to be in another unit than those of the rest. */
  private static void compareYears(
      double[][] weights, StockData data, String source, List<Finding> warnings) {
    double[] usual =
        IntStream.range(0, data.ages().count())
            .mapToDouble(age -> median(Stream.of(weights).mapToDouble(row -> row[age])))
            .toArray();
    List<String> odd =
        IntStream.range(0, Math.min(weights.length, data.years()))
            .filter(
                year ->
                    isSlip(
                        median(
                            IntStream.range(0, usual.length)
                                .mapToDouble(age -> weights[year][age] / usual[age]))))
            .mapToObj(year -> Integer.toString(data.firstYear() + year))
            .toList();
    if (!odd.isEmpty()) {
      warnings.add(
          new Finding(
              "unit_slip",
              source,
              "the weights of "
                  + String.join(", ", odd)
                  + " differ from those of other years by a factor of over 5; check whether they are in another unit, such as grams",
              Finding.GRAVE));
    }
  }

  /** Of the positive values; 1 if there are none. */
  private static double median(DoubleStream values) {
    double[] sorted =
        values.filter(value -> value > 0 && Double.isFinite(value)).sorted().toArray();
    return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
  }

  private static boolean isSlip(double ratio) {
    return ratio > UNIT_SLIP || ratio < 1 / UNIT_SLIP;
  }

  /** Warns if the weights in the stock and in a catch seem to be in different units. */
  public static void compareUnits(
      double[][] inStock,
      String stockSource,
      double[][] inCatch,
      String catchSource,
      List<Finding> warnings) {
    double median =
        median(
            IntStream.range(0, inStock.length)
                .boxed()
                .flatMapToDouble(
                    year ->
                        IntStream.range(0, inStock[year].length)
                            .mapToDouble(age -> inStock[year][age] / inCatch[year][age])));
    if (isSlip(median)) {
      warnings.add(
          new Finding(
              "unit_slip",
              "",
              "a fish weighs %s times as much in %s as in %s. If one is in grams and the other in kilograms, then SSB and the limits are in different units; give both in one"
                  .formatted(Numbers.format(median, 3), stockSource, catchSource),
              Finding.GRAVE));
    }
  }
}
