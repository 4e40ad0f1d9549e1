package org.yearclass.operatingmodels.lake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.operatingmodels.lake.LakeTrial.NORTH;
import static org.yearclass.operatingmodels.lake.LakeTrial.SOUTH;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.loop.TrueYear;

/** One population of lamprey on two hosts, against the functional response. */
class SharedLampreyTest {
  /** Every fish is fully vulnerable. */
  private static final String LAMPREY =
      """
      lamprey: {abundance: 1000, attacks: 10, half_saturation: 2000, other_hosts: 3000, sigma: 0,
        hosts: {north: {midpoint: 0, slope: 9, survival: 0.25, preference: 0.5},
                south: {midpoint: 0, slope: 9, survival: 0.6}}}
      """;

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.5})
  void eachYearsAttacksAreSpreadOverTheHostsOfBothStocks(double control) {
    LakeTrial trial = LakeTrial.of(12, LAMPREY, "lamprey.control.multiplier: " + control);
    for (int year = 1; year <= 12; year++) {
      List<TrueYear> lived = trial.exert(0, 0);
      LivedYear north = lived.get(NORTH).ofPopulation();
      LivedYear south = lived.get(SOUTH).ofPopulation();
      double hosts =
          0.5 * StatUtils.sum(north.state().numbers()) + StatUtils.sum(south.state().numbers());
      double attacks = control * 1000 * 10 / (2000 + 3000 + hosts);

      assertThat(north.highestTotal()).isCloseTo(0.3 + 0.5 * attacks * 0.75, within(1e-9));
      assertThat(south.highestTotal()).isCloseTo(0.2 + attacks * 0.4, within(1e-9));
    }
  }

  @Test
  void hostsThatStartAtTheirJointEquilibriumStayThere() {
    LakeTrial trial =
        LakeTrial.of(12, LAMPREY, "north.initial: {f: 0.3}", "south.initial: {f: 0.3}");
    List<double[]> ssb =
        Stream.generate(() -> trial.exert(0.3, 0.3))
            .limit(12)
            .map(
                year ->
                    year.stream()
                        .mapToDouble(each -> each.ofPopulation().spawners().biomass())
                        .toArray())
            .toList();

    for (int stock = NORTH; stock <= SOUTH; stock++) {
      assertThat(ssb.get(11)[stock]).isCloseTo(ssb.get(0)[stock], withinPercentage(1e-3));
    }
  }
}
