package org.yearclass.conditioning.internal.asap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.yearclass.conditioning.internal.asap.AsapFile.Block;
import org.yearclass.conditioning.internal.asap.AsapFile.Fleet;
import org.yearclass.conditioning.internal.asap.AsapFile.Guess;
import org.yearclass.conditioning.internal.asap.AsapFile.Index;
import org.yearclass.conditioning.internal.asap.AsapFile.Penalty;
import org.yearclass.conditioning.internal.asap.AsapFile.Shape;
import org.yearclass.conditioning.internal.asap.NumberStream.Row;
import org.yearclass.conditioning.internal.text.DataRanges;
import org.yearclass.conditioning.internal.text.NumberLine;
import org.yearclass.conditioning.setup.AgeAverage.Weighting;
import org.yearclass.conditioning.setup.Names;
import org.yearclass.conditioning.setup.SizeLimits;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.input.AllowedRange;

/** Reads an ASAP3 input file, block by block in the order that the program itself reads it. */
final class AsapReader {
  private static final int MOST_BLOCKS = 400;
  private static final int MOST_WEIGHT_TABLES = 200;
  private static final int END_MARK = -23456;
  private static final AllowedRange PHASE = AllowedRange.whole(-1000, 100);
  private static final AllowedRange MONTH =
      AllowedRange.from(-1, 13, "a month up to 13, or -1 for the year's mean");

  private final NumberStream in;
  private final AsapFile file = new AsapFile();
  private final List<double[][]> weights = new ArrayList<>();
  private int blockCount;

  private AsapReader(NumberStream in) {
    this.in = in;
  }

  /** Reads and checks the text of a file. */
  static AsapFile read(String name, String text) {
    AsapReader reader = new AsapReader(new NumberStream(name, text));
    reader.dimensions();
    reader.biology();
    reader.selectivity();
    reader.removals();
    reader.indices();
    reader.phases();
    reader.dataWeights();
    reader.penalties();
    reader.guesses();
    reader.projection();
    reader.ending();
    reader.names(text);
    AsapChecks.check(name, reader.file);
    return reader.file;
  }

  private void dimensions() {
    file.years =
        in.whole(
            SizeLimits.LEAST_YEARS,
            SizeLimits.YEARS,
            "number of years, with which an ASAP3 file starts");
    file.firstYear = in.whole(0, SizeLimits.LAST_CALENDAR_YEAR, "first year");
    file.ages = in.whole(2, SizeLimits.AGES, "number of ages");
    Stream.generate(Fleet::new)
        .limit(in.whole(1, SizeLimits.FLEETS, "number of fleets"))
        .forEach(file.fleets::add);
    blockCount = in.whole(1, MOST_BLOCKS, "number of selectivity blocks");
    Stream.generate(Index::new)
        .limit(in.whole(0, SizeLimits.SURVEYS, "number of indices"))
        .forEach(file.indices::add);
  }

  private void biology() {
    file.naturalMortality = byYearAndAge(DataRanges.MORTALITY, "natural mortality");
    file.maturityIsFecundity = in.flag("fecundity option");
    file.spawningTime = in.number(DataRanges.FRACTION, "fraction of the year before spawning");
    file.maturity =
        byYearAndAge(
            file.maturityIsFecundity ? DataRanges.NOT_NEGATIVE : DataRanges.FRACTION, "maturity");
    int tables = in.whole(1, MOST_WEIGHT_TABLES, "number of weight-at-age matrices");
    for (int table = 1; table <= tables; table++) {
      weights.add(byYearAndAge(DataRanges.NOT_NEGATIVE, "weight-at-age matrix " + table));
    }
    int fleets = file.fleets.size();
    double[] pointers = in.list(2 * fleets + 4, AllowedRange.whole(1, tables), "weight pointers");
    for (int fleet = 0; fleet < fleets; fleet++) {
      file.fleets.get(fleet).landings.weight = weight(pointers[2 * fleet]);
      file.fleets.get(fleet).discards.weight = weight(pointers[2 * fleet + 1]);
    }
    // The two for all fleets together serve only ASAP's own projections and reference points.
    file.spawningWeight = weight(pointers[2 * fleets + 2]);
    file.stockWeight = weight(pointers[2 * fleets + 3]);
  }

  private double[][] weight(double pointer) {
    return weights.get((int) pointer - 1);
  }

