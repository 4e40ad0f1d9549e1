package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.files.documents.Node;

/** The pulse response describes the run that it stands beside. */
class PulseAndRunYearsTest {
  private static final Study STUDY =
      LowStartTest.STUDY
          .without("objectives")
          .without("procedures.overfish")
          .with("stock.initial.depletion", 0.5)
          .with("stock.lamprey", "{type: constant, mortality: 0.05}")
          .with("replicates", 1);

  @TempDir Path folder;

  private PlainCsv stability(Study study) {
    return study.run(folder, new String[0]).table("stability");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      procedures.rebuild.rule.f | {1: 0.15, YEAR: 0.4}
      stock.natural_mortality | {1: 0.25, YEAR: 0.4}
      stock.year_classes.regimes | [{from_year: YEAR, multiplier: 0.3}]
      procedures.rebuild.rule | {type: phase_in, from: {type: constant_f, f: 0.15}, to: {type: constant_f, f: 0.4}, from_year: YEAR}
      stock.lamprey_control | {from_year: YEAR, multiplier: 3}
      """)
  void aChangeCountsOnlyIfItIsDatedWithinTheRun(String path, String change) {
    double gain = stability(STUDY).numbers("noise_gain")[0];

    // Only a longer scenario reaches the change.
    Study later = STUDY.with(path, change.replace("YEAR", "31")).with("sweep.years", "[30, 31]");
    assertThat(stability(later).numbers("noise_gain")[0]).isCloseTo(gain, withinPercentage(1e-3));
    assertThat(stability(STUDY.with(path, change.replace("YEAR", "30"))).numbers("noise_gain")[0])
        .isNotCloseTo(gain, withinPercentage(1));
  }

  @Test
  void steadyBankingHasNoOneGain() {
    PlainCsv banked = stability(STUDY.with("procedures.rebuild.constraints", "[banking]"));

    assertThat(banked.text("yield_gain")).containsExactly("NA");
    assertThat(banked.text("reason").get(0)).startsWith("absorbed");
    assertThat(
            stability(
                    STUDY.with(
                        "procedures.rebuild.constraints", "[{type: banking, bank: 0, borrow: 0}]"))
                .numbers("yield_gain"))
        .isEqualTo(stability(STUDY).numbers("yield_gain"));
  }

  @Test
  void underLimitsOfSeveralYearsTheGainIsTheSimulatedCvOverASmallSigma() {
    Study.Outcome run =
        STUDY
            .with("procedures.rebuild.rule.f", 0.4)
            .with("procedures.rebuild.constraints", "[{type: multi_year, years: 3}]")
            .with("stock.recruitment.sigma", 0.01)
            .with("years", 4200)
            .with("replicates", 30)
            .with("metrics.period.from", 201)
            .run(folder, new String[0]);

    assertThat(run.metric("rebuild", "noise_gain"))
        .isCloseTo(run.metric("rebuild", "spawning_output_cv") / 0.01, withinPercentage(1));
  }

  @Test
  void closedYearsThatOnlyALongerScenarioReachesLeaveTheGainAlone() {
    String years =
        IntStream.iterate(31, year -> year < 300, year -> year + 3).boxed().toList().toString();
    Study later =
        STUDY
            .with("procedures.rebuild.constraints", "[{type: closed_years, years: " + years + "}]")
            .with("sweep.years", "[30, 300]");
    PlainCsv plain = stability(STUDY);
    Study.Outcome run = later.run(folder, new String[0]);

    assertThat(run.table("summary").numbers("closures")).containsExactly(0, 0.3);
    assertThat(run.table("stability").numbers("noise_gain")[0])
        .isEqualTo(plain.numbers("noise_gain")[0]);
  }

  @Test
  @Tag("slow")
  void aScriptWithoutAnAssessmentIsGivenNoEstimateDuringThePulse() {
    Node script =
        Scripted.PYTHON.script(
            folder,
            "",
            """
            def advise(data, parameters):
                biomass = data["estimate"]["biomass"]
                return 0.1 * biomass if biomass == biomass else 2e5
            """);
    Study.Outcome run =
        Scripted.run(
            STUDY
                .with("procedures.rebuild", "{rule: {type: constant_catch, catch: 2e5}}")
                .with("procedures.script.assessment", "none")
                .with("procedures.script.rule", script),
            folder);

    assertThat(run.metric("script", "noise_gain"))
        .isCloseTo(run.metric("rebuild", "noise_gain"), withinPercentage(1e-3));
  }
}
