package org.yearclass.calculators;

import java.util.List;
import org.yearclass.calculators.internal.abundance.CpeRegressionMethod;
import org.yearclass.calculators.internal.abundance.ExploitationMethod;
import org.yearclass.calculators.internal.abundance.PetersenMethod;
import org.yearclass.calculators.internal.abundance.SweptAreaMethod;
import org.yearclass.calculators.internal.growth.LengthWeightMethod;
import org.yearclass.calculators.internal.growth.VonBertalanffyMethod;
import org.yearclass.calculators.internal.growth.WalfordMethod;
import org.yearclass.calculators.internal.mortality.CatchCurveMethod;
import org.yearclass.calculators.internal.mortality.CpeRatioMethod;
import org.yearclass.calculators.internal.mortality.LampreyMethod;
import org.yearclass.calculators.internal.mortality.PaloheimoMethod;
import org.yearclass.calculators.internal.mortality.PaulyMethod;
import org.yearclass.calculators.internal.mortality.TagReturnsMethod;
import org.yearclass.calculators.internal.production.LifeTableMethod;
import org.yearclass.calculators.internal.production.QuotaMethod;
import org.yearclass.calculators.internal.production.SchaeferMethod;
import org.yearclass.calculators.internal.production.StockRecruitMethod;
import org.yearclass.calculators.internal.production.YieldPerRecruitMethod;
import org.yearclass.calculators.method.Method;

/** The classical methods. */
public final class Methods {
  private Methods() {}

  /** A new instance of each, with its options at their defaults, in the order of the help. */
  public static List<Method> all() {
    return List.of(
        new YieldPerRecruitMethod(),
        new QuotaMethod(),
        new LifeTableMethod(),
        new CatchCurveMethod(),
        new CpeRatioMethod(),
        new TagReturnsMethod(),
        new PaloheimoMethod(),
        new PaulyMethod(),
        new LampreyMethod(),
        new VonBertalanffyMethod(),
        new WalfordMethod(),
        new LengthWeightMethod(),
        new StockRecruitMethod(),
        new SchaeferMethod(),
        new PetersenMethod(),
        new ExploitationMethod(),
        new CpeRegressionMethod(),
        new SweptAreaMethod());
  }
}
