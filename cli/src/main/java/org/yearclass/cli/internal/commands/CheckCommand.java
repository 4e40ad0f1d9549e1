package org.yearclass.cli.internal.commands;

import java.nio.file.Path;
import org.yearclass.cli.options.PluginOption;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.conditioning.inputs.Inputs;
import org.yearclass.core.StockOutline;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.Costs;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.jobs.execution.ExecutionOptions;
import org.yearclass.jobs.work.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * Finds the mistakes and warnings of an input, and says how large a job it is, without running it.
 */
@Command(
    name = "check",
    description = "Validate a file, and print the size of the job and an estimate of its time.")
final class CheckCommand extends Subcommand {
  /** A stock's own checks need a span of years; any will do. */
  private static final int TRIAL_YEARS = 50;

  @Parameters(
      paramLabel = "FILE",
      description = "An experiment, a stock file, or anything that `assess` reads.")
  private Path file = Path.of("");

  @Mixin private final PluginOption plugin = new PluginOption();

  @Override
  public void run() {
    if (Inputs.isAssessment(file)) {
      out()
          .println(
              file
                  + " is valid: "
                  + Inputs.check(file, Components.load(plugin.plugins().classLoader()), err()));
      return;
    }
    Node document = Documents.read(file);
    if (ExperimentReader.isStock(document)) {
      checkStock(document);
    } else {
      describe(ExperimentReader.read(document, plugin.plugins().classLoader(), err()));
    }
  }

  private void checkStock(Node document) {
    StockOutline stock =
        ExperimentReader.readStock(document, TRIAL_YEARS, plugin.plugins().classLoader(), err());
    out()
        .println(
            file
                + " is a valid stock: ages "
                + stock.ages().first()
                + " to "
                + stock.ages().last()
                + ", "
                + Words.count(stock.fleets().size(), "fleet")
                + ", "
                + Words.count(stock.surveys().size(), "survey")
                + ".");
  }

  private void describe(CheckedExperiment experiment) {
    CheckedExperiment.Size size = experiment.size();
    int threads = ExecutionOptions.defaultThreads();
    out().println(file + " is a valid experiment.");
    out()
        .println(
            "Size: "
                + Words.count(size.scenarios(), "scenario")
                + " x "
                + Words.count(size.procedures(), "procedure")
                + " x "
                + Words.count(size.replicates(), "replicate")
                + " x "
                + Words.count(size.mostYears(), "year")
                + ", or "
                + Words.count(size.replicateYears(), "year")
                + " to simulate.");
    out()
        .println(
            "Estimated time: about "
                + Words.duration(Costs.START_UP + size.seconds() / threads)
                + " on "
                + Words.count(threads, "thread")
                + ".");
  }
}
