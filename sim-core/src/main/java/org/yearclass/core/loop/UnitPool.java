package org.yearclass.core.loop;

import java.util.Collections;
import java.util.List;

/**
 * Units that are assessed as one stock, and whose limit is divided among them.
 *
 * @param stocks their positions in the lake
 * @param key each one's share of the limit
 */
public record UnitPool(String name, List<Integer> stocks, List<Double> key) {
  /** Why a pool takes no limit on effort. */
  public static final String NO_EFFORT =
      "a pool divides a limit on yield by its key, and cannot divide an effort, whose worth differs between its units";

  /** The unit with the largest share, whose selectivity and quality of data the pool is told. */
  public int lead() {
    return stocks.get(key.indexOf(Collections.max(key)));
  }
}