  private void selectivity() {
    AllowedRange blocks = AllowedRange.whole(1, blockCount);
    eachFleet(
        (fleet, name) -> {
          double[] numbers = in.list(file.years, blocks, "selectivity block by year of " + name);
          fleet.blockByYear = DoubleStream.of(numbers).mapToInt(block -> (int) block - 1).toArray();
        });
    double[] shapes = in.list(blockCount, AllowedRange.whole(1, 3), "selectivity option by block");
    for (int block = 0; block < blockCount; block++) {
      file.blocks.add(block(shapes[block], "selectivity block " + (block + 1)));
    }
    AllowedRange age = AllowedRange.whole(1, file.ages);
    byFleet(age, "start age", (fleet, value) -> fleet.youngest = (int) value - 1);
    byFleet(age, "end age", (fleet, value) -> fleet.oldest = (int) value - 1);
    eachFleet((fleet, name) -> requireOrder(fleet.youngest, fleet.oldest, name));
    double[] reported = in.list(2, age, "age range for average F");
    file.youngestReportedAge = (int) reported[0] - 1;
    file.oldestReportedAge = (int) reported[1] - 1;
    requireOrder(file.youngestReportedAge, file.oldestReportedAge, "average F");
    file.reportWeighting =
        List.of(Weighting.EQUAL, Weighting.NUMBERS, Weighting.BIOMASS)
            .get(in.whole(1, 3, "weighting of average F") - 1);
    file.likelihoodConstants = in.flag("use likelihood constants");
  }

  private void requireOrder(int youngest, int oldest, String what) {
    if (oldest < youngest) {
      String expected = "the start age (" + (youngest + 1) + ") or more";
      throw in.place().unexpected("end age of " + what, expected, oldest + 1);
    }
  }

  /** Every block has rows for all three shapes: one per age, then two, then four. */
  private Block block(double code, String what) {
    Shape shape = List.of(Shape.BY_AGE, Shape.LOGISTIC, Shape.DOUBLE_LOGISTIC).get((int) code - 1);
    List<Row> rows =
        in.rows(
            file.ages + 6,
            4,
            DataRanges.ANY,
            what,
            row ->
                row < file.ages ? "age " + (row + 1) : "curve parameter " + (row - file.ages + 1));
    List<Row> used =
        switch (shape) {
          case BY_AGE -> rows.subList(0, file.ages);
          case LOGISTIC -> rows.subList(file.ages, file.ages + 2);
          case DOUBLE_LOGISTIC -> rows.subList(file.ages + 2, file.ages + 6);
        };
    return new Block(shape, used.stream().map(AsapReader::guess).toList());
  }

  private static Guess guess(Row row) {
    double[] values = row.values();
    return new Guess(values[0], (int) values[1], new Penalty(values[2], values[3]), row.line());
  }

  private void removals() {
    byFleet(
        DataRanges.FRACTION, "release mortality", (fleet, value) -> fleet.releaseMortality = value);
    eachFleet(
        (fleet, name) ->
            fleet.landings.rows = byYear(file.ages + 1, DataRanges.ANY, "catch of " + name));
    eachFleet(
        (fleet, name) ->
            fleet.discards.rows = byYear(file.ages + 1, DataRanges.ANY, "discards of " + name));
    eachFleet(
        (fleet, name) ->
            fleet.released = byYearAndAge(DataRanges.FRACTION, "proportion released by " + name));
  }

