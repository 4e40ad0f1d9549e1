package org.yearclass.metrics;

import java.util.function.DoubleBinaryOperator;

/** How a column of a whole lake follows from those of its stocks. */
@FunctionalInterface
interface Whole {
  Whole NONE = (stocks, year, column) -> Double.NaN;
  Whole SUM = (stocks, year, column) -> fold(stocks, year, column, Double::sum);
  Whole LOWEST = (stocks, year, column) -> fold(stocks, year, column, Math::min);

  /** What holds for the lake if it holds for any stock. */
  Whole HIGHEST = (stocks, year, column) -> fold(stocks, year, column, Math::max);

  /** The sum over the stocks that have a value. */
  Whole SUM_OF_DEFINED =
      (stocks, year, column) ->
          fold(stocks, year, column, (a, b) -> Double.isNaN(a) ? b : Double.isNaN(b) ? a : a + b);

  /** The lake's value in a year counted from 0. */
  double of(Trajectory[] stocks, int year, int column);

  /** The sum of another variable. */
  static Whole sumOf(Variable other) {
    return (stocks, year, column) -> sum(stocks, year, other);
  }

  /** The sum of one variable over that of another. */
  static Whole ratioOf(Variable amount, Variable level) {
    return (stocks, year, column) -> sum(stocks, year, amount) / sum(stocks, year, level);
  }

  /** The estimates of SSB over the truth, if every stock has one. */
  static Whole estimateOver(Variable truth) {
    return (stocks, year, column) ->
        Double.isNaN(sum(stocks, year, Variable.SSB_ESTIMATE_RATIO))
            ? Double.NaN
            : sum(stocks, year, Variable.SSB_ESTIMATE) / sum(stocks, year, truth);
  }

  private static double sum(Trajectory[] stocks, int year, Variable variable) {
    return SUM.of(stocks, year, stocks[0].columns().position(variable));
  }

  private static double fold(Trajectory[] stocks, int year, int column, DoubleBinaryOperator join) {
    double value = stocks[0].at(year, column);
    for (int stock = 1; stock < stocks.length; stock++) {
      value = join.applyAsDouble(value, stocks[stock].at(year, column));
    }
    return value;
  }
}
