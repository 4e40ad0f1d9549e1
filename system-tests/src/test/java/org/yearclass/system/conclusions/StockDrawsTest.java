package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.files.documents.Node;

/** Each replicate of a stock with a table of draws is the stock that its row describes. */
class StockDrawsTest {
  private static final String TABLE =
      """
      "","recruitment.type","recruitment.alpha","recruitment.beta","recruitment.plateau","recruitment.breakpoint","natural_mortality"
      "1","ricker",3,0.001,NA,NA,0.2
      "2","hockey_stick",NA,NA,900,400,0.3
      "3","beverton_holt",4,0.002,NA,NA,0.25
      """;

  static final Study STUDY =
      Study.of(
          """
      years: 6
      replicates: 6
      stock:
        ages: {first: 1, last: 4}
        natural_mortality: 0.2
        growth: {type: fixed, weight: [0.2, 0.5, 0.8, 1]}
        maturity: {type: at_age, values: [0, 0.5, 1, 1]}
        recruitment: {type: ricker, alpha: 2, beta: 0.001, sigma: 0.4, lag: 2}
        fleets: {net: {selectivity: {type: at_age, values: [0.1, 0.5, 1, 0.8]}}}
        initial: {f: 0.2}
      procedures: {steady: {assessment: perfect, rule: {type: constant_f, f: 0.3}}}
      """);

  @TempDir Path folder;

  private Study drawing(String table) throws IOException {
    return STUDY.with(
        "stock.draws", Node.of(Files.writeString(folder.resolve("draws.csv"), table).toString()));
  }

  @Test
  void aRowMayChooseItsCurve() throws IOException {
    Study.Outcome drawn = drawing(TABLE).run(folder);
    List<String> curves =
        List.of(
            "ricker, alpha: 3, beta: 0.001",
            "hockey_stick, plateau: 900, breakpoint: 400",
            "beverton_holt, alpha: 4, beta: 0.002");
    List<String> rows = drawn.table("replicates").text("stock.draws");
    assertThat(rows.subList(0, 3))
        .containsExactlyInAnyOrder("1", "2", "3")
        .isEqualTo(rows.subList(3, 6));
    for (int first = 0; first < 3; first++) {
      int row = Integer.parseInt(rows.get(first)) - 1;
      PlainCsv written =
          STUDY
              .with("stock.recruitment", "{sigma: 0.4, lag: 2, type: " + curves.get(row) + "}")
              .with("stock.natural_mortality", List.of(0.2, 0.3, 0.25).get(row))
              .run(folder)
              .years("steady");
      for (String replicate : List.of(Integer.toString(first + 1), Integer.toString(first + 4))) {
        assertThat(drawn.years("steady").where("replicate", replicate).rows())
            .hasSize(6)
            .isEqualTo(written.where("replicate", replicate).rows());
      }
    }
    assertThat(drawn.table("replicates").text("stock.recruitment.plateau"))
        .isEqualTo(rows.stream().map(row -> row.equals("2") ? "900" : "NA").toList());
    drawn.says("its 3 rows are reused for 6 replicates");
  }

  @Test
  void theTableTravelsWithTheJobAndTheManifest() throws IOException {
    Study study =
        drawing(
                "initial.numbers.0,initial.numbers.1,initial.numbers.2,initial.numbers.3\n900,500,300,200\n700,600,100,400\n")
            .with("sweep", "{stock.recruitment.sigma: [0.1, 0.5]}");
    Study.Outcome whole = study.run(folder);
    assertThat(whole.years("steady").where("year", "1").where("scenario", "1").numbers("ssb"))
        .containsOnly(new double[] {565, 630}, within(1e-9));
    Path first = study.run(folder, "--shard", "1/2").folder();
    Path second = study.run(folder, "--shard", "2/2").folder();
    Files.delete(folder.resolve("draws.csv"));
    Invocation.succeeding("merge", first, second, "-o", folder.resolve("merged"));
    Invocation.succeeding(
        "run", whole.folder().resolve("manifest.json"), "-o", folder.resolve("again"));
    Stream.of("merged", "again")
        .forEach(
            name ->
                assertThat(folder.resolve(name + "/summary.csv"))
                    .hasSameBinaryContentAs(whole.folder().resolve("summary.csv")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      natural_mortality/0.2/-1/0.3 | draws.csv:3: stock.natural_mortality: expected
      natural_mortality,recruitment.sigma/0.2,0.3/0.2,NA | draws.csv:3: stock.draws: no value for recruitment.sigma
      recruitment.sgima/0.2/0.3 | stock.recruitment.sgima: unknown key
      recruitment.type,recruitment.sigma/ricker,0.3/beverton_holt,0.3 | expected either alpha and beta
      ages.last/5/6 | ages.last cannot differ between replicates
      initial.numbers.1,initial.numbers.2,initial.numbers.3,initial.numbers.4/4,3,2,1/5,4,3,2 | counted from 0
      """)
  void mistakesAreNamed(String table, String words) throws IOException {
    drawing(table.replace('/', '\n')).isRefused(folder, words);
  }

  @Test
  void aValueIsNeverSetTwice() throws IOException {
    Study study = drawing(TABLE);
    study
        .with("sweep", "{stock.natural_mortality: [0.1, 0.2]}")
        .isRefused(folder, "every replicate would replace this");
    study
        .with("stock.natural_mortality", "{distribution: normal, mean: 0.2, sd: 0.01}")
        .isRefused(folder, "both a column here and a distribution");
    study
        .with("stock.uncertainty", "{parameters: [natural_mortality], covariance: [[0.01]]}")
        .isRefused(folder, "count its error twice");
  }

  @Test
  void aRowReplacesTheKeysThatSayTheSameInAnotherWay() throws IOException {
    String bySteepness =
        "{type: beverton_holt, steepness: 0.7, unfished_recruits: 900, sigma: 0.4, lag: 2}";
    assertThat(
            drawing(TABLE)
                .with("stock.recruitment", bySteepness)
                .run(folder)
                .years("steady")
                .text("yield"))
        .isEqualTo(drawing(TABLE).run(folder).years("steady").text("yield"));
    drawing("initial.f\n0.1\n0.3\n")
        .with("sweep", "{stock.initial.depletion: [0.2, 0.8]}")
        .isRefused(folder, "replace this by the column stock.initial.f");
  }
}
