package org.yearclass.system.pairs;

import static org.yearclass.system.pairs.Trait.BY_STATED_AGE;
import static org.yearclass.system.pairs.Trait.CHANGES;
import static org.yearclass.system.pairs.Trait.DENSITY;
import static org.yearclass.system.pairs.Trait.DRAWN;
import static org.yearclass.system.pairs.Trait.GROWTH_CURVE;
import static org.yearclass.system.pairs.Trait.HIDES;
import static org.yearclass.system.pairs.Trait.LENGTHS;
import static org.yearclass.system.pairs.Trait.MAY_BE_IDLE;
import static org.yearclass.system.pairs.Trait.NOISE;
import static org.yearclass.system.pairs.Trait.NOISY_CURVE;
import static org.yearclass.system.pairs.Trait.OWN_STOCK;
import static org.yearclass.system.pairs.Trait.SEVERAL_FLEETS;
import static org.yearclass.system.pairs.Trait.STOCKED;
import static org.yearclass.system.pairs.Trait.UNSETTLED;

import java.util.List;
import org.yearclass.system.pairs.Feature.Section;

/** The rows of the table for where a stock comes from, and for its biology. */
final class StockFeatures {
  private static final String SURVEYED =
      "sampling.surveys.$survey: {selectivity: {type: logistic, midpoint: <0.5 A>, slope: 2}}";

  private static final String LIFE =
      """
      ages: {first: 1, last: <10 P>}, natural_mortality: <0.9..1.2 M>,
      growth: {type: von_bertalanffy, l_inf: <1 L>, k: <1.1..1.5 M>, t0: -0.1, weight_coefficient: <1 W/L3>},
      maturity: {type: logistic, l50: <0.58..0.66 L>, l95: <0.75 L>},
      recruitment: {type: beverton_holt, steepness: <0.7..0.85>, unfished_recruits: <1 N>, sigma: 0},
      fleets.net: {selectivity: {type: logistic, l50: <0.52..0.6 L>, l95: <0.68 L>}},
      initial: {f: <0.7..1.2 M>},"""
          + SURVEYED;

  /** The source of a study that names none. */
  static final Feature WRITTEN = source("written", LIFE).sized(Scale.WRITTEN);

  static final List<Feature> SOURCES =
      List.of(
          source("short life", LIFE + ", ages.last: <6 P>")
              .sized(new Scale("net", "trawl", 1, 1, 0.8, 600, 2.2, 1e6, 2.5e5, 5e5))
              .apartFrom(OWN_STOCK),
          source("library", "base: 'library:wfh-01-whitefish', recruitment.sigma: 0," + SURVEYED)
              .sized(new Scale("gill_net", "trawl", 1, 3, 0.27, 23, 4, 1e6, 3e5, 8e5))
              .is(SEVERAL_FLEETS)
              .apartFrom(OWN_STOCK, SEVERAL_FLEETS),
          source(
                  "fitted",
                  "fit: {data: '%s'}, fitted: null, uncertainty: null, recruitment.sigma: 0"
                      .formatted(Inputs.ASSESSMENT))
              .sized(new Scale("trap_net", "autumn", 2026, 3, 0.25, 0, 1.7, 8e5, 2e5, 4e5))
              .is(SEVERAL_FLEETS, UNSETTLED)
              .apartFrom(OWN_STOCK, SEVERAL_FLEETS, LENGTHS, GROWTH_CURVE, "start", "past"),
          source(
                  "imported",
                  "base: '%s', fitted: null, uncertainty: null, recruitment.sigma: 0,"
                          .formatted(Inputs.IMPORTED)
                      + SURVEYED)
              .sized(new Scale("fishery", "trawl", 2025, 1, 0.2, 0, 1.6, 6000, 2000, 8000))
              .is(UNSETTLED)
              .apartFrom(OWN_STOCK, LENGTHS, GROWTH_CURVE, "start", "past"));

