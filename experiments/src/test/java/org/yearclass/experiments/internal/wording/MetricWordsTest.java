package org.yearclass.experiments.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.yearclass.files.output.Resources;
import org.yearclass.files.pages.PageJson;
import org.yearclass.metrics.CustomMetric;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.Objective.Sense;
import org.yearclass.metrics.Scope;
import org.yearclass.metrics.Statistic;

class MetricWordsTest {
  private static MetricWords words(String name, String unit, String period, String own) {
    return MetricWords.of(
        PageJson.object()
            .put("name", name)
            .put("label", "Some label")
            .put("unit", unit)
            .put("period", period)
            .put("in_words", own));
  }

  private static String mean(String formula, Statistic.@Nullable PerReplicate each) {
    return phrase(
        new Statistic(formula, null, null, null, null, Map.of(), each, null, null, null, null));
  }

  private static String phrase(Statistic statistic) {
    return words("risk3", "", "", CustomMetric.of("my_own", statistic).inWords())
        .during("in 2030")
        .phrase();
  }

  @Test
  void anObjectiveIsAClause() {
    assertThat(words("risk3", "probability", "", "").asked(Sense.in("risk3 <= 0.05"), 0.05))
        .isEqualTo(
            "the chance that spawning biomass is below its limit, in the worst year, is at most 5%");
    assertThat(words("mean_yield_gill_net", "lb", "", "").asked(Sense.in("a > 2"), 123_456))
        .isEqualTo("the average yearly yield of the fleet gill_net is above 123,456 lb");
    assertThat(words("aav", "ratio", "", "").wanted(Sense.in("minimise aav"), Double.NaN))
        .isEqualTo("as low as possible");
  }

  @Test
  void theStockAndTheYearsHaveTheirPlaces() {
    MetricWords late = words("risk3_late", "probability", "late", "").ofStock("trout");

    assertThat(late.during(new Years(2031, 2040).during()).is(0.0504, 0.05))
        .isEqualTo(
            "the chance that spawning biomass of trout is below its limit, in the worst year from 2031 to 2040, is 5.04%");
    assertThat(late.phrase()).endsWith("in the worst year in the period “late”");
    assertThat(words("years_to_rebuild", "years", "", "").during("in 2030").is(7))
        .isEqualTo("the average time that spawning biomass takes to rebuild is 7 years");
  }

  @Test
  void aUsersStatisticIsReadAloudOrGoesByItsName() {
    assertThat(mean("ssb<0.2*unfished_ssb", null))
        .isEqualTo(
            "the chance that spawning biomass is below 0.2 × unfished spawning biomass, in an average year in 2030");
    assertThat(mean("yield < 1e5", Statistic.PerReplicate.SUM))
        .isEqualTo("the average number of years in 2030 in which yield is below 100,000");
    assertThat(mean("1 - below_limit", null)).isEqualTo("“My own” in 2030");
    assertThat(mean("yield / previous(yield)", null)).isEqualTo("“My own” in 2030");
    assertThat(
            phrase(
                new Statistic(
                    null, null, 0.1, "yield", null, Map.of(), null, null, null, null, null)))
        .isEqualTo("the 10% quantile of yield in 2030");
  }

  @Test
  void everyLineOfWordsIsOfSomeMetric() {
    List<String> names =
        new MetricColumns(
                List.of("net"), List.of(), true, List.of(Scope.DYNAMIC), List.of("north", "south"))
            .columns().stream().map(MetricColumns.Column::name).toList();

    assertThat(
            Resources.text(MetricWords.class, "metric-words.txt")
                .lines()
                .filter(line -> !line.startsWith("#")))
        .allMatch(line -> names.stream().anyMatch(name -> name.matches(line.split(" ", 2)[0])));
  }
}
