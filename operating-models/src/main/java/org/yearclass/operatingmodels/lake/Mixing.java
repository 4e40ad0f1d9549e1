package org.yearclass.operatingmodels.lake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.core.Ages;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.Nested;
import org.yearclass.operatingmodels.internal.keys.AgeRows;
import org.yearclass.operatingmodels.stock.Stock;
import org.yearclass.operatingmodels.stock.StockModel;

/** Where each population is while it is fished, by year and age. Immutable. */
final class Mixing {
  /** Lets three thirds be written as 0.333. */
  private static final double TOLERANCE = 0.0015;

  private final List<String> names;
  private final int firstYear;

  /**
   * By population, then by each unit that it visits, its shares by year and age. One year stands
   * for all if nothing changes.
   */
  private final List<SortedMap<Integer, double[][]>> shares = new ArrayList<>();

  private final List<List<Integer>> visitors;

  Mixing(
      Map<String, Map<String, ByYearAndAge>> given, List<String> names, List<StockModel> models) {
    this.names = names;
    firstYear = models.get(0).outline().firstYear();
    given.keySet().forEach(name -> Lake.find("mixing." + name, name, names));
    for (int population = 0; population < names.size(); population++) {
      int own = population;
      String name = names.get(own);
      StockOutline stock = models.get(own).startingState().outline();
      shares.add(
          Nested.under(
              "mixing." + name, () -> read(own, given.getOrDefault(name, Map.of()), stock)));
    }
    for (int population = 0; population < names.size(); population++) {
      for (int unit : shares.get(population).keySet()) {
        if (unit != population) {
          requireAlike(
              "mixing." + names.get(population) + "." + names.get(unit),
              models.get(population).stock(),
              models.get(unit).stock());
        }
      }
    }
    visitors = IntStream.range(0, names.size()).mapToObj(this::findIn).toList();
  }

  private SortedMap<Integer, double[][]> read(
      int own, Map<String, ByYearAndAge> row, StockOutline stock) {
    int years = row.values().stream().allMatch(ByYearAndAge::isConstant) ? 1 : stock.years();
    int ages = stock.ages().count();
    SortedMap<Integer, double[][]> byUnit = new TreeMap<>();
    row.forEach(
        (name, values) -> {
          AgeRows rows = Nested.under(name, () -> new AgeRows(values, stock));
          byUnit.put(
              Lake.find(name, name, names),
              IntStream.range(0, years)
                  .mapToObj(year -> rows.in(firstYear + year).clone())
                  .toArray(double[][]::new));
        });
    boolean restAtHome = byUnit.putIfAbsent(own, new double[years][ages]) == null;
    for (int year = 0; year < years; year++) {
      for (int age = 0; age < ages; age++) {
        double sum = 0;
        for (double[][] unit : byUnit.values()) {
          sum += unit[year][age];
        }
        Keys.require(
            sum <= 1 + TOLERANCE && (restAtHome || sum >= 1 - TOLERANCE),
            "",
            "expected shares that sum to "
                + (restAtHome ? "at most 1" : "1")
                + ", found "
                + (float) sum
                + " at age "
                + (stock.ages().first() + age)
                + (years > 1 ? " in " + (firstYear + year) : ""));
        if (restAtHome && sum <= 1) {
          Objects.requireNonNull(byUnit.get(own))[year][age] = 1 - sum;
          continue;
        }
        for (double[][] unit : byUnit.values()) {
          unit[year][age] /= sum;
        }
      }
    }
    byUnit
        .entrySet()
        .removeIf(
            unit ->
                unit.getKey() != own
                    && Stream.of(unit.getValue())
                        .flatMapToDouble(DoubleStream::of)
                        .allMatch(share -> share == 0));
    return byUnit;
  }

  private static void requireAlike(String key, Stock visitor, Stock home) {
    String rule = "populations that mix must have ";
    Keys.require(
        visitor.ages().equals(home.ages()),
        key,
        rule
            + "the same ages; found "
            + describe(visitor.ages())
            + " and "
            + describe(home.ages()));
    Keys.require(visitor.units().equals(home.units()), key, rule + "the same units");
    Keys.require(
        (visitor.males() == null) == (home.males() == null)
            && (home.males() == null
                || visitor.spawning().femaleFraction() == home.spawning().femaleFraction()),
        key,
        rule
            + "`males` in both or in neither, and then the same `spawning.female_fraction`; `males: {}` gives two sexes that are alike");
    Keys.require(
        visitor.growth().hasLengths() || !home.growth().hasLengths(),
        key,
        rule + "lengths at age if the unit's own fish have them");
    Keys.require(
        Stream.of(visitor.refuge(), home.refuge())
            .allMatch(refuge -> refuge == null || refuge.share() == 0),
        key,
        rule + "no `refuge`; make the refuge a unit of its own, with a limit of 0");
  }

  private static String describe(Ages ages) {
    return ages.first() + " to " + ages.last();
  }

  /**
   * The populations that are in a unit: its own, and then the others by name, so that their order
   * in the file changes no sum.
   */
  List<Integer> populationsIn(int unit) {
    return visitors.get(unit);
  }

  private List<Integer> findIn(int unit) {
    return IntStream.range(0, names.size())
        .filter(population -> shares.get(population).containsKey(unit))
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(population -> population != unit)
                .thenComparing(names::get))
        .toList();
  }

  /** Whether a stock sends fish away, or takes any in. */
  boolean involves(int stock) {
    return shares.get(stock).size() > 1 || populationsIn(stock).size() > 1;
  }

  /**
   * By calendar year and age, the share of a population that is in a unit. The first and the last
   * year's hold beyond them.
   */
  IntFunction<double[]> shares(int population, int unit) {
    double[][] byYear = Objects.requireNonNull(shares.get(population).get(unit));
    return year -> byYear[Math.max(0, Math.min(byYear.length - 1, year - firstYear))];
  }
}
