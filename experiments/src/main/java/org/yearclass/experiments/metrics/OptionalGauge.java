package org.yearclass.experiments.metrics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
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
          variable.isOfLengths() || truth.fished().state().sexes() > 1
              ? value(variable, truth, decision)
              : Double.NaN;
    }
  }

  private double value(OptionalVariable variable, TrueYear truth, Decision decision) {
    return switch (variable) {
      case FEMALE_BIOMASS, FEMALE_SPAWNERS, FEMALE_F -> ofSex(variable, truth.fished(), 0);
      case MALE_BIOMASS, MALE_SPAWNERS, MALE_F -> ofSex(variable, truth.fished(), 1);
      case FEMALE_YIELD -> ofSex(variable, truth.unit(), 0);
      case MALE_YIELD -> ofSex(variable, truth.unit(), 1);
      case SPR -> spawningPotential(truth.unit());
      case SPR_ESTIMATE -> decision.estimate().get(Quantity.SPR);
    };
  }

  private static double ofSex(OptionalVariable variable, FishedStock year, int sex) {
    StockState state = year.state();
    int ages = state.outline().ages().count();
    double value = 0;
    for (int start = sex * ages; start < state.cells(); start += 2 * ages) {
      for (int cell = start; cell < start + ages; cell++) {
        value =
            switch (variable) {
              case FEMALE_BIOMASS, MALE_BIOMASS ->
                  value + state.numbers()[cell] * state.stockWeight()[cell];
              case FEMALE_SPAWNERS, MALE_SPAWNERS ->
                  value + year.spawners().alive(cell) * state.maturityBySex()[cell];
              case FEMALE_YIELD, MALE_YIELD -> value + landed(year, cell);
              default -> Math.max(value, year.mortality().fishing()[cell]);
            };
      }
    }
    return value;
  }

  private static double landed(FishedStock year, int cell) {
    double rate = 0;
    for (int fleet = 0; fleet < year.state().fleets(); fleet++) {
      rate +=
          year.fleetF()[fleet]
              * year.state().landedSelectivity(fleet)[cell]
              * year.state().catchWeight(fleet)[cell];
    }
    return rate * year.mortality().meanNumbers()[cell];
  }

  @SuppressWarnings("ReferenceEquality") // Each replicate has one live state.
  private double spawningPotential(FishedStock year) {
    if (perRecruit == null || followed != year.state()) {
      perRecruit = new PerRecruit(year.state());
      followed = year.state();
    }
    perRecruit.load(year.state());
    return perRecruit.spawningPotential(year.fleetF());
  }
}
