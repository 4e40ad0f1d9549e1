package org.yearclass.assessment.classical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.classical.SchaeferFit.Model;
import org.yearclass.assessment.classical.SchaeferFit.Prior;

/**
 * Catches and an index, to which Schaefer's model is fitted with observation error alone and no
 * priors. It finds which starts (the first year's B / K) the data allow, and how well they
 * determine a fit.
 */
public final class SchaeferSeries {
  private static final int GROWTH = 0;
  private static final int CAPACITY = 1;
  private static final int CATCHABILITY = 2;
  private static final int START = 3;
  private static final int STARTS_TRIED = 20;
  private static final double FREE = Double.POSITIVE_INFINITY;

  private static final Prior ANY_MSY = new Prior(1, FREE);

  /** The MSY, over the mean catch, of a stock so large that it does not feel its catches. */
  private static final Prior BOUNDLESS_MSY = new Prior(1e9, 0);

  /** Differences in the variance of ln(index) below this are rounding. */
  private static final double LEAST_VARIANCE = 1e-8;

  /** The search stops at r = 2, above which the yearly model oscillates for ever. */
  private static final double HIGHEST_GROWTH = 1.999;

  /** K or MSY is undetermined if its 95% limits lie further from it than this factor. */
  private static final double WIDEST_FACTOR = 10;

  private final double[] catches;
  private final double[] index;
  private final int[] observed;
  private final double[] logIndex;

  /** Fits from starts of 1 down to 0.05, each held fixed. */
  private final List<Fit> profile = new ArrayList<>();

  private final Fit best;

  /** The index is NaN in a year without one. */
  public SchaeferSeries(double[] catches, double[] index) {
    this.catches = catches;
    this.index = index;
    observed = IntStream.range(0, index.length).filter(year -> index[year] > 0).toArray();
    if (observed.length < 5 || DoubleStream.of(catches).sum() == 0) {
      throw new NoEstimateException(
          "no fit: the model needs some catch and five or more index values");
    }
    logIndex = IntStream.of(observed).mapToDouble(year -> StrictMath.log(index[year])).toArray();
    List<Fit> free = new ArrayList<>();
    for (int step = STARTS_TRIED; step > 0; step--) {
      double start = (double) step / STARTS_TRIED;
      profile.add(from(start));
      free.add(search(ANY_MSY, new Prior(start, FREE)));
    }
    profile.forEach(fixed -> free.add(new Fit(fixed.logs, true, fixed.settled)));
    best = Collections.min(free, Comparator.comparingDouble(Fit::variance));
  }

  /** The fit from a given start. */
  public Fit from(double start) {
    return search(ANY_MSY, new Prior(start, 0));
  }

  /** The fit from an unfished start, unless a depleted one fits significantly better. */
  public Fit preferred() {
    Fit unfished = profile.get(0);
    return allows(unfished) || best.start() >= 1 ? unfished : best;
  }

  /** The closest fit from any start, which may be above K. */
  public Fit best() {
    return best;
  }

  /** Whether a fit with a fixed start passes the F test, at 5%, against the closest from any. */
  public boolean allows(Fit fit) {
    return asClose(fit.variance(), best);
  }

  /** The F test of a model with one parameter fewer than a fit, from its variance. */
  private boolean asClose(double variance, Fit fit) {
    int freedom = observed.length - fit.parameters();
    double t = Measure.student(0, 1, freedom).upper();
    return variance <= (fit.variance() + LEAST_VARIANCE) * (1 + t * t / freedom);
  }

  /** The fit from the most depleted of the starts tried that the data allow, if there is one. */
  public Optional<Fit> mostDepleted() {
    return profile.stream().filter(this::allows).min(Comparator.comparingDouble(Fit::start));
  }

  private Fit search(Prior msyOverCatch, Prior start) {
    SchaeferFit fit =
        new SchaeferFit(catches.length, new Model(new Prior(0.3, FREE), msyOverCatch, start, 0, 0));
    boolean settled = fit.fit(catches, index, catches.length);
    boolean estimated = start.sigma() > 0;
    double first = estimated ? fit.initialDepletion() : start.median();
    double[] values = {fit.growthRate(), fit.carryingCapacity(), fit.catchability(), first};
    return new Fit(LeastSquares.logs(values), estimated, settled);
  }

  /**
   * B at the start of each year and after the last; NaN once the catches have emptied the stock.
   */
  private double[] project(double[] logs) {
    double growth = StrictMath.exp(logs[GROWTH]);
    double capacity = StrictMath.exp(logs[CAPACITY]);
    double[] biomass = new double[catches.length + 1];
    biomass[0] = StrictMath.exp(logs[START]) * capacity;
    for (int year = 0; year < catches.length; year++) {
      double next = biomass[year] * (1 + growth * (1 - biomass[year] / capacity)) - catches[year];
      biomass[year + 1] = next > 0 ? next : Double.NaN;
    }
    return biomass;
  }

