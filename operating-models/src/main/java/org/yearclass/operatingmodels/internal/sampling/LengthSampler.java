package org.yearclass.operatingmodels.internal.sampling;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.CellLayout;
import org.yearclass.core.Observations;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Selectivity;
import org.yearclass.operatingmodels.growth.LengthKey;
import org.yearclass.operatingmodels.internal.fleets.Sex;

/** Measures the fish that one fleet lands, or that one survey catches. */
final class LengthSampler {
  private final Observations.Lengths results;
  private final CompositionSampler sampler;

  /** By growth group. */
  private final LengthKey[] keys;

  private final double[] byLength;

  /** Takes the source's name, and its selectivity for each sex. */
  LengthSampler(
      String process,
      String name,
      Function<Sex, Selectivity> gear,
      SamplingDesign design,
      Observations.Lengths results,
      @Nullable RandomStreams random) {
    StockOutline stock = design.initial().outline();
    LengthSampling plan = Objects.requireNonNull(design.sampling().lengths());
    this.results = results;
    sampler =
        new CompositionSampler(
            random,
            process + name,
            plan.sampleSizes().getOrDefault(name, plan.sampleSize()),
            plan.designEffect(),
            null);
    keys = new LengthKey[design.initialSizes().size()];
    Arrays.setAll(
        keys,
        group ->
            new LengthKey(
                gear.apply(design.sexOf(group)),
                stock,
                design.initialSizes().get(group).lengthCv()));
    byLength = new double[Objects.requireNonNull(stock.lengthBins()).count()];
  }

  /** Samples the fish that were taken, by cell, which are all from one length up to another. */
  void sample(
      int year, int row, SampledYear truth, double[] taken, double shortest, double longest) {
    CellLayout layout = truth.lived().layout();
    Arrays.fill(byLength, 0);
    for (int area = 0; area < layout.areas(); area++) {
      int group = layout.growthGroup(area);
      double[][] key = keys[group].in(year, truth.sizes().get(group), shortest, longest);
      for (int age = 0; age < key.length; age++) {
        double fish = taken[layout.cell(area, age)];
        for (int bin = 0; bin < byLength.length; bin++) {
          byLength[bin] += fish * key[age][bin];
        }
      }
    }
    results.sampleSize()[row] = sampler.sample(year, byLength, results.proportions()[row]);
  }
}
