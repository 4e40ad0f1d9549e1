package org.yearclass.core;

import java.util.Set;

/**
 * What rules and constraints have in common. Implement {@link HarvestRule} or {@link Constraint}.
 */
public interface AdviceStage extends Component {
  /**
   * The quantities that it will read. A stage that can work in several ways picks by what the
   * assessment has; asking for more than that is reported as a mistake in the file.
   */
  default Set<Quantity> needs(Set<Quantity> available) {
    return Set.of();
  }

  /** The observations that it reads itself. */
  default Set<DataKind> data() {
    return Set.of();
  }

  /** The years from one of its decisions to the next, counted from the first year. */
  default int yearsBetweenDecisions() {
    return 1;
  }

  /**
   * Whether a plug-in's limits are numbers of fish where {@link Limits#inFish()} holds. If not, it
   * is refused under `limits_in: fish`. Built-in stages are not asked.
   */
  default boolean countsFish() {
    return false;
  }

  /**
   * Creates the state of one replicate. It is also called once before a run, to check the set-up.
   *
   * @throws InvalidParameterException if it cannot work on this stock
   */
  Advisor start(StockOutline stock);
}
