package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yearclass.metrics.MetricValue;

/**
 * What one stock's stability is judged on, in one scenario or over a reference set, and which
 * differences count. It gathers its results as the tables are read.
 */
final class StabilityResults {
  static final String BREADTH = "effective_spawning_ages";
  static final String VARIATION = "spawning_output_cv";
  static final String GAIN = "noise_gain";
  static final String CATCH_VARIATION = "yield_cv";
  static final String TREND = "spawning_output_trend";
  static final String YIELD = "mean_yield";
  static final String RISK = "risk1";

  /** The measures that procedures are compared on. */
  static final List<String> COMPARED = List.of(BREADTH, VARIATION, GAIN, CATCH_VARIATION);

  /** A smaller share of the larger value is a tie, however many replicates show it. */
  private static final double MATTERS = 0.05;

  /** So is this much of a share that is itself next to nothing. */
  private static final double NOTHING = 1e-3;

  /** A slower trend, as a share a year, goes unmentioned. */
  private static final double SLOWEST_TREND = 0.005;

  private static final MetricValue MISSING = new MetricValue(Double.NaN, Double.NaN);

  /**
   * The results of one procedure.
   *
   * @param fishes whether it lands anything; in a lake, of any stock
   * @param reasons why it has no gains, each with the share of the weight in which that holds
   */
  record Row(
      String name, boolean fishes, Map<String, MetricValue> metrics, Map<String, Double> reasons) {
    /** NaN if it has none. */
    double value(String metric) {
      return metrics.getOrDefault(metric, MISSING).value();
    }

    double error(String metric) {
      return metrics.getOrDefault(metric, MISSING).standardError();
    }

    /** The trend in its spawning output; 0 if that is slight, or could be chance. */
    double clearTrend() {
      return Math.abs(value(TREND)) >= SLOWEST_TREND
              && !(Math.abs(value(TREND)) < 1.96 * error(TREND))
          ? value(TREND)
          : 0;
    }
  }

  private record Pair(String metric, Set<String> names) {}

  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<Pair, Boolean> paired = new HashMap<>();
  private final Map<String, Double> unfished = new HashMap<>();

  void add(Row row) {
    rows.put(row.name(), row);
  }

  /** Records whether the paired replicates tell two procedures apart on a metric. */
  void pair(String metric, String one, String other, boolean areApart) {
    paired.put(new Pair(metric, Set.of(one, other)), areApart);
  }

  /** Records why a procedure has no gains in some share of the weight. */
  void explain(String name, String reason, double share) {
    Row row = rows.get(name);
    if (row != null) {
      row.reasons().merge(reason, share, Double::sum);
    }
  }

  /** Records a measure of the pulse response without fishing. */
  void setUnfished(String metric, double value) {
    unfished.put(metric, value);
  }

  double unfished(String metric) {
    return unfished.getOrDefault(metric, Double.NaN);
  }

  List<Row> rows() {
    return new ArrayList<>(rows.values());
  }

  List<Row> fishing() {
    return rows.values().stream().filter(Row::fishes).toList();
  }

  /** Those that have a metric, lowest first. */
  static List<Row> ascending(List<Row> rows, String metric) {
    return rows.stream()
        .filter(row -> Double.isFinite(row.value(metric)))
        .sorted(Comparator.comparingDouble(row -> row.value(metric)))
        .toList();
  }

  /** Those that have a measure, most stable first. */
  static List<Row> ranked(List<Row> rows, String measure) {
    return ascending(rows, measure).stream()
        .sorted(Comparator.comparingDouble(row -> -merit(row, measure)))
        .toList();
  }

  private static double merit(Row row, String measure) {
    return measure.equals(BREADTH) ? row.value(measure) : -row.value(measure);
  }

  /**
   * Whether one is more stable than another by enough to matter, and by more than Monte Carlo
   * error: paired, where the run paired them.
   */
  boolean beats(Row one, Row other, String measure) {
    double lead = merit(one, measure) - merit(other, measure);
    return lead > Math.max(NOTHING, MATTERS * Math.max(one.value(measure), other.value(measure)))
        && paired.getOrDefault(
            new Pair(measure, Set.of(one.name(), other.name())),
            lead > 1.96 * StrictMath.hypot(one.error(measure), other.error(measure)));
  }

  boolean isBeaten(Row row, List<Row> by, String measure) {
    return by.stream().anyMatch(other -> beats(other, row, measure));
  }

  /** Those that have a measure and that none of the others beats on it, most stable first. */
  List<Row> leaders(List<Row> among, String measure) {
    return ranked(among, measure).stream().filter(row -> !isBeaten(row, among, measure)).toList();
  }
}
