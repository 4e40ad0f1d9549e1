package org.yearclass.experiments.internal.sweeps;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.sensitivity.design.Estimate;
import org.yearclass.sensitivity.design.Outcomes;

/** The results of a finished sweep, which are read a few metrics at a time. */
public interface SweepResults {
  /**
   * A column of the summary.
   *
   * @param sign 1 if higher values are better, -1 if lower ones are, and 0 if neither
   */
  record Measure(String name, String label, String unit, int sign) {
    /** Its label within a sentence, with the stock of a lake that it is about. */
    String phrase(String stock) {
      return MetricWords.within(label).replaceFirst(", (.*)", " ($1)") + Phrases.ofStock(stock);
    }
  }

  /**
   * An objective.
   *
   * @param asked what it asks, as a clause
   * @param stock the part of the results that it is about
   * @param sign 1 if higher values are wanted, and -1 if lower
   * @param level NaN for a goal
   * @param holds whether a value keeps to the bound
   * @param isInDoubt whether the bound lies within a result's Monte Carlo interval
   * @param whyUnjudged why single scenarios cannot be judged on it; empty if they can
   */
  record Aim(
      String name,
      String asked,
      String stock,
      Measure measure,
      int sign,
      double level,
      DoublePredicate holds,
      Predicate<Estimate> isInDoubt,
      String whyUnjudged) {
    boolean isBound() {
      return !Double.isNaN(level);
    }
  }

  SweepSpace space();

  /** A whole lake and then its stocks, or one empty name for a single stock. */
  List<String> stocks();

  /** The metrics, those that readers most want first. */
  List<Measure> measures();

  List<Aim> aims();

  /** By metric and procedure, the outcomes in the scenarios of the space's design. */
  List<List<Outcomes>> read(String stock, List<Measure> measures);

  /**
   * By procedure, the scenarios of the design in which the stock collapses without noise, if the
   * run looked.
   */
  Optional<List<BitSet>> collapses(String stock);

  /**
   * How often a procedure's results pass a test.
   *
   * @param share of all the sweep's scenarios, or of its reference set by their weights
   * @param byTest the same within each robustness test, by its name
   */
  record Tally(double share, Map<String, Double> byTest) {}

  /** By procedure. */
  List<Tally> count(String stock, Measure measure, DoublePredicate test);
}
