package org.yearclass.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.core.testing.Processes;
import org.yearclass.core.testing.Processes.Running;

/** The two ways to install, followed as a new user would, in paths with spaces. */
class InstallIT {
  private static final String VERSION = System.getProperty("yearclass.version");
  private static final String NAME = "yearclass-" + VERSION;
  private static final Path TARGET = Prerequisites.root().resolve("distribution/target");
  private static final String JAVA_HOME = System.getProperty("java.home");

  @TempDir static Path home;
  private static Path unpacked;

  @BeforeAll
  static void unpack() throws Exception {
    Path programs = Files.createDirectory(home.toRealPath().resolve("my programs"));
    try (Processes shell = new Processes(programs)) {
      shell.start(Prerequisites.program("tar"), "-xzf", TARGET.resolve(NAME + ".tar.gz")).expect(0);
    }
    unpacked = programs.resolve(NAME);
  }

  private static void initAndRun(Path launcher, Map<String, String> environment, String study)
      throws Exception {
    Path folder = Files.createDirectory(home.resolve(study));
    try (Processes shell = new Processes(folder)) {
      shell.environment().putAll(environment);
      shell.start(launcher, "init", "north-shore-whitefish", "-o", "my study.yaml").expect(0);
      assertThat(shell.start(launcher, "run", "my study.yaml", "-o", "my results").expect(0))
          .doesNotContain("SLF4J", "WARNING");
      shell.start(launcher, "run", "absent.yaml", "-o", "none").expect(2);
    }
    Path results = folder.resolve("my results");
    assertThat(DoubleStream.of(PlainCsv.read(results.resolve("summary.csv")).numbers("mean_yield")))
        .isNotEmpty()
        .allMatch(mean -> mean > 0);
    assertThat(results.resolve("replicates.parquet")).isNotEmptyFile();
    assertThat(results.resolve("report.html")).content().contains("echarts");
  }

  @Test
  void theArchiveNeedsOnlyJava() throws Exception {
    Path bin = Files.createDirectory(home.resolve("bin"));
    for (String tool : List.of("dirname", "readlink")) {
      Files.copy(Prerequisites.program(tool), bin.resolve(tool));
    }
    Path link = Files.createSymbolicLink(bin.resolve("yearclass"), unpacked.resolve("yearclass"));
    initAndRun(link, Map.of("PATH", bin.toString(), "JAVA_HOME", JAVA_HOME), "archive study");
    try (Processes shell = new Processes(home)) {
      shell.environment().putAll(Map.of("PATH", bin.toString(), "JAVA_HOME", ""));
      assertThat(shell.start(link, "--version").expect(1)).contains("install Java 17 or later");
    }
  }

  @Test
  void theArchiveRunsItsTutorial() throws Exception {
    List<String> commands =
        Files.readAllLines(unpacked.resolve("docs/tutorial.md")).stream()
            .filter(line -> line.startsWith("./yearclass "))
            .toList();
    Path copy = Files.createDirectory(home.resolve("elsewhere"));
    try (Processes shell = new Processes(copy)) {
      shell.environment().put("JAVA_HOME", JAVA_HOME);
      shell
          .start("tar", "-xzf", TARGET.resolve(NAME + ".tar.gz"), "--strip-components=1")
          .expect(0);
      for (String command : commands) {
        shell.start("sh", "-c", command).expect(0);
      }
    }

    assertThat(copy.resolve("first/report.html")).isNotEmptyFile();
    assertThat(
            DoubleStream.of(PlainCsv.read(copy.resolve("advice-2029/limits.csv")).numbers("limit"))
                .sum())
        .as("the tutorial says about 170,000 kg")
        .isBetween(165_000.0, 195_000.0);
    assertThat(PlainCsv.read(copy.resolve("advice-2029/circumstances.csv")).text("outside"))
        .containsOnly("FALSE");
    PlainCsv pooled = PlainCsv.read(copy.resolve("decision/pooled.csv"));
    double[] risks = pooled.numbers("risk3");
    assertThat(DoubleStream.of(risks).limit(4)).allMatch(risk -> risk > 0.03 && risk <= 0.05);
    assertThat(risks[4]).as("status_quo all but surely depletes the stock").isGreaterThan(0.9);
  }

