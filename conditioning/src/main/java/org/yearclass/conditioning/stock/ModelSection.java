package org.yearclass.conditioning.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.model.Fishery;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.objective.Residual;
import org.yearclass.assessment.catchatage.options.CatchabilityOptions;
import org.yearclass.assessment.catchatage.options.FleetOptions;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.catchatage.options.SurveyOptions;
import org.yearclass.assessment.catchatage.recruitment.BevertonHoltRecruits;
import org.yearclass.assessment.catchatage.selectivity.AtAgeForm;
import org.yearclass.assessment.catchatage.selectivity.Axis;
import org.yearclass.assessment.catchatage.selectivity.BlocksForm;
import org.yearclass.assessment.catchatage.selectivity.DoubleLogisticForm;
import org.yearclass.assessment.catchatage.selectivity.Drift;
import org.yearclass.assessment.catchatage.selectivity.FleetForm;
import org.yearclass.assessment.catchatage.selectivity.FreeForm;
import org.yearclass.assessment.catchatage.selectivity.LogisticForm;
import org.yearclass.assessment.catchatage.selectivity.LognormalForm;
import org.yearclass.assessment.catchatage.selectivity.SelectivityForm;
import org.yearclass.core.Ages;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Node;

/**
 * The structure of the fitted model, as the options from which an assessment in the loop starts. A
 * real history often has selectivity or catchability that changed, and a model that lacks those
 * changes misreads it badly. Estimates are left for the loop to make again, and every SD is
 * absolute.
 */
final class ModelSection {
  private static final double LEAST_RECRUIT_SIGMA = 0.2;
  private static final double HIGHEST_RECRUIT_SIGMA = 2;
  private static final double LEAST_SELECTIVITY = 1e-4;

  private final Model model;
  private final double sigmaScale;
  private final List<Residual> residuals;

  private ModelSection(Model model) {
    this.model = model;
    residuals = model.residuals();
    sigmaScale = model.parameters().value(model.sigmaScaleSlot());
  }

  static void write(Model model, Section options) {
    ModelSection section = new ModelSection(model);
    options
        .at("recruitment")
        .put("curve.type", Components.nameOf(model.recruitment().form().getClass()))
        .put("sigma", section.recruitSigma());
    if (model.recruitment().form() instanceof BevertonHoltRecruits curve) {
      keepFixed(options.at("recruitment.curve"), List.of("steepness"), curve.steepness());
    }
    putIfGiven(options, "initial.last_age", model.options().initial().lastAge());
    model
        .fisheries()
        .forEach(fishery -> section.fleet(fishery, options.at("fleets." + fishery.name())));
    for (int survey = 0; survey < model.surveys().size(); survey++) {
      section.survey(survey, options.at("surveys." + model.surveys().get(survey).surveyName()));
    }
  }

  /** The SD that the fit assumed in its last year, with the term's weight folded in. */
  private double recruitSigma() {
    double sigma =
        model.recruitment().errors().sigma(model.years() - 1)
            / Math.sqrt(model.options().recruitment().weight());
    return sigma > LEAST_RECRUIT_SIGMA
        ? Math.min(HIGHEST_RECRUIT_SIGMA, sigma)
        : LEAST_RECRUIT_SIGMA;
  }

  private void fleet(Fishery fishery, Section section) {
    FleetOptions options = model.options().fleet(fishery.name());
    section.put("selectivity", selectivity(options.selectivity(), 0, fishery.selectivity()::row));
    catchability(options.catchability(), section.at("catchability"));
    samples(options.landings(), "fleets." + fishery.name() + ".landings", section.at("landings"));
    FleetOptions.Release release = options.release();
    if (release != null) {
      Section fractions =
          section.put("release.mortality", release.mortality()).at("release.fraction");
      double[] before = {};
      for (int year = 0; year < model.years(); year++) {
        double[] released =
            release
                .fraction()
                .at(model.calendarYear(year), model.calendarYear(0))
                .values(model.data().ages());
        if (!Arrays.equals(released, before)) {
          fractions.put(Integer.toString(model.calendarYear(year)), released);
        }
        before = released;
      }
    }
  }

  private void survey(int survey, Section section) {
    String name = model.surveys().get(survey).surveyName();
    SurveyOptions options = model.options().survey(name);
    Ages ages = model.data().ages();
    section.put(
        "selectivity",
        selectivity(
            options.selectivity(), 0, year -> SamplingSection.selected(model, survey, year)));
    catchability(options.catchability(), section.at("catchability"));
    section
        .at("index")
        .put("first_age", ages.first() + options.index().from(ages))
        .put("last_age", ages.first() + options.index().to(ages) - 1);
    samples(options.index(), "surveys." + name + ".index", section.at("index"));
  }

  /** The loop weights each source as the fit did, even where its simulated errors are larger. */
  private void samples(SampleOptions options, String source, Section section) {
    section
        .put("sigma", SamplingSection.assumedSigma(residuals, source))
        .put("weight", options.weight())
        .put("proportion_offset", options.proportionOffset());
  }

