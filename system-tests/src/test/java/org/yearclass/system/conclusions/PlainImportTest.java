package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.files.documents.Node;

/** The tables of any fit, made here from a known curve. */
class PlainImportTest {
  private static final double[] WEIGHT = {0.2, 0.6, 1, 1.3, 1.5};
  private static final double[] MATURE = {0, 0.3, 0.8, 1, 1};
  private static final double[] SELECTED = {0.1, 0.5, 1, 1, 0.9};
  private static final List<String> COLUMNS = List.of("numbers", "f", "m", "weight", "maturity");

  @TempDir Path folder;

  private static double fishing(int year) {
    return year < 2020 ? 0.05 * (year - 1999) : 0.4;
  }

  private static double ssb(double[] fish) {
    return IntStream.range(0, 5).mapToDouble(age -> fish[age] * MATURE[age] * WEIGHT[age]).sum();
  }

  /** By year from 2000 to 2029, the fish of ages 1 to 5 under R = 3 S / (1 + S / (1000 scale)). */
  private static double[][] numbers(double scale) {
    double[][] fish = new double[30][5];
    fish[0] = MathArrays.scale(scale, new double[] {2500, 2000, 1500, 1200, 4000});
    for (int year = 1; year < 30; year++) {
      fish[year][0] = 3 * ssb(fish[year - 1]) / (1 + ssb(fish[year - 1]) / (1000 * scale));
      for (int age = 0; age < 5; age++) {
        fish[year][Math.min(4, age + 1)] +=
            fish[year - 1][age] * Math.exp(-0.2 - fishing(1999 + year) * SELECTED[age]);
      }
    }
    return fish;
  }

  private static double[] cell(double[][] fish, int year, int age) {
    return new double[] {
      fish[year - 2000][age], fishing(year) * SELECTED[age], 0.2, WEIGHT[age], MATURE[age]
    };
  }

  /** As R writes the data frame of an FLStock's slots. */
  private static List<String> longTable(double... scales) {
    List<String> lines =
        new ArrayList<>(List.of("age,year,unit,season,area,iter,stock.n,harvest,m,stock.wt,mat"));
    for (int draw = 0; draw < scales.length; draw++) {
      double[][] fish = numbers(scales[draw]);
      for (int year = 2000; year < 2025; year++) {
        for (int age = 0; age < 5; age++) {
          lines.add(
              (age + 1)
                  + ","
                  + year
                  + ",unique,all,unique,"
                  + (draw + 1)
                  + ","
                  + DoubleStream.of(cell(fish, year, age))
                      .mapToObj(Double::toString)
                      .collect(Collectors.joining(",")));
        }
      }
    }
    return lines;
  }