  @Test
  void aCloneBuildsItselfOnFirstUse() throws Exception {
    Prerequisites.require(Files.exists(Prerequisites.root().resolve(".git")), "a git repository");
    Prerequisites.program("mvn");
    try (Processes shell = new Processes(home)) {
      shell
          .start(Prerequisites.program("git"), "clone", Prerequisites.root().toUri(), "my clone")
          .expect(0);
    }
    initAndRun(home.resolve("my clone/yearclass"), Map.of("JAVA_HOME", JAVA_HOME), "clone study");
  }

  @Test
  void theLauncherPassesOptionsAndItsOwnPath() throws Exception {
    Path launcher = unpacked.resolve("yearclass");
    try (Processes shell = new Processes(home)) {
      shell.environment().put("YEARCLASS_JAVA_OPTIONS", "-Dchosen=yes -XshowSettings:properties");
      assertThat(shell.start(launcher, "--version").expect(0))
          .contains("chosen = yes", "yearclass.launcher = " + launcher)
          .containsIgnoringCase("yearclass " + VERSION);
    }
  }

  @Test
  void theLauncherMakesOneArchiveOfClassesAndRenewsIt() throws Exception {
    Path cache = home.resolve("my cache");
    // Where a path has spaces, Java 17 archives only its own classes.
    Path copy = home.resolve("unspaced");
    List<Object> command = List.of(copy.resolve("yearclass"), "stocks");
    String making = "preparing a quicker start";
    try (Processes shell = new Processes(home)) {
      shell.start("cp", "-R", unpacked, copy).expect(0);
      shell.environment().put("XDG_CACHE_HOME", cache.toString());
      List<String> together = new ArrayList<>();
      for (Running shard :
          List.of(shell.start(command), shell.start(command), shell.start(command))) {
        together.add(shard.expect(0));
      }
      assertThat(together).allMatch(text -> text.contains("leland-whitefish"));
      assertThat(together).filteredOn(text -> text.contains(making)).hasSize(1);
      List<Path> first = filesBelow(cache);
      assertThat(first).hasSize(1);

      Path jar = copy.resolve("lib/cli-" + VERSION + ".jar");
      Files.setLastModifiedTime(jar, FileTime.from(Instant.parse("2020-02-02T00:00:00Z")));
      shell.environment().put("YEARCLASS_JAVA_OPTIONS", "-verbose:class");
      assertThat(shell.start(command).expect(0))
          .contains(making, "org.yearclass.cli.Main source: shared objects file");
      assertThat(filesBelow(cache)).hasSize(1).isNotEqualTo(first);
      shell.environment().remove("YEARCLASS_JAVA_OPTIONS");
      String listed = shell.start(command).expect(0);
      assertThat(listed).startsWith("stock ");

      Path archive = cache.resolve(filesBelow(cache).get(0));
      byte[] whole = Files.readAllBytes(archive);
      Files.delete(archive);
      Files.write(archive, Arrays.copyOf(whole, whole.length / 2));
      assertThat(shell.start(command).expect(0)).as("with half an archive").isEqualTo(listed);
      shell.environment().put("XDG_CACHE_HOME", jar.toString());
      assertThat(shell.start(command).expect(0)).as("with no place for one").isEqualTo(listed);
    }
  }

  @Test
  void namesWithAccentsWorkWhereNoLocaleIsSet() throws Exception {
    // The shell makes the name, since this Java may lack a locale too.
    String script =
        "name=$(printf 'p\\303\\252che'); mkdir \"$name\"; cp \"$1/examples/life-history.yaml\" \"$name\"; env -i PATH=\"$PATH\" \"$1/yearclass\" check \"$name/life-history.yaml\"; status=$?; rm -r \"$name\"; exit $status";
    try (Processes shell = new Processes(home)) {
      assertThat(shell.start("sh", "-c", script, "sh", unpacked).expect(0))
          .contains("is a valid experiment");
    }
  }

