package org.yearclass.operatingmodels.growth;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByAge;
import org.yearclass.core.StockOutline;
import org.yearclass.core.baranov.ShareSolver;
import org.yearclass.operatingmodels.Schedule;
import org.yearclass.operatingmodels.Selectivity;
import org.yearclass.operatingmodels.Sizes;

/** Has a selectivity that is given by age follow the lengths of the fish, where it is meant to. */
public final class FollowedGear {
  /** Values by age that may have come from a curve by length. */
  public interface FromCurve extends Selectivity {
    /** That curve, which is read at the mean length of an age. */
    @Nullable Selectivity curve();

    /** The mean lengths at which the values hold. */
    @Nullable ByAge atLengths();
  }

  private final Schedule.Values byAge;
  private final Schedule.@Nullable Values curve;
  private final double[] atLengths;
  private final int firstAge;
  private final double[] followed;

  /** The length at which the curve was last read for each age, and the factor that it gave. */
  private final double[] lengths;

  private final double[] factors;
  private final double[] usual;
  private final SizeOfAge bySize;

  FollowedGear(Schedule gear, Schedule.Values byAge, StockOutline stock) {
    int ages = stock.ages().count();
    Selectivity fitted = gear instanceof FromCurve given ? given.curve() : null;
    ByAge fittedAt = gear instanceof FromCurve given ? given.atLengths() : null;
    this.byAge = byAge;
    atLengths = fittedAt == null ? new double[0] : fittedAt.values(stock.ages());
    curve = fitted == null ? null : ofLength(fitted, atLengths, stock);
    firstAge = stock.ages().first();
    followed = new double[ages];
    lengths = new double[ages];
    factors = new double[ages];
    usual = new double[ages];
    bySize = new SizeOfAge(ages);
  }

  private static Schedule.Values ofLength(Schedule curve, double[] atLengths, StockOutline stock) {
    Schedule.Values given = curve.on(stock);
    if (curve.byLength()) {
      return given;
    }
    double[] values = new double[atLengths.length];
    Arrays.setAll(values, age -> given.at(stock.firstYear(), stock.ages().first() + age, 0));
    SizeOfAge points = new SizeOfAge(values.length);
    points.join(values, atLengths);
    return (year, age, length) -> points.at(length);
  }

  /** Whether a gear follows the lengths without being told to. */
  public static boolean goesByLength(Schedule gear) {
    return gear.byLength() || hasCurve(gear);
  }

  /** Whether a gear has a curve to follow, whatever changes the lengths. */
  static boolean hasCurve(Schedule gear) {
    return gear instanceof FromCurve given && given.curve() != null;
  }

  /**
   * Some values that are in proportion to the gear's, at these sizes. An age not caught stays so.
   */
  double[] in(int year, Sizes sizes, double[] values) {
    Sizes.Change change = sizes.change();
    if (curve != null) {
      followCurve(curve, year, sizes);
    } else if (change != null) {
      for (int age = 0; age < usual.length; age++) {
        usual[age] = byAge.at(year, firstAge + age, 0);
      }
      bySize.follow(usual, change.usualSize(), change.ofLength(), factors);
      for (int age = 0; age < usual.length; age++) {
        factors[age] = usual[age] > ShareSolver.NEGLIGIBLE ? factors[age] / usual[age] : 0;
      }
    }
    for (int age = 0; age < followed.length; age++) {
      followed[age] = factors[age] * values[age];
    }
    return followed;
  }

  private void followCurve(Schedule.Values fitted, int year, Sizes sizes) {
    for (int age = 0; age < lengths.length; age++) {
      if (lengths[age] != sizes.length()[age]) {
        lengths[age] = sizes.length()[age];
        double then = fitted.at(year, firstAge + age, atLengths[age]);
        factors[age] =
            then > ShareSolver.NEGLIGIBLE
                ? fitted.at(year, firstAge + age, lengths[age]) / then
                : 1;
      }
    }
  }
}
