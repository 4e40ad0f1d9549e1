package org.yearclass.system;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.Folders;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.core.testing.Processes;

/** Builds the latest release from the project's history, and holds this build to its promises. */
class ReleaseIT {
  /** The packages whose public classes later releases keep. */
  static final List<String> PUBLIC_PACKAGES =
      List.of("org.yearclass.core", "org.yearclass.operatingmodels", "org.yearclass.experiments");

  private static final String COMMIT = "50c25991369e1e87825ae4c4d888b289745f7fb8";
  private static final String VERSION = "1.0.0";
  private static final List<String> MODULES =
      List.of("sim-core", "operating-models", "experiments");

  @TempDir static Path release;

  @BeforeAll
  static void buildTheRelease() throws Exception {
    try (Processes processes = new Processes(release)) {
      Path archive = release.resolve("release.tar");
      int status =
          processes
              .start(
                  Prerequisites.program("git"),
                  "-C",
                  Prerequisites.root(),
                  "archive",
                  "-o",
                  archive,
                  COMMIT)
              .status();
      Prerequisites.require(status == 0, "the project's history back to commit " + COMMIT);
      processes.start("tar", "-xf", archive).expect(0);
      processes
          .start(
              Prerequisites.program("mvn"),
              "-B",
              "-q",
              "-Dmaven.repo.local=" + System.getProperty("localRepository"),
              "-pl",
              "experiments",
              "-am",
              "-Dunchecked",
              "-Dmaven.test.skip=true",
              "package")
          .expect(0);
    }
  }

  private static List<File> jars(Path root, String version, List<String> modules) {
    return modules.stream()
        .map(module -> root.resolve(module + "/target/" + module + "-" + version + ".jar").toFile())
        .toList();
  }

  /** The release's public classes that a program could no longer link with or compile against. */
  private static List<String> brokenIn(List<String> modules) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    PUBLIC_PACKAGES.forEach(
        name -> options.getFilters().getIncludes().add(new JavadocLikePackageFilter(name, true)));
    String version = System.getProperty("yearclass.version");
    return new JarArchiveComparator(options)
            .compare(
                jars(release, VERSION, MODULES).stream()
                    .map(jar -> new JApiCmpArchive(jar, VERSION))
                    .toList(),
                jars(Prerequisites.root(), version, modules).stream()
                    .map(jar -> new JApiCmpArchive(jar, version))
                    .toList())
            .stream()
            .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
            .map(JApiClass::getFullyQualifiedName)
            .toList();
  }

  @Test
  void itsPublicClassesAreKeptInSourceAndInBinary() {
    assertThat(brokenIn(MODULES)).isEmpty();
  }

  @Test
  void aClassThatLeftItsPackageWouldBeNoticed() {
    assertThat(brokenIn(List.of("sim-core", "experiments")))
        .contains("org.yearclass.operatingmodels.Growth");
  }

  @Test
  void itsExamplePluginRuns(@TempDir Path folder) throws Exception {
    Path plugin = release.resolve("examples/plugin");
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path jar = folder.resolve("plugin.jar");
    Path tools = Processes.java().getParent();
    try (Processes processes = new Processes(folder)) {
      processes
          .start(
              tools.resolve("javac"),
              "-proc:none",
              "-cp",
              release.resolve("experiments/target/lib") + "/*",
              "-d",
              classes,
              Folders.files(plugin.resolve("src/main/java")))
          .expect(0);
      processes
          .start(
              tools.resolve("jar"),
              "cf",
              jar,
              "-C",
              classes,
              ".",
              "-C",
              plugin.resolve("src/main/resources"),
              ".")
          .expect(0);
    }
    Path results = folder.resolve("results");
    Invocation.succeeding("run", plugin.resolve("experiment.yaml"), "--plugin", jar, "-o", results);
    assertThat(PlainCsv.read(results.resolve("summary.csv")).numbers("fallbacks"))
        .isNotEmpty()
        .containsOnly(0);
  }

  @Test
  void itsExamplesPassTheCheck() throws IOException {
    List<Path> examples =
        Folders.files(release.resolve("examples")).stream()
            .filter(
                file -> file.getParent().endsWith("examples") && file.toString().endsWith(".yaml"))
            .toList();
    assertThat(examples).hasSize(5).allSatisfy(example -> Invocation.succeeding("check", example));
  }
}
