package org.yearclass.conditioning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Writes an ASAP3 file without noise from the equations of ASAP's technical documentation, with
 * none of the product's code. It uses what the real files lack: discards, all three selectivity
 * shapes, a fleet with a narrow age range, a linked index of mean biomass, and an index that is
 * switched off.
 */
public final class TwoFleetAsapFile {
  static final int FIRST_YEAR = 2001;
  static final int YEARS = 16;
  static final int AGES = 6;
  private static final double SPAWNING_TIME = 0.3;
  private static final double[] NATURAL = {0.4, 0.3, 0.25, 0.2, 0.2, 0.2};
  private static final double[] MATURITY = {0, 0.3, 0.8, 1, 1, 1};
  private static final double[] WEIGHT = {0.2, 0.6, 1.1, 1.7, 2.2, 2.9};
  private static final double[] DISCARD_WEIGHT = {0.15, 0.45, 0.9, 1.4, 2, 2.5};
  private static final double[][] RELEASED = {
    {0.9, 0.5, 0.1, 0, 0, 0}, {0.7, 0.6, 0.3, 0.2, 0.1, 0.1}
  };
  private static final double[] RELEASE_MORTALITY = {1, 0.25};
  private static final int[] OLDEST = {6, 5};
  private static final double[] FREE = {0.2, 0.6, 1, 0.9, 0.8, 0.7};
  private static final double[] SURVEY = {0, 0.5, 0.8, 1, 0.9, 0};

  final double[] ssb = new double[YEARS];
  final double[] averageFishing = new double[YEARS];
  private final double[][] numbers = new double[YEARS + 1][];
  private final double[][] total = new double[YEARS][AGES];
  private final StringBuilder text = new StringBuilder();

  public TwoFleetAsapFile() {
    numbers[0] = new double[] {9000, 6000, 3500, 2500, 1200, 1500};
    for (int year = 0; year < YEARS; year++) {
      numbers[year + 1] = new double[AGES];
      numbers[year + 1][0] = 9000 * Math.exp(0.5 * Math.sin(2.1 * year));
      for (int age = 0; age < AGES; age++) {
        double fishing = 0;
        for (int fleet = 0; fleet < 2; fleet++) {
          fishing += landed(fleet, year, age) + discarded(fleet, year, age);
        }
        total[year][age] = NATURAL[age] + fishing;
        averageFishing[year] += age == 2 || age == 3 ? fishing / 2 : 0;
        ssb[year] +=
            numbers[year][age]
                * Math.exp(-SPAWNING_TIME * total[year][age])
                * MATURITY[age]
                * WEIGHT[age];
        numbers[year + 1][Math.min(age + 1, AGES - 1)] +=
            numbers[year][age] * Math.exp(-total[year][age]);
      }
    }
    writeBiology();
    writeFishery();
    writeIndices();
    writeSettings();
  }

  public String text() {
    return text.toString();
  }

  private static double selectivity(int fleet, int year, int age) {
    IntToDoubleFunction curve =
        fleet == 1
            ? a -> rise(a, 1.5, 0.5) * (1 - rise(a, 4.5, 0.8))
            : year < 8 ? a -> FREE[a] : a -> rise(a, 2.6, 0.45);
    return curve.applyAsDouble(age)
        / IntStream.range(0, AGES).mapToDouble(curve).max().orElseThrow();
  }

  private static double rise(int age, double midpoint, double width) {
    return 1 / (1 + Math.exp((midpoint - (age + 1)) / width));
  }

  private static double met(int fleet, int year, int age) {
    return (fleet == 0 ? 0.3 + 0.2 * Math.sin(0.4 * year) : 0.1 + 0.01 * year)
        * selectivity(fleet, year, age);
  }

  private static double landed(int fleet, int year, int age) {
    return met(fleet, year, age) * (1 - RELEASED[fleet][age]);
  }

  private static double discarded(int fleet, int year, int age) {
    return met(fleet, year, age) * RELEASED[fleet][age] * RELEASE_MORTALITY[fleet];
  }

  private double meanNumbers(int year, int age) {
    return numbers[year][age] * (1 - Math.exp(-total[year][age])) / total[year][age];
  }

  private void writeBiology() {
    block("Years, first year, ages, fleets, blocks, indices", "16\n2001\n6\n2\n3\n3");
    table("M", year -> NATURAL);
    block("Fecundity option, spawning time", "0\n" + SPAWNING_TIME);
    table("Maturity", year -> MATURITY);
    block("Weight matrices", "2");
    table("Weights 1", year -> WEIGHT);
    table("Weights 2", year -> DISCARD_WEIGHT);
    block("Weight pointers", "1\n2\n1\n2\n1\n2\n1\n1");
  }

