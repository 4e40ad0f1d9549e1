package org.yearclass.system.pairs;

/**
 * The rough sizes of a stock, in its own units, which make other features plausible on it.
 *
 * @param length that of an old fish
 * @param weight that of an old fish
 * @param yield a sustainable catch
 * @param ssb the SSB under that catch
 */
record Scale(
    String fleet,
    String survey,
    int firstYear,
    int firstAge,
    double mortality,
    double length,
    double weight,
    double recruits,
    double yield,
    double ssb) {
  static final Scale WRITTEN = new Scale("net", "trawl", 1, 1, 0.25, 600, 2.2, 1e6, 1.3e5, 8e5);
}
