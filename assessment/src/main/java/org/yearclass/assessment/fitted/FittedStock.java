package org.yearclass.assessment.fitted;

import java.util.List;
import org.yearclass.core.PortableMath;

/** What a fitted model says of its stock. Years and ages count from 0. */
public interface FittedStock {
  StockData data();

  /** The years that were fitted. */
  int years();

  /** The first of those, whose catch was fitted too. */
  default int yearsWithCatch() {
    return years();
  }

  /** Fish on 1 January. The year after the last has its survivors, and no recruits. */
  double numbers(int year, int age);

  /** The same for a cell of the data's {@link KnownAreas}, which without any is an age. */
  default double numbersInCell(int year, int cell) {
    return numbers(year, cell);
  }

  /** The Z of such a cell in a fitted year. */
  default double mortalityInCell(int year, int cell) {
    return totalMortality(year, cell);
  }

  /** As the data give it, unless the model estimates it. */
  default double naturalMortality(int year, int age) {
    return data().known(data().biology().naturalMortality(), year, age);
  }

  default double lampreyMortality(int year, int age) {
    return lampreyInput(year, age);
  }

  /** Lamprey mortality as the data give it, which they may also do after the last fitted year. */
  default double lampreyInput(int year, int age) {
    double known = data().known(data().biology().lampreyMortality(), year, age);
    return Double.isNaN(known) ? 0 : known;
  }

  /** The fishing mortality of all fleets. */
  double fishingMortality(int year, int age);

  default double totalMortality(int year, int age) {
    return naturalMortality(year, age) + lampreyMortality(year, age) + fishingMortality(year, age);
  }

  /** The fish of an age that live through a year. */
  default double survivors(int year, int age) {
    return numbers(year, age) * PortableMath.exp(-totalMortality(year, age));
  }

  /** What drives recruitment: SSB or eggs. */
  double spawningOutput(int year);

  /** In the order of the data's fleets. */
  List<? extends FittedFleet> fisheries();

  FittedRecruitment recruitment();

  /**
   * Whether a survey's catchability is fixed or has a prior, so that it sets the scale without help
   * from catches.
   */
  boolean hasAbsoluteSurvey();

  /** Works out again whatever it keeps of a model beneath it, which has moved. */
  default void reread() {}

  default int ages() {
    return data().ages().count();
  }

  default int calendarYear(int year) {
    return data().firstYear() + year;
  }

  default double recruits(int year) {
    return numbers(year, 0);
  }

  /** SSB = female fraction x sum of N exp(-spawning time x Z) x maturity x spawning weight. */
  default double spawningBiomass(int year) {
    double sum = 0;
    for (int age = 0; age < ages(); age++) {
      double alive =
          numbers(year, age)
              * PortableMath.exp(-data().spawning().time() * totalMortality(year, age));
      sum += alive * data().spawningBiomassPerFish(year, age);
    }
    return sum;
  }

  /** Biomass on 1 January. */
  default double biomass(int year) {
    double sum = 0;
    for (int age = 0; age < ages(); age++) {
      sum += numbers(year, age) * data().known(data().biology().stockWeight(), year, age);
    }
    return sum;
  }

  /** The highest total fishing mortality over ages: {@code f} in rules and results. */
  default double highestFishingMortality(int year) {
    double highest = 0;
    for (int age = 0; age < ages(); age++) {
      highest = Math.max(highest, fishingMortality(year, age));
    }
    return highest;
  }
}
