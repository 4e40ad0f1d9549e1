package org.yearclass.cli.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.yearclass.core.testing.Folders;
import org.yearclass.core.testing.Prerequisites;

/**
 * A sweep of a lake with catch-at-age in the loop, an input table, a script and a plug-in, and its
 * results from one thread. The plug-in changes no number. It is a gate at which a test can hold a
 * process in the middle of its work, however fast or slow the machine is.
 */
public final class GatedExperiment {
  /** The environment variable that names the gate's folder. */
  public static final String GATE = "YEARCLASS_TEST_GATE";

  private static final String EXPERIMENT =
      """
      format: 1
      name: Everywhere the same
      seed: 7
      years: 8
      replicates: 24
      stocks:
        north:
          ages: {first: 3, last: 8}
          natural_mortality: 0.35
          growth: {type: fixed, weight: weights.csv}
          maturity: {type: at_age, values: [0.38, 0.96, 0.98, 1, 1, 1]}
          recruitment: {type: ricker, alpha: 3.0, beta: 0.8e-6, sigma: 0.5}
          initial: {f: 0.3}
          fleets:
            trap_net: {share: 0.6, selectivity: {type: at_age, values: [0.1, 0.6, 1, 1, 1, 1]}}
            gill_net: {share: 0.4, selectivity: {type: at_age, values: [0.05, 0.3, 0.8, 1, 0.9, 0.7]}}
        south:
          ages: {first: 3, last: 8}
          natural_mortality: 0.3
          growth: {type: fixed, weight: [0.6, 0.9, 1.2, 1.5, 1.7, 1.9]}
          maturity: {type: at_age, values: [0.2, 0.8, 1, 1, 1, 1]}
          recruitment: {type: beverton_holt, steepness: 0.8, unfished_recruits: 1e6, sigma: 0.5}
          initial: {f: 0.3}
          fleets: {trap_net: {selectivity: {type: at_age, values: [0.1, 0.6, 1, 1, 1, 1]}}}
      mixing: {north: {south: 0.2}}
      recruitment_correlation: 0.5
      procedures:
        steady:
          assessment: perfect
          rule: {type: constant_f, f: 0.3}
        treaty:
          assessment: {type: catch_at_age}
          rule: {type: mortality_cap, annual_mortality: 0.65}
          constraints: [{type: gate}]
        scripted:
          assessment: perfect
          rule: {type: python, file: rule.py, parameters: {rate: 0.1}}
      sweep:
        procedures.treaty.rule.annual_mortality: [0.5, 0.65]
      """;

  private static final String SAMPLED =
      """
      format: 2
      years: 12
      replicates: 4
      stock: {base: library:leland-whitefish, initial: {f: 0.2}}
      procedures:
        steady: {assessment: shortcut, rule: {type: constant_f, f: 0.3}}
        quota: {rule: {type: constant_catch, catch: 8e4}}
      sample: {method: sobol, size: 64}
      sweep:
        stock.changes.recruitment.multiplier: {from: 0.4, to: 1.2}
        stock.implementation.bias: {from: 0.3, to: 1.5}
      metrics: {period: {from: 6}, only: [effective_spawning_ages, ssb_to_unfished]}
      objectives: {safe: risk1 <= 0.25, yield: maximise mean_yield}
      """;

  private static final String PLUGIN =
      """
      import java.io.File;
      import java.util.List;
      import java.util.concurrent.atomic.AtomicInteger;
      import java.util.concurrent.locks.LockSupport;
      import org.yearclass.core.*;

      public class Gates implements ComponentProvider {
        static final AtomicInteger YEARS = new AtomicInteger();

        public List<Class<? extends Component>> components() {
          return List.of(Gate.class);
        }

        @ComponentType(name = "gate", doc = "Waits, or fails, when a test says so.")
        public record Gate() implements Constraint {
          public Advisor start(StockOutline stock) {
            // The pulse response runs for centuries, and is no replicate.
            String gate = stock.years() == 8 ? System.getenv("YEARCLASS_TEST_GATE") : null;
            return (briefing, limits) -> pass(gate);
          }
        }

        // Each process passes freely with a course without noise and six replicates, of 2 x 8 years.
        static boolean pass(String gate) {
          if (gate != null && YEARS.incrementAndGet() > 112) {
            if (new File(gate, "broken").exists()) {
              throw new IllegalStateException("the gate is broken");
            }
            File place = new File(gate, "waiting/" + ProcessHandle.current().pid());
            while (new File(gate, "closed").exists() && !new File(place, "excused").exists()) {
              place.mkdirs();
              LockSupport.parkNanos(20_000_000);
            }
          }
          return true;
        }
      }
      """;

