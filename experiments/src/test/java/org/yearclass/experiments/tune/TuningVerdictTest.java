package org.yearclass.experiments.tune;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.experiments.internal.wording.Years;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.testing.Treaty;
import org.yearclass.files.documents.Documents;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.MetricValue;
import org.yearclass.metrics.Objective;

/** The sentences of a tuning, on trials whose results are set by hand. */
@SuppressWarnings("NullAway.Init")
class TuningVerdictTest {
  private static final String RISK =
      "the chance that spawning biomass is below its limit, in the worst year";
  private static final List<TunedParameter> F =
      List.of(new TunedParameter("procedures.steady.rule.f", 0, 1));
  private static CheckedExperiment experiment;

  @BeforeAll
  static void read(@TempDir Path folder) {
    experiment = Treaty.quick().with("objectives", "{calm: aav <= 0.15}").check(folder, "study");
  }

  private static Objective objective(String text) {
    return Objective.parse("", text, experiment.layout().metrics().columns());
  }

  private static TuningWords words(String aim, String... bounds) {
    return new TuningWords(
        experiment.layout(),
        StudyWords.of(Documents.stored(experiment.document()), experiment.layout()),
        new Goal(
            objective(aim),
            Stream.of(bounds).map(TuningVerdictTest::objective).toList(),
            List.of(),
            0.01),
        2032,
        List.of(new Years(2034, 2045)));
  }

  private static Trial trial(double f, double yield, double risk) {
    return trial(List.of(f), yield, risk, 0.1);
  }

  private static Trial trial(List<Double> values, double yield, double risk, double change) {
    MetricValue none = new MetricValue(0, 0);
    List<MetricValue> metrics =
        new ArrayList<>(Collections.nCopies(experiment.layout().metrics().columns().size(), none));
    List<MetricValue> watched =
        new ArrayList<>(Collections.nCopies(MetricColumns.WATCHED.size(), none));
    watched.set(0, new MetricValue(yield, 3000));
    metrics.set(objective("maximise mean_yield").column(), watched.get(0));
    metrics.set(objective("minimise risk3").column(), new MetricValue(risk, 0.008));
    metrics.set(objective("minimise aav").column(), new MetricValue(change, 0));
    return new Trial(values, metrics, watched, List.of());
  }

  private static TuningVerdict verdict(
      TuningWords words, Answer answer, @Nullable Trial fresh, Trial... others) {
    List<TunedParameter> parameters =
        answer.trial().values().size() == 1
            ? F
            : List.of(F.get(0), new TunedParameter("procedures.steady.cost", 0, 1));
    return new TuningVerdict(
        new TuningResult(
            "steady",
            parameters,
            new TuningScenarios("1", Map.of(0, 1.0), table -> {}),
            1000,
            answer,
            fresh,
            Stream.concat(Stream.of(answer.trial()), Stream.of(others)).toList(),
            Map.of(),
            List.of(),
            false,
            List.of()),
        words);
  }

  private static TuningVerdict reached(TuningWords words, Trial chosen, Trial... others) {
    return verdict(words, new Answer(true, chosen, 1), null, others);
  }

  @Test
  void aTargetIsExplainedByTheNextSettingWithDigitsThatShowEachSide() {
    TuningVerdict verdict =
        reached(
            words("risk3 <= 0.05"),
            trial(0.31245, 245_100, 0.0498),
            trial(0.3125, 245_400, 0.0502),
            trial(0.5, 270_000, 0.2));
    assertThat(verdict.headline())
        .isEqualTo("“steady” is tuned with the target F at 0.31245 per year.");
    assertThat(verdict.account())
        .containsExactly(
            "At that setting "
                + RISK
                + " from 2034 to 2045, is 4.98% (standard error 0.8%), and the average yearly yield from 2034 to 2045 is 245,100 kg (standard error 3,000 kg).",
            "It goes no higher because the next setting tried, 0.3125 per year, is past the target: "
                + RISK
                + ", is 5.02%, and the average yearly yield is 245,400 kg.");
    assertThat(verdict.remarks()).isEmpty();
  }

  @Test
  void theWorstYearThatTheBoundLeavesOutIsNamedIfItIsPastIt() {
    Trial safe = trial(0.3, 1e5, 0.04);
    Trial risky =
        new Trial(safe.values(), safe.metrics(), safe.watched(), List.of(0.06, 0.104, 0.04));
    Trial level =
        new Trial(safe.values(), safe.metrics(), safe.watched(), List.of(0.05, 0.01, 0.04));
    assertThat(reached(words("risk3 <= 0.05"), risky).account().get(1))
        .isEqualTo(
            "The bound leaves out 2033, when the chance that spawning biomass is below its limit is 10%.");
    assertThat(reached(words("risk3 <= 0.05"), level).account()).hasSize(1);
  }

