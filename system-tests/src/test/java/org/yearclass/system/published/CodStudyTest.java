package org.yearclass.system.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;

/** The published evaluation of North Sea cod with SAM in the loop (ICES 2019). */
class CodStudyTest {
  private static final Path FOLDER = Prerequisites.root().resolve("validation/cod");
  private static final int PUBLISHED_REPLICATES = 1000;

  /**
   * One of our columns beside the study's.
   *
   * @param bound how far apart they may be: a share, or for a risk a difference
   */
  private record Statistic(String ours, String theirs, double bound) {
    double apart(double own, double published) {
      return ours.startsWith("risk") ? own - published : own / published - 1;
    }
  }

  private static final List<Statistic> STATISTICS =
      List.of(
          new Statistic("catch", "catch_median_long", 0.02),
          new Statistic("ssb", "ssb_median_long", 0.02),
          new Statistic("fbar", "fbar_median_long", 0.02),
          new Statistic("risk1", "risk1_long", 0.01),
          new Statistic("variation", "iav_long", 0.1),
          new Statistic("catch_short", "catch_median_short", 0.05));

  /** Both sides have Monte Carlo error, and the study's is as ours would be on its replicates. */
  @Tag("slow")
  @Test
  void aRuleWithStabilityGivesItsRowWithinTheirError(@TempDir Path folder) throws IOException {
    int replicates = 120;
    String name = "A_stable_40_190";
    PlainCsv published = published(name);

    PlainCsv ours = run(withOnly(name).with("replicates", Node.of(replicates)), folder);
    for (Statistic each : STATISTICS) {
      double error =
          ours.numbers(each.ours + "_se")[0]
              * Math.sqrt(1 + (double) replicates / PUBLISHED_REPLICATES);
      assertThat(ours.numbers(each.ours)[0])
          .as(each.ours)
          .isCloseTo(published.numbers(each.theirs)[0], within(3 * error));
    }
  }

  /**
   * A stochastic forecast for 2019 by the steps of SAM's, with 400,000 draws in NumPy, has a median
   * catch of 1.0224 times the catch of its median numbers.
   */
  @Tag("slow")
  @Test
  void theMedianCatchIsThatOfAStochasticForecast(@TempDir Path folder) throws IOException {
    Node study = withOnly("A_38_170").with("replicates", Node.of(1)).with("years", Node.of(2));
    Node plain = study.valueAt("procedures.A_38_170").without("assessment.forecast.median_catch");
    Node metrics =
        Documents.parse("{period: {from: 2019}, ssb_limit: 107000, only: [mean_yield]}", "metrics");

    double[] catches =
        run(study.with("procedures.plain", plain).with("metrics", metrics), folder)
            .numbers("mean_yield");

    assertThat(catches[0] / catches[1]).isCloseTo(1.0224, within(0.002));
  }

  /** It writes a row for each rule, and prints how many keep to each bound. */
  @Test
  @EnabledIfSystemProperty(named = "published", matches = "cod")
  void everyRuleIsRunAndCounted() throws IOException {
    Path folder = Prerequisites.root().resolve("target/published");
    PlainCsv summary = run(FOLDER.resolve("experiment.yaml"), folder.resolve("cod"));
    List<String> rules = summary.text("procedure");
    List<String> lines = new ArrayList<>();
    lines.add(
        "rule"
            + STATISTICS.stream()
                .map(each -> ",published_%1$s,%1$s".formatted(each.ours.replace("risk1", "risk")))
                .collect(Collectors.joining()));
    lines.addAll(rules);
    for (Statistic each : STATISTICS) {
      double[] apart = new double[rules.size()];
      for (int i = 0; i < apart.length; i++) {
        double theirs = published(rules.get(i)).numbers(each.theirs)[0];
        double own = summary.numbers(each.ours)[i];
        apart[i] = each.apart(own, theirs);
        lines.set(i + 1, lines.get(i + 1) + "," + theirs + "," + own);
      }
      System.out.printf(
          Locale.ROOT,
          "%s: %d of %d within %s; from %+.4f to %+.4f%n",
          each.ours,
          DoubleStream.of(apart).filter(miss -> Math.abs(miss) <= each.bound).count(),
          apart.length,
          each.bound,
          StatUtils.min(apart),
          StatUtils.max(apart));
    }
    Files.write(folder.resolve("cod.csv"), lines);
    assertThat(summary.numbers("failed_assessments")).containsOnly(0);
  }

