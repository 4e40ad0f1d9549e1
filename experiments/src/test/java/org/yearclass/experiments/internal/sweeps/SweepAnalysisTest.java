package org.yearclass.experiments.internal.sweeps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.experiments.internal.sweeps.SweepResults.Aim;
import org.yearclass.experiments.internal.sweeps.SweepResults.Measure;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.experiments.internal.wording.UnitNames;
import org.yearclass.files.documents.Node;
import org.yearclass.sensitivity.design.Design;
import org.yearclass.sensitivity.design.Input;
import org.yearclass.sensitivity.design.Outcomes;

/**
 * The answers to made-up sweeps of recruitment r and the catch taken c, in which they are known.
 */
class SweepAnalysisTest {
  private static final int SIZE = 512;
  private static final List<String> PROCEDURES = List.of("cap", "quota");
  private static final Measure BREADTH =
      new Measure("effective_spawning_ages", "Effective spawning ages", "ages", 1);
  private static final Measure VARIATION =
      new Measure("spawning_output_cv", "CV of spawning output", "ratio", -1);
  private static final Measure DEPLETION =
      new Measure("ssb_to_unfished", "SSB / unfished SSB", "ratio", 1);
  private static final Measure YIELD = new Measure("mean_yield", "Mean yield", "kg", 1);
  private static final Measure RISK = new Measure("risk1", "Risk 1", "probability", -1);
  private static final Measure GAIN =
      new Measure("noise_gain", "Noise that reaches spawners", "ratio", -1);

  @TempDir Path folder;

  private final MadeUp sweep = new MadeUp();

  private static final class MadeUp implements SweepResults {
    final double[][] points =
        Stream.generate(new SobolSequenceGenerator(2)::nextVector)
            .limit(SIZE)
            .toArray(double[][]::new);
    final Map<Measure, List<DoubleBinaryOperator>> results = new LinkedHashMap<>();
    final List<Aim> aims = new ArrayList<>();

    MadeUp with(Measure measure, DoubleBinaryOperator cap, DoubleBinaryOperator quota) {
      results.put(measure, List.of(cap, quota));
      return this;
    }

    @Override
    public SweepSpace space() {
      InputWords words = inputWords();
      List<Input> inputs =
          IntStream.range(0, 2)
              .mapToObj(at -> Input.ofNumbers(Stream.of(points).mapToDouble(x -> x[at]).toArray()))
              .toList();
      return new SweepSpace(
          new Design(inputs, Design.Placing.FIXED, IntStream.range(0, SIZE).toArray(), true),
          Stream.of("stock.changes.recruitment.multiplier", "stock.implementation.bias")
              .map(path -> words.of(path, false, List.of()))
              .toList(),
          PROCEDURES,
          SIZE,
          false);
    }

    @Override
    public List<String> stocks() {
      return List.of("");
    }

    @Override
    public List<Measure> measures() {
      return List.copyOf(results.keySet());
    }

    @Override
    public List<Aim> aims() {
      return aims;
    }

    @Override
    public List<List<Outcomes>> read(String stock, List<Measure> measures) {
      return measures.stream()
          .map(measure -> results.get(measure).stream().map(this::outcomes).toList())
          .toList();
    }

    private Outcomes outcomes(DoubleBinaryOperator result) {
      return new Outcomes(
          Stream.of(points).mapToDouble(x -> result.applyAsDouble(x[0], x[1])).toArray(),
          new double[SIZE]);
    }

    @Override
    public Optional<List<BitSet>> collapses(String stock) {
      return Optional.empty();
    }

    @Override
    public List<Tally> count(String stock, Measure measure, DoublePredicate test) {
      return results.get(measure).stream()
          .map(
              each ->
                  new Tally(
                      (double) Arrays.stream(outcomes(each).values()).filter(test).count() / SIZE,
                      Map.of()))
          .toList();
    }
  }

  private List<String> answers() {
    return answers(SweepAnalysis.of(sweep, folder));
  }

