package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.system.conclusions.Study.Outcome;

/** The limit of year y rests on data up to y - lag. */
class LagsTest {
  private static final String STOCK =
      """
      {ages: {first: 1, last: 8}, natural_mortality: 0.3,
       growth: {type: von_bertalanffy, l_inf: 600, k: 0.3, weight_coefficient: 1e-8},
       maturity: {type: at_age, values: [0, 0.5, 1, 1, 1, 1, 1, 1]},
       recruitment: {type: mean, recruits: 100000, sigma: 0.3},
       fleets: {net: {selectivity: {type: at_age, values: [0.1, 0.5, 1, 1, 1, 1, 1, 1]}}},
       sampling: {lengths: {}, surveys: {
         spring: {time: 0.2, selectivity: {type: at_age, values: 1}},
         fall: {time: 0.7, selectivity: {type: at_age, values: 1}}}},
       initial: {f: 0.3}}
      """;

  private static final Study STUDY = Study.of("{years: 6, replicates: 1}").with("stock", STOCK);
  private static final String BY_F = ", rule: {type: constant_f, f: 0.3}";

  @TempDir Path folder;

  /** The rule's own cycle of two years meets that of the constraint every sixth year, or never. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{type: rb, survey: fall} | 3",
        "{type: phase_in, from: last_limit, to: {type: rb, survey: fall}, from_year: 2} | 2"
      })
  void adviceThatFallsDueInAHeldYearWaitsForTheNextDecision(String rule, int years) {
    double[] limits =
        STUDY
            .with("procedures.held", "{rule: " + rule + "}")
            .with("procedures.held.constraints", "[{type: multi_year, years: " + years + "}]")
            .run(folder)
            .years("held")
            .numbers("tac");

    for (int year = 1; year < limits.length; year++) {
      assertThat(limits[year] != limits[year - 1]).as("year " + year).isEqualTo(year % years == 0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: rb, survey: fall, interval: 1}",
        "{type: phase_in, from: last_limit, to: {type: two_over_three, survey: fall}, from_year: 2}"
      })
  void anIcesRuleHasTheLagOfIcesUnlessAnotherIsWritten(String rule) {
    Outcome run =
        STUDY
            .with("procedures.usual", "{rule: " + rule + "}")
            .with("procedures.two", "{lags: 2, rule: " + rule + "}")
            .with("procedures.one", "{lags: 1, rule: " + rule + "}")
            .run(folder);

    assertThat(run.years("usual").numbers("tac"))
        .isEqualTo(run.years("two").numbers("tac"))
        .isNotEqualTo(run.years("one").numbers("tac"));
  }

  /**
   * More fish die from year 2 on. A census is of 1 January, so it shows that a year later than
   * other data do. `perfect` knows the M of the year that it starts from, and so a year sooner.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lags: 3, rule: index_level | 5",
        "lags: {catch: 3}, rule: {type: index_slope, survey: fall} | 3",
        "lags: {surveys: {fall: 3}}, rule: {type: index_slope, survey: fall} | 5",
        "lags: {surveys: 2}, rule: {type: formula, survey: fall, catch: '0.01 * index(1)'} | 4",
        "lags: {effort: 3}, rule: index_slope | 5",
        "lags: 2, assessment: perfect# | 3",
        "lags: 3, assessment: shortcut# | 5",
        "lags: {ages: 2}, assessment: catch_curve# | 4",
        "lags: 2, assessment: cpe_ratio# | 4",
        "lags: {tagging: 2}, assessment: mark_recapture# | 5",
        "lags: 2, intermediate_year: last_f, assessment: {type: schaefer, initial_depletion: 0.4, initial_depletion_sigma: 0}# | 4",
        "lags: 3, assessment: catch_at_age# | 5",
        "lags: {all: 3, surveys: {spring: 1}}, assessment: catch_at_age# | 3",
        "lags: {all: 3, surveys: {spring: 2}}, assessment: catch_at_age# | 4",
        "lags: {all: 3, surveys: {spring: 2}}, assessment: state_space# | 4"
      })
  void aChangeMovesNoLimitUntilItsDataArrive(String procedure, int firstMoved) {
    Outcome run =
        STUDY
            .with("procedures.late", "{" + procedure.replace("#", BY_F) + "}")
            .with("scenarios.usual", "{}")
            .with(
                "scenarios.deadly",
                "{stock.changes.natural_mortality: {multiplier: 2, from_year: 2}}")
            .run(folder);

    PlainCsv years = run.years("late");
    double[] usual = years.where("scenario", "usual").numbers("tac");
    double[] deadly = years.where("scenario", "deadly").numbers("tac");
    assertThat(
            IntStream.range(0, usual.length)
                .filter(row -> Math.abs(deadly[row] / usual[row] - 1) > 1e-9)
                .map(row -> row + 1)
                .findFirst())
        .hasValue(firstMoved);
    assertThat(years.numbers("failed_assessment")).containsOnly(0);
  }

  /**
   * F falls from 0.3 to 0.1, and nothing is random. The limit is landed, so assuming that is exact.
   * At the last F, each fully selected fish's survival is too low by exp(-0.2).
   */
  @Test
  void theIntermediateYearTakesTheLimitOrTheLastF() {
    String late = "{lags: 2, assessment: perfect, rule: {type: constant_f, f: 0.1}}";
    Outcome run =
        STUDY
            .with("stock.recruitment.sigma", 0)
            .with("stock.maturity.values", "[0, 1, 1, 1, 1, 1, 1, 1]")
            .with("stock.fleets.net.selectivity.values", 1)
            .with("stock.sampling.catch_sigma", 0)
            .with("procedures.limit", late)
            .with("procedures.last", late)
            .with("procedures.last.intermediate_year", "last_f")
            .run(folder);

    for (double ratio : run.years("limit").numbers("ssb_estimate_ratio")) {
      assertThat(ratio).isCloseTo(1, withinPercentage(1e-4));
    }
    assertThat(run.years("last").numbers("ssb_estimate_ratio")[1])
        .isCloseTo(Math.exp(-0.2), withinPercentage(1e-4));
  }

