package org.yearclass.operatingmodels.stock;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.yearclass.core.dynamics.Equilibria;
import org.yearclass.core.dynamics.ExpectedCurve;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.numerics.Roots;
import org.yearclass.operatingmodels.internal.recruitment.RecruitSupply;

/**
 * The equilibria of a stock whose growth or lamprey depend on its density. Each has the sizes and
 * rates of the stock that its own fishing sustains, so none depends on where a run starts.
 */
final class SettledEquilibria implements Equilibria {
  /** A search for more digits would only follow the rounding of each equilibrium. */
  private static final double SAME_F = 1e-9;

  private final ExpectedYear year;
  private final RecruitSupply supply;

  private SettledEquilibria(ExpectedYear year, RecruitSupply supply) {
    this.year = year;
    this.supply = supply;
  }

  /** The equilibria of a year, which they take over and change. */
  static Equilibria of(ExpectedYear year, Baseline baseline, RecruitSupply supply) {
    return baseline.dependsOnDensity()
        ? new SettledEquilibria(year, supply)
        : new PerRecruit(year.state());
  }

  private PerRecruit settled(Function<PerRecruit, FishedStock> equilibrium) {
    year.sustain(equilibrium, supply);
    return new PerRecruit(year.state());
  }

  private PerRecruit settledAt(double f) {
    return settled(perRecruit -> perRecruit.at(f));
  }

  @Override
  public FishedStock unfished() {
    return settled(PerRecruit::unfished).unfished();
  }

  @Override
  public FishedStock at(double f) {
    return settledAt(f).at(f);
  }

  @Override
  public FishedStock atManaged(double managedF) {
    return settled(perRecruit -> perRecruit.atManaged(managedF)).atManaged(managedF);
  }

  @Override
  public double recruits(FishedStock equilibrium, ExpectedCurve curve) {
    return year.recruits(equilibrium, curve);
  }

  @Override
  public double withBycatch(double managedF) {
    return settled(perRecruit -> perRecruit.atManaged(managedF)).withBycatch(managedF);
  }

  /** The f at which a rule that aims at this ratio, with each year's own biology, comes to rest. */
  @Override
  public double fishingAtSpr(double ratio) {
    return atRest(perRecruit -> perRecruit.fishingAtSpr(ratio));
  }

  @Override
  public double fishingAtTenthSlope() {
    return atRest(PerRecruit::fishingAtTenthSlope);
  }

  /** The f that a rule sets again on the stock which that f sustains. */
  private double atRest(ToDoubleFunction<PerRecruit> rule) {
    return Roots.between(
        f -> {
          double miss = rule.applyAsDouble(settledAt(f)) - f;
          return Math.abs(miss) <= SAME_F * f ? 0 : miss;
        },
        0,
        PerRecruit.HIGHEST_F);
  }
}