  /**
   * The study searched this grid for the most catch at a risk of at most 5% in any year. A rule is
   * as good as its choice if it is safe and within that catch's Monte Carlo error of 0.7%.
   */
  @Test
  @EnabledIfSystemProperty(named = "published", matches = "cod-tuning")
  void tuningFindsARuleAsGoodAsTheStudysChoice() throws IOException {
    Path folder = Files.createDirectories(Prerequisites.root().resolve("target/published"));
    String choice = "A_38_170";
    String f = "procedures." + choice + ".rule.f";
    String trigger = "procedures." + choice + ".rule.trigger";
    Node study =
        withOnly(choice)
            .with("replicates", Node.of(PUBLISHED_REPLICATES))
            .with(
                "tune",
                Documents.parse(
                    "{%s: {from: 0.1, to: 0.5}, %s: {from: 110000, to: 210000}}"
                        .formatted(f, trigger),
                    "tune"));
    Path file = Files.writeString(folder.resolve("cod-tuning.json"), study.toPrettyJson());
    Path out = folder.resolve("cod-tuning");

    Invocation.succeeding(
        "tune",
        file,
        "--maximise=catch",
        "--subject-to=risk3<=0.05",
        "--tolerance=0.025",
        "--threads=1",
        "--overwrite",
        "-o",
        out);

    PlainCsv answer = PlainCsv.read(out.resolve("tuned.csv"));
    PlainCsv nearest =
        published(
            "A_"
                + Math.round(answer.numbers(f)[0] * 100)
                + "_"
                + Math.round(answer.numbers(trigger)[0] / 1e4) * 10);
    assertThat(nearest.numbers("risk3_long")[0]).isLessThanOrEqualTo(0.05);
    assertThat(nearest.numbers("catch_median_long")[0])
        .isGreaterThan(0.993 * published(choice).numbers("catch_median_long")[0]);
  }

  /** The experiment with one of its procedures, and paths that hold in any folder. */
  private static Node withOnly(String name) throws IOException {
    String text =
        Files.readString(FOLDER.resolve("experiment.yaml"))
            .replace("../../../shared", Prerequisites.shared("").toString());
    for (String own : List.of("assessment.yaml", "selectivity.csv")) {
      text = text.replace(": " + own, ": '" + FOLDER.resolve(own) + "'");
    }
    Node whole = Documents.parse(text, "experiment.yaml");
    return whole.with("procedures", whole.valueAt("procedures").keeping(name::equals));
  }

  private static PlainCsv run(Node experiment, Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("one.json"), experiment.toPrettyJson());
    return run(file, folder.resolve("results"));
  }

  private static PlainCsv run(Path file, Path results) {
    Invocation.succeeding("run", file, "-o", results, "--overwrite", "--threads", 1);
    return PlainCsv.read(results.resolve("summary.csv"));
  }

  /**
   * The row of a procedure that is named by its rule, its F in hundredths and its trigger in kt.
   */
  private static PlainCsv published(String name) {
    String[] parts = name.split("_", -1);
    PlainCsv row =
        PlainCsv.read(
                Prerequisites.shared("data/published-loops/wknsmse-cod/published_results.csv"))
            .where("operating_model", "baseline")
            .where("rule", parts[0])
            .where("stability", name.contains("stable") ? "TRUE" : "FALSE")
            .where("f_target", Double.toString(Integer.parseInt(parts[parts.length - 2]) / 100.0))
            .where("b_trigger", parts[parts.length - 1] + "000");
    assertThat(row.rows()).as(name).isNotEmpty();
    return row;
  }
}
