package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Node;

/** Projections from the inputs of two other programs, against their own answers. */
class PeerProjectionsTest {
  @TempDir Path folder;

  /** The lines of a section of an AGEPRO input, each as a YAML list. */
  private static List<String> section(List<String> input, String name) {
    return input.stream()
        .skip(input.indexOf("[" + name + "]") + 1L)
        .takeWhile(line -> !line.startsWith("["))
        .map(line -> "[" + line.replaceAll("\\s+", ", ") + "]")
        .toList();
  }

  @Tag("slow")
  @Test
  void ssbMatchesTheRebuildingExampleOfAgepro() throws IOException {
    Path files = Prerequisites.shared("data/agepro/example3");
    List<String> input =
        Files.readAllLines(files.resolve("Example3.INP")).stream().map(String::strip).toList();
    Path draws =
        Files.write(
            folder.resolve("bootstrap.csv"),
            Stream.concat(
                    Stream.of(
                        IntStream.range(0, 9)
                            .mapToObj(age -> "initial.numbers." + age)
                            .collect(Collectors.joining(","))),
                    Files.readAllLines(files.resolve("Example3.BSN")).stream()
                        .map(line -> line.strip().replaceAll("\\s+", ",")))
                .toList());
    // AGEPRO's F is that of age 8, whose selectivity is 1; with noise, another age may pass it.
    Study study =
        Study.of(
                """
        first_year: 2014
        years: 7
        replicates: 10000
        stock: {units: {weight: t}, numbers_in: thousands, ages: {first: 1, last: 9}, spawning: {time: 0.25}, growth: {type: fixed}}
        procedures:
          rebuild:
            assessment: perfect
            rule: {type: phase_in, from: {type: constant_catch, catch: 500}, to: {type: constant_f, f: 0.0445}, from_year: 2015}
        """)
            .with("stock.f_ages", "{first: 8, last: 8}")
            .with("stock.draws", Node.of(draws.toString()))
            .with(
                "stock.recruitment",
                "{type: empirical, interpolate: true, recruits: "
                    + section(input, "RECRUIT").get(10)
                    + "}")
            .with("stock.maturity.type", "at_age")
            .with("stock.fleets.all.selectivity.type", "at_age");
    for (String[] keys :
        new String[][] {
          {"STOCK_WEIGHT", "growth.weight", "weight_cv"},
          {"MEAN_WEIGHT", "growth.catch_weight", "catch_weight_cv"},
          {"NATMORT", "natural_mortality", "natural_mortality_cv"},
          {"MATURITY", "maturity.values", "maturity_cv"},
          {"FISHERY", "fleets.all.selectivity.values", "selectivity_cv"}
        }) {
      study =
          study
              .with("stock." + keys[1], section(input, keys[0]).get(1))
              .with("stock.variation." + keys[2], section(input, keys[0]).get(2));
    }
    double[] ours =
        study.run(folder, new String[0]).table("yearly").where("variable", "ssb").numbers("mean");
    double[] theirs =
        Files.readAllLines(files.resolve("Example3.out")).stream()
            .dropWhile(line -> !line.startsWith("Spawning Stock Biomass"))
            .skip(3)
            .limit(7)
            .mapToDouble(line -> 1000 * Double.parseDouble(line.split("\\s+", -1)[1]))
            .toArray();
    assertThat(ours).hasSize(7);
    IntStream.range(0, 7)
        .forEach(year -> assertThat(ours[year]).isCloseTo(theirs[year], withinPercentage(0.5)));
  }

  /** A hockey stick of slope a and break b has the plateau a b. */
  private Path curves(PlainCsv fits) throws IOException {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "recruitment.type,recruitment.alpha,recruitment.beta,recruitment.plateau,recruitment.breakpoint,recruitment.sigma,recruitment.autocorrelation"));
    for (List<String> fit : fits.rows()) {
      String curve =
          fit.get(0).equals("Ricker")
              ? "ricker," + fit.get(1) + "," + fit.get(2) + ",NA,NA,"
              : "hockey_stick,NA,NA,"
                  + Double.parseDouble(fit.get(1)) * Double.parseDouble(fit.get(2))
                  + ","
                  + fit.get(2)
                  + ",";
      lines.add(curve + fit.get(3) + "," + fit.get(4));
    }
    return Files.write(folder.resolve("curves.csv"), lines);
  }

  @Test
  @Tag("slow")
  void saitheReferencePointsMatchThoseOfEqsim() throws IOException {
    Path files = Prerequisites.shared("data/eqsim-saithe");
    Path table = files.resolve("stock.csv");
    Study study =
        Study.of(
                """
        first_year: 2014
        years: 200
        replicates: 1500
        metrics: {ssb_limit: 106000, period: {from: 2164}}
        stock:
          units: {weight: t}
          numbers_in: thousands
          ages: {first: 3, last: 10}
          f_ages: {first: 3, last: 6}
          growth: {type: fixed}
          maturity: {type: at_age}
          fleets: {all: {selectivity: {type: at_age}}}
          recruitment: {lag: 3, bias_correction: false, cut_at: 3}
          variation: {biology_years: {from: 2004, to: 2013}, selectivity_years: {from: 2004, to: 2013}}
          implementation: {sigma: 0.2645, autocorrelation: 0.42, bias_correction: false, max_f: 20}
        procedures:
          steady: {assessment: perfect, rule: {type: constant_f, f: 0.3076923}, constraints: [effort_limit]}
        """)
            .with(
                "stock.draws",
                Node.of(curves(PlainCsv.read(files.resolve("bootstrap.csv"))).toString()))
            .with(
                "stock.initial.numbers",
                Files.readAllLines(table).stream()
                    .filter(line -> line.startsWith("2013,"))
                    .map(line -> line.split(",", -1)[2])
                    .toList());
    for (String[] keys :
        new String[][] {
          {"growth.weight", "stock_wt"},
          {"growth.catch_weight", "catch_wt"},
          {"maturity.values", "mat"},
          {"natural_mortality", "m"},
          {"fleets.all.selectivity.values", "harvest"}
        }) {
      study =
          study
              .with("stock." + keys[0] + ".table", Node.of(table.toString()))
              .with("stock." + keys[0] + ".column", keys[1]);
    }
    PlainCsv answers = PlainCsv.read(files.resolve("answers.csv"));
    Study.Outcome atMsy = study.run(folder, new String[0]);
    assertThat(atMsy.terminal()).doesNotContain("holds throughout");
    double medianCatch =
        StatUtils.mean(atMsy.table("yearly").where("variable", "yield").numbers("q50"), 150, 50);
    assertThat(medianCatch)
        .isCloseTo(
            answers.where("point", "medianMSY").numbers("median_catch_t")[0], withinPercentage(2));
    for (String risk : List.of("05", "10")) {
      String path = "procedures.steady.rule.f";
      double f =
          study
              .tune(
                  folder,
                  "--parameter",
                  path,
                  "--from",
                  "0.3",
                  "--to",
                  "0.5",
                  "--target",
                  "risk1=0." + risk,
                  "--tolerance",
                  "0.005")
              .table("tuned")
              .numbers(path)[0];
      assertThat(f)
          .isCloseTo(answers.where("point", "F" + risk).numbers("fbar")[0], withinPercentage(3));
    }
  }
}
