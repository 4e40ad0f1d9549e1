package org.yearclass.conditioning.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.yearclass.assessment.catchatage.fit.Fit;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.core.PortableMath;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputLimits;

/** The joint covariance of the logs of a stock's estimated values, by the delta method. */
final class UncertaintySection {
  /**
   * Beyond this the normal approximation fails: a selectivity near 0 could be drawn at a thousand
   * times its bound.
   */
  private static final double HIGHEST_SD = 1;

  private static final double LEAST_VARIANCE = 1e-8;
  private static final String FIRST_RECRUITS = "initial.numbers.0";

  private UncertaintySection() {}

  /**
   * Adds the section to a stock, and returns notes on what it leaves out.
   *
   * @param estimates the stock's estimates by path, from the model as it stands
   * @param recruitSigma the spread of the first year's recruits, which no data have seen yet
   */
  static List<String> write(
      Fit fit, Function<Model, Map<String, Double>> estimates, double recruitSigma, Section stock) {
    if (!fit.uncertainty().isPositiveDefinite()) {
      return List.of(
          "The fit has no standard errors, so every replicate starts from the same estimates and risks will be too low.");
    }
    List<String> paths = List.copyOf(stock.estimates().keySet());
    double[][] covariance =
        fit.uncertainty()
            .covariance(
                model -> {
                  Map<String, Double> values = estimates.apply(model);
                  return paths.stream()
                      .mapToDouble(path -> PortableMath.log(values.getOrDefault(path, Double.NaN)))
                      .toArray();
                });
    int recruits = paths.indexOf(FIRST_RECRUITS);
    double[] scales = new double[paths.size()];
    Arrays.setAll(
        scales, i -> i == recruits ? 1 : Math.min(1, HIGHEST_SD / Math.sqrt(covariance[i][i])));
    covariance[recruits][recruits] += recruitSigma * recruitSigma;
    int[] drawn =
        IntStream.range(0, paths.size())
            .filter(i -> covariance[i][i] > LEAST_VARIANCE && Double.isFinite(covariance[i][i]))
            .toArray();
    if (drawn.length == 0 || drawn.length > InputLimits.JOINT_PARAMETERS) {
      return List.of(
          "It carries no uncertainty: "
              + drawn.length
              + " values are uncertain, and 1 to "
              + InputLimits.JOINT_PARAMETERS
              + " can be drawn jointly.");
    }
    List<Node> rows = new ArrayList<>();
    for (int row = 0; row < drawn.length; row++) {
      int i = drawn[row];
      rows.add(
          Nodes.numbers(
              row + 1, column -> scales[i] * scales[drawn[column]] * covariance[i][drawn[column]]));
    }
    stock
        .at("uncertainty")
        .put(
            "parameters",
            Node.list(IntStream.of(drawn).mapToObj(i -> Node.of(paths.get(i))).toList()))
        .put("covariance", Node.list(rows));
    List<String> capped =
        IntStream.of(drawn).filter(i -> scales[i] < 1).mapToObj(paths::get).toList();
    return capped.isEmpty()
        ? List.of()
        : List.of(
            "These are so poorly determined that the SD of their logs is held at 1 in the draws: "
                + String.join(", ", capped)
                + ".");
  }
}
