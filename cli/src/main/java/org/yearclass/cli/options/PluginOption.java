package org.yearclass.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.plugins.Plugins;
import picocli.CommandLine.Option;

/** The repeatable {@code --plugin JAR} option, for a command to take as a picocli mixin. */
public final class PluginOption {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "A jar that adds rules, assessments or operating-model components. Repeatable.")
  private List<Path> jars = new ArrayList<>();

  private @Nullable Plugins loaded;

  /**
   * The plug-ins named, opened on the first call.
   *
   * @throws InputException if one cannot be used
   */
  public Plugins plugins() {
    if (loaded == null) {
      loaded = Plugins.load(jars);
    }
    return loaded;
  }

  public ClassLoader classLoader() {
    return plugins().classLoader();
  }
}
