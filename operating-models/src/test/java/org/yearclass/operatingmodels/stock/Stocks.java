package org.yearclass.operatingmodels.stock;

import java.util.Map;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;

/** Stocks for tests, written as changes to a plain one. */
final class Stocks {
  /** Ages 1-5 with M = 0.2, weight equal to age, knife-edge maturity at 2 and 1,000 recruits. */
  private static final String PLAIN =
      """
      ages: {first: 1, last: 5}
      natural_mortality: 0.2
      growth: {type: fixed, weight: [1, 2, 3, 4, 5], length: [100, 200, 300, 400, 500]}
      maturity: {type: at_age, values: [0, 1, 1, 1, 1]}
      recruitment: {type: mean, sigma: 0, recruits: 1000}
      fleets:
        net: {selectivity: {type: at_age, values: 1}}
      """;

  /** Every optional part at once. */
  static final String[] EVERYTHING = {
    "ages: {first: 1, last: 12}",
    "natural_mortality_change: {after_maturity: 0.05, trend: 0.001, sigma: 0.1}",
    "growth: {type: von_bertalanffy, l_inf: 800, k: 0.2, weight_coefficient: 1e-8, within_year: true,"
        + " trend: -0.002, year_sigma: 0.1, cohort_sigma: 0.05, density: {strength: 0.1, reference_biomass: 2e5}}",
    "maturity: {type: logistic, by: length, midpoint: 450, slope: 0.03}",
    "spawning: {time: 0.8, female_fraction: 0.5, interval: 1.2, fecundity: {per_weight: 1500, intercept: -400}}",
    "recruitment: {type: beverton_holt, steepness: 0.7, unfished_recruits: 1e5, sigma: 0.5, autocorrelation: 0.3}",
    "year_classes: {residuals: [-0.1, 0.1], random_regimes: {multiplier: 0.5, normal_years: 9, shifted_years: 4},"
        + " regimes: [{from_year: 9, multiplier: 0.8}], failures: [{from_year: 5, years: 2}]}",
    "stocking: {yearlings: 2e4, sigma: 0.3}",
    "lamprey: {type: population, abundance: 2000, attacks: 10, half_saturation: 5e4, midpoint: 500, slope: 0.02, survival: 0.5}",
    "lamprey_control: {multiplier: 0.5, from_year: 4, phase_in_years: 3, lapses: [{from_year: 12, years: 2, multiplier: 2}]}",
    "refuge: {share: 0.2, exposure: 0.1}",
    "fleets.net: {share: 0.7, minimum_length: 430, release_mortality: 0.4, catchability_change: {step_sigma: 0.05, density_power: 0.2},"
        + " selectivity: {type: logistic, by: length, midpoint: 420, slope: 0.03}}",
    "fleets.hook: {share: 0.3, selectivity: {type: dome, peak: 6, left_width: 2, right_width: 4}}",
    "fleets.chub: {effort: 0.03, retention: 0.1, release_mortality: 0.9, selectivity: {type: dome, peak: 2, left_width: 1, right_width: 1}}",
    "implementation: {bias: 1.05, sigma: 0.1, unreported: 0.1, max_effort: {hook: 0.2}}",
    "sampling: {design_effect: 2, ageing_error: {cv: 0.1}, hyperstability: 0.2, missing_years: [3],"
        + " surveys: {spring: {time: 0.3, selectivity: {type: logistic, by: length, midpoint: 300, slope: 0.02}}}}",
    "initial: {f: 0.1}"
  };

  private static final Binder BINDER = new Binder(Components.builtIn());

  private Stocks() {}

  /**
   * Each change is `path: value`, and replaces what is at that path; `null` removes it. Unless they
   * say otherwise, the stock starts unfished and smooth.
   */
  static Stock with(String... changes) {
    Node stock = Documents.parse(PLAIN, "plain.yaml");
    for (String change : changes) {
      for (Map.Entry<String, Node> entry :
          Documents.parse(change, "change.yaml").entries().entrySet()) {
        stock =
            entry.getValue().isNull()
                ? stock.without(entry.getKey())
                : stock.with(entry.getKey(), entry.getValue());
      }
    }
    if (stock.at("initial.numbers") == null && stock.at("initial.depletion") == null) {
      stock = orZero(stock, "initial.f");
    }
    return BINDER.bind(orZero(stock, "initial.burn_in"), Stock.class);
  }

  private static Node orZero(Node stock, String path) {
    return stock.at(path) == null ? stock.with(path, Node.of(0)) : stock;
  }

  static OperatingModel model(int years, String... changes) {
    Stock stock = with(changes);
    return stock.build(1, years, stock);
  }
}
