package org.yearclass.conditioning.internal.asap;

import java.util.List;
import java.util.function.BiConsumer;
import org.yearclass.conditioning.internal.asap.AsapFile.Penalty;
import org.yearclass.conditioning.internal.text.DataRanges;
import org.yearclass.conditioning.setup.SizeLimits;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.input.AllowedRange;

/** Reads the second half of an ASAP3 file, which says how its data are to be fitted. */
final class AsapSettings {
  private static final int END_MARK = -23456;
  private static final AllowedRange PHASE = AllowedRange.whole(-1000, 100);

  private final NumberStream in;
  private final AsapFile file;
  private final AsapBlocks blocks;

  private AsapSettings(NumberStream in, AsapFile file) {
    this.in = in;
    this.file = file;
    blocks = new AsapBlocks(in, file);
  }

  /** Goes on from the end of the data to the end of the file. */
  static void read(NumberStream in, AsapFile file) {
    AsapSettings reader = new AsapSettings(in, file);
    reader.phases();
    reader.dataWeights();
    reader.penalties();
    reader.guesses();
    reader.projection();
    reader.ending();
  }

  private void phases() {
    file.firstFishingPhase = phase("F in the first year");
    file.fishingStepPhase = phase("F deviations");
    file.recruitPhase = phase("recruitment deviations");
    file.initialNumbersPhase = phase("numbers in the first year");
    file.catchabilityPhase = phase("catchability in the first year");
    file.catchabilityStepPhase = phase("catchability deviations");
    file.scalerPhase = phase("the stock-recruitment scaler");
    file.steepnessPhase = phase("steepness");
  }

  private int phase(String what) {
    return (int) in.number(PHASE, "phase for " + what);
  }

  private void dataWeights() {
    file.recruitCv = in.list(file.years, DataRanges.ANY, "recruitment CV by year");
    blocks.byIndex(DataRanges.NOT_NEGATIVE, "lambda", (index, value) -> index.lambda = value);
    blocks.byFleet(
        DataRanges.NOT_NEGATIVE,
        "lambda for total catch",
        (fleet, value) -> fleet.landings.lambda = value);
    blocks.byFleet(
        DataRanges.NOT_NEGATIVE,
        "lambda for total discards",
        (fleet, value) -> fleet.discards.lambda = value);
    blocks.byYearAndFleet(
        DataRanges.ANY, "CV of total catch", (fleet, values) -> fleet.landings.cv = values);
    blocks.byYearAndFleet(
        DataRanges.ANY, "CV of total discards", (fleet, values) -> fleet.discards.cv = values);
    blocks.byYearAndFleet(
        DataRanges.NOT_NEGATIVE,
        "effective sample size of the catch",
        (fleet, values) -> fleet.landings.sampleSize = values);
    blocks.byYearAndFleet(
        DataRanges.NOT_NEGATIVE,
        "effective sample size of the discards",
        (fleet, values) -> fleet.discards.sampleSize = values);
  }

  private void penalties() {
    penalties(
        file.fleets,
        "F in the first year, by fleet",
        (fleet, penalty) -> fleet.firstFishingPenalty = penalty);
    penalties(
        file.fleets,
        "F deviations, by fleet",
        (fleet, penalty) -> fleet.fishingStepPenalty = penalty);
    file.initialNumbersPenalty = penalty("numbers in the first year");
    file.recruitLambda = in.number(DataRanges.NOT_NEGATIVE, "lambda for recruitment deviations");
    penalties(
        file.indices,
        "catchability in the first year, by index",
        (index, penalty) -> index.catchabilityPenalty = penalty);
    penalties(
        file.indices,
        "catchability deviations, by index",
        (index, penalty) -> index.catchabilityStepPenalty = penalty);
    file.steepnessPenalty = penalty("steepness");
    file.scalerPenalty = penalty("the stock-recruitment scaler");
  }

  private Penalty penalty(String what) {
    return new Penalty(
        in.number(DataRanges.NOT_NEGATIVE, "lambda for " + what),
        in.number(DataRanges.ANY, "CV for " + what));
  }

