package org.yearclass.conditioning.internal.asap;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import org.yearclass.conditioning.internal.asap.AsapFile.Fleet;
import org.yearclass.conditioning.internal.asap.AsapFile.Index;
import org.yearclass.conditioning.internal.asap.NumberStream.Row;
import org.yearclass.files.input.AllowedRange;

/** The shapes in which an ASAP3 file lists values: by year, by age, by fleet and by index. */
final class AsapBlocks {
  private final NumberStream in;
  private final AsapFile file;

  /** Takes the file that is being filled, whose dimensions are read first. */
  AsapBlocks(NumberStream in, AsapFile file) {
    this.in = in;
    this.file = file;
  }

  List<Row> byYear(int columns, AllowedRange range, String what) {
    return in.rows(file.years, columns, range, what, row -> "year " + (file.firstYear + row));
  }

  double[][] byYearAndAge(AllowedRange range, String what) {
    return byYear(file.ages, range, what).stream().map(Row::values).toArray(double[][]::new);
  }

  void byYearAndFleet(AllowedRange range, String what, BiConsumer<Fleet, double[]> store) {
    List<Row> rows = byYear(file.fleets.size(), range, what);
    for (int fleet = 0; fleet < file.fleets.size(); fleet++) {
      int column = fleet;
      store.accept(
          file.fleets.get(fleet), rows.stream().mapToDouble(row -> row.values()[column]).toArray());
    }
  }

  void eachFleet(BiConsumer<Fleet, String> action) {
    for (int fleet = 0; fleet < file.fleets.size(); fleet++) {
      action.accept(file.fleets.get(fleet), "fleet " + (fleet + 1));
    }
  }

  void byFleet(AllowedRange range, String what, ObjDoubleConsumer<Fleet> store) {
    distribute(file.fleets, range, what + " by fleet", store);
  }

  void byIndex(AllowedRange range, String what, ObjDoubleConsumer<Index> store) {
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
