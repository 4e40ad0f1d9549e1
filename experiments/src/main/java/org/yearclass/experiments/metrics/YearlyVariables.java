package org.yearclass.experiments.metrics;

import java.util.List;
import java.util.stream.Stream;

/**
 * The variables that are summarised by year. Those of a single stock keep their positions in a
 * lake, which adds more.
 */
public final class YearlyVariables {
  private static final int OF_A_STOCK = Variable.AGE_TURNOVER.position() + 1;

  /** A lake also shows what each assessment believed. */
  private static final int IN_A_LAKE = Variable.SSB_ESTIMATE.position() + 1;

  private YearlyVariables() {}

  /** How many a year has. */
  public static int count(boolean isLake) {
    return isLake ? IN_A_LAKE + LakeVariable.COUNT : OF_A_STOCK;
  }

  /** Their names in yearly.csv. */
  public static List<String> names(boolean isLake) {
    return Stream.concat(
            Stream.of(Variable.values())
                .limit(isLake ? IN_A_LAKE : OF_A_STOCK)
                .map(Variable::column),
            Stream.of(LakeVariable.values()).map(LakeVariable::column))
        .limit(count(isLake))
        .toList();
  }

  /** Copies them from a trajectory, year after year. */
  public static void copy(Trajectory from, double[] into) {
    int count = count(from.isInLake());
    for (int year = 0; year < from.years(); year++) {
      System.arraycopy(
          from.rows(), year * from.width(), into, year * count, Math.min(count, IN_A_LAKE));
      if (from.isInLake()) {
        System.arraycopy(
            from.rows(),
            year * from.width() + from.firstOfLake(),
            into,
            year * count + IN_A_LAKE,
            LakeVariable.COUNT);
      }
    }
  }
}
