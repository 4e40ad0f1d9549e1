package org.yearclass.operatingmodels.internal.recruitment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.NumberTable;
import org.yearclass.core.keys.Keys;

/**
 * Years of weather.
 *
 * @param iceCover the greatest extent of ice, in per cent
 * @param springWarmth April-May heating degree days (Fahrenheit) below their mean
 */
record Climate(double[] iceCover, double[] springWarmth) {
  /** Lake Michigan in 1958, 1959 and 1963-1980 (Smale 1988, Table 29). */
  private static final Climate LAKE_MICHIGAN =
      new Climate(
          new double[] {
            15, 90, 80, 13, 40, 15, 46, 30, 15, 30, 27, 45, 20, 20, 25, 20, 90, 52, 100, 15
          },
          new double[] {
            11, 26, 11, 76, 20, -77, -75, 31, -1, 49, -52, 11, -39, -45, -31, -8, 107, 9, -67, 64
          });

  /** The weather of a user's table, or Smale's if there is none. */
  static Climate of(@Nullable NumberTable table) {
    if (table == null) {
      return LAKE_MICHIGAN;
    }
    double[] ice = table.column("ice_cover");
    double[] warmth = table.column("spring_warmth");
    for (int row = 0; row < ice.length; row++) {
      if (!(ice[row] >= 0 && ice[row] <= 100) || Double.isNaN(warmth[row])) {
        throw new InvalidParameterException(
            "",
            "row "
                + (row + 1)
                + ": expected an ice_cover from 0 to 100 and a spring_warmth, found "
                + ice[row]
                + " and "
                + warmth[row]);
      }
    }
    Keys.require(
        Arrays.stream(ice).anyMatch(cover -> cover > 1),
        "",
        "expected ice_cover in per cent, but no year has more than 1");
    return new Climate(ice, warmth);
  }
}
