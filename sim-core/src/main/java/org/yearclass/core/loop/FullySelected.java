package org.yearclass.core.loop;

import java.util.List;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.dynamics.PerRecruit;

/**
 * The highest F over ages for each unit of the mean over f_ages, by the gear that the agency knows.
 * The managed fleets are mixed by their shares, as they are in the fishable stock that this F acts
 * on.
 */
public final class FullySelected {
  private final List<Regulation> regulations;
  private final double[] ratios;

  FullySelected(AgencyKnowledge known) {
    regulations = known.regulations();
    ratios = regulations.stream().mapToDouble(each -> perUnitOfF(each.stock())).toArray();
  }

  /** That of one gear. */
  public static double perUnitOfF(StockState stock) {
    double[] fleetF =
        stock.outline().fleets().stream()
            .mapToDouble(fleet -> fleet.managed() ? fleet.share() : 0)
            .toArray();
    LivedYear year = new PerRecruit(stock).under(fleetF);
    return year.fishingLevel() > 0 ? year.highestFishing() / year.fishingLevel() : 1;
  }

  /** Under the size limits of a calendar year. */
  double in(int year) {
    return ratios.length == 0 ? 1 : ratios[Regulation.inForce(regulations, year)];
  }
}
