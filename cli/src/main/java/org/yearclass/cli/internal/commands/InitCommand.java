package org.yearclass.cli.internal.commands;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.yearclass.cli.internal.schema.Schemas;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.experiments.library.LibraryStock;
import org.yearclass.experiments.library.Starter;
import org.yearclass.experiments.library.StockLibrary;
import org.yearclass.files.binding.Components;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.TextFiles;
import org.yearclass.jobs.folders.OutputFile;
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
    String schema = Schemas.EXPERIMENT.text(Components.builtIn());
    Path schemaFile = file.resolveSibling(SCHEMA);
    OutputFile.requireNew(List.of(file), "name another file with -o");
    boolean hasSchema = Files.exists(schemaFile, LinkOption.NOFOLLOW_LINKS);
    OutputFile.write(hasSchema ? Map.of(file, starter) : Map.of(file, starter, schemaFile, schema));
    if (Files.isRegularFile(schemaFile)
        && !Arrays.equals(TextFiles.bytes(schemaFile), schema.getBytes(StandardCharsets.UTF_8))) {
      err()
          .println(
              "note: kept "
                  + schemaFile
                  + ", which is not this version's; `yearclass schema` prints that");
    }
    err().println("wrote " + file + "; next: yearclass run " + file + " -o results");
  }

  private static boolean isYaml(String fileName) {
    return fileName.matches("(?is).*\\.ya?ml");
  }
}
