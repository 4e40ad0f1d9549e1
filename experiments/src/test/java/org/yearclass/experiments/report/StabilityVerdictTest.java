package org.yearclass.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yearclass.experiments.report.StabilityResults.BREADTH;
import static org.yearclass.experiments.report.StabilityResults.CATCH_VARIATION;
import static org.yearclass.experiments.report.StabilityResults.GAIN;
import static org.yearclass.experiments.report.StabilityResults.RISK;
import static org.yearclass.experiments.report.StabilityResults.TREND;
import static org.yearclass.experiments.report.StabilityResults.VARIATION;
import static org.yearclass.experiments.report.StabilityResults.YIELD;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yearclass.experiments.internal.pulse.Steadiness;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.experiments.report.Dissent.Model;
import org.yearclass.experiments.report.StabilityResults.Row;
import org.yearclass.files.pages.PageJson;
import org.yearclass.metrics.MetricValue;

/** The verdict and the three questions, on results whose answer is known. */
class StabilityVerdictTest {
  private static final String SLOT_LEADS = "“slot” keeps the spawning stock most stable.";

  private static Row row(String name, double breadth, double variation, double gain) {
    Map<String, MetricValue> metrics = new HashMap<>();
    Map.of(BREADTH, breadth, VARIATION, variation, GAIN, gain, YIELD, 100.0)
        .forEach((metric, value) -> metrics.put(metric, new MetricValue(value, 0)));
    return new Row(name, !name.equals("closed"), metrics, new LinkedHashMap<>());
  }

  private static Row with(Row row, String metric, double value) {
    row.metrics().put(metric, new MetricValue(value, 0));
    return row;
  }

  private static Row without(Steadiness why, Row row) {
    row.reasons().put(why.reason(), 1.0);
    return with(row, GAIN, Double.NaN);
  }

  private static Row slot() {
    return row("slot", 6, 0.2, 0.3);
  }

  private static Row cap() {
    return row("cap", 4, 0.3, 0.4);
  }

  private static StabilityResults results(Row... rows) {
    StabilityResults results = new StabilityResults();
    Stream.of(rows).forEach(results::add);
    return results;
  }

  private static StabilityVerdict of(StabilityResults results, String stock, Model... models) {
    return new StabilityVerdict(
        results,
        List.of(models),
        stock,
        name -> MetricWords.of(PageJson.object().put("name", name).put("unit", "ratio")));
  }

  private static StabilityVerdict of(Row... rows) {
    return of(results(rows), "");
  }

  private static List<String> whole(StabilityVerdict verdict) {
    return Stream.concat(verdict.brief().stream(), verdict.details().stream()).toList();
  }

  @Test
  void oneThatLeadsOnEveryCountIsMostStableAndItsCostIsGiven() {
    assertThat(whole(of(cap(), with(slot(), YIELD, 80))))
        .containsExactly(
            SLOT_LEADS,
            "The number of ages that in effect carry the spawning is 6 under “slot”, against 4 under “cap”.",
            "The variation in spawning output between years is 20% under “slot”, against 30% under “cap”.",
            "The share of the swings in recruitment that reaches the spawners is 30% under “slot”, against 40% under “cap”.",
            "“slot” lands 80% of the highest yield.");
    assertThat(of(cap(), slot()).brief()).containsExactly(SLOT_LEADS);
  }

  @Test
  void aClosedFisheryIsNoRival() {
    Row closed = row("closed", 9, 0.1, 0.1);
    assertThat(whole(of(closed, slot()))).isEmpty();
    assertThat(of(closed, slot()).featured().map(Row::name)).contains("slot");
    assertThat(of(closed, slot(), cap()).brief())
        .containsExactly("Closed fisheries aside, " + SLOT_LEADS);
  }

  @Test
  void aDifferenceTooSmallToMatterIsATie() {
    assertThat(whole(of(row("slot", 6, 0.1604, 0.3), row("cap", 4, 0.1558, 0.3))))
        .startsWith(SLOT_LEADS)
        .contains("The variation in spawning output between years does not clearly differ (16%).");
    assertThat(of(slot(), row("a", 5.9, 0.2, 0.3)).brief())
        .containsExactly("“slot” and “a” tie in keeping the spawning stock stable.");
    assertThat(whole(of(slot(), row("a", 5.9, 0.2, 0.3), cap())))
        .startsWith(
            "“slot” and “a” tie in keeping the spawning stock most stable.",
            "The number of ages that in effect carry the spawning is 6 under “slot” (tied with “a”), against 4 under “cap”.");
  }

