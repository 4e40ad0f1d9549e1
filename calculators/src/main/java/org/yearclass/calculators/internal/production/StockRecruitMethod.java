package org.yearclass.calculators.internal.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.classical.Measure;
import org.yearclass.assessment.classical.StockRecruitFit;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Method;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.ValueRanges;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import org.yearclass.operatingmodels.Recruitment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Fits a stock-recruit curve to ln(recruits), and writes it as a section of a stock file. */
@Command(
    name = "stock-recruit",
    description = {
      "Fits a stock-recruit curve, with covariates, and prints it as a block for a stock file.",
      "Columns: stock (or ssb), recruits; optionally year. The ice_and_spring curve also needs"
          + " ice_cover (per cent) and spring_warmth."
    })
public final class StockRecruitMethod extends Method {
  private static final Field ICE = Field.of(ValueRanges.PERCENT, "ice_cover", "ice");
  private static final Field WARMTH = Field.of(ValueRanges.ANY, "spring_warmth");
  private static final int DIGITS = 7;
  private static final double ROUNDING = 1e-9;
  private static final String RISING = "Recruits per spawner rise with the stock";

  enum Curve {
    RICKER,
    BEVERTON_HOLT,
    POWER,
    ICE_AND_SPRING
  }

  @Option(
      names = "--curve",
      paramLabel = "TYPE",
      description = "ricker (the default), beverton_holt, power or ice_and_spring.")
  private Curve curve = Curve.RICKER;

  @Option(
      names = "--covariate",
      split = ",",
      paramLabel = "HEADING",
      description = "A column whose effect adds to ln(recruits).")
  private List<String> covariates = new ArrayList<>();

  @Option(
      names = "--lag",
      paramLabel = "YEARS",
      description =
          "Recruits are listed this many years after their parents (default: on the same row).")
  private int lag;

  @Option(
      names = "--linearised",
      description = "Fit beverton_holt as the line of 1/recruits on 1/stock, not on the log scale.")
  private boolean linearised;

  @Override
  protected void compute(Columns table, Results results) {
    ValueRanges.NON_NEGATIVE.check("--lag", lag);
    if (linearised && curve != Curve.BEVERTON_HOLT) {
      throw new InputException("--linearised applies only to --curve beverton_holt");
    }
    boolean weather = curve == Curve.ICE_AND_SPRING;
    if (!covariates.isEmpty() && (linearised || weather)) {
      throw new InputException("--covariate goes with neither --linearised nor ice_and_spring");
    }
    List<Field> fields =
        weather
            ? List.of(ICE, WARMTH)
            : covariates.stream().map(name -> Field.of(ValueRanges.ANY, name)).toList();
    YearClassTable data = YearClassTable.read(table, fields, lag, results);
    int parameters = weather ? 3 : 2 + covariates.size();
    if (data.size() <= parameters) {
      throw table.problem(
          "the fit needs more than " + parameters + " year classes, and has " + data.size());
    }
    StockRecruitFit fit = fit(data);
    fit.parameters().forEach(results::estimate);
    for (int i = 0; i < covariates.size(); i++) {
      results.estimate("effect_of_" + covariates.get(i), fit.effect(i));
    }
    // A stock file has no covariates but the weather, so its noise must carry their effects too.
    double[] aboutCurve = new double[data.size()];
    Arrays.setAll(
        aboutCurve,
        row -> StrictMath.log(data.recruits()[row] / fit.curve().applyAsDouble(data.stock()[row])));
    double[] noise = weather ? fit.fit().residuals() : aboutCurve;
    double sigma =
        Math.sqrt(
            DoubleStream.of(noise).map(x -> x * x).sum() / (data.size() - fit.parameters().size()));
    results
        .goodness(fit.fit())
        .estimate("sigma", sigma)
        .estimate("autocorrelation", data.autocorrelation(noise));
    if (!covariates.isEmpty()) {
      results.note("The curve is that of the covariates' means, and sigma includes their effects.");
    }
    if (data.successivePairs() == 0) {
      results.finding(
          "no_successive_years",
          Finding.NOTABLE,
          "No two year classes are successive, so the autocorrelation is unknown and given as 0.");
    }
    if (judgeShape(fit, data, results)) {
      offer(block(fit, data, sigma, data.autocorrelation(noise)), results);
    }
    double[] stock = Plots.upTo(data.stock());
    results
        .chart(
            new Chart(
                    "Stock and recruits",
                    Axis.of("Stock", Plots.AS_GIVEN).fromZero(),
                    Axis.of("Recruits", Plots.AS_GIVEN).fromZero())
                .points("Year classes", data.stock(), data.recruits())
                .line(
                    fields.isEmpty() ? "Median" : "Median in mean conditions",
                    stock,
                    Vectors.map(stock, fit.curve())))
        .chart(
            new Chart("Residuals", Axis.years(), Axis.of("ln(observed / fitted)", ""))
                .bars("Residual", data.years(), linearised ? noise : fit.fit().residuals()));
  }

