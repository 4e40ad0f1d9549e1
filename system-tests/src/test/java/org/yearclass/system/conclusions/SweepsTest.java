package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.testing.Browser;

/** Sweeps, from the file to their answers. */
class SweepsTest {
  private static final String STUDY =
      """
      format: 2
      years: 20
      stock: {base: library:leland-whitefish, initial: {f: 0.2, burn_in: 5}}
      procedures:
        steady:
          assessment: {type: shortcut, sigma: 0.3}
          rule: {type: constant_f, f: 0.4}
        twin:
          assessment: {type: shortcut, sigma: 0.3}
          rule: {type: constant_f, f: 0.4}
      """;

  private static final String SAMPLED =
      """
      sweep:
        stock.changes.recruitment.multiplier: {from: 0.5, to: 1.2}
        stock.implementation.bias: {from: 0.3, to: 1.2}
      metrics: {period: {from: 5}, only: [mean_yield, risk1]}
      objectives: {safe: risk1 <= 0.25}
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".yaml"), text);
  }

  private Path run(String name, String text) throws IOException {
    Invocation.succeeding("run", file(name, text), "-o", folder.resolve(name), "--format", "csv");
    return folder.resolve(name);
  }

  private static PlainCsv table(Path results, String name) {
    return PlainCsv.read(results.resolve(name + ".csv"));
  }

  private static String sample(String keys, int replicates) {
    return STUDY + SAMPLED + "sample: {" + keys + "}\nreplicates: " + replicates + "\n";
  }

  @Test
  void eachPointHasItsOwnDrawsAndItsProceduresStayPaired() throws IOException {
    String text =
        STUDY
            + "replicates: 3\nsweep: {procedures.twin.rule.f: {from: 0.4, to: 0.4}}\nsample: {method: sobol, size: 4%s}\n";
    PlainCsv own = table(run("own", text.formatted("")), "summary");
    assertThat(own.where("procedure", "steady").numbers("mean_yield"))
        .doesNotHaveDuplicates()
        .containsExactly(own.where("procedure", "twin").numbers("mean_yield"));
    assertThat(
            table(run("common", text.formatted(", draws: common")), "summary")
                .numbers("mean_yield"))
        .containsOnly(own.numbers("mean_yield")[0]);

    Path old = file("old", text.formatted("").replace("format: 2", "format: 1"));
    Invocation.succeeding("upgrade", old, "-o", folder.resolve("new.yaml"));
    assertThat(folder.resolve("new.yaml")).content().contains("draws: common");
  }

  /** An SD from 24 seeds is itself known to 15%. */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"sobol", "latin_hypercube"})
  void theShareThatFailsVariesBetweenSeedsAsItsErrorSays(String method) throws IOException {
    double[] shares = new double[Integer.getInteger("sweeps.seeds", 24)];
    double[] errors = new double[shares.length];
    for (int seed = 0; seed < shares.length; seed++) {
      String text =
          sample("method: " + method + ", size: 64", 10)
              .replaceFirst("(?s)  twin:.*?(?=sweep)", "");
      PlainCsv failures = table(run("seed" + seed, text + "seed: " + seed + "\n"), "failures");
      shares[seed] = failures.numbers("share")[0];
      errors[seed] = failures.numbers("se")[0];
    }
    double spread = Math.sqrt(StatUtils.variance(shares));
    System.out.printf(
        "%s: share %.3f, SD %.4f, stated %.4f%n",
        method, StatUtils.mean(shares), spread, StatUtils.mean(errors));
    assertThat(spread / StatUtils.mean(errors)).isBetween(0.6, 1.4);
  }

  /**
   * The coin falls under t with the chance Phi(t) in every year, so a bound of 0.05 is broken where
   * t is over -1.645, in 32% of the points. The worst of 20 years broke it in 85%.
   */
  @Test
  void fewReplicatesJudgeAMeanRiskButNotAWorstYear() throws IOException {
    String coin = "mean: \"log(recruits / previous(recruits)) / (0.6 * sqrt(2)) < t\", let: {t: 0}";
    Path results =
        run(
            "coin",
            """
            years: 22
            replicates: 10
            stock:
              base: library:leland-whitefish
              recruitment: {type: beverton_holt, steepness: 1, sigma: 0.6, autocorrelation: 0}
            procedures: {steady: {assessment: perfect, rule: {type: constant_f, f: 0.1}}}
            sample: {method: sobol, size: 64}
            sweep:
              metrics.custom.usual.let.t: {from: -3, to: -1}
              metrics.custom.worst.let.t: {from: -3, to: -1}
            metrics:
              period: {from: 3}
              only: [usual, worst]
              custom: {usual: {COIN}, worst: {COIN, per_year: highest}}
            objectives: {mostly: usual <= 0.05, always: worst <= 0.05}
            """
                .replace("COIN", coin));
    PlainCsv failures = table(results, "failures");
    assertThat(failures.numbers("share")[0])
        .isCloseTo(0.322, within(3 * failures.numbers("se")[0]));
    assertThat(failures.text("share").get(1)).isEqualTo("NA");
    assertThat(failures.text("reason").get(1)).contains("`replicates: 100`");
    assertThat(table(results, "failure_map").text("objective")).containsOnly("mostly");
    assertThat(results.resolve("report.html")).content().doesNotContain("The average hides");
  }

  /** Each of the 10 groups is one replicate, so the shares of the other 9 are left. */
  @Test
  void aGridLeavesOutReplicatesFromAWorstYear() throws IOException {
    String years =
        IntStream.rangeClosed(18, 20)
            .mapToObj(year -> "y%s: {from: %s, to: %s}".formatted(year, year, year))
            .collect(Collectors.joining(", "));
    Path results =
        run(
            "worst",
            STUDY
                + "replicates: 10\nsweep: {stock.implementation.bias: [1.2, 1]}\n"
                + "metrics: {period: {from: 18}, periods: {%s}, only: [risk1, risk3]}\n"
                    .formatted(years));
    PlainCsv replicates =
        table(results, "replicates").where("scenario", "1").where("procedure", "steady");
    double[] worst = new double[10];
    for (int year = 18; year <= 20; year++) {
      double[] below = replicates.numbers("risk1_y" + year);
      Arrays.setAll(worst, out -> Math.max(worst[out], (StatUtils.sum(below) - below[out]) / 9));
    }
    assertThat(StatUtils.variance(worst)).isPositive();
    assertThat(Arrays.copyOf(table(results, "jackknife").numbers("risk3"), 10))
        .containsExactly(worst, within(1e-12));
  }

  @Test
  void scenariosOfAGridAreComparedReplicateByReplicate() throws IOException {
    Path results =
        run(
            "grid",
            STUDY
                + """
                replicates: 20
                scenarios: {today: {}, poor: {stock.changes.recruitment.multiplier: 0.9}}
                sweep: {procedures.twin.rule.f: [0.3, 0.2]}
                metrics: {custom: {median_ssb: {median: ssb}}, only: [mean_yield, median_ssb]}
                """);
    PlainCsv yields = table(results, "scenario_differences").where("metric", "mean_yield");
    assertThat(yields.rows().stream().map(row -> String.join(" ", row.subList(0, 3))))
        .containsExactly(
            "2 twin 1", "3 steady 1", "3 twin 1", "4 steady 2", "4 twin 2", "4 twin 3");

    PlainCsv replicates = table(results, "replicates").where("procedure", "steady");
    double[] today = replicates.where("scenario", "1").numbers("mean_yield");
    double[] changes = replicates.where("scenario", "3").numbers("mean_yield");
    Arrays.setAll(changes, at -> changes[at] - today[at]);
    double[] withoutFirstGroup =
        IntStream.range(0, 20).filter(at -> at % 10 != 0).mapToDouble(at -> today[at]).toArray();
    assertThat(table(results, "jackknife").numbers("mean_yield")[0])
        .isCloseTo(StatUtils.mean(withoutFirstGroup), within(1e-6));
    assertThat(yields.numbers("difference")[1]).isCloseTo(StatUtils.mean(changes), within(1e-6));
    assertThat(yields.numbers("se")[1])
        .isCloseTo(Math.sqrt(StatUtils.variance(changes) / 20), within(1e-6));
    assertThat(
            table(results, "scenario_differences")
                .where("metric", "median_ssb")
                .text("distinguishable"))
        .containsOnly("TRUE");
  }

  @Test
  void oneCommandRepeatsAScenarioInFull() throws IOException {
    Path results = run("lean", sample("method: latin_hypercube, size: 6", 4));
    Path alone = folder.resolve("alone");
    Invocation.succeeding("run", results.resolve("manifest.json"), "--scenario", 5, "-o", alone);
    assertThat(table(alone, "summary").numbers("mean_yield"))
        .containsExactly(table(results, "summary").where("scenario", "5").numbers("mean_yield"));
    assertThat(table(alone, "yearly").text("scenario")).containsOnly("5");
    assertThat(
            Invocation.of(
                    "run",
                    folder.resolve("lean.yaml"),
                    "--scenario",
                    7,
                    "-o",
                    folder.resolve("none"))
                .err())
        .contains("there is no scenario 7; expected a number from 1 to 6");
  }

  /** The sample varies a procedure and the stock together, so its scenarios cannot be pooled. */
  @Test
  @Tag("slow")
  void shardsGiveTheSameAnswersAndSoDoesTheReportWhenItIsDrawnAgain() throws IOException {
    Path whole =
        run(
            "whole",
            sample("method: sobol, size: 64", 4)
                .replace("sweep:\n", "sweep:\n  procedures.twin.rule.f: {from: 0.1, to: 0.6}\n"));
    for (int shard = 1; shard <= 2; shard++) {
      Invocation.succeeding(
          "run",
          folder.resolve("whole.yaml"),
          "-o",
          folder.resolve("shard" + shard),
          "--format",
          "csv",
          "--threads",
          1,
          "--shard",
          shard + "/2");
    }
    Path merged = folder.resolve("merged");
    Invocation.succeeding(
        "merge", folder.resolve("shard2"), folder.resolve("shard1"), "-o", merged);
    Invocation.succeeding("report", merged);
    for (String name :
        List.of(
            "sensitivity.csv",
            "surrogates.csv",
            "failures.csv",
            "failure_map.csv",
            "best_procedure.csv",
            "report.html")) {
      assertThat(merged.resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
    }
    assertThat(
            table(whole, "sensitivity").where("input", "procedures.twin.rule.f").text("procedure"))
        .containsOnly("twin");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "size: 256 | 20 | The budget is well divided.",
        "size: 32 | 200 | better spent on `size: 320` with `replicates: 20`",
        "size: 20 | 5 | `size: 200` with `replicates: 20` takes 40 times as long",
        "size: 4, draws: common | 100 | only more replicates lessen the error"
      })
  void checkSaysHowToDivideTheBudget(String keys, int replicates, String advice)
      throws IOException {
    assertThat(
            Invocation.succeeding(
                    "check", file("budget", sample("method: sobol, " + keys, replicates)))
                .out())
        .contains(advice);
  }

  @Test
  @Tag("slow")
  void theExampleOpensOnItsAnswersAndEveryFigureIsDrawn() throws IOException {
    String example =
        Files.readString(Prerequisites.root().resolve("examples/whitefish-sweep.yaml"));
    Path results =
        run(
            "example",
            example.replace("size: 10000", "size: 256").replace("replicates: 20", "replicates: 5"));
    try (Browser browser = new Browser()) {
      browser.open(results.resolve("report.html"));
      assertThat(browser.texts("#brief p"))
          .anyMatch(
              line ->
                  line.matches(
                      "What decides the breadth of the spawning stock.*natural mortality.*"));
      assertThat(browser.texts("h2"))
          .startsWith("Findings", "Sweep", "Stability over the sweep", "Failures");
      assertThat(browser.texts("select[name=Scenario] option:checked").get(0))
          .doesNotStartWith("1:")
          .contains("Natural mortality (per year) = ");
      for (String response : browser.texts("select[name=Response] option")) {
        browser.click("select[name=Response] option", response);
        assertThat(browser.texts("#sweep text"))
            .contains("Natural mortality (per year)")
            .noneMatch(text -> text.contains("stock."));
      }
      assertThat(
              browser.script(
                  "return [...document.querySelectorAll('.plot')].every(plot => plot.spec.marks.length > 0)"))
          .isEqualTo(true);
      assertThat(browser.console()).isEmpty();
    }
  }
}
