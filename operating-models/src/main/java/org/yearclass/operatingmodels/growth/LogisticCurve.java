package org.yearclass.operatingmodels.growth;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.PortableMath;
import org.yearclass.core.keys.Keys;
import org.yearclass.operatingmodels.internal.keys.KeyDescriptions;

/** A logistic curve, written by its midpoint and slope or by the lengths at 50% and 95%. */
public interface LogisticCurve extends OverAxis {
  /** The rise of the logit from 50% to 95%. */
  double LOGIT_OF_95_PERCENT = PortableMath.log(19);

  String AXIS_DOC = KeyDescriptions.BY + " Default: age, or length beside `l50`.";
  String L50_DOC =
      "Length at which the curve is at 50%. With `l95`, it takes the place of `midpoint` and `slope`.";
  String L95_DOC = "Length at which the curve is at 95%.";

  @Nullable Axis axis();

  @Nullable Double midpoint();

  @Nullable Double slope();

  @Nullable Double l50();

  @Nullable Double l95();

  /** Refuses anything but one whole pair of keys. */
  static void check(
      @Nullable Axis axis,
      @Nullable Double midpoint,
      @Nullable Double slope,
      @Nullable Double l50,
      @Nullable Double l95) {
    String expected = "expected either midpoint and slope, or l50 and l95";
    if (l50 == null && l95 == null) {
      Keys.require(midpoint != null, "midpoint", "missing; " + expected);
      Keys.require(slope != null, "slope", "missing; " + expected);
      return;
    }
    Keys.require(
        midpoint == null && slope == null,
        midpoint == null ? "slope" : "midpoint",
        expected + ", not both");
    Keys.require(
        axis != Axis.AGE,
        "by",
        "l50 and l95 are lengths; for a curve by age, give midpoint and slope");
    if (l50 == null || l95 == null) {
      throw new InvalidParameterException(l50 == null ? "l50" : "l95", "missing; " + expected);
    }
    Keys.requireAbove("l95", l95, "a length above l50", l50);
  }

  @Override
  default Axis by() {
    return l50() != null ? Axis.LENGTH : Objects.requireNonNullElse(axis(), Axis.AGE);
  }

  @Override
  default double position() {
    return Objects.requireNonNull(l50() != null ? l50() : midpoint());
  }

  /**
   * The curve from a youngest age on, with slope = ln(19) / (l95 - l50) where it is written by
   * lengths.
   */
  default Values curve(int youngest) {
    double midpoint = position();
    Double l95 = l95();
    double slope =
        l95 == null ? Objects.requireNonNull(slope()) : LOGIT_OF_95_PERCENT / (l95 - midpoint);
    return byLength()
        ? new LogisticOfLength(midpoint, slope, youngest)
        : (year, age, length) -> age < youngest ? 0 : Axis.logistic(age, midpoint, slope);
  }
}
