package org.yearclass.benchmarks;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.yearclass.core.DataKind;
import org.yearclass.core.Limits;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.World;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.binding.Overrides;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * One year of the operating model under a quota: 16 ages, one fleet and noisy Beverton-Holt
 * recruitment. Each invocation is one long replicate, so that its start hardly counts.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(YearStepBenchmark.YEARS)
public class YearStepBenchmark {
  static final int YEARS = 5000;

  /** Low enough for the stock to sustain. */
  static final double QUOTA = 5e5;

  static final String PLAIN =
      """
      ages: {first: 1, last: 16}
      natural_mortality: 0.2
      growth: {type: von_bertalanffy, l_inf: 800, k: 0.18, t0: -1.36, weight_coefficient: 2.5e-8}
      maturity: {type: logistic, midpoint: 2.25, slope: 3}
      recruitment: {type: beverton_holt, alpha: 0.6, beta: 5.5e-7, sigma: 0.5, autocorrelation: 0.3}
      fleets:
        net: {selectivity: {type: logistic, midpoint: 2, slope: 1}}
      initial: {f: 0.05, burn_in: 0}
      """;

  /** Every optional section is written out, with values that change nothing. */
  private static final String NEUTRAL =
      """
      natural_mortality_change: {after_maturity: 0, trend: 0, sigma: 0}
      growth: {trend: 0, year_sigma: 0, cohort_sigma: 0, density: {strength: 0, reference_biomass: 1e7}}
      spawning: {time: 0, interval: 1}
      year_classes: {regimes: [], failures: []}
      stocking: {yearlings: 0}
      lamprey: {type: constant, mortality: 0}
      lamprey_control: {multiplier: 1}
      refuge: {share: 0}
      fleets:
        net: {minimum_length: 0, retention: 1, release_mortality: 0.2, catchability_change: {trend: 0}}
      implementation: {bias: 1, sigma: 0, unreported: 0}
      sampling:
        ageing_error: {cv: 0.1}
        surveys:
          spring: {selectivity: {type: at_age, values: 1}}
      """;

  private static final String FEATURED =
      """
      natural_mortality_change: {after_maturity: 0.02, sigma: 0.1}
      growth: {year_sigma: 0.1, cohort_sigma: 0.03, density: {strength: 0.05, reference_biomass: 1e7}}
      maturity: {type: logistic, by: length, midpoint: 380, slope: 0.04}
      spawning: {time: 0.8}
      year_classes: {random_regimes: {multiplier: 0.7, normal_years: 20, shifted_years: 10}}
      stocking: {yearlings: 2e5, sigma: 0.3}
      lamprey: {type: population, abundance: 2e4, attacks: 10, half_saturation: 1e6, midpoint: 500, slope: 0.02, survival: 0.5}
      lamprey_control: {multiplier: 0.5, from_year: 5, phase_in_years: 5}
      refuge: {share: 0.2}
      fleets:
        net:
          selectivity: {type: logistic, by: length, midpoint: 360, slope: 0.02}
          minimum_length: 430
          release_mortality: 0.4
          catchability_change: {sigma: 0.1, density_power: 0.2}
        bycatch: {effort: 0.02, selectivity: {type: dome, peak: 2, left_width: 1, right_width: 1}}
      implementation: {sigma: 0.1}
      """;

  private static final Demands NO_DATA = new Demands(Set.of(), Set.of(), List.of());
  private static final Demands FISHERY_DATA =
      new Demands(
          EnumSet.of(DataKind.CATCH, DataKind.EFFORT, DataKind.CATCH_AGES), Set.of(), List.of());

  private final OperatingModel plain = model("{}");
  private final OperatingModel neutral = model(NEUTRAL);
  private final OperatingModel featured = model(FEATURED);
  final BareLoop bare = new BareLoop(plain);
  private int replicate;

  private static OperatingModel model(String changes) {
    Node node =
        Overrides.apply(Documents.parse(PLAIN, "plain"), Documents.parse(changes, "changes"));
    Stock stock = new Binder(Components.builtIn()).bind(node, Stock.class);
    return stock.build(1, YEARS, stock);
  }

  /** The baseline: a loop written for this stock alone. */
  @Benchmark
  public double bareLoop() {
    return bare.run(++replicate, YEARS, QUOTA);
  }

  @Benchmark
  public double plain() {
    return run(plain, NO_DATA);
  }

  /** Should take as long as {@link #plain}. */
  @Benchmark
  public double unusedFeatures() {
    return run(neutral, NO_DATA);
  }

  /** Adds reports of catch and effort and 200 ages; the rows that hold them are allocated. */
  @Benchmark
  public double sampled() {
    return run(plain, FISHERY_DATA);
  }

  @Benchmark
  public double fullyFeatured() {
    return run(featured, NO_DATA);
  }

  private double run(OperatingModel model, Demands demands) {
    World world = model.start(new RandomStreams(1, ++replicate, 1), demands);
    Limits limits = new Limits(model.outline());
    limits.setTotal(QUOTA);
    double sum = 0;
    for (int year = 1; year <= YEARS; year++) {
      world.observe(year);
      world.implement(limits);
      sum += world.live().ofPopulation().fleetF()[0];
    }
    return sum;
  }
}
