package org.yearclass.core.dynamics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.yearclass.core.StockState;

/**
 * A year that is lived as two seasons of six months, each with its own numbers, deaths and
 * landings. It takes only the rates of the year that it is made from, and none of its results.
 */
public final class TwoHalves extends LivedYear {
  private final LivedYear whole;
  private final FishedStock first;
  private final FishedStock second;

  private TwoHalves(LivedYear whole) {
    super(whole.state(), whole.hasFixedSchedules());
    noteSurvivalNoise(whole.survivalNoise());
    this.whole = whole;
    first = half(state().numbers());
    second = half(byCell(cell -> state().numbers()[cell] * first.survival()[cell]));
  }

  /** The same year in two halves. That of a scattered population has no one F, and stays whole. */
  public static LivedYear of(LivedYear year) {
    return year instanceof FishedStock ? new TwoHalves(year) : year;
  }

  /** Its unit of time is the half year. */
  private FishedStock half(double[] numbers) {
    StockState season = state().copy();
    Arrays.setAll(season.numbers(), cell -> numbers[cell]);
    Arrays.setAll(season.naturalMortality(), cell -> state().naturalMortality()[cell] / 2);
    Arrays.setAll(season.lampreyMortality(), cell -> state().lampreyMortality()[cell] / 2);
    FishedStock half = new FishedStock(season);
    half.apply(Arrays.stream(whole.fleetF()).map(f -> f / 2).toArray());
    return half;
  }

  private double[] byCell(IntToDoubleFunction value) {
    return IntStream.range(0, state().cells()).mapToDouble(value).toArray();
  }

  @Override
  public double[] survival() {
    return byCell(cell -> first.survival()[cell] * second.survival()[cell]);
  }

  @Override
  public double[] survivalTo(double time) {
    double[] early = first.survivalTo(Math.min(1, 2 * time));
    double[] late = second.survivalTo(Math.max(0, 2 * time - 1));
    return byCell(cell -> early[cell] * late[cell]);
  }

  @Override
  public double meanSurvival(int cell) {
    return (first.meanSurvival(cell) + first.survival()[cell] * second.meanSurvival(cell)) / 2;
  }

  @Override
  public double[] totalMortality() {
    return overMeanNumbers(first.totalMortality(), second.totalMortality());
  }

  @Override
  public double[] fishingMortality() {
    return overMeanNumbers(first.fishingMortality(), second.fishingMortality());
  }

  @Override
  public double[] fishingMortalityUntil(double time) {
    double[] early = first.fishingMortality();
    double[] late = second.fishingMortality();
    return byCell(
        cell ->
            (early[cell] * Math.min(1, 2 * time) + late[cell] * Math.max(0, 2 * time - 1)) / time);
  }

  /** The deaths that a rate of each half causes, over the year's mean numbers. */
  private double[] overMeanNumbers(double[] earlyRate, double[] lateRate) {
    double[] mean = byCell(this::meanSurvival);
    double[] early = byCell(first::meanSurvival);
    double[] late = byCell(second::meanSurvival);
    return byCell(
        cell ->
            (earlyRate[cell] * early[cell] + first.survival()[cell] * lateRate[cell] * late[cell])
                / mean[cell]);
  }

  @Override
  public Deaths deaths() {
    double[] meanNumbers = byCell(cell -> state().numbers()[cell] * meanSurvival(cell));
    return new Deaths().count(meanNumbers, state(), fishingMortality());
  }

  @Override
  public double[] fleetF() {
    return IntStream.range(0, state().fleets())
        .mapToDouble(fleet -> first.fleetF()[fleet] + second.fleetF()[fleet])
        .toArray();
  }

  @Override
  public double[] caught(int fleet, double[] selectivity) {
    double[] early = first.caught(fleet, selectivity);
    double[] late = second.caught(fleet, selectivity);
    return byCell(cell -> early[cell] + late[cell]);
  }
}