  private final Path folder;

  /** Writes the files into a folder, and runs them there on one thread. */
  public GatedExperiment(Path folder) throws IOException {
    this(folder, EXPERIMENT);
  }

  /**
   * A sampled sweep in its place, which has all of a sweep's answers and never comes to the gate.
   */
  public static GatedExperiment sampled(Path folder) throws IOException {
    GatedExperiment sampled = new GatedExperiment(Files.createDirectory(folder), SAMPLED);
    assertThat(Folders.names(sampled.expected()))
        .contains(
            "sensitivity.csv", "sweep_stability.csv", "failure_map.csv", "best_procedure.csv");
    return sampled;
  }

  private GatedExperiment(Path folder, String experiment) throws IOException {
    this.folder = folder;
    Files.writeString(folder.resolve("experiment.yaml"), experiment);
    Files.writeString(table(), "age,weight\n3,0.32\n4,0.64\n5,0.89\n6,1.14\n7,1.37\n8,1.61\n");
    Prerequisites.program("python3");
    Files.writeString(
        script(),
        "from random import random\nadvise = lambda data, parameters: parameters['rate'] * data['estimate']['biomass'] * random()\n");
    buildPlugin();
    Invocation.succeeding(command("run", "-o", expected(), "--threads=1").toArray());
  }

  private GatedExperiment(Path folder, GatedExperiment original) throws IOException {
    this.folder = Files.createDirectories(folder);
    for (Path file : Folders.files(original.folder)) {
      Path copy = folder.resolve(original.folder.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }

  /** A copy that one test may change. */
  public GatedExperiment copyTo(Path other) throws IOException {
    return new GatedExperiment(other, this);
  }

  private void buildPlugin() throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path source = Files.writeString(folder.resolve("Gates.java"), PLUGIN);
    String[] arguments = {
      "-proc:none",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      classes.toString(),
      source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(plugin()))) {
      for (Path file : Folders.files(classes)) {
        jar.putNextEntry(new JarEntry(file.getFileName().toString()));
        Files.copy(file, jar);
      }
      jar.putNextEntry(new JarEntry("META-INF/services/org.yearclass.core.ComponentProvider"));
      jar.write("Gates\n".getBytes(StandardCharsets.UTF_8));
    }
  }

  /** The given words, followed by the experiment and the options that decide its results. */
  public List<Object> command(Object... words) {
    List<Object> command = new ArrayList<>(List.of(words));
    command.addAll(
        List.of(
            folder.resolve("experiment.yaml"),
            "--keep=trajectories",
            "--allow-scripts",
            "--plugin=" + plugin()));
    return command;
  }

  /** The results from one thread. */
  public Path expected() {
    return folder.resolve("expected");
  }

  public Path table() {
    return folder.resolve("weights.csv");
  }

  public Path script() {
    return folder.resolve("rule.py");
  }

  public Path plugin() {
    return folder.resolve("the gate.jar");
  }

  /** The value for {@link #GATE}. */
  public String gate() {
    return folder.toString();
  }

  public void closeGate() throws IOException {
    Files.createDirectories(folder.resolve("waiting"));
    Files.createFile(folder.resolve("closed"));
  }

  public void openGate() throws IOException {
    Files.delete(folder.resolve("closed"));
  }

  /** Opens the gate for one process alone. */
  public void letThrough(ProcessHandle process) throws IOException {
    Files.createFile(folder.resolve("waiting/" + process.pid() + "/excused"));
  }

  /** Makes the plug-in throw, or stop throwing. */
  public void setBroken(boolean broken) throws IOException {
    if (broken) {
      Files.createFile(folder.resolve("broken"));
    } else {
      Files.delete(folder.resolve("broken"));
    }
  }

  /** The living processes that have come to the closed gate. */
  public List<ProcessHandle> waiting() throws IOException {
    return Folders.names(folder.resolve("waiting")).stream()
        .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
        .toList();
  }
}
