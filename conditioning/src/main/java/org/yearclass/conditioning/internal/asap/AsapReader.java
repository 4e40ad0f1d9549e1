package org.yearclass.conditioning.internal.asap;

import java.util.ArrayList;
import java.util.List;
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
  private static final AllowedRange MONTH =
      AllowedRange.from(-1, 13, "a month up to 13, or -1 for the year's mean");

  private final NumberStream in;
  private final AsapFile file = new AsapFile();
  private final AsapBlocks blocks;
  private final List<double[][]> weights = new ArrayList<>();
  private int blockCount;

  private AsapReader(NumberStream in) {
    this.in = in;
    blocks = new AsapBlocks(in, file);
  }

  /** Reads and checks the text of a file. */
  static AsapFile read(String name, String text) {
    AsapReader reader = new AsapReader(new NumberStream(name, text));
    reader.dimensions();
    reader.biology();
    reader.selectivity();
    reader.removals();
    reader.indices();
    AsapSettings.read(reader.in, reader.file);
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
    file.naturalMortality = blocks.byYearAndAge(DataRanges.MORTALITY, "natural mortality");
    file.maturityIsFecundity = in.flag("fecundity option");
    file.spawningTime = in.number(DataRanges.FRACTION, "fraction of the year before spawning");
    file.maturity =
        blocks.byYearAndAge(
            file.maturityIsFecundity ? DataRanges.NOT_NEGATIVE : DataRanges.FRACTION, "maturity");
    int tables = in.whole(1, MOST_WEIGHT_TABLES, "number of weight-at-age matrices");
    for (int table = 1; table <= tables; table++) {
      weights.add(blocks.byYearAndAge(DataRanges.NOT_NEGATIVE, "weight-at-age matrix " + table));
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
    AllowedRange numbered = AllowedRange.whole(1, blockCount);
    blocks.eachFleet(
        (fleet, name) -> {
          double[] numbers = in.list(file.years, numbered, "selectivity block by year of " + name);
          fleet.blockByYear = DoubleStream.of(numbers).mapToInt(block -> (int) block - 1).toArray();
        });
    double[] shapes = in.list(blockCount, AllowedRange.whole(1, 3), "selectivity option by block");
    for (int block = 0; block < blockCount; block++) {
      file.blocks.add(block(shapes[block], "selectivity block " + (block + 1)));
    }
    AllowedRange age = AllowedRange.whole(1, file.ages);
    blocks.byFleet(age, "start age", (fleet, value) -> fleet.youngest = (int) value - 1);
    blocks.byFleet(age, "end age", (fleet, value) -> fleet.oldest = (int) value - 1);
    blocks.eachFleet((fleet, name) -> requireOrder(fleet.youngest, fleet.oldest, name));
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
    blocks.byFleet(
        DataRanges.FRACTION, "release mortality", (fleet, value) -> fleet.releaseMortality = value);
    blocks.eachFleet(
        (fleet, name) ->
            fleet.landings.rows = blocks.byYear(file.ages + 1, DataRanges.ANY, "catch of " + name));
    blocks.eachFleet(
        (fleet, name) ->
            fleet.discards.rows =
                blocks.byYear(file.ages + 1, DataRanges.ANY, "discards of " + name));
    blocks.eachFleet(
        (fleet, name) ->
            fleet.released =
                blocks.byYearAndAge(DataRanges.FRACTION, "proportion released by " + name));
  }

  private void indices() {
    AllowedRange unit = AllowedRange.whole(1, 2, "1 (biomass) or 2 (numbers)");
    AllowedRange age = AllowedRange.whole(1, file.ages);
    AllowedRange flag = AllowedRange.whole(-1, 1);
    blocks.byIndex(unit, "units", (index, value) -> index.inWeight = value == 1);
    blocks.byIndex(
        AllowedRange.whole(0, 2),
        "units of the proportions",
        (index, value) -> index.agesInWeight = value == 1);
    blocks.byIndex(
        AllowedRange.whole(1, weights.size()),
        "weight matrix",
        (index, value) -> index.weight = weight(value));
    blocks.byIndex(MONTH, "month", (index, value) -> index.month = value);
    NumberLine months = in.place();
    blocks.byIndex(
        AllowedRange.whole(-SizeLimits.FLEETS, file.fleets.size()),
        "linked fleet",
        (index, value) -> index.linkedFleet = Math.max(-1, (int) value - 1));
    double[] shapes =
        in.list(file.indices.size(), AllowedRange.whole(1, 3), "selectivity option by index");
    blocks.byIndex(age, "start age", (index, value) -> index.youngest = (int) value - 1);
    blocks.byIndex(age, "end age", (index, value) -> index.oldest = (int) value - 1);
    for (int i = 0; i < shapes.length; i++) {
      requireOrder(file.indices.get(i).youngest, file.indices.get(i).oldest, "index " + (i + 1));
    }
    blocks.byIndex(flag, "estimate proportions", (index, value) -> index.fitsAges = value == 1);
    blocks.byIndex(AllowedRange.whole(0, 1), "use", (index, value) -> index.used = value == 1);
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
          blocks.byYear(
              Index.LEADING_COLUMNS + file.ages + 1, DataRanges.ANY, "data of index " + (i + 1));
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
}
