package org.yearclass.calculators;

import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.files.pages.Chart;

/** Smale (1988): whitefish of northeastern Lake Michigan. */
class SmaleFiguresTest {
  // Table 29.
  static final double[] STOCK =
      thousands(
          240, 171, 509, 524, 923, 692, 495, 587, 722, 1016, 1193, 756, 773, 804, 704, 599, 846,
          728, 1050, 1546);
  static final double[] RECRUITS =
      thousands(
          138, 353, 725, 213, 506, 173, 658, 720, 624, 987, 104, 784, 438, 296, 234, 447, 1216, 509,
          273, 616);
  static final double[] ICE = {
    15, 90, 80, 13, 40, 15, 46, 30, 15, 30, 27, 45, 20, 20, 25, 20, 90, 52, 100, 15
  };
  static final double[] WARMTH = {
    11, 26, 11, 76, 20, -77, -75, 31, -1, 49, -52, 11, -39, -45, -31, -8, 107, 9, -67, 64
  };

  private static double[] thousands(double... values) {
    return Vectors.map(values, value -> 1000 * value);
  }

  private static double[] byYear(IntToDoubleFunction value) {
    return IntStream.range(0, STOCK.length).mapToDouble(value).toArray();
  }

  @Test
  void survivalAgainstStockAndAgainstLarvaeIsAsPublished(@TempDir Path scratch) {
    String table =
        CalcRun.table(
            "stock,larvae,recruits", STOCK, byYear(y -> STOCK[y] * 0.06 * ICE[y]), RECRUITS);
    CalcRun stock = CalcRun.on(scratch, table, "stock-recruit --curve power");
    new Figure("intercept on S", Math.log(stock.value("alpha"))).published(9.655, 0.02).is("9.670");
    new Figure("slope on S", stock.value("beta") - 1).published(-0.756, 0.002).is("-0.7567");
    CalcRun larvae =
        CalcRun.on(scratch, table, "stock-recruit --curve power --column stock=larvae");
    new Figure("intercept on L", Math.log(larvae.value("alpha")))
        .published(7.554, 0.02)
        .is("7.547");
    new Figure("slope on L", larvae.value("beta") - 1).published(-0.617, 0.002).is("-0.6167");
  }

  @Test
  void theOperatingModelsCurvesGiveThePublishedHindcasts() {
    agreement("constant survival", byYear(y -> 0.67 * STOCK[y]))
        .published(0.025, 0.035)
        .is("0.025");
    String power = "{type: power, sigma: 0, alpha: " + Math.exp(9.655) + ", beta: 0.244}";
    agreement("stock", byYear(y -> Curves.recruits(power, STOCK[y])))
        .published(0.043, 0.035)
        .is("0.043");
    agreement("ice", byYear(y -> hindcast(y, "power: 0.383, spring_effect: 0,")))
        .published(0.186, 0.035)
        .is("0.193");
    double[] finalModel = byYear(y -> hindcast(y, ""));
    agreement("ice and spring", finalModel).published(0.601, 0.035).is("0.572");
    new Figure(
            "residual SD",
            new StandardDeviation().evaluate(byYear(y -> Math.log(RECRUITS[y] / finalModel[y]))))
        .is("0.504");
  }

  private static double hindcast(int year, String keys) {
    return Curves.recruits(
        "{type: ice_and_spring, sigma: 0, %s recruits_per_index: 1, biomass_per_output: 1, climate: {ice_cover: [%s], spring_warmth: [%s]}}"
            .formatted(keys, ICE[year], WARMTH[year]),
        STOCK[year]);
  }

  private static Figure agreement(String model, double[] hindcasts) {
    return new Figure(
        "r2, " + model, Math.pow(new PearsonsCorrelation().correlation(hindcasts, RECRUITS), 2));
  }

  /** Table 27. The scan lost one Z in two of the tables; the printed survivors give them. */
  @Test
  void theEggsOfAThousandFemalesAreAsPublished(@TempDir Path scratch) {
    CalcRun now =
        lifeTable(
            scratch,
            "-13600,33",
            CalcRun.of(.5, .5, .5, .55, .94, 1.49, 1.49, 1.49),
            CalcRun.of(0, 0, 0, .38, .96, .98, 1, 1),
            CalcRun.of(0, 0, 0, 780, 920, 1150, 1375, 1550));
    eggs(now).publishedWithinPercent(4_783_914, 1).is("4756677");
    share(now).published(44, 1).is("43.5");
    CalcRun sixties =
        lifeTable(
            scratch,
            "-13600,33",
            CalcRun.of(.5, .5, .67, 1.5, 1.66, 2),
            CalcRun.of(0, 0, .05, .89, 1, 1),
            CalcRun.of(0, 0, 780, 1130, 1380, 1540));
    eggs(sixties).publishedWithinPercent(5_814_230, 1).is("5831176");
    share(sixties).published(68, 1).is("68.1");
    CalcRun leland =
        lifeTable(
            scratch,
            "-29300,36",
            CalcRun.of(.5, .5, .5, .52, .76, .88, .94, .95, .95, .95),
            CalcRun.of(0, 0, 0, 0, .47, .94, 1, 1, 1, 1),
            CalcRun.of(0, 0, 0, 0, 1350, 1700, 2200, 2600, 2900, 3200));
    eggs(leland).publishedWithinPercent(5_429_258, 1).is("5415083");
    share(leland).published(34, 1).is("34.4");
    CalcRun traverse =
        lifeTable(
            scratch,
            "-13600,33",
            CalcRun.of(.5, .5, .5, .5, .5, .5, .51, .51, .52, .52, .53, .54, .56, .56),
            CalcRun.of(0, 0, 0, 0, 0, .05, .45, .65, .8, .9, 1, 1, 1, 1),
            CalcRun.of(0, 0, 0, 0, 0, 780, 840, 950, 1070, 1230, 1450, 1600, 1700, 1800));
    eggs(traverse).publishedWithinPercent(1_739_705, 4).is("1795379");
    share(traverse).published(19, 1).is("19.2");
  }

  private static CalcRun lifeTable(
      Path scratch, String fecundity, double[] total, double[] maturity, double[] grams) {
    return CalcRun.on(
        scratch,
        CalcRun.table(
            "age,z,maturity,weight", Chart.sequence(0, total.length), total, maturity, grams),
        "life-table --older-fish none --fecundity=" + fecundity);
  }

  private static Figure eggs(CalcRun run) {
    return new Figure("eggs", 1000 * run.value("eggs_per_female"));
  }

  private static Figure share(CalcRun run) {
    return new Figure("largest share", 100 * run.value("largest_share_of_eggs"));
  }

  /** Table 13, from the percentages of Table 9 at ages 5 and older. */
  @Test
  void catchCurvesGiveThePublishedMortality(@TempDir Path scratch) {
    mortality(scratch, 25.9, 6.9, 1.9, 0.7).published(1.21, 0.01).is("1.212");
    mortality(scratch, 24.1, 16.0, 10.1, 2.6, 2.3, 1.8).published(0.58, 0.01).is("0.576");
    mortality(scratch, 43.8, 19.6, 8.4, 3.0, 0.3, 0.4).published(1.06, 0.01).is("1.059");
    mortality(scratch, 51.8, 10.0, 2.1).published(1.60, 0.01).is("1.603");
  }

  private static Figure mortality(Path scratch, double... percent) {
    String table = CalcRun.table("age,catch", Chart.sequence(5, percent.length), percent);
    return new Figure(
        "catch-curve Z", CalcRun.on(scratch, table, "catch-curve").value("z_regression"));
  }
}
