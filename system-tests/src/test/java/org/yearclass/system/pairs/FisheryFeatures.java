package org.yearclass.system.pairs;

import static org.yearclass.system.pairs.StockFeatures.stock;
import static org.yearclass.system.pairs.Trait.BY_STATED_AGE;
import static org.yearclass.system.pairs.Trait.CHANGES;
import static org.yearclass.system.pairs.Trait.DENSITY;
import static org.yearclass.system.pairs.Trait.HIDES;
import static org.yearclass.system.pairs.Trait.INTERVENES;
import static org.yearclass.system.pairs.Trait.MAY_BE_IDLE;
import static org.yearclass.system.pairs.Trait.NOISE;
import static org.yearclass.system.pairs.Trait.NO_FLAT_TOP;
import static org.yearclass.system.pairs.Trait.OWN_STOCK;
import static org.yearclass.system.pairs.Trait.POOR_DATA;
import static org.yearclass.system.pairs.Trait.SEVERAL_FLEETS;
import static org.yearclass.system.pairs.Trait.SURVEY;

import java.util.List;
import org.yearclass.system.pairs.Feature.Section;

/** The rows of the table for fleets and for the data that are collected. */
final class FisheryFeatures {
  static final List<Feature> FLEETS =
      List.of(
          gear("lognormal dome", "lognormal, by: length, mode: <0.75 L>, sigma: <0.25..0.35>")
              .is(NO_FLAT_TOP),
          gear("dome", "dome, peak: <3 A>, left_width: 1.2, right_width: <2.5..4>").is(NO_FLAT_TOP),
          gear(
                  "dome by length",
                  """
                  double_logistic, by: length, midpoint: <0.55 L>, slope: <25 /L>,
                  falling_midpoint: <0.85..0.95 L>, falling_slope: <12 /L>""")
              .is(NO_FLAT_TOP),
          gear("gear for large fish", "logistic, l50: <0.85..1 L>, l95: <1.25 L>").is(NO_FLAT_TOP),
          gear("selectivity by age", "at_age, values: <0.02,0.2,0.7,1,1,1,1,1,1,1>")
              .is(OWN_STOCK, BY_STATED_AGE),
          gear(
                  "selectivity from a curve",
                  """
                  at_age, values: <0.02,0.2,0.7,1,1,1,1,1,1,1>,
                  at_lengths: <0.28,0.47,0.61,0.71,0.78,0.84,0.88,0.91,0.93,0.96 L>,
                  curve: {type: logistic, l50: <0.56 L>, l95: <0.72 L>}""")
              .is(OWN_STOCK, BY_STATED_AGE),
          gear(
                  "new mesh",
                  """
                  at_age, values: {<0 Y>: <0.02,0.2,0.7,1,1,1,1,1,1,1>,
                    <2 Y>: <0.01,0.05,0.3,0.7,1,1,1,1,1,1>}""")
              .is(OWN_STOCK, BY_STATED_AGE, CHANGES),
          stock(
                  "second fleet",
                  """
                  fleets.$fleet.share: <0.6|1>, fleets.second: {share: <0.4|0>,
                    selectivity: {type: logistic, midpoint: <0.7..1.5 A>, slope: 3}}""")
              .is(SEVERAL_FLEETS),
          stock("ratios of F", "shares_of: f").needs("second fleet"),
          stock(
              "fleet with a given effort",
              """
              fleets.other: {effort: <0.1..0.25|0 M>,
                selectivity: {type: logistic, midpoint: <1..2 A>, slope: 2.5}}"""),
          stock(
              "bycatch of old fish",
              """
              fleets.longline: {effort: <0.15..0.3|0 M>,
                selectivity: {type: logistic, midpoint: <3.5 A>, slope: 1.5}}"""),
          stock(
              "fleet that only discards",
              """
              fleets.shrimp: {effort: <0.2..0.4|0 M>, retention: 0, release_mortality: 1,
                selectivity: {type: dome, peak: <0 A>, left_width: 1, right_width: 0.7}}"""),
          stock(
                  "heavy toll of the young",
                  """
                  fleets.fine_mesh: {effort: <1.1..1.5|0 M>, retention: 0, release_mortality: 1,
                    selectivity: {type: dome, peak: <0 A>, left_width: 1, right_width: 0.25}}""")
              // Where the managed fleets fish the first age too, it rightly closes the fishery.
              .is(OWN_STOCK)
              .apartFrom("fleet that only discards", "second fleet"),
          stock("minimum length", "fleets.$fleet.minimum_length: <0.64..0.72|0 L>"),
          stock("maximum length", "fleets.$fleet.maximum_length: <0.88..0.95 L>").is(NO_FLAT_TOP),
          stock(
              "retention",
              "fleets.$fleet.retention: <0.6..0.85|1>, fleets.$fleet.releases_by_size: true"),
          stock("undersized fish die", "fleets.$fleet.release_mortality: <0.3..0.7|0>")
              .needs("minimum length"),
          stock("released fish die", "fleets.$fleet.release_mortality: <0.3..0.7|0>")
              .needs("retention"),
          stock(
                  "fleet's own weights",
                  "fleets.$fleet.weight: <0.05,0.16,0.3,0.42,0.53,0.63,0.7,0.77,0.82,0.9 W>")
              .is(OWN_STOCK, BY_STATED_AGE),
          stock("unit of effort", "fleets.$fleet.catchability: <0.001..0.01>")
              .is(MAY_BE_IDLE)
              .apartFrom("fitted", "most effort", "usual effort", "fixed effort", "bycatch"),
          stock("catchability trend", "fleets.$fleet.catchability_change.trend: <0.01..0.03|0>")
              .is(HIDES, CHANGES, MAY_BE_IDLE),
          stock(
                  "catchability by density",
                  "fleets.$fleet.catchability_change.density_power: <0.2..0.4|0>")
              .is(HIDES, DENSITY, MAY_BE_IDLE),
          stock("selectivity noise", "variation.selectivity_cv: <0.05..0.15|0>")
              .is(NOISE, BY_STATED_AGE),
          stock("selectivity drift", "variation.selectivity_steps: {sigma: <0.02..0.05|0>}")
              .is(NOISE, HIDES, CHANGES, BY_STATED_AGE),
          stock(
                  "drift of one gear",
                  "variation.fleet_selectivity_steps.$fleet: {sigma: <0.05..0.1|0>, correlation: 1}")
              .is(NOISE, HIDES, CHANGES, BY_STATED_AGE)
              .apartFrom("selectivity drift"),
          stock("drift that fades", "variation.selectivity_persistence: <0.5..0.8>")
              .needs("selectivity drift"),
          stock("mean F", "f_ages: {first: <2 A>, last: <4 A>}").is(MAY_BE_IDLE),
          stock("known catch", "known_catches: {<0 Y>: <0.5..0.8 C>}")
              .is(INTERVENES, CHANGES)
              .apartFrom("size limit"),
          stock("overshoot", "implementation.bias: <1.05..1.2|1>").is(INTERVENES),
          stock("catch noise", "implementation.sigma: <0.15..0.3|0>")
              .is(INTERVENES, NOISE)
              .keepsMeanOf("yield"),
          stock("unreported catch", "implementation.unreported: <0.1..0.3|0>")
              .is(INTERVENES, HIDES),
          stock("highest F", "implementation.max_f: <2.2..3 M>")
              .is(INTERVENES, MAY_BE_IDLE)
              .caps(Study.FIRST_STOCK, "f", "stock.implementation.max_f"),
          stock("market", "implementation.market.$fleet: <0.5..0.7 C>")
              .is(INTERVENES, MAY_BE_IDLE)
              .of("demand"),
          stock("usual effort", "implementation.usual_effort.$fleet: <0.9..1.3 M>")
              .is(INTERVENES, MAY_BE_IDLE)
              .of("demand")
              .apartFrom("fitted", "most effort", "late data", "survey ahead of the catch")
              .apartFrom("rfb", "chr", "rb", "two_over_three"),
          stock("most effort", "implementation.max_effort.$fleet: <0.9..1.3 M>")
              .is(INTERVENES, MAY_BE_IDLE)
              .apartFrom("fitted"));

