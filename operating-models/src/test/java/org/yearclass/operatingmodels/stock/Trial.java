package org.yearclass.operatingmodels.stock;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.DataKind;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.TrueYear;
import org.yearclass.core.loop.World;

/** One replicate, stepped by a test in place of a procedure. */
final class Trial {
  static final Demands NOTHING = new Demands(Set.of(), Set.of(), List.of());
  static final Demands ALL_DATA =
      new Demands(EnumSet.complementOf(EnumSet.of(DataKind.TRUTH)), Set.of(), List.of());

  final World world;
  private final Limits limits;
  private int year;
  private @Nullable Observations observed;

  Trial(OperatingModel model, int replicate, Demands demands) {
    year = model.outline().firstYear();
    world = model.start(new RandomStreams(7, replicate, year), demands);
    limits = new Limits(model.outline());
  }

  /** A stock made by {@link Stocks#with}, without data. */
  static Trial of(int years, String... changes) {
    return new Trial(Stocks.model(years, changes), 1, NOTHING);
  }

  /** The same with every kind of data. */
  static Trial sampled(int years, String... changes) {
    return new Trial(Stocks.model(years, changes), 1, ALL_DATA);
  }

  /** Begins the coming year, if it has not begun. */
  Observations observe() {
    if (observed == null) {
      observed = world.observe(year);
    }
    return observed;
  }

  /** A year under a total allowable catch. */
  TrueYear take(double total) {
    limits.close();
    limits.setTotal(total);
    return live();
  }

  /** A year under limits on effort. */
  TrueYear exert(double... efforts) {
    limits.close();
    limits.manageByEffort();
    for (int fleet = 0; fleet < efforts.length; fleet++) {
      limits.setEffort(fleet, efforts[fleet]);
    }
    return live();
  }

  /** A year without managed fishing. */
  StockState rest() {
    return take(0).ofPopulation().state();
  }

  /** One value from each of so many years without managed fishing. */
  double[] series(int years, ToDoubleFunction<StockState> value) {
    return IntStream.range(0, years).mapToDouble(i -> value.applyAsDouble(rest())).toArray();
  }

  double[] recruits(int years) {
    return series(years, state -> state.numbers()[0]);
  }

  private TrueYear live() {
    observe();
    world.implement(limits);
    observed = null;
    year++;
    return world.live();
  }
}
