package org.yearclass.system.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.conditioning.Assessed;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Documents;

/** Real ASAP3 files against ASAP's own output. */
class AsapStocksTest {
  private @TempDir Path folder;

  private static Path shared(String name) {
    return Prerequisites.shared("data/asap3/" + name);
  }

  private static String text(String name) throws IOException {
    return Files.readString(shared(name), StandardCharsets.ISO_8859_1);
  }

  private static double term(String rdat, String name) {
    Matcher matcher =
        Pattern.compile(Pattern.quote("lk." + name) + " = ([-+.e\\d]+)").matcher(rdat);
    assertThat(matcher.find()).isTrue();
    return Double.parseDouble(matcher.group(1));
  }

  private static double sum(Assessed fit, String pattern) throws IOException {
    return fit.manifest().get("components").properties().stream()
        .filter(entry -> entry.getKey().matches(pattern))
        .mapToDouble(entry -> entry.getValue().asDouble())
        .sum();
  }

  private static void assertMatches(Assessed fit, String stock, String rdat) throws IOException {
    PlainCsv asap = PlainCsv.read(shared(stock + "/results_by_year.csv"));
    Map.of("ssb", "SSB", "recruits", "recruits", "mean_f", "F_report", "yield", "pred_catch")
        .forEach(
            (ours, theirs) ->
                assertThat(Assessed.worstError(fit.estimates(ours), asap.numbers(theirs)))
                    .as(ours)
                    .isLessThan(0.002));
    double[] biomass = asap.numbers("jan1_biomass");
    if (stock.equals("SNEMAYT")) {
      // The file has no weight for the last recruits, so ASAP leaves them out. They take the year
      // before's.

      int last = biomass.length - 1;
      biomass[last] +=
          asap.numbers("recruits")[last]
              * Documents.read(fit.folder().resolve("stock.yaml"))
                  .at("history.stock_weight.1")
                  .items()
                  .get(last - 1)
                  .number();
    }
    assertThat(Assessed.worstError(fit.estimates("biomass"), biomass))
        .as("biomass")
        .isLessThan(0.002);
    Map<String, String> terms =
        Map.of(
            "catch.total", "fleets.*landings",
            "catch.age.comp", "fleets.*landings.ages",
            "index.fit.total", "surveys.*index",
            "index.age.comp", "surveys.*index.ages",
            "Recruit.devs", "recruitment",
            "N.year1", "initial.numbers");
    for (Map.Entry<String, String> each : terms.entrySet()) {
      assertThat(sum(fit, each.getValue()))
          .as(each.getKey())
          .isCloseTo(term(rdat, each.getKey()), within(0.02));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GOMcod, ASAP_GOMCOD_.dat, ASAP_GOMCOD_.RDAT",
    "NScod, ASAP_NScod_.dat, ASAP_NSCOD_.RDAT",
    "SNEMAYT, ASAP_SNEMAYT_.dat, ASAP_SNEMAYT_.RDAT",
    "SNEMAwinter, SNEMAWINTER_ASAP.dat, SNEMAWINTER_ASAP.RDAT"
  })
  void matchesTheSeriesAndTheTermsOfAsap(String stock, String input, String output)
      throws IOException {
    Assessed fit = Assessed.of(shared(stock + "/" + input), folder.resolve(stock));
    assertMatches(fit, stock, text(stock + "/" + output));
  }

  /**
   * The input was edited after ASAP ran, so the survey months are put back to those that its output
   * records.
   */
  @Test
  void matchesTheStandardErrorsOfHaddock() throws IOException {
    String rdat = text("GBhaddock/BASE_3.RDAT");
    Matcher months =
        Pattern.compile("index\\.month = (?:structure\\(\\s*)?c\\(([^)]*)\\)").matcher(rdat);
    assertThat(months.find()).isTrue();
    String asRun =
        text("GBhaddock/BASE_3.DAT")
            .replaceFirst(
                "(# Index Month\\s+)[^#]*",
                "$1" + months.group(1).replaceAll("[,\\s]+", " ") + "\n");
    Assessed fit =
        Assessed.of(
            Files.writeString(folder.resolve("haddock.dat"), asRun), folder.resolve("haddock"));

    assertMatches(fit, "GBhaddock", rdat);
    List<String[]> std =
        text("GBhaddock/BASE_3.STD").lines().map(line -> line.strip().split("\\s+")).toList();
    Map.of(
            "ssb_se",
            "SSB",
            "recruits_se",
            "recruits",
            "mean_f_se",
            "Freport",
            "biomass_se",
            "TotJan1B")
        .forEach(
            (ours, theirs) -> {
              double[] expected =
                  std.stream()
                      .filter(row -> row[1].equals(theirs))
                      .mapToDouble(row -> Double.parseDouble(row[3]))
                      .toArray();
              assertThat(Assessed.worstError(fit.estimates(ours), expected))
                  .as(ours)
                  .isLessThan(0.01);
            });
  }

  @Test
  void fourFleetsConverge() throws IOException {
    Assessed fit =
        Assessed.of(shared("SummerFlounder/ex5_summerflounder.dat"), folder.resolve("flounder"));

    assertThat(fit.manifest().get("converged").asBoolean()).isTrue();
    assertThat(fit.manifest().get("hessian_positive_definite").asBoolean()).isTrue();
    assertThat(fit.table("limits").text("fleet"))
        .containsExactly("commland", "commdisc", "recland", "recdisc");
    assertThat(fit.manifest().get("warnings").toString())
        .contains("ex5_summerflounder.dat:1708: 'do MCMC' is not honoured");
  }
}
