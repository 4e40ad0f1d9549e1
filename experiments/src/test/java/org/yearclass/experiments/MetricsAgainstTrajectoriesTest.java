package org.yearclass.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.experiments.testing.Treaty;
import org.yearclass.files.documents.Node;
import org.yearclass.metrics.RecordedColumns;

/** Every summary of a run equals a direct computation from its kept trajectories. */
class MetricsAgainstTrajectoriesTest {
  private static final int REPLICATES = 21;
  private static final int YEARS = 20;
  private static final List<String> PROCEDURES = List.of("steady", "quota");
  private static final Map<String, Map<String, double[]>> DIRECT = new HashMap<>();

  @TempDir static Path folder;
  private static PlainCsv trajectories;

  private static PlainCsv table(String name) {
    return PlainCsv.read(folder.resolve("results").resolve(name + ".csv"));
  }

  /** No fish reaches age 30 within the run, so the kept ages are true ages. */
  private static Treaty withEmptyPlusGroup() {
    Treaty treaty = Treaty.quick().with("stock.ages.last", "30");
    for (String path :
        List.of(
            "growth.weight",
            "maturity.values",
            "lamprey.mortality",
            "fleets.trap_net.selectivity.values",
            "fleets.gill_net.selectivity.values",
            "initial.numbers")) {
      List<Double> values =
          new ArrayList<>(
              treaty.document().at("stock." + path).items().stream().map(Node::number).toList());
      values.addAll(Collections.nCopies(22, path.startsWith("initial") ? 0 : values.get(5)));
      treaty = treaty.with("stock." + path, values.toString());
    }
    return treaty;
  }

  @BeforeAll
  static void runAndCompute() {
    Treaty experiment =
        withEmptyPlusGroup()
            .with("years", "" + YEARS)
            .with("replicates", "" + REPLICATES)
            .with("stock.year_classes.failures", "[{from_year: 7, years: 2, multiplier: 0.1}]")
            .with("metrics", "{ssb_limit: 1.5e5, periods: {late: {from: 11}}}")
            .with("procedures.quota.rule.catch", "5e5")
            .with("procedures.steady.assessment", "{type: shortcut, sigma: 0.3}")
            .with("procedures.steady.constraints", "[{type: closed_years, years: [4, 15]}]");
    experiment.run(folder, "results", "trajectories", "ages");
    trajectories = table("trajectories");
    PlainCsv twins =
        PlainCsv.read(
            experiment
                .without("stock.year_classes")
                .run(folder, "twins", "trajectories")
                .resolve("trajectories.csv"));
    PlainCsv withoutNoise =
        PlainCsv.read(
            experiment
                .without("stock.year_classes")
                .with("replicates", "1")
                .with("stock.recruitment.sigma", "0")
                .with("procedures.steady.assessment.sigma", "0")
                .run(folder, "calm", "trajectories")
                .resolve("trajectories.csv"));
    PlainCsv ages = table("trajectories_by_age");
    PlainCsv points = table("reference_points");
    double[] atMsy = numbersAtMsy(points.text("f_msy").get(0));
    for (String procedure : PROCEDURES) {
      Map<String, double[]> metrics =
          DIRECT.computeIfAbsent(procedure, name -> new LinkedHashMap<>());
      PlainCsv ownYears = trajectories.where("procedure", procedure);
      PlainCsv ownAges = ages.where("procedure", procedure);
      for (int i = 0; i < REPLICATES; i++) {
        int replicate = i;
        for (String period : List.of("", "_late")) {
          new DirectMetrics(
                  ownYears.where("replicate", "" + (i + 1)),
                  ownAges.where("replicate", "" + (i + 1)),
                  points,
                  period.isEmpty() ? 1 : 11,
                  YEARS,
                  procedure.equals("steady"))
              .compute(
                  atMsy,
                  7,
                  twins
                      .where("procedure", procedure)
                      .where("replicate", "" + (i + 1))
                      .numbers("spawning_output"),
                  withoutNoise.where("procedure", procedure))
              .forEach(
                  (name, value) ->
                      metrics
                              .computeIfAbsent(name + period, key -> new double[REPLICATES])[
                              replicate] =
                          value);
        }
      }
    }
  }

  /** The numbers that a long run without noise at Fmsy ends in. */
  private static double[] numbersAtMsy(String fishingAtMsy) {
    Path results =
        withEmptyPlusGroup()
            .without("procedures.quota")
            .with("years", "300")
            .with("replicates", "1")
            .with("stock.recruitment.sigma", "0")
            .with("procedures.steady.rule.f", fishingAtMsy)
            .run(folder, "msy", "ages");
    return PlainCsv.read(results.resolve("trajectories_by_age.csv"))
        .where("year", "300")
        .numbers("numbers");
  }

  private static void assertSame(String what, double actual, double expected) {
    if (Double.isNaN(expected)) {
      assertThat(actual).as(what).isNaN();
    } else {
      assertThat(actual)
          .as(what)
          .isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
    }
  }

