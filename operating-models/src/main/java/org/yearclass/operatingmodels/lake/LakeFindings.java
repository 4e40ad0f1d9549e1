package org.yearclass.operatingmodels.lake;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.keys.Keys;
import org.yearclass.operatingmodels.stock.Stock;
import org.yearclass.operatingmodels.stock.StockModel;

/** Finds the ways in which the ties between stocks would not do what their author meant. */
final class LakeFindings {
  /** Two values that should describe the same thing differ notably past this factor. */
  private static final double NOTABLE = 1.3;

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
