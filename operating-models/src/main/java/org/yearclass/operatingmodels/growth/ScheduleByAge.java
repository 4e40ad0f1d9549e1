package org.yearclass.operatingmodels.growth;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Schedule;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.internal.keys.Amounts;

/** Turns a schedule over age or length into values by age, again only where something changed. */
public final class ScheduleByAge {
  private final Schedule.Values schedule;
  private final boolean byLength;
  private final boolean varies;
  private final Ages ages;
  private final double from;
  private final double to;
  private final double power;
  private final double[] lengths;
  private final double[] values;
  private @Nullable LengthSpread spread;

  private ScheduleByAge(
      Schedule.Values schedule,
      boolean byLength,
      boolean varies,
      Ages ages,
      double from,
      double to,
      double power) {
    this.schedule = schedule;
    this.byLength = byLength;
    this.varies = varies;
    this.ages = ages;
    this.from = from;
    this.to = to;
    this.power = power;
    lengths = new double[ages.count()];
    values = new double[ages.count()];
    Arrays.fill(lengths, -1);
  }

  /** The mean of a schedule over the fish of each age. */
  public static ScheduleByAge of(Schedule schedule, StockOutline stock) {
    return new ScheduleByAge(
        schedule.on(stock),
        schedule.byLength(),
        schedule.varies(),
        stock.ages(),
        0,
        Double.POSITIVE_INFINITY,
        0);
  }

  /** The mean of a function of length alone. */
  public static ScheduleByAge ofLength(DoubleUnaryOperator curve, Ages ages) {
    return new ScheduleByAge(
        (year, age, length) -> curve.applyAsDouble(length),
        true,
        false,
        ages,
        0,
        Double.POSITIVE_INFINITY,
        0);
  }

  /** The same with zero for the fish outside a range of lengths. */
  public ScheduleByAge between(double shortest, double longest) {
    return new ScheduleByAge(schedule, true, varies, ages, shortest, longest, power);
  }

  /** The same with each fish counted by its length to a power, as for weight. */
  public ScheduleByAge weighted(double lengthPower) {
    return new ScheduleByAge(schedule, byLength, varies, ages, from, to, lengthPower);
  }

  /** The values of a calendar year, not to be changed. */
  public double[] in(int year, Sizes sizes) {
    if (byLength && spread == null) {
      spread = new LengthSpread(sizes.lengthCv(), power);
    }
    for (int i = 0; i < values.length; i++) {
      double length = sizes.length()[i];
      if (varies || lengths[i] < 0 || (byLength && lengths[i] != length)) {
        lengths[i] = length;
        int age = ages.first() + i;
        double value =
            spread == null
                ? schedule.at(year, age, length)
                : spread.between(schedule, year, age, length, from, to);
        values[i] = Amounts.checked(value, "a maturity or selectivity", year);
      }
    }
    return values;
  }
}
