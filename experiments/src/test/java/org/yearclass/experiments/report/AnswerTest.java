package org.yearclass.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sentences of a brief, on results whose verdict is plain to see. */
class AnswerTest {
  private static final String RISK =
      "chance that spawning biomass is below its limit, in the worst year from 2034 to 2045";
  private static final String YIELD = "average yearly yield from 2034 to 2045";
  private static final String SURE =
      "Other random draws are unlikely to change which procedures pass.";

  @TempDir Path folder;

  private List<String> said(MadeUpStudy study) throws IOException {
    return study.answer(folder).sentences();
  }

  private static MadeUpStudy one() {
    return new MadeUpStudy("base");
  }

  private static String failing(String risk) {
    return "“safe” (the " + RISK + ", is " + risk + ", and should be at most 5%)";
  }

  @Test
  void theHighestYieldDoesNotWinIfItIsUnsafe() throws IOException {
    Answer answer =
        one().with("greedy", 9e5, 0.3).with("low", 1e5, 0).with("high", 2e5, 0.02).answer(folder);

    assertThat(answer.objectives())
        .containsExactly(
            "“safe”: the " + RISK + ", is at most 5%.",
            "“catch”: the " + YIELD + " is as high as possible.");
    assertThat(answer.sentences())
        .containsExactly(
            "Of the 3 procedures, 2 meet every objective: “high” and “low”.",
            "Of these, “high” has the highest "
                + YIELD
                + ": 200,000 kg, against 100,000 kg for “low”.",
            SURE);
  }

  @Test
  void aSoleSurvivorIsNamedWithItsYield() throws IOException {
    assertThat(said(one().with("a", 2e5, 0.3).with("b", 1e5, 0)))
        .containsExactly(
            "Only “b” meets every objective.", "Under “b”, the " + YIELD + " is 100,000 kg.", SURE);
  }

  @Test
  void aTieHasNoWinner() throws IOException {
    assertThat(said(one().with("a", 2e5, 0).with("b", 2e5 + 1e-6, 0).with("c", 1e5, 0)))
        .startsWith(
            "Every procedure meets the objectives.",
            "Of these, “b” and “a” share the highest " + YIELD + ": 200,000 kg.");
  }

  @Test
  void aLaterGoalBreaksATieAndElseTheBriefSaysThatItFollowsAnExample() throws IOException {
    Supplier<MadeUpStudy> tied =
        () ->
            new MadeUpStudy("base", "test")
                .with("a", 2e5, 0.03, 0.5)
                .with("b", 2e5, 0, 0)
                .with("c", 1e5, 0, 0);

    assertThat(said(tied.get()))
        .endsWith(
            "The objectives name no one best, so what follows takes “a” as an example.",
            "“a” fails the robustness test “test”; “b” and “c” pass every test.");
    assertThat(said(tied.get().thenLeastRisk()))
        .endsWith(
            "Of these, “b” and “a” share the highest " + YIELD + ": 200,000 kg.",
            "Of those, “b” has the lowest " + RISK + ": 0%, against 3% for “a”.",
            SURE,
            "“b” passes every robustness test.");
  }

  @Test
  void aLeadersRiskIsToldIfNoObjectiveBoundsIt() throws IOException {
    assertThat(said(one().unbounded().with("timid", 1e5, 0).with("greedy", 9e5, 0.93)))
        .endsWith("Under “greedy”, the " + RISK + ", is 93%. No objective sets a bound on that.");
  }

  @Test
  void theLimitIsThatOfTheReferenceSet() throws IOException {
    MadeUpStudy study =
        new MadeUpStudy("base", "test")
            .with("a", 1e5, 0, 0)
            .add("reference_points", "scenario,ssb_limit,unfished_ssb")
            .add("reference_points", "base,200,1000")
            .add("reference_points", "test,10,1000");

    assertThat(RiskLimit.of(study.answer(folder).run()))
        .isEqualTo(
            "Its limit is 200 kg (20% of its level without fishing). Some robustness tests have other limits.");
  }

  @Test
  void aNarrowLeadPrintsApartAndIsSureOnlyIfThePairedDifferenceIs() throws IOException {
    String lead = "200,300 kg, against 200,100 kg for “b”";

    assertThat(said(one().with("a", 200_300, 0).with("b", 200_100, 0)).get(1))
        .endsWith(lead + "; other random draws could reverse the two.");
    assertThat(
            said(one()
                    .with("a", 200_300, 0)
                    .with("b", 200_100, 0)
                    .add("differences", "pooled,b,a,mean_yield,TRUE"))
                .get(1))
        .endsWith(lead + ".");
  }

  @Test
  void whenNonePassesTheNearestShowsItsSideOfTheBound() throws IOException {
    assertThat(said(one().with("far", 3e5, 0.5).with("near", 1e5, 0.0504)))
        .containsExactly(
            "No procedure meets every objective. The nearest is “near”, which fails "
                + failing("5.04%")
                + ".",
            "Other random draws could change the verdict on “near”, since the results lie so near a bound.");
    assertThat(said(one().with("a", 3e5, 1).with("b", 1e5, 1)).get(0))
        .endsWith("“a” and “b” fail alike, on " + failing("100%") + ".");
  }

