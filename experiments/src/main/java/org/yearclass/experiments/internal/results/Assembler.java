package org.yearclass.experiments.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.BlockPlan;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.report.FallbacksAndShortfalls;
import org.yearclass.experiments.report.RunReport;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ResultOptions;
import org.yearclass.experiments.scenarios.ScenarioFindings;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.BackgroundWriter;
import org.yearclass.files.output.CsvParts;
import org.yearclass.jobs.work.BlockSource;
import org.yearclass.jobs.work.StopSignal;
import org.yearclass.metrics.MetricColumns;

/** Turns finished blocks into a folder of results, one scenario and one stock at a time. */
public record Assembler(
    CheckedExperiment experiment, Scenarios scenarios, BlockPlan plan, ResultOptions options) {

  /** The files that an experiment is sure to write. */
  public static Set<String> namesWith(MetricColumns metrics, ResultOptions options) {
    List<String> leftOut = Manifest.notWritten(metrics);
    return Stream.of(
            "summary.csv",
            "yearly.csv",
            "ages.csv",
            "reference_points.csv",
            "stability.csv",
            "response.csv",
            "sample_replicates.csv",
            options.csv() ? "replicates.csv" : "replicates.parquet",
            "manifest.json",
            RunReport.FILE)
        .filter(name -> !leftOut.contains(name.replace(".csv", "")))
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Writes the tables, the manifest and the report. */
  public void write(BlockSource blocks, Path folder) throws IOException {
    List<String> parts = experiment.layout().metrics().parts();
    Sweep sweep = scenarios.sweep();
    SavedBlocks saved = new SavedBlocks(blocks, sweep, plan);
    Node manifest;
    try (OpenTables tables = new OpenTables(folder, parts.size() > 1);
        CsvParts yearly =
            experiment.layout().metrics().lean()
                ? null
                : new CsvParts(
                    folder.resolve("yearly.csv"), SummaryTables.yearlyColumns(tables.isLake()));
        BackgroundWriter ofReplicates = new BackgroundWriter(2);
        SavedBlocks.InOrder ahead = saved.inOrder(parts.size())) {
      Writers writers = new Writers(tables, yearly, ofReplicates);
      for (int scenario = 0; scenario < sweep.size(); scenario++) {
        for (int part = 0; part < parts.size(); part++) {
          writers.write(scenario, new RowKey(sweep.label(scenario), parts.get(part), part), ahead);
        }
      }
      ScenarioDifferences.write(tables, sweep, plan, saved, experiment.layout().metrics());
      FitTables.writeFits(experiment.fits(), tables, folder);
      manifest = writers.finish(saved, folder);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    Files.writeString(
        folder.resolve("manifest.json"), manifest.toPrettyJson().stripTrailing() + "\n");
    RunReport.write(folder);
  }

  /** The tables of one folder, and what the manifest will say of them. */
  private final class Writers {

    private final Sweep sweep = scenarios.sweep();
    private final List<MetricColumns.Column> metrics = experiment.layout().metrics().columns();
    private final List<MetricColumns.Column> watched = experiment.layout().metrics().watched();
    private final SummaryTables summary;
    private final @Nullable StabilityTables stability;
    private final ReplicateTables replicates;
    private final Differences differences;
    private final @Nullable JackknifeTable jackknife;
    private final FitTables fits;
    private final @Nullable ScriptTables scripts;
    private final @Nullable DecisionTables decision;
    private final FallbacksAndShortfalls mishaps = new FallbacksAndShortfalls(sweep.procedures());
    private final MeasuredBias bias = new MeasuredBias(experiment.biasNotes(), sweep.size());
    private final ScenarioFindings biases = new ScenarioFindings(scenarios);

    private final Calendars calendars = new Calendars();
    private final YearsLeftOut leftOut;
    private final long[] undefined = new long[metrics.size()];
    private final Set<MsyBasis> bases = EnumSet.noneOf(MsyBasis.class);

    Writers(OpenTables tables, @Nullable CsvParts yearly, BackgroundWriter ofReplicates) {
      CheckedExperiment.Layout layout = experiment.layout();

      summary = new SummaryTables(tables, yearly, sweep, metrics);
      stability =
          MetricColumns.needPulses(metrics)
              ? new StabilityTables(tables, sweep.procedures(), layout.metrics().lean())
              : null;
      replicates = new ReplicateTables(tables, ofReplicates, sweep.procedures(), layout, options);
      differences =
          Differences.ofProcedures(tables, sweep.procedures(), layout.baseline(), metrics);
      int groups = JackknifeTable.groupsOf(sweep, experiment.size().replicates());
      jackknife =
          groups == 0 ? null : new JackknifeTable(tables, sweep.procedures(), metrics, groups);
      fits = new FitTables(tables, layout.hasPast());
      scripts = layout.hasScripts() ? new ScriptTables(tables, scenarios) : null;
      leftOut = new YearsLeftOut(tables, sweep.procedures(), layout.readObjectives());
      decision =
          scenarios
              .referenceSet()
              .map(set -> new DecisionTables(tables, sweep, set, layout, leftOut))
              .orElse(null);
    }

    void write(int scenario, RowKey key, SavedBlocks.InOrder ahead) throws IOException {
      boolean featured = plan.isFeatured(scenario);
      List<ProcedureSummary> summaries = new ArrayList<>();
      Block block;
      int first = 0;

      do {
        StopSignal.check();
        SavedBlocks.Gathered gathered = ahead.next();
        List<ProcedureBlock> parts = gathered.procedures();
        block = gathered.block();
        for (int procedure = 0; procedure < parts.size(); procedure++) {
          if (first == 0) {
            summaries.add(new ProcedureSummary(new MetricSums(metrics, watched, block.shape())));
          }
          summaries.get(procedure).add(parts.get(procedure));
        }
        if (first == 0 && stability != null) {
          stability.write(key, block.unfished(), summaries, featured);
        }
        if (first == 0) {
          fits.write(key, block);
        }
        differences.add(parts.stream().map(ProcedureBlock::metrics).toList());
        replicates.write(key, block, first, parts, featured);
        if (scripts != null) {
          scripts.add(scenario, key, parts);
        }
        if (jackknife != null) {
          jackknife.add(first, parts);
        }
        first += block.replicates();
      } while (first < block.shape().replicates());

      summary.write(scenario, key, block, summaries, featured);
      List<MetricSums> results = summaries.stream().map(ProcedureSummary::sums).toList();
      differences.write(key, results);
      leftOut.write(key, results);
      if (jackknife != null) {
        jackknife.write(key, block.shape());
      }
      if (scripts != null) {
        scripts.write(scenario, key, (double) block.shape().replicates() * block.shape().years());
      }
      if (decision != null) {
        decision.write(scenario, key, block.shape().replicates(), results);
      }
      for (int procedure = 0; procedure < summaries.size(); procedure++) {
        review(scenario, key, procedure, block.shape().replicates(), results.get(procedure));
      }
      if (key.part() == 0) {
        bases.add(block.msyBasis());
        calendars.add(key.scenario(), block.shape());
      }
      if (!key.isWholeLake()) {
        results.forEach(
            each -> Arrays.setAll(undefined, column -> undefined[column] + each.undefined(column)));
      }
      results.forEach(MetricSums::close);
    }

    private void review(
        int scenario, RowKey key, int procedure, int replicates, MetricSums results) {
      if (key.part() == 0) {
        mishaps.add(
            key.scenario(),
            scenarios.weight(scenario),
            procedure,
            name -> results.watched(name).value());
      }
      if (!key.isWholeLake()) {
        bias.of(
                scenario,
                sweep.procedures().get(procedure),
                key.stock(),
                replicates,
                results::watched)
            .ifPresent(found -> biases.add(scenario, List.of(found)));
      }
    }

    /** Writes what takes all the scenarios, and gives the manifest. */
    Node finish(SavedBlocks saved, Path folder) throws IOException {
      List<Finding> findings = new ArrayList<>(mishaps.findings());
      findings.addAll(biases.list());
      if (scripts != null) {
        findings.addAll(scripts.finish(folder));
      }
      if (decision != null) {
        decision.writeWeighted(saved, differences);
      }
      return Manifest.of(
          experiment, scenarios, bases, undefined, calendars, leftOut.isWritten(), findings);
    }
  }
}
