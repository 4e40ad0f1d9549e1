package org.yearclass.system.pairs;

import static org.yearclass.system.pairs.Trait.AGELESS;
import static org.yearclass.system.pairs.Trait.APPROXIMATE;
import static org.yearclass.system.pairs.Trait.CHANGES;
import static org.yearclass.system.pairs.Trait.DEAR;
import static org.yearclass.system.pairs.Trait.DENSITY;
import static org.yearclass.system.pairs.Trait.EQUILIBRIUM;
import static org.yearclass.system.pairs.Trait.FULL;
import static org.yearclass.system.pairs.Trait.GROWTH_CURVE;
import static org.yearclass.system.pairs.Trait.HIDES;
import static org.yearclass.system.pairs.Trait.INTERVENES;
import static org.yearclass.system.pairs.Trait.MAY_BE_IDLE;
import static org.yearclass.system.pairs.Trait.OWN_STOCK;
import static org.yearclass.system.pairs.Trait.POOR_DATA;
import static org.yearclass.system.pairs.Trait.READS_AGES;
import static org.yearclass.system.pairs.Trait.READS_CURVE;
import static org.yearclass.system.pairs.Trait.READS_ESTIMATE;

import java.util.List;
import org.yearclass.system.pairs.Feature.Section;

/** The rows of the table for assessments, rules and constraints. */
final class ProcedureFeatures {
  private static final String BY_SPR = "/usual.rule: {type: constant_spr, spr: <0.35..0.45>}";

