package org.yearclass.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.calculators.RecruitmentBlockTest;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import picocli.CommandLine;

class CalcCommandTest {

  private static final String STOCK =
      """
      format: 1
      ages: {first: 3, last: 6}
      natural_mortality: 0.4
      growth: {type: fixed, weight: [0.5, 0.8, 1.1, 1.4]}
      maturity: {type: at_age, values: [0.5, 1, 1, 1]}
      initial: {f: 0}
      fleets: {net: {share: 1, selectivity: {type: at_age, values: 1}}}
      """;

  @TempDir Path scratch;

  @Test
  void everyMethodHasAnExampleThatRuns() throws IOException {
    List<String> shown = new ArrayList<>();
    for (String line :
        Files.readAllLines(Prerequisites.root().resolve("examples/calc/README.md"))) {
      if (line.startsWith("./yearclass calc ")) {
        List<Object> words =
            new ArrayList<>(List.of(line.substring("./yearclass ".length()).split(" ")));
        Path folder = scratch.resolve(words.get(1).toString());
        words.set(2, Prerequisites.root().resolve(words.get(2).toString()));
        words.addAll(List.of("-o", folder));
        assertThat(Invocation.succeeding(words.toArray()).out())
            .as(line)
            .isNotBlank()
            .doesNotContain("NaN");
        assertThat(folder.resolve("report.html")).isNotEmptyFile();
        shown.add(words.get(1).toString());
      }
    }
    assertThat(shown)
        .containsExactlyElementsOf(new CommandLine(new CalcCommand()).getSubcommands().keySet());
  }

  @Test
  void earlierResultsAreKeptUnlessAsked() {
    Path table = Prerequisites.root().resolve("examples/calc/fish.csv");
    Path folder = scratch.resolve("out");
    Invocation.succeeding("calc", "walford", table, "-o", folder);
    assertThat(Invocation.of("calc", "length-weight", table, "-o", folder).status()).isEqualTo(2);
    assertThat(folder.resolve("estimates.csv")).content().contains("l_inf");
    Invocation.succeeding("calc", "length-weight", table, "-o", folder, "--overwrite");
    assertThat(folder.resolve("estimates.csv")).content().contains("ln_a");
  }

  @Test
  void aTableWithoutAnEstimateIsBadInput() throws IOException {
    Invocation run =
        Invocation.of(
            "calc",
            "walford",
            Files.writeString(scratch.resolve("t.csv"), "age,length\n1,10\n2,20\n3,40\n4,80\n"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no asymptote").doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ricker",
        "beverton_holt",
        "power",
        "ice_and_spring",
        "ricker --covariate ice_cover,spring_warmth"
      })
  void aRecruitmentBlockPastesIntoAStockFileThatRuns(String curve) throws IOException {
    Path table = Files.writeString(scratch.resolve("table.csv"), RecruitmentBlockTest.TABLE_29);
    Path fit = scratch.resolve("fit");
    String out =
        Invocation.succeeding(
                Stream.concat(
                        Stream.of("calc", "stock-recruit", table, "-o", fit),
                        Stream.of(("--curve " + curve).split(" ")))
                    .toArray())
            .out();
    String block = out.substring(out.indexOf("recruitment:"));
    assertThat(fit.resolve("recruitment.yaml")).hasContent(block);
    Files.writeString(scratch.resolve("stock.yaml"), STOCK + block);
    Path experiment =
        Files.writeString(
            scratch.resolve("experiment.yaml"),
            "{format: 1, name: pasted, seed: 1, years: 8, replicates: 2, stock: stock.yaml, procedures: {f: {assessment: {type: perfect}, rule: {type: constant_f, f: 0.1}}}}");
    Invocation.succeeding("run", experiment, "-o", scratch.resolve("results"), "--format", "csv");
    assertThat(PlainCsv.read(scratch.resolve("results/summary.csv")).numbers("mean_yield")[0])
        .isPositive();
  }
}