  static final List<Feature> BIOLOGY =
      List.of(
          stock(
                  "weights by age",
                  """
                  growth: {type: fixed, length: <0.28,0.47,0.61,0.71,0.78,0.84,0.88,0.91,0.93,0.96 L>,
                    weight: <0.022,0.1,0.23,0.36,0.47,0.59,0.68,0.75,0.8,0.88 W>}""")
              .is(OWN_STOCK, BY_STATED_AGE)
              .apartFrom(GROWTH_CURVE),
          stock("maturity by age", "maturity: {type: at_age, values: <0,0.1,0.5,0.9,1,1,1,1,1,1>}")
              .is(OWN_STOCK, BY_STATED_AGE),
          stock("mortality by age", "natural_mortality: <2,1.5,1.2,1.1,1,1,0.9,0.9,0.9,0.9 M>")
              .is(OWN_STOCK, BY_STATED_AGE),
          stock("growth within the year", "growth.within_year: true").is(GROWTH_CURVE),
          stock("spread of lengths", "growth.length_cv: <0.05..0.08>").is(GROWTH_CURVE),
          stock("growth trend", "growth.trend: <-0.008..-0.003|0>").is(GROWTH_CURVE, CHANGES),
          stock(
                  "growth noise",
                  "growth.year_sigma: <0.05..0.15|0>, growth.cohort_sigma: <0.02..0.05|0>")
              .is(GROWTH_CURVE, NOISE),
          stock(
                  "growth by density",
                  "growth.density: {strength: <0.03..0.1|0>, reference_biomass: <2 S>}")
              .is(GROWTH_CURVE, DENSITY),
          stock("late spawning", "spawning.time: <0.3..0.8>"),
          stock("skipped spawning", "spawning.interval: <1.2..1.6|1>"),
          stock("eggs", "spawning.fecundity: {per_weight: <2000 /W>, intercept: <-200..-50>}")
              .apartFrom("fitted", "imported", "ice")
              .apartFrom(
                  "deriso_schnute curve", "hockey_stick curve", "power curve", "refitted curve"),
          // The curves whose sizes are per unit of SSB need an output of that unit.
          stock(
                  "eggs as a weight",
                  "spawning.fecundity: {per_weight: 1.2, intercept: <-0.12..-0.04 W>}")
              .of("eggs")
              .apartFrom("fitted", "imported", "ice"),
          stock(
                  "smaller males",
                  """
                  spawning.female_fraction: 0.5, males.growth: {type: von_bertalanffy,
                    l_inf: <0.72..0.85 L>, k: <1.5 M>, t0: -0.1, weight_coefficient: <1 W/L3>}""")
              .is(GROWTH_CURVE),
          stock(
              "males that die sooner",
              "spawning.female_fraction: 0.5, males.natural_mortality: <1.3..1.7 M>"),
          stock(
              "mortality after maturity",
              "natural_mortality_change.after_maturity: <0.1..0.3|0 M>"),
          stock("mortality trend", "natural_mortality_change.trend: <0.005..0.02|0>")
              .is(CHANGES, HIDES),
          stock(
                  "changed mortality",
                  "changes.natural_mortality: {multiplier: <1.2..1.5|1>, from_year: <1 Y>, over_years: 2}")
              .of("change")
              .is(CHANGES, HIDES),
          stock("shorter fish", "changes.length: {multiplier: <0.85..0.95|1>, over_years: 2}")
              .is(CHANGES, HIDES),
          stock(
                  "shorter fish in any gear",
                  """
                  changes.length: {multiplier: {<0 Y>: <0.9..0.97|1>, <2 Y>: <0.85..0.95|1>}, from_year: <1 Y>,
                    weight_exponent: <2.7..3.3>, follows: [maturity, selectivity]}""")
              .of("shorter fish")
              .is(CHANGES, HIDES),
          stock("poor recruitment", "changes.recruitment.multiplier: [<0.4..0.7|1>, <0.8|1>]")
              .of("change")
              .is(CHANGES, HIDES),
          stock(
                  "recruitment of past years",
                  """
                  past: {year: [<-4 Y>, <-3 Y>, <-2 Y>, <-1 Y>], ssb: <1,0.8,1.1,0.9 S>, recruits: <1,1,0.5,0.6 N>},
                  changes.recruitment: {as_in: {from: <-2 Y>, to: <-1 Y>}, from_year: <1 Y>, over_years: 2}""")
              .of("change")
              .is(OWN_STOCK, CHANGES, HIDES),
          stock(
                  "recruitment of fitted years",
                  "changes.recruitment.as_in: {from: <-8 Y>, to: <-1 Y>}")
              .needs("fitted")
              .of("change")
              .is(CHANGES, HIDES),
          stock("changed catchability", "changes.catchability.multiplier: <1.2..1.5|1>")
              .of("change")
              .is(CHANGES, HIDES, MAY_BE_IDLE),
          stock("mortality noise", "natural_mortality_change.sigma: <0.1..0.2|0>").is(NOISE, HIDES),
          stock(
                  "weight noise",
                  "variation.weight_cv: <0.1..0.2|0>, variation.catch_weight_cv: <0.1|0>")
              .is(NOISE, BY_STATED_AGE)
              .keepsMeanOf("biomass"),
          stock("maturity noise", "variation.maturity_cv: <0.05..0.2|0>").is(NOISE, BY_STATED_AGE),
          stock("survival noise", "variation.survival_sigma: <0.05..0.15|0>")
              .is(NOISE, HIDES, BY_STATED_AGE),
          stock("median survival", "variation.survival_bias_correction: false")
              .needs("survival noise")
              .is(NOISE, HIDES, CHANGES),
          stock("survival gain", "variation.survival_gain: <0.01..0.03|0>")
              .apartFrom("median survival")
              .is(HIDES),
          stock("survival after catch", "variation.survival_after_catch: true")
              .needs("survival noise")
              .apartFrom("lake")
              .is(NOISE, HIDES, CHANGES, Trait.INTERVENES),
          stock("refuge", "refuge: {share: <0.2..0.4|0>, exposure: <0..0.2>}"),
          stock("constant lamprey", "lamprey: {type: constant, mortality: <0.15..0.35|0 M>}")
              .apartFrom("library", "fitted"),
          stock(
                  "lamprey by year",
                  "lamprey: {type: series, mortality: {<0 Y>: <0.3 M>, <2 Y>: <0.15 M>}}")
              .is(CHANGES, HIDES),
          stock(
              "lamprey from wounds",
              "lamprey: {type: wounds, classes: [{from_length: <0.6 L>, wounds: <0.2..0.4 M>, survival: 0.5}]}"),
          stock(
                  "lamprey population",
                  """
                  lamprey: {type: population, abundance: <0.01 N>, attacks: <30..60 M>, sigma: 0,
                    half_saturation: <2 N>, midpoint: <0.6 L>, slope: <15 /L>, survival: 0.5}""")
              .is(DENSITY),
          stock("lamprey control", "lamprey_control: {multiplier: <0.4..0.7|1>, from_year: <1 Y>}")
              .needs("constant lamprey")
              .is(CHANGES, HIDES),
          stock(
                  "lapse in lamprey control",
                  """
                  lamprey_control: {multiplier: <0.4..0.7|1>, phase_in_years: 2,
                    lapses: [{from_year: <1 Y>, years: 1, multiplier: <1.2..1.6|1>, recovery_years: 1}]}""")
              .of("lamprey control")
              .needs("constant lamprey")
              .is(CHANGES, HIDES),
          stock("dynamic limit", "/top.metrics.dynamic_ssb_limit: <0.2..0.4>").is(MAY_BE_IDLE),
          stock("dynamic yardstick", "/top.metrics.dynamic_unfished_ssb: true")
              .of("dynamic limit")
              .is(MAY_BE_IDLE),
          stock(
                  "own statistics",
                  """
                  /top.metrics.custom: {typical: {median: ssb / ssb_msy}, step: {mean: "abs(yield - previous(yield))"},
                    worst: {mean: "lowest(ssb) < ssb_limit", per_year: highest}}""")
              .of("dynamic limit")
              .is(MAY_BE_IDLE),
          stock("few metrics", "/top.metrics.only: [mean_yield, aav, kobe_green, spawner_age]")
              .of("dynamic limit")
              .is(MAY_BE_IDLE),
          stock("depleted start", "initial.f: null, initial.depletion: <0.25..0.35>").of("start"),
          stock("smooth start", "initial.burn_in: 0").of("start").is(MAY_BE_IDLE).apartFrom("past"),
          stock(
                  "given numbers",
                  "initial.numbers: <0.9,0.5,0.6,0.3,0.15,0.12,0.05,0.03,0.02,0.03 N>")
              .of("start")
              .is(OWN_STOCK, BY_STATED_AGE, UNSETTLED),
          stock(
                  "changing past",
                  "history.f: <0.3,0.3,0.3,0.3,0.3,0.3,0.6,0.9,1.2,1.5,1.8,2,2,2,1.8,1.6,1.4,1.2,1,1 M>")
              .of("past")
              .is(UNSETTLED, MAY_BE_IDLE),
          stock(
                  "past by replicate",
                  "by_replicate.f: {replicate: [1, 2], '<-12 Y>': <0.3,1.2 M>, '<-1 Y>': <1.5,0.6 M>}")
              .of("past")
              .is(UNSETTLED, DRAWN, OWN_STOCK, MAY_BE_IDLE)
              .apartFrom("changing past", "smooth start", "given numbers"),
          stock(
                  "recruits by replicate",
                  "by_replicate.recruitment: {replicate: [1, 2], '<0 Y>': <0.4,-0.5>, '<1 Y>': <-0.3,0.2>}")
              .is(NOISE, NOISY_CURVE, UNSETTLED, CHANGES, MAY_BE_IDLE)
              .apartFrom("ice"),
          stock(
                  "labels",
                  """
                  format: 2, first_year: <0 Y>, units: {weight: kg}, numbers_in: fish, fitted: null,
                  caveats: [{text: The stock is made up.}],
                  past: {year: [<-2 Y>, <-1 Y>], ssb: <1,1 S>}""")
              .is(OWN_STOCK, MAY_BE_IDLE));