  private StockRecruitFit fit(YearClassTable data) {
    double[] stock = data.stock();
    double[] recruits = data.recruits();
    List<double[]> others = data.covariates();
    return switch (curve) {
      case RICKER -> StockRecruitFit.ricker(stock, recruits, others);
      case POWER -> StockRecruitFit.power(stock, recruits, others);
      case ICE_AND_SPRING ->
          StockRecruitFit.iceAndSpring(stock, recruits, others.get(0), others.get(1));
      case BEVERTON_HOLT ->
          linearised
              ? StockRecruitFit.linearisedBevertonHolt(stock, recruits)
              : StockRecruitFit.bevertonHolt(stock, recruits, others);
    };
  }

  /**
   * Notes what the data leave open about density dependence; false if no stock can use the curve.
   */
  private boolean judgeShape(StockRecruitFit fit, YearClassTable data, Results results) {
    boolean exponent = curve == Curve.POWER || curve == Curve.ICE_AND_SPRING;
    Measure shape =
        Objects.requireNonNull(
            fit.parameters().get(curve == Curve.ICE_AND_SPRING ? "power" : "beta"));
    if (exponent) {
      if (shape.value() > 1) {
        results.finding(
            "no_compensation",
            Finding.GRAVE,
            RISING + ", so a simulated stock with this curve collapses or grows without limit.");
      } else if (shape.value() < 0) {
        results.finding(
            "recruits_fall",
            Finding.NOTABLE,
            "Recruits fall as the stock rises, which this curve carries on to the smallest stock; try --curve ricker.");
      }
      return true;
    }
    // beta S is the fall in ln(recruits per spawner) from no stock to S.
    if (shape.value() * StatUtils.max(data.stock()) < ROUNDING) {
      results.finding(
          "no_compensation",
          Finding.GRAVE,
          (shape.value() * StatUtils.max(data.stock()) < -ROUNDING
                  ? RISING
                  : "Recruits per spawner do not change with the stock")
              + ", whereas this curve needs them to fall (a beta above 0). No block is printed, since such a stock would grow without limit.");
      return false;
    }
    if (shape.standardError() > shape.value() / 2) {
      results.finding(
          "poorly_determined",
          Finding.NOTABLE,
          "beta is under twice its standard error: the data do not show where the curve bends, so"
              + " reference points from it are unreliable.");
    }
    return true;
  }

  private List<String> block(
      StockRecruitFit fit, YearClassTable data, double sigma, double autocorrelation) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "recruitment:  # in the table's units: the stock's spawning output and recruits must match");
    lines.add("  type: " + curve.name().toLowerCase(Locale.ROOT));
    fit.parameters()
        .forEach(
            (key, estimate) ->
                lines.add("  " + key + ": " + Numbers.format(estimate.value(), DIGITS)));
    if (curve == Curve.ICE_AND_SPRING) {
      lines.add("  recruits_per_index: 1");
      lines.add("  biomass_per_output: 1");
      lines.add("  climate:");
      lines.add("    ice_cover: " + list(data.covariates().get(0)));
      lines.add("    spring_warmth: " + list(data.covariates().get(1)));
    }
    lines.add("  sigma: " + Numbers.format(sigma, 4));
    lines.add("  autocorrelation: " + Numbers.format(autocorrelation, 4));
    lines.add("  bias_correction: false  # the fitted curve is the median");
    if (lag > 0) {
      lines.add("  lag: " + lag);
    }
    return lines;
  }

  private static String list(double[] values) {
    return DoubleStream.of(values)
        .mapToObj(Numbers::format)
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** Prints the block only if a stock file would take it. */
  private static void offer(List<String> block, Results results) {
    Node parsed = Documents.parse(String.join("\n", block), "the fit");
    try {
      new Binder(Components.builtIn())
          .bind(Objects.requireNonNull(parsed.get("recruitment")), Recruitment.class);
      block.forEach(results::blockLine);
    } catch (InputException e) {
      results.finding(
          "no_valid_stock",
          Finding.GRAVE,
          "No block is printed, for a stock cannot use this curve: "
              + e.problems().stream()
                  .map(problem -> problem.replaceFirst("^the fit:[0-9]+: ", "its "))
                  .collect(Collectors.joining("; "))
              + ".");
    }
  }
}
