package org.yearclass.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.YamlText;

/** Inputs that are lawful but unusual are read rightly, and a refusal gives its true cause. */
class AwkwardInputsTest {
  private static final String STOCK = "stock: library:leland-whitefish\n";
  private static final String RULE =
      "procedures: {a: {assessment: perfect, rule: {type: constant_f, f: 0.3}}}\n";
  private static final String DRAWN =
      "stock: {base: 'library:leland-whitefish', draws: d.csv}\n" + RULE;
  private static final Path CASES =
      Prerequisites.root().resolve("system-tests/src/test/resources/cases");

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Path study(String keys) throws IOException {
    return write("study/e.yaml", "years: 3\nreplicates: 3\n" + keys);
  }

  private String refusal(Object... arguments) {
    Invocation refused = Invocation.of(arguments);
    assertThat(refused.status()).as(refused.err()).isNotZero();
    return refused.out() + refused.err();
  }

  @Test
  void aFormulaThatWasNeverCalculatedIsNoZeroAndPaddingIsNoDate() {
    assertThat(refusal("calc", "catch-curve", CASES.resolve("small/formula0.xlsx")))
        .contains("a formula with no saved value, in B4");
    assertThat(Invocation.succeeding("calc", "catch-curve", CASES.resolve("small/pad.xlsx")).out())
        .containsPattern("z_regression +0\\.510") // Each age has 0.6 of the one before.
        .isEqualTo(
            Invocation.succeeding("calc", "catch-curve", CASES.resolve("small/plain.xlsx")).out());
  }

  @Test
  void headingsOfDrawsTakeAnyCaseAndASpreadsheetsErrorIsNoFile() throws IOException {
    write("study/d.csv", "Draw,Stock.Recruitment.SIGMA\n1,0.3\n2,0.35\n3,0.4\n");
    Invocation.succeeding("check", study(DRAWN));
    write("study/d.csv", "natural_mortality\n0.3\n#DIV/0!\n0.4\n");

    assertThat(refusal("check", study(DRAWN))).contains("d.csv:3", "found \"#DIV/0!\"");
  }

  @Test
  void tablesThatDrawsNameTravelWithTheJob() throws IOException {
    write(
        "study/d.csv",
        "draw,growth.spawning_weight,Growth.Weight\n1,w1.csv,w1.csv\n2,w2.csv,w2.csv\n3,w1.csv,w2.csv\n");
    for (int table = 1; table <= 2; table++) {
      int scale = table;
      write(
          "study/w" + table + ".csv",
          IntStream.rangeClosed(3, 10)
              .mapToObj(age -> age + "," + 0.3 * age * scale)
              .collect(Collectors.joining("\n", "age,weight\n", "\n")));
    }
    Invocation.succeeding("run", study(DRAWN), "-o", folder.resolve("first"));
    Files.delete(folder.resolve("study/w1.csv"));
    Files.delete(folder.resolve("study/w2.csv"));
    Invocation.succeeding(
        "run", folder.resolve("first/manifest.json"), "-o", folder.resolve("again"));

    assertThat(folder.resolve("again/summary.csv"))
        .hasSameBinaryContentAs(folder.resolve("first/summary.csv"));
  }

  @Test
  void tooManyFitsAreRefusedBeforeAnyDataAreRead() throws IOException {
    write("study/empty/cn.dat", "");

    assertThat(
            refusal(
                "check",
                study(
                    "stock: {fit: {data: empty}}\nsweep: {stock.fit.natural_mortality: {from: 0.2, to: 0.3, count: 501}}\n"
                        + RULE)))
        .contains("more than 500 different fits")
        .doesNotContain("cn.dat");
  }

  @Test
  void writtenYamlReadsBack() {
    String text =
        IntStream.concat(
                IntStream.range(0, 0x100), IntStream.of(0x2028, 0x2029, 0xFEFF, 0xFFFF, 0x1F41F))
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    Node words = Node.map(Map.of(text.substring(0x70, 0xA5), Node.of(text)));
    Node numbers =
        Node.map(Map.of("long", Node.list(Collections.nCopies(60_000, Node.of(-1.0 / 3)))));

    assertThat(Documents.parse(YamlText.of(words), "written")).isEqualTo(words);
    assertThat(Documents.parse(YamlText.of(numbers), "written")).isEqualTo(numbers);
  }

