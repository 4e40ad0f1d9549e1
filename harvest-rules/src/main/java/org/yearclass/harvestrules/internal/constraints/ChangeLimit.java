package org.yearclass.harvestrules.internal.constraints;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.Briefing;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Constraint;
import org.yearclass.core.DataKind;
import org.yearclass.core.Limits;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.Overruled;
import org.yearclass.harvestrules.internal.formula.Steps;
import org.yearclass.harvestrules.internal.stages.Stages;
import org.yearclass.harvestrules.projection.Projector;

/**
 * Total = the rule's total, held between (1 - the largest fall) and (1 + the largest rise) x last
 * year's.
 */
@ComponentType(
    name = "change_limit",
    doc =
        "Keeps the total limit within given shares of last year's. After a year with a limit of"
            + " zero it does not apply, so that a closed fishery can reopen.")
@InWords(
    "Changes in the limit are held down[; it rises by at most {increase%} a year][; it falls by at most {decrease%} a year][, unless spawning biomass is below {unless_ssb_below}][, unless {unless}].")
public record ChangeLimit(
    @Parameter(doc = "Largest yearly rise, such as 0.15. Default: any.", min = 0)
        @Nullable Double increase,
    @Parameter(doc = "Largest yearly fall, such as 0.15. Default: any.", min = 0, max = 1)
        @Nullable Double decrease,
    @Parameter(doc = "Estimated SSB below which it is suspended. Default: never.", min = 0)
        @Nullable Double unlessSsbBelow,
    @Parameter(
            doc =
                "A condition, written as a rule's formula is, under which it is suspended. While that is missing, the limit applies.")
        @Nullable String unless,
    @Parameter(doc = Steps.CONSTANTS_DOC, defaultValue = "{}") Map<String, Double> constants,
    @Parameter(doc = Suspension.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey)
    implements Constraint {

  public ChangeLimit {
    Keys.require(increase != null || decrease != null, "", "expected increase, decrease or both");
    Suspension.of(unlessSsbBelow, unless, constants, fleet, survey);
  }

  private Suspension suspension() {
    return Suspension.of(unlessSsbBelow, unless, constants, fleet, survey);
  }

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return suspension().needs();
  }

  @Override
  public Set<DataKind> data() {
    return suspension().data();
  }

  @Override
  public Advisor start(StockOutline stock) {
    return new Holder(
        decrease == null ? 0 : 1 - decrease,
        increase == null ? Double.POSITIVE_INFINITY : 1 + increase,
        suspension().start(stock),
        stock);
  }

  /**
   * Holds the total. But where a later constraint changed some fleets' limits and not others, last
   * year's total is not like this year's, and holding to it would cut the others anew each year.
   * Each fleet is then held to its own last limit, until all are back in the rule's proportions.
   */
  private static final class Holder implements Overruled {
    /** The solvers of catches keep shares far closer than this. */
    private static final double SAME_SHARE = 1e-7;

    private final double least;
    private final double most;
    private final Predicate<Briefing> isSuspended;
    private final Projector projector;

    /**
     * By fleet, last year's final limits, and those that it would have had in step with the rest.
     */
    private final double[] previous;

    private final double[] inStep;

    Holder(double least, double most, Predicate<Briefing> isSuspended, StockOutline stock) {
      this.least = least;
      this.most = most;
      this.isSuspended = isSuspended;
      projector = new Projector(stock);
      previous = new double[stock.fleets().size()];
      inStep = new double[previous.length];
    }

    @Override
    public boolean advise(Briefing briefing, Limits limits) {
      double before = 0;
      for (int fleet = 0; fleet < previous.length; fleet++) {
        previous[fleet] = briefing.previousLimit(fleet);
        before += previous[fleet];
      }
      boolean isByFleet = wereOutOfStep(before);
      remember(limits);
      if (before > 0
          && !isSuspended.test(briefing)
          && (isByFleet ? holdEach(limits) : holdTotal(briefing, before, limits))) {
        projector.matchEfforts(briefing.estimate(), limits);
      }
      return true;
    }

    private boolean wereOutOfStep(double before) {
      double total = StatUtils.sum(inStep);
      for (int fleet = 0; fleet < inStep.length; fleet++) {
        if (Math.abs(previous[fleet] / before - inStep[fleet] / total) > SAME_SHARE) {
          return true;
        }
      }
      return false;
    }

    @Override
    public void overrule(Limits found, Limits set) {
      Arrays.setAll(inStep, fleet -> Overruled.inStep(inStep[fleet], found, set, fleet));
    }

    private void remember(Limits limits) {
      for (int fleet = 0; fleet < inStep.length; fleet++) {
        inStep[fleet] = limits.yieldOf(fleet);
      }
    }

    private double allowed(double wanted, double before) {
      return Math.min(most * before, Math.max(least * before, wanted));
    }

    /** Says whether it changed the limits, as {@link #holdEach} does. */
    private boolean holdTotal(Briefing briefing, double before, Limits limits) {
      double total = limits.total();
      double allowed = allowed(total, before);
      if (allowed == total) {
        return false;
      }
      if (total == 0) {
        limits.close();
        Stages.repeat(briefing, least, limits);
      } else {
        limits.setTotal(allowed);
      }
      remember(limits);
      return true;
    }

    /** A fleet that reopens has no limit of last year to be held to. */
    private boolean holdEach(Limits limits) {
      boolean isToClose = limits.total() == 0;
      boolean changed = false;
      for (int fleet = 0; fleet < previous.length; fleet++) {
        double wanted = limits.yieldOf(fleet);
        if (previous[fleet] > 0 && allowed(wanted, previous[fleet]) != wanted) {
          Stages.change(limits, fleet, allowed(wanted, previous[fleet]));
          changed = true;
        }
      }
      if (isToClose) {
        remember(limits);
      }
      return changed;
    }
  }
}
