package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Observations;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.Nested;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.World;
import org.yearclass.operatingmodels.internal.fleets.Catchability;
import org.yearclass.operatingmodels.internal.history.PastStock;
import org.yearclass.operatingmodels.internal.history.RealHistory;
import org.yearclass.operatingmodels.internal.sampling.AgeingError;
import org.yearclass.operatingmodels.internal.sampling.Observer;
import org.yearclass.operatingmodels.internal.sampling.SampledYear;
import org.yearclass.operatingmodels.internal.sampling.SamplingDesign;

/**
 * A {@link Stock} made ready for the years of a run. What few procedures need is made on demand.
 */
final class StockModel implements OperatingModel {
  private final Stock stock;
  private final RealHistory realHistory;
  private final StockOutline outline;
  private final Baseline baseline;
  private final SamplingDesign design;
  private final List<Integer> failedYearClasses;
  private final boolean varies;

  // Threads that race to fill these compute the same values.
  private volatile @Nullable ReferencePoints referencePoints;
  private volatile double @Nullable [][] pastFleetF;

  StockModel(Stock stock, int firstYear, int years, Stock nominal) {
    this.stock = stock;
    realHistory = Nested.under("history", () -> new RealHistory(stock.history(), stock.ages()));
    boolean simulated = realHistory.years() == 0;
    outline =
        Outlines.of(
            stock,
            nominal,
            firstYear,
            years,
            simulated ? stock.history().simulatedYears() : realHistory.years());
    baseline = Baseline.of(stock, outline, simulated);
    failedYearClasses =
        Nested.under("year_classes", () -> stock.yearClasses().failedYears(outline));
    varies = Schedules.vary(stock);
    AgeingError ageing = stock.sampling().ageingError();
    double[][] readings =
        ageing == null
            ? null
            : Nested.under("sampling.ageing_error", () -> ageing.chances(stock.ages()));
    design =
        new SamplingDesign(
            stock.sampling(),
            readings,
            baseline.state(),
            baseline.sizes(),
            stock.implementation().unreported());
  }

  @Override
  public StockOutline outline() {
    return outline;
  }

  @Override
  public ReferencePoints referencePoints() {
    ReferencePoints known = referencePoints;
    if (known == null) {
      ReferencePoints found = ReferencePoints.of(baseline.state(), baseline.supply()::equilibrium);
      // Where growth depends on density, the unfished stock has sizes of its own.
      known =
          new ReferencePoints(
              baseline.unfishedSsb(),
              baseline.unfishedRecruits(),
              found.msy(),
              found.fishingAtMsy(),
              found.ssbAtMsy(),
              found.numbersPerRecruitAtMsy(),
              found.fishingAtSpr40(),
              found.fishingAtTenthSlope());
      referencePoints = known;
    }
    return known;
  }

  @Override
  public List<Integer> failedYearClasses() {
    return failedYearClasses;
  }

  @Override
  public World start(RandomStreams random, Demands demands) {
    return new StockWorld(this, random, demands);
  }

  /** Whether any rate or size changes with the year. */
  boolean varies() {
    return varies;
  }

  Stock stock() {
    return stock;
  }

  Baseline baseline() {
    return baseline;
  }

  SamplingDesign design() {
    return design;
  }

  /** Writes the data of the years before the first. */
  void observeHistory(Observer observer, Observations data, RandomStreams random) {
    int years = baseline.pastFishing().length;
    double stocked = baseline.supply().stocked(outline.firstYear());
    if (years == 0) {
      realHistory.fill(data, design, stocked);
      return;
    }
    PastStock past = pastStock(random);
    List<Catchability> catchabilities = Schedules.catchabilities(stock, baseline.state(), null);
    for (int i = 0; i < years; i++) {
      int year = outline.firstYear() - years + i;
      FishedStock fished = past.in(i);
      catchabilities.forEach(catchability -> catchability.update(year, fished.state()));
      observer.observe(year, new SampledYear(fished, baseline.sizes(), baseline.released()));
      observer.recordStocking(year, stocked * past.recruitScale(i));
    }
  }

  /** By fleet, the yield of the year before the first, less any that was outside the limits. */
  double[] yieldsBeforeStart(RandomStreams random) {
    int years = baseline.pastFishing().length;
    FishedStock last =
        years > 0 ? pastStock(random).in(years - 1) : new FishedStock(baseline.state());
    if (years == 0) {
      last.applyRecentFishing();
    }
    double[] yields = new double[outline.fleets().size()];
    for (int fleet = 0; fleet < yields.length; fleet++) {
      double real = realHistory.lastLandings(outline.fleets().get(fleet).name());
      yields[fleet] = Double.isNaN(real) ? design.covered(fleet) * last.landings().of(fleet) : real;
    }
    return yields;
  }

  PastStock pastStock(RandomStreams random) {
    double[][] fleetF = pastFleetF;
    if (fleetF == null) {
      PerRecruit perRecruit = new PerRecruit(baseline.state());
      fleetF =
          Arrays.stream(baseline.pastFishing())
              .mapToObj(f -> perRecruit.at(f).fleetF().clone())
              .toArray(double[][]::new);
      pastFleetF = fleetF;
    }
    return new PastStock(baseline.state(), fleetF, baseline.supply(), random);
  }
}
