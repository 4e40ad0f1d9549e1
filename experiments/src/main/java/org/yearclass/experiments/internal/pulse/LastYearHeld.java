package org.yearclass.experiments.internal.pulse;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYear;
import org.yearclass.core.ByYearAndAge;

/**
 * Takes whatever is dated after a run out of a stock, a lake or a procedure. A pulse response lives
 * on for centuries, and is to describe the world of the run's last year.
 */
record LastYearHeld(int firstYear, int lastYear) {
  /**
   * Puts a {@code from_year}, or one of a list of {@code years}, beyond any pulse response, and
   * keeps the order of several.
   */
  private static final int NEVER = 1_000_000;

  /** A record with its later changes left out; an equal one if it has none. */
  Record in(Record whole) {
    try {
      RecordComponent[] keys = whole.getClass().getRecordComponents();
      @Nullable Object[] given = new Object[keys.length];
      @Nullable Object[] held = new Object[keys.length];
      for (int i = 0; i < keys.length; i++) {
        Method accessor = keys[i].getAccessor();
        accessor.setAccessible(true);
        Object value = accessor.invoke(whole);
        given[i] = value;
        if (keys[i].getName().equals("fromYear") && value instanceof Integer year) {
          held[i] = postponed(year);
        } else if (keys[i].getName().equals("years") && value instanceof List<?> dates) {
          held[i] =
              dates.stream()
                  .map(date -> date instanceof Integer year ? postponed(year) : date)
                  .toList();
        } else {
          held[i] = value == null ? null : held(value);
        }
      }
      if (Arrays.equals(given, held)) {
        return whole;
      }
      Constructor<? extends Record> make =
          whole
              .getClass()
              .getDeclaredConstructor(
                  Stream.of(keys).map(RecordComponent::getType).toArray(Class<?>[]::new));
      make.setAccessible(true);
      return make.newInstance(held);
    } catch (InvocationTargetException e) {
      throw new IllegalArgumentException(Objects.requireNonNullElse(e.getCause(), e));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private int postponed(int year) {
    return year > lastYear && year < NEVER ? year + NEVER : year;
  }

  private Object held(Object value) {
    if (value instanceof ByYear series) {
      return series.heldAfter(lastYear, firstYear);
    } else if (value instanceof ByYearAndAge rows) {
      return rows.heldAfter(lastYear, firstYear);
    } else if (value instanceof List<?> items) {
      return items.stream().map(this::held).toList();
    } else if (value instanceof Map<?, ?> entries) {
      Map<Object, Object> copy = new LinkedHashMap<>(entries);
      copy.replaceAll((key, entry) -> held(entry));
      return copy;
    }
    return value instanceof Record part ? in(part) : value;
  }
}
