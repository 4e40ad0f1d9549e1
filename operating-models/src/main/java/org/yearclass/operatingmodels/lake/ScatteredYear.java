package org.yearclass.operatingmodels.lake;

import java.util.Arrays;
import java.util.List;
import org.yearclass.core.CellLayout;
import org.yearclass.core.dynamics.Deaths;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.operatingmodels.stock.Mixture;
import org.yearclass.operatingmodels.stock.Population;

/**
 * The year of a population whose fish are spread over several units. Its survival is the mean of
 * its parts', by their shares. Each rate is the deaths that it causes over the mean numbers, so
 * that none are lost. Its fleets are those of its home unit, but its total yield is that of all
 * units.
 */
final class ScatteredYear extends LivedYear {
  /** Those of its fish that are one origin of a unit. */
  record Part(Mixture unit, int origin) {
    LivedYear year() {
      return unit.fished();
    }

    /** The unit's cell that holds the population's first. The others follow it. */
    int offset() {
      CellLayout there = year().layout();
      return there.youngest(there.openArea(origin, CellLayout.FEMALES));
    }
  }

  private final Population population;
  private final List<Part> parts;
  private final Part home;
  private final double[] survival;
  private final double[] meanSurvival;
  private final double[] meanNumbers;
  private final Deaths deaths = new Deaths();
  private final double[] fishing;
  private final double[] total;
  private final double[] survivalSoFar;
  private final double[] caught;

  /** The time that survivalSoFar is of; NaN once the year has changed. */
  private double timeAsked = Double.NaN;

  ScatteredYear(Population population, List<Part> parts) {
    super(population.state(), population.atHome().hasFixedSchedules());
    this.population = population;
    this.parts = parts;
    home = parts.stream().filter(part -> part.origin() == 0).findFirst().orElseThrow();
    int cells = population.state().cells();
    survival = new double[cells];
    meanSurvival = new double[cells];
    meanNumbers = new double[cells];
    fishing = new double[cells];
    total = new double[cells];
    survivalSoFar = new double[cells];
    caught = new double[cells];
  }

  /** Call once all units have fished a calendar year. */
  void gather(int year) {
    if (year < population.startYear()) {
      return;
    }
    timeAsked = Double.NaN;
    Arrays.fill(survival, 0);
    Arrays.fill(fishing, 0);
    Arrays.fill(meanSurvival, 0);
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      int offset = part.offset();
      double[] shares = part.unit().shares();
      LivedYear there = part.year();
      double[] survivalThere = there.survival();
      double[] fishingThere = there.fishingMortality();
      for (int cell = 0; cell < survival.length; cell++) {
        double alive = shares[offset + cell] * there.meanSurvival(offset + cell);
        survival[cell] += shares[offset + cell] * survivalThere[offset + cell];
        meanSurvival[cell] += alive;
        fishing[cell] += alive * fishingThere[offset + cell];
      }
    }
    for (int cell = 0; cell < survival.length; cell++) {
      meanNumbers[cell] = state().numbers()[cell] * meanSurvival[cell];
      fishing[cell] /= meanSurvival[cell];
      total[cell] =
          state().naturalMortality()[cell] + state().lampreyMortality()[cell] + fishing[cell];
    }
  }

  @Override
  public double[] survival() {
    return survival;
  }

  @Override
  public double[] survivalTo(double time) {
    if (time == 1) {
      return survival;
    }
    if (time != timeAsked) {
      timeAsked = time;
      Arrays.fill(survivalSoFar, 0);
      for (int i = 0; i < parts.size(); i++) {
        int offset = parts.get(i).offset();
        double[] shares = parts.get(i).unit().shares();
        double[] there = parts.get(i).year().survivalTo(time);
        for (int cell = 0; cell < survivalSoFar.length; cell++) {
          survivalSoFar[cell] += shares[offset + cell] * there[offset + cell];
        }
      }
    }
    return survivalSoFar;
  }

  @Override
  public double meanSurvival(int cell) {
    return meanSurvival[cell];
  }

  @Override
  public double[] totalMortality() {
    return total;
  }

  @Override
  public double[] fishingMortality() {
    return fishing;
  }

  @Override
  public Deaths deaths() {
    return deaths.count(meanNumbers, state(), fishing);
  }

  @Override
  public double[] fleetF() {
    return home.year().fleetF();
  }

  @Override
  public double[] caught(int fleet, double[] selectivity) {
    double[] atHome = home.year().state().numbers();
    for (int cell = 0; cell < caught.length; cell++) {
      caught[cell] =
          fleetF()[fleet] * selectivity[cell] * atHome[cell] * home.year().meanSurvival(cell);
    }
    return caught;
  }

  @Override
  public double totalYield() {
    double sum = 0;
    for (int i = 0; i < parts.size(); i++) {
      LivedYear there = parts.get(i).year();
      int offset = parts.get(i).offset();
      for (int fleet = 0; fleet < there.state().fleets(); fleet++) {
        double[] landed = there.landed(fleet);
        for (int cell = offset; cell < offset + caught.length; cell++) {
          sum += landed[cell] * there.state().catchWeight(fleet)[cell];
        }
      }
    }
    return sum;
  }
}
