package org.yearclass.conditioning.stock;

import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.Numbers;

/** Builds the parts of a stock file. */
public final class Nodes {
  /** Far finer than any estimate is known, and short enough to read. */
  private static final int DIGITS = 8;

  private Nodes() {}

  /** A number; NaN is a missing cell. */
  public static Node number(double value) {
    return Double.isFinite(value) ? Node.of(Numbers.round(value, DIGITS)) : Node.NULL;
  }

  static Node numbers(double... values) {
    return Node.list(DoubleStream.of(values).mapToObj(Nodes::number).toList());
  }

  /** A list of so many numbers. */
  public static Node numbers(int count, IntToDoubleFunction value) {
    return numbers(IntStream.range(0, count).mapToDouble(value).toArray());
  }

  /** A choice, as files spell it. */
  static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
