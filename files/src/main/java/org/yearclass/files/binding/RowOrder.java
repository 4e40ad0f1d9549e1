package org.yearclass.files.binding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.RandomStream;
import org.yearclass.core.RandomStreams;

/**
 * The order in which replicates take the rows of a table of draws. Any first replicates are a
 * stratified sample of the whole table, whatever order it was written in, and no row comes again
 * before all have come once. Threads can share it.
 */
final class RowOrder {
  private final List<Template.Rows<?>> tables;
  private final long seed;

  // Threads that race to fill it compute the same values.
  private volatile int @Nullable [] order;

  /** Takes tables of one length, whose rows of one number are joint draws and stay together. */
  RowOrder(List<Template.Rows<?>> tables, long seed) {
    this.tables = tables;
    this.seed = seed;
  }

  /** The row, counted from 0, of a replicate that is numbered from 1. */
  int rowOf(int replicate) {
    int[] known = order;
    if (known == null) {
      known = find();
      order = known;
    }
    return known[(replicate - 1) % known.length];
  }

  private int[] find() {
    int count = tables.get(0).count();
    double[][] values = IntStream.range(0, count).mapToObj(this::valuesOf).toArray(double[][]::new);
    List<Integer> sorted =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparing(row -> values[row], Arrays::compare))
            .toList();
    RandomStream random = new RandomStreams(seed, 0, 0).process("order of rows " + count).inYear(0);
    // Starting the ring anywhere gives every row the same chance of every place.
    int start = random.nextInt(count);
    return spread(
        IntStream.range(0, count).map(rank -> sorted.get((start + rank) % count)).toArray(),
        random);
  }

  private double[] valuesOf(int row) {
    return tables.stream()
        .map(table -> new TreeMap<>(table.values(row)))
        .map(Map::values)
        .flatMapToDouble(numbers -> numbers.stream().mapToDouble(Double::doubleValue))
        .toArray();
  }

  /**
   * Takes a row from each half in turn, and so on within the halves. A coin says which is first.
   */
  private static int[] spread(int[] rows, RandomStream random) {
    if (rows.length == 1) {
      return rows;
    }
    int middle = rows.length / 2;
    int[] lower = spread(Arrays.copyOfRange(rows, 0, middle), random);
    int[] upper = spread(Arrays.copyOfRange(rows, middle, rows.length), random);
    for (int pair = 0; pair < middle; pair++) {
      int coin = random.nextInt(2);
      rows[2 * pair + coin] = lower[pair];
      rows[2 * pair + 1 - coin] = upper[pair];
    }
    if (upper.length > middle) {
      rows[rows.length - 1] = upper[middle];
    }
    return rows;
  }
}
