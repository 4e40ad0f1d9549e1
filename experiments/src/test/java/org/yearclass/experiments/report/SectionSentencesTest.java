package org.yearclass.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.experiments.internal.wording.Periods;
import org.yearclass.files.documents.Json;

class SectionSentencesTest {
  private static final String RISK = "Risk is that of SSB below the limit, which is ";

  @ParameterizedTest
  @CsvSource({
    "5, 1, 9, 1, NaN, yes",
    "0, 0, 0, 0, NaN, 'no: identical'",
    "0, -1, 1, 0, Infinity, no",
    "1, -1, 3, 0, 12345, 'no: needs about 12,000 replicates'",
    "1, NaN, NaN, 0, NaN, not known",
    "NaN, NaN, NaN, NaN, NaN, not known"
  })
  void aPairIsToldApartOrNot(
      double difference, double lower, double upper, double apart, double needed, String words) {
    Map<String, Double> pair =
        Map.of(
            "difference", difference,
            "lower", lower,
            "upper", upper,
            "distinguishable", apart,
            "replicates_needed", needed);
    assertThat(SectionSentences.toldApart(name -> pair.getOrDefault(name, 0.0))).isEqualTo(words);
  }

  private static String yardsticks(Map<String, Double> points, boolean isWholeLake) {
    return SectionSentences.yardsticks(name -> points.getOrDefault(name, Double.NaN), isWholeLake);
  }

  @Test
  void theLimitIsSaidAsAShareOfWhatItRestsOn() {
    assertThat(
            yardsticks(Map.of("ssb_limit", 20.0, "unfished_ssb", 80.0, "closed_ssb", 80.0), false))
        .isEqualTo(RISK + "25% of unfished SSB.");
    assertThat(
            yardsticks(Map.of("ssb_limit", 20.0, "unfished_ssb", 80.0, "closed_ssb", 12.5), false))
        .startsWith(RISK + "25% of unfished SSB, and 160% of what a closed fishery holds");
    assertThat(yardsticks(Map.of("dynamic_ssb_limit", 0.125, "unfished_ssb", 80.0), false))
        .startsWith(RISK + "12.5% of the SSB that the replicate would have");
    assertThat(yardsticks(Map.of("ssb_limit", 20.0, "unfished_ssb", 0.0), false)).isEmpty();
    assertThat(yardsticks(Map.of("changed_unfished_ssb", 0.0), false)).contains("the yardstick");
  }

  @Test
  void aLakesRiskIsNotThatOfTheSumOfItsLimits() {
    assertThat(yardsticks(Map.of("ssb_limit", 20.0, "unfished_ssb", 80.0), true))
        .isEqualTo("The lake is at risk in a year if any population is below its own limit.");
  }

  private static JsonNode json(String text) throws IOException {
    return Json.MAPPER.readTree(text.replace('\'', '"'));
  }

  @Test
  void aNamedPeriodIsGivenItsYears() throws IOException {
    Periods periods =
        new Periods(
            json(
                "{'calendars': [{'period': {'from': 2034, 'to': 2045}, 'periods': {'end': {'from': 2045, 'to': 2045}}}]}"));
    assertThat(SectionSentences.years(periods))
        .isEqualTo("Metrics from 2034 to 2045; “end” in 2045");
    assertThat(
            SectionSentences.withYears(json("{'label': 'Risk (end)', 'period': 'end'}"), periods))
        .isEqualTo("Risk (end, in 2045)");
    assertThat(SectionSentences.withYears(json("{'label': 'Risk (end)'}"), periods))
        .isEqualTo("Risk (end)");
  }

  @Test
  void aGapIsExplainedByTheMetricsOwnCondition() throws IOException {
    JsonNode page =
        json(
            """
            {'undefined': [{'metric': 'age', 'reason': 'there are no `spawners`'}],
             'metrics': [{'name': 'age', 'label': 'Mean age'}, {'name': 'yield', 'label': 'Yield'}],
             'variables': [{'name': 'age', 'label': 'Age'}]}
            """);
    SectionSentences.explainGaps(page);
    assertThat(page.findValuesAsText("whenEmpty"))
        .containsExactly(
            "“Mean age” has no value here. It is undefined when there are no spawners.",
            "“Age” has no value here. It is undefined when there are no spawners.");
  }
}
