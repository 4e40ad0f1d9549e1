package org.yearclass.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.yearclass.experiments.internal.pulse.Steadiness;
import org.yearclass.experiments.report.StabilityVerdict.Row;

class StabilityVerdictTest {
  private static final double UNFISHED_GAIN = 0.3;
  private static final Row SLOT = steady("slot", 80, 6, 0.2);
  private static final Row CLOSED = steady("closed", 0, 9, 0.1);
  private static final String SLOT_LEADS =
      "“slot” keeps the age structure most stable: it leaves the broadest spawning stock to damp good and bad years. ";

  private static Row steady(String name, double meanYield, double breadth, double variation) {
    return new Row(name, meanYield, breadth, variation, 0.4, 0.4, "NA");
  }

  private static Row withoutGains(String name, double breadth, Steadiness why) {
    return new Row(name, 100, breadth, 0.2, Double.NaN, Double.NaN, why.reason());
  }

  private static StabilityVerdict of(Row... rows) {
    return new StabilityVerdict(List.of(rows), UNFISHED_GAIN, Set.of());
  }

  @Test
  void theBroadestStockLeadsAndItsCostInYieldIsGiven() {
    assertThat(of(steady("cap", 100, 4, 0.3), SLOT).answer())
        .isEqualTo(SLOT_LEADS + "It lands 80% of the highest yield.");
    assertThat(of(steady("cap", 80.3, 4, 0.3), SLOT).answer())
        .isEqualTo(SLOT_LEADS + "It also lands the most.");
  }

  @Test
  void aClosedFisheryNeitherLeadsNorCountsAsARival() {
    assertThat(of(CLOSED, SLOT).answer()).isEmpty();
    assertThat(of(CLOSED, SLOT).broadest()).contains(SLOT);
    assertThat(of(CLOSED, SLOT, steady("cap", 50, 4, 0.3)).answer())
        .isEqualTo("Of the procedures that fish, " + SLOT_LEADS + "It also lands the most.");
  }

  @Test
  void equallyBroadStocksHaveNoLeader() {
    assertThat(of(SLOT, steady("a", 9, 6, 0.1), steady("b", 9, 6, 0.3)).answer())
        .isEqualTo("“slot”, “a”, and “b” leave equally broad spawning stocks, so none leads.");
  }

  @Test
  void aRivalThatVariesOverThreePercentLessSplitsTheVerdict() {
    assertThat(of(SLOT, steady("cap", 50, 4, 0.195)).answer()).startsWith(SLOT_LEADS);
    assertThat(of(SLOT, steady("cap", 50, 4, 0.19), steady("ramp", 50, 5, 0.125)).answer())
        .isEqualTo(
            "No procedure leads on both counts. “slot” leaves the broadest spawning stock. It also lands the most. But spawning output is steadier under “ramp”: it varies by 13%, against 20%.");
  }

  @Test
  void movingTheNoiseIntoTheCatchDoesNotMakeARival() {
    StabilityVerdict verdict = of(SLOT, new Row("escapement", 50, 4, 0.1, 0.1, 0.9, "NA"));
    assertThat(verdict.answer())
        .isEqualTo(
            SLOT_LEADS
                + "It also lands the most. Spawning output is steadier under “escapement”, but only by moving the variation into the catch.");
    assertThat(verdict.movedNoise()).startsWith("Under “escapement” the spawners are steadied");
    assertThat(of(SLOT).movedNoise()).isEmpty();
  }

  @Test
  void onlyTiesWithTheBroadestStockRaiseDoubt() {
    List<Row> rows = List.of(SLOT, steady("a", 9, 5.9, 0.3), steady("b", 9, 5.8, 0.3));
    Set<Set<String>> ties = Set.of(Set.of("a", "slot"), Set.of("a", "b"));
    assertThat(new StabilityVerdict(rows, UNFISHED_GAIN, ties).answer())
        .endsWith("most. These replicates cannot tell its breadth from that of “a”.");
  }

  @Test
  void aStockThatCyclesIsNotCalledStableButOneUnderBankingMayBe() {
    Row banked = withoutGains("banked", 7, Steadiness.ABSORBED);
    StabilityVerdict verdict =
        of(withoutGains("a", 8, Steadiness.CYCLE), banked, withoutGains("b", 3, Steadiness.CYCLE));
    assertThat(verdict.answer())
        .isEqualTo(
            "“a” leaves the broadest spawning stock in these years, but it has no steady state (cycle), so it cannot be called stable.");
    assertThat(verdict.withoutGains())
        .containsExactly(
            "There is no steady state for “a” and “b” (" + Steadiness.CYCLE.reason() + ").",
            "There is no gain for “banked” (" + Steadiness.ABSORBED.reason() + ").");
    assertThat(of(SLOT, banked).answer())
        .startsWith("“banked” keeps the age structure most stable");
  }
}
