package org.yearclass.harvestrules.internal.constraints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.yearclass.core.ByYear;
import org.yearclass.core.DataKind;
import org.yearclass.core.Quantity;
import org.yearclass.harvestrules.internal.Desk;

class ConstraintsTest {
  private static final Offset<Double> ROUNDING = within(1e-9);

  private final Desk desk = new Desk(0.75, 0.25).after(75, 25);

  private static ChangeLimit changeLimit(
      @Nullable Double increase, @Nullable Double decrease, @Nullable Double unlessSsbBelow) {
    return new ChangeLimit(increase, decrease, unlessSsbBelow, null, Map.of(), null, null);
  }

  @Test
  void anyConditionSuspendsAChangeLimitUnlessItIsMissing() {
    // The index is 1, 2, 4, 8 and 16 before the first year, and is missing after.
    Desk indexed = new Desk(1).after(100).landed(0, 10, 20, 40, 80, 160);
    ChangeLimit limit =
        new ChangeLimit(0.1, 0.1, null, "index < trigger", Map.of("trigger", 17.0), null, null);

    assertThat(indexed.constrain(limit, 50, 10)).containsExactly(50, 45);
    assertThat(limit.data()).containsOnly(DataKind.CATCH, DataKind.EFFORT);
  }

  @Test
  void aChangeLimitHoldsBothWays() {
    assertThat(desk.constrain(changeLimit(0.1, 0.2, null), 500, 100, 0, 85))
        .containsExactly(new double[] {110, 100, 80, 85}, ROUNDING);
  }

  @Test
  void aChangeLimitLetsAClosedFisheryReopen() {
    assertThat(desk.constrain(changeLimit(0.1, null, null), 0, 300, 400))
        .containsExactly(new double[] {0, 300, 330}, ROUNDING);
  }

  @Test
  void aChangeLimitKeepsLastYearsAllocationWhenItHoldsOffAClosure() {
    desk.after(10, 90).constrain(changeLimit(null, 0.5, null), 0);

    assertThat(desk.previousLimit(1)).isEqualTo(45);
  }

  @Test
  void aChangeLimitIsSuspendedOnALowStock() {
    desk.estimate().set(Quantity.SSB, 999);

    assertThat(desk.constrain(changeLimit(0.1, 0.1, 1000.0), 20)).containsExactly(20);
    assertThat(desk.constrain(changeLimit(0.1, 0.1, 999.0), 10)).containsExactly(18);
  }

  @Test
  void boundsHoldTheTotalOrSomeFleets() {
    assertThat(
            desk.constrain(new FloorAndCeiling(ByYear.of(40), ByYear.of(200), null), 0, 100, 900))
        .containsExactly(new double[] {40, 100, 200}, ROUNDING);
    assertThat(
            desk.constrain(new FloorAndCeiling(ByYear.of(40), null, List.of("fleet1")), 100, 400))
        .containsExactly(new double[] {75 + 40, 400}, ROUNDING);
  }

  @Test
  void aMultiYearLimitStands() {
    assertThat(desk.constrain(new MultiYear(3), 10, 20, 30, 40, 50, 60, 70))
        .containsExactly(new double[] {10, 10, 10, 40, 40, 40, 70}, ROUNDING);
  }

  @Test
  void yearsCloseByListCycleAndFleet() {
    assertThat(desk.constrain(new ClosedYears(List.of(3), 2, null), 8, 8, 8, 8, 8))
        .containsExactly(8, 0, 0, 0, 8);
    assertThat(desk.constrain(new ClosedYears(List.of(2), null, List.of("fleet0")), 8, 8, 8))
        .containsExactly(8, 2, 8);
  }

  @Test
  void steadyFleetsBankAGoodYearAndBorrowInABadOne() {
    // 105: bank 5. 150 + 5: bank 15. 100 + 15: borrow 10. 100 - 10: borrow 10 again.
    assertThat(desk.constrain(banking(0.1, 0.1, Banking.Behaviour.STEADY), 105, 150, 100, 100))
        .containsExactly(new double[] {100, 140, 125, 100}, ROUNDING);
  }

  @Test
  void alternatingFleetsSwingAsFarAsTheyMay() {
    assertThat(desk.constrain(banking(0.1, 0.2, Banking.Behaviour.ALTERNATE), 100, 100, 100, 100))
        .containsExactly(new double[] {90, 130, 70, 130}, ROUNDING);
  }

  @Test
  void aClosureEndsSavingsButNotDebt() {
    Banking alternate = banking(0.1, 0.1, Banking.Behaviour.ALTERNATE);

    assertThat(desk.constrain(alternate, 100, 0, 100))
        .containsExactly(new double[] {90, 0, 90}, ROUNDING);
    assertThat(desk.constrain(alternate, 100, 100, 0, 100))
        .containsExactly(new double[] {90, 120, 0, 100}, ROUNDING);
  }

  @Test
  void reportedLandingsAreCarriedUpToTheAllowances() {
    Desk single = new Desk(1).landed(0, 0, 0, 0, 0, 0, 95, 50, 300, Double.NaN);

    assertThat(
            single.constrain(
                banking(0.1, 0.2, Banking.Behaviour.REPORTED), 100, 100, 100, 100, 100))
        .containsExactly(new double[] {100, 105, 110, 80, 100}, ROUNDING);
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(
            () -> new FloorAndCeiling(ByYear.of(1, 9), ByYear.of(5), null).start(desk.stock))
        .hasMessageContaining("less in year 2");
    assertThatThrownBy(
            () -> new FloorAndCeiling(ByYear.of(1), null, List.of("seine")).start(desk.stock))
        .hasMessage("expected a fleet that takes a limit (fleet0, fleet1), found seine");
  }

  private static Banking banking(double bank, double borrow, Banking.Behaviour behaviour) {
    return new Banking(bank, borrow, behaviour, null, null, null, Map.of(), null, null);
  }
}
