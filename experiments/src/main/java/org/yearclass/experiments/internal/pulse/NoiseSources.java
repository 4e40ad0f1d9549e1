package org.yearclass.experiments.internal.pulse;

import java.util.stream.IntStream;
import org.yearclass.core.loop.LakeModel;

/**
 * The populations whose recruitment noise may reach a stock or a whole lake.
 *
 * @param stocks their places in the lake, with any watched stock first
 * @param covariance that of their ln recruits, over the variance that the gain is a share of
 */
record NoiseSources(int[] stocks, double[][] covariance) {

  /**
   * A stock's gain is a share of its own sigma, and the lake's, for -1, of the mean sigma. That
   * mean also stands in for a sigma that is not known, and for that of a watched stock without
   * noise.
   */
  static NoiseSources of(LakeModel lake, int watched) {
    int count = lake.stocks().size();
    double[] sigma = IntStream.range(0, count).mapToDouble(lake::recruitmentSigma).toArray();
    double mean =
        IntStream.range(0, count)
            .mapToDouble(i -> sigma[i])
            .filter(each -> each > 0)
            .average()
            .orElse(0);
    for (int stock = 0; stock < count; stock++) {
      boolean known = sigma[stock] > 0 || (sigma[stock] == 0 && stock != watched);
      sigma[stock] = mean == 0 ? 1 : known ? sigma[stock] : mean;
    }
    double unit = watched >= 0 ? sigma[watched] : mean == 0 ? 1 : mean;
    int[] stocks =
        IntStream.concat(
                IntStream.of(watched).filter(stock -> stock >= 0),
                IntStream.range(0, count).filter(stock -> stock != watched))
            .toArray();
    double[][] covariance = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        covariance[i][j] =
            lake.recruitmentCorrelation(stocks[i], stocks[j])
                * (sigma[stocks[i]] / unit)
                * (sigma[stocks[j]] / unit);
      }
    }
    return new NoiseSources(stocks, covariance);
  }
}
