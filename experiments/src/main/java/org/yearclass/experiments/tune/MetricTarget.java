package org.yearclass.experiments.tune;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yearclass.experiments.metrics.Metric;
import org.yearclass.experiments.metrics.MetricColumns;
import org.yearclass.experiments.metrics.Unit;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Suggestions;

/**
 * A level that a metric must not pass.
 *
 * @param column the metric's position among the summary's
 * @param name its name
 * @param level the level
 * @param atMost whether the metric must stay at or below the level, rather than at or above it
 */
public record MetricTarget(int column, String name, double level, boolean atMost) {
  private static final Pattern FORM =
      Pattern.compile(
          "\\s*(.+?)\\s*(<=|>=|=|<|>)\\s*([-+]?[0-9]*\\.?[0-9]+(?:[eE][-+]?[0-9]+)?)\\s*(%?)\\s*");

  /**
   * Reads {@code risk3<=0.05} or {@code risk3=5%}. With =, the safe side is the metric's better
   * one.
   */
  public static MetricTarget parse(String flag, String text, List<MetricColumns.Column> columns) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          flag
              + ": found "
              + text
              + ", expected a metric and a level, such as risk3=0.05 or 'risk3<=5%'");
    }
    int column = column(flag, parts.group(1), columns);
    Metric metric = columns.get(column).metric();
    double level = Double.parseDouble(parts.group(3)) / (parts.group(4).isEmpty() ? 1 : 100);
    if (level > 1
        && Set.of(Unit.PROBABILITY, Unit.SHARE, Unit.SHARE_OF_YEARS).contains(metric.unit())) {
      throw new InputException(
          flag
              + ": "
              + parts.group(1)
              + " lies between 0 and 1; for a percentage write "
              + parts.group(3)
              + "%");
    }
    String sign = parts.group(2);
    return new MetricTarget(
        column,
        parts.group(1),
        level,
        sign.equals("=") ? isSafeBelow(metric) : sign.startsWith("<"));
  }

  /** Without a better side, a level is a ceiling, except that a chance of recovery is a floor. */
  private static boolean isSafeBelow(Metric metric) {
    return metric.better() == Metric.Better.NONE
        ? metric.unit() != Unit.PROBABILITY
        : metric.better() == Metric.Better.LOWER;
  }

  /** The position of a metric that a flag names. */
  public static int column(String flag, String name, List<MetricColumns.Column> columns) {
    List<String> names = columns.stream().map(MetricColumns.Column::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          flag + ": there is no metric " + name + Suggestions.hint(name, names));
    }
    return names.indexOf(name);
  }

  /** Whether a trial keeps to it. An undefined metric does not. */
  boolean holds(Trial trial) {
    double value = trial.value(column);
    return atMost ? value <= level : value >= level;
  }

  double distance(Trial trial) {
    double distance = Math.abs(trial.value(column) - level);
    return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
  }
}
