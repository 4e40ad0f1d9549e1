package org.yearclass.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.yearclass.cli.options.PluginOption;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.experiments.upgrade.Upgrade;
import org.yearclass.experiments.upgrade.UpgradedDocument;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.folders.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a file of an earlier release anew, and says what each added line means. */
@Command(
    name = "upgrade",
    description =
        "Copy an experiment, a stock file or the experiment of a manifest, and write out whatever an earlier release took for granted.")
final class UpgradeCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The file, which is left as it is.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "NEW",
      description = "The file to write. It may lie in another folder.")
  private Path later = Path.of("");

  @Mixin private final PluginOption plugin = new PluginOption();

  @Override
  public void run() {
    OutputFile.requireNew(List.of(later), "name a new file with -o");
    if (!later.toString().matches("(?is).*\\.(ya?ml|json)")) {
      throw new InputException(later + ": expected a file name that ends in .yaml or .json");
    }
    ClassLoader plugins = plugin.classLoader();
    Upgrade upgrade = Upgrade.of(file, later, plugins);
    OutputFile.write(Map.of(later, upgrade.text()));

    for (UpgradedDocument.Line line : upgrade.lines()) {
      out().println(line.text());
      out().println("    " + line.meaning());
    }
    if (upgrade.lines().isEmpty()) {
      out().println(file + " takes nothing for granted.");
    }
    if (!upgrade.keepsLayout()) {
      err().println("note: the comments and the layout of " + file + " could not be kept");
    }
    List<String> left = Upgrade.leftToSettle(later, plugins);
    if (!left.isEmpty()) {
      out().println();
      out().println(later + " does not run yet. This is left for you to settle in it:");
      left.forEach(problem -> out().println("    " + problem));
    }
    String first = left.isEmpty() ? "" : "edit it, and then ";
    err().println("Wrote " + later + "; next: " + first + "yearclass check " + later);
  }
}
