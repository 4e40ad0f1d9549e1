package org.yearclass.harvestrules.internal.production;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.Briefing;
import org.yearclass.core.CellLayout;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Limits;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.ageless.Ageless;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.StateSummary;
import org.yearclass.core.keys.AgeKeys;
import org.yearclass.core.keys.InWords;
import org.yearclass.harvestrules.classical.DynamicPool;
import org.yearclass.harvestrules.internal.stages.Stages;
import org.yearclass.harvestrules.projection.Projection;
import org.yearclass.harvestrules.projection.Projector;

/**
 * Patriarche's (1976) whitefish quota. With B(a + 1) = B(a) exp(G - Z) and G = ln(w(a + 1) / w(a)),
 * it finds the F at which the sum of F x mean B equals the sum of G x mean B.
 */
@ComponentType(
    name = "equal_production",
    doc =
        "Patriarche's quota: the fishing at which, in Ricker's model of yield per recruit, the harvestable ages"
            + " yield as much weight as they grow.")
@InWords("Take as much weight as the harvestable fish grow (Patriarche's rule).")
public record EqualProduction(
    @Parameter(
            doc = "Youngest harvestable age. Default: the first that is at least half fishable.",
            min = 0)
        @Nullable Integer fromAge,
    @Parameter(
            doc =
                "Whether the quota is last year's reported landings, times that model's yield at that"
                    + " fishing over its yield at last year's, rather than the catch that this"
                    + " fishing takes from the estimated stock.",
            defaultValue = "false")
        boolean scaleLandings,
    @Parameter(
            doc =
                "How a year's mean biomass is taken: `exact`, or `arithmetic`, which is half the sum"
                    + " of its start and its end, and repeats Patriarche's tables.",
            defaultValue = "exact")
        DynamicPool.Mean meanBiomass)
    implements HarvestRule {

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return Set.of(Quantity.AGE_STRUCTURE);
  }

  @Override
  public Set<DataKind> data() {
    return scaleLandings ? Set.of(DataKind.CATCH) : Set.of();
  }

  @Override
  public Advisor start(StockOutline stock) {
    Stages.requireWeights(stock);
    if (fromAge != null
        && AgeKeys.position("from_age", fromAge, stock.ages()) + 1 == stock.ages().count()) {
      throw new InvalidParameterException(
          "from_age", "expected an age below the plus group, whose growth is unknown");
    }
    return new Equalising(stock);
  }

  private DynamicPool emptyPool(int ages) {
    return new DynamicPool(1, new double[ages], new double[ages], new double[ages], meanBiomass);
  }

  private final class Equalising implements Advisor, Projection.Target {
    private final StockOutline stock;
    private final Projector projector;
    private DynamicPool pool = emptyPool(0);

    /** By area and age. */
    private double[][] growth = {};

    private double[] fishable = {};

    /** By area, the biomass with which its year class enters the pool. */
    private double[] entering = {};

    private int mostOpenArea;
    private int entry;

    Equalising(StockOutline stock) {
      this.stock = stock;
      projector = new Projector(stock);
    }

    @Override
    public boolean advise(Briefing briefing, Limits limits) {
      Projection year = projector.of(briefing.estimate());
      if (!findHarvestableAges(year.fished())) {
        return false;
      }
      year.fishUntil(this, Projection.HIGHEST_F);
      year.setLimits(limits);
      if (scaleLandings) {
        double equalised = overAreas(year.fished(), true);
        year.fished().applyRecentFishing();
        double actual = overAreas(year.fished(), true);
        int rows = briefing.data().years(DataKind.CATCH);
        double landed = Ageless.managedLandings(stock, briefing.data(), rows - 1, rows);
        if (!(landed > 0 && actual > 0)) {
          return false;
        }
        limits.setTotal(DynamicPool.quota(landed, actual, equalised));
      }
      return true;
    }

    /**
     * The pool is that of the side of any refuge that is most open to the fishery. Younger ages
     * pass unchanged.
     */
    private boolean findHarvestableAges(FishedStock fished) {
      StockState state = fished.state();
      CellLayout layout = state.layout();
      int ages = layout.ages();
      if (fishable.length != state.cells()) {
        fishable = new double[state.cells()];
        growth = new double[state.areas()][ages - 1];
        entering = new double[state.areas()];
        pool = emptyPool(ages - 1);
      }
      StateSummary.fishableShare(state, fishable);
      fished.ageMeans().average(fishable);
      int peak = 0;
      for (int cell = 1; cell < fishable.length; cell++) {
        peak = fishable[cell] > fishable[peak] ? cell : peak;
      }
      mostOpenArea = layout.area(peak);
      entry = fromAge == null ? 0 : fromAge - stock.ages().first();
      while (fromAge == null
          && entry < ages - 1
          && fishable[layout.cell(mostOpenArea, entry)] < 0.5 * fishable[peak]) {
        entry++;
      }
      double[] weight = state.stockWeight();
      double total = 0;
      for (int area = 0; area < layout.areas(); area++) {
        for (int age = 0; age < ages - 1; age++) {
          int cell = layout.cell(area, age);
          growth[area][age] = age < entry ? 0 : PortableMath.log(weight[cell + 1] / weight[cell]);
          total += growth[area][age];
        }
      }
      weighAreas(fished);
      return entry < ages - 1 && Double.isFinite(total);
    }

    /**
     * Each sex and origin enters with the steady year class that would give its harvestable fish
     * under last year's F. The one year class that enters now may have failed.
     */
    private void weighAreas(FishedStock fished) {
      StockState state = fished.state();
      CellLayout layout = state.layout();
      Arrays.fill(entering, 1);
      if (layout.sexes() == 1 && layout.origins() == 1) {
        return;
      }
      fished.applyRecentFishing();
      for (int area = 0; area < layout.areas(); area++) {
        int first = layout.youngest(area) + entry;
        int oldest = layout.oldest(area);
        double fish = 0;
        double perEntrant = 0;
        double alive = 1;
        for (int cell = first; cell <= oldest; cell++) {
          fish += state.numbers()[cell];
          perEntrant += cell < oldest ? alive : alive / (1 - fished.survival()[cell]);
          alive *= fished.survival()[cell];
        }
        entering[area] = fish / perEntrant * state.stockWeight()[first];
      }
    }

    /** The pool's yield or its surplus. */
    private double overAreas(FishedStock fished, boolean ofYield) {
      StockState state = fished.state();
      int ages = state.outline().ages().count();
      double sum = 0;
      CellLayout layout = state.layout();
      for (int area = 0; area < layout.areas(); area++) {
        if (layout.inRefuge(area) != layout.inRefuge(mostOpenArea)) {
          continue;
        }
        int youngest = layout.youngest(area);
        double change = 0;
        for (int age = 0; age < ages - 1; age++) {
          double landing = age < entry ? 0 : Projection.landingRate(fished, youngest + age);
          pool.growth()[age] = growth[area][age];
          pool.fishing()[age] = landing;
          pool.natural()[age] = age < entry ? 0 : fished.totalMortality()[youngest + age] - landing;
          change += growth[area][age] - pool.natural()[age] - landing;
        }
        // Patriarche's table ends at its last age. On a curve no age is the last, so the fish that
        // have done growing yield F / Z of their weight.
        int oldest = layout.oldest(area);
        double grown =
            stock.hasGrowthCurve()
                ? PortableMath.exp(change)
                    * Projection.landingRate(fished, oldest)
                    / fished.totalMortality()[oldest]
                : 0;
        sum += entering[area] * (ofYield ? pool.totalYield(1) + grown : pool.surplus(1) - grown);
      }
      return sum;
    }

    @Override
    public double surplus(Projection year) {
      return overAreas(year.fished(), false);
    }
  }
}
