package org.yearclass.assessment.refits;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.Neighbours;
import org.yearclass.core.Estimate;
import org.yearclass.core.LogError;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StandardErrors;
import org.yearclass.core.StockState;

/**
 * The errors of a fit that has been carried to the year of the advice. It keeps the estimate that
 * each of the fit's {@link Neighbours} leads to, and that of each {@link Shock} since.
 */
final class ForecastErrors implements StandardErrors {
  /** Their room is kept from year to year. The shocks follow the first, which is the optimum. */
  private final List<Estimate> kept = new ArrayList<>();

  private final Estimate shown = new Estimate();
  private @Nullable StockState shownState;
  private @Nullable Neighbours neighbours;
  private List<Shock> shocks = List.of();
  private double[] ofNextYear = {};
  private int count;

  /**
   * Makes a year's estimates.
   *
   * @param forecast fills one from the model as it stands, under a shock
   */
  void measure(
      Neighbours about,
      List<Shock> since,
      double recruitSigma,
      double[] survivalSigmas,
      BiConsumer<Shock, Estimate> forecast) {
    neighbours = about;
    shocks = since;
    ofNextYear =
        DoubleStream.concat(DoubleStream.of(recruitSigma), DoubleStream.of(survivalSigmas))
            .toArray();
    count = 0;
    about.visit(
        neighbour -> {
          keep(Shock.NONE, forecast);
          for (int i = 0; neighbour == 0 && i < since.size(); i++) {
            keep(since.get(i), forecast);
          }
        });
  }

  private void keep(Shock shock, BiConsumer<Shock, Estimate> forecast) {
    if (count == kept.size()) {
      kept.add(new Estimate());
    }
    Estimate estimate = kept.get(count++);
    StockState room = estimate.hasState() ? estimate.state() : null;
    forecast.accept(shock, estimate);
    estimate.setState(copy(estimate.state(), room));
  }

  private static StockState copy(StockState state, @Nullable StockState room) {
    if (room == null) {
      return state.copy();
    }
    room.copyFrom(state);
    return room;
  }

  @Override
  public LogError of(ToDoubleFunction<Estimate> quantity) {
    double[] logs = new double[count - shocks.size()];
    double ofChance = 0;
    List<LogError.YearClass> unseen = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      shown.copyFrom(kept.get(i));
      shownState = copy(shown.state(), shownState);
      shown.setState(shownState);
      double log = PortableMath.log(quantity.applyAsDouble(shown));
      if (i == 0 || i > shocks.size()) {
        logs[Math.max(0, i - shocks.size())] = log;
      } else {
        Shock shock = shocks.get(i - 1);
        double slope = (log - logs[0]) / Shock.STEP;
        ofChance += slope * slope * shock.sigma() * shock.sigma();
        if (shock.kind() == Shock.Kind.RECRUITS) {
          unseen.add(new LogError.YearClass(slope, shock.sigma()));
        }
      }
    }
    return new LogError(Objects.requireNonNull(neighbours).variance(logs, ofChance), unseen);
  }

  @Override
  public double[] ofNextYear() {
    return ofNextYear.clone();
  }
}