  @Test
  void underGitBashJavaIsGivenWindowsPaths() throws Exception {
    Path bin = Files.createDirectories(home.resolve("git bash/bin"));
    for (Map.Entry<String, String> program :
        Map.of("cygpath", "echo C:/fish", "java", "echo \"$@\"").entrySet()) {
      assertThat(
              Files.writeString(bin.resolve(program.getKey()), "#!/bin/sh\n" + program.getValue())
                  .toFile()
                  .setExecutable(true))
          .isTrue();
    }
    try (Processes shell = new Processes(home)) {
      shell
          .environment()
          .putAll(Map.of("PATH", bin + ":" + System.getenv("PATH"), "JAVA_HOME", ""));
      assertThat(shell.start(unpacked.resolve("yearclass")).expect(0))
          .contains("-cp C:/fish/lib/*");
      assertThat(shell.start(Prerequisites.root().resolve("yearclass")).expect(0))
          .contains("-cp C:/fish/cli/target/lib/*");
    }
  }

  @Test
  void allLaunchersStartJavaAlike() throws IOException {
    Set<String> ofClone = javaOptions(Prerequisites.root().resolve("yearclass"));
    assertThat(ofClone).contains("-Dyearclass.launcher", "java.options");

    assertThat(javaOptions(unpacked.resolve("yearclass.cmd"))).isEqualTo(ofClone);
    assertThat(unpacked.resolve("yearclass.cmd"))
        .content()
        .contains("\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  /** Those of its last lines, which start the program. */
  private static Set<String> javaOptions(Path launcher) throws IOException {
    String text = Files.readString(launcher);
    return Pattern.compile(
            "(-X|--add-|java\\.options|-Dyearclass|org\\.yearclass|YEARCLASS_JAVA_OPTIONS)[\\w.+]*(:[+\\-]?\\w[\\w=]*)?")
        .matcher(text.substring(text.toLowerCase(Locale.ROOT).lastIndexOf("quick=-x")))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  @Test
  void everyBundledLibraryHasItsNotices() throws IOException {
    String listed = Files.readString(unpacked.resolve("licenses/THIRD-PARTY.txt"));
    assertThat(listed).doesNotContain("GPL", "General Public", "Unknown");
    List<Path> libraries =
        filesBelow(unpacked.resolve("lib")).stream()
            .filter(jar -> !Files.exists(Prerequisites.root().resolve(artifactOf(jar))))
            .toList();
    assertThat(libraries)
        .hasSameSizeAs(listed.lines().filter(line -> line.strip().startsWith("(")).toList());
    for (Path jar : libraries) {
      assertThat(listed).contains(":" + artifactOf(jar) + ":");
      try (FileSystem contents = FileSystems.newFileSystem(unpacked.resolve("lib").resolve(jar))) {
        for (Path entry : filesBelow(contents.getPath("/"))) {
          if (entry.toString().matches("(?i).*(licen[cs]e|notice)[^./]*(\\.txt|\\.md)?")) {
            assertThat(
                    unpacked.resolve("licenses").resolve(artifactOf(jar)).resolve(entry.toString()))
                .hasBinaryContent(Files.readAllBytes(entry));
          }
        }
      }
    }
    assertThat(filesBelow(unpacked.resolve("licenses/echarts")))
        .map(Path::toString)
        .contains("LICENSE", "NOTICE", "licenses/LICENSE-d3", "zrender/LICENSE");
  }

  private static String artifactOf(Path jar) {
    return jar.toString().replaceFirst("-[\\d.]+\\.jar$", "");
  }

  @Test
  void bothArchivesHoldTheManualTheExamplesAndTheCitation() throws IOException {
    List<String> files = filesBelow(unpacked).stream().map(Path::toString).toList();
    assertThat(files)
        .contains(
            "README.md",
            "CHANGELOG.md",
            "LICENSE",
            "NOTICE",
            "docs/reference.md",
            "examples/whitefish.yaml",
            "r/yearclass/DESCRIPTION")
        .noneMatch(file -> file.contains("/target/"));
    assertThat(unpacked.resolve("CITATION.cff")).content().contains("\nversion: " + VERSION + "\n");
    try (FileSystem zip = FileSystems.newFileSystem(TARGET.resolve(NAME + ".zip"))) {
      assertThat(filesBelow(zip.getPath(NAME)))
          .map(Path::toString)
          .containsExactlyInAnyOrderElementsOf(files);
    }
  }

  private static List<Path> filesBelow(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).map(folder::relativize).toList();
    }
  }
}
