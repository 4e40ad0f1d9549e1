package org.yearclass.operatingmodels.internal.noise;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.PortableMath;
import org.yearclass.core.RandomStream;
import org.yearclass.core.RandomStreams;

/** The multipliers of some {@link AgeErrors} within one replicate. */
public final class AgeNoise {
  private final @Nullable RandomStream stream;
  private final double[][] root;
  private final double[] logMedians;
  private final double[] draws;
  private final double[] factors;

  /**
   * Without random streams every multiplier is 1. With the bias correction their means are 1, and
   * else their medians.
   */
  public AgeNoise(
      AgeErrors errors,
      Ages ages,
      @Nullable RandomStreams random,
      String process,
      boolean biasCorrection) {
    stream = random == null ? null : random.process(process);
    root = errors.root(ages.stated());
    logMedians =
        Stream.of(root)
            .mapToDouble(row -> biasCorrection ? -0.5 * StatUtils.sumSq(row) : 0)
            .toArray();
    draws = new double[root.length];
    factors = new double[ages.count()];
    Arrays.fill(factors, 1);
  }

  /** By age, those of a calendar year; the whole plus group has one. The array is used again. */
  public double[] in(int year) {
    if (stream != null) {
      stream.inYear(year);
      for (int age = 0; age < root.length; age++) {
        draws[age] = stream.nextNormal();
        double sum = logMedians[age];
        for (int other = 0; other <= age; other++) {
          sum += root[age][other] * draws[other];
        }
        factors[age] = PortableMath.exp(sum);
      }
      Arrays.fill(factors, root.length, factors.length, factors[root.length - 1]);
    }
    return factors;
  }
}