  static final List<Feature> ASSESSMENTS =
      List.of(
          procedure("catch_at_age", "assessment: {type: catch_at_age}," + BY_SPR).is(FULL, DEAR),
          procedure("state_space", "assessment: {type: state_space}," + BY_SPR).is(FULL, DEAR),
          procedure("shortcut", "assessment: {type: shortcut, sigma: 0}," + BY_SPR),
          procedure("catch_curve", "assessment: catch_curve").is(AGELESS, EQUILIBRIUM),
          procedure("cpe_ratio", "assessment: cpe_ratio").is(AGELESS, EQUILIBRIUM),
          procedure("mark_recapture", "assessment: mark_recapture").is(AGELESS, EQUILIBRIUM),
          procedure(
                  "length_based_spr",
                  """
                  assessment: {type: length_based_spr},
                  /usual.rule: {type: formula, catch: '<1 C> * spr / 0.5'}""")
              .needs("lengths")
              .is(AGELESS, EQUILIBRIUM),
          procedure(
                  "schaefer",
                  "assessment: {type: schaefer, initial_depletion: 0.4, initial_depletion_sigma: 0}")
              .is(AGELESS, APPROXIMATE),
          procedure("no assessment", "assessment: none, /usual.rule: {type: last_limit}")
              .is(APPROXIMATE),
          script("assessment", "python", "py").is(AGELESS, APPROXIMATE).apartFrom(READS_AGES),
          script("assessment", "r", "R").is(AGELESS, APPROXIMATE).apartFrom(READS_AGES),
          procedure("assessment error", "assessment.sigma: <0.1..0.3|0>")
              .needs("shortcut")
              .is(POOR_DATA),
          procedure("late shortcut", "assessment.lag: 2, assessment.interval: 2").needs("shortcut"),
          procedure("late catch_at_age", "assessment.lag: 2").needs("catch_at_age").is(HIDES),
          procedure("late state_space", "assessment.lag: 2").needs("state_space").is(HIDES),
          procedure("late data", "lags: 2").of("lags").is(HIDES, MAY_BE_IDLE),
          procedure("survey ahead of the catch", "lags: {catch: 2, surveys: {$survey: 1}}")
              .needs("catch_at_age")
              .of("lags")
              .is(HIDES),
          procedure("survey ahead for state_space", "lags: {catch: 2}, intermediate_year: last_f")
              .needs("state_space")
              .of("lags")
              .is(HIDES),
          monitored("catch_at_age"),
          monitored("state_space"),
          procedure(
                  "proposed survey",
                  """
                  sampling.surveys.extra: {sigma: 0.02, sample_size: 5000},
                  /stock.sampling.surveys.extra: {proposed: true, selectivity: {type: logistic, midpoint: <2 A>, slope: 2}}""")
              .needs("catch_at_age")
              .of("monitoring")
              .apartFrom("no survey"),
          // A catch that is sized as a weight would be another number of fish in each unit.
          procedure("limits in fish", "limits_in: fish")
              .is(INTERVENES, MAY_BE_IDLE)
              .apartFrom(Trait.STATES_CATCH, "known catch", "equal_production", "recruit_harvest"),
          procedure("cost", "cost: <1000..5000>").is(MAY_BE_IDLE).of("monitoring"),
          reviewed("catch_at_age"),
          reviewed("state_space"),
          procedure("median catch", "assessment.forecast.median_catch: true")
              .needs("state_space")
              .apartFrom("errors and peels of state_space")
              .is(HIDES, MAY_BE_IDLE),
          procedure(
                  "forecast of means",
                  "assessment.forecast: {biology_years: 3, selectivity_years: 3, recruits_since: <-8 Y>}")
              .needs("catch_at_age")
              .is(HIDES, MAY_BE_IDLE),
          procedure(
                  "stated life history",
                  """
                  assessment.life_history: {l_inf: <1 L>, m_over_k: 1.25, l50: <0.6 L>, l95: <0.75 L>},
                  /stock.natural_mortality: <1 M>, /stock.growth.k: <0.8 M>,
                  /stock.maturity: {type: logistic, l50: <0.6 L>, l95: <0.75 L>}""")
              .needs("length_based_spr")
              .is(GROWTH_CURVE)
              // Beside these, the four numbers are not the whole life history.
              .apartFrom("library", "eggs", "mortality after maturity", "wrong mortality", DENSITY),
          // Many slow growers lie just past the limit, which cuts one of the bins of `lengths` in
          // two.
          procedure(
                  "slow growth to a size limit",
                  """
                  /stock.growth.k: <0.65..0.8 M>, /stock.fleets.$fleet.minimum_length: <0.703 L>,
                  /stock.fleets.$fleet.selectivity: {type: logistic, l50: <0.33 L>, l95: <0.42 L>}""")
              .needs("length_based_spr")
              // The table's f_ages are still too short to keep, so their mean takes an F of 9.
              .apartFrom("mean F")
              .is(GROWTH_CURVE),
          form("auto"),
          form("logistic"),
          form("double_logistic"),
          form("lognormal"),
          form("free"),
          form("blocks, blocks: [{from: <-20 Y>}, {from: <-6 Y>}]"),
          form("at_age, values: [{}, {}, {}, {}, {}, {}, {}, {}, {}, {value: 1, phase: 0}]")
              .is(OWN_STOCK),
          option("shared selectivity", "surveys.$survey.selectivity: {type: fleet, name: $fleet}"),
          option("fitted ricker", "recruitment.curve: ricker"),
          option("fitted beverton_holt", "recruitment.curve: beverton_holt"),
          option("fitted mean", "recruitment.curve: mean"),
          option("fitted stocking", "recruitment.curve: stocked").needs("stocking"),
          stock("stock's own model", "assessment_model: {recruitment: {sigma: 0.4}}")
              .needs("catch_at_age")
              .of("model option")
              .apartFrom("fitted"),
          stock("stock's own state space", "state_space_model: {fishing: {correlation: equal}}")
              .needs("state_space"),
          procedure("wrong mortality", "assumes.natural_mortality: <1.2..1.4 M>")
              .is(HIDES)
              .apartFrom("mark_recapture", "no assessment", "script assessment")
              .is(READS_ESTIMATE, MAY_BE_IDLE));