  private void writeFishery() {
    block("Blocks of fleet 1", "1\n".repeat(8) + "2\n".repeat(7) + "2");
    block("Blocks of fleet 2", "3\n".repeat(15) + "3");
    block("Shapes", "1 2 3");
    guesses("0.5 2", "0.5 2", "1 -1", "0.5 2", "0.5 2", "0.5 2");
    guesses("1 -1", "1 -1", "1 -1", "1 -1", "1 -1", "1 -1");
    guesses("1 -1", "1 -1", "1 -1", "1 -1", "1 -1", "1 -1");
    block("Start and end ages, ages and weighting of average F, constants", "1 1\n6 5\n3 4\n1\n0");
    block("Release mortality", "1 0.25");
    for (boolean landings : new boolean[] {true, false}) {
      for (int each = 0; each < 2; each++) {
        int fleet = each;
        table(landings ? "Catch" : "Discards", year -> removals(fleet, year, landings));
      }
    }
    table("Released", year -> RELEASED[0]);
    table("Released", year -> RELEASED[1]);
  }

  private double[] removals(int fleet, int year, boolean landings) {
    double[] row = new double[AGES + 1];
    for (int age = 0; age < OLDEST[fleet]; age++) {
      row[age] =
          meanNumbers(year, age)
              * (landings ? landed(fleet, year, age) : discarded(fleet, year, age));
      row[AGES] += row[age] * (landings ? WEIGHT : DISCARD_WEIGHT)[age];
    }
    return row;
  }

  private void writeIndices() {
    block(
        "Units, units of ages, weights, month, link, shape",
        "2 1 2\n2 1 2\n1 1 1\n4 -1 1\n-1 1 -1\n1 2 1");
    block("Start and end ages, fit ages, use", "2 1 1\n5 6 6\n1 1 0\n1 1 0");
    guesses("0 -1", "0.5 2", "0.5 2", "1 -1", "0.5 2", "0 -1");
    block("Selectivity of a linked index", "1 -1 0 1\n".repeat(AGES + 5) + "1 -1 0 1");
    guesses("1 -1", "1 -1", "1 -1", "1 -1", "1 -1", "1 -1");
    table(
        "Index 1",
        year ->
            index(
                year,
                year != 5,
                age ->
                    0.002 * SURVEY[age] * numbers[year][age] * Math.exp(-0.25 * total[year][age])));
    table(
        "Index 2",
        year ->
            index(
                year,
                year > 2,
                age -> 0.01 * selectivity(0, year, age) * meanNumbers(year, age) * WEIGHT[age]));
    table("Index 3", year -> index(year, true, age -> 1 + year % 3));
  }

  private static double[] index(int year, boolean observed, IntToDoubleFunction atAge) {
    double[] row = new double[AGES + 4];
    row[0] = FIRST_YEAR + year;
    row[2] = 0.2;
    for (int age = 0; age < AGES; age++) {
      row[3 + age] = observed ? atAge.applyAsDouble(age) : -999;
      row[1] += row[3 + age];
    }
    row[AGES + 3] = 50;
    return row;
  }

  private void writeSettings() {
    block("Phases", "1\n3\n3\n2\n1\n-1\n1\n-1");
    table("Recruitment CV", year -> new double[] {0.5});
    block("Lambdas of indices, catch and discards", "1 1 1\n1 2\n1 0.5");
    table("CV of catch", year -> new double[] {0.05, 0.1});
    table("CV of discards", year -> new double[] {0.2, 0.3});
    table("Sample size of catch", year -> new double[] {100, 60});
    table("Sample size of discards", year -> new double[] {30, 20});
    block("Lambdas and CVs of F", "0 0\n1 1\n0 0\n1 1");
    block("Lambda and CV of first numbers, lambda of recruits", "0\n1\n0");
    block("Lambdas and CVs of catchability", "0 0 0\n1 1 1\n0 0 0\n1 1 1");
    block("Lambdas and CVs of steepness and scaler", "0\n1\n0\n1");
    block("First numbers", "1\n5000 4000 3000 2000 1000 1000");
    block(
        "F, catchability, scaler, steepness, highest F",
        "0.1 0.1\n0.001 0.001 0.001\n1\n20000\n0.8\n5");
    block("Ignore guesses", "0");
    block("Projection", "0\n1 1\n2017\n2017 -1 3 -99 1");
    block("MCMC", "0\n0\n0\n0\n0\n0\n0\n0");
    block("Export", "0");
    block("Test value", "-23456");
    text.append("#$Trawl\n#$Sport\n#$Spring survey\n#$Trawl CPUE\n#$Unused\n");
  }

  private void guesses(String... byAge) {
    List<String> rows = new ArrayList<>(List.of(byAge));
    rows.addAll(List.of("2 2", "1 2", "2 2", "1 2", "4 3", "1 3"));
    block("Selectivity", rows.stream().map(row -> row + " 0 1").collect(Collectors.joining("\n")));
  }

  private void table(String title, IntFunction<double[]> row) {
    block(
        title,
        IntStream.range(0, YEARS)
            .mapToObj(
                year ->
                    DoubleStream.of(row.apply(year))
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.joining("\n")));
  }

  private void block(String title, String lines) {
    text.append("# ").append(title).append('\n').append(lines).append('\n');
  }
}