  @Test
  void aDifferenceThatCountsIsPrintedAsOne() {
    assertThat(whole(of(row("slot", 6, 0.1552, 0.3), row("cap", 4, 0.1644, 0.3))))
        .contains(
            "The variation in spawning output between years is 15.5% under “slot”, against 16.4% under “cap”.");
  }

  @Test
  void pairedErrorsDecideWhereTheRunHasThem() {
    Row noisy = row("cap", 5, 0.2, 0.3);
    noisy.metrics().put(BREADTH, new MetricValue(5, 1));
    StabilityResults results = results(slot(), noisy);
    assertThat(of(results, "").brief().get(0)).contains("tie");
    results.pair(BREADTH, "cap", "slot", true);
    assertThat(of(results, "").brief()).containsExactly(SLOT_LEADS);

    StabilityResults exact = results(slot(), row("cap", 5, 0.2, 0.3));
    exact.pair(BREADTH, "slot", "cap", false);
    assertThat(of(exact, "").brief().get(0)).contains("tie");
  }

  @Test
  void aBroadQuotaThatPassesOnTheMostNoiseIsAConflict() {
    assertThat(whole(of(slot(), cap(), row("quota", 7, 0.2, 0.7))))
        .startsWith(
            "No procedure keeps the spawning stock most stable on every count: it is spread over the most ages under “quota”, but varies least between years under “slot” and “quota”, and is least sensitive to recruitment under “slot”.")
        .contains(
            "The share of the swings in recruitment that reaches the spawners is 30% under “slot”, against 70% under “quota”.");
    assertThat(of(results(slot(), row("quota", 7, 0.4, 0.7)), "trout").brief())
        .containsExactly(
            "No procedure keeps the spawning stock of trout most stable on every count: it is spread over the most ages under “quota”, but varies least between years and is least sensitive to recruitment under “slot”.");
  }

  @Test
  void steadySpawnersAtTheCostOfTheCatchAreSaid() {
    StabilityVerdict verdict =
        of(with(slot(), CATCH_VARIATION, 0.9), with(cap(), CATCH_VARIATION, 0));
    assertThat(verdict.brief())
        .containsExactly(
            SLOT_LEADS,
            "But the variation in yield between years is 0% under “cap”, against 90% under “slot”.");
    assertThat(verdict.details()).noneMatch(sentence -> sentence.contains("variation in yield"));
    assertThat(of(with(slot(), CATCH_VARIATION, 0.1), with(cap(), CATCH_VARIATION, 0.2)).brief())
        .containsExactly(SLOT_LEADS);
  }

  @Test
  void aStockThatIsRuinedCollapsesOrCyclesIsNotStableHoweverLittleItVaries() {
    Row ruined = with(row("hard", 9, 0.01, 0.1), RISK, 0.7);
    assertThat(of(slot(), cap(), ruined).brief())
        .containsExactly(
            SLOT_LEADS,
            "“hard” cannot be called stable, since the stock is below its limit in most years.");
    Row collapsing = without(Steadiness.UNMET_LIMIT, row("quota", 9, 0.01, 0));
    assertThat(of(slot(), collapsing).brief())
        .containsExactly(
            "Only “slot” keeps the spawning stock stable.",
            "“quota” cannot be called stable, since the stock would collapse in the long run.");
    assertThat(of(ruined, without(Steadiness.CYCLE, slot())).brief().get(0))
        .isEqualTo("No procedure keeps the spawning stock stable.");
    assertThat(of(without(Steadiness.ABSORBED, slot()), cap()).brief()).containsExactly(SLOT_LEADS);
  }

  @Test
  void aLeaderThatSinksSmoothlyIsSaidToSink() {
    assertThat(of(with(slot(), TREND, -0.02), cap()).brief())
        .containsExactly(SLOT_LEADS, "Spawning output is falling under “slot”, by 2% a year.");
    assertThat(of(with(slot(), TREND, -0.002), with(cap(), TREND, -0.02)).brief()).hasSize(1);
  }

