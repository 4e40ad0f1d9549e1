package org.yearclass.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.conditioning.internal.lowestoft.LowestoftInput;
import org.yearclass.conditioning.setup.MortalityEdit;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.input.InputException;

class LowestoftTest {
  private final Map<String, String> files = SmallLowestoftFolder.files();
  private @TempDir Path folder;

  private Setup read() throws IOException {
    return LowestoftInput.read(
        SmallLowestoftFolder.write(folder, files, name -> name + ".dat"),
        MortalityEdit.NONE,
        false);
  }

  private void edit(String file, String from, String to) {
    String text = Objects.requireNonNull(files.get(file));
    assertThat(text).contains(from.replace(';', '\n'));
    files.put(file, text.replace(from.replace(';', '\n'), to.replace(';', '\n')));
  }

  @ParameterizedTest
  @ValueSource(strings = {"GOMcod", "NScod", "SNEMAYT", "USAtlHerring"})
  void realStocksLandNearSamOrAsap(String stock) throws IOException {
    Path data = Prerequisites.shared("data/lowestoft/" + stock);
    Assessed fit = Assessed.of(data, folder.resolve(stock));

    double nearer = Double.POSITIVE_INFINITY;
    for (String program : List.of("SAM", "ASAP")) {
      PlainCsv theirs = PlainCsv.read(data.resolve("results_" + program + ".csv"));
      String ssb =
          theirs.header().stream()
              .filter(name -> name.strip().equals("SSB"))
              .findFirst()
              .orElseThrow();
      assertThat(theirs.numbers("Year")[0]).isEqualTo(fit.estimates("year")[0]);
      nearer =
          Math.min(nearer, Assessed.medianLogDistance(fit.estimates("ssb"), theirs.numbers(ssb)));
    }
    assertThat(nearer).isLessThan(0.2);
  }

  @Test
  void readsEveryShapeCode() throws IOException {
    Setup setup = read();
    StockData data = setup.data();

    assertThat(setup.warnings()).isEmpty();
    assertThat(data.biology().naturalMortality()[3]).containsExactly(0.3, 0.3, 0.3);
    assertThat(data.biology().maturity()[5]).containsExactly(0, 0.5, 1);
    assertThat(data.fleets().get(0).landings().total()[0]).isEqualTo(100 * 0.5 + 220 + 90 * 2);
    StockData.Survey survey = data.surveys().get(0);
    assertThat(survey.time()).isCloseTo(0.8, within(1e-12));
    assertThat(survey.index().total()).containsExactly(Double.NaN, 50, 46, 44, Double.NaN, 43);
  }

  @Test
  void spawnersDieByTheirOwnSharesOfFishingAndNaturalMortality() throws IOException {
    Model model = (Model) read().fit().model();

    double expected =
        0.5 * 0.9 * model.numbers(0, 1) * Math.exp(-0.25 * model.fishingMortality(0, 1) - 0.5 * 0.2)
            + 1.8
                * model.numbers(0, 2)
                * Math.exp(-0.25 * model.fishingMortality(0, 2) - 0.5 * 0.2);
    assertThat(model.spawningBiomass(0)).isCloseTo(expected, withinPercentage(1e-9));
  }

  @Test
  void findsFilesByAPrefixOrByTheirClassicNames() throws IOException {
    Map<String, String> classic =
        Map.of(
            "cn", "CANUM", "cw", "WECA", "sw", "WEST", "mo", "MATPROP", "nm", "NATMOR", "pf",
            "FPROP", "pm", "MPROP", "survey", "FLEET");
    Setup prefixed =
        LowestoftInput.read(
            SmallLowestoftFolder.write(folder.resolve("a"), files, name -> "COD_" + name + ".dat"),
            MortalityEdit.NONE,
            false);
    files.replaceAll(
        (name, text) -> text.replaceAll("(?<=\\d) (?=[\\d-])", ", ").replace("\n", "\r\n"));
    Setup old =
        LowestoftInput.read(
            SmallLowestoftFolder.write(
                folder.resolve("b"), files, name -> "cod-" + classic.get(name) + ".TXT"),
            MortalityEdit.NONE,
            false);

    assertThat(prefixed.name()).isEqualTo("COD");
    assertThat(old.fit().objective()).isEqualTo(prefixed.fit().objective());
  }

