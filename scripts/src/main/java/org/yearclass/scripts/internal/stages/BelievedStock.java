package org.yearclass.scripts.internal.stages;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByAge;
import org.yearclass.core.Estimate;
import org.yearclass.core.Observations;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.MergedCells;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.CarriedEstimate;
import org.yearclass.core.loop.PlusGroupSpread;
import org.yearclass.core.loop.Regulation;
import org.yearclass.files.input.Suggestions;
import org.yearclass.scripts.internal.data.EstimateLayout;
import org.yearclass.scripts.internal.process.Answer;

/**
 * The stock by age that goes with the numbers that a script has estimated. What the script does not
 * return is filled in as an agency could: weights and maturity as last sampled, lamprey mortality
 * as the mean of three years, and the stock's nominal M and selectivity.
 */
final class BelievedStock {
  /** What a script may return beside the single quantities. */
  static final List<String> NAMES =
      Stream.of(
              EstimateLayout.BY_AGE.stream().map(EstimateLayout.Part::name),
              EstimateLayout.BY_FLEET.stream().map(EstimateLayout.Part::name),
              EstimateLayout.BY_FLEET_AND_AGE.stream().map(EstimateLayout.FleetPart::name))
          .flatMap(names -> names)
          .toList();

  private static final int LAMPREY_YEARS = 3;

  private final StockOutline stock;
  private final AgencyKnowledge known;
  private final int ages;
  private final List<String> fleets;
  private final List<String> ageNames;
  private final StockState state;
  private final CarriedEstimate carried;
  private final FishedStock fished;
  private final @Nullable PlusGroupSpread older;

  BelievedStock(StockOutline stock, AgencyKnowledge known) {
    this.stock = stock;
    this.known = known;
    ages = stock.ages().count();
    fleets = stock.fleets().stream().map(StockOutline.Fleet::name).toList();
    ageNames =
        IntStream.rangeClosed(stock.ages().first(), stock.ages().last())
            .mapToObj(Integer::toString)
            .toList();
    state = new StockState(stock, 1);
    older = PlusGroupSpread.of(stock, known, 2);
    carried = new CarriedEstimate(state, EnumSet.allOf(Quantity.class), older, known.eggs());
    fished = carried.fished();
  }

  /** Gives an estimate the state of a year, and the quantities that follow from it. */
  void fill(Map<String, Answer> parts, int year, Observations data, Estimate estimate) {
    List<Regulation> all = known.regulations();
    Regulation regulation = all.get(Regulation.inForce(all, year));
    Regulation lastYear = all.get(Regulation.inForce(all, year - 1));
    if (parts.containsKey("selectivity")
        && !parts.containsKey("landed_selectivity")
        && known.setsSizeLimits()) {
      throw Answer.wrongShape(
          "selectivity without landed_selectivity, though the procedure's size limits make them differ; return both, or neither to have the size limits allowed for");
    }
    // Last year's landings were taken under last year's size limits.
    take(parts, lastYear.stock(), data, false);
    findRecentFishing(parts, data);
    if (older != null) {
      // A script returns no past, so its plus group is taken to have settled at last year's F.
      fished.applyRecentFishing();
      double survival = fished.survival()[ages - 1];
      older.settle(survival);
      older.note(0, 1, survival, 1 - survival);
    }
    if (regulation.fromYear() == year) {
      take(parts, regulation.stock(), data, true);
    }
    carried.fill(1, year, estimate);
  }

  private void take(
      Map<String, Answer> parts, StockState followed, Observations data, boolean newSizeLimits) {
    StockState nominal = MergedCells.withStatedAges(followed);
    assume(nominal, data, newSizeLimits);
    for (EstimateLayout.Part part : EstimateLayout.BY_AGE) {
      Answer given = parts.get(part.name());
      if (given != null) {
        copy(byAge(given, part.name()), part.values().apply(state));
      }
    }
    takeGear(parts);
    for (int age = 0; age < ages; age++) {
      state.spawningOutput()[age] =
          state.maturity()[age] * (stock.femaleFraction() * state.spawningWeight()[age]);
    }
  }

  private void assume(StockState nominal, Observations data, boolean newSizeLimits) {
    Observations.Biology biology = data.biology();
    copy(stock.naturalMortality().values(stock.ages()), state.naturalMortality());
    recent(biology.stockWeight(), data, 1, nominal.stockWeight(), state.stockWeight());
    recent(biology.spawningWeight(), data, 1, nominal.spawningWeight(), state.spawningWeight());
    recent(biology.length(), data, 1, nominal.length(), state.length());
    recent(biology.maturity(), data, 1, nominal.maturity(), state.maturity());
    recent(
        biology.lampreyMortality(),
        data,
        LAMPREY_YEARS,
        nominal.lampreyMortality(),
        state.lampreyMortality());
    for (int fleet = 0; fleet < fleets.size(); fleet++) {
      copy(nominal.selectivity(fleet), state.selectivity(fleet));
      copy(nominal.landedSelectivity(fleet), state.landedSelectivity(fleet));
      copy(nominal.legalExcess(fleet), state.legalExcess(fleet));
      recent(
          data.fleet(fleet).weight(),
          data,
          newSizeLimits ? 0 : 1,
          nominal.catchWeight(fleet),
          state.catchWeight(fleet));
      state.legalShare()[fleet] = nominal.legalShare()[fleet];
    }
  }

