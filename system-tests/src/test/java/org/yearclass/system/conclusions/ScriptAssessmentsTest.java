package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;

/** An assessment in a script serves the built-in rules. */
@Tag("slow")
class ScriptAssessmentsTest {

  @TempDir Path folder;

  private Study assessing(Scripted language, String inR, String inPython, String rule) {
    return Scripted.STUDY
        .with(
            "procedures.mine.assessment",
            language.script(
                folder,
                "assess <- function(data) " + inR + "\n",
                "def assess(data):\n    return " + inPython + "\n"))
        .with("procedures.mine.rule", rule);
  }

  @ParameterizedTest
  @EnumSource(Scripted.class)
  void numbersAtAgeGiveTheLimitOfBaranovsEquation(Scripted language) {
    Study study =
        assessing(
            language,
            "list(numbers = rep(1e4, 6), natural_mortality = 0.3, selectivity = rep(1, 6), fleet_f = c(trawl = 0))",
            "{'numbers': [1e4] * 6, 'natural_mortality': 0.3, 'selectivity': [1] * 6, 'fleet_f': {'trawl': 0}}",
            "{type: constant_f, f: 0.2}");
    PlainCsv years = Scripted.run(study, folder).years("mine");
    assertThat(DoubleStream.of(years.numbers("tac")))
        .hasSize(48)
        .allSatisfy(
            tac -> assertThat(tac).isCloseTo(5e4 * 0.2 / 0.5 * (1 - Math.exp(-0.5)), within(1e-6)));
    assertThat(years.numbers("ssb_estimate")[0])
        .isCloseTo(1e4 * (0.25 + 0.8 + 1 + 1.2 + 1.3), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(Scripted.class)
  void aRuleIsRefusedWhatTheScriptDoesNotReturn(Scripted language) {
    Function<String, Study> under =
        rule -> assessing(language, "c(fishable_biomass = 4e4)", "{'fishable_biomass': 4e4}", rule);
    assertThat(
            Scripted.run(under.apply("{type: constant_f, f: 0.2}"), folder)
                .years("mine")
                .numbers("tac")[0])
        .isCloseTo(4e4 * 0.2 / 0.45 * (1 - Math.exp(-0.45)), within(1e-6));
    assertThat(Scripted.refusal(under.apply("{type: constant_spr, spr: 0.4}"), folder))
        .contains("it returned no numbers, which the rule or a constraint needs");
  }

  @Test
  void mistakesInAnEstimateAreNamed() {
    Map.of(
            "4e4",
            "1 number without a name",
            "list(numbers = 1:6, ssb = 1)",
            "ssb beside the numbers",
            "list(SSB = 1)",
            "the name SSB",
            "list(numbers = 1:5)",
            "5 values of numbers; expected 6, one for each age",
            "list(numbers = setNames(1:6, 1:6))",
            "expected the ages 2 to 7 in order",
            "list(ssb = 1, selectivity = rep(1, 6))",
            "selectivity without the numbers",
            "list(numbers = c(-1, 1:5))",
            "a negative value in numbers")
        .forEach(
            (answer, words) ->
                assertThat(
                        Scripted.refusal(
                            assessing(Scripted.R, answer, "", "{type: constant_f, f: 0.2}"),
                            folder))
                    .contains(words));
  }

  @Test
  void theExampleRunsAndItsCohortAnalysisFindsTheTruthInGoodData() {
    Prerequisites.program("Rscript");
    Prerequisites.program("python3");
    Path file = Prerequisites.root().resolve("examples/scripts/experiment.yaml");
    Path results = folder.resolve("example");
    Study.Outcome example =
        new Study.Outcome(
            results,
            Invocation.succeeding(
                    "run",
                    file,
                    "--allow-scripts",
                    "--keep=trajectories",
                    "--format=csv",
                    "-o",
                    results)
                .err());
    Scripted.assertAlike(example, "index_in_r", "index_in_python");
    assertThat(example.table("script_failures").rows()).isEmpty();

    Study good =
        new Study(Documents.read(file))
            .without("procedures.index_in_r")
            .without("procedures.index_in_python")
            .with(
                "procedures.own_assessment.assessment.file",
                Node.of(file.resolveSibling("cohort_analysis.R").toString()))
            .with("replicates", 2)
            .with(
                "stock.sampling",
                "{catch_sigma: 0, sample_size: 1e6, surveys: {spring: {selectivity: {type: logistic, midpoint: 2.5, slope: 2}, sigma: 0, sample_size: 1e6}}}");
    // Pope's approximation errs by about 1% at these rates, and the unseen recruits hardly spawn.
    assertThat(
            DoubleStream.of(
                Scripted.run(good, folder).years("own_assessment").numbers("ssb_estimate_ratio")))
        .hasSize(30)
        .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(0.03)));
  }

  @Test
  void aSelectivityAloneCannotIgnoreASizeLimit() {
    Study limited =
        assessing(
                Scripted.R,
                "list(numbers = rep(1e4, 6), selectivity = rep(1, 6))",
                "",
                "{type: constant_f, f: 0.2}")
            .with("stock.growth.length", "[20, 30, 38, 44, 48, 50]")
            .with("procedures.mine.size_limits", "[{minimum: 35, from_year: 2035}]");
    assertThat(Scripted.refusal(limited, folder))
        .contains("selectivity without landed_selectivity");
  }
}
