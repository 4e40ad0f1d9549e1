package org.yearclass.operatingmodels.lake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.CellLayout;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.keys.Keys;
import org.yearclass.operatingmodels.stock.Stock;
import org.yearclass.operatingmodels.stock.StockModel;

/** Finds the ways in which the ties between stocks would not do what their author meant. */
final class LakeFindings {
  /** Two values that should describe the same thing differ notably past this factor. */
  private static final double NOTABLE = 1.3;

  /** Fish that meet this share of the highest selectivity count as fully selected. */
  private static final double NEARLY_FULL = 0.95;

  private LakeFindings() {}

  /** Takes each stock as it was written, and as it is in the lake. */
  static List<Finding> of(
      List<String> names, List<StockModel> alone, List<StockModel> linked, Bycatches bycatches) {

    List<Finding> findings = new ArrayList<>();
    for (int stock = 0; stock < names.size(); stock++) {
      Stock own = alone.get(stock).stock();

      double before = StatUtils.max(alone.get(stock).startingState().lampreyMortality());
      double after = StatUtils.max(linked.get(stock).startingState().lampreyMortality());
      if (own.lamprey() != null && differ(before, after)) {
        findings.add(
            new Finding(
                "lake_lamprey_differ",
                "lamprey.hosts." + names.get(stock),
                "the lake's lamprey start it at a highest mortality of "
                    + Keys.rounded(after)
                    + ", where its own gave "
                    + Keys.rounded(before)
                    + ", so it no longer starts as it was described; if that is meant, give it `lamprey: null`",
                gap(before, after)));
      }
    }
    for (Bycatches.Link link : bycatches.links()) {
      double before = startingEffort(link.follower(), linked);
      double after =
          link.targets().stream().mapToDouble(target -> startingEffort(target, linked)).sum();
      if (differ(before, after)) {
        findings.add(
            new Finding(
                "bycatch_jumps",
                "bycatch." + link.name(),
                "the stock starts under an effort of "
                    + Keys.rounded(before)
                    + " by this fleet, but its targets start at "
                    + Keys.rounded(after)
                    + ", so its bycatch jumps in the first year. Effort is F over `catchability`; set that, or the fleet's starting `effort`, so that they agree",
                gap(before, after)));
      }
    }
    return findings;
  }

  /**
   * Says so if, in some year, the fish that a unit's fleet selects most are not in the unit.
   *
   * @param start its mixture in the first year, with the gear of all its populations
   */
  static Optional<Finding> ofAbsentFish(String name, int unit, StockState start, Mixing mixing) {
    StockOutline stock = start.outline();
    for (int year = stock.firstYear(); year < stock.firstYear() + stock.years(); year++) {
      for (int fleet = 0; fleet < start.fleets(); fleet++) {
        double met = shareMet(unit, year, start, fleet, mixing);
        if (met < NEARLY_FULL) {
          return Optional.of(
              new Finding(
                  "selected_fish_absent",
                  "mixing",
                  "in year "
                      + year
                      + ", the fish that "
                      + stock.fleets().get(fleet).name()
                      + " selects most are not in "
                      + name
                      + ". The unit's `f` and any cap on mortality still go by the highest over all ages, so the fish that are there meet at most "
                      + Math.round(100 * met)
                      + "% of that fleet's F; allow for that in the unit's rule",
                  1 - met));
        }
      }
    }
    return Optional.empty();
  }

  /** The highest selectivity of the fish that are there, over the highest; NaN without any. */
  private static double shareMet(int unit, int year, StockState state, int fleet, Mixing mixing) {
    CellLayout layout = state.layout();
    double highest = 0;
    double met = 0;
    for (int area = 0; area < layout.areas(); area++) {
      int origin = layout.origin(area);
      double[] shares = mixing.shares(mixing.populationsIn(unit).get(origin), unit).apply(year);
      // A visitor that stays away altogether meets no gear.
      boolean counts = origin == 0 || StatUtils.sum(shares) > 0;
      for (int age = 0; counts && age < layout.ages(); age++) {
        double selected = state.selectivity(fleet)[layout.cell(area, age)];
        highest = Math.max(highest, selected);
        met = shares[age] > 0 ? Math.max(met, selected) : met;
      }
    }
    return met > 0 ? met / highest : Double.NaN;
  }

  private static double startingEffort(Bycatches.FleetAt fleet, List<StockModel> models) {
    FishedStock year = models.get(fleet.stock()).initialYear();
    return year.fleetF()[fleet.fleet()] / year.state().catchability()[fleet.fleet()];
  }

  /** The share by which the smaller falls short of the larger. */
  private static double gap(double one, double other) {
    return 1 - Math.min(one, other) / Math.max(one, other);
  }

  private static boolean differ(double one, double other) {
    return Math.max(one, other) > NOTABLE * Math.min(one, other);
  }
}
