package org.yearclass.conditioning.internal.asap;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.conditioning.internal.asap.AsapFile.Block;
import org.yearclass.conditioning.internal.asap.AsapFile.Fleet;
import org.yearclass.conditioning.internal.asap.AsapFile.Guess;
import org.yearclass.conditioning.internal.asap.AsapFile.Index;
import org.yearclass.conditioning.internal.asap.AsapFile.Removals;
import org.yearclass.conditioning.internal.asap.AsapFile.Shape;
import org.yearclass.conditioning.internal.asap.NumberStream.Row;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Numbers;

/**
 * Finds the values of an ASAP3 file that contradict each other. Rows that the fit never uses may
 * hold anything.
 */
final class AsapChecks {
  private final AsapFile file;

  private AsapChecks(AsapFile file) {
    this.file = file;
  }

  static void check(String name, AsapFile file) {
    AsapChecks checks = new AsapChecks(file);
    for (Fleet fleet : file.fleets) {
      checks.removals(fleet, fleet.landings, "catch");
      checks.removals(fleet, fleet.discards, "discards");
      checks.zeroTotals(fleet);
      for (int block : IntStream.of(fleet.blockByYear).distinct().toArray()) {
        checks.selectivity(
            file.blocks.get(block), 0, file.ages - 1, "selectivity block " + (block + 1));
      }
    }
    for (Index index : file.indices) {
      if (index.used) {
        checks.index(index);
      }
    }
    if (file.fleets.stream().noneMatch(fleet -> fleet.directed)) {
      file.warnings.add(
          new Finding(
              "no_directed_fleet",
              name,
              "no fleet has the directed flag; the limit is shared among all fleets",
              Finding.NOTABLE));
      file.fleets.forEach(fleet -> fleet.directed = true);
    }
    if (file.naturalMortality[file.years - 1][file.ages - 1] == 0) {
      throw new InputException(
          name
              + ": natural mortality of the plus group in the last year: expected a rate above 0, found 0");
    }
  }

  private void removals(Fleet fleet, Removals removals, String kind) {
    for (int year = 0; year < file.years; year++) {
      Row row = removals.rows.get(year);
      String what = kind + " of " + fleet.name + " in " + (file.firstYear + year);
      double total = row.values()[file.ages];
      // Discards that were not sampled are negative.
      if (total < 0 && removals.lambda > 0 && removals == fleet.landings) {
        throw row.line().unexpected(what, "a total weight of 0 or more in the last column", total);
      }
      if (total > 0 && removals.sampleSize[year] > 0) {
        composition(row, Arrays.copyOfRange(row.values(), fleet.youngest, fleet.oldest + 1), what);
      }
      double[] weight = removals.weight[year];
      if (total > 0
          && removals.lambda > 0
          && Arrays.stream(weight, fleet.youngest, fleet.oldest + 1).sum() == 0) {
        throw row.line()
            .unexpected(what, "a total of 0, since all its weights at age are 0", total);
      }
    }
  }

  /**
   * A row with no positive sum stands for no sample; a negative value within a sample has no
   * meaning.
   */
  private static void composition(Row row, double[] cells, String what) {
    double least = DoubleStream.of(cells).min().orElseThrow();
    if (least < 0 && DoubleStream.of(cells).sum() > 0) {
      throw row.line().unexpected(what, "amounts at age of 0 or more", least);
    }
  }

  /** ASAP fits a total of zero as 0.00001; here it is a year without fishing. */
  private void zeroTotals(Fleet fleet) {
    boolean linksYears = file.fishingStepPhase <= 0 || fleet.fishingStepPenalty.lambda() > 0;
    for (int year = 0; year < file.years; year++) {
      Row landings = fleet.landings.rows.get(year);
      Row discards = fleet.discards.rows.get(year);
      boolean landed = landings.values()[file.ages] > 0;
      boolean discarded = discards.values()[file.ages] > 0;
      String start =
          fleet.name + " has a total of 0 in " + (file.firstYear + year) + ", and perhaps later: ";
      if (!landed
          && !discarded
          && (linksYears || (year == 0 && fleet.firstFishingPenalty.lambda() > 0))) {
        file.warnings.add(
            landings
                .line()
                .finding(
                    "zero_catch",
                    start
                        + "its F is 0 in such years, which the phases and lambdas of F do not reach; ASAP's answer may differ",
                    Finding.NOTABLE));
        return;
      }
    }
  }

  private void index(Index index) {
    if (index.linkedFleet < 0) {
      selectivity(index.selectivity, index.youngest, index.oldest, "selectivity of " + index.name);
    }
    boolean observed = false;
    for (int year = 0; year < file.years; year++) {
      Row row = index.rows.get(year);
      double[] values = row.values();
      if (values[1] <= 0) {
        continue;
      }
      observed = true;
      if (values[0] != file.firstYear + year) {
        throw row.line()
            .unexpected(
                "data of " + index.name,
                "the year " + (file.firstYear + year) + " in the first column",
                values[0]);
      }
      double sampleSize = values[values.length - 1];
      String what = index.name + " in " + (file.firstYear + year);
      if (index.fitsAges && sampleSize != 0) {
        composition(row, index.atAge(year), what);
        if (sampleSize < 0 && Arrays.stream(index.atAge(year)).sum() > 0) {
          throw row.line()
              .unexpected(
                  what, "an effective sample size of 0 or more in the last column", sampleSize);
        }
      }
    }
    if (!observed) {
      throw index
          .rows
          .get(0)
          .line()
          .error(
              "data of "
                  + index.name
                  + ": expected a value above 0 in some year, since the index is in use");
    }
  }

  private void selectivity(Block block, int youngest, int oldest, String what) {
    boolean byAge = block.shape() == Shape.BY_AGE;
    double upper = byAge ? 1 : file.ages;
    for (int i = byAge ? youngest : 0; i <= (byAge ? oldest : block.guesses().size() - 1); i++) {
      Guess guess = block.guesses().get(i);
      boolean estimated = guess.phase() > 0;
      boolean isSlope = !byAge && i % 2 == 1;
      boolean needsPositive = isSlope || (estimated && guess.penalty().lambda() > 0);
      if (guess.value() < 0 || (needsPositive && guess.value() == 0)) {
        String least = needsPositive ? "above 0" : "of 0 or more";
        throw guess.line().unexpected(what, "a first guess " + least, guess.value());
      }
      if (estimated && guess.penalty().lambda() < 0) {
        throw guess.line().unexpected(what, "a lambda of 0 or more", guess.penalty().lambda());
      }
      if (estimated && guess.value() > upper) {
        file.warnings.add(
            guess
                .line()
                .finding(
                    "guess_beyond_bound",
                    "%s: the guess %s is above the bound of %s, so the search starts at the bound"
                        .formatted(what, Numbers.format(guess.value()), Numbers.format(upper)),
                    Finding.SLIGHT));
      }
    }
  }
}
