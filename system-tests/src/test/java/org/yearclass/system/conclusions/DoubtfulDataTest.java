package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.conditioning.Assessed;

/** Data that `assess` must mend or question. */
class DoubtfulDataTest {
  @TempDir Path folder;

  private String assess(String name) {
    Invocation run =
        Invocation.succeeding(
            "assess", Study.input(name), "-o", folder.resolve("fit"), "--peels=0", "--jitters=0");
    return run.out() + run.err();
  }

  @Test
  void aWeightOfZeroIsMissing() {
    assertThat(assess("zero-stock-weight")).contains("sw.dat", "read as missing");
    assertThat(
            new Assessed(folder.resolve("fit"))
                .table("estimates")
                .where("year", "2019")
                .numbers("ssb")[0])
        .isCloseTo(21110, withinPercentage(0.1));
  }

  @Test
  void anAbsurdFishingMortalityIsWarnedOf() {
    String printed = assess("absurd-f");
    double f =
        new Assessed(folder.resolve("fit"))
            .table("estimates")
            .where("year", "2019")
            .numbers("f")[0];

    assertThat(f).isGreaterThan(3);
    assertThat(printed)
        .contains("warning: The fitted fishing mortality reaches " + Math.round(10 * f) / 10.0)
        .contains("of an age, in: 2019.");
  }

  @Test
  void weightsInTwoUnitsAreWarnedOfWithBothFiles() {
    assertThat(assess("grams-and-kilograms")).containsPattern("sw\\.dat.*cw\\.dat.*grams");
  }

  /** Fish that spawn at once and never grow give the more, the harder they are fished. */
  @Test
  void aRuleOnAnMsyThatIsAnArtefactIsWarnedOf() throws IOException {
    Path data = Files.createDirectories(folder.resolve("data"));
    for (String name : List.of("cn", "cw", "mo", "nm", "pf", "pm", "survey", "sw")) {
      List<String> lines =
          new ArrayList<>(Files.readAllLines(Study.input("rising-m/" + name + ".dat")));
      if (List.of("cw", "mo", "sw").contains(name)) {
        lines.set(5, "1 ".repeat(8));
      }
      Files.write(data.resolve(name + ".dat"), lines);
    }

    assertThat(
            Invocation.succeeding(
                    "assess",
                    data,
                    "-o",
                    folder.resolve("fit"),
                    "--peels=0",
                    "--jitters=0",
                    "--rule",
                    "fmsy")
                .err())
        .contains("aims at MSY", "artefact");
  }

  @Test
  void oneYearOfWeightsInGramsIsWarnedOf() throws IOException {
    Path data = Files.createDirectories(folder.resolve("data"));
    for (String name : List.of("cn", "cw", "mo", "nm", "pf", "pm", "survey", "sw")) {
      Files.copy(Study.input("zero-catch-weight/" + name + ".dat"), data.resolve(name + ".dat"));
    }
    List<String> lines = new ArrayList<>(Files.readAllLines(data.resolve("cw.dat")));
    lines.set(8, lines.get(8).replaceAll("\\S+", "$0e3"));
    Files.write(data.resolve("cw.dat"), lines);

    assertThat(Invocation.succeeding("check", data).err())
        .contains("cw.dat: the weights of 2003", "grams");
  }
}
