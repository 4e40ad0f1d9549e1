package org.yearclass.assessment.statespace.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;

/** Log recruits are normal about last year's, or about a curve. */
public record RecruitmentProcess(
    @Parameter(
            doc = "What they vary about. `constant` has one level for each period.",
            defaultValue = "random_walk")
        Curve curve,
    @Parameter(doc = "For `constant`, the periods after the first, in order.", defaultValue = "[]")
        List<Period> periods,
    @Parameter(
            doc = "Years from spawning to recruitment. Default: that of the stock.",
            min = 0,
            max = 100)
        @Nullable Integer lag,
    @Parameter(
            doc =
                "For `hockey_stick`, a breakpoint that another program estimated, in the units of spawning output. The fit holds it. Unlike under `fixed`, the stock that is written still draws its own curve.",
            above = 0)
        @Nullable Double breakpoint) {
  /** What an empty section means. */
  public static final RecruitmentProcess DEFAULT =
      new RecruitmentProcess(Curve.RANDOM_WALK, List.of(), null, null);

  /** The forms of the expected recruits. */
  public enum Curve {
    RANDOM_WALK,
    RICKER,
    BEVERTON_HOLT,
    CONSTANT,
    HOCKEY_STICK
  }

  /** A run of years with its own level of recruits. */
  public record Period(@Parameter(doc = "Its first year.", min = -10_000, max = 10_000) int from) {}

  public RecruitmentProcess {
    Keys.require(
        periods.isEmpty() || curve == Curve.CONSTANT, "periods", "needs `curve: constant`");
    Keys.require(
        breakpoint == null || curve == Curve.HOCKEY_STICK,
        "breakpoint",
        "needs `curve: hockey_stick`");
  }

  /** The number of the period of a calendar year, from 0. */
  public int periodOf(int year) {
    return (int) periods.stream().filter(period -> period.from() <= year).count();
  }
}
