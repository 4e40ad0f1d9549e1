package org.yearclass.harvestrules.internal.constraints;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.Briefing;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Constraint;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.ageless.Ageless;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.loop.Overruled;
import org.yearclass.core.loop.Transfer;
import org.yearclass.harvestrules.internal.formula.Steps;
import org.yearclass.harvestrules.internal.production.Escapement;
import org.yearclass.harvestrules.internal.production.ProtectedSpawning;
import org.yearclass.harvestrules.internal.stages.Stages;
import org.yearclass.harvestrules.projection.Projection;
import org.yearclass.harvestrules.projection.Projector;

/**
 * A fleet may use from E - bank x T to E + borrow x T, where T is its limit and E is T plus its
 * savings or less its debt. The rest is carried to the next year.
 */
@ComponentType(
    name = "banking",
    doc =
        "Lets each fleet carry part of its limit into the next year, or borrow from it. A fleet"
            + " whose limit is zero does not fish: its savings lapse and its debt waits.")
@InWords("A fleet may carry {bank%} of its limit into the next year, and borrow {borrow%} from it.")
public record Banking(
    @Parameter(
            doc = "Share of a year's limit that may be carried forward.",
            min = 0,
            max = 1,
            defaultValue = "0.1")
        double bank,
    @Parameter(
            doc = "Share of a year's limit that may be borrowed from the next.",
            min = 0,
            max = 1,
            defaultValue = "0.1")
        double borrow,
    @Parameter(
            doc =
                "How fleets use it: steady keeps as near last year's limit as it may; alternate"
                    + " banks and borrows all it may in turn; reported plans nothing, and carries"
                    + " the gap between the limit and the reported landings.",
            defaultValue = "steady")
        Behaviour behaviour,
    @Parameter(
            doc =
                "Estimated SSB below which nothing more is banked or borrowed. Last year's savings and debts are still settled. Default: never.",
            min = 0)
        @Nullable Double unlessSsbBelow,
    @Parameter(
            doc =
                "The same while the stock is outside safe limits: its SSB is below `ssb`, and under the limit either F would pass `f` or next year's SSB would be below `ssb` too. Default: never.")
        @Nullable SafeLimits unlessUnsafe,
    @Parameter(doc = "The same while a condition holds, which is written as a rule's formula is.")
        @Nullable String unless,
    @Parameter(doc = Steps.CONSTANTS_DOC, defaultValue = "{}") Map<String, Double> constants,
    @Parameter(doc = Suspension.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey)
    implements Constraint {

  public Banking {
    Suspension.of(unlessSsbBelow, unless, constants, fleet, survey);
  }

  private Suspension suspension() {
    return Suspension.of(unlessSsbBelow, unless, constants, fleet, survey);
  }

  /** ICES's precautionary reference points. */
  public record SafeLimits(
      @Parameter(doc = "Bpa, in the stock's weight unit.", min = 0) double ssb,
      @Parameter(doc = "Fpa, the highest over ages or the mean over `f_ages`.", min = 0)
          double f) {}

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    Set<Quantity> read = suspension().needs();
    return unlessUnsafe == null
        ? read
        : Stages.union(
            Stream.of(read, Set.of(Quantity.SSB, Quantity.AGE_STRUCTURE, Quantity.MEAN_RECRUITS)));
  }

  /** How fleets use their freedom. */
  public enum Behaviour {
    STEADY,
    ALTERNATE,
    REPORTED
  }

  @Override
  public Set<DataKind> data() {
    Set<DataKind> read = suspension().data();
    return behaviour == Behaviour.REPORTED
        ? Stages.union(Stream.of(read, Set.of(DataKind.CATCH)))
        : read;
  }

  @Override
  public boolean absorbsSmallChanges() {
    return behaviour == Behaviour.STEADY && bank + borrow > 0;
  }

  @Override
  public Advisor start(StockOutline stock) {
    return new Ledger(stock);
  }

  private final class Ledger implements Overruled, Transfer {
    private final StockOutline stock;
    private final int firstYear;
    private final Predicate<Briefing> condition;
    private final Projector projector;
    private final ProtectedSpawning nextYear;

    /** By fleet and row of the data, the final limit, and the most that is paid back. */
    private final double[][] allowed;

    private final double[][] repayable;

    /** By fleet, last year's limit as it reached this constraint; 0 if that was suspended. */
    private final double[] advised;

    /** By fleet, that limit with the savings or debt brought into last year. */
    private final double[] entitled;

    /** By fleet, the limit that it chose last year. */
    private final double[] chosen;

    Ledger(StockOutline stock) {
      this.stock = stock;
      firstYear = stock.firstYear();
      condition = suspension().start(stock);
      projector = new Projector(stock);
      nextYear = new ProtectedSpawning(stock, Escapement.Spawning.NEXT_YEAR);
      advised = new double[stock.fleets().size()];
      entitled = new double[advised.length];
      chosen = new double[advised.length];
      allowed = new double[advised.length][stock.historyYears() + stock.years()];
      repayable = new double[advised.length][allowed[0].length];
    }

    @Override
    public boolean advise(Briefing briefing, Limits limits) {
      boolean isSuspended = condition.test(briefing) || isUnsafe(briefing.estimate(), limits);
      for (int fleet = 0; fleet < advised.length; fleet++) {
        double carried = briefing.year() == firstYear ? 0 : carried(briefing, fleet);
        double limit = briefing.isClosed(fleet, briefing.year()) ? 0 : limits.yieldOf(fleet);
        advised[fleet] = isSuspended ? 0 : limit;
        entitled[fleet] = limit + carried;
        if (limit > 0) {
          double least = entitled[fleet] - bank * advised[fleet];
          double most = entitled[fleet] + borrow * advised[fleet];
          double wanted =
              switch (behaviour) {
                case STEADY -> briefing.previousLimit(fleet);
                case ALTERNATE -> (briefing.year() - firstYear) % 2 == 0 ? least : most;
                case REPORTED -> entitled[fleet];
              };
          Stages.change(limits, fleet, Math.max(0, Math.min(most, Math.max(least, wanted))));
        }
        chosen[fleet] = limit > 0 ? limits.yieldOf(fleet) : 0;
      }
      return true;
    }

    private boolean isUnsafe(Estimate estimate, Limits limits) {
      if (unlessUnsafe == null || !(estimate.get(Quantity.SSB) < unlessUnsafe.ssb())) {
        return false;
      }
      Projection year = projector.of(estimate);
      year.follow(limits);
      return year.fished().fishingLevel() > unlessUnsafe.f()
          || nextYear
                  .after(year.fished(), estimate.get(Quantity.MEAN_RECRUITS))
                  .spawners()
                  .biomass()
              < unlessUnsafe.ssb();
    }

    @Override
    public void overrule(Limits found, Limits set) {
      for (double[] account : List.of(advised, entitled, chosen)) {
        Arrays.setAll(account, fleet -> Overruled.inStep(account[fleet], found, set, fleet));
      }
    }

    /** Savings are positive and debt is negative. */
    private double carried(Briefing briefing, int fleet) {
      double used = briefing.previousLimit(fleet);
      if (behaviour == Behaviour.REPORTED) {
        Observations data = briefing.data();
        int lastYear = briefing.year() - 1 - data.firstYear();
        allowed[fleet][lastYear] = used;
        // An overrun beyond what may be borrowed is overfishing, and is not paid back.
        repayable[fleet][lastYear] = used + borrow * advised[fleet];
        // A year is settled when its report arrives.
        int row = data.years(DataKind.CATCH) - 1;
        double landed =
            data.firstYear() + row < firstYear
                ? Double.NaN
                : Ageless.landed(stock, data.fleet(fleet))[row];
        used =
            Double.isNaN(landed)
                ? used
                : used - allowed[fleet][row] + Math.min(landed, repayable[fleet][row]);
      }
      // What a later constraint added uses up savings, but was not borrowed.
      double added = briefing.previousLimit(fleet) - Math.max(chosen[fleet], entitled[fleet]);
      double forgiven = Math.max(0, Math.min(added, used - entitled[fleet]));
      return Math.min(bank * advised[fleet], entitled[fleet] - used + forgiven);
    }
  }
}
