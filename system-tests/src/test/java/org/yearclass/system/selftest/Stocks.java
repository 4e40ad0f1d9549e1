package org.yearclass.system.selftest;

/** Stocks for the self-tests, as YAML. */
final class Stocks {
  /** Six ages, a flat-topped and a domed fleet, lamprey, no lengths and no survey. */
  static final String SIX_AGES = sixAges("");

  /** Twelve ages with a flat-topped and a domed fleet, and 30 years of history. */
  static final String TWELVE_AGES =
      """
      {ages: {first: 1, last: 12}, natural_mortality: 0.2,
       growth: {type: von_bertalanffy, l_inf: 700, k: 0.25, t0: 0, weight_coefficient: 8.75e-9},
       maturity: {type: logistic, by: age, midpoint: 4, slope: 1.5},
       recruitment: {type: ricker, alpha: 2, beta: 5e-7, sigma: 0.5},
       fleets: {
         trap_net: {share: 0.6, selectivity: {type: logistic, by: age, midpoint: 4, slope: 1.8}},
         gill_net: {share: 0.4, selectivity: {type: double_logistic, by: age,
           midpoint: 2.5, slope: 2, descending_midpoint: 8, descending_slope: 0.6}}},
       initial: {f: 0.3}, history: {years: 30}}
      """;

  private Stocks() {}

  /** The six-age stock with more keys, each after a comma. */
  static String sixAges(String more) {
    return """
        {ages: {first: 3, last: 8}, natural_mortality: 0.35,
         growth: {type: fixed, weight: [0.32, 0.64, 0.89, 1.14, 1.37, 1.61]},
         maturity: {type: at_age, values: [0.38, 0.96, 0.98, 1, 1, 1]},
         spawning: {time: 0.83, female_fraction: 0.5},
         recruitment: {type: ricker, alpha: 6.0, beta: 1.5e-6, sigma: 0.6, autocorrelation: 0.3},
         lamprey: {type: constant, mortality: [0, 0.02, 0.04, 0.06, 0.06, 0.06]},
         fleets: {
           trap_net: {share: 0.6, selectivity: {type: at_age, values: [0.1, 0.6, 1, 1, 1, 1]}},
           gill_net: {share: 0.4, selectivity: {type: at_age, values: [0, 0.3, 0.8, 1, 0.9, 0.7]}}},
         initial: {numbers: [1.2e6, 7e5, 3e5, 1e5, 4e4, 2e4], past_ssb: [3e5, 3e5]}
        """
        + more
        + "}";
  }
}
