package org.yearclass.operatingmodels.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.Observations;

class HistoryTest {
  /** A survey of each age alone, without error, shows the true numbers of the history. */
  private static String census() {
    return IntStream.range(0, 5)
        .mapToObj(
            age ->
                "age"
                    + age
                    + ": {sigma: 0, selectivity: {type: at_age, values: "
                    + IntStream.range(0, 5).mapToObj(other -> other == age ? 1 : 0).toList()
                    + "}}")
        .collect(
            Collectors.joining(
                ", ", "sampling: {effort_sigma: 0, catch_sigma: 0, surveys: {", "}}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "initial.f: 0.05",
        "initial.f: 0.6",
        "initial.numbers: [900, 20, 700, 0, 55]",
        "initial.numbers: [9, 8, 7, 6, 0]",
        "history.f: [0.9, 0, 0.2]",
        "history.f: [0.3]"
      })
  void aSimulatedHistoryObeysTheDynamicsAndEndsAtTheFirstYear(String change) {
    Trial trial =
        Trial.sampled(
            1, "recruitment: {type: ricker, alpha: 2, beta: 2e-4, sigma: 0.5}", census(), change);
    Observations data = trial.observe();
    int years = data.years();
    double lastYield = data.fleet(0).landings()[years - 1];
    trial.rest();
    for (int row = 0; row < years; row++) {
      double survival = Math.exp(-0.2 - data.fleet(0).effort()[row]);
      for (int age = 1; age < 5; age++) {
        double before =
            data.survey(age - 1).index()[row] + (age == 4 ? data.survey(4).index()[row] : 0);
        assertThat(data.survey(age).index()[row + 1])
            .isCloseTo(before * survival, within(1e-10 * before));
      }
    }
    assertThat(trial.world.yieldBeforeStart(0)).isPositive().isEqualTo(lastYield);
  }

  @Test
  void byDefaultTwentyYearsAreFishedAtTheInitialF() {
    Observations data = Trial.sampled(1, census(), "initial.f: 0.25").observe();
    double[] f = Arrays.copyOf(data.fleet(0).effort(), data.years());
    assertThat(data.firstYear()).isEqualTo(-19);
    assertThat(f).containsOnly(new double[] {0.25}, within(1e-12));
  }

  @Test
  void theFishingOfGivenNumbersIsJudgedFromTheirMeanAge() {
    String numbers = Arrays.toString(Trial.of(1, "initial.f: 0.4").rest().numbers());
    assertThat(
            Trial.sampled(1, census(), "initial.numbers: " + numbers)
                .observe()
                .fleet(0)
                .effort()[19])
        .isCloseTo(0.4, within(1e-9));
  }

  @Test
  void pastStockingAccountsForPastRecruits() {
    Observations data =
        Trial.sampled(1, census(), "recruitment: null", "stocking: {yearlings: 800, survival: 0.5}")
            .observe();
    Moments.assertRelative(
        Arrays.copyOf(data.survey(0).index(), 20),
        Arrays.stream(data.biology().stocked(), 0, 20).map(stocked -> 0.5 * stocked).toArray(),
        1e-12);
    assertThat(data.biology().stocked()[20]).isEqualTo(800);
  }

  @Test
  void realDataComeJustBeforeTheFirstYearWithTheirGaps() {
    Trial trial =
        Trial.sampled(
            2,
            "sampling: {effort_sigma: 0, surveys: {fall: {selectivity: {type: at_age, values: 1}}}}",
            "fleets.net.catchability: 0.001",
            "history.fleets.net: {totals: {year: [1998, 1999, 2001], landings: [10, 20, 30], effort: [100, null, 300]}, ages: {year: [1999], '1': [1], '2': [3]}}",
            "history.surveys.fall.totals: {year: [2000], index: [7]}",
            "history.stock_weight: {year: [1999], '1': [0.5]}");
    Observations data = trial.observe();
    double none = Double.NaN;
    assertThat(data.firstYear()).isEqualTo(-3);
    assertThat(trial.world.yieldBeforeStart(0)).isEqualTo(30);
    trial.exert(250);
    assertThat(data.fleet(0).effort()).containsExactly(100, none, none, 300, 250, none);
    assertThat(data.fleet(0).sampleSize()).containsExactly(none, 200, none, none, 200, none);
    assertThat(data.fleet(0).ageProportions()[1]).containsExactly(0.25, 0.75, 0, 0, 0);
    assertThat(data.survey(0).index()).startsWith(none, none, 7, none);
    assertThat(
            Arrays.stream(data.biology().stockWeight(), 0, 5).mapToDouble(row -> row[0]).toArray())
        .containsExactly(1, 0.5, 0.5, 0.5, 1);
  }
}
