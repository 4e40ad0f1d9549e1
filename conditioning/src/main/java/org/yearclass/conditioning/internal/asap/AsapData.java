package org.yearclass.conditioning.internal.asap;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.conditioning.internal.asap.AsapFile.Fleet;
import org.yearclass.conditioning.internal.asap.AsapFile.Index;
import org.yearclass.conditioning.internal.asap.AsapFile.Removals;
import org.yearclass.conditioning.setup.Compositions;
import org.yearclass.conditioning.setup.WeightChecks;
import org.yearclass.core.Ages;

/** The observations and the biology of an ASAP3 file. */
final class AsapData {
  private AsapData() {}

  static StockData of(AsapFile file) {
    StockData data =
        new StockData(
            new Ages(1, file.ages),
            file.firstYear,
            file.years,
            new StockData.Spawning(file.spawningTime, 1, 1));
    WeightChecks.fillZeros(file.stockWeight, data, "the weights on 1 January", file.warnings);
    WeightChecks.fillZeros(file.spawningWeight, data, "the weights at spawning", file.warnings);
    biology(file, data.biology());
    for (Fleet fleet : file.fleets) {
      StockData.Fleet reports = data.addFleet(fleet.name);
      String source = "the catch weights of " + fleet.name;
      // A year's total holds no fish of an age that was not landed, so that 0 stays, as in ASAP's
      // fit.
      WeightChecks.fillZeros(
          fleet.landings.weight,
          (year, age) -> fleet.landings.rows.get(year).values()[age] == 0,
          data,
          source,
          file.warnings);
      WeightChecks.compareUnits(
          file.spawningWeight,
          "the weights at spawning",
          fleet.landings.weight,
          source,
          file.warnings);
      removals(file, fleet, fleet.landings, reports.landings());
      removals(file, fleet, fleet.discards, reports.discards());
      weighUnsampled(file, fleet, reports.discards(), data);
      for (int year = 0; year < file.years; year++) {
        for (int age = 0; age < file.ages; age++) {
          if (fleet.released[year][age] == 0) {
            reports.discards().ageProportions()[year][age] =
                0; // ASAP skips these, after rescaling.
          }
        }
      }
      if (file.fishingStepPhase <= 0) {
        Arrays.fill(reports.effort(), 1);
      }
    }
    file.indices.stream().filter(index -> index.used).forEach(index -> index(file, index, data));
    return data;
  }

  /** Discards that will be estimated need weights, which a year without samples often lacks. */
  private static void weighUnsampled(
      AsapFile file, Fleet fleet, StockData.Samples discards, StockData data) {
    BiPredicate<Integer, Integer> unsampled =
        (year, age) -> !(discards.total()[year] > 0) && fleet.released[year][age] > 0;
    if (IntStream.range(0, file.years)
        .anyMatch(
            year -> IntStream.range(0, file.ages).anyMatch(age -> unsampled.test(year, age)))) {
      WeightChecks.fillZeros(
          discards.weight(),
          unsampled.negate(),
          data,
          "the discard weights of " + fleet.name,
          file.warnings);
    }
  }

  private static void biology(AsapFile file, StockData.Biology biology) {
    Compositions.copy(file.naturalMortality, biology.naturalMortality());
    Compositions.copy(file.stockWeight, biology.stockWeight());
    Compositions.copy(file.spawningWeight, biology.spawningWeight());
    Compositions.copy(file.maturity, biology.maturity());
    for (int year = 0; year < file.years && file.maturityIsFecundity; year++) {
      for (int age = 0; age < file.ages; age++) {
        if (file.maturity[year][age] > 0) {
          biology.spawningWeight()[year][age] = file.maturity[year][age];
          biology.maturity()[year][age] = 1;
        }
      }
    }
  }

  private static void removals(
      AsapFile file, Fleet fleet, Removals removals, StockData.Samples samples) {
    Compositions.copy(removals.weight, samples.weight());
    Arrays.fill(samples.totalInWeight(), true);
    for (int year = 0; year < file.years; year++) {
      double[] row = removals.rows.get(year).values();
      double total = row[file.ages];
      samples.total()[year] = total < 0 ? Double.NaN : total;
      samples.sigma()[year] = AsapFile.sigma(removals.cv[year]);
      if (total > 0) {
        Compositions.store(
            samples,
            year,
            Arrays.copyOfRange(row, fleet.youngest, fleet.oldest + 1),
            fleet.youngest,
            removals.sampleSize[year]);
      }
    }
  }

  private static void index(AsapFile file, Index index, StockData data) {
    StockData.Samples samples =
        data.addSurvey(index.name, index.month == -1 ? Double.NaN : (index.month - 1) / 12).index();
    Compositions.copy(index.weight, samples.weight());
    Arrays.fill(samples.totalInWeight(), index.inWeight);
    for (int year = 0; year < file.years; year++) {
      double[] row = index.rows.get(year).values();
      if (row[1] > 0) {
        samples.total()[year] = row[1];
        samples.sigma()[year] = AsapFile.sigma(row[2]);
        Compositions.store(
            samples,
            year,
            index.atAge(year),
            index.youngest,
            index.fitsAges ? row[row.length - 1] : 0);
      }
    }
  }
}
