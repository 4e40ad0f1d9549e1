package org.yearclass.cli.internal.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Objects;
import org.yearclass.cli.internal.schema.Schemas;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.experiments.library.LibraryStock;
import org.yearclass.experiments.library.Starter;
import org.yearclass.experiments.library.StockLibrary;
import org.yearclass.files.binding.Components;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.work.RunFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a starter experiment. It replaces no file. */
@Command(name = "init", description = "Write a commented starter experiment for a library stock.")
public final class InitCommand extends Subcommand {
  private static final String SCHEMA = "experiment.schema.json";

  @Parameters(
      arity = "0..1",
      paramLabel = "STOCK",
      description = "A stock that `yearclass stocks` lists (default: ${DEFAULT-VALUE}).")
  private String name = StockLibrary.names().get(0);

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write (default: ${DEFAULT-VALUE}).")
  private Path file = Path.of("experiment.yaml");

  @Override
  public void run() {
    if (isYaml(name)) {
      throw new InputException(
          "expected the name of a library stock; to name the file, write -o " + name);
    }
    if (!isYaml(file.toString())) {
      throw new InputException(file + ": expected a file name that ends in .yaml");
    }
    String starter = Starter.text(LibraryStock.load(name), SCHEMA);
    String schema = Schemas.experiment(Components.builtIn());
    Path schemaFile = file.resolveSibling(SCHEMA);
    try {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      if (!create(file, starter)) {
        throw new InputException(file + ": already exists; name another file with -o");
      }
      if (!create(schemaFile, schema)
          && !Arrays.equals(
              Files.readAllBytes(schemaFile), schema.getBytes(StandardCharsets.UTF_8))) {
        err()
            .println(
                "note: kept "
                    + schemaFile
                    + ", which is not this version's; `yearclass schema` prints that");
      }
    } catch (IOException e) {
      throw RunFailure.in(file, e);
    }
    err().println("wrote " + file + "; next: yearclass run " + file + " -o results");
  }

  private static boolean isYaml(String fileName) {
    return fileName.matches("(?is).*\\.ya?ml");
  }

  /** Returns false, and writes nothing, if the file exists. */
  private static boolean create(Path path, String text) throws IOException {
    try {
      Files.writeString(path, text, StandardOpenOption.CREATE_NEW);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }
}
