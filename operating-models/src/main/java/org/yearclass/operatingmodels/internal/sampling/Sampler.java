package org.yearclass.operatingmodels.internal.sampling;

import java.util.List;

/** One source of data within one replicate. */
interface Sampler {
  /** Writes a calendar year's data into a row of the observations. */
  void sample(int year, int row, SampledYear truth);

  /** Whether a list holds a year, without boxing it. */
  static boolean isListed(List<Integer> years, int year) {
    for (int i = 0; i < years.size(); i++) {
      if (years.get(i) == year) {
        return true;
      }
    }
    return false;
  }
}
