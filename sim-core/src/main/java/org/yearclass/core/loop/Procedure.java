package org.yearclass.core.loop;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.AdviceStage;
import org.yearclass.core.Assessment;
import org.yearclass.core.Constraint;
import org.yearclass.core.DataKind;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.keys.Required;

/** A management procedure: how the stock is assessed and how limits follow. */
public record Procedure(
    @Parameter(
            doc =
                "How the stock is estimated. It must be stated wherever the rule or a constraint reads an estimate.",
            defaultValue = "{type: none}")
        Assessment assessment,
    @Parameter(
            doc =
                "How limits follow from the estimate. It is required, unless a lake's `by_stock` gives each stock one.")
        HarvestRule rule,
    @Parameter(
            doc =
                "Changes to the rule's limits, applied in order; `closed_years` always comes last.",
            defaultValue = "[]")
        List<Constraint> constraints,
    @Parameter(
            doc = "The rule for a year without a usable estimate.",
            defaultValue = "{type: last_limit}")
        HarvestRule fallback,
    @Parameter(doc = "Size regulations; a later one replaces an earlier.", defaultValue = "[]")
        List<SizeLimit> sizeLimits,
    @Parameter(
            doc = "What its assessment and rules take to be so, whatever the truth.",
            defaultValue = "{}")
        Assumptions assumes,
    @Parameter(
            doc =
                "How late the data are: the limit of year y rests on data up to y - lag. One number serves every source.",
            defaultValue = "{}")
        Lags lags,
    @Parameter(
            doc =
                "What the assessment takes the fleets to have done in the years whose catch has not arrived: landed their limits, as far as any `market` takes them, or kept their last F. Default: `limit`; a stock with a `usual_effort` has no default.")
        @Nullable IntermediateYear intermediateYear,
    @Parameter(
            doc =
                "Its own monitoring from the first year on, where that differs from the stock's `sampling`.",
            defaultValue = "{}")
        Monitoring sampling,
    @Parameter(
            doc =
                "What it costs a year, in any one currency. It changes no simulation; `tune` sets it against the yield at equal risk.",
            min = 0)
        @Nullable Double cost,
    @Parameter(
            doc =
                "What its limits are amounts of. Under `fish`, every catch that its rules and constraints state or read is a number of fish, counted as the stock's are.",
            defaultValue = "weight")
        LimitUnit limitsIn) {

  /** What to write where an estimate is read, and there is no assessment. */
  public static final String CHOOSE_AN_ASSESSMENT =
      "Every risk rests on how well the stock is known"
          + Required.WRITE
          + "`assessment: catch_at_age` to refit a model to sampled data, `assessment: shortcut` for the truth with an error, or `assessment: perfect` for the truth itself.";

  private static final String WHO_DIAGNOSES =
      ", which only `catch_at_age` and `state_space` estimate; write one of those";

  private static final String OR_STATE_IT =
      ", or state the error in the rule, as with `sigma: 0.36` in `p_star`";

  public Procedure {
    constraints = List.copyOf(constraints);
    sizeLimits = List.copyOf(sizeLimits);
    Lags written = lags;
    lags = Nested.under("lags", () -> written.orAll(rule.usualLag()));
    Set<Quantity> supplied = assessment.supplies();
    if (supplied.isEmpty()
        && Stream.concat(Stream.of(rule), constraints.stream())
            .anyMatch(stage -> !stage.needs(supplied).isEmpty())) {
      throw new InvalidParameterException(
          "assessment",
          "missing, although the procedure reads an estimate. " + CHOOSE_AN_ASSESSMENT);
    }
    String remedy = ", which this assessment does not estimate; it supplies " + names(supplied);
    require("rule", rule, supplied, remedy);
    for (int i = 0; i < constraints.size(); i++) {
      require("constraints." + i, constraints.get(i), supplied, remedy);
    }
    require("fallback", fallback, Set.of(), ", but a fallback runs when there is no estimate");
    if (!(assessment instanceof ExactAssessment) || lags.of(DataKind.TRUTH) > 1) {
      refuseTruth("rule", rule);
      refuseTruth("fallback", fallback);
      for (int i = 0; i < constraints.size(); i++) {
        refuseTruth("constraints." + i, constraints.get(i));
      }
    }
  }

  /** A procedure that assumes nothing, and whose data reach last year. */
  public Procedure(
      Assessment assessment,
      HarvestRule rule,
      List<Constraint> constraints,
      HarvestRule fallback,
      List<SizeLimit> sizeLimits) {
    this(
        assessment,
        rule,
        constraints,
        fallback,
        sizeLimits,
        Assumptions.NONE,
        Lags.NONE,
        null,
        Monitoring.NONE,
        null,
        LimitUnit.WEIGHT);
  }

  private static void refuseTruth(String key, AdviceStage stage) {
    Keys.require(
        !stage.data().contains(DataKind.TRUTH),
        key,
        "reads the truth, which only a procedure with the `perfect` assessment and no `lags` may see");
  }

  /**
   * Whether the rule is given the truth itself, or nothing, so that there is no estimate to judge.
   */
  public boolean isExact() {
    return assessment.supplies().isEmpty()
        || (assessment instanceof ExactAssessment && !assumes.coversBiology() && !projectsTruth());
  }

  /** The same way of managing, on another assessment. */
  public Procedure assessedBy(Assessment other, Assumptions believed) {
    return new Procedure(
        other,
        rule,
        constraints,
        fallback,
        sizeLimits,
        believed,
        lags,
        intermediateYear,
        sampling,
        cost,
        limitsIn);
  }

  /** Whether its limits are numbers of fish. */
  public boolean countsFish() {
    return limitsIn == LimitUnit.FISH;
  }

  /** Whether it needs the reports to turn an estimate of biomass into fish. */
  boolean weighsLandedFish() {
    return countsFish()
        && assessment.supplies().contains(Quantity.FISHABLE_BIOMASS)
        && !(assessment instanceof ExactAssessment);
  }

  /** Whether the estimate starts from the truth of an earlier year, because the data are late. */
  boolean projectsTruth() {
    return assessment.data().contains(DataKind.TRUTH) && lags.of(DataKind.TRUTH) > 1;
  }

  private static void require(
      String key, AdviceStage stage, Set<Quantity> supplied, String remedy) {
    Set<Quantity> missing = new HashSet<>(stage.needs(supplied));
    missing.removeAll(supplied);
    Keys.require(
        missing.isEmpty(),
        key,
        "needs "
            + names(missing)
            + (Diagnostics.ALL.containsAll(missing) && !supplied.isEmpty()
                ? WHO_DIAGNOSES
                    + (missing.stream().allMatch(Diagnostics::isError) ? OR_STATE_IT : "")
                : remedy));
  }

  private static String names(Set<Quantity> quantities) {
    return quantities.stream()
        .sorted()
        .map(quantity -> quantity.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }

  /** Everything that this procedure asks of the assessment and the operating model. */
  public Demands demands() {
    Set<Quantity> quantities = EnumSet.noneOf(Quantity.class);
    Set<DataKind> data = EnumSet.noneOf(DataKind.class);
    List<AdviceStage> stages = new ArrayList<>(constraints);
    stages.add(rule);
    for (AdviceStage stage : stages) {
      quantities.addAll(stage.needs(assessment.supplies()));
      data.addAll(stage.data());
    }
    data.addAll(fallback.data());
    if (assessment instanceof InformedAssessment informed) {
      quantities.addAll(informed.diagnostics());
    }
    Diagnostics.complete(quantities, assessment.supplies());
    if (!isExact()) {
      data.addAll(assessment.data());
      if (assessment.supplies().contains(Quantity.AGE_STRUCTURE)) {
        quantities.add(Quantity.AGE_STRUCTURE); // The recorded estimate of SSB comes from it.
      } else if (assessment.supplies().contains(Quantity.SSB)) {
        quantities.add(Quantity.SSB);
      } else if (assessment.supplies().contains(Quantity.SPR)) {
        quantities.add(Quantity.SPR);
      }
    } else if (!quantities.isEmpty()) {
      data.addAll(assessment.data());
    }
    if (weighsLandedFish()) {
      data.add(DataKind.CATCH);
    }
    if (projectsTruth()) {
      data.add(DataKind.CATCH);
      data.add(DataKind.BIOLOGY); // For the fish that are stocked.
      quantities.add(Quantity.MEAN_RECRUITS);
    }
    if (countsFish() && data.contains(DataKind.CATCH)) {
      data.add(DataKind.CATCH_AGES); // These turn landings that were only weighed into fish.
      data.add(DataKind.BIOLOGY);
    }
    return new Demands(
        data, quantities, sizeLimits, assumes, assessment instanceof ExactAssessment, sampling);
  }
}
