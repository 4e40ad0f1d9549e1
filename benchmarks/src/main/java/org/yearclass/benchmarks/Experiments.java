package org.yearclass.benchmarks;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.yearclass.experiments.job.ExperimentJob;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.plugins.Plugins;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.experiments.scenarios.ResultOptions;
import org.yearclass.experiments.scenarios.Scripts;
import org.yearclass.files.documents.Documents;

/** The experiment files that the whole program is measured on. */
final class Experiments {
  static final int YEARS = 50;

  private Experiments() {}

  static String of(String stock, int replicates, int years, String procedure) {
    return "years: "
        + years
        + "\nreplicates: "
        + replicates
        + "\nstock:\n"
        + stock.indent(2)
        + "procedures:\n  only: "
        + procedure
        + "\n";
  }

  /** The job of an experiment, for a benchmark to simulate block by block. */
  static ExperimentJob job(String text) {
    Plugins none = Plugins.load(List.of());
    CheckedExperiment experiment =
        ExperimentReader.read(
            Documents.parse(text, "experiment.yaml"),
            new StockFits(),
            none.classLoader(),
            Scripts.TRIED,
            new PrintWriter(Writer.nullWriter()));
    return ExperimentJob.of(experiment, ResultOptions.DEFAULT, none);
  }

  /** 16 ages and one fleet under a quota. */
  static String quota(int replicates, int years) {
    return of(
        YearStepBenchmark.PLAIN,
        replicates,
        years,
        "{rule: {type: constant_catch, catch: " + YearStepBenchmark.QUOTA + "}}");
  }

  /** The same stock under a mortality cap, from the shortcut assessment. */
  static String shortcut(int replicates) {
    return of(
        YearStepBenchmark.PLAIN,
        replicates,
        YEARS,
        "{assessment: {type: shortcut, sigma: 0.2}, rule: {type: mortality_cap, annual_mortality: 0.3}}");
  }

  /** That, on 100 replicates, over 100 levels of recruitment noise crossed with mortality caps. */
  static String sweep(int caps) {
    return shortcut(100)
        + "sweep:\n  stock.recruitment.sigma: {from: 0.1, to: 1, count: 100}\n  procedures.only.rule.annual_mortality: {from: 0.2, to: 0.6, count: "
        + caps
        + "}\n";
  }

  /**
   * 12 ages and two fleets under the shortcut, with a mortality cap and a floor of 20% on the SPR.
   */
  static String twoFleets(int replicates, double cap) {
    return of(
        RefitLoop.stock(12, 20),
        replicates,
        YEARS,
        "{assessment: {type: shortcut, sigma: 0.2}, rule: {type: mortality_cap, minimum_spr: 0.2, annual_mortality: "
            + cap
            + "}}");
  }

  /** 12 ages and two fleets, with 20 years of history and a catch-at-age refit every year. */
  static String refits(int replicates) {
    return of(
        RefitLoop.stock(12, 20),
        replicates,
        YEARS,
        "{assessment: {type: catch_at_age}, rule: {type: mortality_cap, annual_mortality: 0.45}}");
  }
}
