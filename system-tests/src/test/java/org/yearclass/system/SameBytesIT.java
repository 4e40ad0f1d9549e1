package org.yearclass.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.Main;
import org.yearclass.core.testing.Folders;
import org.yearclass.core.testing.Processes;
import org.yearclass.experiments.testing.Treaty;

/**
 * Results do not depend on the interpreter or compiler, the vector width, the JDK or the locale.
 */
class SameBytesIT {
  /** Compiles with the optimising compiler alone, early, and waits for it. */
  private static final List<String> HOT =
      List.of("-XX:-TieredCompilation", "-XX:CompileThreshold=2000", "-Xbatch");

  @TempDir static Path folder;
  private static Path experiment;
  private static Path hot;

  private final Processes processes = new Processes(folder);

  @BeforeAll
  static void runHot() throws Exception {
    experiment =
        Treaty.small()
            .with("replicates", "3")
            .with("years", "8")
            .with("stock.natural_mortality", "{distribution: lognormal, mean: 0.35, sigma: 0.1}")
            .with("stock.implementation", "{sigma: 0.2}")
            .with("procedures.steady.assessment", "{type: shortcut, sigma: 0.3}")
            .with(
                "scenarios",
                "{two_fleets: {}, one_fleet: {stock: 'library:north-shore-whitefish'}}")
            .write(folder, "experiment");
    try (Processes processes = new Processes(folder)) {
      hot = run(processes, "hot", Processes.java(), HOT);
    }
  }

  @AfterEach
  void endProcesses() {
    processes.close();
  }

  private static Path run(Processes processes, String name, Path java, List<String> options)
      throws Exception {
    Path results = folder.resolve(name);
    processes
        .start(
            java,
            options,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "run",
            experiment,
            "-o",
            results,
            "--keep",
            "trajectories")
        .expect(0);
    return results;
  }

  @Test
  void theInterpreterInAnotherLocaleGivesTheSameBytes() throws Exception {
    Folders.assertSame(
        run(
            processes,
            "interpreted",
            Processes.java(),
            List.of("-Xint", "-Duser.language=tr", "-Duser.country=TR")),
        hot);
  }

  @Test
  void aProcessorWithoutVectorExtensionsGivesTheSameBytes() throws Exception {
    assumeTrue(System.getProperty("os.arch").matches("amd64|x86_64"), "only x86 has -XX:UseAVX");
    Folders.assertSame(
        run(
            processes,
            "narrow",
            Processes.java(),
            Stream.concat(HOT.stream(), Stream.of("-XX:UseAVX=0")).toList()),
        hot);
  }

  @Test
  void anotherJdkGivesTheSameBytes() throws Exception {
    String other = Runtime.version().feature() == 25 ? "17" : "25";
    Optional<Path> java;
    try (Stream<Path> siblings = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      java =
          siblings
              .filter(home -> home.getFileName().toString().matches(".*\\b" + other + "\\b.*"))
              .map(home -> home.resolve("bin/java"))
              .filter(Files::isExecutable)
              .findFirst();
    }
    assumeTrue(java.isPresent(), "no JDK " + other + " is installed beside this one");
    Folders.assertSame(run(processes, "other", java.orElseThrow(), HOT), hot);
  }
}
