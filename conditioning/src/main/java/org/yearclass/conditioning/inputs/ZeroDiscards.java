package org.yearclass.conditioning.inputs;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.yearclass.assessment.catchatage.options.FleetOptions;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.files.input.InputException;

/**
 * Discards of 0 are none, for either engine. Where the same input says that fish were released and
 * died, only the user knows whether the 0 or the share released is meant.
 */
final class ZeroDiscards {
  /** If no age loses this share of its catch by release, 0 is as good as the exact figure. */
  private static final double TRACE = 0.01;

  private ZeroDiscards() {}

  /** Refuses the zeros that the share released contradicts, and names the others. */
  static void check(String place, Setup setup, StockData.Fleet fleet) {
    FleetOptions options = setup.options().fleet(fleet.name());
    FleetOptions.Release release = options.release();
    if (release == null) {
      return;
    }
    StockData data = setup.data();
    double[] totals = fleet.discards().total();
    IntToDoubleFunction dying =
        year ->
            release.mortality()
                * Arrays.stream(
                        release
                            .fraction()
                            .at(data.firstYear() + year, data.firstYear())
                            .values(data.ages()),
                        options.landings().from(data.ages()),
                        options.landings().to(data.ages()))
                    .max()
                    .orElse(0);
    if (options.discards().weight() == 0) {
      // Totals that are given no weight are not data, and their zeros only fill the column.
      Arrays.setAll(totals, year -> totals[year] == 0 ? Double.NaN : totals[year]);
    }
    IntPredicate none = year -> totals[year] == 0 && fleet.landings().total()[year] > 0;
    List<Integer> contradicted = years(data, none.and(year -> dying.applyAsDouble(year) >= TRACE));
    if (!contradicted.isEmpty()) {
      throw new InputException(
          "%s: the discards of %s are 0, which means none, in %s, but its share released is above 0 in those years. If they were not sampled, write NA for their totals (-1 in an ASAP3 file), and they are estimated. If there were none, make the share 0 in those years (model.fleets.%s.release.fraction goes by year; in an ASAP3 file it is the release proportion)"
              .formatted(place, fleet.name(), contradicted, fleet.name()));
    }
    List<Integer> without = years(data, none);
    double most =
        IntStream.range(0, data.years())
            .filter(year -> totals[year] > 0)
            .mapToDouble(dying)
            .max()
            .orElse(0);
    if (!without.isEmpty() && most >= TRACE) {
      setup.warn(
          "discards_none",
          place,
          fleet.name()
              + " discards in other years, but has no discards in "
              + without
              + ". If those years were not sampled, give their share released, and write NA for their totals (-1 in an ASAP3 file)",
          most * without.size() / data.years());
    }
  }

  private static List<Integer> years(StockData data, IntPredicate chosen) {
    return IntStream.range(0, data.years())
        .filter(chosen)
        .mapToObj(year -> data.firstYear() + year)
        .toList();
  }
}