  /** By age, the mean of the latest values that are not missing, or else the nominal one. */
  private void recent(
      double[][] rows, Observations data, int most, double[] nominal, double[] into) {
    for (int age = 0; age < ages; age++) {
      double sum = 0;
      int count = 0;
      for (int row = data.years() - 1; row >= 0 && count < most; row--) {
        if (!Double.isNaN(rows[row][age])) {
          sum += rows[row][age];
          count++;
        }
      }
      into[age] = count > 0 ? sum / count : nominal[age];
    }
  }

  /** A selectivity that is returned alone is also that of the landings. */
  private void takeGear(Map<String, Answer> parts) {
    for (EstimateLayout.FleetPart part : EstimateLayout.BY_FLEET_AND_AGE) {
      Answer given = parts.get(part.name());
      if (given == null) {
        continue;
      }
      boolean named = !Collections.disjoint(given.parts().keySet(), fleets);
      for (String fleet : named ? requireFleets(given, part.name()) : fleets) {
        int position = fleets.indexOf(fleet);
        double[] values = byAge(given.parts().getOrDefault(fleet, given), part.name());
        copy(values, part.values().apply(state, position));
        if (part.name().equals("selectivity")) {
          copy(values, state.landedSelectivity(position));
          state.legalShare()[position] = 1;
        }
      }
    }
  }

  /**
   * Unless it is returned, last year's F is taken as that which would land the latest landings from
   * this year's fish.
   */
  private void findRecentFishing(Map<String, Answer> parts, Observations data) {
    double[] landings = new double[fleets.size()];
    Arrays.setAll(landings, fleet -> latest(data.fleet(fleet).landings(), data, 0));
    Arrays.fill(fished.fleetF(), 0);
    carried.land(landings);
    Answer level = parts.get(EstimateLayout.nameOf(Quantity.FISHING_MORTALITY));
    double found = fished.fishingLevel();
    double scale =
        level != null && found > 0 && level.numbers().length == 1 && level.numbers()[0] >= 0
            ? level.numbers()[0] / found
            : 1;
    double[] fleetF = state.recentFishingMortality();
    Arrays.setAll(fleetF, fleet -> scale * fished.fleetF()[fleet]);
    byFleet(parts, "fleet_f", fleetF);
    for (int fleet = 0; fleet < fleetF.length; fleet++) {
      double effort = latest(data.fleet(fleet).effort(), data, Double.NaN);
      // A closed year says nothing of catchability, so the last value stands.
      if (effort > 0 && fleetF[fleet] > 0) {
        state.catchability()[fleet] = fleetF[fleet] / effort;
      } else if (state.catchability()[fleet] == 0) {
        state.catchability()[fleet] = Double.NaN;
      }
    }
    byFleet(parts, "catchability", state.catchability());
  }

  private static double latest(double[] series, Observations data, double otherwise) {
    for (int row = data.years() - 1; row >= 0; row--) {
      if (!Double.isNaN(series[row])) {
        return series[row];
      }
    }
    return otherwise;
  }

  private void byFleet(Map<String, Answer> parts, String name, double[] into) {
    Answer given = parts.get(name);
    if (given == null) {
      return;
    }
    boolean single = fleets.size() == 1 && given.numbers().length == 1;
    for (String fleet : single ? fleets : requireFleets(given, name)) {
      into[fleets.indexOf(fleet)] =
          amounts(given.parts().getOrDefault(fleet, given), name + " of " + fleet, 1)[0];
    }
  }

  private Set<String> requireFleets(Answer given, String name) {
    if (given.parts().isEmpty() || !fleets.containsAll(given.parts().keySet())) {
      throw Answer.wrongShape(
          given.describe()
              + " for "
              + name
              + "; expected the names of fleets among "
              + Suggestions.list(fleets));
    }
    return given.parts().keySet();
  }

  /**
   * Names that are other ages show that the values were not moved on a year, or the like. Any other
   * names are let be.
   */
  private double[] byAge(Answer given, String name) {
    List<String> names = List.copyOf(given.parts().keySet());
    if (name.equals("natural_mortality") && given.numbers().length == 1) {
      return ByAge.of(amounts(given, name, 1)).values(stock.ages());
    }
    if (!names.isEmpty()
        && !names.equals(ageNames)
        && names.stream().allMatch(each -> each.matches("\\d+"))) {
      throw Answer.wrongShape(
          given.describe()
              + " for "
              + name
              + "; expected the ages "
              + ageNames.get(0)
              + " to "
              + ageNames.get(ages - 1)
              + " in order, or no names");
    }
    return amounts(given, name, ages);
  }

  private static double[] amounts(Answer given, String name, int count) {
    double[] values = given.numbers();
    if (values.length > 0 && !DoubleStream.of(values).allMatch(Double::isFinite)) {
      throw Answer.missing("a missing or infinite value in " + name);
    }
    if (values.length != count) {
      throw Answer.wrongShape(
          values.length
              + " values of "
              + name
              + "; expected "
              + (count == 1 ? "one" : count + ", one for each age"));
    }
    if (DoubleStream.of(values).anyMatch(value -> value < 0)) {
      throw Answer.wrongShape("a negative value in " + name);
    }
    return values;
  }

  /** Of a nominal stock with a refuge, this takes the open area. */
  private void copy(double[] from, double[] into) {
    System.arraycopy(from, 0, into, 0, ages);
  }
}