  static final List<Feature> RULES =
      List.of(
          rule("constant_f", "f: <0.6..1.1 M>").is(READS_ESTIMATE).sets("f", "procedure.rule.f"),
          byAge("constant_spr", "spr: <0.35..0.5>"),
          byAge("fmsy", "fraction: <0.6..0.9>").is(READS_CURVE),
          procedure(
                  "dynamic ramp",
                  "rule: {type: hockey_stick, f: <0.8..1.2 M>, trigger: <0.4..0.6>, indicator: ssb_over_dynamic_unfished}")
              .of("ramp")
              .is(MAY_BE_IDLE, READS_ESTIMATE, READS_AGES, READS_CURVE),
          byAge("hockey_stick", "f: <0.8..1.2 M>, trigger: <0.8..1.3 S>").of("ramp"),
          byAge("ices_advice", "f: <0.8..1.2 M>, trigger: <0.8..1.3 S>, blim: <0.3..0.5 S>")
              .of("ramp"),
          byAge("forty_ten", "spr: 0.4").of("ramp").is(READS_CURVE),
          byAge("age_truncation", "f: <1 M>, old_age: <4 A>, trigger: 0.4, min_f: <0.4 M>")
              .of("ramp"),
          rule("conditional_catch", "catch: <1.2 C>, max_f: <0.8..1.2 M>")
              .of("ramp")
              .is(READS_ESTIMATE),
          byAge("escapement", "minimum_ssb: <0.3..0.5 S>, max_f: <1.2 M>").of("production"),
          byAge("p_star", "probability: 0.3, spr: <0.35..0.45>, sigma: <0.2..0.4>")
              .of("production"),
          byAge("equal_production", "").of("production"),
          byAge("recruit_harvest", "multiplier: <0.3..0.5>").of("production"),
          byAge("mortality_cap", "annual_mortality: <0.45..0.55>, minimum_spr: 0.2")
              .of("treaty")
              .apartFrom("short life"),
          byAge("ssbr_target", "annual_mortality: <0.45..0.55>, from_age: <3 A>")
              .of("treaty")
              .apartFrom("short life"),
          byAge("recent_effort", "").of("treaty"),
          rule("constant_catch", "catch: <0.5..0.9 C>")
              .of("quota")
              .sets("tac", "procedure.rule.catch"),
          rule("last_limit", "multiplier: <0.9..1>").of("quota"),
          rule("average_yield", "multiplier: <0.8..1>").of("quota"),
          rule("index_level", "multiplier: <0.8..1>").of("index"),
          rule("index_slope", "gain: <0.5..1>").of("index"),
          rule("index_ratio", "multiplier: <0.9..1>").of("index"),
          rule("index_target", "target: <1..1.3>").of("index"),
          rule("length_target", "target: <1..1.05>").of("few data").needs("mean length"),
          rule("rfb", "reference_length: <0.6..0.7 L>, multiplier: 0.95")
              .of("few data")
              .needs("mean length"),
          rule("chr", "reference_length: <0.55 L>, multiplier: <0.7..1>")
              .of("few data")
              .needs("mean length"),
          rule("rb", "multiplier: <0.8..1>").of("index"),
          rule("two_over_three", "buffer: <0.1..0.2>").of("index"),
          rule("dcac", "decline: <0.1..0.3>").of("quota"),
          procedure(
                  "formula with memory",
                  """
                  rule: {type: formula, catch: 'usual * min(1, index / level)',
                    keep: {usual: {first: 'mean_over(yield, year - 5, year)'},
                      level: {first: 'max_over(index, year - 3, year)', next: '(level + index) / 2'}}}""")
              .of("index")
              .is(MAY_BE_IDLE),
          rule("formula", "catch: '<0.4..0.7 M> * fishable_biomass'")
              .is(READS_ESTIMATE, Trait.STATES_CATCH),
          compound("smallest_of", "rules: [%s, %s]"),
          compound("largest_of", "rules: [%s, %s]"),
          compound("phase_in", "from: %s, to: %s, from_year: <1 Y>, steps: 2"),
          script("rule", "python", "py"),
          script("rule", "r", "R"));