  static final List<Feature> SAMPLING =
      List.of(
          sampling("noisy reports", "catch_sigma: <0.15..0.3>, effort_sigma: 0.3")
              .is(POOR_DATA)
              .keepsMeanOf("tac"),
          sampling("few ages", "sample_size: 80, design_effect: <1.5..3>").is(POOR_DATA),
          sampling("ages in some years", "age_interval: 2").is(POOR_DATA),
          sampling("missing year", "missing_years: [<1 Y>]").is(POOR_DATA),
          sampling("under-reporting", "reported_share: <0.7..0.9|1>").is(HIDES),
          sampling("hyperstability", "hyperstability: <0.2..0.5|0>")
              .is(HIDES)
              .apartFrom("unknown effort"),
          sampling("median errors", "bias_correction: false").apartFrom("noisy reports", "fitted"),
          sampling("ageing error", "ageing_error: {cv: <0.05..0.1|0>}").is(HIDES),
          sampling("errors by age", "catch_errors: {sigma: 0.15, correlation: 0.4}").is(POOR_DATA),
          sampling("unknown effort", "fleets.$fleet.reports_effort: false"),
          sampling("mean length", "mean_length: {above: <0.5 L>, sigma: 0.05}").is(MAY_BE_IDLE),
          sampling(
                  "errors by replicate",
                  """
                  /stock.by_replicate.landings.$fleet: {replicate: [1, 2], '<0 Y>': <0.04,-0.03>},
                  /stock.by_replicate.surveys.$survey: {replicate: [1, 2], '<0 Y>': <0.2,-0.1>}""")
              .is(POOR_DATA, MAY_BE_IDLE)
              .apartFrom("errors by age", "fitted"),
          sampling("lengths", "lengths: {sample_size: 2000, bin_width: <0.03 L>, longest: <2.1 L>}")
              .is(MAY_BE_IDLE),
          sampling("few wounds counted", "wounds.fish_per_age: 50").is(POOR_DATA, MAY_BE_IDLE),
          sampling("tagging", "tagging: {marked: 10000, examined: 10000}")
              .is(POOR_DATA, MAY_BE_IDLE),
          sampling("no survey", "surveys: null").apartFrom(SURVEY, "fitted"),
          sampling(
                  "survey of biomass",
                  "surveys.$survey.in_weight: true, surveys.$survey.time: <0.3..0.7>")
              .apartFrom("fitted"),
          sampling("survey without ages", "surveys.$survey.sample_size: 0").is(POOR_DATA),
          sampling("survey in some years", "surveys.$survey.interval: 2").is(POOR_DATA),
          sampling("survey outside the refuge", "surveys.$survey.covers_refuge: false")
              .needs("refuge"),
          sampling("survey with a plus group", "surveys.$survey.plus_group_age: <4 A>"),
          sampling("drifting survey", "surveys.$survey.step_sigma: <0.05..0.1|0>").is(HIDES),
          sampling(
                  "drift of a survey's gear",
                  "/stock.variation.survey_selectivity_steps.$survey: {sigma: <0.05..0.1|0>, correlation: 1}")
              .is(HIDES, BY_STATED_AGE),
          sampling("hyperstable survey", "surveys.$survey.hyperstability: <0.2..0.4|0>").is(HIDES),
          sampling(
                  "survey of young fish",
                  """
                  surveys.young: {sigma: 0.02, sample_size: 5000,
                    selectivity: {type: dome, peak: <0 A>, left_width: 1, right_width: 1.5}}""")
              .is(SURVEY));

  private FisheryFeatures() {}

  private static Feature gear(String name, String keys) {
    return stock(name, "fleets.$fleet.selectivity: {type: " + keys + "}");
  }

  private static Feature sampling(String name, String text) {
    return new Feature(Section.SAMPLING, name, text);
  }
}
