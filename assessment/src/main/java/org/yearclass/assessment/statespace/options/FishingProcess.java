package org.yearclass.assessment.statespace.options;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;

/** Log F takes a normal step each year. */
public record FishingProcess(
    @Parameter(
            doc =
                "By age, the number of its F; ages with the same number share one, and -1 is not fished. Default: one for each age, but the last two share.",
            min = -1,
            max = SharedByAge.MOST)
        @Nullable List<Integer> states,
    @Parameter(
            doc =
                "By age, the number of the SD of its steps, `logSdLogFsta`. Default: one for all.",
            min = -1,
            max = SharedByAge.MOST)
        @Nullable List<Integer> sigmas,
    @Parameter(
            doc =
                "How the steps of different F are correlated: not at all, equally, or less with each one between.",
            defaultValue = "ar1")
        Steps correlation) {
  /** What an empty section means. */
  public static final FishingProcess DEFAULT = new FishingProcess(null, null, Steps.AR1);

  /** The forms of correlation. */
  public enum Steps {
    NONE,
    EQUAL,
    AR1
  }

  void check(Ages ages) {
    SharedByAge.checkCount("states", states, ages.count());
    SharedByAge.checkCount("sigmas", sigmas, ages.count());
    if (states != null) {
      int highest = Collections.max(states);
      Keys.require(
          highest >= 0 && IntStream.range(0, highest).allMatch(states::contains),
          "states",
          "expected numbers from 0 up, with none left out");
    }
  }
}