  private void indices() {
    AllowedRange unit = AllowedRange.whole(1, 2, "1 (biomass) or 2 (numbers)");
    AllowedRange age = AllowedRange.whole(1, file.ages);
    AllowedRange flag = AllowedRange.whole(-1, 1);
    byIndex(unit, "units", (index, value) -> index.inWeight = value == 1);
    byIndex(
        AllowedRange.whole(0, 2),
        "units of the proportions",
        (index, value) -> index.agesInWeight = value == 1);
    byIndex(
        AllowedRange.whole(1, weights.size()),
        "weight matrix",
        (index, value) -> index.weight = weight(value));
    byIndex(MONTH, "month", (index, value) -> index.month = value);
    NumberLine months = in.place();
    byIndex(
        AllowedRange.whole(-SizeLimits.FLEETS, file.fleets.size()),
        "linked fleet",
        (index, value) -> index.linkedFleet = Math.max(-1, (int) value - 1));
    double[] shapes =
        in.list(file.indices.size(), AllowedRange.whole(1, 3), "selectivity option by index");
    byIndex(age, "start age", (index, value) -> index.youngest = (int) value - 1);
    byIndex(age, "end age", (index, value) -> index.oldest = (int) value - 1);
    for (int i = 0; i < shapes.length; i++) {
      requireOrder(file.indices.get(i).youngest, file.indices.get(i).oldest, "index " + (i + 1));
    }
    byIndex(flag, "estimate proportions", (index, value) -> index.fitsAges = value == 1);
    byIndex(AllowedRange.whole(0, 1), "use", (index, value) -> index.used = value == 1);
    if (file.indices.stream()
        .anyMatch(index -> index.used && index.month < 1 && index.month != -1)) {
      file.warnings.add(
          months.finding(
              "index_before_year",
              "month 1 is 1 January, so an index with a month below 1 is placed before the year begins, as ASAP places it",
              Finding.NOTABLE));
    }
    for (int i = 0; i < shapes.length; i++) {
      file.indices.get(i).selectivity = block(shapes[i], "selectivity of index " + (i + 1));
    }
    for (int i = 0; i < shapes.length; i++) {
      file.indices.get(i).rows =
          byYear(Index.LEADING_COLUMNS + file.ages + 1, DataRanges.ANY, "data of index " + (i + 1));
    }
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
    byIndex(DataRanges.NOT_NEGATIVE, "lambda", (index, value) -> index.lambda = value);
    byFleet(
        DataRanges.NOT_NEGATIVE,
        "lambda for total catch",
        (fleet, value) -> fleet.landings.lambda = value);
    byFleet(
        DataRanges.NOT_NEGATIVE,
        "lambda for total discards",
        (fleet, value) -> fleet.discards.lambda = value);
    byYearAndFleet(
        DataRanges.ANY, "CV of total catch", (fleet, values) -> fleet.landings.cv = values);
    byYearAndFleet(
        DataRanges.ANY, "CV of total discards", (fleet, values) -> fleet.discards.cv = values);
    byYearAndFleet(
        DataRanges.NOT_NEGATIVE,
        "effective sample size of the catch",
        (fleet, values) -> fleet.landings.sampleSize = values);
    byYearAndFleet(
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
    byFleet(
        DataRanges.POSITIVE,
        "guess of F in the first year",
        (fleet, value) -> fleet.firstFishing = value);
    byIndex(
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
    byFleet(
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

  /**
   * ASAP's editor keeps the names of the fleets and then of the indices in comments that start with
   * a dollar.
   */
  private void names(String text) {
    List<String> given =
        text.lines().map(String::strip).filter(line -> line.startsWith("#$")).toList();
    int fleets = file.fleets.size();
    boolean complete = given.size() == fleets + file.indices.size();
    Names names = new Names();
    for (int i = 0; i < fleets; i++) {
      file.fleets.get(i).name = names.keyFor(complete ? given.get(i) : "", "fleet_" + (i + 1));
    }
    for (int i = 0; i < file.indices.size(); i++) {
      file.indices.get(i).name =
          names.keyFor(complete ? given.get(fleets + i) : "", "index_" + (i + 1));
    }
  }

  private List<Row> byYear(int columns, AllowedRange range, String what) {
    return in.rows(file.years, columns, range, what, row -> "year " + (file.firstYear + row));
  }

  private double[][] byYearAndAge(AllowedRange range, String what) {
    return byYear(file.ages, range, what).stream().map(Row::values).toArray(double[][]::new);
  }

  private void byYearAndFleet(AllowedRange range, String what, BiConsumer<Fleet, double[]> store) {
    List<Row> rows = byYear(file.fleets.size(), range, what);
    for (int fleet = 0; fleet < file.fleets.size(); fleet++) {
      int column = fleet;
      store.accept(
          file.fleets.get(fleet), rows.stream().mapToDouble(row -> row.values()[column]).toArray());
    }
  }

  private void eachFleet(BiConsumer<Fleet, String> action) {
    for (int fleet = 0; fleet < file.fleets.size(); fleet++) {
      action.accept(file.fleets.get(fleet), "fleet " + (fleet + 1));
    }
  }

  private void byFleet(AllowedRange range, String what, ObjDoubleConsumer<Fleet> store) {
    distribute(file.fleets, range, what + " by fleet", store);
  }

  private void byIndex(AllowedRange range, String what, ObjDoubleConsumer<Index> store) {
    distribute(file.indices, range, what + " by index", store);
  }

  private <T> void distribute(
      List<T> owners, AllowedRange range, String what, ObjDoubleConsumer<T> store) {
    double[] values = in.list(owners.size(), range, what);
    for (int i = 0; i < values.length; i++) {
      store.accept(owners.get(i), values[i]);
    }
  }
}