  private void catchability(CatchabilityOptions options, Section section) {
    CatchabilityOptions.Variation process = options.process();
    if (process != null) {
      section.put("process", Nodes.word(process));
    }
    if (options.sigma() != null
        && options.weight() > 0
        && process != CatchabilityOptions.Variation.CONSTANT) {
      section.put(
          "sigma",
          sigmaScale
              * model.inYear(options.sigma(), model.years() - 1, 0)
              / Math.sqrt(options.weight()));
    }
  }

  /** A form that starts in a year, given its fitted values by year. */
  private Node selectivity(SelectivityForm form, int year, IntFunction<double[]> fitted) {
    Section section = new Section().put("type", Components.nameOf(form.getClass()));
    if (form instanceof BlocksForm blocks) {
      List<Node> periods =
          blocks.blocks().stream()
              .filter(
                  period ->
                      period.from() < model.calendarYear(model.years())
                          || period.equals(blocks.blocks().get(0)))
              .map(period -> period(period, fitted))
              .toList();
      return periods.size() == 1
          ? Objects.requireNonNull(periods.get(0).get("selectivity"))
          : section.put("blocks", Node.list(periods)).toNode();
    } else if (form instanceof AtAgeForm atAge) {
      double[] values = fitted.apply(year);
      section.put(
          "values",
          Node.list(
              IntStream.range(0, values.length)
                  .mapToObj(age -> atAge(atAge.values().get(age), values[age]))
                  .toList()));
    } else if (form instanceof FleetForm fleet) {
      section.put("name", fleet.name());
    } else if (form instanceof FreeForm free) {
      putIfGiven(
          section.put("rising_sigma", free.risingSigma()).put("top_sigma", free.topSigma()),
          "flat_from",
          free.flatFrom());
      putIfGiven(section, "reference_age", free.referenceAge());
    } else if (form instanceof LogisticForm curve) {
      curve(section, curve.by(), curve.reference(), curve.drift());
      keepFixed(section, List.of("midpoint", "slope"), curve.midpoint(), curve.slope());
    } else if (form instanceof DoubleLogisticForm curve) {
      curve(section, curve.by(), curve.reference(), curve.drift());
      keepFixed(
          section,
          List.of("midpoint", "slope", "falling_midpoint", "falling_slope"),
          curve.midpoint(),
          curve.slope(),
          curve.fallingMidpoint(),
          curve.fallingSlope());
    } else if (form instanceof LognormalForm curve) {
      curve(section, curve.by(), curve.reference(), curve.drift());
      keepFixed(section, List.of("mode", "sigma"), curve.mode(), curve.sigma());
    }
    return section.toNode();
  }

  private Node period(BlocksForm.Period period, IntFunction<double[]> fitted) {
    int year = Math.max(0, Math.min(model.years() - 1, period.from() - model.calendarYear(0)));
    Section section =
        new Section()
            .put("from", period.from())
            .put("selectivity", selectivity(period.selectivity(), year, fitted));
    return (period.name() == null ? section : section.put("name", period.name())).toNode();
  }

  /**
   * A weak prior about the estimate keeps an age that is hardly ever caught from running off to
   * zero.
   */
  private static Node atAge(Estimable setting, double fitted) {
    if (setting.phase() == 0) {
      return new Section().put("value", fitted).put("phase", 0).toNode();
    }
    double value = Math.max(LEAST_SELECTIVITY, fitted);
    Section section = new Section().put("value", value).put("prior.sigma", 1);
    Double most = setting.max();
    return (most == null ? section : section.put("max", Math.max(most, value))).toNode();
  }

  /**
   * A quadratic in time cannot be carried decades past its data, so every drift goes on as a walk.
   */
  private void curve(Section section, Axis by, @Nullable Double reference, List<Drift> drifts) {
    putIfGiven(section.put("by", Nodes.word(by)), "reference", reference);
    List<Node> walks = new ArrayList<>();
    for (Drift drift : drifts) {
      Section walk = new Section().put("parameter", drift.parameter());
      Double sigma = drift.sigma();
      walks.add(
          (sigma != null && drift.process() == Drift.Course.RANDOM_WALK
                  ? walk.put("sigma", sigmaScale * sigma)
                  : walk)
              .toNode());
    }
    if (!walks.isEmpty()) {
      section.put("drift", Node.list(walks));
    }
  }

  private static void keepFixed(
      Section section, List<String> keys, @Nullable Estimable... settings) {
    for (int i = 0; i < settings.length; i++) {
      Estimable setting = settings[i];
      if (setting != null && setting.phase() == 0) {
        putIfGiven(section.at(keys.get(i)).put("phase", 0), "value", setting.value());
      }
    }
  }

  private static void putIfGiven(Section section, String key, @Nullable Number value) {
    if (value != null) {
      section.put(key, value.doubleValue());
    }
  }
}
