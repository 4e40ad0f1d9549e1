package org.yearclass.sensitivity.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.sampling.ArraySampler;
import org.yearclass.core.RandomStreams;

/**
 * The scenarios of a sweep: their inputs, which are independent of one another, and which of them
 * met the same random draws.
 */
public final class Design {
  /** How the scenarios were placed. */
  public enum Placing {
    /** Every combination of the inputs' values. */
    GRID,
    /** The same points whatever the seed. */
    FIXED,
    /** A Latin hypercube, which the seed shuffles. */
    RANDOM
  }

  /** Fewer scenarios in a class would leave its mean too rough to take out. */
  private static final int PER_CLASS = 8;

  private static final int MOST_CLASSES = 16;

  private final List<Input> inputs;
  private final Placing placing;
  private final boolean ownDraws;
  private final int size;
  private final double[] weights;
  private final int[][] points;

  /**
   * Describes the scenarios.
   *
   * @param pointOf by scenario, its point of a sample. Lists that are crossed with a sample put
   *     several scenarios at each point.
   * @param ownDraws whether each point met its own draws; otherwise all scenarios met the same
   */
  public Design(List<Input> inputs, Placing placing, int[] pointOf, boolean ownDraws) {
    this(inputs, placing, pointOf, ownDraws, IntStream.of(pointOf).mapToDouble(any -> 1).toArray());
  }

  /** The same with a weight for each scenario in every mean and share. */
  public Design(
      List<Input> inputs, Placing placing, int[] pointOf, boolean ownDraws, double[] weights) {
    double most = StatUtils.max(weights);
    this.weights = Arrays.stream(weights).map(weight -> weight / most).toArray();
    this.inputs = List.copyOf(inputs);
    this.placing = placing;
    this.ownDraws = ownDraws;
    size = pointOf.length;
    int[][] inOrder =
        IntStream.range(0, size)
            .boxed()
            .collect(Collectors.groupingBy(scenario -> pointOf[scenario]))
            .values()
            .stream()
            .map(scenarios -> scenarios.stream().mapToInt(Integer::intValue).toArray())
            .sorted(Arrays::compare)
            .toArray(int[][]::new);
    points = ArraySampler.shuffle(new RandomStreams(0, 0, 0).process("left out"), inOrder);
  }

  public List<Input> inputs() {
    return inputs;
  }

  public boolean isGrid() {
    return placing == Placing.GRID;
  }

  public boolean hasOwnDraws() {
    return ownDraws;
  }

  /** The number of scenarios. */
  public int size() {
    return size;
  }

  /** Whether an input is crossed with the sample, and so varies within a point. */
  public boolean isListed(int input) {
    return Arrays.stream(points[0]).map(inputs.get(input)::levelIn).distinct().count() > 1;
  }

  /** The number of points. */
  public int points() {
    return points.length;
  }

  /**
   * The scenarios of each point in one of some equal parts. The points are dealt out at random,
   * since every second one of Sobol's lies in the same half of the space.
   */
  public int[][] fold(int fold, int folds) {
    return IntStream.range(0, points.length)
        .filter(point -> point % folds == fold)
        .mapToObj(point -> points[point])
        .toArray(int[][]::new);
  }

  /** The scenarios that are not in that part. */
  public int[] outside(int fold, int folds) {
    return IntStream.range(0, points.length)
        .filter(point -> point % folds != fold)
        .flatMap(point -> Arrays.stream(points[point]))
        .toArray();
  }

  /** The mean over the scenarios, with the SD that it would have over seeds. */
  public Estimate mean(Outcomes outcomes) {
    double[] values = outcomes.values();
    double[] errors = outcomes.errors();
    double mean = average(values);
    if (outcomes.hasJackknife()) {
      return new Estimate(mean, outcomes.jackknife(this::average).error());
    }
    if (!ownDraws) {
      // Common draws move all scenarios together, so their errors do not average out.
      return new Estimate(
          mean, StrictMath.hypot(average(errors), placing == Placing.RANDOM ? scatter(values) : 0));
    }
    double noise = overPoints(errors);
    return new Estimate(
        mean, placing == Placing.RANDOM || Double.isNaN(noise) ? scatter(values) : noise);
  }

  private double average(double[] values) {
    return sum(MathArrays.ebeMultiply(weights, values)) / sum(weights);
  }

  /** Whether some scenarios weigh more than others. */
  public boolean isWeighted() {
    return StatUtils.min(weights) < 1;
  }

  /**
   * The share of the scenarios in which something holds.
   *
   * @param margins how far each scenario is from the other verdict, with the error of that
   */
  public Estimate share(boolean[] holds, Outcomes margins) {
    Outcomes verdicts = Outcomes.undefined(size);
    for (int scenario = 0; scenario < size; scenario++) {
      verdicts.values()[scenario] = holds[scenario] ? 1 : 0;
      verdicts.errors()[scenario] = errorOfVerdict(margins.at(scenario));
    }
    return mean(verdicts);
  }

  /**
   * Own draws turn a verdict with the chance p = Phi(-|z|), and its variance is p (1 - p). Common
   * draws that are one error off turn those that lie within one error on one side.
   */
  private double errorOfVerdict(Estimate margin) {
    if (!Double.isFinite(margin.value()) || margin.error() == 0) {
      return 0;
    }
    double z = Math.abs(margin.value()) / margin.error();
    if (Double.isNaN(z)) {
      return Double.NaN;
    }
    if (!ownDraws) {
      return z < 1 ? 0.5 : 0;
    }
    double turned = margin.chanceOfOtherSign();
    return Math.sqrt(turned * (1 - turned));
  }

  /** The error of a mean whose terms add up within a point, and are independent between points. */
  private double overPoints(double[] terms) {
    double squares = 0;
    for (int[] point : points) {
      double sum = 0;
      for (int scenario : point) {
        sum += weights[scenario] * terms[scenario];
      }
      squares += sum * sum;
    }
    return Math.sqrt(squares) / sum(weights);
  }

  /** A Latin hypercube has the error of what no input explains alone (Stein 1987). */
  private double scatter(double[] values) {
    double mean = average(values);
    double[] residuals = Arrays.stream(values).map(value -> value - mean).toArray();
    int classes = Math.min(MOST_CLASSES, points.length / PER_CLASS / Math.max(1, inputs.size()));
    int fitted = 1;
    for (Input whole : classes < 2 ? List.<Input>of() : inputs) {
      Input input = whole.inClasses(classes);
      double[] sums = new double[input.size()];
      int[] counts = new int[input.size()];
      for (int scenario = 0; scenario < size; scenario++) {
        sums[input.levelIn(scenario)] += residuals[scenario];
        counts[input.levelIn(scenario)]++;
      }
      for (int scenario = 0; scenario < size; scenario++) {
        residuals[scenario] -= sums[input.levelIn(scenario)] / counts[input.levelIn(scenario)];
      }
      fitted += input.isClassed() ? input.size() - 1 : 0;
    }
    return overPoints(residuals) * Math.sqrt((double) points.length / (points.length - fitted));
  }

  /** A plain sum, since that of a stream has other last bits in other releases of Java. */
  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
