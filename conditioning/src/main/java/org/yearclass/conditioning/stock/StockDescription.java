package org.yearclass.conditioning.stock;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.selectivity.SelectivityCurve;
import org.yearclass.conditioning.stock.StockWriter.Estimated;
import org.yearclass.conditioning.stock.StockWriter.Inline;
import org.yearclass.conditioning.stock.StockWriter.OfType;
import org.yearclass.core.AgeRange;
import org.yearclass.core.Ages;
import org.yearclass.core.Units;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * A fitted stock on 1 January of its first year, whichever program fitted it. Each component is the
 * key of a stock file that has its name, and null leaves a key to its default. An array goes by
 * age, and one value stands for all ages.
 */
public record StockDescription(
    @Inline Frame frame,
    @Estimated double[] naturalMortality,
    Growth growth,
    AtAge maturity,
    Spawning spawning,
    @Nullable Males males,
    @Nullable Stocking stocking,
    Recruitment recruitment,
    @Nullable YearClasses yearClasses,
    @Nullable Lamprey lamprey,
    Map<String, Fleet> fleets,
    Stock.@Nullable Shared sharesOf,
    Initial initial,
    @Nullable Variation variation,
    @Nullable Sampling sampling) {

  /** What the numbers are of. */
  public record Frame(
      int firstYear,
      Stock.@Nullable Count numbersIn,
      Units units,
      AgeRange ages,
      @Nullable AgeRange fAges) {
    /** In thousands of fish, kilograms and centimetres, which makes biomass tonnes. */
    public static Frame ofImport(int firstYear, Ages ages, @Nullable AgeRange fAges) {
      Units units = new Units(Units.Weight.T, Units.Length.CM);
      return new Frame(
          firstYear, Stock.Count.THOUSANDS, units, new AgeRange(ages.first(), ages.last()), fAges);
    }
  }

  /** Sizes that stay as they are. */
  @OfType("fixed")
  public record Growth(
      double[] weight,
      double @Nullable [] spawningWeight,
      double @Nullable [] catchWeight,
      double @Nullable [] length,
      @Nullable Double lengthCv) {}

  /** A maturity or a selectivity. */
  @OfType("at_age")
  public record AtAge(
      @Estimated double[] values, @Nullable Object curve, double @Nullable [] atLengths) {
    public AtAge(double[] values) {
      this(values, null, null);
    }

    /** The same with any curve of length that it was fitted as, at some mean lengths. */
    AtAge from(SelectivityCurve.@Nullable OfLength fitted, double[] lengths) {
      return fitted == null
          ? this
          : new AtAge(
              values, new OfLength(fitted.form(), "length", fitted.parameters()), lengths.clone());
    }

    /** Scaled to a highest value of 1. */
    public static AtAge scaled(double[] values) {
      double highest = StatUtils.max(values);
      return new AtAge(DoubleStream.of(values).map(value -> value / highest).toArray());
    }
  }

  /** A selectivity curve. */
  public record OfLength(String type, String by, @Inline Map<String, Double> parameters) {}

  /** When the fish spawn, and what counts. */
  public record Spawning(
      double time,
      @Nullable Double femaleFraction,
      @Nullable Fecundity fecundity,
      @Nullable String ssbUnit) {
    public Spawning(double time, @Nullable Double femaleFraction, @Nullable Fecundity fecundity) {
      this(time, femaleFraction, fecundity, null);
    }
  }

  /** Eggs per unit of SSB. */
  public record Fecundity(double perWeight) {}

  /** What differs from the females. */
  public record Males(
      double @Nullable [] naturalMortality,
      @Nullable Growth growth,
      double[] initialShare,
      Map<String, Gear> fleets,
      Map<String, Gear> surveys) {}

  /** Hatchery fish, with their mean survival. */
  public record Stocking(
      double yearlings, @Estimated double survival, double sigma, double autocorrelation) {}

  /** Wild recruits, whose curve gives their mean unless there is no bias correction. */
  public record Recruitment(
      @Inline Curve curve,
      @Nullable Integer lag,
      double sigma,
      double autocorrelation,
      @Nullable Boolean biasCorrection) {
    public Recruitment(Curve curve, @Nullable Integer lag, double sigma, double autocorrelation) {
      this(curve, lag, sigma, autocorrelation, null);
    }
  }

  /** A lasting level of recruits. */
  public record YearClasses(List<Regime> regimes) {}

  /** Recruits as a multiple of the curve's. */
  public record Regime(int fromYear, double multiplier) {}

  /** A stock-recruit curve. */
  public record Curve(String type, @Inline @Estimated Map<String, Double> parameters) {
    public static Curve of(String type, String first, double one, String second, double other) {
      return new Curve(type, new TreeMap<>(Map.of(first, one, second, other)));
    }
  }

  /** Lamprey mortality that stays as it is. */
  @OfType("constant")
  public record Lamprey(double[] mortality) {}

  /** A managed fleet has a share, and a bycatch fleet an effort. */
  public record Fleet(
      @Nullable Double share,
      @Estimated @Nullable Double effort,
      @Inline Gear gear,
      @Estimated @Nullable Double catchability,
      @Nullable Walk catchabilityChange) {}

  /** A random walk in a log. */
  public record Walk(double stepSigma) {}

  /** What is caught and kept of one sex. */
  public record Gear(
      @Nullable AtAge selectivity,
      double @Nullable [] weight,
      double @Nullable [] retention,
      double @Nullable [] releaseMortality,
      @Nullable Boolean releasesBySize) {
    public Gear(
        @Nullable AtAge selectivity,
        double @Nullable [] weight,
        double @Nullable [] retention,
        double @Nullable [] releaseMortality) {
      this(selectivity, weight, retention, releaseMortality, null);
    }

    public Gear(AtAge selectivity) {
      this(selectivity, null, null, null);
    }
  }

  /** The fish of the first year, and what came just before them. */
  public record Initial(
      @Estimated double[] numbers,
      @Estimated @Nullable List<Double> pastSsb,
      @Nullable LastYearClass lastYearClass,
      double f) {
    public Initial {
      f = Math.min(PerRecruit.HIGHEST_F, f);
    }
  }

  /** The year class from which recruits go on. */
  public record LastYearClass(
      @Estimated double recruits,
      @Estimated double spawners,
      double sigma,
      @Nullable Double stocked,
      @Nullable Boolean inFirstYear) {}

  /** The processes that go on. */
  public record Variation(
      @Estimated double @Nullable [] survivalSigma,
      double @Nullable [] survivalGain,
      @Nullable Errors selectivitySteps,
      Map<String, Errors> fleetSelectivitySteps,
      Map<String, Errors> surveySelectivitySteps,
      @Nullable Double selectivityPersistence) {
    /**
     * A fitted walk describes the past, and carried on for decades it would reach selectivities
     * that no fishery has had. Within n years it has a variance of n / 6 steps, and a walk of
     * persistence p settles at 1 / (1 - p^2) steps. This p keeps the spread of ten years, which is
     * the period that ICES usually takes to stand for the present fishery.
     */
    private static final double PERSISTENCE = 0.63;

    /**
     * By age, the log of the mean factor by which lognormal errors change its survivors.
     *
     * @param sigma by the age reached
     * @param meanError that of the logs; it counts as far as a bias correction would take it
     */
    public static double[] gainOf(double[] sigma, double meanError) {
      return IntStream.range(0, sigma.length)
          .mapToDouble(age -> sigma[Math.min(age + 1, sigma.length - 1)])
          .map(sd -> Math.max(0, Math.min(0, meanError) + 0.5 * sd * sd))
          .toArray();
    }

    /** With any walks of selectivity held about the last fitted shape. */
    static Variation of(
        double @Nullable [] survivalSigma,
        @Nullable Errors shared,
        Map<String, Errors> ofFleets,
        Map<String, Errors> ofSurveys) {
      return new Variation(
          survivalSigma,
          survivalSigma == null ? null : gainOf(survivalSigma, 0),
          shared,
          ofFleets,
          ofSurveys,
          shared == null && ofFleets.isEmpty() && ofSurveys.isEmpty() ? null : PERSISTENCE);
    }
  }

  /** Lognormal errors by age. Their correlations are worked out only if they are written. */
  public record Errors(@Estimated double[] sigma, @Nullable Supplier<double[][]> correlations) {
    /** Takes the correlation of two different ages. */
    static Errors of(double[] sigma, ToDoubleBiFunction<Integer, Integer> correlation) {
      IntFunction<double[]> row =
          one ->
              IntStream.range(0, sigma.length)
                  .mapToDouble(other -> one == other ? 1 : correlation.applyAsDouble(one, other))
                  .toArray();
      return new Errors(
          sigma, () -> IntStream.range(0, sigma.length).mapToObj(row).toArray(double[][]::new));
    }
  }

  /** The data to come. */
  public record Sampling(
      @Inline @Nullable CatchByAge catches,
      Map<String, FleetReports> fleets,
      Map<String, Survey> surveys) {}

  /** The errors of a catch that was fitted as numbers by age. */
  public record CatchByAge(
      boolean biasCorrection,
      double sampleSize,
      @Nullable Double reportedShare,
      Errors catchErrors,
      double catchSigma) {}

  /** The quality of a fleet's reports. */
  public record FleetReports(
      @Nullable Double catchSigma,
      @Nullable Double sampleSize,
      @Nullable Double effortSigma,
      boolean reportsEffort,
      @Nullable Double reportedShare,
      @Nullable Double hyperstability) {
    public FleetReports(
        @Nullable Double catchSigma,
        @Nullable Double sampleSize,
        @Nullable Double effortSigma,
        boolean reportsEffort) {
      this(catchSigma, sampleSize, effortSigma, reportsEffort, null, null);
    }
  }

  /** A survey, which goes on unless it has ended. */
  public record Survey(
      AtAge selectivity,
      @Inline @Nullable Index index,
      @Inline @Nullable Walk walk,
      @Inline @Nullable Noise noise,
      @Nullable Boolean continues) {}

  /** How a survey's index follows the fish that it selects. */
  public record Index(
      @Estimated double catchability,
      double time,
      boolean inWeight,
      double @Nullable [] weight,
      double @Nullable [] power,
      @Nullable Double hyperstability,
      @Nullable Integer plusGroupAge) {
    /** In proportion to them. */
    public Index(double catchability, double time, boolean inWeight, double @Nullable [] weight) {
      this(catchability, time, inWeight, weight, null, null, null);
    }
  }

  /** How well and how often a survey is made. */
  public record Noise(
      double sigma,
      @Nullable Double sampleSize,
      @Nullable Errors errors,
      @Nullable Double interval) {}

  /** Values by age, as one if they are all the same. */
  public static double[] briefly(double[] byAge) {
    return DoubleStream.of(byAge).allMatch(value -> value == byAge[0])
        ? new double[] {byAge[0]}
        : byAge;
  }

  /** The last values of a series, oldest first; fewer if it is shorter. */
  public static List<Double> last(int count, double[] byYear) {
    return DoubleStream.of(byYear).skip(Math.max(0, byYear.length - count)).boxed().toList();
  }
}
