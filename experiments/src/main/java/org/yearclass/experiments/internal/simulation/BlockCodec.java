package org.yearclass.experiments.internal.simulation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.yearclass.core.Ages;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.experiments.internal.pulse.PulseResponse;
import org.yearclass.experiments.internal.pulse.Steadiness;
import org.yearclass.metrics.RecordedColumns;
import org.yearclass.metrics.Span;
import org.yearclass.metrics.Variable;

/** Turns a block into bytes and back. Only the same version of the program reads them. */
public final class BlockCodec {
  private static final List<MsyBasis> BASES = List.of(MsyBasis.values());

  private static final List<Steadiness> STEADINESS = List.of(Steadiness.values());

  private static final List<Double> COMMON = List.of(0.0, Double.NaN);

  private BlockCodec() {}

  /** The bytes of the blocks of all parts of the results, each after its length. */
  public static byte[] encode(List<Block> parts) {
    long room = 0;
    for (Block block : parts) {
      room += Integer.BYTES + room(block);
    }
    ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(room)).order(ByteOrder.LITTLE_ENDIAN);
    for (Block block : parts) {
      int start = out.putInt(0).position();
      put(out, block);
      out.putInt(start - Integer.BYTES, out.position() - start);
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  /** No fewer bytes than a block takes. */
  private static long room(Block block) {
    Block.Shape shape = block.shape();
    long room =
        384 + 8L * block.past().length + room(block.unfished()) + 8L * shape.periods().size();

    for (ProcedureBlock part : block.procedures().values()) {
      room +=
          80
              + part.transcript().length
              + room(part.response())
              + 2L * part.yearly().bins().length
              + part.yearly().sums().length;
      room += 9L * (part.metrics().length + part.watched().length);
      room +=
          part.series().stream()
              .mapToLong(series -> 20L + Series.MOST_BYTES * (long) series.keys().length)
              .sum();
      room += arrays(part).stream().mapToLong(array -> 8L * array.length).sum();
    }
    return room;
  }

  private static void put(ByteBuffer out, Block block) {
    Block.Shape shape = block.shape();
    out.putInt(shape.replicates())
        .putInt(shape.firstYear())
        .putInt(shape.years())
        .putInt(shape.ages().first())
        .putInt(shape.ages().last());

    out.putInt(shape.periods().size());
    shape.periods().forEach(span -> out.putInt(span.start()).putInt(span.end()));
    out.putInt(shape.isLake() ? 1 : 0);
    out.putInt(
        shape.yearly().isEmpty()
            ? -1
            : shape.yearly().contains(Variable.DYNAMIC_UNFISHED_SSB) ? 1 : 0);
    out.putInt(block.replicates());
    put(out, block.referencePoints());
    out.putInt(BASES.indexOf(block.msyBasis()));
    put(out, block.unfished());
    put(out, block.past());
    block
        .procedures()
        .forEach(
            (position, part) -> {
              out.putInt(position);
              put(out, part.response());
              out.putInt(part.transcript().length).put(part.transcript());
              putRows(out, part.metrics(), block.replicates());
              putRows(out, part.watched(), block.replicates());
              out.putInt(part.series().size());
              part.series().forEach(series -> series.put(out));
              arrays(part).forEach(array -> put(out, array));
              putBins(out, part.yearly().bins(), block.replicates());
            });
  }

  private static List<double[]> arrays(ProcedureBlock part) {
    YearlyBlock yearly = part.yearly();
    return List.of(
        part.drawn(),
        part.ageShareSums(),
        part.rows(),
        part.ageRows(),
        part.firstAgeShares(),
        yearly.sums(),
        yearly.lowest(),
        yearly.highest());
  }

  private static Block.Shape shape(ByteBuffer in) {
    int replicates = in.getInt();
    int firstYear = in.getInt();
    int years = in.getInt();
    Ages ages = new Ages(in.getInt(), in.getInt());
    List<Span> periods = list(in, () -> new Span(in.getInt(), in.getInt()));
    boolean isLake = in.getInt() == 1;
    int dynamic = in.getInt();
    List<Variable> yearly = dynamic < 0 ? List.of() : RecordedColumns.yearly(isLake, dynamic == 1);
    return new Block.Shape(replicates, firstYear, years, ages, periods, isLake, yearly);
  }

  /** The block of one part of the results. */
  public static Block decode(byte[] bytes, int wanted) {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int length = in.getInt();
    for (int before = 0; before < wanted; before++) {
      length = in.position(in.position() + length).getInt();
    }
    in.limit(in.position() + length);
    Block.Shape shape = shape(in);
    int replicates = in.getInt();
    double[] referencePoints = doubles(in);
    MsyBasis msyBasis = BASES.get(in.getInt());
    PulseResponse unfished = response(in);
    double[] past = doubles(in);
    Map<Integer, ProcedureBlock> procedures = new TreeMap<>();
    while (in.hasRemaining()) {
      int position = in.getInt();
      PulseResponse response = response(in);
      byte[] transcript = new byte[in.getInt()];
      in.get(transcript);
      double[] metrics = rows(in, replicates);
      double[] watched = rows(in, replicates);
      List<Series> series = list(in, () -> Series.get(in));
      double[] drawn = doubles(in);
      double[] ageShareSums = doubles(in);
      double[] rows = doubles(in);
      double[] ageRows = doubles(in);
      double[] firstAgeShares = doubles(in);
      YearlyBlock yearly =
          new YearlyBlock(
              doubles(in),
              doubles(in),
              doubles(in),
              bins(in, shape.years() * shape.yearly().size(), replicates));
      procedures.put(
          position,
          new ProcedureBlock(
              metrics,
              watched,
              series,
              drawn,
              yearly,
              ageShareSums,
              rows,
              ageRows,
              firstAgeShares,
              response,
              transcript));
    }
    return new Block(shape, replicates, referencePoints, msyBasis, unfished, past, procedures);
  }

  private static long room(PulseResponse response) {
    return 16
        + 8L * (response.measures().length + response.spawning().length + response.yield().length);
  }

  private static PulseResponse response(ByteBuffer in) {
    return new PulseResponse(STEADINESS.get(in.getInt()), doubles(in), doubles(in), doubles(in));
  }

  private static <T> List<T> list(ByteBuffer in, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }

  private static void put(ByteBuffer out, PulseResponse response) {
    out.putInt(STEADINESS.indexOf(response.steadiness()));
    put(out, response.measures());
    put(out, response.spawning());
    put(out, response.yield());
  }

  /** Processors differ in the bits of the NaN that they produce, so each is written as Java's. */
  private static void put(ByteBuffer out, double[] values) {
    out.putInt(values.length);
    for (double value : values) {
      out.putLong(Double.doubleToLongBits(value));
    }
  }

  private static double[] doubles(ByteBuffer in) {
    double[] values = new double[in.getInt()];
    in.asDoubleBuffer().get(values);
    in.position(in.position() + 8 * values.length);
    return values;
  }

  /** Writes rows by column. One that is 0 throughout, or undefined, as many are, takes one byte. */
  private static void putRows(ByteBuffer out, double[] rows, int replicates) {
    int width = rows.length / Math.max(1, replicates);
    out.putInt(width);
    for (int column = 0; column < width; column++) {
      int kind = COMMON.indexOf(rows[column]);
      for (int at = column; kind >= 0 && at < rows.length; at += width) {
        kind = Double.compare(rows[at], rows[column]) == 0 ? kind : -1;
      }
      out.put((byte) kind);
      for (int at = column; kind < 0 && at < rows.length; at += width) {
        out.putLong(Double.doubleToLongBits(rows[at]));
      }
    }
  }

  private static double[] rows(ByteBuffer in, int replicates) {
    int width = in.getInt();
    double[] rows = new double[replicates * width];
    for (int column = 0; column < width; column++) {
      int kind = in.get();
      for (int at = column; at < rows.length; at += width) {
        rows[at] = kind < 0 ? in.getDouble() : COMMON.get(kind);
      }
    }
    return rows;
  }

  /** A series whose replicates all share a bin, as a constant does, is written as that one bin. */
  private static void putBins(ByteBuffer out, char[] bins, int replicates) {
    for (int start = 0; start < bins.length; start += replicates) {
      boolean constant =
          Arrays.equals(bins, start, start + replicates - 1, bins, start + 1, start + replicates);
      int count = constant ? 1 : replicates;
      out.put((byte) (constant ? 1 : 0));
      out.asCharBuffer().put(bins, start, count);
      out.position(out.position() + 2 * count);
    }
  }

  private static char[] bins(ByteBuffer in, int series, int replicates) {
    char[] bins = new char[series * replicates];
    for (int start = 0; start < bins.length; start += replicates) {
      if (in.get() == 1) {
        Arrays.fill(bins, start, start + replicates, in.getChar());
      } else {
        in.asCharBuffer().get(bins, start, replicates);
        in.position(in.position() + 2 * replicates);
      }
    }
    return bins;
  }
}