  @Test
  void usesOneSurveyYearPastTheCatch() throws IOException {
    edit("survey", "2002 2006", "2004 2008");
    edit("survey", "-1 -1 -1", "2 50 30");
    Setup setup = read();

    assertThat(setup.data().surveys().get(0).index().total()).hasSize(7).endsWith((50 + 30) / 2.0);
    assertThat(setup.warnings())
        .anyMatch(warning -> warning.contains("autumn_trawl is not used in [2008]"));
  }

  @Test
  void anIndexOfSpawnersFollowsMatureBiomass() throws IOException {
    files.put("survey", "Surveys\n101\nLarvae\n2005 2006\n1 1 0 0\n-1 -1\n1 5\n1 6\n");
    StockData.Samples index = read().data().surveys().get(0).index();

    assertThat(index.totalInWeight()[5]).isTrue();
    assertThat(index.weight()[5]).containsExactly(0, 0.45, 1.8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      survey | 1 20 26  | 1 NA 26           | autumn_trawl lacks ages that usually make up 10% of it or more, and is left out, in [2003]
      survey | 2002 2006 | 2003 2007        | nm.dat, sw.dat, mo.dat, pf.dat, pm.dat: the surveys reach years that these tables lack
      survey | ;1 2;    | ;0 1;             | ages below 1, the youngest in the catch, are not used
      cw     | 0.5 1 2  | 0.5 1 2 3         | cw.dat:6: the header declares 3 columns and the rows have 4
      pf     | 3;0.25   | 2;0.2 0.3 0.4     | is not honoured: its mean, 0.3, is used
      """)
  void namesWhatItLeavesOut(String file, String from, String to, String warning)
      throws IOException {
    edit(file, from, to);

    assertThat(read().warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cn     | ;80 250 120 | ''             | cn.dat:10: expected 3 value(s) for year 2006, found the end of the file
      cn     | 140 180 120 | 140 180        | cn.dat:7: year 2002: expected 3 value(s), found 2
      cn     | 140 180 120 | 140 1 80 120   | cn.dat:7: expected 3 value(s), or the same number in every row of the table, found 4
      cn     | 2001 2006   | 2001 2005      | cn.dat:11: expected the end of the file after the row of 2005
      cw     | 0.5 1 2     | 0,5 1 2        | cw.dat:6: all years, column 1: expected a number that is 0 or more, found '0,5'
      pf     | 0.25        | 0,25           | pf.dat:6: expected 1 value(s)
      mo     | ;2;         | ;4;            | mo.dat:5: shape code: expected 1 (by year and age), 2 (by age), 3 (one value) or 5 (by year)
      mo     | 2001 2006   | 2002 2006      | mo.dat:3: expected years that cover those of the catch, 2001 to 2006, found 2002 to 2006
      sw     | ;1 3;       | ;2 4;          | sw.dat:4: expected the ages of the catch, 1 to 3, found 2 to 4
      survey | 101         | 102            | survey.dat:11: expected the name of survey 2 of 2, found the end of the file
      survey | 0.7 0.9     | 7 9            | survey.dat:5: start of survey 1 of 1, after two codes: expected a fraction from 0 to 1, found '7'
      """)
  void saysWhereAFileGoesWrong(String file, String from, String to, String message) {
    edit(file, from, to);

    assertThatThrownBy(this::read).isInstanceOf(InputException.class).hasMessageContaining(message);
  }

  @Test
  void namesAMissingFile() {
    files.remove("mo");

    assertThatThrownBy(this::read)
        .hasMessageContaining("expected a file of maturity, named mo.dat, found none");
  }
}