  static final List<Feature> CONSTRAINTS =
      List.of(
          constraint("change_limit", "increase: <0.1..0.2>, decrease: <0.1..0.2>"),
          constraint("bounds", "minimum: <0.1 C>, maximum: <0.8..1.2 C>"),
          procedure(
                  "ceiling on one fleet",
                  "constraints: [{type: bounds, fleets: [$fleet], maximum: <0.3..0.5 C>}]")
              .of("bounds")
              .is(INTERVENES, MAY_BE_IDLE),
          procedure(
                  "suspended change limit",
                  "constraints: [{type: change_limit, decrease: <0.05..0.1>, unless: 'yield < mean_yield(4) / 2'}]")
              .of("change_limit")
              .is(INTERVENES, MAY_BE_IDLE),
          constraint("multi_year", "years: 2"),
          constraint("index_update", "years: 3").of("multi_year").apartFrom("multi_year"),
          constraint("banking", "bank: <0.1|0>, borrow: <0.1|0>, behaviour: alternate"),
          procedure(
                  "suspended banking",
                  "constraints: [{type: banking, behaviour: alternate, unless_unsafe: {ssb: <0.8..1.2 S>, f: <1 M>}}]")
              .of("banking")
              .apartFrom("banking")
              .is(INTERVENES, MAY_BE_IDLE, READS_ESTIMATE, READS_AGES),
          procedure(
                  "banking under a condition",
                  "constraints: [{type: banking, behaviour: alternate, unless: 'ssb < least', constants: {least: <0.8..1.2 S>}}]")
              .of("banking")
              .apartFrom("banking", "suspended banking")
              .is(INTERVENES, MAY_BE_IDLE, READS_ESTIMATE, READS_AGES),
          constraint("closed_years", "years: [<1 Y>]").is(CHANGES),
          procedure(
                  "fleet that ends",
                  "constraints: [{type: closed_years, years: [<1 Y>, <2 Y>], fleets: [second]}]")
              .needs("second fleet")
              .apartFrom("closed_years")
              .is(INTERVENES, MAY_BE_IDLE, CHANGES),
          constraint("effort_limit", "").is(READS_ESTIMATE, READS_AGES).of("effort"),
          procedure(
                  "fixed effort", "constraints: [{type: effort_limit, effort: {$fleet: <0.6 M>}}]")
              .of("effort")
              .is(INTERVENES, MAY_BE_IDLE)
              .apartFrom("fitted"),
          procedure("fallback", "fallback: {type: constant_catch, catch: <0.5 C>}").is(MAY_BE_IDLE),
          procedure("size limit", "size_limits: [{minimum: <0.72..0.8 L>}]").of("size limits"),
          procedure(
                  "later slot limit",
                  "size_limits: [{minimum: <0.6 L>, maximum: <0.9 L>, release_mortality: 0.3, from_year: <1 Y>}]")
              .of("size limits")
              .is(CHANGES));

  private ProcedureFeatures() {}

  private static Feature procedure(String name, String text) {
    return new Feature(Section.PROCEDURE, name, text);
  }

  private static Feature stock(String name, String text) {
    return StockFeatures.stock(name, text).is(MAY_BE_IDLE);
  }

  /** An option of the model may be a wrong belief, and it may be the default. */
  private static Feature option(String name, String text) {
    return procedure(name, "assessment.model." + text)
        .needs("catch_at_age")
        .of("model option")
        .is(HIDES, MAY_BE_IDLE);
  }

  /** With rich data the errors and rho are slight, so the rule fishes as under `perfect`. */
  private static Feature monitored(String assessment) {
    return procedure(
            "monitoring for " + assessment,
            "sampling: {sample_size: 60, catch_sigma: <0.08..0.12>, surveys: {$survey: {interval: 2, sigma: <0.25..0.35>}}}")
        .needs(assessment)
        .of("monitoring")
        .is(POOR_DATA);
  }

  private static Feature reviewed(String engine) {
    return procedure(
            "errors and peels of " + engine,
            """
            assessment.retrospective: {peels: 2, adjust: outside_interval},
            rule: {type: p_star, probability: 0.4, spr: <0.35..0.45>,
              low_ssb: {limit: <0.2..0.4 S>, probability: 0.4}}""")
        .needs(engine)
        .of("errors and peels")
        .is(READS_ESTIMATE, READS_AGES, MAY_BE_IDLE);
  }

  private static Feature form(String keys) {
    return option(
        keys.split(",", -1)[0] + " form", "fleets.$fleet.selectivity: {type: " + keys + "}");
  }

  private static Feature rule(String type, String keys) {
    return procedure(type, "rule: {type: " + type + ", " + keys + "}").is(MAY_BE_IDLE);
  }

  private static Feature byAge(String type, String keys) {
    return rule(type, keys).is(READS_ESTIMATE, READS_AGES);
  }

  private static Feature compound(String type, String keys) {
    return rule(
            type,
            keys.formatted(
                "{type: constant_catch, catch: <0.7 C>}", "{type: constant_f, f: <0.7 M>}"))
        .of("compound")
        .is(READS_ESTIMATE);
  }

  private static Feature constraint(String type, String keys) {
    return procedure(type, "constraints: [{type: " + type + ", " + keys + "}]")
        .is(INTERVENES, MAY_BE_IDLE);
  }

  private static Feature script(String stage, String language, String ending) {
    String usual = stage.equals("rule") ? "" : ", /usual.rule: {type: constant_f, f: <0.8 M>}";
    return procedure(
            language + " " + stage,
            "%s: {type: %s, file: '%s.%s', parameters: {catch: <0.7 C>}}%s"
                .formatted(stage, language, Inputs.SCRIPT, ending, usual))
        .of("script " + stage)
        .is(DEAR, MAY_BE_IDLE);
  }
}
