package org.yearclass.experiments.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.Advisor;
import org.yearclass.core.Component;
import org.yearclass.core.ComponentProvider;
import org.yearclass.core.ComponentType;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.StockOutline;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.experiments.upgrade.ExperimentFile;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;

class PluginsTest {
  private static final String SERVICES = "META-INF/services/org.yearclass.core.ComponentProvider";

  @TempDir Path folder;

  /** A rule that closes the fishery. */
  interface Closing extends HarvestRule {
    @Override
    default Advisor start(StockOutline stock) {
      return (briefing, limits) -> true;
    }
  }

  @ComponentType(name = "moratorium", doc = "No fishing.")
  public record Moratorium() implements Closing {}

  @ComponentType(name = "constant_f", doc = "Takes a built-in rule's name.")
  public record Namesake() implements Closing {}

  @ComponentType(name = "rfb", doc = "Had this name before a built-in rule did.")
  public record Earlier() implements Closing {}

  @ComponentType(name = "perfect", doc = "Takes the name of a component of another kind.")
  public record PerfectRule() implements Closing {}

  @ComponentType(name = "undeclared", doc = "Has a field that is not a parameter.")
  public record Undeclared(double rate) implements Closing {}

  public record Unnamed() implements Closing {}

  /** A provider of the given components. */
  public abstract static class Listing implements ComponentProvider {
    private final List<Class<? extends Component>> components;

    Listing(List<Class<? extends Component>> components) {
      this.components = components;
    }

    @Override
    public List<Class<? extends Component>> components() {
      return components;
    }
  }

  public static final class Good extends Listing {
    public Good() {
      super(List.of(Moratorium.class, PerfectRule.class, Earlier.class));
    }
  }

  public static final class Again extends Listing {
    public Again() {
      super(List.of(Moratorium.class));
    }
  }

  public static final class Clashing extends Listing {
    public Clashing() {
      super(List.of(Namesake.class));
    }
  }

  public static final class Careless extends Listing {
    public Careless() {
      super(List.of(Undeclared.class));
    }
  }

  public static final class Forgetful extends Listing {
    public Forgetful() {
      super(List.of(Unnamed.class));
    }
  }

  private Path jar(String name, String providers, Map<String, byte[]> classes) throws IOException {
    Path jar = folder.resolve(name);
    Map<String, byte[]> entries = new TreeMap<>(classes);
    entries.put(SERVICES, providers.getBytes(StandardCharsets.UTF_8));
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar;
  }

  private Path jar(String name, Class<?> provider) throws IOException {
    return jar(name, "# Providers\n" + provider.getName() + "\n", Map.of());
  }

  private static void assertRefused(String cause, Path... jars) {
    assertThatThrownBy(() -> Plugins.load(List.of(jars)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--plugin " + jars[jars.length - 1] + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void addsItsComponentsToTheBuiltInOnesAndOpensARepeatedJarOnce() throws IOException {
    Path jar = jar("my rules.jar", Good.class);

    Plugins plugins = Plugins.load(List.of(jar, folder.resolve("./my rules.jar")));

    assertThat(plugins.jars()).containsExactly(jar);
    assertThat(Components.load(plugins.classLoader()).of(HarvestRule.class))
        .containsKeys("moratorium", "perfect", "constant_f")
        .containsEntry("rfb", Earlier.class);
  }

  @Test
  void ruleThatKnowsOnlyOfWeightsIsRefusedUnderLimitsInFish() throws IOException {
    ClassLoader plugins = Plugins.load(List.of(jar("rules.jar", Good.class))).classLoader();
    Node file =
        Documents.parse(
            "{stock: 'library:wfh-01-whitefish', years: 2, replicates: 1, procedures: {tags: {limits_in: fish, rule: {type: rfb}}}}",
            "tags.yaml");

    assertThatThrownBy(
            () -> ExperimentReader.read(file, plugins, new PrintWriter(Writer.nullWriter())))
        .hasMessageContainingAll("procedures.tags.rule", "countsFish()");
  }

  @Test
  void runOfAPlugInIsNotRepeatedWithTheBuiltInOfItsName() throws IOException {
    ClassLoader plugins = Plugins.load(List.of(jar("rules.jar", Good.class))).classLoader();
    PrintWriter err = new PrintWriter(Writer.nullWriter());
    Path manifest =
        Files.writeString(
            folder.resolve("manifest.json"),
            "{\"format\": 2, \"version\": \"2.0.0\", \"plug_ins\": {\"rfb\": \"\"}, \"experiment\": {}}");

    ExperimentFile.open(manifest, null, plugins, err);
    assertThatThrownBy(
            () -> ExperimentFile.open(manifest, null, Plugins.class.getClassLoader(), err))
        .hasMessageContaining("took rfb from a plug-in");
  }

  @Test
  void refusesWhatIsNotAPlugIn() throws IOException {
    assertRefused("no such file", folder.resolve("absent.jar"));
    assertRefused("found a folder", folder);
    assertRefused("cannot be read as a jar", Files.writeString(folder.resolve("a.jar"), "text"));
    assertRefused("adds nothing", jar("library.jar", "", Map.of()));
    assertRefused("names org.example.Typo, which", jar("typo.jar", "org.example.Typo", Map.of()));
    assertRefused("does not implement ComponentProvider", jar("other.jar", Moratorium.class));
  }

  @Test
  void refusesANameInUse() throws IOException {
    Path first = jar("first.jar", Good.class);

    assertRefused(
        "Yearclass already has a HarvestRule of type constant_f", jar("clash.jar", Clashing.class));
    assertRefused("first.jar already has a", first, jar("second.jar", Again.class));
    assertRefused("is also in " + first, first, jar("copy.jar", Good.class));
  }

  @Test
  void refusesAComponentThatIsNotDeclared() throws IOException {
    assertRefused("rate must be marked with @Parameter", jar("careless.jar", Careless.class));
    assertRefused("marked with @ComponentType", jar("forgetful.jar", Forgetful.class));
  }

  @Test
  void saysSoWhenAJarIsForANewerJava() throws IOException {
    byte[] header = HexFormat.of().parseHex("cafebabe000000ff" + "00".repeat(16));

    assertRefused("--release 17", jar("future.jar", "Future", Map.of("Future.class", header)));
  }
}
