package org.yearclass.assessment.catchatage.options;

import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.core.ByYear;
import org.yearclass.core.Parameter;

/** How catchability changes over the years. A fleet's F is free in any year without effort. */
public record CatchabilityOptions(
    @Parameter(
            doc =
                "constant; white_noise about a median; random_walk; or free, which ignores effort and estimates F in each year. Default: white_noise for a fleet, constant for a survey.")
        @Nullable Variation process,
    @Parameter(
            doc =
                "Log-scale SD of the noise or of a step. Default: the nominal SD of the fleet's effort, or else 0.2. With free it is the SD of steps in F, and by default they are not penalised.",
            above = 0)
        @Nullable ByYear sigma,
    @Parameter(doc = "Multiplier of this term of the objective.", defaultValue = "1", min = 0)
        double weight,
    @Parameter(
            doc =
                "The constant, the median or the first value of catchability; with free, the first F. Default: estimated from a guess.")
        @Nullable Estimable level) {

  /** What an empty section means. */
  public static final CatchabilityOptions DEFAULT = new CatchabilityOptions(null, null, 1, null);

  /** The process of log catchability. */
  public enum Variation {
    CONSTANT,
    WHITE_NOISE,
    RANDOM_WALK,
    FREE
  }
}
