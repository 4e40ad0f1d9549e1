package org.yearclass.conditioning.internal.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.assessment.recruits.RecruitPosterior;
import org.yearclass.conditioning.internal.synthesis.SynthesisCurve.Form;
import org.yearclass.conditioning.stock.CurveFit;
import org.yearclass.conditioning.stock.ImportedStock;
import org.yearclass.conditioning.stock.PlainOptions;
import org.yearclass.conditioning.stock.StockDescription.Curve;
import org.yearclass.conditioning.stock.StockDescription.Recruitment;
import org.yearclass.conditioning.stock.UncertaintySection;
import org.yearclass.core.PortableMath;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.numerics.Roots;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.output.Numbers;

/** The report's stock-recruit curve, or that which the user chose, and the noise about it. */
final class SynthesisRecruitment {
  /** Two figures of six digits that are closer than this are the same. */
  private static final double SAME = 1e-4;

  /** From this steepness on, recruits hardly depend on spawners. */
  private static final double FLAT = 0.99;

  /** The log of the most by which another steepness may change the unfished stock. */
  private static final double WIDEST_SCALE = 4;

  /** Stock Synthesis adds this to the SSB of each year before it reads its curve. */
  private static final double ADDED_SSB = 0.1;

  /** The step, in standard errors, over which a slope is taken. */
  private static final double STEP = 1e-4;

  private final SynthesisModel model;
  private final ImportedStock stock;
  private final PlainOptions options;
  private final SynthesisYearClasses classes;
  private final ReportTable table;
  private final double virginSsb;
  private final double virginRecruits;
  private final double ssbPerRecruit;
  private final double settlers;
  private final SynthesisCurve own;

  /** The unfished stock that the curve of the first year is tied to: the virgin one, as a rule. */
  private final double unfishedSsb;

  private final double unfishedRecruits;

  /** Takes the SSB of an unfished recruit under the biology of the first year. */
  SynthesisRecruitment(
      SynthesisModel model, double ssbPerRecruit, ImportedStock stock, PlainOptions options) {
    this.model = model;
    this.stock = stock;
    this.ssbPerRecruit = ssbPerRecruit;
    this.options = options;
    table = model.report().get(ReportSection.SPAWN_RECRUIT);
    virginSsb = model.series(model.virginYear()).amount("SpawnBio");
    virginRecruits = model.recruits(model.virginYear());
    model
        .parameter("RecrDev_Cycle.*")
        .ifPresent(
            row -> {
              throw row.refuse("the model's recruits follow a cycle, and cycles are not imported");
            });
    Form form = form();
    List<Double> shape = form.labels.stream().map(this::parameter).toList();
    if (form == Form.ALPHA_AND_BETA) {
      double crowding = 1 + PortableMath.exp(parameter("BH_ln\\(beta\\)")) * virginSsb;
      settlers = PortableMath.exp(shape.get(0)) * virginSsb / crowding;
      shape = List.of(PortableMath.log(crowding));
    } else {
      settlers = PortableMath.exp(parameter("LN\\(R0\\)"));
    }
    own = new SynthesisCurve(form, shape, PortableMath.log(virginSsb / settlers));
    double scale = changesR0() ? scaleOfR0() : 1;
    unfishedRecruits = scale * virginRecruits;
    unfishedSsb = changesR0() ? unfishedRecruits * ssbPerRecruit : virginSsb;
    classes =
        new SynthesisYearClasses(
            model,
            ssb -> scale * settlers * own.recruits((ssb + ADDED_SSB) / unfishedSsb),
            parameter("sigmaR"),
            options.curve() != null
                ? SynthesisYearClasses.Centre.REFITTED
                : form == Form.SURVIVAL && !isReplaced()
                    ? SynthesisYearClasses.Centre.MEAN
                    : SynthesisYearClasses.Centre.MEAN_OR_MEDIAN);
  }

  /** Whether R0, and nothing else of the curve, changes over time. */
  boolean changesR0() {
    return changeIn("LN\\(R0\\)").isPresent()
        && own.form().labels.stream().allMatch(labels -> changeIn(labels).isEmpty())
        && table.has("exp_recr");
  }

  private Optional<ReportTable.Line> changeIn(String labels) {
    return model
        .parameters("SR_(" + labels + ")_(BLK|ENV|DEV|dev|Trend).*")
        .filter(row -> row.number(2) != 0)
        .findFirst();
  }

