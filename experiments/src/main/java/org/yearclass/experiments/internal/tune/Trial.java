package org.yearclass.experiments.internal.tune;

import java.util.List;
import org.yearclass.experiments.internal.results.ProcedureSummary;

/**
 * A procedure's results at one value of the tuned parameter.
 *
 * @param parameter the value
 * @param metrics by column of the summary
 */
public record Trial(double parameter, List<ProcedureSummary.Value> metrics) {
  double value(int column) {
    return metrics.get(column).value();
  }
}