  @Test
  void aCellShowsItsSideOfTheBoundButNoDifferenceWithinItsError() throws IOException {
    ReportedObjective safe = one().with("a", 1e5, 0).answer(folder).headlines().aims().get(0);

    assertThat(BriefTable.text(safe, 0.0481, 0.009, 0.0476, 0.3)).isEqualTo("4.8%");
    assertThat(BriefTable.text(safe, 0.0481, 0.0001, 0.0476, 0.3)).isEqualTo("4.81%");
    assertThat(BriefTable.text(safe, 0.0504, 0.009)).isEqualTo("5.04%");
    assertThat(BriefTable.text(safe, 0.0006, 0.0002)).isEqualTo("under 0.1%");
    assertThat(BriefTable.text(safe, 0, 0)).isEqualTo("0%");
  }

  @Test
  void aFailureInOneScenarioIsNotHiddenByTheAverage() throws IOException {
    assertThat(
            said(
                new MadeUpStudy("base", "fair", "weak")
                    .with("a", 3e5, 0, 0, 0.09)
                    .with("b", 2e5, 0, 0, 0.08)
                    .with("c", 1e5, 0, 0, 0)))
        .endsWith(
            "The average hides that “a” fails in 1 of the set's 3 scenarios: in “weak” it fails "
                + failing("9%")
                + ". “b” fails there too.");
    assertThat(said(new MadeUpStudy("base", "weak").with("a", 3e5, 0, 0.045)))
        .endsWith(
            "“a” also passes in each of the set's 2 scenarios alone, though other random draws could change that.");
  }

  @Test
  void theBestYieldMayConflictWithRobustness() throws IOException {
    Answer answer =
        new MadeUpStudy("base", "test_1", "test_2")
            .with("bold", 3e5, 0, 0, 0.4)
            .with("timid", 1e5, 0, 0, 0)
            .answer(folder);

    assertThat(answer.sentences())
        .endsWith("“bold” fails the robustness test “test_2”; “timid” passes every test.");
    assertThat(Verdict.ofTests(Objects.requireNonNull(answer.decision())))
        .containsExactly("In the test “test_2”, “bold” fails " + failing("40%") + ".");
  }

  @Test
  void theYearsLeftOutAreHeldToTheSameBound() throws IOException {
    String opening =
        "This leaves out the risk in 2026 to 2033. In the worst of those years, the chance that spawning biomass is below its limit is ";

    assertThat(
            said(
                one()
                    .with("cap", 3e5, 0.02)
                    .with("quota", 2e5, 0)
                    .with("ruin", 4e5, 0.9)
                    .add("years_left_out", "base,cap,2026,2033,2030,0.99,0")
                    .add("years_left_out", "pooled,cap,2026,2033,2026,0.1,0")
                    .add("years_left_out", "pooled,quota,2026,2033,2027,0.104,0")
                    .add("years_left_out", "pooled,ruin,2026,2033,2033,0.8,0")))
        .endsWith(
            opening
                + "10% under “cap” (in 2026), above the 5% that “safe” allows in the other years. Among the others that pass, it is 10.4% under “quota”.");
    assertThat(
            said(
                one()
                    .with("cap", 3e5, 0)
                    .add("years_left_out", "pooled,cap,2026,2033,2028,0.05,0")))
        .endsWith(
            opening
                + "5% under “cap” (in 2028), within the 5% that “safe” allows in the other years.");
  }

  @Test
  void withoutObjectivesBothSidesOfTheTradeAreNamed() throws IOException {
    assertThat(said(one().unjudged().with("bold", 3e5, 0.4).with("timid", 1e5, 0.01)))
        .containsExactly(
            "“bold” has the highest " + YIELD + ": 300,000 kg, against 100,000 kg for “timid”.",
            "“timid” has the lowest " + RISK + ": 1%, against 40% for “bold”.");
  }

  @Test
  void noProcedureLeadsWhereAllAreAlikeOrThereIsOnlyOne() throws IOException {
    assertThat(said(new MadeUpStudy("x", "y").unjudged().with("a", 1e5, 0, 0).with("b", 2e5, 0, 0)))
        .containsExactly(
            "The highest "
                + YIELD
                + " comes from “b” in both scenarios. Under “b” it is 200,000 kg in every scenario.",
            "In each scenario, the " + RISK + ", is the same under every procedure.");
    assertThat(said(new MadeUpStudy("x", "y").unjudged().with("a", 1e5, 0.101, 0.104)))
        .containsExactly(
            "Under “a”, the " + YIELD + " is 100,000 kg in every scenario.",
            "Under “a”, the " + RISK + ", is between 10.1% and 10.4%.");
  }

  @Test
  void scenariosWithoutWeightsAreCountedAndNotAveraged() throws IOException {
    Answer answer =
        new MadeUpStudy("x", "y", "z")
            .unjudged()
            .with("a", 3e5, 0, 0.2, 0.7)
            .with("b", 1e5, 0, 0.3, 0.1)
            .with("c", 1e5, 0.1, 0.4, 0.2)
            .answer(folder);
    Headlines headlines = answer.headlines();

    assertThat(answer.sentences())
        .containsExactly(
            "The highest "
                + YIELD
                + " comes from “a” in all 3 scenarios. Under “a” it is 300,000 kg in every scenario.",
            "The lowest "
                + RISK
                + ", comes from “a” in 2 of the 3 scenarios and “b” in 2; a tie counts for each. Under “a” it is between 0% and 70%.");
    assertThat(headlines.range(headlines.candidates().get(1), 1)).containsExactly(0, 0.3);
    assertThat(new Leaders(answer.run(), headlines).worstScenarios())
        .singleElement()
        .asString()
        .startsWith("At worst, the " + RISK + ", is 70%: under “a”, in ")
        .contains("z");
  }
}
