package org.yearclass.files.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.files.testing.Samples.PLAIN;
import static org.yearclass.files.testing.Samples.binder;
import static org.yearclass.files.testing.Samples.problems;
import static org.yearclass.files.testing.Samples.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.Ages;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.binding.Template;
import org.yearclass.files.documents.Node;
import org.yearclass.files.testing.Samples.Fish;

class DistributionTest {
  private static final int DRAWS = 10_000;
  private static final Ages AGES = new Ages(3, 5);

  private static Template<Fish> template(String more) {
    return binder().under("stock").jointTemplate(yaml(PLAIN + more), Fish.class);
  }

  private static RandomStreams replicate(int number) {
    return new RandomStreams(7, number, 1);
  }

  private static Stream<Fish> draws(Template<Fish> template) {
    return IntStream.rangeClosed(1, DRAWS)
        .mapToObj(number -> template.draw(number, replicate(number)).value());
  }

  // The last row is half a normal: mean sd sqrt(2 / pi), and SD sd sqrt(1 - 2 / pi).
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal, mean: 5, sd: 0.5               | 5   | 5       | 0.5
          lognormal, mean: 2, cv: 0.3            | 2   | 2       | 0.6
          lognormal, median: 1, sigma: 0.25      | 1   | 1.03174 | 0.26202
          uniform, min: 1, max: 4                | 2.5 | 2.5     | 0.86603
          triangular, min: 0, mode: 1, max: 5    | 1   | 2       | 1.08012
          beta, alpha: 2, beta: 6                | 0.25 | 0.25   | 0.14434
          beta, mean: 3, sd: 0.5, min: 2, max: 6 | 3   | 3       | 0.5
          normal, mean: 0, sd: 1                 | 0   | 0.79788 | 0.60281
          """)
  void eachDistributionHasItsMeanAndSd(String text, double nominal, double mean, double sd) {
    Template<Fish> template = template("effort: {distribution: " + text + "}");
    double[] values = draws(template).mapToDouble(fish -> fish.effort().at(1, 1)).toArray();
    assertThat(template.nominal().effort().at(1, 1)).isEqualTo(nominal);
    assertThat(StatUtils.mean(values)).isCloseTo(mean, within(4 * sd / Math.sqrt(DRAWS)));
    assertThat(Math.sqrt(StatUtils.variance(values))).isCloseTo(sd, withinPercentage(4));
    assertThat(StatUtils.min(values)).isNotNegative();
  }

  @Test
  void warnsWhenTheBoundsCutOffMuch() {
    assertThat(template("effort: {distribution: normal, mean: 1, sd: 1}").findings())
        .map(Finding::sentence)
        .containsExactly(
            "f.yaml:3: stock.effort: 16% of this distribution is cut off, since the value must be at least 0");
    assertThat(template("effort: {distribution: normal, mean: 1, sd: 1, min: 0}").findings())
        .isEmpty();
  }

  @Test
  void aDistributionWithNoSpreadGivesItsCentre() {
    assertThat(
            template("effort: {distribution: normal, mean: 0, sd: 0}")
                .draw(1, replicate(1))
                .value()
                .effort()
                .at(1, 1))
        .isZero();
    assertThat(
            template("effort: {distribution: lognormal, mean: 2, sigma: 0}")
                .draw(1, replicate(1))
                .value()
                .effort()
                .at(1, 1))
        .isEqualTo(2);
  }

  @Test
  void aDrawDependsOnItsPathAndReplicateAlone() {
    String one = "maturity: [0, {distribution: uniform, min: 0, max: 1}, 1]\n";
    Template<Fish> alone = template(one);
    Template<Fish> narrowed =
        template(
            "effort: {distribution: uniform, min: 0, max: 1}\n"
                + one.replace("max: 1", "max: 0.5"));
    double uniform = replicate(3).process("stock.maturity.1").nextDouble();
    assertThat(alone.isFixed()).isFalse();
    assertThat(template("").isFixed()).isTrue();
    assertThat(alone.draw(3, replicate(3)).value().maturity().at(1, 1).values(AGES))
        .containsExactly(0, uniform, 1);
    assertThat(narrowed.drawnPaths()).containsExactly("stock.maturity.1", "stock.effort");
    assertThat(narrowed.draw(3, replicate(3)).values().get())
        .containsEntry("stock.maturity.1", uniform / 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uniform, min: 45, max: 65         | min: expected a number from 0 to 1, found 45; if that is a percentage, write 0.45
          normal, mean: 65, sd: 5           | for the centre of the distribution, expected a number from 0 to 1
          uniform, min: 0.5, max: 0.2       | max: expected a number above min
          lognormal, mean: 0.5              | expected either sigma or cv
          beta, mean: 0.5, sd: 0.6          | below 0.5, found 0.6
          nromal, mean: 0.5, sd: 0.1        | did you mean normal?
          normal, mean: 0.5, sd: {distribution: normal, mean: 1, sd: 1} | not allowed here
          """)
  void refusesWhatCannotBeDrawn(String text, String message) {
    assertThat(problems(() -> template("annual_mortality: {distribution: " + text + "}")))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void namesTheRuleThatADrawBreaks() {
    Template<Fish> template =
        template("curve: {type: ramp, start: 1, end: {distribution: normal, mean: 2, sd: 5}}");
    assertThat(problems(() -> draws(template).forEach(fish -> {})).get(0))
        .startsWith(
            "f.yaml:3: stock.curve.end: expected a number above start (with the values drawn");
  }

  @Test
  void aSampleIsDrawnByRowsAndScaledUnlessAValueWasChanged() {
    Template<Fish> template =
        template(
            """
            uncertainty:
              parameters: [weight.2]
              means: [0.69314718056]
              covariance: [[0]]
              sample:
                weight.0: {fitted: 0.5, values: [0.1, 0.3]}
                weight.2: {fitted: 2, values: [1, 3]}
                annual_mortality: {fitted: 0.4, values: [0.3, 0.5]}
            """);

    assertThat(
            draws(template)
                .map(
                    fish ->
                        List.of(
                            fish.weight().values(AGES)[0],
                            Math.rint(fish.weight().values(AGES)[2]),
                            fish.annualMortality()))
                .distinct())
        .containsExactlyInAnyOrder(List.of(0.1, 2.0, 0.2), List.of(0.3, 6.0, 0.2));
  }

  @Test
  void jointDrawsHaveASingularCovariance() {
    Template<Fish> template =
        template(
            """
            uncertainty:
              parameters: [weight.0, weight.2, annual_mortality]
              covariance: [[0.04], [0.08, 0.16], [-0.01, -0.02, 0.01]]
            """);
    double[][] logs =
        draws(template)
            .map(
                fish ->
                    new double[] {
                      Math.log(fish.weight().values(AGES)[0] / 0.5),
                      Math.log(fish.weight().values(AGES)[2] / 2),
                      Math.log(fish.annualMortality() / 0.2)
                    })
            .toArray(double[][]::new);
    double[][] found = new Covariance(logs).getCovarianceMatrix().getData();
    assertThat(found[0][0]).isCloseTo(0.04, withinPercentage(6));
    assertThat(found[2][2]).isCloseTo(0.01, withinPercentage(6));
    assertThat(found[1][2]).isCloseTo(-0.02, withinPercentage(9));
    assertThat(logs[5][1]).as("a correlation of 1").isCloseTo(2 * logs[5][0], within(1e-6));
    assertThat(Stream.of(logs).mapToDouble(row -> row[1]).average().orElseThrow())
        .isCloseTo(0, within(0.016));

    Template<Fish> again =
        binder().under("stock").jointTemplate(yaml(template.resolved().toJson()), Fish.class);
    assertThat(again.draw(9, replicate(9)).value())
        .isEqualTo(template.draw(9, replicate(9)).value());
    assertThat(again.draw(9, replicate(9)).values().get())
        .containsEntry(
            "stock.annual_mortality", template.draw(9, replicate(9)).value().annualMortality());
  }

  @Test
  void factorisesManyParametersOfLowRank() {
    int size = 150;
    Random random = new Random(1);
    double[][] loadings = new double[size][];
    Arrays.setAll(loadings, i -> random.doubles(3, -0.2, 0.2).toArray());
    List<Node> rows = new ArrayList<>();
    for (double[] a : loadings) {
      rows.add(
          Node.list(
              Stream.of(loadings)
                  .map(b -> Node.of(a[0] * b[0] + a[1] * b[1] + a[2] * b[2]))
                  .toList()));
    }
    Node stock =
        yaml(PLAIN)
            .with("residuals", Node.list(Collections.nCopies(size, Node.of(1.0))))
            .with(
                "uncertainty.parameters",
                Node.list(
                    IntStream.range(0, size).mapToObj(i -> Node.of("residuals." + i)).toList()))
            .with("uncertainty.covariance", Node.list(rows));
    Template<Fish> template = binder().under("stock").jointTemplate(stock, Fish.class);
    double[] last =
        draws(template)
            .limit(2000)
            .mapToDouble(fish -> Math.log(fish.residuals().get(size - 1)))
            .toArray();
    assertThat(StatUtils.variance(last))
        .isCloseTo(StatUtils.sumSq(loadings[size - 1]), withinPercentage(13));
  }

  @Test
  void onePathScalesAWholeListAndBoundsHold() {
    Template<Fish> template =
        template(
            "maturity: [0.1, 0.2, 1]\nuncertainty: {parameters: [maturity], covariance: [[0.04]]}");
    assertThat(draws(template).limit(50).map(fish -> fish.maturity().at(1, 1).values(AGES)))
        .allMatch(values -> values[1] == 2 * values[0] && values[2] <= 1)
        .anyMatch(values -> values[2] < 1);
  }

  @Test
  void aValueThatIsExceptedStaysAndTheRestKeepTheirDraws() {
    String section =
        "uncertainty: {parameters: [weight, annual_mortality, gone.0], covariance: [[1], [0.5, 1], [0, 0, 1]], except: [gone%s]}";
    Fish all = template(section.formatted("")).draw(1, replicate(1)).value();
    Template<Fish> template = template(section.formatted(", weight.1"));
    Fish some = template.draw(1, replicate(1)).value();

    assertThat(some.annualMortality()).isEqualTo(all.annualMortality());
    assertThat(some.weight().values(AGES)[0]).isEqualTo(all.weight().values(AGES)[0]);
    assertThat(some.weight().values(AGES)[1])
        .isEqualTo(template.nominal().weight().values(AGES)[1])
        .isNotEqualTo(all.weight().values(AGES)[1]);
    assertThat(problems(() -> template(section.formatted(", effort"))))
        .singleElement()
        .asString()
        .contains("uncertainty.except.1: nothing is drawn at effort");
  }

  @Test
  void aPartThatIsSwitchedOffTakesItsUncertaintyWithIt() {
    Template<Fish> template =
        template("uncertainty: {parameters: [residuals.0, weight], covariance: [[1], [0, 1]]}");
    Fish drawn = template.draw(1, replicate(1)).value();

    assertThat(drawn.residuals()).isNull();
    assertThat(drawn.weight().values(AGES)).isNotEqualTo(template.nominal().weight().values(AGES));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [wieght.0]         | [[1]]              | did you mean weight.0?
          [ages.first]       | [[1]]              | no real number at ages.first
          [weight, weight.1] | [[1], [0, 1]]      | weight.1 is also covered by weight
          [weight, effort]   | [[1]]              | expected 2 rows
          [weight, effort]   | [[1, 0], [0.5, 1]] | expected a symmetric matrix
          [weight, effort]   | [[1], [2, 1]]      | a correlation beyond -1 or 1
          [weight, effort, maturity] | [[1], [0.9, 1], [-0.9, 0.9, 1]] | not positive semi-definite
          """)
  void refusesAnUncertaintyThatDoesNotFit(String parameters, String covariance, String message) {
    assertThat(
            problems(
                () ->
                    template(
                        "uncertainty: {parameters: "
                            + parameters
                            + ", covariance: "
                            + covariance
                            + "}")))
        .singleElement()
        .asString()
        .startsWith("f.yaml:3: stock.uncertainty.")
        .contains(message);
  }
}
