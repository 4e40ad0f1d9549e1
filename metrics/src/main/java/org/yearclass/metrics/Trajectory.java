package org.yearclass.metrics;

import java.util.Arrays;
import org.yearclass.core.loop.Recorder;

/**
 * Holds one replicate at a time, of a stock or of a whole lake. Each year is a row of the {@link
 * RecordedColumns}; NaN is a value that is undefined.
 */
public final class Trajectory {
  private final RecordedColumns columns;
  private final int width;
  private final double[] rows;
  private final AgeRows byAge;

  /** By year, the spawning output of the same replicate without its forced failures. */
  private final double[] twinOutput;

  private final double[] beforeStart;
  private final boolean isWholeLake;
  private Yardsticks yardsticks;
  private Trends trends;

  /** By year; empty unless it is recorded. */
  private double[] dynamicUnfishedSsb = {};

  Trajectory(
      RecordedColumns columns,
      int years,
      AgeRows byAge,
      Yardsticks yardsticks,
      boolean isWholeLake) {
    this.isWholeLake = isWholeLake;
    this.columns = columns;
    this.byAge = byAge;
    this.yardsticks = yardsticks;
    width = columns.all().size();
    rows = new double[years * width];
    Arrays.fill(rows, Double.NaN);
    twinOutput = new double[years];
    trends = Trends.unknown(years);
    beforeStart = new double[width];
    Arrays.fill(beforeStart, Double.NaN);
  }

  void measureAgainst(Yardsticks levels) {
    yardsticks = levels;
  }

  void measureAgainst(double[] unfishedSsb) {
    dynamicUnfishedSsb = unfishedSsb;
  }

  void measureAgainst(Trends own) {
    trends = own;
  }

  Trends trends() {
    return trends;
  }

  double dynamicUnfishedSsb(int yearIndex) {
    return dynamicUnfishedSsb[yearIndex];
  }

  /** The SSB limit of a year counted from 0. */
  double ssbLimit(int yearIndex) {
    return yardsticks.ssbLimit(yearIndex, dynamicUnfishedSsb);
  }

  /** Records the twin of the replicate: the same draws, without the forced failures. */
  Recorder twin() {
    return (yearIndex, truth, decision) ->
        twinOutput[yearIndex] = truth.ofPopulation().spawners().output();
  }

  /** A year's spawning output, over that of the twin. */
  double outputOverTwin(int yearIndex) {
    return at(yearIndex, Variable.SPAWNING_OUTPUT) / twinOutput[yearIndex];
  }

  /** A variable in a year counted from 0. */
  double at(int yearIndex, Variable variable) {
    return at(yearIndex, columns.position(variable));
  }

  /** The same of the column at a position. */
  public double at(int yearIndex, int column) {
    return rows[yearIndex * width + column];
  }

  /** The row of the year before the first, of which at most the yields are known. */
  double[] beforeStart() {
    return beforeStart;
  }

  boolean isWholeLake() {
    return isWholeLake;
  }

  void set(int yearIndex, int column, double value) {
    rows[yearIndex * width + column] = value;
  }

  public RecordedColumns columns() {
    return columns;
  }

  int width() {
    return width;
  }

  public int years() {
    return twinOutput.length;
  }

  /** The levels that the replicate is measured against. */
  Yardsticks yardsticks() {
    return yardsticks;
  }

  /** All rows, year after year. */
  public double[] rows() {
    return rows;
  }

  public AgeRows byAge() {
    return byAge;
  }
}