  @Test
  void modelsThatGoAgainstTheWeightedResultAreNamed() {
    Model usual = new Model("base", 0.7, results(slot(), cap()));
    Model close = new Model("close", 0.1, results(slot(), row("cap", 6.1, 0.2, 0.3)));
    Model other = new Model("weak", 0.2, results(slot(), row("cap", 4, 0.1, 0.4)));
    assertThat(of(results(slot(), cap()), "", usual, close).brief())
        .containsExactly(SLOT_LEADS, "None of the 2 scenarios clearly goes against this.");
    assertThat(of(results(slot(), cap()), "", usual, close, other).brief())
        .containsExactly(
            SLOT_LEADS,
            "The scenarios disagree: in “weak”, with 20% of the weight, the spawning stock varies less under “cap” than under “slot”.");
  }

  @Test
  void aTieThatHidesOppositeModelsIsSaidToo() {
    Model one = new Model("one", 0.5, results(slot(), row("cap", 4, 0.2, 0.3)));
    Model two = new Model("two", 0.5, results(slot(), row("cap", 8, 0.2, 0.3)));
    assertThat(of(results(slot(), row("cap", 6, 0.2, 0.3)), "", one, two).brief())
        .last()
        .asString()
        .startsWith("The scenarios disagree: in “two”, with 50% of the weight");
  }

  @Test
  void aCollapseInAFewModelsBarsAProcedure() {
    StabilityResults pooled = results(slot(), cap());
    pooled.explain("slot", Steadiness.COLLAPSE.reason(), 0.03);
    assertThat(of(pooled, "").brief()).containsExactly(SLOT_LEADS);
    pooled.explain("slot", Steadiness.UNMET_LIMIT.reason(), 0.14);
    assertThat(of(pooled, "").brief())
        .endsWith(
            "“slot” cannot be called stable, since the stock would collapse in the long run, in scenarios with 17% of the weight.");
  }

  @Test
  void theQuestionsGiveTheRangeBesideTheUnfishedStock() {
    Row slot = with(with(with(slot(), BREADTH + "_to_unfished", 0.75), "mean_ssb", 9), TREND, 0.03);
    Row cap = with(with(cap(), "yield_gain", 0.5), TREND, -0.01);
    StabilityResults results =
        results(
            with(with(with(slot, "yield_gain", 0.9), "return_time", 9), "failure_drop", 0.4),
            with(with(cap, "return_time", 6), "failure_drop", 0.4));
    results.setUnfished(GAIN, 0.35);
    results.setUnfished("return_time", 14);
    StabilityQuestions questions = new StabilityQuestions(results);

    assertThat(questions.breadth())
        .isEqualTo(
            "Without fishing, the spawning would be shared as if by 8 equal ages. With fishing that number is from 4 (50% of that) under “cap” to 6 (75% of that) under “slot”.");
    assertThat(questions.noise())
        .isEqualTo(
            "Without fishing, 35% of it would reach the spawners. With fishing the share that reaches them is from 30% under “slot” to 40% under “cap”. The share that reaches yield is from 50% under “cap” to 90% under “slot”. Under “slot” the spawners are steadied by moving the variation into the catch.");
    assertThat(questions.recovery())
        .contains("passed after 14 years", "from 6 years under “cap” to 9 years under “slot”")
        .endsWith("the drop in spawning output is 40% under “slot” and “cap”.");
    assertThat(questions.trend())
        .isEqualTo(
            "Over these years spawning output rises under “slot”, by 3% a year, and falls under “cap”, by 1% a year.");
  }

  @Test
  void theQuestionsSayWhatHasNoAnswer() {
    StabilityQuestions questions =
        new StabilityQuestions(
            results(
                without(Steadiness.CYCLE, slot()),
                without(Steadiness.ABSORBED, row("banked", 1, 1, 1)),
                without(Steadiness.CYCLE, cap())));

    assertThat(questions.withoutGains())
        .containsExactly(
            "There is no steady state for “slot” and “cap” (" + Steadiness.CYCLE.reason() + ").",
            "There is no gain for “banked” (" + Steadiness.ABSORBED.reason() + ").");
    assertThat(questions.breadth()).isEqualTo("There are no spawners.");
    assertThat(questions.noise() + questions.trend()).isEmpty();
    assertThat(questions.recovery()).endsWith("and so no return time.");
  }
}
