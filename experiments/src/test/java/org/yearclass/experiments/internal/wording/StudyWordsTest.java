package org.yearclass.experiments.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.files.documents.Documents;

class StudyWordsTest {
  private static final String STOCK =
      """
      stock:
        ages: {first: 3, last: 6}
        natural_mortality: 0.25
        growth: {type: fixed, weight: [1, 2, 3, 4]}
        recruitment: {type: beverton_holt, steepness: 0.8, unfished_recruits: 1e6, sigma: 0.6, autocorrelation: 0.3}
        changes: {length: {multiplier: 0.9, from_year: 2030}}
        fleets: {trap_net: {selectivity: {type: logistic, by: length, midpoint: 400, slope: 0.1}}}
      procedures:
        F0.1: {assessment: perfect, rule: {type: constant_f, f: 0.3}}
        ramp: {assessment: perfect, rule: {type: hockey_stick, f: 0.4, trigger: 4e5}}
        quota: {rule: {type: constant_catch, catch: 3e5}, limits_in: fish}
      """;

  private static final String LAKE =
      """
      stocks:
        trout: {natural_mortality: 0.2}
        whitefish: {natural_mortality: 0.3, changes: {recruitment: {multiplier: 0.9, from_year: 2030}}}
      procedures: {quota: {rule: {type: constant_catch, catch: 3e5}}}
      """;

