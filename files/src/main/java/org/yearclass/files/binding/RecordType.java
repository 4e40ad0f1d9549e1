package org.yearclass.files.binding;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.AlsoSpelled;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Origin;

/** The keys of a record of {@link Parameter}s, found by reflection once. */
public final class RecordType {
  /**
   * One key.
   *
   * @param otherSpelling a name that files may use in its place, or empty
   * @param defaultText the default as YAML, or empty
   * @param optional whether the key may be left out although it has no default
   */
  public record Key(
      String name,
      String otherSpelling,
      String doc,
      ValueType type,
      AllowedRange bounds,
      String defaultText,
      boolean optional) {
    private static final Map<String, Node> DEFAULTS = new ConcurrentHashMap<>();

    /** The key under its other spelling, if that is the only one that a node uses. */
    private Key spelledAsIn(Node node) {
      return otherSpelling.isEmpty() || node.get(name) != null || node.get(otherSpelling) == null
          ? this
          : new Key(
              /* name= */ otherSpelling,
              /* otherSpelling= */ name,
              doc,
              type,
              bounds,
              defaultText,
              optional);
    }

    /** The same key with another kind of value, or as one that may be left out. */
    public Key taking(ValueType held, boolean mayBeLeftOut) {
      return new Key(name, otherSpelling, doc, held, bounds, defaultText, optional || mayBeLeftOut);
    }

    /** Whether a file must give this key. */
    public boolean required() {
      return defaultText.isEmpty() && !optional;
    }

    /** The default, or null if there is none. */
    public @Nullable Node defaultValue() {
      return defaultText.isEmpty()
          ? null
          : DEFAULTS.computeIfAbsent(defaultText, text -> Documents.parse(text, Origin.NONE));
    }
  }

  private static final ClassValue<RecordType> KNOWN =
      new ClassValue<>() {
        @Override
        protected RecordType computeValue(Class<?> type) {
          return new RecordType(type);
        }
      };

  private final List<Key> keys;
  private final List<String> names;
  private final Constructor<?> constructor;

  private RecordType(Class<?> type) {
    RecordComponent[] fields = keyFields(type);
    try {
      keys = Stream.of(fields).map(RecordType::key).toList();
      constructor =
          type.getDeclaredConstructor(
              Stream.of(fields).map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException | IllegalArgumentException e) {
      throw new InputException(
          "the record " + type.getName() + " cannot be read: " + e.getMessage());
    }
    constructor.setAccessible(true);
    names = keys.stream().map(Key::name).toList();
  }

  private RecordType(List<Key> keys, Constructor<?> constructor) {
    this.keys = keys;
    this.constructor = constructor;
    names = keys.stream().map(Key::name).toList();
  }

  /** The fields that a file gives: all, unless a constructor takes just those that are keys. */
  private static RecordComponent[] keyFields(Class<?> type) {
    RecordComponent[] keys =
        Stream.of(type.getRecordComponents())
            .takeWhile(field -> field.isAnnotationPresent(Parameter.class))
            .toArray(RecordComponent[]::new);
    List<Class<?>> types = Stream.of(keys).<Class<?>>map(RecordComponent::getType).toList();
    return Stream.of(type.getDeclaredConstructors())
            .anyMatch(each -> List.of(each.getParameterTypes()).equals(types))
        ? keys
        : type.getRecordComponents();
  }

  /** The same keys as a node spells them, so that sweeps and messages use the file's own words. */
  RecordType spelledAsIn(Node node) {
    return keys.stream().allMatch(key -> key.otherSpelling().isEmpty())
        ? this
        : new RecordType(keys.stream().map(key -> key.spelledAsIn(node)).toList(), constructor);
  }

  /** The keys of a record class. */
  public static RecordType of(Class<?> type) {
    return KNOWN.get(type);
  }

  /** A Java name in snake case: {@code pastSsb} gives {@code past_ssb}. */
  public static String snakeCase(String name) {
    return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_")
        .toLowerCase(Locale.ROOT);
  }

  private static Key key(RecordComponent field) {
    Parameter parameter = field.getAnnotation(Parameter.class);
    if (parameter == null) {
      throw new IllegalArgumentException(field.getName() + " has no @Parameter");
    }
    AlsoSpelled other = field.getAnnotation(AlsoSpelled.class);
    return new Key(
        parameter.key().isEmpty() ? snakeCase(field.getName()) : parameter.key(),
        other == null ? "" : other.value(),
        parameter.doc() + (other == null ? "" : " Also spelled `" + other.value() + "`."),
        ValueType.of(field.getGenericType()),
        AllowedRange.of(parameter),
        parameter.defaultValue(),
        field.getAnnotatedType().isAnnotationPresent(Nullable.class));
  }

  /** The keys in the order declared. */
  public List<Key> keys() {
    return keys;
  }

  public List<String> names() {
    return names;
  }

  /** The value of a record's key at a position. */
  public @Nullable Object valueOf(Object record, int position) {
    try {
      Method accessor = record.getClass().getRecordComponents()[position].getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Calls the constructor, and passes on what it throws. */
  Object create(@Nullable Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
