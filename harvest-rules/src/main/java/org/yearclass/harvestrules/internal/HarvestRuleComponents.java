package org.yearclass.harvestrules.internal;

import java.util.List;
import org.yearclass.core.Component;
import org.yearclass.core.ComponentProvider;
import org.yearclass.harvestrules.internal.constraints.Banking;
import org.yearclass.harvestrules.internal.constraints.Bounds;
import org.yearclass.harvestrules.internal.constraints.ChangeLimit;
import org.yearclass.harvestrules.internal.constraints.ClosedYears;
import org.yearclass.harvestrules.internal.constraints.EffortLimit;
import org.yearclass.harvestrules.internal.constraints.MultiYear;
import org.yearclass.harvestrules.internal.formula.Formula;

/** Lists the built-in rules and constraints. */
public final class HarvestRuleComponents implements ComponentProvider {
  /** Called by the service loader. */
  public HarvestRuleComponents() {}

  @Override
  public List<Class<? extends Component>> components() {
    return List.of(
        ConstantF.class,
        ConstantCatch.class,
        ConstantSpr.class,
        Fmsy.class,
        MortalityCap.class,
        SsbrTarget.class,
        RecentEffort.class,
        AverageYield.class,
        PhaseIn.class,
        LargestOf.class,
        SmallestOf.class,
        EqualProduction.class,
        RecruitHarvest.class,
        Escapement.class,
        HockeyStick.class,
        FortyTen.class,
        ConditionalCatch.class,
        AgeTruncation.class,
        IndexLevel.class,
        IndexSlope.class,
        Formula.class,
        LastLimit.class,
        ChangeLimit.class,
        Bounds.class,
        Banking.class,
        MultiYear.class,
        ClosedYears.class,
        EffortLimit.class);
  }
}