  private static StudyWords of(String yaml) {
    return new StudyWords(
        Documents.parse(yaml, "study.yaml"),
        new UnitNames("kg", "kg", "mm", "fish"),
        Map.of("surplus", "Takes the surplus."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | The stock as the study describes it, with no change.
          description: a warmer lake, stock.natural_mortality: 0.3 | A warmer lake.
          stock.natural_mortality: 0.3 | Natural mortality is 0.3 per year, in place of 0.25.
          stock.natural_mortality: [0.5, 0.4, 0.3, 0.3] | Natural mortality is 0.5, 0.4, 0.3 and 0.3 per year, by age, in place of 0.25 per year.
          stock.natural_mortality: {distribution: lognormal, median: 0.3, sigma: 0.2} | Natural mortality is drawn for each replicate from a lognormal distribution with median 0.3 per year and sigma 0.2, in place of 0.25 per year.
          stock.growth.weight.1: 2.5 | Weight at age 4 is 2.5, in place of 2.
          stock.changes.recruitment: {multiplier: 0.6, from_year: 2026} | Wild recruitment is 60% of normal from 2026.
          stock.changes.recruitment.multiplier: 0.6, stock.changes.recruitment.from_year: 2026 | Wild recruitment is 60% of normal from 2026.
          stock.changes.recruitment: {multiplier: {2026: 0.8, 2030: 0.5}} | The level of recruitment is 80% of normal from 2026 and 50% of normal from 2030.
          stock.changes.recruitment: {multiplier: [0.8, 0.5]} | The level of recruitment is 80% and 50% of normal in successive years, and then stays so.
          stock.natural_mortality: {2030: 0.3, 2035: 0.4} | Natural mortality is 0.3 per year at first and 0.4 per year from 2035, in place of 0.25 per year.
          metrics.period.to: null | The last year of the metrics is not stated.
          stock.changes.recruitment: {as_in: {from: 2008, to: 2017}} | Wild recruitment is at its level of 2008 to 2017.
          stock.changes.length.multiplier: 0.8 | Length at age is 80% of normal from 2030.
          stock.changes.length.multiplier: 1 | Length at age is 100% of normal, in place of 90%.
          stock.changes.length: {multiplier: 0.8} | Length at age is 80% of normal.
          stock.changes.length: null | The change in length is left out.
          stock.year_classes.regimes: [{from_year: 2026, multiplier: 0.6}] | Wild recruitment is 60% of normal from 2026.
          stock.year_classes.failures: [{from_year: 2026, years: 1}] | Year classes fail for 1 year from 2026.
          stock.implementation.unreported: 0.25 | Unreported fishing is 25% of reported fishing.
          stock.recruitment: {type: mean, recruits: 8e4, sigma: 0.6} | The recruitment curve is “mean”, in place of “Beverton-Holt”; recruitment is 80,000 fish; the variation in recruitment is 0.6 (SD of log).
          stock.recruitment: {type: beverton_holt, steepness: 0.8, unfished_recruits: 1e6, sigma: 0.6} | The autocorrelation of recruitment is 0, in place of 0.3.
          stock.recruitment.bias_correction: no | The bias correction of recruitment is off.
          stock.fleets.trap_net.selectivity.midpoint: 450 | The midpoint of selectivity in the fleet trap net is 450 mm, in place of 400.
          stock.fit.natural_mortality: 0.2 | In the fit to the data, natural mortality is 0.2 per year.
          stock.fit.model.recruitment.curve: {type: beverton_holt, steepness: {value: 0.7, phase: 0}} | In the fit to the data, the recruitment curve is “Beverton-Holt” and steepness is fixed at 0.7.
          procedures.F0.1.rule.f: 0.2 | The target F of “F0.1” is 0.2 per year, in place of 0.3.
          procedures.quota.rule.catch: 1e5 | The quota of “quota” is 100,000 fish, in place of 300,000.
          procedures.ramp.rule.indicator: ssb_over_unfished, procedures.ramp.rule.trigger: 0.4 | The indicator of “ramp” is “SSB over unfished”; the trigger of “ramp” is 40% of unfished, in place of 400,000 kg.
          seed: 123456789, first_year: 2030 | The seed is 123456789 and the first year is 2030.
          """)
  void aScenarioIsSaidFromItsChanges(String changes, String words) {
    assertThat(of(STOCK + "scenarios: {one: {" + changes + "}}").scenario("one")).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stocks.trout.natural_mortality: 0.25 | Natural mortality of trout is 0.25 per year, in place of 0.2.
          stocks.*.natural_mortality: 0.25 | For every stock, natural mortality is 0.25 per year.
          stocks.*.changes.recruitment.multiplier: 0.5 | For trout, wild recruitment is 50% of normal; for whitefish, wild recruitment is 50% of normal from 2030.
          mixing: {trout: {whitefish: 0.08}} | The share of the trout population that is fished in the whitefish unit is 8%.
          mixing: {a: {b: 0.1, c: 0.1, d: 0.1, e: 0.1}, b: {a: 0.2, c: 0.1, d: 0.1}} | The mixing of the stocks is given by 7 values between 10% and 20%.
          mixing.trout.whitefish: null | The share of the trout population that is fished in the whitefish unit is 0%.
          lamprey.control.multiplier: 0.47 | Lamprey mortality is 47% of normal.
          metrics.by_stock.trout.ssb_limit: 1e5 | The limit of spawning biomass for trout is 100,000 kg.
          """)
  void soIsThatOfALake(String changes, String words) {
    assertThat(of(LAKE + "scenarios: {one: {" + changes + "}}").scenario("one")).isEqualTo(words);
  }

  @Test
  void aSweepIsCrossedWithTheNamedScenarios() {
    StudyWords study =
        of(
            STOCK
                + """
                scenarios: {base: {}, warm: {description: The lake warms., stock.natural_mortality: 0.3}}
                sweep: {stock.recruitment.steepness: [0.6, 0.712345678901], procedures.ramp.rule.f: [0.1, 0.2]}
                """);
    assertThat(study.scenario("2"))
        .isEqualTo("Steepness is 0.6 and the target F of “ramp” is 0.2 per year.");
    assertThat(study.model("7")).isEqualTo("The lake warms. Steepness is 0.712.");
    assertThat(study.called("7"))
        .isEqualTo(
            "scenario 7 (“warm”, where steepness is 0.712 and the target F of “ramp” is 0.1 per year)");
    assertThat(study.procedure("ramp"))
        .contains("a fishing mortality of 0.1 ")
        .endsWith("That is its first setting; the study varies the target F.");
    assertThat(study.named("warm")).isEqualTo("The lake warms.");
    assertThat(study.scenario("9")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "procedures.ramp.rule.trigger, Trigger of “ramp”, kg",
    "procedures.quota.rule.catch, Quota of “quota”, fish",
    "stock.fleets.trap_net.minimum_length, Minimum length in the fleet trap net, mm",
    "metrics.custom.depleted.let.share, Value of share in depleted, ''",
    "procedures.quota.rule.constants.rate, Value of rate for “quota”, ''",
    "stock.changes.recruitment.multiplier, Level of recruitment, × normal"
  })
  void aPathHasWordsAndAUnit(String path, String label, String unit) {
    KeyWords words = of(STOCK).parameter(path);
    assertThat(List.of(words.label(), words.unit())).containsExactly(label, unit);
  }

  @Test
  void aPathWhoseUnitDiffersBetweenScenariosHasNone() {
    StudyWords study = of(STOCK + "sweep: {procedures.ramp.rule.indicator: [ssb, ssb_over_msy]}");
    assertThat(study.parameter("procedures.ramp.rule.trigger").value(0.4)).isEqualTo("0.4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rule: {type: constant_catch, catch: 3e5}, lags: {all: 1} | Set a quota of 300,000 kg every year.
          assessment: {type: shortcut, bias: 1.3, interval: 2}, rule: last_limit | The stock is estimated every 2 years with a log-scale error of 0.2, centred on 130% of its true size. Keep last year's limit.
          description: Today's rule, rule: last_limit | Today's rule.
          assessment: {type: catch_at_age, interval: 3}, rule: {type: hockey_stick, f: 0.4, trigger: 0.4, indicator: ssb_over_unfished} | A catch-at-age model is refitted to the data every 3 years. Fish at a fishing mortality of 0.4 while spawning biomass is above 40% of unfished; below that, cut fishing in a straight line to a fishing mortality of 0 when spawning biomass is 0.
          rule: {type: surplus, f: 0.5} | It uses the plug-in “surplus”. Takes the surplus. The f is 0.5.
          rule: {type: formula, catch: "rate * index", constants: {rate: 2}} | Set the limit by the formula “rate * index”. The value of rate is 2.
          rule: {type: r, file: {name: rule.R, text: x}, parameters: {gain: 2}} | It runs the R script “rule.R”. The value of gain is 2.
          rule: {type: phase_in, from: last_limit, to: {type: constant_f, f: 0.2}, from_year: 2030, steps: 3} | Follow one rule at first (keep last year's limit), and from 2030 another (take the catch that gives a fishing mortality of 0.2), which takes over in 3 yearly steps.
          rule: last_limit, constraints: {type: bounds, maximum: 5e5}, lags: {all: 2, surveys: {q1: 1}}, sampling: {sample_size: 50}, cost: 40000 | Keep last year's limit. The limit is bounded; it is at most 500,000 kg. The lag of the data is 2 years and the lag of the survey q1 is 1 year. The number of fish aged is 50 per year. The cost is 40,000 per year.
          rule: last_limit, fallback: {type: constant_catch, catch: 0}, size_limits: [{minimum: 450, from_year: 2030}], assumes: {natural_mortality: 0.3}, lags: 2 | Keep last year's limit. In a year without a usable estimate: set a quota of 0 every year. The minimum legal length is 450 mm and the first year of the size limit is 2030. Natural mortality as assumed is 0.3 per year. The lag of the data is 2 years.
          rule: last_limit, by_stock: {trout: {rule: {type: constant_catch, catch: 6000}}}, pools: {north: {a: 0.25, b: 0.75}}, bycatch_limits: {gill_nets: 1.5e5} | Keep last year's limit. The limit on the bycatch gill nets is 150,000 kg. For trout: set a quota of 6,000 kg every year. These units are assessed as one, and share its limit: a 25% and b 75%.
          """)
  void aProcedureIsSaidFromItsKeys(String keys, String words) {
    assertThat(of("procedures: {one: {" + keys + "}}").procedure("one")).isEqualTo(words);
  }
}
