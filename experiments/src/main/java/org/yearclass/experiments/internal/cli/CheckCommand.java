package org.yearclass.experiments.internal.cli;

import java.nio.file.Path;
import org.yearclass.core.StockOutline;
import org.yearclass.experiments.internal.assess.Inputs;
import org.yearclass.experiments.internal.execution.ExecutionOptions;
import org.yearclass.experiments.internal.execution.Words;
import org.yearclass.experiments.internal.experiment.CheckedExperiment;
import org.yearclass.experiments.internal.experiment.Costs;
import org.yearclass.experiments.internal.experiment.ExperimentReader;
import org.yearclass.experiments.internal.input.Components;
import org.yearclass.experiments.internal.input.Documents;
import org.yearclass.experiments.internal.input.Node;
import org.yearclass.experiments.internal.plugins.PluginOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code yearclass check}. */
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
