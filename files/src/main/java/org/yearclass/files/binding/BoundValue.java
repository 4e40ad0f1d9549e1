package org.yearclass.files.binding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.documents.Node;

/**
 * What one node of a document became: a Java value, and the means to make it again from a
 * replicate's draws.
 *
 * @param value the nominal value; null for an optional key that was left out
 * @param resolved what binds to the same value with no default and no other file
 * @param rebuild makes the value from one replicate's draws; null if it takes none
 */
record BoundValue(
    @Nullable Object value, Node resolved, @Nullable Function<double[], Object> rebuild) {
  static final BoundValue ABSENT = new BoundValue(null, Node.NULL, null);

  static BoundValue fixed(Object value, Node resolved) {
    return new BoundValue(value, resolved, null);
  }

  /** A value made of parts. Only the parts that take draws are made again for a replicate. */
  static BoundValue of(
      List<BoundValue> parts, Node resolved, Function<@Nullable Object[], Object> make) {
    @Nullable Object[] nominal = new Object[parts.size()];
    boolean fixed = true;
    for (int i = 0; i < nominal.length; i++) {
      nominal[i] = parts.get(i).value;
      fixed &= parts.get(i).rebuild == null;
    }
    if (fixed) {
      return fixed(make.apply(nominal), resolved);
    }
    return new BoundValue(
        make.apply(nominal),
        resolved,
        draws -> {
          @Nullable Object[] drawn = new Object[nominal.length];
          for (int i = 0; i < drawn.length; i++) {
            drawn[i] = parts.get(i).valueFor(draws);
          }
          return make.apply(drawn);
        });
  }

  static Node list(List<BoundValue> parts, Node like) {
    return Node.list(parts.stream().map(BoundValue::resolved).toList()).from(like);
  }

  static Node map(List<String> keys, List<BoundValue> parts, Node like) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      if (parts.get(i).value != null) {
        entries.put(keys.get(i), parts.get(i).resolved);
      }
    }
    return Node.map(entries).from(like);
  }

  static double[] numbers(@Nullable Object[] values) {
    double[] numbers = new double[values.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (Double) Objects.requireNonNull(values[i]);
    }
    return numbers;
  }

  static <T> List<T> each(@Nullable Object[] values, Class<T> type) {
    return Stream.of(values).map(type::cast).toList();
  }

  @Nullable Object valueFor(double[] draws) {
    return rebuild == null ? value : rebuild.apply(draws);
  }

  BoundValue resolvedAs(Node node) {
    return new BoundValue(value, node, rebuild);
  }
}
