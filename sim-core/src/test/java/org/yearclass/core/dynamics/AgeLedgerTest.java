package org.yearclass.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.yearclass.core.CellLayout;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.testing.States;

/** Stocks of three ages, in which fish of every age die alike, so that N(a) = R exp(-aZ). */
class AgeLedgerTest {
  private static final double M = 0.2;
  private static final double F = 0.3;
  private static final double RECRUITS = 1000;

  private static FishedStock steady(StockState state) {
    FishedStock year = new FishedStock(state);
    year.fleetF()[0] = F;
    Cohorts.settle(year, RECRUITS);
    return year;
  }

  private static AgeLedger ledgerOf(LivedYear year) {
    AgeLedger start = AgeLedger.settled(year.state(), year.survival());
    AgeLedger ledger = start.withRoom();
    ledger.copyFrom(start);
    return ledger;
  }

  /** Two sexes, with a quarter of each in a refuge. Males die twice as fast of natural causes. */
  private static StockState ofFourAreas() {
    StockOutline outline = States.outline(3, 1);
    CellLayout layout = CellLayout.withRefuge(outline.ages(), 2);
    StockState state = new StockState(outline, layout);
    for (int cell = 0; cell < layout.cells(); cell++) {
      int area = layout.area(cell);
      state.recruitShare()[area] = layout.inRefuge(area) ? 0.125 : 0.375;
      state.naturalMortality()[cell] = layout.sex(area) == CellLayout.MALES ? 2 * M : M;
      state.selectivity(0)[cell] = layout.inRefuge(area) ? 0 : 1;
      state.spawningOutput()[cell] = layout.sex(area) == CellLayout.MALES ? 0 : 2;
    }
    return state;
  }

  @Test
  void aSettledLedgerFollowsSurvivorshipAndItsLastAgeHoldsAllOlderFish() {
    FishedStock year = steady(States.uniform(3, M, 1));
    double[] fish = AgeLedger.settled(year.state(), year.survival()).fish();
    // exp(-0.5 x 28) is the first power that is under a millionth.
    assertThat(fish).hasSize(2 + 28);
    for (int age = 0; age < 29; age++) {
      assertThat(fish[age]).isCloseTo(RECRUITS * Math.exp(-age * (M + F)), within(1e-11));
    }
    assertThat(StatUtils.sum(fish)).isCloseTo(RECRUITS / (1 - Math.exp(-M - F)), within(1e-10));
  }

  @Test
  void eachAreaHasItsOwnSurvivorshipAndOnlyFemalesGiveOutput() {
    FishedStock year = steady(ofFourAreas());
    AgeLedger ledger = AgeLedger.settled(year.state(), year.survival());
    double females = RECRUITS * (0.375 * Math.exp(-9 * (M + F)) + 0.125 * Math.exp(-9 * M));
    assertThat(ledger.fish()[9]).isCloseTo(females * (1 + Math.exp(-9 * M)), within(1e-11));
    assertThat(ledger.output(year)[9]).isCloseTo(2 * females, within(1e-11));
  }

  @Test
  void aStrongYearClassStandsOutWithinThePlusGroup() {
    FishedStock year = steady(States.uniform(3, M, 1));
    AgeLedger ledger = ledgerOf(year);
    for (int i = 0; i <= 6; i++) {
      ledger.advance(year);
      ledger.mergeByShare(AgeLedger.NEGLIGIBLE, 0);
      Cohorts.advance(year, i == 0 ? 10 * RECRUITS : RECRUITS);
      ledger.takeFish(year.state());
    }
    for (int age = 0; age < 12; age++) {
      assertThat(ledger.fish()[age])
          .isCloseTo((age == 6 ? 10 : 1) * RECRUITS * Math.exp(-age * (M + F)), within(1e-10));
    }
  }

  @Test
  void aPlusGroupOfAnotherSizeKeepsItsSharesByTrueAge() {
    FishedStock year = steady(States.uniform(3, M, 1));
    AgeLedger ledger = ledgerOf(year);
    year.state().numbers()[2] = 50;
    ledger.takeFish(year.state());
    double share = (1 - Math.exp(-M - F)) * Math.exp(-3 * (M + F));
    assertThat(ledger.shareOfPlusGroup(0, 5)).isCloseTo(share, within(1e-15));
    assertThat(ledger.fish()[5]).isCloseTo(50 * share, within(1e-13));
  }

  @Test
  void aTwinTakesTheRecruitsAndTheNoiseOfEachSexButNotTheFishing() {
    FishedStock year = steady(ofFourAreas());
    AgeLedger twin = new AgeLedger(year.layout(), new double[2][3]).withRoom();
    twin.copyFrom(new AgeLedger(year.layout(), new double[2][3]));
    for (int i = 0; i < 8; i++) {
      twin.takeRecruits(year);
      twin.advance(year.withoutFishing());
      twin.mergeByNumber(0, 0);
      Cohorts.advance(year, RECRUITS);
      Cohorts.disturb(year, new double[] {1, 3, 0.5});
    }
    twin.takeRecruits(year);
    double luck = 3 * Math.pow(0.5, 4);
    assertThat(twin.numbers(0)[5]).isCloseTo(500 * luck * Math.exp(-5 * M), within(1e-12));
    assertThat(twin.numbers(1)[5]).isCloseTo(500 * luck * Math.exp(-10 * M), within(1e-12));
  }

  @Test
  void theOldestAgesAreMergedWhileTheyAreNegligibleAndNoFishAreLost() {
    FishedStock year = steady(States.uniform(3, M, 1));
    AgeLedger ledger = ledgerOf(year);
    ledger.mergeByShare(0.01, 20);
    assertThat(ledger.count()).isEqualTo(21);
    // The fish of 10 or more years in the plus group are exp(-5) of it, and of 9 or more exp(-4.5).
    ledger.mergeByShare(0.01, 0);
    assertThat(ledger.count()).isEqualTo(2 + 11);
    assertThat(ledger.shareOfPlusGroup(0, 12)).isCloseTo(Math.exp(-5), within(1e-15));
    ledger.mergeByNumber(Double.POSITIVE_INFINITY, 0);
    assertThat(ledger.fish()).containsExactly(year.state().numbers(), within(1e-11));
  }

  @Test
  void fishThatAreMergedByNumberTakeTheSexRatioOfTheYounger() {
    AgeLedger ledger =
        new AgeLedger(ofFourAreas().layout(), new double[][] {{9, 9, 9, 3, 2}, {9, 9, 9, 1, 0}});
    ledger.mergeByNumber(6, 0);
    assertThat(Arrays.copyOf(ledger.numbers(0), ledger.count())).containsExactly(9, 9, 9, 4.5);
    assertThat(ledger.numbers(1)[3]).isEqualTo(1.5);
  }

  @Test
  void fishThatNeverDieFillTheLedgerButDoNotOverflowIt() {
    FishedStock year = new FishedStock(States.uniform(3, 0, 1));
    year.apply();
    AgeLedger ledger = ledgerOf(year);
    for (int i = 0; i < 500; i++) {
      ledger.advance(year);
      ledger.mergeByShare(0, 0);
      Cohorts.advance(year, RECRUITS);
      ledger.takeFish(year.state());
    }
    assertThat(ledger.count()).isEqualTo(2 + AgeLedger.MOST_AGES);
    assertThat(StatUtils.sum(ledger.fish())).isEqualTo(503 * RECRUITS);
  }
}