  private Study.Outcome importAndRun(Path fit, int replicates) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    Invocation.succeeding("import", fit, "-o", out);
    return Study.of(
            "{years: 5, procedures: {p: {assessment: perfect, rule: {type: constant_f, f: 0.4}}}}")
        .with("replicates", replicates)
        .with("stock", Node.of(out.resolve("stock.yaml").toString()))
        .run(folder);
  }

  private static double[] future(double scale) {
    return Stream.of(numbers(scale)).skip(25).mapToDouble(PlainImportTest::ssb).toArray();
  }

  @Test
  void theStockGoesOnAsTheFittedOneWould() throws IOException {
    Study.Outcome run = importAndRun(Files.write(folder.resolve("fit.csv"), longTable(1)), 1);
    assertThat(run.years("p").numbers("year")).startsWith(2025);
    Lakes.assertClose("ssb", run.years("p").numbers("ssb"), future(1), 1e-6);
    run.says("its uncertainty is not in the stock");
  }

  @Test
  void theLineThatAFindingGivesAddsTheUncertaintyAndEndsTheFinding() throws IOException {
    Path out = folder.resolve("out");
    Path stock = out.resolve("stock.yaml");
    Invocation.succeeding(
        "import", Files.write(folder.resolve("fit.csv"), longTable(1)), "-o", out);
    assertThat(Invocation.succeeding("check", stock).err())
        .contains("not in the stock", "`draws: draws.csv`")
        .doesNotContain("too low");

    Files.writeString(out.resolve("draws.csv"), "initial.numbers.0\n1000\n2000\n3000\n");
    Files.writeString(stock, Files.readString(stock) + "draws: draws.csv\n");

    assertThat(Invocation.succeeding("check", stock).err()).doesNotContain("not in the stock");
  }

  @Test
  void eachReplicateTakesItsOwnDrawWithItsOwnCurve() throws IOException {
    Study.Outcome run =
        importAndRun(Files.write(folder.resolve("fit.csv"), longTable(1, 2, 0.5)), 3);
    double[] scales = {1, 2, 0.5};
    double[] rows = run.table("replicates").numbers("stock.draws");
    assertThat(rows).containsExactlyInAnyOrder(1, 2, 3);
    Lakes.assertClose(
        "ssb",
        run.years("p").numbers("ssb"),
        DoubleStream.of(rows)
            .flatMap(row -> DoubleStream.of(future(scales[(int) row - 1])))
            .toArray(),
        1e-6);
  }

  @Test
  void aFolderOfWideTablesMayHoldTheNumbersOfOneMoreYear() throws IOException {
    Path fit = Files.createDirectory(folder.resolve("fit"));
    double[][] fish = numbers(1);
    for (String name : COLUMNS) {
      Files.write(
          fit.resolve(name + ".csv"),
          Stream.concat(
                  Stream.of("year,1,2,3,4,5+"),
                  IntStream.range(2000, name.equals("numbers") ? 2026 : 2025)
                      .mapToObj(
                          year ->
                              year
                                  + IntStream.range(0, 5)
                                      .mapToObj(
                                          age -> "," + cell(fish, year, age)[COLUMNS.indexOf(name)])
                                      .collect(Collectors.joining())))
              .toList());
    }
    Lakes.assertClose("ssb", importAndRun(fit, 1).years("p").numbers("ssb"), future(1), 1e-6);
  }

  private Invocation edited(UnaryOperator<String> change) throws IOException {
    return Invocation.of(
        "import",
        Files.write(folder.resolve("fit.csv"), longTable(1).stream().map(change).toList()),
        "-o",
        folder.resolve("out"),
        "--overwrite");
  }

  @Test
  void mistakesAreNamed() throws IOException {
    assertThat(edited(line -> line.replace(",harvest", ",fbar")).err())
        .contains("expected a column named f");
    assertThat(
            edited(line -> line.startsWith("3,2001") ? line.replaceFirst("0.8$", "80") : line)
                .err())
        .contains("fit.csv:9: maturity at age 3 in 2001", "write 0.8");
    assertThat(edited(line -> line.startsWith("3,2001") ? "" : line).err())
        .contains("numbers at age 3 in 2001: expected a number, found none");
    assertThat(
            edited(line -> line.startsWith("3,") ? line.replaceFirst("unique", "male") : line)
                .err())
        .contains("the column unit has several values");
    assertThat(edited(line -> line.replaceFirst(",0.2,(?=[\\d.]+,[\\d.]+$)", ",0.4,")).err())
        .contains("warning: caveats: A year class is on average 1.22 times");
  }

  @Test
  void aChangeThatTheDrawsWouldUndoIsRefused() throws IOException {
    Path out = folder.resolve("out");
    Invocation.succeeding(
        "import", Files.write(folder.resolve("fit.csv"), longTable(1, 2)), "-o", out);
    Study study =
        Study.of(
                "{years: 2, replicates: 2, procedures: {p: {assessment: perfect, rule: {type: constant_f, f: 0.4}}}}")
            .with("stock.base", Node.of(out.resolve("stock.yaml").toString()));
    study
        .with("stock.recruitment.alpha", 5)
        .isRefused(folder, "recruitment.alpha: every replicate would replace this");
    assertThat(
            study
                .with("stock.recruitment.bias_correction", "true")
                .run(folder)
                .years("p")
                .numbers("ssb"))
        .hasSize(4);
  }
}
