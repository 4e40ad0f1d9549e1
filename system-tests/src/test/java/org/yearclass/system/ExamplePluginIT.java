package org.yearclass.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.core.testing.Processes;

/** Builds examples/plugin as its author would, and runs it through the launcher. */
class ExamplePluginIT {
  private static final String VERSION = System.getProperty("yearclass.version");

  @TempDir Path folder;

  private final List<Path> links = new ArrayList<>();

  @Test
  void buildsAgainstTheInstalledArtifactsAndRuns() throws Exception {
    Path root = Prerequisites.root();
    Path project = copy(root.resolve("examples/plugin"), folder.resolve("my plug-in"));
    try {
      Path repository = install(root);
      run(
          0,
          Prerequisites.program("mvn"),
          "-B",
          "-q",
          "-Dmaven.repo.local=" + repository,
          "-f",
          project,
          "package");
    } finally {
      for (Path link : links) {
        Files.delete(link);
      }
    }
    Path experiment = project.resolve("experiment.yaml");
    // The closed form below is that of the smooth start.
    Files.writeString(
        experiment, Files.readString(experiment).replace("{f: 0.3}", "{f: 0.3, burn_in: 0}"));
    Path jar = project.resolve("target/example-plugin.jar");
    Path launcher = root.resolve("yearclass");

    assertThat(run(2, launcher, "check", experiment)).contains("shepherd");
    run(
        0,
        launcher,
        "run",
        experiment,
        "--plugin",
        jar,
        "-o",
        "results",
        "--keep",
        "trajectories",
        "--format",
        "csv");

    PlainCsv years = PlainCsv.read(folder.resolve("results/trajectories.csv"));
    PlainCsv exact = years.where("procedure", "true_biomass").where("year", "1");
    // The equilibrium at F = 0.3, from Shepherd's curve: S = threshold (alpha SPR - 1)^(1 / shape).
    double[] weight = {0.32, 0.64, 0.89, 1.14, 1.37, 1.61};
    double[] maturity = {0.38, 0.96, 0.98, 1, 1, 1};
    double[] selectivity = {0.1, 0.6, 1, 1, 1, 1};
    double alive = 1;
    double spawners = 0;
    double fishable = 0;
    for (int age = 0; age < 6; age++) {
      double survival = Math.exp(-0.35 - 0.3 * selectivity[age]);
      double biomass = weight[age] * (age < 5 ? alive : alive / (1 - survival));
      spawners += biomass * maturity[age];
      fishable += biomass * selectivity[age];
      alive *= survival;
    }
    double ssb = 4e5 * Math.pow(3 * spawners - 1, 1 / 1.5);
    assertThat(exact.numbers("ssb")[0]).isCloseTo(ssb, withinPercentage(1e-4));
    assertThat(exact.numbers("tac")[0])
        .isCloseTo(0.3 * (ssb / spawners * fishable - 1e5), withinPercentage(1e-4));
    double[] fromCpue = years.where("procedure", "from_cpue").where("year", "1").numbers("tac");
    assertThat(Arrays.stream(fromCpue).distinct()).hasSize(50);
    assertThat(Arrays.stream(fromCpue).average().orElseThrow())
        .isCloseTo(exact.numbers("tac")[0], withinPercentage(15));
  }

  /** A local repository with this build's artifacts, and links to the user's for all others. */
  private Path install(Path root) throws IOException {
    Path repository = folder.resolve("repository");
    Path own = Files.createDirectories(repository.resolve("org/yearclass"));
    Path users = Path.of(System.getProperty("localRepository"));
    linkChildren(users, repository);
    linkChildren(users.resolve("org"), repository.resolve("org"));
    install(root.resolve("pom.xml"), own, "yearclass-parent", ".pom");
    for (String module : List.of("sim-core", "operating-models")) {
      Path source = root.resolve(module);
      install(source.resolve("pom.xml"), own, module, ".pom");
      install(source.resolve("target/" + module + "-" + VERSION + ".jar"), own, module, ".jar");
    }
    return repository;
  }

  private static void install(Path file, Path group, String artifact, String suffix)
      throws IOException {
    Path place = Files.createDirectories(group.resolve(artifact).resolve(VERSION));
    Files.copy(file, place.resolve(artifact + "-" + VERSION + suffix));
  }

  private void linkChildren(Path from, Path to) throws IOException {
    try (Stream<Path> children = Files.list(from)) {
      for (Path child : children.toList()) {
        Path link = to.resolve(child.getFileName());
        if (!Files.exists(link)) {
          links.add(Files.createSymbolicLink(link, child));
        }
      }
    }
  }

  private static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path path : paths.filter(path -> !path.startsWith(from.resolve("target"))).toList()) {
        Files.copy(path, to.resolve(from.relativize(path)));
      }
    }
    return to;
  }

  private String run(int status, Object... command) throws Exception {
    try (Processes processes = new Processes(folder)) {
      return processes.start(command).expect(status);
    }
  }
}
