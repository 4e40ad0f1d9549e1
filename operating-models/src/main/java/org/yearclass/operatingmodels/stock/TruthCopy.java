package org.yearclass.operatingmodels.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Estimate;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Areas;
import org.yearclass.core.dynamics.StateSummary;
import org.yearclass.core.loop.AssumedBiology;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.SpawnerOutput;

/**
 * Shows an assessment the truth, as a copy so that nothing it does can reach the stock. The copy
 * has the procedure's own assumptions, and unless the procedure has foresight, the natural
 * mortality and fecundity that it believes and the lamprey of the past.
 */
final class TruthCopy {
  static final int RECENT_YEARS = 10;

  private final StockState truth;
  private final StockState copy;
  private final StateSummary summary;
  private final Estimate estimate;
  private final @Nullable PastRates past;
  private final @Nullable BelievedMortality mortality;
  private final @Nullable AssumedBiology assumed;
  private final SpawnerOutput outputOfSpawner;
  private final boolean misjudgesEggs;
  private final @Nullable TruePoints points;
  private final double @Nullable [] recruits;
  private final List<Estimate> earlier = new ArrayList<>();
  private int earlierYears;
  private int years;

  TruthCopy(
      StockModel model,
      @Nullable Mixture mixture,
      StockState truth,
      Demands demands,
      Estimate estimate) {
    this.truth = truth;
    this.estimate = estimate;
    copy = new StockState(demands.assumes().believed(truth.outline()), truth.layout());
    summary = new StateSummary(copy, demands.quantities());
    past =
        (mixture == null ? model.varies() : mixture.varies()) && !demands.foresight()
            ? new PastRates(truth)
            : null;
    List<StockModel> models = modelsOf(model, mixture);
    mortality =
        demands.foresight()
                || models.stream().allMatch(each -> each.knowsItself() && !each.varies())
            ? null
            : new BelievedMortality(models, demands);
    assumed =
        demands.assumes().coversBiology()
            ? new AssumedBiology(demands.assumes(), truth.outline())
            : null;
    Stock believed = demands.foresight() ? model.stock() : model.nominal();
    outputOfSpawner = believed.spawning().output(truth.outline().ages());
    misjudgesEggs =
        !Objects.equals(model.stock().spawning().fecundity(), believed.spawning().fecundity());
    points = demands.wantsReferencePoints() ? new TruePoints(models, mixture, demands) : null;
    recruits =
        demands.quantities().contains(Quantity.MEAN_RECRUITS) || !demands.foresight()
            ? new double[RECENT_YEARS]
            : null;
  }

  /** The list that will hold the truth of so many years before the first, oldest first. */
  List<Estimate> keepEarlier(int count) {
    earlierYears = count;
    return earlier;
  }

  int earlierYears() {
    return earlierYears;
  }

  /** Call on each 1 January before the first year, with the years that are left until that. */
  void notePast(int yearsBefore) {
    noteRecruits();
    if (yearsBefore <= earlierYears) {
      StockState state = new StockState(copy.outline(), copy.layout());
      state.copyFrom(truth);
      believe(state, truth.outline().firstYear() - yearsBefore);
      Estimate then = new Estimate();
      then.setState(state);
      then.set(Quantity.MEAN_RECRUITS, meanRecruits());
      earlier.add(then);
    }
  }

  /** Call on each 1 January from the first year on. */
  void update(int year, boolean schedulesChanged) {
    if (schedulesChanged) {
      copy.copyFrom(truth);
    } else {
      System.arraycopy(truth.numbers(), 0, copy.numbers(), 0, truth.cells());
      System.arraycopy(
          truth.recentFishingMortality(), 0, copy.recentFishingMortality(), 0, truth.fleets());
      System.arraycopy(truth.recruitShare(), 0, copy.recruitShare(), 0, truth.areas());
      System.arraycopy(truth.catchability(), 0, copy.catchability(), 0, truth.fleets());
      System.arraycopy(truth.legalShare(), 0, copy.legalShare(), 0, truth.fleets());
    }
    believe(copy, year);
    summary.fill(estimate);
    if (points != null) {
      points.fill(year, estimate);
    }
    noteRecruits();
    estimate.set(Quantity.MEAN_RECRUITS, meanRecruits());
  }

  private void believe(StockState state, int year) {
    if (mortality != null) {
      mortality.replace(state, year);
    }
    if (past != null) {
      past.replace(state);
    }
    if (misjudgesEggs) {
      outputOfSpawner.fill(state);
    }
    if (assumed != null) {
      assumed.replace(state, outputOfSpawner);
    }
  }

  private void noteRecruits() {
    if (recruits != null) {
      recruits[years++ % RECENT_YEARS] = Areas.recruits(truth);
    }
  }

  private double meanRecruits() {
    return recruits == null ? Double.NaN : StatUtils.sum(recruits) / Math.min(years, RECENT_YEARS);
  }

  /** Call at the end of every year, those of a burn-in too. */
  void endYear() {
    if (recruits != null && years > 0) {
      recruits[(years - 1) % RECENT_YEARS] =
          Areas.recruits(truth); // Late ones were only expected until now.
    }
    if (past != null) {
      past.add(truth);
    }
  }

  /** Those of the populations in a unit, by origin. */
  static List<StockModel> modelsOf(StockModel own, @Nullable Mixture mixture) {
    return mixture == null
        ? List.of(own)
        : mixture.parts().stream().map(part -> part.population().model()).toList();
  }
}
