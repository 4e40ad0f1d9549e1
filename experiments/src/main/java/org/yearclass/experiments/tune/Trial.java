package org.yearclass.experiments.tune;

import java.util.List;
import org.yearclass.experiments.metrics.MetricValue;

/**
 * A procedure's results at one value of the tuned parameter.
 *
 * @param parameter the value
 * @param metrics by column of the summary
 */
public record Trial(double parameter, List<MetricValue> metrics) {
  double value(int column) {
    return metrics.get(column).value();
  }
}
