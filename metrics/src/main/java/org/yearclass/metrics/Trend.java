package org.yearclass.metrics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The trend that variation is measured about: the lasting movement in the course that a replicate
 * would take without noise. It is not fitted to the noisy years, since any such fit would take the
 * slow part of the noise with it.
 */
public final class Trend {
  /**
   * A course turns once if one turn leaves under this share of the squared error of none. A whole
   * sine wave leaves about a tenth.
   */
  private static final double ONE_TURN = 0.03;

  /** A fall below this share of the highest level so far is a collapse, and no trend. */
  private static final double COLLAPSE = 0.2;

  private Trend() {}

  /** By year. Swings, and the depth of a collapse, are left out of it, so that they count. */
  public static double[] of(double[] course) {
    double[] oneWay = oneWay(course);
    double[] turning =
        Stream.of(peaked(course), negated(peaked(negated(course))))
            .min(Comparator.comparingDouble(fit -> MathArrays.distance(fit, course)))
            .orElseThrow();
    double[] trend =
        MathArrays.distance(turning, course)
                < Math.sqrt(ONE_TURN) * MathArrays.distance(oneWay, course)
            ? turning
            : swingsBack(course) ? level(course) : oneWay;
    double highest = 0;
    for (int year = 0; year < trend.length; year++) {
      highest = Math.max(highest, trend[year]);
      trend[year] = Math.max(trend[year], COLLAPSE * highest);
    }
    return trend;
  }

  /**
   * Whether it has been halfway to its last value, and is back at its first in the second half of
   * the run. Its ends are then two phases of a cycle, which a replicate with noise need not share.
   */
  private static boolean swingsBack(double[] course) {
    double first = course[0];
    double last = course[course.length - 1];
    double side = Math.signum(last - first);
    return IntStream.range(0, course.length)
        .dropWhile(year -> side * ((first + last) / 2 - course[year]) > 0)
        .anyMatch(year -> 2 * year >= course.length && side * (course[year] - first) <= 0);
  }

  private static double[] level(double[] course) {
    double[] level = new double[course.length];
    Arrays.fill(level, StatUtils.mean(course));
    return level;
  }

  /** From the first value to the last without turning. */
  private static double[] oneWay(double[] course) {
    double first = course[0];
    double last = course[course.length - 1];
    if (last < first) {
      return negated(oneWay(negated(course)));
    }
    double[] fit = rising(course, new double[course.length + 1]);
    Arrays.setAll(fit, year -> Math.max(first, Math.min(last, fit[year])));
    return fit;
  }

  /** The nearest series that rises and then falls. */
  private static double[] peaked(double[] course) {
    int years = course.length;
    double[] before = new double[years + 1];
    double[] after = new double[years + 1];
    double[] backwards = reversed(course);
    rising(course, before);
    rising(backwards, after);
    int turn = 0;
    for (int year = 1; year <= years; year++) {
      if (before[year] + after[years - year] < before[turn] + after[years - turn]) {
        turn = year;
      }
    }
    return MathArrays.concatenate(
        rising(Arrays.copyOf(course, turn), before),
        reversed(rising(Arrays.copyOf(backwards, years - turn), after)));
  }

  /**
   * The nearest series that never falls, by pooling adjacent violators.
   *
   * @param errors takes at n the squared error of such a fit to the first n values
   */
  private static double[] rising(double[] values, double[] errors) {
    double[] means = new double[values.length];
    int[] starts = new int[values.length + 1];
    int pools = 0;
    for (int end = 1; end <= values.length; end++) {
      double mean = values[end - 1];
      errors[end] = errors[end - 1];
      for (; pools > 0 && means[pools - 1] > mean; pools--) {
        double earlier = starts[pools] - starts[pools - 1];
        double later = end - starts[pools];
        double gap = means[pools - 1] - mean;
        errors[end] += gap * gap * earlier * later / (earlier + later);
        mean += gap * earlier / (earlier + later);
      }
      means[pools++] = mean;
      starts[pools] = end;
    }
    double[] fit = new double[values.length];
    for (int pool = 0; pool < pools; pool++) {
      Arrays.fill(fit, starts[pool], starts[pool + 1], means[pool]);
    }
    return fit;
  }

  private static double[] negated(double[] values) {
    return MathArrays.scale(-1, values);
  }

  private static double[] reversed(double[] values) {
    double[] copy = values.clone();
    ArrayUtils.reverse(copy);
    return copy;
  }
}
