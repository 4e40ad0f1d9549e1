package org.yearclass.assessment.statespace.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.AgeKeys;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.Nested;

/** How one survey is fitted: log index = `logFpar` + power x the log of what it follows. */
public record SurveyModel(
    @Parameter(
            doc =
                "What it follows: the numbers of each age, or one total. Default: `ages` if it has any; otherwise `biomass` or `numbers`, as its index is in weight or not.")
        @Nullable Follows follows,
    @Parameter(
            doc = "The youngest age that it covers. Default: the youngest that it ever finds.",
            min = 0)
        @Nullable Integer firstAge,
    @Parameter(doc = "The oldest. Default: the oldest that it ever finds.", min = 0)
        @Nullable Integer lastAge,
    @Parameter(
            doc = "Whether that age holds all older fish, although the stock has older ages.",
            defaultValue = "false")
        boolean plusGroup,
    @Parameter(
            doc =
                "By age, the number of its catchability, `logFpar`; -1 for a catchability of 1. An index without ages takes the first. Default: one of its own for each age, but its last two share.",
            min = -1,
            max = SharedByAge.MOST)
        @Nullable List<Integer> catchabilities,
    @Parameter(
            doc =
                "In the same way, the number of the log of its power, `logQpow`; -1 for a power of 1, which is the default.",
            min = -1,
            max = SharedByAge.MOST)
        @Nullable List<Integer> powers,
    @Parameter(doc = "Its errors.", defaultValue = "{}") ObservationErrors errors) {
  /** What an empty section means. */
  public static final SurveyModel DEFAULT =
      new SurveyModel(null, null, null, false, null, null, ObservationErrors.DEFAULT);

  /** The kinds of index. */
  public enum Follows {
    AGES,
    SSB,
    CATCH,
    FISHABLE_BIOMASS,
    BIOMASS,
    NUMBERS
  }

  void check(Ages ages) {
    AgeKeys.check("first_age", firstAge, ages);
    AgeKeys.check("last_age", lastAge, ages);
    Keys.require(
        firstAge == null || lastAge == null || firstAge <= lastAge,
        "last_age",
        "expected an age of at least first_age");
    SharedByAge.checkCount("catchabilities", catchabilities, ages.count());
    SharedByAge.checkCount("powers", powers, ages.count());
    Nested.check("errors", () -> errors.check(ages));
  }
}
