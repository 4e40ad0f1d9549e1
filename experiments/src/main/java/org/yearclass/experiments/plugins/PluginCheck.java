package org.yearclass.experiments.plugins;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.yearclass.core.AdviceStage;
import org.yearclass.core.Component;
import org.yearclass.core.ComponentProvider;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.files.binding.Components;

/** Finds a plug-in's mistakes while the jar that holds them can still be named. */
final class PluginCheck {
  /** A type name, which only has to be unique among the components of one kind. */
  private record Name(Class<?> kind, String type) {}

  private final Map<Name, String> nameOwners = new HashMap<>();
  private final Map<String, String> providerOwners = new HashMap<>();

  /** Starts with the names of the components that a class loader already has. */
  PluginCheck(ClassLoader builtIn) {
    for (ComponentProvider provider : ServiceLoader.load(ComponentProvider.class, builtIn)) {
      providerOwners.put(provider.getClass().getName(), "Yearclass");
      for (Class<?> component : provider.components()) {
        if (!Components.givesWay(component)) {
          names(component).forEach(name -> nameOwners.put(name, "Yearclass"));
        }
      }
    }
  }

  /** Checks one provider of a jar and all that it lists. */
  void add(Path jar, String providerName, ClassLoader loader) {
    String owner = providerOwners.putIfAbsent(providerName, jar.toString());
    if (owner != null) {
      throw Plugins.problem(
          jar, "the class " + providerName + " is also in " + owner + "; only one could be used");
    }
    try {
      List<Class<? extends Component>> components = components(jar, providerName, loader);
      if (components.isEmpty()) {
        throw Plugins.problem(jar, providerName + " lists no components");
      }
      components.forEach(component -> add(jar, component));
    } catch (UnsupportedClassVersionError e) {
      throw Plugins.problem(
          jar, "was compiled for a newer Java than this one; compile it with --release 17");
    } catch (LinkageError e) {
      throw Plugins.problem(
          jar, "cannot be loaded, for a missing library or another Yearclass version: " + e);
    }
  }

  private static List<Class<? extends Component>> components(
      Path jar, String name, ClassLoader loader) {
    Object provider;
    try {
      provider = Class.forName(name, true, loader).getConstructor().newInstance();
    } catch (ClassNotFoundException e) {
      throw Plugins.problem(jar, "its service file names " + name + ", which is not in the jar");
    } catch (InvocationTargetException e) {
      throw Plugins.problem(jar, name + " failed to start: " + e.getCause());
    } catch (ReflectiveOperationException e) {
      throw Plugins.problem(
          jar, name + " must be a public class with a public constructor that takes nothing");
    }
    if (!(provider instanceof ComponentProvider listing)) {
      throw Plugins.problem(jar, name + " does not implement ComponentProvider");
    }
    return listing.components();
  }

  private void add(Path jar, Class<?> component) {
    if (!component.isRecord()
        || !Modifier.isPublic(component.getModifiers())
        || !component.isAnnotationPresent(ComponentType.class)) {
      throw Plugins.problem(
          jar, component.getName() + " must be a public record marked with @ComponentType");
    }
    for (RecordComponent field : component.getRecordComponents()) {
      if (!field.isAnnotationPresent(Parameter.class)) {
        throw Plugins.problem(
            jar, component.getName() + "." + field.getName() + " must be marked with @Parameter");
      }
    }
    List<Name> names = names(component);
    if (names.isEmpty()) {
      throw Plugins.problem(
          jar, component.getName() + " must implement a kind of component, such as HarvestRule");
    }
    for (Name name : names) {
      String owner = nameOwners.putIfAbsent(name, jar.toString());
      if (owner != null) {
        throw Plugins.problem(
            jar,
            String.format(
                Locale.ROOT,
                "%s already has a %s of type %s; give %s another name in its @ComponentType",
                owner,
                name.kind.getSimpleName(),
                name.type,
                component.getName()));
      }
    }
  }

  private static List<Name> names(Class<?> component) {
    String type = component.getAnnotation(ComponentType.class).name();
    return kinds(component).distinct().map(kind -> new Name(kind, type)).toList();
  }

  private static Stream<Class<?>> kinds(Class<?> type) {
    return Arrays.stream(type.getInterfaces())
        .filter(Component.class::isAssignableFrom)
        .filter(kind -> kind != Component.class && kind != AdviceStage.class)
        .flatMap(kind -> Stream.concat(Stream.of(kind), kinds(kind)));
  }
}
