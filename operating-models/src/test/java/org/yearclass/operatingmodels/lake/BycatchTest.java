package org.yearclass.operatingmodels.lake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.operatingmodels.lake.LakeTrial.NORTH;
import static org.yearclass.operatingmodels.lake.LakeTrial.SOUTH;
import static org.yearclass.operatingmodels.lake.LakeTrial.killed;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.yearclass.core.ByYear;
import org.yearclass.core.loop.TrueYear;

/** A fleet that follows another stock's effort, against Baranov's equation. */
class BycatchTest {
  private static final String LINK =
      "bycatch.nets: {stock: south, fleet: gill, targets: [north], target_fleet: net}";

  /** The south's gill net is the north's net, with half its catchability. */
  private static final String GILL =
      "south.fleets.gill: {effort: 0.3, catchability: 0.5, selectivity: {type: at_age, values: 1}}";

  /** The north's quota, which takes an F of 0.8. */
  private static final double QUOTA = killed(NORTH, 0.8);

  private static List<TrueYear> underBycatchLimit(double weight) {
    return new LakeTrial(1, Map.of("nets", ByYear.of(weight)), LINK, GILL).take(QUOTA, 0);
  }

  @Test
  void theBycatchIsWhatTheTargetsEffortKillsAtItsOwnCatchability() {
    TrueYear south = LakeTrial.of(1, LINK, GILL).take(QUOTA, 0).get(SOUTH);

    assertThat(south.bycatch()).isCloseTo(killed(SOUTH, 0.4), withinPercentage(1e-7));
    assertThat(south.inUnit().totalYield()).isCloseTo(killed(SOUTH, 0.4), withinPercentage(1e-7));
  }

  @Test
  void releasedFishCountAsBycatchOnlyIfTheyDie() {
    TrueYear south =
        LakeTrial.of(
                1,
                LINK,
                GILL,
                "south.fleets.gill.retention: 0",
                "south.fleets.gill.release_mortality: 0.4")
            .take(QUOTA, 0)
            .get(SOUTH);

    assertThat(south.bycatch()).isCloseTo(killed(SOUTH, 0.4 * 0.4), withinPercentage(1e-7));
    assertThat(south.inUnit().totalYield()).isZero();
  }

  @Test
  void aBycatchLimitStopsTheTargetFleetShortOfItsQuota() {
    List<TrueYear> year = underBycatchLimit(killed(SOUTH, 0.1));
    TrueYear north = year.get(NORTH);

    assertThat(year.get(SOUTH).bycatch()).isCloseTo(killed(SOUTH, 0.1), withinPercentage(1e-6));
    assertThat(north.inUnit().totalYield()).isCloseTo(killed(NORTH, 0.2), withinPercentage(1e-6));
    assertThat(north.shortfall()).isCloseTo(QUOTA - killed(NORTH, 0.2), withinPercentage(1e-6));
    assertThat(north.ranOutOfEffort()).isTrue();
  }

  @Test
  void theQuotaOfAManagedBycatchStopsTheTargetFleet() {
    List<TrueYear> year =
        LakeTrial.of(
                1,
                LINK,
                "south.fleets: {gill: {catchability: 0.5, selectivity: {type: at_age, values: 1}}}")
            .take(QUOTA, killed(SOUTH, 0.1));

    assertThat(year.get(SOUTH).inUnit().totalYield())
        .isCloseTo(killed(SOUTH, 0.1), withinPercentage(1e-6));
    assertThat(year.get(NORTH).inUnit().totalYield())
        .isCloseTo(killed(NORTH, 0.2), withinPercentage(1e-6));
  }
}
