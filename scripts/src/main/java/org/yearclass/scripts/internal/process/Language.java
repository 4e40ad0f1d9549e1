package org.yearclass.scripts.internal.process;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.yearclass.files.input.InputException;

/** A language that scripts are written in, and how its interpreter is started. */
public enum Language {
  R(
      "R",
      "Rscript",
      "YEARCLASS_RSCRIPT",
      ".rds",
      List.of("--no-init-file"),
      List.of(
          "yearclass_serve.R", "yearclass_tables.R", "yearclass_answers.R", "yearclass_globals.R")),
  PYTHON(
      "Python 3",
      File.separatorChar == '/' ? "python3" : "python",
      "YEARCLASS_PYTHON",
      ".pickle",
      List.of("-u"),
      List.of("yearclass_serve.py", "yearclass_tables.py", "yearclass_answers.py"));

  private final String title;
  private final String program;
  private final String variable;
  private final String dataSuffix;

  @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
  private final List<String> options;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> driver;

  Language(
      String title,
      String program,
      String variable,
      String dataSuffix,
      List<String> options,
      List<String> driver) {
    this.title = title;
    this.program = program;
    this.variable = variable;
    this.dataSuffix = dataSuffix;
    this.options = options;
    this.driver = driver;
  }

  /** How the name of a file with one year's data ends. */
  public String dataSuffix() {
    return dataSuffix;
  }

  /** The resources that serve a script; the first is the one to run. */
  List<String> driver() {
    return driver;
  }

  /** The command that runs the driver from a folder below it. */
  List<String> command(Map<String, String> environment) {
    String chosen = environment.getOrDefault(variable, "");
    String absent =
        chosen.isEmpty()
            ? "it needs %1$s, which is not on the PATH; install %2$s, or set %3$s to the path of %1$s"
                .formatted(program, title, variable)
            : variable + " is " + chosen + ", which is no program";
    Path interpreter =
        find(chosen.isEmpty() ? program : chosen, environment)
            .orElseThrow(() -> new InputException(absent));
    return Stream.of(List.of(interpreter.toString()), options, List.of("../" + driver.get(0)))
        .flatMap(List::stream)
        .toList();
  }

  /** A program by its path, or by its name on the PATH. */
  static Optional<Path> find(String name, Map<String, String> environment) {
    String folders = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    Stream<File> places =
        new File(name).getParent() != null
            ? Stream.of(new File(name))
            : Stream.of(folders.split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> new File(folder, name));
    return places
        .flatMap(file -> Stream.of(file, new File(file + ".exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .map(file -> file.toPath().toAbsolutePath());
  }
}
