package org.yearclass.files.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;
import org.yearclass.files.testing.Browser;

class PageTest {
  private static final String MARKUP = "</script><b>A & B</b>";
  private static final double[] YEARS = Chart.sequence(2001, 4);
  private static final double[] AGES = Chart.sequence(3, 3);
  private static final double[] LOW = {1e6, 2e6, Double.NaN, 1.5e6};
  private static final double[] HIGH = {3e6, 4e6, 3.5e6, 2.5e6};
  private static final double[][] SURFACE = {{1, 2, 3, 4}, {2, 4, 6, 7}, {1, 5, 8, Double.NaN}};

  private static Chart chart(String title) {
    return new Chart(title, Axis.years(), Axis.of("SSB", "kg").fromZero());
  }

  private static Page everyMark() {
    Axis age = Axis.whole("Age", "years");
    Axis fleets = Axis.categories("Fleet", List.of("trap net", MARKUP));
    Axis weight = Axis.of("Yield", "kg");
    return new Page(MARKUP)
        .heading(MARKUP)
        .subheading("Fits")
        .paragraph("Text")
        .note("Note")
        .warning(MARKUP)
        .code("a: 1")
        .table(
            new PageTable("Fleets", List.of("Fleet", "F"))
                .row("=1+1", 10)
                .row("c", Double.NaN)
                .row(MARKUP, 9.12345))
        .chart(
            chart(MARKUP)
                .line(MARKUP, YEARS, HIGH)
                .dashedLine("=A1", YEARS, LOW)
                .horizontalLine("Limit", 5e6)
                .verticalLine("Start", 2002))
        .chart(
            chart("Band")
                .band("95%", YEARS, LOW, HIGH)
                .points("Seen", YEARS, HIGH)
                .intervals("Seen", YEARS, LOW, HIGH)
                .caption(MARKUP))
        .chart(chart("Areas").stackedArea("a", YEARS, HIGH).stackedArea("b", YEARS, HIGH))
        .chart(chart("Stacks").stackedBars("a", YEARS, HIGH).stackedBars("b", YEARS, LOW))
        .chart(
            new Chart("Bars", fleets, weight)
                .bars("a", Chart.sequence(0, 2), new double[] {2e5, -1e5})
                .bars("b", Chart.sequence(0, 2), new double[] {3e5, 1e5}))
        .chart(
            new Chart("Log", Axis.years(), weight.logarithmic())
                .points("a", YEARS, new double[] {10, 0, 300, 5000}))
        .chart(
            new Chart("Bubbles", Axis.years(), age)
                .bubbles(
                    "r", YEARS, new double[] {3, 4, 5, 3}, new double[] {1, -2, 0.5, Double.NaN}))
        .chart(new Chart("Heat", Axis.years(), age).heatMap(weight, YEARS, AGES, SURFACE))
        .chart(
            new Chart("Isopleths", Axis.years(), age).contours(weight, YEARS, AGES, SURFACE).wide())
        .chart(chart("Zeros").line("a", YEARS, new double[YEARS.length]));
  }

  @Test
  void theSameContentGivesTheSameBytes() {
    assertThat(everyMark().html()).isEqualTo(everyMark().html()).doesNotContain(MARKUP);
  }