  /**
   * The first year's R0 over the virgin one. Stock Synthesis then ties its curve to the unfished
   * SSB of that R0 and of that year's biology, and prints only the recruits that it gives.
   */
  private double scaleOfR0() {
    String year = Integer.toString(model.firstYear());
    ReportTable.Line row =
        table.rows().stream()
            .filter(each -> each.word(0).equals(year))
            .findFirst()
            .orElseThrow(() -> table.refuse("expected a row for " + year + ", found none"));
    double depletion = (row.number(1) + ADDED_SSB) / (virginRecruits * ssbPerRecruit);
    DoubleUnaryOperator excess =
        scale -> scale * settlers * own.recruits(depletion / scale) / row.amount("exp_recr") - 1;
    double widest = PortableMath.exp(WIDEST_SCALE);
    if (excess.applyAsDouble(1 / widest) < -SAME && excess.applyAsDouble(widest) > SAME) {
      return Roots.between(excess, 1 / widest, widest);
    }
    if (options.curve() == null) {
      throw row.refuse(
          "R0 changes over time, and the recruits of this year do not show its last value. Add `--curve deriso_schnute` to fit a curve to the report's estimates");
    }
    return 1;
  }

  /** The report's own. */
  SynthesisCurve curve() {
    return own;
  }

  /** The report's R0, which counts the recruits when they settle. */
  double settlers() {
    return settlers;
  }

  /**
   * The stock's unfished SSB per recruit over that of the report's curve; exactly 1 if they agree.
   */
  double spawningGain() {
    double gain = unfishedRecruits * ssbPerRecruit / unfishedSsb;
    return Math.abs(gain - 1) > SAME ? gain : 1;
  }

  /** Whether the user chose another curve than the report's. */
  boolean isReplaced() {
    Double steepness = options.steepness();
    return options.curve() != null
        || (steepness != null
            && !(own.isBevertonHolt() && Math.abs(steepness - own.steepness()) <= SAME));
  }

  private ReportTable.Line row(String labels) {
    return model
        .parameter("SR_(" + labels + ")")
        .orElseThrow(
            () ->
                model.refuse(
                    ReportSection.PARAMETERS,
                    "expected the parameter SR_"
                        + labels.split("\\|", -1)[0].replace("\\", "")
                        + ", found none"));
  }

  private double parameter(String labels) {
    return row(labels).number(2);
  }

  private Form form() {
    for (ReportTable.Line line : table.preamble()) {
      int key = line.words().indexOf("Function:");
      if (key >= 0 || line.text().endsWith("SR_Function")) {
        int function = line.whole(key + 1);
        Form numbered =
            Stream.of(Form.values())
                .filter(form -> form.number == function)
                .findFirst()
                .orElseThrow(
                    () ->
                        line.refuse(
                            "the stock-recruit function "
                                + function
                                + " is not imported; expected one of 2 to 10"));
        // Where the labels of the parameters name another function than the number does, they
        // decide.
        return isLabelled(numbered)
            ? numbered
            : Stream.of(Form.values())
                .filter(form -> form != Form.CONSTANT && isLabelled(form))
                .findFirst()
                .orElse(numbered);
      }
    }
    throw table.refuse("expected the number of its function, found none");
  }

  private boolean isLabelled(Form form) {
    return form.labels.stream()
        .allMatch(labels -> model.parameter("SR_(" + labels + ")").isPresent());
  }

  SynthesisYearClasses yearClasses() {
    return classes;
  }

