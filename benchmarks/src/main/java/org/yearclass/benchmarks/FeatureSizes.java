package org.yearclass.benchmarks;

import java.util.List;
import java.util.function.IntFunction;

/** Experiments that each take one feature to ten times its usual size. */
final class FeatureSizes {
  private static final String SHORTCUT =
      "{assessment: {type: shortcut, sigma: 0.2}, rule: {type: constant_spr, spr: 0.4}}";

  /**
   * A feature.
   *
   * @param name what its size counts
   * @param usual its usual size
   * @param experiment the experiment at a size, with replicates for a few seconds at the usual one
   */
  record Feature(String name, int usual, IntFunction<String> experiment) {}

  private FeatureSizes() {}

  static List<Feature> all() {
    return List.of(
        new Feature("ages", 12, ages -> of(ages, "", 20_000)),
        new Feature(
            "ages of two sexes",
            12,
            ages ->
                of(
                    ages,
                    "spawning: {female_fraction: 0.5}\nmales: {natural_mortality: "
                        + 3.6 / ages
                        + "}\n",
                    8000)),
        new Feature("ages with varying growth", 12, FeatureSizes::growing),
        new Feature("bins of length", 50, FeatureSizes::byLength),
        new Feature(
            "years of burn-in",
            80,
            years -> of(12, "", 10_000).replace("burn_in: 0", "burn_in: " + years)),
        new Feature("scenarios in a reference set", 10, FeatureSizes::referenceSet),
        new Feature("procedures, compared in pairs", 5, FeatureSizes::procedures));
  }

  private static String of(int ages, String moreKeys, int replicates) {
    return Experiments.of(
        RefitLoop.stock(ages, 20) + moreKeys, replicates, Experiments.YEARS, SHORTCUT);
  }

  private static String growing(int ages) {
    return of(ages, "", 5000)
        .replace("l_inf: 700,", "l_inf: 700, year_sigma: 0.1,")
        .replaceFirst("maturity: .*", "maturity: {type: logistic, l50: 420, l95: 500}");
  }

  private static String byLength(int bins) {
    return Experiments.of(
        RefitLoop.stock(12, 20)
            + "sampling: {lengths: {sample_size: 500, longest: 1000, bin_width: "
            + 1000 / bins
            + "}}\n",
        100,
        Experiments.YEARS,
        "{assessment: length_based_spr, rule: {type: formula, catch: 'last_limit * (1 + 0.3 * (spr - 0.4))'}}");
  }

  private static String referenceSet(int scenarios) {
    StringBuilder each = new StringBuilder("scenarios:\n");
    StringBuilder weights = new StringBuilder("reference_set:\n");
    for (int i = 0; i < scenarios; i++) {
      each.append("  s" + i + ": {stock.recruitment.sigma: " + (0.3 + 0.5 * i / scenarios) + "}\n");
      weights.append("  s" + i + ": 1\n");
    }
    return of(12, "", 2000)
        + each
        + weights
        + "objectives: {safe: risk3 <= 0.05, catch: maximise mean_yield}\n";
  }

  private static String procedures(int count) {
    StringBuilder all = new StringBuilder(of(12, "", 4000));
    for (int i = 1; i < count; i++) {
      all.append(
          "  p"
              + i
              + ": "
              + SHORTCUT.replace("0.4", Double.toString(0.4 + 0.2 * i / count))
              + "\n");
    }
    return all.toString();
  }
}