  static final List<Feature> RECRUITMENT =
      List.of(
          curve(
              "ricker curve",
              "ricker, steepness: <0.8..1.3>, unfished_recruits: <0.8 N>, sigma: 0"),
          curve(
                  "deriso_schnute curve",
                  "deriso_schnute, alpha: <4..6 N/S>, beta: <2.5 /S>, shape: <0.2..0.8>, sigma: 0")
              .of("curve with a shape"),
          curve(
              "hockey_stick curve",
              "hockey_stick, plateau: <0.9 N>, breakpoint: <0.2..0.3 S>, sigma: 0"),
          curve(
                  "shepherd curve",
                  "shepherd_power, steepness: <0.75..0.95>, shape: <1.1..1.5>, unfished_recruits: <0.9 N>, sigma: 0")
              .of("curve with a shape"),
          curve(
                  "ricker_power curve",
                  "ricker_power, steepness: <0.8..1.1>, shape: <1..1.4>, unfished_recruits: <0.9 N>, sigma: 0")
              .of("curve with a shape"),
          // Its output must count young, of which there are far more than recruits.
          curve(
                  "survival_based curve",
                  "survival_based, z_fraction: <0.45..0.55>, shape: <0.55..0.75>, unfished_recruits: <0.9 N>, sigma: 0}, spawning.fecundity: {per_weight: <200 /W>")
              .apartFrom("eggs", "eggs as a weight", "cut noise"),
          curve("power curve", "power, alpha: <0.8 N/S^0.3>, beta: 0.3, sigma: 0"),
          curve("mean recruits", "mean, recruits: <0.9 N>, sigma: 0"),
          curve("past recruits", "empirical, recruits: <0.6,0.8,0.9,1,1.3 N>")
              .is(NOISE, HIDES)
              .apartFrom(NOISY_CURVE),
          curve(
                  "refitted curve",
                  "refitted, curve: beverton_holt, noise: smoothed, spawners: <0.2,0.4,0.6,1,1.5,2 S>, recruits: <0.5,0.8,0.7,1,0.8,1.05 N>")
              .is(NOISE, HIDES)
              .apartFrom(NOISY_CURVE),
          curve("recruits by year", "series, recruits: <0.9,0.7,1.1 N>")
              .is(CHANGES, HIDES)
              .apartFrom(NOISY_CURVE),
          curve(
                  "ice",
                  "ice_and_spring, recruits_per_index: <2e-6 N>, biomass_per_output: <8e5 /S>, sigma: 0")
              .is(NOISE, HIDES)
              .apartFrom("cut noise"),
          stock("recruitment noise", "recruitment.sigma: <0.3..0.6|0>")
              .is(NOISE, NOISY_CURVE)
              .keepsMeanOf("recruits"),
          stock("lasting noise", "recruitment.autocorrelation: <0.3..0.5>")
              .needs("recruitment noise"),
          stock("cut noise", "recruitment.cut_at: <1..2>")
              .needs("recruitment noise")
              .is(MAY_BE_IDLE),
          stock(
                  "resampled residuals",
                  "year_classes.residuals: [<-0.4|0>, <0.3|0>, <0.1|0>, <-0.1|0>, <0.35|0>]")
              .is(NOISE),
          stock("regime", "year_classes.regimes: [{from_year: <1 Y>, multiplier: <0.5..0.8|1>}]")
              .is(CHANGES, HIDES),
          stock(
                  "random regimes",
                  "year_classes.random_regimes: {multiplier: <0.6..0.8|1>, normal_years: 4, shifted_years: 4}")
              .is(NOISE, MAY_BE_IDLE),
          stock("regimes as a change", "year_classes.as_change: true")
              .needs("random regimes")
              .is(CHANGES, HIDES, MAY_BE_IDLE),
          stock(
                  "other year classes before",
                  "year_classes.before: {residuals: [<-0.3|0>, <0.2|0>], block_years: 2}")
              .needs("regimes as a change")
              .is(NOISE, CHANGES, HIDES, MAY_BE_IDLE),
          stock(
                  "fit carried on by another method",
                  "fit.future: {recruitment: {curve: beverton_holt}, widen_draws: false}, recruitment: {}")
              .needs("fitted")
              .is(NOISE, HIDES)
              .apartFrom(NOISY_CURVE),
          stock(
                  "failed year class",
                  "year_classes.failures: [{from_year: <1 Y>, multiplier: <0.1..0.5|1>}]")
              .is(CHANGES, HIDES),
          stock("missing year classes", "year_classes.failures: [{from_year: <1 Y>, years: 2}]")
              .is(CHANGES, HIDES),
          stock("stocking", "stocking: {yearlings: <0.2..0.5|0 N>, survival: 0.6}").is(STOCKED),
          stock("more stocking", "stocking.multiplier: <2..3|1>")
              .needs("stocking")
              .is(CHANGES, MAY_BE_IDLE),
          stock("stocking that stops", "stocking.multiplier: [1, 0]")
              .needs("stocking")
              .apartFrom("stocking noise")
              .is(CHANGES),
          stock("stocking noise", "stocking.sigma: <0.3..0.5|0>")
              .needs("stocking")
              .is(NOISE)
              .keepsMeanOf("recruits"));

