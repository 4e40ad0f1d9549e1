package org.yearclass.core.loop;

import org.yearclass.core.StockState;

/** What one spawning fish adds to the quantity that drives recruitment. */
@FunctionalInterface
public interface SpawnerOutput {
  /** Takes its position among the ages, and its weight. */
  double of(int age, double weight);

  /** Writes a state's spawning output from its maturity and weights, by the file's ages. */
  default void fill(StockState state) {
    for (int cell = 0; cell < state.cells(); cell++) {
      state.spawningOutput()[cell] =
          state.maturity()[cell] * of(state.layout().statedAge(cell), state.spawningWeight()[cell]);
    }
  }
}
