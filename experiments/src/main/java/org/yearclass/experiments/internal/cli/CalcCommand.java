package org.yearclass.experiments.internal.cli;

import org.yearclass.experiments.internal.calc.CatchCurveMethod;
import org.yearclass.experiments.internal.calc.CpeRatioMethod;
import org.yearclass.experiments.internal.calc.CpeRegressionMethod;
import org.yearclass.experiments.internal.calc.ExploitationMethod;
import org.yearclass.experiments.internal.calc.LampreyMethod;
import org.yearclass.experiments.internal.calc.LengthWeightMethod;
import org.yearclass.experiments.internal.calc.LifeTableMethod;
import org.yearclass.experiments.internal.calc.PaloheimoMethod;
import org.yearclass.experiments.internal.calc.PaulyMethod;
import org.yearclass.experiments.internal.calc.PetersenMethod;
import org.yearclass.experiments.internal.calc.QuotaMethod;
import org.yearclass.experiments.internal.calc.SchaeferMethod;
import org.yearclass.experiments.internal.calc.StockRecruitMethod;
import org.yearclass.experiments.internal.calc.SweptAreaMethod;
import org.yearclass.experiments.internal.calc.TagReturnsMethod;
import org.yearclass.experiments.internal.calc.VonBertalanffyMethod;
import org.yearclass.experiments.internal.calc.WalfordMethod;
import org.yearclass.experiments.internal.calc.YieldPerRecruitMethod;
import picocli.CommandLine.Command;

/** The classical methods, each a subcommand. */
@Command(
    name = "calc",
    description = "Apply a classical method to a table of your own.",
    synopsisSubcommandLabel = "METHOD",
    subcommands = {
      YieldPerRecruitMethod.class,
      QuotaMethod.class,
      LifeTableMethod.class,
      CatchCurveMethod.class,
      CpeRatioMethod.class,
      TagReturnsMethod.class,
      PaloheimoMethod.class,
      PaulyMethod.class,
      LampreyMethod.class,
      VonBertalanffyMethod.class,
      WalfordMethod.class,
      LengthWeightMethod.class,
      StockRecruitMethod.class,
      SchaeferMethod.class,
      PetersenMethod.class,
      ExploitationMethod.class,
      CpeRegressionMethod.class,
      SweptAreaMethod.class
    })
public final class CalcCommand {}
