package org.yearclass.experiments.internal.sweeps;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.yearclass.files.output.Numbers;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.sensitivity.design.Estimate;

/** Numbers, names and lists as the sentences of a sweep have them. */
final class Phrases {
  private static final int MOST_NAMED = 5;

  private Phrases() {}

  /** "a", "a and b", "a, b and c". */
  static String listed(List<String> names, String conjunction) {
    int shown = names.size() > MOST_NAMED + 1 ? MOST_NAMED : names.size() - 1;
    String last = shown == names.size() - 1 ? names.get(shown) : (names.size() - shown) + " more";
    return shown == 0
        ? last
        : String.join(", ", names.subList(0, shown)) + " " + conjunction + " " + last;
  }

  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Numbers.format(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) >= 1e4
        ? String.format(Locale.ROOT, "%,.0f", rounded)
        : rounded.toPlainString();
  }

  /** A whole percentage. What is neither none nor all is never rounded to either. */
  static String percent(double share) {
    long whole = Math.round(100 * share);
    return whole == 0 && share > 0
        ? "under 1%"
        : whole == 100 && share < 1 ? "over 99%" : whole + "%";
  }

  /** A share with the margin of its 95% interval, as in "38% ± 2". */
  static String percent(Estimate share) {
    return share.error() > 0
        ? withMargin(new Estimate(100 * share.value(), 100 * share.error()), "%")
        : percent(share.value());
  }

  static String withMargin(Estimate estimate) {
    return estimate.error() > 0 ? withMargin(estimate, "") : number(estimate.value(), 3);
  }

  /** The margin is rounded up at the value's last digit: its own first, or the value's third. */
  private static String withMargin(Estimate estimate, String sign) {
    double margin = Estimate.Z * estimate.error();
    double size = Math.max(margin, Math.abs(estimate.value()) / 100);
    int decimals = (int) Math.max(0, -Math.floor(StrictMath.log10(size)));
    return String.format(
        Locale.ROOT,
        "%,." + decimals + "f%s ± %,." + decimals + "f",
        new BigDecimal(estimate.value()).setScale(decimals, RoundingMode.HALF_UP),
        sign,
        new BigDecimal(margin).setScale(decimals, RoundingMode.UP));
  }

  /** What follows a noun to say which stock of a lake it is about. */
  static String ofStock(String stock) {
    return stock.isEmpty()
        ? ""
        : stock.equals(MetricColumns.LAKE) ? " of the lake" : " of " + stock;
  }
}