  private static List<String> answers(SweepAnalysis analysis) {
    return Stream.of(analysis.onDrivers(), analysis.onStability(), analysis.onFailures())
        .filter(lines -> !lines.isEmpty())
        .map(lines -> String.join("\n", lines))
        .toList();
  }

  private PlainCsv table(String name) {
    return PlainCsv.read(folder.resolve(name + ".csv"));
  }

  @Test
  void theMostStableIsNamedWithWhatDecidesItAndWhereTheLeadChanges() {
    sweep
        .with(BREADTH, (r, c) -> 5 + r, (r, c) -> 2 + 5 * r)
        .with(DEPLETION, (r, c) -> 0.4, (r, c) -> 0.4)
        .with(YIELD, (r, c) -> 80, (r, c) -> 100);
    assertThat(answers())
        .containsExactly(
            "What decides the breadth of the spawning stock: the level of recruitment (100% of the variance).",
            "“cap” leaves the broadest spawning stock over the sweep: 5.5 effective ages on average, against 4.5 under “quota”, for 80% of the highest yield."
                + " “quota” is broader than all others in 25% of the scenarios; the lead changes where the level of recruitment is over 75% of normal.");
    PlainCsv map = table("best_procedure");
    assertThat(map.where("procedure", "quota").numbers("x")).hasSize(64);
    assertThat(Arrays.stream(map.where("procedure", "quota").numbers("x"))).allMatch(r -> r > 0.75);
  }

  /** Left as they are, the collapsed stocks would make the quota the broadest. */
  @Test
  void aCollapseCountsAsTheWorstHoweverBroadItLooks() {
    sweep
        .with(BREADTH, (r, c) -> 5, (r, c) -> r < 0.125 ? Double.NaN : r < 0.25 ? 9 : 5)
        .with(DEPLETION, (r, c) -> 0.4, (r, c) -> r < 0.25 ? 0.01 : 0.4);
    assertThat(answers().get(1))
        .startsWith(
            "“cap” leaves the broadest spawning stock over the sweep: 5 effective ages on average, against 4 under “quota”.")
        .endsWith("collapses, and counts as the worst, is 25% under “quota”.");
    assertThat(table("sweep_stability").numbers("collapsed")).containsExactly(0, 0.25);
  }

  @Test
  void aScenarioWithoutAValueCountsAsTheWorstAndIsCounted() {
    sweep.with(GAIN, (r, c) -> 0.4 + 0.1 * c, (r, c) -> r < 0.25 ? Double.NaN : 0.4 + 0.01 * c);
    assertThat(answers().get(0))
        .contains(
            "under “cap”, the catch taken (100%",
            "under “quota”, the catch taken (", "recruitment (");
    assertThat(table("surrogates").numbers("counted_as_worst")).containsExactly(0, SIZE / 4);
  }

  @Test
  void aTieOrAConflictIsNotCalledALead() {
    sweep
        .with(BREADTH, (r, c) -> 4 + r, (r, c) -> 4 + r)
        .with(DEPLETION, (r, c) -> 0.4, (r, c) -> 0.4);
    assertThat(answers().get(1)).contains("so neither clearly leads");
    sweep
        .with(BREADTH, (r, c) -> 5 + r, (r, c) -> 4 + r)
        .with(VARIATION, (r, c) -> 0.4, (r, c) -> 0.3);
    assertThat(answers().get(1))
        .startsWith("“cap” leaves the broadest spawning stock")
        .contains(
            "But spawning output is steadier under “quota”, with a variation (SD over mean) of 0.3 against 0.4.");
  }

  @Test
  void noProcedureIsCalledStableIfTheRunCannotTellACollapse() {
    sweep.with(BREADTH, (r, c) -> 5 + r, (r, c) -> 4 + r);
    SweepAnalysis analysis = SweepAnalysis.of(sweep, folder);
    assertThat(String.join(" ", answers(analysis))).doesNotContain("“cap”");
    assertThat(analysis.toJson("").at("/stability/verdict").asText())
        .contains("add ssb_to_unfished");
  }