  /** The stock's curve. One that is fitted adds its draws. */
  Recruitment describe(UncertaintySection uncertainty) {
    if (options.curve() != null) {
      CurveFit points = classes.points(options.form(), ssbPerRecruit);
      RecruitPosterior.Sample sample = points.posterior(null).sample();
      stock.note(points.inWords(sample));
      uncertainty.sampling(
          sample, draw -> new UncertaintySection.Recruits(null, points.describe(draw, null)));
      return points.describe(sample.centre(), null);
    }
    Double steepness = options.steepness();
    if (steepness == null) {
      requireUsable();
    } else if (new AllowedRange(0.2, false, 1, true).check("--steepness", steepness) >= FLAT) {
      stock.caveat(
          "recruits_ignore_spawners",
          Finding.GRAVE,
          "Its recruits do not depend on spawners, so this stock has as many of them however hard it is fished.");
    }
    if (spawningGain() != 1) {
      stock.note(
          "An unfished recruit of this stock spawns "
              + Numbers.format(spawningGain(), 4)
              + " times as much as one of the report's in "
              + model.startYear()
              + ". The curve gives the same recruits from the same SSB as the report's, so the unfished stock differs from the report's.");
    }
    if (changesR0()) {
      stock.note(
          "The report's R0 changes over time. This stock has that of "
              + model.firstYear()
              + ", which is "
              + Numbers.format(unfishedRecruits / virginRecruits, 3)
              + " times the virgin one, and so have its unfished SSB and MSY.");
    }
    double autocorrelation = parameter("autocorr");
    return new Recruitment(
        steepness != null && isReplaced() ? withSteepness(steepness) : written(own),
        null,
        classes.sigma(),
        autocorrelation == 0 ? classes.autocorrelation(stock) : autocorrelation,
        classes.curveIsMedian() ? false : null);
  }

  private void requireUsable() {
    if (own.isBevertonHolt() && own.steepness() >= FLAT - SAME) {
      throw table.refuse(
          "the report's recruits do not depend on spawners, as at a steepness of 1, so no fishing could overfish this stock, and every risk would be too low. Add `--curve deriso_schnute` to fit a curve to its estimates, `--steepness 0.7` to state your own, or `--steepness "
              + Numbers.format(own.steepness(), 5)
              + "` to keep it");
    }
    for (String labels : own.form().labels) {
      changeIn(labels)
          .filter(row -> !classes.startsOnCurve())
          .ifPresent(
              row -> {
                throw row.refuse(
                    "the shape of the curve changes over time, and the report does not give its last one. Add `--curve deriso_schnute` to fit a curve to its estimates, or `--steepness 0.7` to state your own");
              });
    }
  }

  private Curve written(SynthesisCurve curve) {
    return written(curve, 1);
  }

  /** At the mean of the fitted recruits, and for a multiple of the unfished stock. */
  private Curve written(SynthesisCurve curve, double scale) {
    double level = classes.unadjusted();
    return curve.written(
        scale * unfishedSsb, level * scale * unfishedRecruits, level * spawningGain());
  }

  /**
   * Its scale is that at which the fitted spawners give as many recruits as on the report's curve.
   */
  private Curve withSteepness(double steepness) {
    SynthesisCurve chosen = new SynthesisCurve(Form.BEVERTON_HOLT, List.of(steepness), 0);
    double[] relative = MathArrays.scale(1 / unfishedSsb, classes.spawners());
    DoubleUnaryOperator excess =
        logScale ->
            DoubleStream.of(relative)
                .map(
                    x ->
                        logScale
                            + PortableMath.log(
                                chosen.recruits(x / PortableMath.exp(logScale)) / own.recruits(x)))
                .sum();
    if (excess.applyAsDouble(WIDEST_SCALE) < 0) {
      throw table.refuse(
          "at a steepness of "
              + steepness
              + " its spawners could not have given its recruits; expected a higher --steepness");
    }
    double scale = PortableMath.exp(Roots.between(excess, -WIDEST_SCALE, WIDEST_SCALE));
    return written(chosen, scale);
  }

  /**
   * For each parameter of the curve's shape that the report estimated, what one standard error of
   * it does to the log of each of the stock's keys.
   */
  List<Map<String, Double>> shapeErrors() {
    ReportTable all = model.report().get(ReportSection.PARAMETERS);
    List<Map<String, Double>> errors = new ArrayList<>();
    for (int i = 0; !isReplaced() && all.has("Parm_StDev") && i < own.parameters().size(); i++) {
      ReportTable.Line row = row(own.form().labels.get(i));
      if (row.hasNumber(all.column("Parm_StDev"))) {
        Map<String, Double> below =
            written(own.moved(i, -STEP * row.amount("Parm_StDev"))).parameters();
        Map<String, Double> slopes = new HashMap<>();
        written(own)
            .parameters()
            .forEach(
                (key, value) ->
                    slopes.put(
                        key, PortableMath.log(value / below.getOrDefault(key, value)) / STEP));
        errors.add(slopes);
      }
    }
    return errors;
  }
}
