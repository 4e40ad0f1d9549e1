package org.yearclass.cluster.internal;

import java.util.Optional;
import org.yearclass.cli.Main;
import org.yearclass.cli.options.JobOptions;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.experiments.report.ComparisonTable;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.execution.Execution;
import org.yearclass.jobs.folders.Identity;
import org.yearclass.jobs.folders.OutputOptions;
import org.yearclass.jobs.work.Job;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What {@code spark-submit} starts: {@code yearclass run}, with executors in place of threads. */
@Command(
    name = "yearclass-spark.jar",
    description = "Simulate an experiment on Spark, or continue one, and write its results.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionLine.class)
public final class SparkCommand extends Subcommand {
  @Mixin private final JobOptions options = new JobOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  private SparkCommand() {}

  public static void main(String[] arguments) {
    Main.launch(new CommandLine(new SparkCommand()), arguments);
  }

  @Override
  public void run() {
    // spark-submit hands its settings to the driver as system properties.
    if ("cluster".equals(System.getProperty("spark.submit.deployMode"))) {
      throw new InputException(
          "--deploy-mode cluster: the driver would read the experiment and write its results on some node of the cluster; use --deploy-mode client, which is Spark's default");
    }
    Job job = options.load(err());
    new Execution(job, Identity.of(job), new SparkWorkers(job, options.plugins(), err()), err())
        .into(output.folder(), Optional.empty(), output.overwrite());
    ComparisonTable.print(output.folder(), out());
  }
}
