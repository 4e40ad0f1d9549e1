package org.yearclass.experiments.internal.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.experiments.testing.Invocation;

class RecruitmentBlockTest {
  private static final String TABLE_29 =
      CalcRun.table(
          "ssb,recruits,ice_cover,spring_warmth",
          SmaleFiguresTest.STOCK,
          SmaleFiguresTest.RECRUITS,
          SmaleFiguresTest.ICE,
          SmaleFiguresTest.WARMTH);

  private static final String STOCK =
      """
      format: 1
      ages: {first: 3, last: 6}
      natural_mortality: 0.4
      growth: {type: fixed, weight: [0.5, 0.8, 1.1, 1.4]}
      maturity: {type: at_age, values: [0.5, 1, 1, 1]}
      fleets: {net: {share: 1, selectivity: {type: at_age, values: 1}}}
      """;

  private static String printedBlock(CalcRun run) {
    String out = run.invocation().out();
    return out.substring(out.indexOf("recruitment:"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ricker",
        "beverton_holt",
        "power",
        "ice_and_spring",
        "ricker --covariate ice_cover,spring_warmth"
      })
  void pastesIntoAStockFileThatRuns(String curve, @TempDir Path scratch) throws IOException {
    CalcRun run = CalcRun.on(scratch, TABLE_29, "stock-recruit --curve " + curve);
    assertThat(run.folder().resolve("recruitment.yaml")).hasContent(printedBlock(run));
    Files.writeString(scratch.resolve("stock.yaml"), STOCK + printedBlock(run));
    Path experiment =
        Files.writeString(
            scratch.resolve("experiment.yaml"),
            "{format: 1, name: pasted, seed: 1, years: 8, replicates: 2, stock: stock.yaml, procedures: {f: {assessment: {type: perfect}, rule: {type: constant_f, f: 0.1}}}}");
    Invocation.succeeding("run", experiment, "-o", scratch.resolve("results"), "--format", "csv");
    assertThat(PlainCsv.read(scratch.resolve("results/summary.csv")).numbers("mean_yield")[0])
        .isPositive();
  }

  /** A least-squares fit on the log scale leaves residuals that sum to zero, and have its sigma. */
  @ParameterizedTest
  @ValueSource(strings = {"ricker", "beverton_holt", "power"})
  void meansTheSameCurveToTheOperatingModel(String curve, @TempDir Path scratch) {
    CalcRun run = CalcRun.on(scratch, TABLE_29, "stock-recruit --curve " + curve);
    String section = printedBlock(run).substring(printedBlock(run).indexOf('\n'));
    double[] residuals = new double[SmaleFiguresTest.STOCK.length];
    Arrays.setAll(
        residuals,
        y ->
            Math.log(
                SmaleFiguresTest.RECRUITS[y]
                    / Curves.recruits(section, SmaleFiguresTest.STOCK[y])));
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
    Invocation run =
        CalcRun.on(scratch, "ssb,recruits\n1,1\n2,5\n3,9\n4,20\n", "stock-recruit").invocation();
    assertThat(run.out()).doesNotContain("recruitment:");
    assertThat(run.err()).contains("No block is printed", "beta");
  }
}
