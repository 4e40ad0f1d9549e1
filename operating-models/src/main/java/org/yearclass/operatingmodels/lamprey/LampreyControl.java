package org.yearclass.operatingmodels.lamprey;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Parameter;

/** A change in lamprey control, as a multiplier of their mortality. */
public record LampreyControl(
    @Parameter(
            doc =
                "Lamprey mortality under the new control, as a share of that without it: 0.47 for 47%.",
            min = 0,
            max = 10,
            defaultValue = "1")
        double multiplier,
    @Parameter(doc = "Year in which it begins. Default: the first.") @Nullable Integer fromYear,
    @Parameter(
            doc = "Years that it takes, in equal steps, to reach its full effect.",
            min = 0,
            defaultValue = "0")
        int phaseInYears,
    @Parameter(doc = "Times when control lapses.", defaultValue = "[]") List<Lapse> lapses) {

  /** Years with another multiplier. */
  public record Lapse(
      @Parameter(doc = "First year of the lapse.") int fromYear,
      @Parameter(doc = "Years that it lasts.", min = 1, max = 10000) int years,
      @Parameter(
              doc = "The multiplier in those years, in place of the control's.",
              min = 0,
              max = 50)
          double multiplier,
      @Parameter(
              doc = "Further years over which it fades, in equal steps.",
              min = 0,
              max = 10000,
              defaultValue = "0")
          int recoveryYears) {}

  public LampreyControl {
    lapses = List.copyOf(lapses);
  }

  /** Whether it leaves every year as it is. */
  public boolean isNeutral() {
    return multiplier == 1 && lapses.isEmpty();
  }

  /** The multiplier in a calendar year. */
  public double at(int year, int firstYear) {
    double steps = year + 1.0 - (fromYear == null ? firstYear : fromYear);
    double value = blend(1, multiplier, steps / Math.max(1, phaseInYears));
    for (int i = 0; i < lapses.size(); i++) {
      Lapse lapse = lapses.get(i);
      if (year >= lapse.fromYear()) {
        double sinceEnd = year + 1.0 - lapse.fromYear() - lapse.years();
        value = blend(lapse.multiplier(), value, sinceEnd / (lapse.recoveryYears() + 1));
      }
    }
    return value;
  }

  private static double blend(double from, double to, double progress) {
    return progress >= 1 ? to : from + (to - from) * Math.max(0, progress);
  }
}
