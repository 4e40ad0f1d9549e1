package org.yearclass.core.loop;

import java.util.List;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.ReferencePoints;

/** A stock and its fishery, ready to simulate. Immutable: threads and replicates share it. */
public interface OperatingModel {
  /** What procedures may know. */
  StockOutline outline();

  /** The true reference points, under the biology and selectivity of the first year. */
  ReferencePoints referencePoints();

  /** The same, with the equilibrium at a spawning potential ratio standing in for that at MSY. */
  ReferencePoints referencePointsAtSpr(double ratio);

  /** Whether expected recruitment sustains any stock under lamprey, without fishing. */
  boolean canReplaceItself();

  /**
   * What an assessment can learn from the data before the first year. All are false for real data.
   *
   * @param pinned whether the year classes were scaled to end at the first year's numbers
   * @param steady whether fishing hardly changed
   * @param unfished whether there was no fishing
   */
  record SimulatedPast(boolean pinned, boolean steady, boolean unfished) {}

  /** The character of the simulated history. */
  SimulatedPast simulatedPast();

  /** What the agency behind a procedure knows beside its observations. */
  AgencyKnowledge knowledge(Demands demands);

  /** The years, ascending, in which recruitment is forced to fail; empty if there are none. */
  List<Integer> failedYearClasses();

  /** Creates one replicate, on 1 January of the first year. */
  World start(RandomStreams random, Demands demands);
}