  @Test
  void eachReplicatesMetricsFollowFromItsTrajectory() {
    for (String procedure : PROCEDURES) {
      PlainCsv written = table("replicates").where("procedure", procedure);
      assertThat(written.header().subList(3, written.header().size()))
          .containsExactlyInAnyOrderElementsOf(DIRECT.get(procedure).keySet());
      DIRECT
          .get(procedure)
          .forEach(
              (metric, expected) ->
                  IntStream.range(0, REPLICATES)
                      .forEach(
                          i ->
                              assertSame(
                                  procedure + " " + metric,
                                  written.numbers(metric)[i],
                                  expected[i])));
    }
    assertThat(DIRECT.get("quota").get("mean_shortfall"))
        .as("the quota is sometimes out of reach")
        .isNotEqualTo(new double[REPLICATES]);
  }

  @Test
  void theSummaryAndItsErrorsFollowFromTheReplicates() {
    for (String procedure : PROCEDURES) {
      PlainCsv summary = table("summary").where("procedure", procedure);
      DIRECT
          .get(procedure)
          .forEach(
              (metric, values) -> {
                double scale = metric.matches("(failed_assessments|fallbacks).*") ? REPLICATES : 1;
                assertSame(metric, summary.numbers(metric)[0], scale * StatUtils.mean(values));
                assertSame(
                    metric + "_se",
                    summary.numbers(metric + "_se")[0],
                    scale * Math.sqrt(StatUtils.variance(values) / REPLICATES));
              });
      PlainCsv own = trajectories.where("procedure", procedure);
      double[] risk =
          IntStream.rangeClosed(1, YEARS)
              .mapToDouble(
                  year ->
                      Arrays.stream(own.where("year", "" + year).numbers("ssb"))
                              .filter(ssb -> ssb < 1.5e5)
                              .count()
                          / (double) REPLICATES)
              .toArray();
      assertThat(StatUtils.max(risk)).isPositive();
      assertSame("risk3", summary.numbers("risk3")[0], StatUtils.max(risk));
      assertSame("risk3_late", summary.numbers("risk3_late")[0], StatUtils.max(risk, 10, 10));
    }
  }

  @Test
  void yearlyMeansAreExactAndQuantilesWithinATenthOfAPercent() {
    PlainCsv yearly = table("yearly");
    assertThat(yearly.rows()).hasSize(2 * YEARS * RecordedColumns.yearly(false, false).size());
    for (List<String> cells : yearly.rows()) {
      PlainCsv row = new PlainCsv(yearly.header(), List.of(cells));
      double[] values =
          Arrays.stream(
                  trajectories
                      .where("procedure", cells.get(1))
                      .where("year", cells.get(2))
                      .numbers(cells.get(3)))
              .filter(value -> !Double.isNaN(value))
              .toArray();
      assertSame(cells.toString(), row.numbers("mean")[0], StatUtils.mean(values));
      for (int percent : values.length == 0 ? new int[0] : new int[] {5, 25, 50, 75, 95}) {
        double expected = DirectMetrics.quantile(values, percent);
        assertThat(row.numbers("q%02d".formatted(percent))[0])
            .as(cells.toString())
            .isCloseTo(expected, within(0.002 * expected));
      }
    }
  }

  @Test
  void pairedDifferencesAgreeWithAPairedTTest() {
    PlainCsv differences = table("differences");
    assertThat(differences.text("baseline")).containsOnly("steady");
    for (String metric :
        List.of("mean_yield", "mean_ssb", "aav", "spawner_age", "risk2", "rebuilt_late")) {
      double[] quota = DIRECT.get("quota").get(metric);
      double[] steady = DIRECT.get("steady").get(metric);
      PlainCsv row = differences.where("metric", metric);
      double difference = StatUtils.meanDifference(quota, steady);
      double error =
          Math.sqrt(StatUtils.varianceDifference(quota, steady, difference) / REPLICATES);
      assertSame(metric, row.numbers("difference")[0], difference);
      // Student's t for 20 degrees of freedom, from tables.
      assertThat(row.numbers("upper")[0])
          .isCloseTo(difference + 2.085963 * error, within(1e-6 * error + 1e-12));
      assertThat(Boolean.parseBoolean(row.text("distinguishable").get(0)))
          .as(metric)
          .isEqualTo(error == 0 ? difference != 0 : new TTest().pairedTTest(quota, steady, 0.05));
    }
  }

  @Test
  void meanAgeCompositionsFollowFromTheNumbersAtAge() {
    PlainCsv year = table("trajectories_by_age").where("procedure", "quota").where("year", "9");
    double expected =
        IntStream.rangeClosed(1, REPLICATES)
            .mapToObj(i -> year.where("replicate", "" + i).numbers("numbers"))
            .mapToDouble(numbers -> numbers[2] / StatUtils.sum(numbers))
            .average()
            .orElseThrow();
    assertSame(
        "share of age 5",
        table("ages")
            .where("procedure", "quota")
            .where("year", "9")
            .where("age", "5")
            .numbers("numbers_share")[0],
        expected);
  }
}
