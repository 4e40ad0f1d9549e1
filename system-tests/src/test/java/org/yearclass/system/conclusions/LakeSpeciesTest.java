package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run records and says of two species that share nets and lamprey. */
class LakeSpeciesTest {
  /** South's net is north's, with half its catchability. */
  private static final Study NETS =
      Lakes.APART
          .with(
              "stocks.south.fleets",
              "{gill: {effort: 0.3, catchability: 0.5, selectivity: {type: at_age, values: 1}}, sport: {selectivity: {type: at_age, values: 1}}}")
          .with("bycatch.nets", "{stock: south, fleet: gill, targets: [north], target_fleet: net}")
          .with(
              "procedures.p",
              "{by_stock: {north: {rule: {type: constant_catch, catch: 15000}}, south: {rule: {type: constant_catch, catch: 0}}}}");

  /** Every fish is fully vulnerable. */
  private static final Study LAMPREY =
      Lakes.APART
          .with("stocks.south.lamprey", "null")
          .with(
              "lamprey",
              "{abundance: 5000, attacks: 10, half_saturation: 20000, other_hosts: 30000, sigma: 0, hosts: {north: {midpoint: 0, slope: 9, survival: 0.25, preference: 0.5}, south: {midpoint: 0, slope: 9, survival: 0.6}}}");

  @TempDir Path folder;

  @Test
  void theBycatchFollowsTheTargetsEffort() {
    Study.Outcome run = NETS.run(folder);
    Lakes.assertClose(
        "f",
        Lakes.years(run, "south", "f"),
        MathArrays.scale(0.5, Lakes.years(run, "north", "f")),
        1e-9);
    Lakes.assertClose(
        "landed", Lakes.years(run, "south", "bycatch"), Lakes.years(run, "south", "yield"), 1e-9);
  }

  @Test
  void aBycatchLimitStopsTheFleetAndTheRunSaysSo() {
    Study.Outcome run = NETS.with("procedures.p.bycatch_limits.nets", 4000).run(folder);
    assertThat(DoubleStream.of(Lakes.years(run, "south", "bycatch")))
        .allSatisfy(killed -> assertThat(killed).isCloseTo(4000, withinPercentage(1e-6)));
    Lakes.assertClose(
        "f",
        Lakes.years(run, "south", "f"),
        MathArrays.scale(0.5, Lakes.years(run, "north", "f")),
        1e-8);
    Lakes.assertClose(
        "limit",
        Lakes.sum(Lakes.years(run, "north", "yield"), Lakes.years(run, "north", "shortfall")),
        Lakes.years(run, "north", "tac"),
        1e-9);
    run.says("cap on effort or on bycatch");
  }

  @Test
  void aLimitThatIsNeverReachedChangesNothing() {
    assertThat(NETS.with("procedures.p.bycatch_limits.nets", 1e9).run(folder).table("trajectories"))
        .isEqualTo(NETS.run(folder).table("trajectories"));
  }

  @Test
  void doubtfulTiesAreNamed() {
    assertThat(
            NETS.with("stocks.north.initial", "{f: 0.05}")
                .with("stocks.south.initial", "{f: 0.2}")
                .warnings(folder))
        .contains("its bycatch jumps in the first year");
    assertThat(
            LAMPREY
                .with("stocks.south.lamprey", "{type: constant, mortality: 0.5}")
                .warnings(folder))
        .contains("no longer starts as it was described");
    NETS.with("procedures.p.bycatch_limits.seines", 1)
        .isRefused(folder, "bycatch_limits.seines", "nets");
    NETS.with("bycatch.nets.target_fleet", "trap")
        .isRefused(folder, "bycatch.nets.target_fleet", "north has no fleet trap");
  }
}