  /** Nothing is random, so the reported landings say all that a new assessment would. */
  @Test
  void aReportReplacesWhatWasAssumedBetweenAssessments() {
    String late =
        "{lags: 2, intermediate_year: last_f, assessment: {type: shortcut, sigma: 0}, rule: {type: constant_f, f: 0.1}}";
    Outcome run =
        STUDY
            .with("stock.recruitment.sigma", 0)
            .with("stock.sampling.catch_sigma", 0)
            .with("procedures.yearly", late)
            .with("procedures.seldom", late)
            .with("procedures.seldom.assessment.interval", 4)
            .run(folder);

    assertThat(run.years("seldom").numbers("f"))
        .containsExactly(run.years("yearly").numbers("f"), within(1e-6));
  }

  /** A cut from 0.3 to 0.05 is no revision. In one peel of five it would make rho (6 - 1) / 5. */
  @Test
  void theRhoOfFEndsWithTheCatch() {
    Outcome run =
        STUDY
            .with("years", 4)
            .with(
                "procedures.ahead",
                "{lags: {catch: 2}, assessment: {type: state_space, retrospective: {}}, rule: {type: constant_f, f: 0.05}}")
            .run(folder);

    assertThat(run.years("ahead").numbers("f_rho")).containsExactly(new double[4], within(0.2));
  }

  /** Only a survey of last year has seen the year class that is now of age 2. */
  @ParameterizedTest
  @CsvSource({"catch_at_age", "state_space"})
  void aSurveyOfTheYearOfAdviceShowsTheYearClassThatNoCatchHas(String model) {
    String late = "{lags: 2, assessment: " + model + BY_F + "}";
    Outcome run =
        STUDY
            .with("years", 4)
            .with("stock.recruitment.sigma", 0.8)
            .with("stock.sampling.sample_size", 5000)
            .with("stock.sampling.catch_sigma", 0.02)
            .with("stock.sampling.surveys.spring.sigma", 0.02)
            .with("stock.sampling.surveys.spring.sample_size", 5000)
            .with("procedures.late", late)
            .with("procedures.ahead", late)
            .with("procedures.ahead.lags", "{all: 2, surveys: {spring: 1}}")
            .run(folder);

    assertThat(worstError(run, "ahead")).isLessThan(0.05);
    assertThat(worstError(run, "late")).isGreaterThan(0.05);
  }

  private static double worstError(Outcome run, String procedure) {
    return DoubleStream.of(run.years(procedure).numbers("ssb_estimate_ratio"))
        .map(ratio -> Math.abs(ratio - 1))
        .max()
        .orElseThrow();
  }

  /** The script lands a ton for each year of landings that it has, and a kg for each survey. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "r | R | advise <- function(data) 1000 * sum(!is.na(data$landings$net)) + sum(!is.na(data$indices$spring))",
        "python | py | def advise(data): return 1000 * sum(x == x for x in data['landings']['net']) + len(data['indices']['spring'])"
      })
  void aScriptIsGivenEachSourceAsItArrives(String language, String ending, String code)
      throws IOException {
    Prerequisites.program(ending.equals("R") ? "Rscript" : "python3");
    Path script = Files.writeString(folder.resolve("rule." + ending), code + "\n");
    Outcome run =
        STUDY
            .with("years", 3)
            .with(
                "procedures.late",
                "{lags: {catch: 3}, rule: {type: %s, file: '%s'}}".formatted(language, script))
            .run(folder, "--keep", "trajectories", "--allow-scripts");

    assertThat(run.years("late").numbers("tac")).containsExactly(18_020, 19_021, 20_022);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lags: 2, assessment: {type: catch_at_age, lag: 1}# | `lags` hold back",
        "lags: 0, rule: index_level | from 1 to 100",
        "lags: 90, rule: index_level | leaves the first limit without data",
        "lags: {catch: 2, ages: 1}, assessment: catch_at_age# | expected at least 2",
        "lags: {surveys: {fall: 1.5}}, assessment: catch_at_age# | whole number",
        "lags: {surveys: {autumn: 2}}, assessment: catch_at_age# | one of the surveys",
        "lags: {surveys: 2}, assessment: shortcut# | nothing in this procedure reads those data",
        "intermediate_year: last_f, assessment: shortcut# | there is no such year",
        "lags: 2, intermediate_year: last_f, rule: index_level | projects no stock"
      })
  void timingThatCannotTakeEffectIsRefused(String procedure, String words) {
    STUDY
        .with("procedures.late", "{" + procedure.replace("#", BY_F) + "}")
        .isRefused(folder, words);
  }
}
