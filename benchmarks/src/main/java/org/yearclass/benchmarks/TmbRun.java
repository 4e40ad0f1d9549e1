package org.yearclass.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.files.tables.Table;
import org.yearclass.files.tables.Tables;

/** Runs a model of benchmarks/tmb on a folder of exported series, on one thread. */
final class TmbRun {
  private final Table fits;
  private final Table times;

  /** One fit by TMB: its place, its optimum, and the last year's SSB with its standard error. */
  record Refit(
      int replicate,
      int years,
      double objective,
      double gradient,
      int iterations,
      double ssb,
      double ssbError) {}

  /** Compiles the model under the module's target folder, where later runs find it. */
  TmbRun(Path root, String model, String compilerFlags, Path folder)
      throws IOException, InterruptedException {
    Path module = root.resolve("benchmarks").toAbsolutePath();
    runR(
        folder,
        module.resolve("tmb/" + model + ".R").toString(),
        module.resolve("tmb/" + model + ".cpp").toString(),
        module.resolve("target/tmb/" + compilerFlags.replaceAll("\\W", "")).toString(),
        compilerFlags,
        folder.toAbsolutePath().toString());
    fits = Tables.read(folder.resolve("fits.csv"));
    times = Tables.read(folder.resolve("times.csv"));
  }

  /** Runs a script with its arguments in a folder, and gives what it printed. */
  static String runR(Path folder, String... script) throws IOException, InterruptedException {
    Path log = folder.resolve("log.txt");
    ProcessBuilder command =
        new ProcessBuilder(Stream.concat(Stream.of("Rscript"), Stream.of(script)).toList())
            .directory(folder.toFile());
    command.environment().put("OMP_NUM_THREADS", "1");
    command.environment().put("OPENBLAS_NUM_THREADS", "1");
    if (command.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor() != 0) {
      throw new IOException("R failed; it needs TMB and a C++ compiler:\n" + Files.readString(log));
    }
    return Files.readString(log);
  }

  /** The refits by a method, nlminb or bfgs. */
  List<Refit> refits(String method) {
    List<String> methods = fits.texts("method");
    double[][] columns =
        Stream.of("replicate", "years", "objective", "gradient", "iterations", "ssb", "ssb_se")
            .map(fits::numbers)
            .toArray(double[][]::new);
    return IntStream.range(0, fits.rows())
        .filter(row -> methods.get(row).equals(method))
        .mapToObj(
            row ->
                new Refit(
                    (int) columns[0][row],
                    (int) columns[1][row],
                    columns[2][row],
                    columns[3][row],
                    (int) columns[4][row],
                    columns[5][row],
                    columns[6][row]))
        .toList();
  }

  /** The CPU time of all refits by a method. */
  double seconds(String method) {
    return times.numbers("seconds")[times.texts("method").indexOf(method)];
  }
}
