package org.yearclass.core.loop;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.yearclass.core.ByYear;

/**
 * How a whole lake is managed.
 *
 * @param stocks the stocks' names; that of a single stock is empty
 * @param byStock each unit's procedure, which for a pooled unit is the pool's
 * @param bycatchLimits by the name of a bycatch, the weight that it may kill in a year
 */
public record LakeProcedure(
    List<String> stocks,
    List<Procedure> byStock,
    List<UnitPool> pools,
    Map<String, ByYear> bycatchLimits) {
  /** That of a single stock. */
  public static LakeProcedure of(Procedure procedure) {
    return new LakeProcedure(List.of(""), List.of(procedure), List.of(), Map.of());
  }

  /** The same with each unit's procedure changed. */
  public LakeProcedure map(UnaryOperator<Procedure> change) {
    return new LakeProcedure(stocks, byStock.stream().map(change).toList(), pools, bycatchLimits);
  }

  /** The pool that a unit is in, if any. */
  public Optional<UnitPool> poolOf(int stock) {
    return pools.stream().filter(pool -> pool.stocks().contains(stock)).findFirst();
  }
}
