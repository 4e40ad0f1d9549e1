package org.yearclass.experiments.plugins;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.yearclass.core.ComponentProvider;
import org.yearclass.files.input.FilesRead;
import org.yearclass.files.input.InputException;

/**
 * The users' jars of one run.
 *
 * @param jars their absolute paths, in the order given, each once
 * @param classLoader finds their components and the built-in ones
 */
public record Plugins(List<Path> jars, ClassLoader classLoader) {
  private static final String SERVICE_FILE =
      "META-INF/services/" + ComponentProvider.class.getName();

  /**
   * Opens and checks some jars. The class loader stays open, because classes load on first use.
   *
   * @throws InputException if a jar is missing, adds nothing, or takes a name that is in use
   */
  public static Plugins load(List<Path> jars) {
    ClassLoader own = Plugins.class.getClassLoader();
    if (jars.isEmpty()) {
      return new Plugins(List.of(), own);
    }
    Map<Path, Path> givenByRealPath = new LinkedHashMap<>();
    Map<Path, List<String>> providers = new LinkedHashMap<>();
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      if (!Files.isRegularFile(jar)) {
        throw problem(jar, Files.exists(jar) ? "expected a jar, found a folder" : "no such file");
      }
      FilesRead.add(jar);
      try {
        if (givenByRealPath.putIfAbsent(jar.toRealPath(), jar) == null) {
          providers.put(jar, providerNames(jar));
          urls.add(jar.toUri().toURL());
        }
      } catch (IOException e) {
        throw problem(jar, "cannot be read as a jar: " + e.getMessage());
      }
    }
    ClassLoader loader = new URLClassLoader("plug-ins", urls.toArray(URL[]::new), own);
    PluginCheck check = new PluginCheck(own);
    providers.forEach((jar, names) -> names.forEach(name -> check.add(jar, name, loader)));
    return new Plugins(
        givenByRealPath.values().stream().map(Path::toAbsolutePath).toList(), loader);
  }

  private static List<String> providerNames(Path jar) throws IOException {
    List<String> names = List.of();
    try (JarFile file = new JarFile(jar.toFile())) {
      ZipEntry entry = file.getEntry(SERVICE_FILE);
      if (entry != null) {
        names =
            new String(file.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
      }
    }
    if (names.isEmpty()) {
      throw problem(
          jar,
          "adds nothing: expected the name of its ComponentProvider class in "
              + SERVICE_FILE
              + " (a library that a plug-in uses belongs inside the plug-in's jar)");
    }
    return names;
  }

  static InputException problem(Path jar, String cause) {
    return new InputException("--plugin " + jar + ": " + cause);
  }
}