  @Test
  void failuresAreGivenInWordsWithTheirMapAndTheBestProcedure() {
    sweep
        .with(RISK, (r, c) -> 0.01, (r, c) -> r < 0.5 && c >= 0.75 ? 0.9 : 0)
        .with(YIELD, (r, c) -> 80 + r, (r, c) -> 100);
    sweep.aims.add(
        new Aim(
            "safe",
            "risk is at most 10%",
            "",
            RISK,
            -1,
            0.1,
            risk -> risk <= 0.1,
            any -> false,
            ""));
    sweep.aims.add(new Aim("yield", "", "", YIELD, 1, Double.NaN, any -> true, any -> false, ""));
    SweepAnalysis analysis = SweepAnalysis.of(sweep, folder);
    assertThat(answers(analysis).get(1))
        .isEqualTo(
            "“quota” fails “safe” in 13% of the scenarios, above all where the level of recruitment is under 50% of normal and the catch taken is over 75% of the limit.");
    assertThat(table("failures").numbers("share")).containsExactly(0, 0.125);
    assertMarksTheCorner(table("failure_map").where("met", "FALSE"));
    assertMarksTheCorner(table("best_procedure").where("procedure", "cap"));
  }

  @Test
  void theContourRunsWhereTheMetricEqualsItsBound() throws IOException {
    sweep.with(RISK, (r, c) -> 0, (r, c) -> c * c * (1.5 - r) / 2);
    sweep.aims.add(
        new Aim(
            "safe",
            "risk is at most 10%",
            "",
            RISK,
            -1,
            0.1,
            risk -> risk <= 0.1,
            any -> false,
            ""));
    JsonNode map =
        new ObjectMapper()
            .readTree(SweepAnalysis.of(sweep, null).ofObjectives().toString())
            .at("/failures/0/cases/1/map");
    assertThat(map.at("/x/label").asText()).isEqualTo("Catch taken");
    assertThat(map.at("/contour/segments"))
        .hasSizeGreaterThan(15)
        .allSatisfy(
            piece ->
                assertThat(piece.get(0).asDouble())
                    .isCloseTo(Math.sqrt(0.2 / (1.5 - piece.get(1).asDouble())), within(0.01)));
  }

  /** All 32 cells of the corner, and no other but those that touch it. Catch runs across. */
  private static void assertMarksTheCorner(PlainCsv cells) {
    double[] taken = cells.numbers("x");
    double[] recruitment = cells.numbers("y");
    double[] outside =
        IntStream.range(0, taken.length)
            .mapToDouble(at -> Math.max(recruitment[at] - 0.5, 0.75 - taken[at]))
            .toArray();
    assertThat(Arrays.stream(outside))
        .allMatch(by -> by < 1 / 16.0)
        .filteredOn(by -> by < 0)
        .hasSize(32);
  }

  @Test
  void aSurrogateThatFitsBadlyGivesNoIndexAndSaysWhy() {
    sweep.with(YIELD, (r, c) -> r + Math.sin(5000 * r * c), (r, c) -> 100);
    SweepAnalysis analysis = SweepAnalysis.of(sweep, folder);
    assertThat(answers(analysis))
        .containsExactly("These scenarios cannot tell what decides mean yield.");
    assertThat(table("sensitivity").text("total")).containsExactly("NA", "NA");
    assertThat(analysis.toJson("").at("/metrics/0/notes").asText())
        .contains(
            "no index for “cap”: the surrogate predicts only",
            "“quota”: it is the same in every scenario");
  }

  private static InputWords inputWords() {
    return new InputWords(
        PROCEDURES,
        new StudyWords(Node.map(Map.of()), new UnitNames("kg", "kg", "mm", "fish"), Map.of()));
  }
}
