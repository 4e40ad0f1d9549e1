package org.yearclass.calculators;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.assessment.classical.CatchCurve;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;

/** The answers of the FSA and rFAMS packages, and of the books that they quote. */
class TextbookTest {
  private static CalcRun run(Path scratch, String file, String command) {
    return CalcRun.on(scratch, Prerequisites.shared("data/textbook/" + file + ".csv"), command);
  }

  private static Figure figure(CalcRun run, String quantity) {
    return new Figure(quantity, run.value(quantity));
  }

  private static Figure error(CalcRun run, String quantity) {
    return new Figure("SE of " + quantity, run.part(quantity, "se"));
  }

  @Test
  void catchCurvesGiveTheTextbookMortality(@TempDir Path scratch) {
    CalcRun book = run(scratch, "catch_curve_miranda_bettoli", "catch-curve --from-age 3");
    figure(book, "z_regression").is("0.51122");
    error(book, "z_regression").is("0.0156");
    figure(book, "z_weighted").is("0.51139");
    figure(book, "survival_chapman_robson").is("0.580");
    CalcRun trout = run(scratch, "BrookTroutTH", "catch-curve");
    figure(trout, "z_regression").is("0.659987");
    error(trout, "z_regression").is("0.136741");
    figure(trout, "z_weighted").is("0.6430183");
    figure(trout, "survival_chapman_robson").is("0.494600");
    error(trout, "survival_chapman_robson").is("0.023261");
    figure(trout, "z_chapman_robson").is("0.7018264");
  }

  @Test
  void theYearlyLoopsCatchCurveGivesTheTextbookMortality() {
    double[] catches =
        PlainCsv.read(Prerequisites.shared("data/textbook/BrookTroutTH.csv")).numbers("catch");
    new Figure("Z", CatchCurve.regressionMortality(catches, CatchCurve.peak(catches), 6))
        .is("0.659987");
  }

  @Test
  void stockRecruitCurvesHaveTheTextbookParameters(@TempDir Path scratch) {
    CalcRun ricker = run(scratch, "CodNorwegian", "stock-recruit");
    figure(ricker, "alpha").is("5.919256");
    figure(ricker, "beta").is("0.01836117");
    CalcRun saturating =
        run(scratch, "CodNorwegian", "stock-recruit --curve beverton_holt --linearised");
    figure(saturating, "alpha").is("6.040326");
    figure(saturating, "beta").is("0.08789475");
  }

  @Test
  void vonBertalanffyGrowthHasTheTextbookParameters(@TempDir Path scratch) {
    CalcRun run = run(scratch, "GrowthData1", "von-bertalanffy --column length=tlV");
    figure(run, "l_inf").is("456.04");
    figure(run, "k").is("0.29327");
    figure(run, "t0").is("-0.4848");
  }

  @Test
  void aSingleCensusGivesTheTextbookAbundance(@TempDir Path scratch) {
    PlainCsv sheet =
        CalcRun.on(
                scratch,
                "marked,caught,recaptured\n948,421,167\n109,177,57\n500,149,7\n",
                "petersen")
            .sheet("abundance");
    new Figure("Krebs, Petersen", sheet.numbers("petersen")[0]).is("2390");
    new Figure("Krebs, Chapman", sheet.numbers("chapman")[0]).is("2383");
    new Figure("Ricker", sheet.numbers("chapman")[1]).is("337");
    new Figure("Seber", sheet.numbers("chapman")[2]).is("9393");
    new Figure("Seber, SE", sheet.numbers("se")[2]).is("3022");
  }

  @Test
  void paulyAndHoenigGiveTheTextbookNaturalMortality(@TempDir Path scratch) {
    PlainCsv sheet =
        CalcRun.on(
                scratch,
                "linf,k,temperature,maximum_age\n197.6,0.571,19,5.5\n",
                "pauly --length-unit mm")
            .sheet("natural_mortality");
    new Figure("Pauly", sheet.numbers("m_pauly")[0]).is("1.16");
    new Figure("Hoenig", sheet.numbers("m_hoenig")[0]).is("0.79");
  }

  /** Ricker's sum tends to Beverton and Holt's integral as its intervals shrink. */
  @Test
  void bevertonHoltYieldPerRecruitIsThatOfTheTextbook(@TempDir Path scratch) {
    double[] ages = IntStream.range(0, 3000).mapToDouble(step -> step / 200.0).toArray();
    PlainCsv sheet =
        CalcRun.on(
                scratch,
                CalcRun.table("age,m", ages, Vectors.map(ages, age -> 0.2876821)),
                "yield-per-recruit --older-fish none --recruits 100 --f 0.597837 --size-limit 355 --von-bertalanffy 592,0.2,-0.3 --length-weight "
                    + Math.pow(10, -5.528)
                    + ",3.273")
            .sheet("per_recruit");
    new Figure("entry age", sheet.numbers("entry_age")[0]).is("4.27723");
    new Figure("yield", sheet.numbers("yield")[0]).is("19606.5");
  }
}
