package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.conditioning.Assessed;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Node;
import org.yearclass.files.testing.Browser;

/** The reports of a study, in a real browser. */
@Tag("slow")
class DecisionReportTest {
  /** The pairs of texts that cover each other in any figure. */
  private static final String OVERLAPS =
      """
      return [...document.querySelectorAll(".plot svg")].flatMap(svg => {
        const texts = [...svg.querySelectorAll("text")].map(text => [text.textContent, text.getBoundingClientRect()]);
        const shared = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]);
        return texts.flatMap(([one, a], i) => texts.slice(0, i)
          .filter(([, b]) => shared(a, b, "left", "right") > 1 && shared(a, b, "top", "bottom") > 3).map(([other]) => one + " / " + other));
      });
      """;

  /** The highest end of any axis of a probability or a share. */
  private static final String HIGHEST_PROBABILITY =
      """
      return 1e-9 + Math.max(...[...document.querySelectorAll(".plot")].flatMap(plot => ["x", "y"]
        .filter(axis => /^(probability|share)/.test(plot.spec[axis].unit))
        .map(axis => echarts.getInstanceByDom(plot).getModel().getComponent(axis + "Axis").axis.scale.getExtent()[1])));
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1280, 390})
  void figuresAreFitForAPaper(int width) {
    Study crowded =
        ReferenceSetTest.STUDY
            .with("procedures.ruinous.assessment", "perfect")
            .with("procedures.ruinous.rule", "{type: constant_f, f: 1.1}");
    for (int i = 1; i <= 4; i++) {
      crowded =
          crowded.with(
              "procedures.nearly_light_" + i,
              "{assessment: shortcut, rule: {type: constant_f, f: 0.15" + i + "}}");
    }
    Path assessed =
        Assessed.of(Assessed.example("assessment.yaml"), folder.resolve("fit"))
            .folder()
            .resolve("report.html");
    Path stock = folder.resolve("stock.html");
    Invocation.succeeding(
        "check", Prerequisites.root().resolve("examples/life-history.yaml"), "--report", stock);
    try (Browser browser = new Browser()) {
      browser.setWidth(width);
      for (Path page :
          List.of(
              assessed,
              stock,
              crowded.run(folder, new String[0]).folder().resolve("report.html"))) {
        browser.open(page);
        assertThat((List<?>) browser.script(OVERLAPS)).as(page.toString()).isEmpty();
        assertThat(browser.script("return document.documentElement.scrollWidth <= innerWidth"))
            .isEqualTo(true);
      }
      assertThat((Double) browser.script(HIGHEST_PROBABILITY)).isCloseTo(1, within(1e-6));
      assertThat(browser.texts("#decision .plot text").stream().filter("nearly_light_4"::equals))
          .as("a label and a legend entry in two figures")
          .hasSize(4);
    }
  }

  @Test
  void theDecisionTablesHoldTheResults() throws IOException {
    Study.Outcome run = ReferenceSetTest.STUDY.run(folder, new String[0]);
    Path downloads = Files.createDirectory(folder.resolve("downloads"));
    try (Browser browser = new Browser()) {
      browser.open(run.folder().resolve("report.html"));
      assertThat(browser.texts("h2")).startsWith("Decision", "Robustness tests", "Comparison");
      assertThat(browser.texts("#decision .table:first-child td.pass"))
          .hasSize(2)
          .allMatch(cell -> cell.startsWith("\u2713"));
      assertThat(browser.texts("#robustness-tests th").toString())
          .contains("test")
          .doesNotContain("weak");
      List<String> yields =
          browser
              .download("#decision .table:nth-of-type(3) .tools button", "CSV", downloads)
              .lines()
              .toList();
      assertThat(yields.get(0))
          .startsWith(
              "Procedure,base (weight 50%),weak (weight 30%),noisy (weight 20%),Pooled,Worst case,Regret,");
      Function<String, double[]> inModels =
          procedure ->
              Stream.of("base", "weak", "noisy")
                  .mapToDouble(
                      scenario ->
                          run.table("summary")
                              .where("scenario", scenario)
                              .where("procedure", procedure)
                              .numbers("mean_yield")[0])
                  .toArray();
      String[] light = yields.get(1).split(",", -1);
      assertThat(Double.parseDouble(light[5]))
          .isCloseTo(StatUtils.min(inModels.apply("light")), withinPercentage(1e-3));
      assertThat(Double.parseDouble(light[6]))
          .isCloseTo(
              StatUtils.max(
                  MathArrays.ebeSubtract(inModels.apply("heavy"), inModels.apply("light"))),
              withinPercentage(1e-3));
      browser.click("select[name=Scenario] option", "weak");
      assertThat(browser.download("#time-series figure button", "SVG", downloads))
          .contains("Scenario weak");
      BufferedImage picture =
          ImageIO.read(
              new ByteArrayInputStream(
                  browser.downloadBytes("#time-series figure button", "PNG", downloads)));
      assertThat(picture.getWidth()).isGreaterThan(1500);
      assertThat(
              IntStream.range(0, picture.getHeight())
                  .map(y -> picture.getRGB(picture.getWidth() / 2, y))
                  .distinct()
                  .count())
          .isGreaterThan(5);
      assertThat(browser.console()).isEmpty();
    }
  }

  @Test
  void fitsAreComparedAndNoProcedureIsDrawnAgainstAnothersParameter() {
    Study study =
        Study.of(
                """
        years: 5
        replicates: 4
        procedures: {steady: {assessment: perfect, rule: {type: constant_f, f: 0.2}}, capped: {assessment: perfect, rule: {type: mortality_cap, annual_mortality: 0.5}}}
        sweep: {stock.fit.natural_mortality: [0.2, 0.3], procedures.steady.rule.f: [0.1, 0.3]}
        """)
            .with("stock.fit.data", Node.of(Assessed.example("assessment.yaml").toString()));
    try (Browser browser = new Browser()) {
      browser.open(study.run(folder, new String[0]).folder().resolve("report.html"));
      assertThat(browser.texts("#fits tbody tr")).hasSize(2);
      assertThat(browser.texts("#time-series text")).contains("Fitted", "2000");
      assertThat(
              browser
                  .script(
                      """
          return [...document.querySelectorAll("#sweep .plot")].map(plot => plot.spec)
            .filter(spec => [spec.x.label, spec.y.label].some(label => label.startsWith("Target F"))).map(spec => spec.z ? spec.title : spec.marks.map(mark => mark.name).join());
          """)
                  .toString())
          .contains("steady")
          .doesNotContain("capped");
    }
  }
}
