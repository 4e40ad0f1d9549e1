package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.conditioning.Assessed;
import org.yearclass.system.conclusions.Study.Outcome;

/** The years before the first. */
class SimulatedPastTest {
  private static final Study RICKER = Study.named("invented-history").with("years", 1);

  @TempDir Path folder;

  /**
   * The true Fmsy is 0.168. Twenty honest years with a pulse of fishing give about 0.20 where the
   * shape of the curve is estimated.
   */
  @Test
  void aBurnInInventsNoStockRecruitSignal() {
    List<Double> pulse =
        IntStream.range(0, 20)
            .mapToDouble(year -> (year + 0.5) / 12)
            .mapToObj(part -> 0.15 + Math.max(0, 1.5 * part * (1 - part)))
            .toList();
    Outcome run =
        RICKER
            .with("replicates", 100)
            .with("stock.initial.burn_in", 80)
            .with("stock.history.f", pulse)
            .with("procedures.fitted", "{assessment: {type: catch_at_age}, rule: {type: fmsy}}")
            .with("procedures.fitted.assessment.model.recruitment.curve", "ricker")
            .run(folder);

    assertThat(run.median("perfect", "f", 1)).isCloseTo(0.168, within(0.001));
    assertThat(run.median("caa", "f", 1)).isCloseTo(0.168, withinPercentage(5));
    assertThat(run.median("fitted", "f", 1)).isCloseTo(0.20, within(0.03));
    assertThat(run.terminal()).doesNotContain("burn_in");
  }

  @Test
  void theFirstAssessedFIsAlikeWithAndWithoutABurnIn() {
    Outcome pinned = RICKER.with("replicates", 100).with("stock.initial.burn_in", 0).run(folder);
    Outcome burntIn = RICKER.with("replicates", 100).with("stock.initial.burn_in", 80).run(folder);

    assertThat(pinned.median("caa", "f", 1))
        .isCloseTo(burntIn.median("caa", "f", 1), withinPercentage(20));
  }

  @Test
  void aBurnInWithoutNoiseIsTheEquilibrium() {
    Study quiet =
        RICKER
            .without("procedures.caa")
            .with("replicates", 1)
            .with("years", 5)
            .with("stock.recruitment.sigma", 0);

    assertThat(
            Assessed.worstError(
                quiet.with("stock.initial.burn_in", 50).run(folder).years("perfect").numbers("ssb"),
                quiet.run(folder).years("perfect").numbers("ssb")))
        .isLessThan(1e-8);
  }

  @Tag("slow")
  @Test
  void afterABurnInTheFirstYearIsAsVariableAsAnyOther() {
    Outcome run =
        RICKER
            .without("procedures")
            .with("procedures.steady.assessment", "perfect")
            .with("procedures.steady.rule", "{type: constant_f, f: 0.15}")
            .with("replicates", 600)
            .with("years", 20)
            .with("stock.initial.burn_in", 60)
            .run(folder);
    ToDoubleFunction<String> spread =
        year ->
            Math.sqrt(StatUtils.variance(run.years("steady").where("year", year).numbers("ssb")));

    assertThat(spread.applyAsDouble("1"))
        .isCloseTo(spread.applyAsDouble("20"), withinPercentage(15));
  }

  @Test
  void theHistorysFishingIsThatOfTheLastYearsOfTheBurnIn() {
    Study quiet =
        RICKER
            .without("procedures")
            .with("replicates", 1)
            .with("stock.recruitment.sigma", 0)
            .with("procedures.hard.assessment", "perfect")
            .with("procedures.hard.rule", "{type: constant_f, f: 0.5}");
    double[] simulated = quiet.with("years", 4).run(folder).years("hard").numbers("ssb");

    assertThat(
            quiet
                .with("stock.initial.burn_in", 30)
                .with("stock.history.f", "[0.5, 0.5, 0.5]")
                .run(folder)
                .years("hard")
                .numbers("ssb")[0])
        .isCloseTo(simulated[3], withinPercentage(1e-6));
  }

  @Test
  void aBurnInBesideGivenNumbersIsRefused() {
    assertThat(RICKER.with("stock.initial", "{burn_in: 10, numbers: 1000}").check(folder).err())
        .contains("stock.initial.burn_in", "no `numbers`");
  }
}