  @Test
  @Tag("slow")
  void aBrowserDrawsSortsAndSavesWithTextKeptAsText(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("page.html");
    everyMark().write(file);
    try (Browser browser = new Browser()) {
      browser.open(file);
      assertThat(browser.texts("h1, h2, p.warning")).containsExactly(MARKUP, MARKUP, MARKUP);
      assertThat(browser.texts("b")).isEmpty();
      assertThat(browser.texts(".plot svg")).hasSize(10);
      assertThat(browser.texts(".plot text")).contains("0.2").doesNotContain("2e-1");
      assertThat(browser.texts(".plot text")).contains(MARKUP, "Limit", "Age (years)");

      // Ticks are divided by the multiple that the axis's name gives.
      assertThat(browser.texts("figure:first-child text")).contains("SSB (million kg)", "4");
      assertThat(browser.texts("figure:nth-child(5) text"))
          .contains("Yield (thousand kg)", "300", "-100");

      browser.click("th.number button", "F");
      assertThat(browser.texts("td.number")).containsExactly("9.123", "10", "NA");
      browser.click("th.number button", "F");
      String source = "," + MARKUP + "," + MARKUP + ": Fits,";
      assertThat(browser.download(".table button", "CSV", folder).lines())
          .containsExactly(
              "Fleet,F,report,section,title",
              "'=1+1,10" + source + "Fleets",
              MARKUP + ",9.12345" + source + "Fleets",
              "c,NA" + source + "Fleets");

      assertThat(browser.download("figure button", "CSV", folder).lines())
          .startsWith(
              "series,mark,Year,SSB (kg),report,section,title",
              MARKUP + ",line,2001,3000000" + source + MARKUP)
          .contains("'=A1,dashed,2003,NA" + source + MARKUP);
      InputSource svg =
          new InputSource(new StringReader(browser.download("figure button", "SVG", folder)));
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(svg)
                  .getDocumentElement()
                  .getTextContent())
          .contains(MARKUP, "SSB (million kg)");
      assertThat(browser.console()).isEmpty();
    }
  }

  @Test
  @Tag("slow")
  void aLinkRestoresTheSectionTheSortingAndThePage(@TempDir Path folder) {
    PageTable table = new PageTable("Many", List.of("Number"));
    IntStream.range(0, 130).forEach(table::row);
    Path file = folder.resolve("page.html");
    new Page("Two").heading("Früh?").table(table).heading("Früh?").table(table).write(file);
    String second = ".table[data-key$=again] ";
    try (Browser browser = new Browser()) {
      browser.open(file);
      browser.click(second + "button", "Number");
      browser.click(second + "button", "Number");
      browser.click(second + "button", "Next");
      browser.click("nav a:last-child", "Früh?");
      browser.followOwnAddress();
      assertThat(browser.texts(second + "td")).startsWith("69", "68");
      assertThat(browser.texts("td")).startsWith("0", "1");
      assertThat(
              browser.script(
                  "const top = document.querySelectorAll('h2')[1].getBoundingClientRect().top; return top > 30 && top < 80"))
          .isEqualTo(true);
    }
  }

  @Test
  @Tag("slow")
  void aFigureSaysWhyItIsEmptyAndASavedOneWhereItIsFrom(@TempDir Path folder) throws IOException {
    double[] none = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
    double[] zeros = new double[YEARS.length];
    Chart landings =
        chart("Landings").line("seen", YEARS, HIGH).span("Judged", 2003, 2010).caption(MARKUP);
    Path file = folder.resolve("page.html");
    new Page("Fit")
        .heading("Data")
        .subheading("Fleet a")
        .chart(landings)
        .subheading("Fleet b")
        .chart(landings)
        .chart(chart("Gaps").line("a", YEARS, none).horizontalLine("Limit", 1))
        .chart(chart("Nil").bars("a", YEARS, zeros))
        .chart(
            new Chart("Log", Axis.years(), Axis.of("F", "").logarithmic()).line("a", YEARS, zeros))
        .write(file);
    try (Browser browser = new Browser()) {
      browser.open(file);
      assertThat(browser.texts("figure.empty p"))
          .containsExactly(
              "There is nothing to draw, since “SSB” has no value here.",
              "There is nothing to draw, since every value is zero.",
              "There is nothing to draw, since a logarithmic scale shows only values above zero.");
      assertThat(browser.texts(".plot text")).contains("Judged").doesNotContain("2010");
      for (String fleet : List.of("a", "b")) {
        Path own = Files.createDirectory(folder.resolve(fleet));
        String figures = fleet.equals("a") ? "h3 + div" : "div + h3 + div";
        Path saved = browser.save(figures + " button", "SVG", own);
        assertThat(saved.getFileName().toString())
            .matches("fleet-" + fleet + "-landings-\\w{6}.svg");
        assertThat(Files.readString(saved))
            .contains("From “Fit”, Data, Fleet " + fleet, "&lt;b&gt;A &amp; B")
            .doesNotContain("<b>");
      }
    }
  }
}
