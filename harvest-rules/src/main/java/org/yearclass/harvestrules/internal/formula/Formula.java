package org.yearclass.harvestrules.internal.formula;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.Briefing;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.keys.Keys;
import org.yearclass.harvestrules.internal.stages.Stages;
import org.yearclass.harvestrules.projection.Projector;

/** A rule typed as an expression. */
@ComponentType(
    name = "formula",
    doc =
        "F or the total limit as an expression over the estimate and the data, such as"
            + " 0.4 * min(1, ssb / trigger). A negative result closes the fishery; a missing or"
            + " infinite one takes the fallback.")
@InWords("Set [the fishing mortality by the formula {f}][the limit by the formula {catch}].")
public record Formula(
    @Parameter(
            doc =
                "An expression for F, the highest over ages or the mean over `f_ages`. Give this or catch.")
        @Nullable String f,
    @Parameter(
            key = "catch",
            doc =
                "An expression for the total limit, in the stock's weight unit, or in fish under `limits_in: fish`.")
        @Nullable String quota,
    @Parameter(
            doc =
                "Under `limits_in: fish`, says that a `catch` which reads a biomass is a number of fish, although it does not divide by `fish_weight`.",
            defaultValue = "false")
        boolean inFish,
    @Parameter(doc = Steps.CONSTANTS_DOC, defaultValue = "{}") Map<String, Double> constants,
    @Parameter(doc = "Named values that last from year to year.", defaultValue = "{}")
        Map<String, Kept> keep,
    @Parameter(
            doc =
                "Named expressions, worked out in order. Each may use the constants, what is kept, and those above it.",
            defaultValue = "{}")
        Map<String, String> let,
    @Parameter(doc = AbundanceIndex.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey)
    implements HarvestRule {

  private static final Set<Quantity> WEIGHTS =
      Set.of(
          Quantity.SSB,
          Quantity.BIOMASS,
          Quantity.FISHABLE_BIOMASS,
          Quantity.UNFISHED_SSB,
          Quantity.SSB_MSY,
          Quantity.DYNAMIC_UNFISHED_SSB,
          Quantity.ASSESSED_SSB);

  public Formula {
    Keys.require((f == null) != (quota == null), "", "expected exactly one of f and catch");
    new Steps(
        constants,
        keep,
        let,
        f != null ? "f" : "catch",
        f != null ? f : Objects.requireNonNull(quota),
        fleet,
        survey);
  }

  private Steps steps() {
    return new Steps(
        constants, keep, let, "", f != null ? f : Objects.requireNonNull(quota), fleet, survey);
  }

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    Set<Quantity> read = steps().needs();
    return f == null ? read : Stages.union(Stream.of(read, Projector.needs(available)));
  }

  @Override
  public Set<DataKind> data() {
    return steps().data();
  }

  @Override
  public Advisor start(StockOutline stock) {
    Steps steps = steps();
    requireUnit(steps, stock);
    ToDoubleFunction<Briefing> formula = steps.start(stock);
    if (f == null) {
      return (briefing, limits) -> {
        double total = Math.max(0, formula.applyAsDouble(briefing));
        limits.setTotal(total);
        return Double.isFinite(total);
      };
    }
    Projector projector = new Projector(stock);
    return (briefing, limits) ->
        projector.limitTo(
            Math.max(0, formula.applyAsDouble(briefing)), briefing.estimate(), limits);
  }

  /** Any number in a formula may be a rate, a trigger or a fish's weight; only the user knows. */
  private void requireUnit(Steps steps, StockOutline stock) {
    boolean isCounted = f == null && stock.limitsInFish();
    Keys.require(
        isCounted || !inFish,
        "in_fish",
        "it is only for a `catch`, in a procedure with `limits_in: fish`");
    Keys.require(
        !isCounted
            || inFish
            || steps.readsFishWeight()
            || Collections.disjoint(steps.needs(), WEIGHTS),
        "catch",
        "it reads a biomass, and the limits are in fish. If it gives a weight, write `catch: \"("
            + quota
            + ") / fish_weight\"`. If it gives a number of fish already, write `in_fish: true` beside it");
  }
}
