package org.yearclass.experiments.metrics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.CellLayout;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.loop.Decision;
import org.yearclass.core.loop.TrueYear;

/** Writes the {@link OptionalVariable}s of a year. */
final class OptionalGauge {
  private final List<OptionalVariable> variables;
  private @Nullable PerRecruit perRecruit;
  private @Nullable StockState followed;

  OptionalGauge(List<OptionalVariable> variables) {
    this.variables = variables;
  }

  void measure(TrueYear truth, Decision decision, double[] rows, int from) {
    for (int i = 0; i < variables.size(); i++) {
      OptionalVariable variable = variables.get(i);
      rows[from + i] =
          variable.isOfLengths() || truth.ofPopulation().state().sexes() > 1
              ? value(variable, truth, decision)
              : Double.NaN;
    }
  }

  private double value(OptionalVariable variable, TrueYear truth, Decision decision) {
    return switch (variable) {
      case FEMALE_BIOMASS, FEMALE_SPAWNERS, FEMALE_F -> ofSex(variable, truth.ofPopulation(), 0);
      case MALE_BIOMASS, MALE_SPAWNERS, MALE_F -> ofSex(variable, truth.ofPopulation(), 1);
      case FEMALE_YIELD -> ofSex(variable, truth.inUnit(), 0);
      case MALE_YIELD -> ofSex(variable, truth.inUnit(), 1);
      case SPR -> spawningPotential(truth.inUnit());
      case SPR_ESTIMATE -> decision.estimate().get(Quantity.SPR);
    };
  }

  private static double ofSex(OptionalVariable variable, LivedYear year, int sex) {
    StockState state = year.state();
    return switch (variable) {
      case FEMALE_BIOMASS, MALE_BIOMASS -> sum(year, sex, state.numbers(), state.stockWeight());
      case FEMALE_SPAWNERS, MALE_SPAWNERS ->
          sum(year, sex, year.spawners().alive(), state.maturityBySex());
      case FEMALE_YIELD, MALE_YIELD -> {
        double weight = 0;
        for (int fleet = 0; fleet < state.fleets(); fleet++) {
          weight += sum(year, sex, year.landed(fleet), state.catchWeight(fleet));
        }
        yield weight;
      }
      default -> highestFishing(year, sex);
    };
  }

  private static double sum(LivedYear year, int sex, double[] fish, double[] perFish) {
    CellLayout layout = year.layout();
    double sum = 0;
    for (int cell = 0; cell < fish.length; cell++) {
      sum += layout.sex(layout.area(cell)) == sex ? fish[cell] * perFish[cell] : 0;
    }
    return sum;
  }

  private static double highestFishing(LivedYear year, int sex) {
    CellLayout layout = year.layout();
    double highest = 0;
    for (int cell = 0; cell < layout.cells(); cell++) {
      if (layout.sex(layout.area(cell)) == sex) {
        highest = Math.max(highest, year.fishingMortality()[cell]);
      }
    }
    return highest;
  }

  @SuppressWarnings("ReferenceEquality") // Each replicate has one live state.
  private double spawningPotential(LivedYear year) {
    if (perRecruit == null || followed != year.state()) {
      perRecruit = new PerRecruit(year.state());
      followed = year.state();
    }
    perRecruit.load(year.state());
    return perRecruit.spawningPotential(year.fleetF());
  }
}