  @Test
  void aStepAndSeveralCrossingsAreRemarkedOn() {
    TuningVerdict verdict =
        verdict(
            words("risk3 = 0.05"),
            new Answer(true, trial(0.3, 1e5, 0.01), 2),
            null,
            trial(0.29, 1e5, 0.2));
    assertThat(verdict.account().get(1)).startsWith("It goes no lower");
    assertThat(String.join(" ", verdict.remarks()))
        .contains("crossed more than once", "jumps past");
  }

  @Test
  void theBoundThatHoldsTheBestIsNamed() {
    TuningWords words = words("maximise mean_yield", "risk3 <= 0.05", "aav <= 0.12");
    assertThat(
            reached(
                    words,
                    trial(List.of(0.3), 240_000, 0.02, 0.119),
                    trial(List.of(0.31), 242_000, 0.03, 0.121),
                    trial(List.of(0.6), 280_000, 0.3, 0.2))
                .account()
                .get(1))
        .isEqualTo(
            "A bound holds it there. In the nearest trial that does better, with the target F at 0.31 per year, the average yearly yield is 242,000 kg, but the average yearly change in yield is 12.1%, where it must be at most 12%.");
  }

  @Test
  void aPeakIsHeldByNoBoundThoughItsNeighbourBreaksOne() {
    TuningVerdict verdict =
        reached(
            words("maximise mean_yield", "risk3 <= 0.05"),
            trial(0.3, 240_000, 0.049),
            trial(0.29, 239_000, 0.04),
            trial(0.31, 239_000, 0.06));
    assertThat(verdict.account().get(1))
        .isEqualTo(
            "No bound holds it there: the next settings tried, 0.29 per year and 0.31 per year, do no better.");
  }

  @Test
  void severalParametersAtABoundAreNotSaidToBeClearOfIt() {
    TuningWords words = words("maximise mean_yield", "risk3 <= 0.05");
    assertThat(reached(words, trial(List.of(0.3, 0.5), 1e5, 0.049, 0.1)).account().get(1))
        .contains("within Monte Carlo error of the bound on " + RISK);
    assertThat(reached(words, trial(List.of(0.3, 0.5), 1e5, 0.01, 0.1)).account().get(1))
        .endsWith("clear of every bound.");
  }

  @Test
  void tiesAndEndsGiveNoReason() {
    TuningVerdict tied =
        reached(words("minimise risk3"), trial(0, 0, 0), trial(0.1, 1e5, 0), trial(0.2, 2e5, 0.01));
    assertThat(tied.account()).hasSize(1);
    assertThat(tied.remarks())
        .containsExactly(
            "2 trials share the best value, so no one setting is best; the target F is lowest in this one.");
    TuningVerdict top =
        reached(words("maximise mean_yield"), trial(1, 2e5, 0), trial(0.99, 1e5, 0));
    assertThat(top.account()).hasSize(1);
    assertThat(top.remarks())
        .containsExactly(
            "The target F is at the top of its range, and a better value may lie beyond.");
  }

  @Test
  void trialsThatMissAlikeHaveNoNearest() {
    Answer missed = new Answer(false, trial(0, 0, 0.3), 0);
    TuningWords words = words("risk3 <= 0.05");
    assertThat(verdict(words, missed, null, trial(1, 1e5, 0.3)).headline())
        .contains("out of reach; 2 trials miss alike");
    TuningVerdict nearest = verdict(words, missed, null, trial(1, 1e5, 0.4));
    assertThat(nearest.headline()).contains("out of reach; the nearest trial");
    assertThat(nearest.remarks())
        .containsExactly("Over the whole range, " + RISK + ", stays above the target of 5%.");
  }

  @Test
  void anObjectiveOutsideTheGoalIsNamedIfItIsMissed() {
    assertThat(reached(words("risk3 <= 0.05"), trial(List.of(0.3), 1e5, 0.05, 0.1504)).account())
        .last()
        .asString()
        .contains("objective “calm”", "is 15.04%, and is to be at most 15%");
    assertThat(reached(words("risk3 <= 0.05"), trial(List.of(0.3), 1e5, 0.05, 0.15)).account())
        .hasSize(1);
  }

  /** The gap between two sets of draws has an error of 0.008 times root 2. */
  @Test
  void freshDrawsKeepToTheBoundOrMissItByChanceOrByMore() {
    Answer answer = new Answer(true, trial(0.3, 1e5, 0.05), 1);
    TuningWords words = words("risk3 <= 0.05");
    assertThat(verdict(words, answer, trial(0.3, 1e5, 0.05)).check()).contains("keeps to");
    assertThat(verdict(words, answer, trial(0.3, 1e5, 0.06)).check())
        .contains("within Monte Carlo error");
    assertThat(verdict(words, answer, trial(0.3, 1e5, 0.09)).check())
        .contains("by more than chance");
  }

  @Test
  void proceduresThatWereLeftAloneAreNamed() {
    assertThat(TuningWords.leftAlone(List.of())).isEmpty();
    assertThat(TuningWords.leftAlone(List.of("a", "b")))
        .isEqualTo("“a” and “b” were not tuned, and stay as the file has them.");
  }
}
