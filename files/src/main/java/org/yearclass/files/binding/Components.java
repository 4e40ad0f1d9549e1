package org.yearclass.files.binding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Component;
import org.yearclass.core.ComponentProvider;
import org.yearclass.core.ComponentType;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.input.InputException;

/** The components that a file can pick by {@code type}: the built-in ones and any plug-ins'. */
public final class Components {
  /**
   * The types of release 1.1. A built-in type that came later gives way to a plug-in's, which may
   * have had the name first.
   */
  private static final Set<String> RESERVED =
      Set.of(
          """
          age_truncation at_age auto average_yield banking beverton_holt blocks bounds
          catch_at_age catch_curve change_limit closed_years conditional_catch constant
          constant_catch constant_f constant_spr cpe_ratio dome double_logistic effort_limit
          empirical equal_production escapement fixed fleet fmsy formula forty_ten free
          hockey_stick ice_and_spring index_level index_slope largest_of last_limit
          length_based_spr logistic lognormal mark_recapture mean mortality_cap multi_year perfect
          phase_in population power python r recent_effort recruit_harvest ricker schaefer series
          shortcut smallest_of ssbr_target state_space stocked von_bertalanffy wounds"""
              .split("\\s"));

  private static final Pattern OWN_PACKAGES =
      Pattern.compile(
          "org\\.yearclass\\.(core|assessment|harvestrules|operatingmodels|scripts)\\..*");

  private final List<Class<?>> all;
  private final Map<Class<?>, SortedMap<String, Class<?>>> families = new ConcurrentHashMap<>();

  private Components(Collection<Class<?>> all) {
    this.all = List.copyOf(all);
  }

  /** The components on the program's own class path. */
  public static Components builtIn() {
    return load(Objects.requireNonNull(Components.class.getClassLoader()));
  }

  /** The components of every {@link ComponentProvider} that a class loader sees. */
  public static Components load(ClassLoader loader) {
    Set<Class<?>> all = new LinkedHashSet<>();
    try {
      for (ComponentProvider provider : ServiceLoader.load(ComponentProvider.class, loader)) {
        all.addAll(provider.components());
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException("a plug-in cannot be loaded: " + e);
    }
    return new Components(all);
  }

  /** Whether a component is one of the stages or the biology that come with the program. */
  public static boolean isBuiltIn(Class<?> component) {
    return OWN_PACKAGES.matcher(component.getName()).matches();
  }

  /** Whether a plug-in may take a component's name. */
  public static boolean givesWay(Class<?> component) {
    return isBuiltIn(component) && !RESERVED.contains(nameOf(component));
  }

  /** The {@code type} that names a component in files. */
  public static String nameOf(Class<?> component) {
    return declaration(component).name();
  }

  /** What a component does, in its own words. */
  public static String docOf(Class<?> component) {
    return declaration(component).doc();
  }

  private static ComponentType declaration(Class<?> component) {
    ComponentType type = component.getAnnotation(ComponentType.class);
    if (type == null || !component.isRecord()) {
      throw new InputException(
          "the component " + component.getName() + " must be a record with @ComponentType");
    }
    return type;
  }

  /** Every component that a provider lists. */
  public List<Class<?>> all() {
    return all;
  }

  /** The components of an interface by name. A sealed interface's records need no provider. */
  public SortedMap<String, Class<?>> of(Class<?> family) {
    return families.computeIfAbsent(family, this::find);
  }

  private SortedMap<String, Class<?>> find(Class<?> family) {
    List<Class<?>> members =
        new ArrayList<>(all.stream().filter(family::isAssignableFrom).toList());
    if (family.isSealed()) {
      Stream.of(family.getPermittedSubclasses()).filter(Class::isRecord).forEach(members::add);
    }
    members.sort(Comparator.comparing(member -> !givesWay(member)));
    SortedMap<String, Class<?>> named = new TreeMap<>();
    for (Class<?> member : members) {
      Class<?> other = named.put(nameOf(member), member);
      if (other != null && !other.equals(member) && (!givesWay(other) || isBuiltIn(member))) {
        throw new InputException(
            "two components have the type "
                + nameOf(member)
                + ": "
                + other.getName()
                + " and "
                + member.getName());
      }
    }
    return Collections.unmodifiableSortedMap(named);
  }

  /** The components of a record by their dotted paths, with those inside them. */
  public static Map<String, Component> within(Record outer) {
    Map<String, Component> found = new LinkedHashMap<>();
    collectKeys("", outer, found);
    return found;
  }

  private static void collectKeys(String path, Record outer, Map<String, Component> found) {
    RecordType type = RecordType.of(outer.getClass());
    for (int i = 0; i < type.keys().size(); i++) {
      ValueType held = type.keys().get(i).type();
      if (Objects.requireNonNullElse(held.element(), held).form() == ValueType.Form.COMPONENT) {
        collect(NodePaths.join(path, type.names().get(i)), type.valueOf(outer, i), found);
      }
    }
  }

  private static void collect(String path, @Nullable Object value, Map<String, Component> found) {
    if (value instanceof List<?> list) {
      IntStream.range(0, list.size()).forEach(i -> collect(path + "." + i, list.get(i), found));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((name, inner) -> collect(path + "." + name, inner, found));
    } else if (value instanceof Component component) {
      found.put(path, component);
      if (value instanceof Record inner
          && value.getClass().isAnnotationPresent(ComponentType.class)) {
        collectKeys(path, inner, found);
      }
    }
  }
}
