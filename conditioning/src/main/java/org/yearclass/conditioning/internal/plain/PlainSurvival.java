package org.yearclass.conditioning.internal.plain;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.stock.ImportedStock;
import org.yearclass.conditioning.stock.StockDescription.Variation;
import org.yearclass.core.PortableMath;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.output.Numbers;

/** Whether the year classes of a plain fit follow its own F and M. */
final class PlainSurvival {
  /**
   * Tables that were only rounded follow their own mortality more closely than this, on the log
   * scale.
   */
  private static final double ROUNDING = 0.02;

  /** A mean error in survival past this is no process error. */
  private static final double INCONSISTENT = 0.05;

  private PlainSurvival() {}

  /**
   * Compares the numbers with those that F and M leave. A state-space fit departs from them by its
   * process error, which is returned.
   */
  static @Nullable Variation judge(PlainFit central, ImportedStock stock) {
    int oldest = central.ages().count() - 1;
    boolean plusGroup =
        StatUtils.sumSq(central.survivalErrors(oldest, true))
            <= StatUtils.sumSq(central.survivalErrors(oldest, false));
    if (!plusGroup) {
      stock.caveat(
          "no_plus_group",
          Finding.NOTABLE,
          "The fit's oldest age does not behave as a plus group, but this stock's is one, so it will hold more old fish than the fit.");
    }
    double[] errors =
        IntStream.rangeClosed(1, oldest)
            .boxed()
            .flatMapToDouble(age -> DoubleStream.of(central.survivalErrors(age, plusGroup)))
            .toArray();
    double mean = StatUtils.mean(errors);
    double[] sigma =
        central.byAge(
            age ->
                age == 0 || central.survivalErrors(age, plusGroup).length < 2
                    ? 0
                    : Numbers.round(
                        Math.sqrt(StatUtils.variance(central.survivalErrors(age, plusGroup))), 3));
    if (Math.abs(mean) > INCONSISTENT) {
      stock.caveat(
          "survival_mismatch",
          Math.abs(mean),
          "A year class is on average "
              + Numbers.format(PortableMath.exp(mean), 3)
              + " times what the tables' F and M leave of it a year later, and this stock follows F and M. Check that the numbers are of 1 January, and that F is the instantaneous rate of all fleets.");
    }
    if (StatUtils.percentile(sigma, 50) > ROUNDING) {

      stock.note(
          "The numbers depart from what F and M leave, as in a state-space fit. The SD of that goes on as `variation.survival_sigma`. A best fit is smoother than the truth, so put in the model's own SD if you have it.");
      return new Variation(sigma, Variation.gainOf(sigma, mean), null, Map.of(), Map.of(), null);
    }
    return null;
  }
}
