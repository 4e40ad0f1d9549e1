package org.yearclass.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.experiments.library.LibraryStock;
import org.yearclass.experiments.library.StockLibrary;
import org.yearclass.operatingmodels.stock.Stock;

class LibraryCommandsTest {
  private static final String NAMES = "org.yearclass.experiments.library.StockLibrary#names";

  @Test
  void stocksListsEveryStockWithItsReferencePoints() {
    assertThat(Invocation.succeeding("stocks").out())
        .contains(StockLibrary.names())
        .contains("f_msy", "not the agencies' models");
  }

  @Test
  void aMisspeltStockGetsTheNearestName() {
    Invocation run = Invocation.of("stocks", "leland-whitefsh");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("leland-whitefish");
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void everyNumberIsMarkedAndTheStockRaisesNoWarning(String name) {
    LibraryStock library = LibraryStock.load(name);
    assertThat(library.stock().findings(1, 30)).isEmpty();
    boolean marked = false;
    for (String line : library.text().substring(library.text().indexOf("ages:")).split("\n")) {
      // A comment on its own line marks the values below it, up to the next key of the stock.
      boolean hasMark = line.matches(".*# .*(published|derived|assumed).*");
      boolean hasNumber = line.replaceAll("#.*|share: 1$", "").matches(".*\\d.*");
      assertThat(hasMark || marked || !hasNumber).as(line).isTrue();
      if (line.strip().startsWith("#")) {
        marked |= hasMark;
      } else if (hasMark || line.matches("\\w+:")) {
        marked = false;
      }
    }
  }

  /**
   * What `stocks NAME` prints is a stock file, and without noise that stock stays where it starts.
   */
  @ParameterizedTest
  @MethodSource(NAMES)
  void aPrintedStockReplacesItselfAtItsPublishedF(String name, @TempDir Path scratch)
      throws IOException {
    Stock stock = LibraryStock.load(name).stock();
    Files.writeString(scratch.resolve("stock.yaml"), Invocation.succeeding("stocks", name).out());
    Path experiment =
        Files.writeString(
            scratch.resolve("steady.yaml"),
            """
            format: 1
            years: 30
            replicates: 1
            stock: {base: stock.yaml, %s: {sigma: 0}}
            procedures:
              steady: {assessment: {type: perfect}, rule: {type: constant_f, f: %s}}
            """
                .formatted(
                    stock.stocking() == null ? "recruitment" : "stocking", stock.initial().f()));
    Invocation.succeeding(
        "run",
        experiment,
        "-o",
        scratch.resolve("out"),
        "--keep",
        "trajectories",
        "--format",
        "csv");
    double[] spawners = PlainCsv.read(scratch.resolve("out/trajectories.csv")).numbers("ssb");
    assertThat(spawners[0]).isPositive();
    assertThat(spawners[29]).isCloseTo(spawners[0], withinPercentage(1e-4));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource(NAMES)
  void theStarterRunsAndItsCatchAtAgeModelConverges(String name, @TempDir Path scratch)
      throws IOException {
    Path file = scratch.resolve("new folder/trial.yaml");
    Invocation.succeeding("init", name, "-o", file);
    assertThat(file).content().startsWith("# yaml-language-server: $schema=experiment.schema.json");
    assertThat(file.resolveSibling("experiment.schema.json")).content().contains("constant_catch");
    Files.writeString(file, Files.readString(file).replace("replicates: 100", "replicates: 2"));
    Invocation.succeeding("run", file, "-o", scratch.resolve("out"), "--format", "csv");
    PlainCsv summary = PlainCsv.read(scratch.resolve("out/summary.csv"));
    assertThat(DoubleStream.of(summary.numbers("mean_yield")).min().orElseThrow()).isPositive();
    assertThat(summary.where("procedure", "assessed").numbers("assessment_failure_rate")[0])
        .isLessThan(0.05);
  }

  @Test
  void initReplacesNoFile(@TempDir Path scratch) throws IOException {
    Path mine = Files.writeString(scratch.resolve("experiment.yaml"), "mine");
    Path schema = Files.writeString(scratch.resolve("experiment.schema.json"), "older");
    Invocation refused = Invocation.of("init", "-o", mine);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("already exists");
    assertThat(Invocation.succeeding("init", "-o", scratch.resolve("other.yaml")).err())
        .contains("kept");
    assertThat(mine).hasContent("mine");
    assertThat(schema).hasContent("older");
  }
}
