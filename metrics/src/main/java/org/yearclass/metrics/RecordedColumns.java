package org.yearclass.metrics;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns that an experiment records of every year, the same in all its scenarios and stocks:
 * each {@link Variable} that it has, once or for each fleet or stock. They make a row in this
 * order.
 */
public final class RecordedColumns {
  private static final Set<Variable> YEARLY = EnumSet.range(Variable.SSB, Variable.AGE_TURNOVER);

  /**
   * One value of a year's row.
   *
   * @param member the fleet or stock that it is of; empty for a variable with one column
   */
  public record Column(String name, Variable variable, String member, int position) {}

  /** Those that take long to measure, and that none of the others is worked out from. */
  private static final Set<Variable> DEAR =
      Stream.of(Variable.values())
          .filter(
              each ->
                  each.gauge() == Gauge.TRUE_AGES
                      || each.scope() == Scope.DYNAMIC
                      || each == Variable.SPR
                      || each == Variable.POPULATION_F)
          .collect(Collectors.toUnmodifiableSet());

  private final List<String> stocks;
  private final boolean looksBack;

  /** The variables that are left undefined. */
  private final Set<Variable> skipped;

  private final boolean isLean;
  private final List<Column> all;
  private final int[] positions;

  @SuppressWarnings("EnumOrdinal") // An array by ordinal, for speed.
  RecordedColumns(
      List<String> fleets, List<String> stocks, List<Scope> optional, boolean looksBack) {
    this.stocks = stocks;
    this.looksBack = looksBack;
    skipped = Set.of();
    isLean = false;
    positions = new int[Variable.values().length];
    List<Column> columns = new ArrayList<>();
    for (Variable variable : Variable.values()) {
      List<String> members =
          switch (variable.scope()) {
            case EVERY_RUN -> once(true);
            case TWO_SEXES, LENGTHS, DYNAMIC, DIAGNOSTICS, COUNTED ->
                once(optional.contains(variable.scope()));
            case LAKE -> once(isLake());
            case EACH_FLEET -> fleets;
            case EACH_STOCK -> stocks;
          };
      // No row reaches this far, so a variable that the run lacks cannot be read as another.
      positions[variable.ordinal()] = members.isEmpty() ? Integer.MIN_VALUE : columns.size();
      String name = variable.column();
      for (String member : members) {
        String own =
            member.isEmpty() ? name : name.substring(0, name.lastIndexOf('_') + 1) + member;
        columns.add(new Column(own, variable, member, columns.size()));
      }
    }
    all = List.copyOf(columns);
  }

  private RecordedColumns(RecordedColumns full, Set<Variable> skipped) {
    stocks = full.stocks;
    looksBack = full.looksBack;
    all = full.all;
    positions = full.positions;
    this.skipped = skipped;
    isLean = true;
  }

  /**
   * The same for a run without yearly tables, which needs the dear variables only if it reads them.
   */
  public RecordedColumns leanFor(Set<Variable> read) {
    Set<Variable> unread = EnumSet.copyOf(DEAR);
    unread.removeAll(read);
    if (read.contains(Variable.SSB_TO_DYNAMIC_UNFISHED)) {
      unread.remove(Variable.DYNAMIC_UNFISHED_SSB);
    }
    return new RecordedColumns(this, unread);
  }

  /** Whether a variable is given its values. */
  boolean measures(Variable variable) {
    return !skipped.contains(variable);
  }

  /** Whether the yields of the year before the first are needed. */
  boolean looksBack() {
    return looksBack;
  }

  private static List<String> once(boolean present) {
    return present ? List.of("") : List.of();
  }

  /** The variables of yearly.csv. A lake also shows what each assessment believed. */
  public static List<Variable> yearly(boolean isLake, boolean isDynamic) {
    return Stream.of(Variable.values())
        .filter(
            each ->
                YEARLY.contains(each)
                    || (isLake && (each == Variable.SSB_ESTIMATE || each.scope() == Scope.LAKE))
                    || (isDynamic && each.scope() == Scope.DYNAMIC))
        .toList();
  }

  /** Those of this experiment. */
  public List<Variable> yearly() {
    return isLean ? List.of() : yearly(isLake(), isDynamic());
  }

  /** Whether it records the dynamic unfished SSB. */
  public boolean isDynamic() {
    return position(Variable.DYNAMIC_UNFISHED_SSB) >= 0 && measures(Variable.DYNAMIC_UNFISHED_SSB);
  }

  /** All the columns, in order. */
  public List<Column> all() {
    return all;
  }

  /** The column with a name, if the experiment has it. */
  public Optional<Column> named(String name) {
    return all.stream().filter(column -> column.name.equals(name)).findFirst();
  }

  /** A variable's columns: none, one, or one for each fleet or stock. */
  List<Column> of(Variable variable) {
    return all.stream().filter(column -> column.variable == variable).toList();
  }

  /** The position in a row of a variable's first column. */
  @SuppressWarnings("EnumOrdinal") // An array by ordinal, for speed.
  public int position(Variable variable) {
    return positions[variable.ordinal()];
  }

  List<String> stocks() {
    return stocks;
  }

  public boolean isLake() {
    return !stocks.isEmpty();
  }
}
