package org.yearclass.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.files.documents.Documents;

public class RecruitmentBlockTest {
  public static final String TABLE_29 =
      CalcRun.table(
          "ssb,recruits,ice_cover,spring_warmth",
          SmaleFiguresTest.STOCK,
          SmaleFiguresTest.RECRUITS,
          SmaleFiguresTest.ICE,
          SmaleFiguresTest.WARMTH);

  private static String printedBlock(CalcRun run) {
    String out = run.out();
    return out.substring(out.indexOf("recruitment:"));
  }

  /**
   * A least-squares fit on the log scale leaves residuals that sum to zero, and have its sigma.
   * They lie about the median, which is the mean over exp(sigma^2 / 2).
   */
  @ParameterizedTest
  @ValueSource(strings = {"ricker", "beverton_holt", "power"})
  void meansTheSameCurveToTheOperatingModel(String curve, @TempDir Path scratch) {
    CalcRun run = CalcRun.on(scratch, TABLE_29, "stock-recruit --curve " + curve);
    String section = printedBlock(run).substring(printedBlock(run).indexOf('\n'));
    double sigma = Objects.requireNonNull(Documents.parse(section, "curve").get("sigma")).number();
    double[] residuals = new double[SmaleFiguresTest.STOCK.length];
    Arrays.setAll(
        residuals,
        y ->
            Math.log(
                    SmaleFiguresTest.RECRUITS[y]
                        / Curves.recruits(section, SmaleFiguresTest.STOCK[y]))
                + 0.5 * sigma * sigma);
    assertThat(DoubleStream.of(residuals).average().orElseThrow()).isCloseTo(0, within(1e-5));
    assertThat(Math.sqrt(DoubleStream.of(residuals).map(x -> x * x).sum() / 18))
        .isCloseTo(run.value("sigma"), within(1e-6));
  }

  @Test
  void fitsSmalesModelInOneStepAsRDoes(@TempDir Path scratch) {
    CalcRun run = CalcRun.on(scratch, TABLE_29, "stock-recruit --curve ice_and_spring");
    new Figure("intercept", run.value("intercept")).is("7.784435");
    new Figure("power", run.value("power")).is("0.365972");
    new Figure("spring effect", run.value("spring_effect")).is("0.000444643");
  }

  @Test
  void isWithheldWhereAStockWouldRefuseIt(@TempDir Path scratch) {
    CalcRun run = CalcRun.on(scratch, "ssb,recruits\n1,1\n2,5\n3,9\n4,20\n", "stock-recruit");
    assertThat(run.out()).doesNotContain("recruitment:");
    assertThat(run.err()).contains("No block is printed", "beta");
  }
}