  static final List<Feature> DRAWS =
      List.of(
          drawn("normal", "mean: <1 M>, sd: <0.1 M>"),
          drawn("lognormal", "median: <1 M>, sigma: 0.15"),
          drawn("uniform", "min: <0.8 M>, max: <1.2 M>"),
          drawn("triangular", "min: <0.8 M>, mode: <1 M>, max: <1.3 M>"),
          drawn("beta", "alpha: 4, beta: 4, min: <0.7 M>, max: <1.3 M>"),
          stock("table of draws", "draws: {spawning.interval: [1, 1.3, 1.1, 1.2]}")
              .is(DRAWN, HIDES, MAY_BE_IDLE)
              .apartFrom("skipped spawning"),
          stock(
                  "joint uncertainty",
                  "uncertainty: {parameters: [natural_mortality], covariance: [[<0.1|0 squared>]]}")
              .is(DRAWN, HIDES)
              .apartFrom("distribution", "fitted"),
          stock(
                  "joint uncertainty with an exception",
                  "uncertainty: {parameters: [natural_mortality, spawning.time], covariance: [[<0.01|0>], [0, 1]], except: [spawning.time]}")
              .is(DRAWN, HIDES)
              .apartFrom("distribution", "fitted", "joint uncertainty"));

  private StockFeatures() {}

  static Feature stock(String name, String text) {
    return new Feature(Section.STOCK, name, text);
  }

  private static Feature source(String name, String text) {
    return new Feature(Section.SOURCE, name, text);
  }

  private static Feature curve(String name, String keys) {
    return stock(name, "recruitment: {type: " + keys + "}");
  }

  private static Feature drawn(String distribution, String keys) {
    return stock(
            distribution + " mortality",
            "natural_mortality: {distribution: " + distribution + ", " + keys + "}")
        .of("distribution")
        .is(DRAWN, HIDES);
  }
}
