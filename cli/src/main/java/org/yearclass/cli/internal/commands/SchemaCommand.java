package org.yearclass.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.cli.internal.schema.Schemas;
import org.yearclass.cli.options.PluginOption;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.files.binding.Components;
import org.yearclass.files.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the JSON Schema of a kind of file, or rewrites the schemas and the reference page. */
@Command(
    name = "schema",
    description = "Prints the JSON Schema that gives an editor completion, or the reference page.")
final class SchemaCommand extends Subcommand {
  private enum Kind {
    EXPERIMENT,
    STOCK,
    ASSESSMENT,
    REFERENCE
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "KIND",
      description =
          "experiment (the default), stock, assessment, or reference for the page in Markdown.")
  @Nullable Kind kind;

  @Option(
      names = "--update",
      paramLabel = "DIR",
      description =
          "Writes the three schemas and reference.md into a folder, replacing earlier ones.")
  @Nullable Path folder;

  @Mixin PluginOption plugin = new PluginOption();

  @Override
  public void run() {
    Components components = Components.load(plugin.plugins().classLoader());
    if (folder == null) {
      out()
          .print(
              switch (kind == null ? Kind.EXPERIMENT : kind) {
                case EXPERIMENT -> Schemas.experiment(components);
                case STOCK -> Schemas.stock(components);
                case ASSESSMENT -> Schemas.assessment(components);
                case REFERENCE -> Schemas.reference(components);
              });
    } else if (kind != null) {
      throw new InputException("--update writes every kind; give either it or a kind");
    } else {
      update(folder, Schemas.files(components));
    }
  }

  private void update(Path into, Map<String, String> files) {
    try {
      Files.createDirectories(into);
      for (Map.Entry<String, String> file : files.entrySet()) {
        Files.writeString(into.resolve(file.getKey()), file.getValue());
      }
    } catch (IOException e) {
      throw new InputException(into + ": expected a folder that can be written: " + e.getMessage());
    }
    err().println("Wrote " + String.join(", ", files.keySet()) + " in " + into);
  }
}
