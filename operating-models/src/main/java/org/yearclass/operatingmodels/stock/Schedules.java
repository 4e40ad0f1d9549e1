package org.yearclass.operatingmodels.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.SizeLimit;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.internal.changes.Multiplier;
import org.yearclass.operatingmodels.internal.fleets.Catchability;
import org.yearclass.operatingmodels.internal.fleets.Fleet;
import org.yearclass.operatingmodels.internal.fleets.Gear;

/** The parts of a replicate's rates and sizes that change with the year. Most stocks have none. */
final class Schedules {
  private final int firstYear;
  private final @Nullable Biology biology;
  private final Gear[] gears;
  private final boolean gearsVary;
  private final boolean gearsAreDrawn;

  private final List<Sizes> sizes;
  private final double[][] released;
  private boolean started;

  Schedules(StockModel model, List<SizeLimit> regulations, @Nullable RandomStreams random) {
    Stock stock = model.stock();
    Baseline baseline = model.baseline();
    StockState initial = baseline.state();
    Gear.check(regulations, initial.outline());
    firstYear = initial.outline().firstYear();
    biology =
        Biology.varies(stock)
            ? new Biology(stock, initial.outline(), random, model.multipliers())
            : null;
    gearsVary = gearsVary(stock);
    gearsAreDrawn = stock.variation().ofGear();
    gears =
        gearsVary || !regulations.isEmpty()
            ? ExpectedYear.gears(stock, initial, regulations, random)
            : new Gear[0];

    sizes = biology == null ? baseline.sizes() : biology.sizes();
    released = gears.length == 0 ? baseline.released() : ExpectedYear.released(gears);
  }

  /** Whether what its gear catches changes with the year even if no regulation does. */
  static boolean gearsVary(Stock stock) {
    return stock.variation().ofGear()
        || stock.changes().length() != null
        || stock.sexes().stream()
            .anyMatch(
                sex ->
                    sex.growth().varies()
                        || sex.fleets().values().stream().anyMatch(Fleet::gearVaries));
  }

  /** Whether a stock has any such part, or a catchability that changes. */
  static boolean vary(Stock stock) {
    return Biology.varies(stock)
        || gearsVary(stock)
        || stock.changes().catchability() != null
        || stock.fleets().values().stream().anyMatch(Catchability::varies);
  }

  /** Of the fleets that need yearly updates. */
  static List<Catchability> catchabilities(
      Stock stock, StockState initial, Multipliers changes, @Nullable RandomStreams random) {
    List<Catchability> varying = new ArrayList<>();
    int index = 0;
    for (Map.Entry<String, Fleet> fleet : stock.fleets().entrySet()) {
      Multiplier change = changes.catchability(fleet.getKey());
      if (Catchability.varies(fleet.getValue()) || !change.isNone()) {
        varying.add(new Catchability(fleet.getValue(), index, initial, change, random));
      }
      index++;
    }
    return varying;
  }

  /** Writes a year's biology and selectivity; says whether they may differ from last year's. */
  boolean update(int year, StockState state) {
    boolean changed = biology != null;
    if (biology != null) {
      biology.update(year, state);
    }
    for (Gear gear : gears) {
      if (gear.regulate(year, firstYear) || gearsVary || !started) {
        gear.update(year, sizes, state);
        changed = true;
      }
    }
    started = true;
    return changed;
  }

  /** The same for a year that is not fished, in which only what has a memory must go on. */
  boolean pass(int year, StockState state) {
    if (gearsAreDrawn) {
      return update(year, state);
    }
    if (biology != null) {
      biology.pass(year, state);
    }
    return biology != null;
  }

  /** The same without noise, as if the stock had always had these numbers. */
  boolean settle(int year, StockState state) {
    if (biology != null) {
      biology.restart();
    }
    return update(year, state);
  }

  /** Shows the sizes and releases of the start, in a year before the first that it updates. */
  void hold(Baseline start) {
    for (int sex = 0; biology != null && sex < sizes.size(); sex++) {
      Sizes from = start.sizes().get(sex);
      copy(from.length(), sizes.get(sex).length());
      copy(from.stockWeight(), sizes.get(sex).stockWeight());
      copy(from.catchWeight(), sizes.get(sex).catchWeight());
      copy(from.spawningWeight(), sizes.get(sex).spawningWeight());
    }
    for (int fleet = 0; fleet < gears.length; fleet++) {
      copy(start.released()[fleet], released[fleet]);
    }
  }

  private static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, to.length);
  }

  List<Sizes> sizes() {
    return sizes;
  }

  double[][] released() {
    return released;
  }
}