  private double[] fittedLogIndex(double[] logs) {
    double[] biomass = project(logs);
    return IntStream.of(observed)
        .mapToDouble(year -> logs[CATCHABILITY] + StrictMath.log(biomass[year]))
        .toArray();
  }

  /** Where one search ended. Its measures have t limits on the log scale, by the delta method. */
  public final class Fit {
    /** ln r, ln K, ln q and the log of the start. */
    private final double[] logs;

    private final boolean startEstimated;
    private final boolean settled;

    private Fit(double[] logs, boolean startEstimated, boolean settled) {
      this.logs = logs;
      this.startEstimated = startEstimated;
      this.settled = settled;
    }

    /** Why this fit is no answer; empty if it is one. */
    public Optional<String> fault() {
      if (Double.isNaN(biomass()[catches.length])) {
        return Optional.of(
            "the stock that best follows the index is too small to bear the catches");
      }
      if (StrictMath.exp(logs[GROWTH]) > HIGHEST_GROWTH) {
        return Optional.of("r runs to its ceiling of 2");
      }
      String runaway = "the search finds no best r and K";
      if (!settled) {
        return Optional.of(runaway);
      }
      if (asClose(boundlessVariance(), this)) {
        return Optional.of("the index shows no effect of the catches, so K has no upper limit");
      }
      try {
        return Stream.of(carryingCapacity(), msy())
                .allMatch(value -> value.upper() < WIDEST_FACTOR * value.value())
            ? Optional.empty()
            : Optional.of("K or MSY could be ten times as large or as small");
      } catch (NoEstimateException singular) {
        return Optional.of(runaway);
      }
    }

    /** How closely the index can be followed as K grows without limit. One such path is level. */
    private double boundlessVariance() {
      List<Prior> starts =
          startEstimated
              ? DoubleStream.of(start(), 0.1, 0.5, 0.9)
                  .mapToObj(start -> new Prior(start, FREE))
                  .toList()
              : List.of(new Prior(start(), 0));
      return starts.stream()
          .mapToDouble(start -> search(BOUNDLESS_MSY, start).variance())
          .reduce(StatUtils.populationVariance(logIndex), Math::min);
    }

    private int parameters() {
      return startEstimated ? START + 1 : START;
    }

    public boolean startEstimated() {
      return startEstimated;
    }

    /** The first year's B / K. */
    public double start() {
      return StrictMath.exp(logs[START]);
    }

    /** The start, with limits if it was estimated. */
    public Measure initialDepletion() {
      return startEstimated ? measure(p -> p[START]) : Measure.point(start());
    }

    /** r, per year. */
    public Measure growthRate() {
      return measure(p -> p[GROWTH]);
    }

    /** K, in the unit of the catch. */
    public Measure carryingCapacity() {
      return measure(p -> p[CAPACITY]);
    }

    /** q, the index per unit of biomass. */
    public Measure catchability() {
      return measure(p -> p[CATCHABILITY]);
    }

    /** r K / 4. */
    public Measure msy() {
      return measure(p -> p[GROWTH] + p[CAPACITY]).times(0.25);
    }

    /** The biomass after the last catch. */
    public Measure nextBiomass() {
      return measure(p -> StrictMath.log(project(p)[catches.length]));
    }

    /** The biomass after the last catch over K / 2, at which it yields MSY. */
    public Measure nextBiomassToMsy() {
      return measure(p -> StrictMath.log(project(p)[catches.length]) - p[CAPACITY]).times(2);
    }

    /** B at the start of each year, and after the last. */
    public double[] biomass() {
      return project(logs);
    }

    /** The log-scale SD of the index about the fit, by maximum likelihood. */
    public double sigma() {
      return Math.sqrt(variance());
    }

    private double variance() {
      double[] fitted = fittedLogIndex(logs);
      double sum = 0;
      for (int i = 0; i < fitted.length; i++) {
        sum += (logIndex[i] - fitted[i]) * (logIndex[i] - fitted[i]);
      }
      return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum / fitted.length;
    }

    private Measure measure(ToDoubleFunction<double[]> logOfQuantity) {
      double[] estimated = Arrays.copyOf(logs, parameters());
      return LeastSquares.at(logIndex, p -> fittedLogIndex(withStart(p)), estimated)
          .function(p -> logOfQuantity.applyAsDouble(withStart(p)))
          .exp();
    }

    private double[] withStart(double[] estimated) {
      double[] all = logs.clone();
      System.arraycopy(estimated, 0, all, 0, estimated.length);
      return all;
    }
  }
}
