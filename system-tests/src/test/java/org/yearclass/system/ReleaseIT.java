package org.yearclass.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.Folders;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.core.testing.Processes;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;

/** Builds the latest release from the project's history, and holds this build to its promises. */
class ReleaseIT {
  /** The packages whose public classes later releases keep. */
  static final List<String> PUBLIC_PACKAGES =
      List.of("org.yearclass.core", "org.yearclass.operatingmodels", "org.yearclass.experiments");

  private static final String COMMIT = "03ed5b5ce03533d2f40b732794512f0fed0a0bdf";
  private static final String VERSION = "1.1.0";
  private static final List<String> MODULES =
      List.of("sim-core", "operating-models", "experiments");

  /** The breaks for which the changelog gives the step: records that became classes, to grow. */
  private static final List<String> ALLOWED_BREAKS =
      List.of(
          "org.yearclass.core.Observations$Fleet",
          "org.yearclass.core.StockOutline",
          "org.yearclass.core.StockOutline$Fleet",
          "org.yearclass.core.StockOutline$Survey");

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
              "cli",
              "-am",
              "-Dunchecked",
              "-Dmaven.test.skip=true",
              "package")
          .expect(0);
      processes
          .start(
              "cp",
              "-R",
              Prerequisites.root().resolve("system-tests/src/test/resources/format-1/studies"),
              release)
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
  void theReleasesPublicClassesAreKeptInSourceAndInBinaryButForTheListedBreaks() {
    assertThat(brokenIn(MODULES)).containsExactlyInAnyOrderElementsOf(ALLOWED_BREAKS);
  }

  @Test
  void aClassThatLeftItsPackageWouldBeNoticed() {
    assertThat(brokenIn(List.of("sim-core", "experiments")))
        .contains("org.yearclass.operatingmodels.Growth");
  }

  @Test
  void theReleasesExamplePluginRuns(@TempDir Path folder) throws Exception {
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
              release.resolve("cli/target/lib") + "/*",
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
    Invocation.succeeding(
        "run",
        upgraded(plugin.resolve("experiment.yaml"), "--plugin=" + jar),
        "--plugin",
        jar,
        "-o",
        results);
    assertThat(PlainCsv.read(results.resolve("summary.csv")).numbers("fallbacks"))
        .isNotEmpty()
        .containsOnly(0);
  }

  /** Gives the release a command, in its own folder. */
  private static String released(String command) throws Exception {
    try (Processes processes = new Processes(release)) {
      return processes
          .start(
              Processes.java(),
              "-XX:TieredStopAtLevel=1",
              "-cp",
              "cli/target/classes" + File.pathSeparator + "cli/target/lib/*",
              "org.yearclass.cli.Main",
              List.of(command.split(" ", -1)))
          .expect(0);
    }
  }

  /** Upgrades a file into a folder of its own. */
  private static Path upgraded(Path file, String... options) throws IOException {
    Path later = Files.createTempDirectory(release, "upgraded").resolve("new.yaml");
    Invocation upgrade =
        Invocation.succeeding(
            Stream.concat(Stream.of("upgrade", file, "-o", later), Stream.of(options)).toArray());
    assertThat(upgrade.err()).doesNotContain("could not be kept");
    return later;
  }

  /** Runs an experiment or a manifest, and gives its summary. */
  private static PlainCsv run(Path file) throws IOException {
    Path results = Files.createTempDirectory(release, "results");
    Invocation.succeeding("run", file, "-o", results, "--allow-scripts");
    PlainCsv summary = PlainCsv.read(results.resolve("summary.csv"));
    assertThat(Arrays.stream(summary.numbers("mean_ssb")).min().orElseThrow()).isPositive();
    return summary;
  }

  private static void assertSameNumbers(PlainCsv summary, Path earlier) {
    for (String column : List.of("mean_yield", "mean_ssb", "mean_f", "risk1")) {
      double[] expected = PlainCsv.read(earlier.resolve("summary.csv")).numbers(column);
      assertThat(summary.numbers(column)).as(column).containsExactly(expected, within(1e-6));
    }
  }

  /** The commands that read a folder of results, and the one that replaces it. */
  private static void assertOpens(Path results) throws IOException {
    assertThat(Invocation.succeeding("status", results).out()).contains("finished (");
    Invocation.succeeding("report", results);
    Node manifest = Documents.read(results.resolve("manifest.json"));
    String report = Files.readString(results.resolve("report.html"));
    for (Node warning : manifest.get("warnings").items()) {
      // A share of years is worked out anew, by the reference set's weights. Its cause stays.
      String kept = warning.text().replaceFirst("^procedures\\..*% of years.*, ", "");
      assertThat(report).containsIgnoringCase(kept.replaceAll("(?s)[<>&].*", ""));
    }
    Invocation.succeeding(
        "run", upgraded(release.resolve("studies/plain.yaml")), "-o", results, "--overwrite");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "sweep", "lake"})
  void theReleasesStudiesKeepTheirNumbersFromTheManifestAndAfterAnUpgrade(String name)
      throws Exception {
    Path results = release.resolve(name);
    released("run studies/" + name + ".yaml -o " + name);

    assertSameNumbers(run(results.resolve("manifest.json")), results);
    assertSameNumbers(run(upgraded(release.resolve("studies/" + name + ".yaml"))), results);
    assertOpens(results);
  }

  @Test
  void shardsThatTheReleaseMergedStillOpen() throws Exception {
    Path merged = release.resolve("merged");
    released("run studies/sweep.yaml --shard 1/2 -o first");
    released("run studies/sweep.yaml --shard 2/2 -o second");
    released("merge first second -o merged");

    assertThat(Invocation.succeeding("status", release.resolve("first")).out())
        .contains("ready to merge");
    assertSameNumbers(run(merged.resolve("manifest.json")), merged);
    assertOpens(merged);
  }

  @Test
  void anExperimentThatTheReleaseTunedRunsAsItIs() throws Exception {
    released(
        "tune studies/plain.yaml --parameter procedures.steady.rule.f --from 0 --to 1 --maximise mean_yield --tolerance 0.2 -o tuned");
    released("run tuned/experiment.yaml -o tuned-results");

    assertSameNumbers(
        run(release.resolve("tuned/experiment.yaml")), release.resolve("tuned-results"));
  }

  @Test
  void fitsThatTheReleaseSavedAreNotMadeAgain() throws Exception {
    Path results = release.resolve("fitted");
    released("run studies/fitted.yaml -o fitted");

    assertThat(
            Invocation.succeeding(
                    "run", results.resolve("manifest.json"), "-o", release.resolve("fitted-again"))
                .err())
        .contains("Made 0 fits, and took 2 made before");
    assertOpens(results);
  }

  @ParameterizedTest
  @CsvSource({
    "assess examples/assessment/assessment.yaml --peels 0 --jitters 0, catch_at_age",
    "assess examples/assessment/assessment.yaml --peels 0 --jitters 0 --model state_space, state_space",
    "import examples/import/fit.csv, shortcut"
  })
  void stocksThatTheReleaseWroteRunAsTheyAre(String command, String assessment) throws Exception {
    released(command + " -o " + assessment);
    Path study =
        Files.writeString(
            release.resolve(assessment + "/study.yaml"),
            "{years: 2, replicates: 2, stock: stock.yaml, procedures: {a: {assessment: "
                + assessment
                + ", rule: {type: constant_f, f: 0.3}}}}");

    assertThat(run(study).numbers("fallbacks")).containsExactly(0);
  }

  @Test
  void theReleasesStarterAndLibraryStocksRunAfterAnUpgrade() throws Exception {
    released("init -o starter.yaml");
    Path starter = release.resolve("starter.yaml");
    Files.writeString(
        starter, Files.readString(starter).replace("replicates: 100", "replicates: 2"));
    Path stock =
        Files.writeString(release.resolve("printed.yaml"), released("stocks mh-1-lake-trout"));

    assertThat(run(upgraded(starter)).text("procedure"))
        .containsExactly("quota", "noisy", "assessed");
    Invocation.succeeding("check", stock);
    Invocation.succeeding("check", upgraded(stock));
  }

  /** All but the plug-in's, and those that need other people's data. */
  static Stream<Path> examples() throws IOException {
    return Folders.files(release.resolve("examples")).stream()
        .map(release::relativize)
        .filter(file -> file.toString().matches("(?!.*(plugin|reference)).*\\.yaml"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theReleasesExamplesRunAfterAnUpgrade(Path example) throws IOException {
    Path file = upgraded(release.resolve(example));
    if (Documents.read(file).get("procedures") == null) {
      Invocation.succeeding("check", file);
    } else {
      run(
          Files.writeString(
              file, Files.readString(file).replaceFirst("(?m)^replicates: \\d+", "replicates: 2")));
    }
  }
}
