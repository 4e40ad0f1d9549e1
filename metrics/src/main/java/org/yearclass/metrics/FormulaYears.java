package org.yearclass.metrics;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.yearclass.harvestrules.language.Term;

/**
 * What the formulas of one statistic read: the replicate in a trajectory, seen from one of its
 * years. Years are counted from 0, and -1 is the one before the first.
 */
final class FormulaYears {
  private static final String YEAR = "year";
  private static final String SSB_LIMIT = "ssb_limit";

  /** The levels that a formula may name, as the metrics use them. */
  private static final Map<String, ToDoubleFunction<Yardsticks>> LEVELS =
      new TreeMap<>(
          Map.of(
              "unfished_ssb", levels -> levels.points().unfishedSsb(),
              "closed_ssb", Yardsticks::closedSsb,
              "ssb_msy", levels -> levels.points().ssbAtMsy(),
              "f_msy", levels -> levels.points().fishingAtMsy(),
              "msy", levels -> levels.points().msy(),
              "rebuilt_ssb", Yardsticks::rebuiltSsb));

  /** The levels that the stocks of a lake do not add up to. */
  static final Set<String> OF_ONE_STOCK = Set.of("f_msy", "rebuilt_ssb", SSB_LIMIT);

  /** Those that rest on MSY or its proxy. */
  static final Set<String> ON_MSY = Set.of("ssb_msy", "f_msy", "msy");

  private final Trajectory trajectory;
  private final Term<FormulaYears> value;
  private final DoubleSupplier[] readers;
  private final IdentityHashMap<Step, double[]> worked = new IdentityHashMap<>();
  private int year;

  /** A value of each year, which may rest on its own of the year before. */
  @FunctionalInterface
  interface Step {
    double next(FormulaYears in, double last);
  }

  FormulaYears(StatisticFormula formula, Trajectory trajectory, int firstYear) {
    this.trajectory = trajectory;
    value = formula.value();
    readers =
        formula.keys().keySet().stream()
            .map(name -> reader(name, firstYear))
            .toArray(DoubleSupplier[]::new);
  }

  /** The names that a formula has beside the recorded columns. */
  static List<String> otherNames() {
    return Stream.concat(Stream.of(YEAR, SSB_LIMIT), LEVELS.keySet().stream()).toList();
  }

  /** Whether a name has a meaning in some run. */
  static boolean isKnown(String name) {
    return otherNames().contains(name) || Variable.named(name).isPresent();
  }

  private DoubleSupplier reader(String name, int firstYear) {
    ToDoubleFunction<Yardsticks> level = LEVELS.get(name);
    if (level != null) {
      return () -> level.applyAsDouble(trajectory.yardsticks());
    }
    if (name.equals(YEAR)) {
      return () -> firstYear + year;
    }
    if (name.equals(SSB_LIMIT)) {
      return () -> year < 0 ? Double.NaN : trajectory.ssbLimit(year);
    }
    int column = trajectory.columns().named(name).orElseThrow().position();
    return () -> year < 0 ? trajectory.beforeStart()[column] : trajectory.at(year, column);
  }

  /** A term whose years are all worked out once, in order, when the first is asked for. */
  static Term<FormulaYears> remembered(Step step) {
    return in -> in.series(step)[in.year + 1];
  }

  private double[] series(Step step) {
    double[] series = worked.get(step);
    if (series == null) {
      series = new double[trajectory.years() + 1];
      int now = year;
      for (year = -1; year < trajectory.years(); year++) {
        series[year + 1] = step.next(this, year < 0 ? Double.NaN : series[year]);
      }
      year = now;
      worked.put(step, series);
    }
    return series;
  }

  /** Writes the statistic's values in some years of the replicate that the trajectory now holds. */
  void evaluate(BitSet years, double[] values) {
    worked.clear();
    for (year = years.nextSetBit(0); year >= 0; year = years.nextSetBit(year + 1)) {
      values[year] = value.value(this);
    }
  }

  int year() {
    return year;
  }

  double read(int slot) {
    return readers[slot].getAsDouble();
  }

  /** A term so many whole years ago. A negative number looks ahead. */
  double earlier(Term<FormulaYears> term, double years) {
    double then = year - years;
    if (then != Math.rint(then) || then < -1 || then >= trajectory.years()) {
      return Double.NaN;
    }
    int now = year;
    year = (int) then;
    double found = term.value(this);
    year = now;
    return found;
  }
}
