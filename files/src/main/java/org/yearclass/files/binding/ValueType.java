package org.yearclass.files.binding;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYear;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.NumberTable;
import org.yearclass.files.distributions.Distribution;
import org.yearclass.files.documents.Node;
import org.yearclass.files.tables.Table;

/**
 * What a key takes, read from its Java type.
 *
 * @param element what a list or a map holds
 */
public record ValueType(Form form, Class<?> javaType, @Nullable ValueType element) {
  /** The kinds of value that a file can give. */
  public enum Form {
    REAL,
    INTEGER,
    BOOLEAN,
    TEXT,
    CHOICE,
    BY_AGE,
    BY_YEAR,
    BY_YEAR_AND_AGE,
    TABLE,
    LIST,
    MAP,
    RECORD,
    COMPONENT,
    FILE,
    /** Numbers, texts and truth values, alone or in lists and maps. */
    PLAIN,
    RAW
  }

  private static final Map<Class<?>, Form> FORMS =
      Map.ofEntries(
          Map.entry(double.class, Form.REAL),
          Map.entry(Double.class, Form.REAL),
          Map.entry(int.class, Form.INTEGER),
          Map.entry(Integer.class, Form.INTEGER),
          Map.entry(long.class, Form.INTEGER),
          Map.entry(Long.class, Form.INTEGER),
          Map.entry(boolean.class, Form.BOOLEAN),
          Map.entry(Boolean.class, Form.BOOLEAN),
          Map.entry(String.class, Form.TEXT),
          Map.entry(ByAge.class, Form.BY_AGE),
          Map.entry(ByYear.class, Form.BY_YEAR),
          Map.entry(ByYearAndAge.class, Form.BY_YEAR_AND_AGE),
          Map.entry(NumberTable.class, Form.TABLE),
          Map.entry(Table.class, Form.TABLE),
          Map.entry(AttachedFile.class, Form.FILE),
          Map.entry(Object.class, Form.PLAIN),
          Map.entry(Node.class, Form.RAW));

  /** Classifies a type, or throws {@link IllegalArgumentException} if no file can give it. */
  public static ValueType of(Type type) {
    if (type instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0]);
    }
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType().equals(List.class)) {
        return new ValueType(Form.LIST, List.class, of(arguments[0]));
      } else if (generic.getRawType().equals(Map.class) && arguments[0].equals(String.class)) {
        return new ValueType(Form.MAP, Map.class, of(arguments[1]));
      }
    } else if (type instanceof Class<?> plain) {
      Form form = FORMS.get(plain);
      if (form != null) {
        return new ValueType(form, plain, null);
      } else if (plain.isEnum()) {
        return new ValueType(Form.CHOICE, plain, null);
      } else if (plain.isRecord()) {
        return new ValueType(Form.RECORD, plain, null);
      } else if (plain.isInterface()) {
        return new ValueType(Form.COMPONENT, plain, null);
      }
    }
    throw new IllegalArgumentException("a file cannot give a " + type.getTypeName());
  }

  /** What this list or map holds. */
  public ValueType held() {
    return Objects.requireNonNull(element);
  }

  /** An enum's constants by their names in files. */
  public Map<String, Object> choices() {
    Map<String, Object> choices = new LinkedHashMap<>();
    for (Object constant : javaType.getEnumConstants()) {
      choices.put(((Enum<?>) constant).name().toLowerCase(Locale.ROOT), constant);
    }
    return choices;
  }

  /** The key that picks among the records of this interface. */
  public String selector() {
    return javaType.equals(Distribution.class) ? Distribution.KEY : "type";
  }
}
