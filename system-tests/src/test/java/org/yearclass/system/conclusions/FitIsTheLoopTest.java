package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yearclass.conditioning.Assessed;
import org.yearclass.conditioning.AssessmentFileTest;
import org.yearclass.conditioning.TwoFleetAsapFile;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.TextFiles;
import org.yearclass.system.conclusions.Study.Outcome;

/** The loop's first assessment of a fitted stock is the fit, however the years are numbered. */
class FitIsTheLoopTest {
  private static final String CONSTANT_F = "{type: constant_f, f: 0.25}";

  @TempDir Path folder;

  private static double limit(Assessed fit) {
    return DoubleStream.of(fit.table("limits").numbers("all_landings")).sum();
  }

  private static Study refitted(Assessed fit, String rule) {
    return EveryStock.study(fit)
        .with("procedures.refit", "{assessment: catch_at_age, rule: " + rule + "}");
  }

  private Outcome assertRepeats(Assessed fit, Study study) {
    Outcome run = study.run(folder);
    assertThat(run.metric("refit", "failed_assessments")).isZero();
    assertThat(run.years("refit").numbers("tac")[0]).isCloseTo(limit(fit), withinPercentage(0.1));
    return run;
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("org.yearclass.system.conclusions.EveryStock#fits")
  void theFirstLimitIsThatOfAssess(String name) {
    Assessed fit = EveryStock.fit(name);
    Study study = refitted(fit, EveryStock.RULE).with("years", 2);
    PlainCsv own = assertRepeats(fit, study).years("refit");
    PlainCsv renumbered = study.with("first_year", 1).run(folder).years("refit");

    assertThat(own.numbers("year")[0]).isEqualTo(StatUtils.max(fit.estimates("year")) + 1);
    assertThat(renumbered.numbers("year")).containsExactly(1, 2);
    for (String column : List.of("tac", "ssb", "yield")) {
      assertThat(renumbered.text(column)).as(column).isEqualTo(own.text(column));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rising-m | " + CONSTANT_F + " | 2410",
        "stepped-m | " + CONSTANT_F + " | 1426",
        "zero-catch-weight | " + EveryStock.RULE + " | 4430"
      })
  void noiselessDataGiveTheKnownLimit(String name, String rule, double known) {
    Assessed fit = Assessed.of(Study.input(name), folder.resolve("fit"), rule);

    assertThat(limit(fit)).isCloseTo(known, withinPercentage(0.1));
    assertRepeats(fit, refitted(fit, rule));
  }

  /** The example's tables lose whole years, the last one's survey, and single cells. */
  @Test
  void theFirstAssessmentRepeatsTheFitAfterAHistoryWithGaps() throws IOException {
    Path tables = Files.createDirectories(folder.resolve("simulated"));
    for (String name :
        List.of("autumn_ages", "biology", "by_year", "gill_net_ages", "lamprey", "trap_net_ages")) {
      List<String> lines =
          new ArrayList<>(Files.readAllLines(Assessed.example("simulated/" + name + ".csv")));
      int last = lines.size() - 1;
      if (name.endsWith("_ages")) {
        lines.remove(name.startsWith("gill") ? last - 1 : last);
        lines.subList(8, 12).clear();
      } else if (name.equals("by_year")) {
        int columns = lines.get(0).split(",", -1).length;
        for (int column = 1; column < columns; column++) {
          for (int row : new int[] {2 * column + 1, last + 1 - column}) {
            String[] cells = lines.get(row).split(",", -1);
            cells[column] = row == last ? cells[column] : "NA";
            lines.set(row, String.join(",", cells));
          }
        }
      }
      Files.write(tables.resolve(name + ".csv"), lines);
    }
    Assessed fit =
        Assessed.of(
            Files.copy(Assessed.example("assessment.yaml"), folder.resolve("gaps.yaml")),
            folder.resolve("fit"),
            CONSTANT_F);

    assertRepeats(fit, refitted(fit, CONSTANT_F));
  }

  @Test
  void theFirstAssessmentRepeatsTheFitOfTwoFleetsThatDiscard() throws IOException {
    Assessed fit =
        Assessed.of(
            Files.writeString(folder.resolve("two.dat"), new TwoFleetAsapFile().text()),
            folder.resolve("fit"),
            CONSTANT_F);

    assertRepeats(fit, refitted(fit, CONSTANT_F).with("years", 2));
  }

  @Test
  void theFirstAssessmentRepeatsTheFitOfAStockedPopulation() throws IOException {
    Files.writeString(folder.resolve("years.csv"), AssessmentFileTest.YEARS);
    Files.writeString(folder.resolve("ages.csv"), AssessmentFileTest.AGES);
    Path data = Files.writeString(folder.resolve("a.yaml"), AssessmentFileTest.STOCKED);
    Assessed fit = Assessed.of(data, folder.resolve("fit"), CONSTANT_F);

    assertRepeats(fit, refitted(fit, CONSTANT_F).with("years", 2));
  }

  /** The real years are read as they were fitted, so the same fish are found, in two areas. */
  @Test
  void aRefugeThatIsAddedToAFittedStockCutsItsFirstLimitAsUnderPerfect() {
    Study study =
        refitted(EveryStock.fit("examples/assessment/assessment.yaml"), CONSTANT_F)
            .with("years", 1)
            .with("procedures.perfect", "{assessment: perfect, rule: " + CONSTANT_F + "}");
    Outcome open = study.run(folder);
    Outcome sheltered = study.with("stock.refuge", "{share: 0.3}").run(folder);

    double cut = firstLimit(sheltered, "perfect") / firstLimit(open, "perfect");
    assertThat(cut).isLessThan(0.7);
    assertThat(firstLimit(sheltered, "refit") / firstLimit(open, "refit"))
        .isCloseTo(cut, withinPercentage(2));
  }

  private static double firstLimit(Outcome run, String procedure) {
    return run.years(procedure).numbers("tac")[0];
  }

  @Test
  void aFittedValueThatIsOverriddenIsRefusedButLampreyControlIsNot() {
    Study study = refitted(EveryStock.fit("examples/assessment/assessment.yaml"), CONSTANT_F);

    assertThat(study.with("stock.lamprey_control.multiplier", 2).warnings(folder))
        .doesNotContain("it was fitted");
    study
        .with("stock.spawning.female_fraction", 0.3)
        .isRefused(folder, "spawning.female_fraction: it was fitted");
    study
        .with("sweep", "{stock.natural_mortality: [0.1, 0.3]}")
        .isRefused(folder, "stock.natural_mortality: it was fitted");
  }

  @Test
  void thousandsOfFishAreNamedAsSuch() {
    Assessed fit = Assessed.of(Study.input("rising-m"), folder.resolve("fit"), CONSTANT_F);

    assertThat(
            TextFiles.read(refitted(fit, CONSTANT_F).run(folder).folder().resolve("manifest.json")))
        .contains("thousands of fish");
  }

  /** Release 1.0 wrote this stock, whose model has selectivity blocks and release by year. */
  @Test
  void aStockOfTheFirstReleaseRunsAlikeUnderAnyNumbering() {
    Path stock =
        Prerequisites.root().resolve("system-tests/src/test/resources/format-1/fitted-stock.yaml");
    Study study =
        Study.of("{years: 3, replicates: 2}")
            .with("stock", Node.of(stock.toString()))
            .with("procedures.refit", "{assessment: catch_at_age, rule: " + CONSTANT_F + "}");
    Outcome dated = study.with("first_year", 2017).run(folder);

    assertThat(dated.metric("refit", "failed_assessments")).isZero();
    assertThat(study.run(folder).years("refit").text("tac"))
        .isEqualTo(dated.years("refit").text("tac"));
  }
}