  @Test
  void refusalsGiveTheirTrueCause() throws IOException {
    assertThat(refusal("check", study("stocks: {'01': 'library:leland-whitefish'}\n" + RULE)))
        .contains("with a letter first");
    assertThat(
            refusal(
                "check",
                study(
                    STOCK + RULE + "scenarios: {a: {}, b: {}}\nreference_set: {a: 1e308, b: 1}\n")))
        .contains("at most 1e15");
    Path table =
        write(
            "fit.csv",
            IntStream.range(0, 30)
                .mapToObj(row -> (2000 + row / 3) + "," + (1 + row % 3) + ",100,0.2,0.2,1,0")
                .collect(Collectors.joining("\n", "year,age,numbers,f,m,weight,maturity\n", "\n")));
    assertThat(refusal("import", table, "-o", folder.resolve("imported")))
        .contains("maturity is 0 at every age");
    assertThat(
            refusal(
                "tune",
                study(STOCK + RULE),
                "--parameter=procedures.a.rule.f",
                "--from=0",
                "--to=1",
                "--maximise=assessment_bias",
                "--tolerance=0.2",
                "-o",
                folder.resolve("tuned")))
        .contains("overestimate of spawning biomass is undefined in every trial");
  }

  @Test
  @Tag("slow")
  void shardsOfOtherDataNameTheFitAndItsTables() throws IOException {
    for (String name : List.of("cn", "cw", "sw", "nm", "mo", "pf", "pm", "survey")) {
      write(
          "study/data/" + name + ".dat",
          Files.readString(CASES.resolve("sam/first-age-minus-3/" + name + ".dat")));
    }
    Path study = study("stock: {fit: {data: data, model: state_space}}\n" + RULE);
    Invocation.succeeding("run", study, "--shard=1/2", "-o", folder.resolve("one"));
    write("study/data/nm.dat", "M\n1 5\n1996 2020\n1 6\n3\n0.21\n");
    Invocation.succeeding("run", study, "--shard=2/2", "-o", folder.resolve("two"));

    assertThat(
            refusal(
                "merge", folder.resolve("one"), folder.resolve("two"), "-o", folder.resolve("all")))
        .contains("a difference in the fit of data and its tables");
  }

  @Test
  void checkListsWhatItReadsOutsideTheExperimentsFolder() throws IOException {
    write("study/d.csv", "natural_mortality\n0.3\n0.4\n");
    Path outside = write("d.csv", "natural_mortality\n0.3\n0.4\n");

    assertThat(Invocation.succeeding("check", study(DRAWN)).out()).doesNotContain("outside");
    assertThat(Invocation.succeeding("check", study(DRAWN.replace("d.csv", "../d.csv"))).out())
        .contains("1 file outside", "  " + outside.toRealPath());
  }

  @Test
  @Tag("slow")
  void pythonReadsItsFilesInTheEncodingsThatTheyDeclare() throws IOException {
    Prerequisites.program("python3");
    Path study =
        study(
            STOCK
                + "procedures: {a: {assessment: perfect, rule: {type: python, file: c.py, files: [helper.py]}}}\n");
    Files.writeString(
        folder.resolve("study/helper.py"),
        "# -*- coding: latin-1 -*-\nname = '\u00e9'\n",
        StandardCharsets.ISO_8859_1);
    Files.writeString(
        folder.resolve("study/c.py"),
        "# coding: koi8-r\nimport helper\nassert [ord(helper.name), ord('\u00c1')] == [0xe9, 0x430]\ndef advise(data):\n    return 100.0\n",
        StandardCharsets.ISO_8859_1);

    Invocation.succeeding("check", study, "--allow-scripts");
  }

  @Test
  @Tag("slow")
  void aHelperInRFindsItsCallersDataWhole() throws IOException {
    Prerequisites.program("Rscript");
    write(
        "study/l.R",
        "last <- function() parent.frame()$data$landings\nadvise <- function(data) if (is.null(last())) stop('not whole') else 100\n");

    Invocation.succeeding(
        "check",
        study(STOCK + "procedures: {a: {assessment: perfect, rule: {type: r, file: l.R}}}\n"),
        "--allow-scripts");
  }

  @Test
  @Tag("slow")
  void aScriptThatNeverLoadsIsToldTheTimeForLoading() throws IOException {
    Prerequisites.program("python3");
    write("study/wait.py", "import time\ntime.sleep(600)\n");

    assertThat(
            refusal(
                "check",
                study(
                    STOCK
                        + "procedures: {a: {rule: {type: python, file: wait.py, time_limit: 3}}}\n"),
                "--allow-scripts"))
        .contains("allowed for loading, which is the longer of its time_limit and 10 s");
  }
}
