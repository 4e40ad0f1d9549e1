package org.yearclass.harvestrules.internal;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.core.AdviceStage;
import org.yearclass.core.Advisor;
import org.yearclass.core.Briefing;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Limits;
import org.yearclass.core.StockOutline;

/** Small steps that several rules and constraints take. */
public final class Stages {
  private Stages() {}

  /** Starts an inner rule, and places any complaint of its under its key. */
  static Advisor start(String key, AdviceStage stage, StockOutline stock) {
    try {
      return stage.start(stock);
    } catch (InvalidParameterException e) {
      throw new InvalidParameterException(
          e.key().isEmpty() ? key : key + "." + e.key(), String.valueOf(e.getMessage()));
    }
  }

  /** Everything in any of the sets. */
  static <T> Set<T> union(Stream<Set<T>> sets) {
    return sets.flatMap(Set::stream).collect(Collectors.toUnmodifiableSet());
  }

  /** The position of the managed fleet that a key names. */
  public static int managedFleet(String key, String name, StockOutline stock) {
    for (int fleet = 0; fleet < stock.fleets().size(); fleet++) {
      if (stock.fleets().get(fleet).managed() && stock.fleets().get(fleet).name().equals(name)) {
        return fleet;
      }
    }
    throw new InvalidParameterException(
        key,
        stock.fleets().stream()
            .filter(StockOutline.Fleet::managed)
            .map(StockOutline.Fleet::name)
            .collect(
                Collectors.joining(
                    ", ", "expected a fleet that takes a limit (", "), found " + name)));
  }

  /** Last year's total limit. */
  public static double previousTotal(Briefing briefing, Limits limits) {
    double total = 0;
    for (int fleet = 0; fleet < limits.fleets(); fleet++) {
      total += briefing.previousLimit(fleet);
    }
    return total;
  }
}
