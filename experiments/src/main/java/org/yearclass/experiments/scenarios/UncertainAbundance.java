package org.yearclass.experiments.scenarios;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.StockState;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.distributions.Uncertainty;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.Numbers;

/** Tells from a stock's `uncertainty` whether its data determined how many spawners there are. */
final class UncertainAbundance {
  /** A fit holds the SD of each log at 1, so a sum with nearly that SD has had its error cut. */
  private static final double NEARLY_HELD = 0.9;

  private static final String NUMBERS = "initial.numbers";

  private UncertainAbundance() {}

  /**
   * By the delta method the variance of ln SSB is w' C w, where w holds each age's share of the SSB
   * and C is the covariance of the logs of the numbers. The recruits are left out, since few data
   * have seen them, however good the fit.
   */
  static List<Finding> findings(Node stock, StockState first) {
    List<Node> numbers = stock.valueAt("initial.numbers").items();
    List<Node> paths = stock.valueAt(Uncertainty.KEY + ".parameters").items();
    List<Node> rows = stock.valueAt(Uncertainty.KEY + ".covariance").items();
    double[] spawners = new double[numbers.size()];
    double[] weights = new double[paths.size()];
    List<String> names = paths.stream().map(Node::text).toList();
    for (int age = 1; age < spawners.length; age++) {
      spawners[age] =
          numbers.get(age).number() * first.maturity()[age] * first.spawningWeight()[age];
      int position = Math.max(names.indexOf(NUMBERS), names.indexOf(NUMBERS + "." + age));
      if (position >= 0) {
        weights[position] += spawners[age];
      }
    }

    double variance = 0;
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j <= i; j++) {
        variance +=
            (i == j ? 1 : 2) * weights[i] * weights[j] * rows.get(i).items().get(j).number();
      }
    }
    double error = Math.sqrt(variance) / StatUtils.sum(spawners);
    return error >= NEARLY_HELD
        ? List.of(
            new Finding(
                "abundance_undetermined",
                "stock." + Uncertainty.KEY,
                "the data do not determine the size of this stock: the log of its first SSB has a standard error of "
                    + Numbers.format(error, 2)
                    + " or more, so no catch or limit in weight can be trusted. Add a survey or effort to the data, and fit it again",
                Finding.GRAVE))
        : List.of();
  }
}
