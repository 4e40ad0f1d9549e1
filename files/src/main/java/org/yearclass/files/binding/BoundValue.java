package org.yearclass.files.binding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    Object nominal = make.apply(parts.stream().map(BoundValue::value).toArray());
    return parts.stream().allMatch(part -> part.rebuild == null)
        ? fixed(nominal, resolved)
        : new BoundValue(
            nominal,
            resolved,
            draws -> make.apply(parts.stream().map(part -> part.valueFor(draws)).toArray()));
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
    return each(values, Double.class).stream().mapToDouble(Double::doubleValue).toArray();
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