  private <T> void penalties(List<T> owners, String what, BiConsumer<T, Penalty> store) {
    double[] lambdas = in.list(owners.size(), DataRanges.NOT_NEGATIVE, "lambda for " + what);
    double[] cvs = in.list(owners.size(), DataRanges.ANY, "CV for " + what);
    for (int i = 0; i < lambdas.length; i++) {
      store.accept(owners.get(i), new Penalty(lambdas[i], cvs[i]));
    }
  }

  private void guesses() {
    file.initialEquilibrium = in.whole(1, 2, "option for the numbers in the first year") == 1;
    file.initialNumbers =
        in.list(file.ages, DataRanges.NOT_NEGATIVE, "guess of the numbers in the first year");
    for (int age = file.initialEquilibrium ? 1 : 0; age < file.ages; age++) {
      if (file.initialNumbers[age] == 0) {
        String what = "guess of the numbers in the first year, age " + (age + 1);
        throw in.place().unexpected(what, "a number above 0", 0);
      }
    }
    blocks.byFleet(
        DataRanges.POSITIVE,
        "guess of F in the first year",
        (fleet, value) -> fleet.firstFishing = value);
    blocks.byIndex(
        DataRanges.NOT_NEGATIVE,
        "guess of catchability",
        (index, value) -> index.catchability = value);
    if (file.indices.stream().anyMatch(index -> index.used && index.catchability == 0)) {
      throw in.place()
          .error(
              "guess of catchability: expected a number above 0 for every index in use, found 0");
    }
    file.scalerIsRecruits = in.flag("stock-recruitment scaler option");
    file.scaler = in.number(DataRanges.POSITIVE, "guess of the stock-recruitment scaler");
    file.steepness =
        in.number(
            AllowedRange.from(0.20001, 1, "a number above 0.2, up to 1"), "guess of steepness");
    file.highestFishing = in.number(DataRanges.POSITIVE, "maximum F");
    unhonoured(
        "ignore guesses",
        Finding.NOTABLE,
        "the file's guesses are used as starting and fixed values");
  }

  private void projection() {
    unhonoured(
        "do projections",
        Finding.SLIGHT,
        "next year's limit comes from --rule, and longer projections from running stock.yaml");
    blocks.byFleet(
        AllowedRange.whole(0, 1), "directed flag", (fleet, value) -> fleet.directed = value == 1);
    int lastYear = file.firstYear + file.years - 1;
    int finalYear = in.whole(0, SizeLimits.LAST_CALENDAR_YEAR, "final year of the projection");
    in.rows(
        Math.max(0, finalYear - lastYear),
        5,
        DataRanges.ANY,
        "projection",
        row -> "year " + (lastYear + 1 + row));
  }

  private void ending() {
    unhonoured(
        "do MCMC",
        Finding.SLIGHT,
        "uncertainty comes from the Hessian, and no AgePro file is written");
    for (String setting :
        List.of(
            "MCMC year option",
            "MCMC iterations",
            "MCMC thinning",
            "MCMC seed",
            "AgePro recruitment option",
            "AgePro start year",
            "AgePro end year")) {
      in.number(DataRanges.ANY, setting);
    }
    unhonoured(
        "export R file", Finding.SLIGHT, "results are written as CSV tables, not as an .rdat file");
    in.whole(END_MARK, END_MARK, "test value that ends the file");
    in.remainder()
        .filter(line -> line.isNumber(0))
        .ifPresent(
            line ->
                file.warnings.add(
                    line.finding(
                        "rows_unused", "what follows the test value is not read", Finding.SLIGHT)));
  }

  /** Reads a switch that has no counterpart here, and warns if it is on. */
  private void unhonoured(String setting, double weight, String instead) {
    if (in.flag(setting)) {
      file.warnings.add(
          in.place()
              .finding("option_unused", "'" + setting + "' is not honoured: " + instead, weight));
    }
  }
}
