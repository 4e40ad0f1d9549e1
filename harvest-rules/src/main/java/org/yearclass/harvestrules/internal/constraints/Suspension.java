package org.yearclass.harvestrules.internal.constraints;

import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Briefing;
import org.yearclass.core.DataKind;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.Keys;
import org.yearclass.harvestrules.internal.formula.Steps;
import org.yearclass.harvestrules.internal.stages.Stages;

/** When a constraint does not act: under some SSB, or while a formula holds. */
record Suspension(@Nullable Double ssbBelow, Steps condition) {
  static final String FLEET_DOC =
      "The fleet whose data the condition reads. Default: the one with the largest share.";

  /** From a constraint's keys of these names, which it checks. */
  static Suspension of(
      @Nullable Double unlessSsbBelow,
      @Nullable String unless,
      Map<String, Double> constants,
      @Nullable String fleet,
      @Nullable String survey) {
    Keys.require(
        unless != null || (constants.isEmpty() && fleet == null && survey == null),
        fleet != null ? "fleet" : survey != null ? "survey" : "constants",
        "serves only the condition `unless`, and there is none");
    return new Suspension(
        unlessSsbBelow,
        Steps.of("unless", unless == null ? "0" : unless, constants, fleet, survey));
  }

  Set<Quantity> needs() {
    Set<Quantity> read = condition.needs();
    return ssbBelow == null ? read : Stages.union(Stream.of(read, Set.of(Quantity.SSB)));
  }

  Set<DataKind> data() {
    return condition.data();
  }

  /** Says of each year of one replicate whether it is suspended. */
  Predicate<Briefing> start(StockOutline stock) {
    ToDoubleFunction<Briefing> value = condition.start(stock);
    double threshold = ssbBelow == null ? 0 : ssbBelow;
    return briefing ->
        briefing.estimate().get(Quantity.SSB) < threshold
            || Math.abs(value.applyAsDouble(briefing)) > 0;
  }
}
