package org.yearclass.cli.internal.commands;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.cli.internal.schema.Schemas;
import org.yearclass.cli.options.PluginOption;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.files.binding.Components;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.folders.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the JSON Schema of a kind of file, or rewrites the schemas and the reference page. */
@Command(
    name = "schema",
    description = "Prints the JSON Schema that gives an editor completion, or the reference page.")
final class SchemaCommand extends Subcommand {

  @Parameters(
      arity = "0..1",
      paramLabel = "KIND",
      description =
          "experiment (the default), stock, assessment, or reference for the page in Markdown.")
  @Nullable Schemas kind;

  @Option(
      names = "--update",
      paramLabel = "DIR",
      description =
          "Writes the three schemas and reference.md into a folder, replacing those that it wrote before.")
  @Nullable Path folder;

  @Mixin PluginOption plugin = new PluginOption();

  @Override
  public void run() {
    Components components = Components.load(plugin.classLoader());
    if (folder == null) {
      out().print((kind == null ? Schemas.EXPERIMENT : kind).text(components));
    } else if (kind != null) {
      throw new InputException("--update writes every kind; give either it or a kind");
    } else {
      update(folder, Schemas.files(components));
    }
  }

  private void update(Path into, Map<String, String> files) {
    Map<Path, String> texts = new LinkedHashMap<>();
    files.forEach((name, text) -> texts.put(into.resolve(name), text));
    OutputFile.write(texts);
    err().println("Wrote " + String.join(", ", files.keySet()) + " in " + into);
  }
}
