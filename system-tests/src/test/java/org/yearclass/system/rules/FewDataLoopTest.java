package org.yearclass.system.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.system.Manual;

/** The rules for few data in the closed loop. */
class FewDataLoopTest {
  private static final Trial STOCK =
      Trial.of(
          """
          ages: {first: 1, last: 12}
          natural_mortality: 0.25
          growth: {type: von_bertalanffy, l_inf: 80, k: 0.18, weight_coefficient: 1e-5}
          maturity: {type: logistic, l50: 38, l95: 46}
          recruitment: {type: beverton_holt, steepness: 0.75, unfished_recruits: 1e5, sigma: 0.6}
          fleets:
            net: {share: 0.7, selectivity: {type: logistic, l50: 30, l95: 38}}
            hook: {share: 0.3, selectivity: {type: logistic, l50: 35, l95: 45}}
          initial: {f: 0.3}
          sampling:
            mean_length: {above: 30, sigma: 0.1}
            surveys: {trawl: {in_weight: true, sigma: 0.3, selectivity: {type: logistic, l50: 25, l95: 35}}}
          """,
          20);

  private static double[] limits(Trial trial, String procedure, int replicates, int fleet) {
    DoubleStream.Builder limits = DoubleStream.builder();
    trial.run(
        procedure, replicates, (year, decision) -> limits.add(decision.limits().yieldOf(fleet)));
    return limits.build().toArray();
  }

  /** The formulas are the manual's own. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"rfb | multiplier: 0.95", "chr | multiplier: 0.5"})
  void aFormulaSaysTheSameAsTheBuiltInRule(String type, String keys) throws IOException {
    String block =
        Manual.blocks(Prerequisites.root().resolve("docs/formulas.md")).stream()
            .map(Manual.Fenced::text)
            .filter(text -> text.contains("like_" + type))
            .findFirst()
            .orElseThrow();
    String formula =
        Documents.parse(block, "formulas.md")
            .valueAt("procedures.like_" + type)
            .with("rule.constants.reference_length", Node.of(42.5))
            .toJson();
    String builtIn =
        "lags: 2\nrule: {type: " + type + ", survey: trawl, reference_length: 42.5, " + keys;
    double[] expected = limits(STOCK, builtIn + "}", 20, 0);

    assertThat(limits(STOCK, formula, 20, 0)).containsExactly(expected, within(1e-6));
    for (String cap : List.of("always", "never")) {
      assertThat(limits(STOCK, builtIn + ", cap: " + cap + "}", 20, 0)).isNotEqualTo(expected);
    }
  }

  @Test
  void adviceThatMeetsAClosedYearIsGivenTheYearAfter() {
    double[] limits =
        limits(
            STOCK,
            "{lags: 1, rule: {type: two_over_three, cap: 0, buffer_interval: 1}, constraints: [{type: closed_years, years: [3]}]}",
            1,
            0);

    assertThat(DoubleStream.of(limits).limit(6).map(limit -> limit / limits[0]).toArray())
        .containsExactly(new double[] {1, 1, 0, 0.8, 0.64, 0.64}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"rb, multiplier: 1", "chr, harvest_rate: 0.3", "index_ratio"})
  void aCeilingOnOneFleetDoesNotWearTheOtherDown(String rule) {
    Trial steady =
        STOCK
            .with("recruitment.sigma", "0")
            .with("sampling.catch_sigma", "0")
            .with("sampling.surveys.trawl.sigma", "0");
    String free = "rule: {survey: trawl, type: " + rule + "}";
    double[] alone = limits(steady, free, 1, 0);
    double[] beside =
        limits(steady, free + "\nconstraints: [{type: bounds, fleets: [hook], maximum: 1}]", 1, 0);

    for (int year = 0; year < alone.length; year++) {
      assertThat(beside[year]).isGreaterThanOrEqualTo(alone[year] * (1 - 1e-9));
    }
  }

  @Test
  void aRuleOnMeanLengthAsksForThatIndex() {
    assertThatThrownBy(() -> limits(STOCK.without("sampling.mean_length"), "rule: rfb", 1, 0))
        .hasMessageContaining("`sampling: {mean_length: {above: LENGTH}}`");
  }
}
