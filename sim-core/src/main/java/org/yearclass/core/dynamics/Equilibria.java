package org.yearclass.core.dynamics;

/** The equilibria of one recruit a year. Each is valid until the next is asked for. */
public interface Equilibria {
  /** The equilibrium under natural mortality alone. */
  FishedStock unfished();

  /**
   * The equilibrium at a level of fishing f, with lamprey, bycatch fleets at their recent F, and
   * the managed fleets at their shares of the equilibrium yield.
   */
  FishedStock at(double f);

  /**
   * The f that leaves a given fraction of the unfished spawning output per recruit; 0 if even
   * closure does not.
   */
  double fishingAtSpr(double ratio);

  /** F0.1 (Gulland and Boerema 1973), counted from the fishing of the bycatch fleets alone. */
  double fishingAtTenthSlope();
}
