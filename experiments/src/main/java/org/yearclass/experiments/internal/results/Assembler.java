package org.yearclass.experiments.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.BlockCodec;
import org.yearclass.experiments.internal.simulation.BlockPlan;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.metrics.MetricColumns;
import org.yearclass.experiments.report.RunReport;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ResultOptions;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.output.CsvParts;
import org.yearclass.jobs.work.BlockSource;

/** Turns finished blocks into a folder of results, one scenario at a time. */
public final class Assembler {
  private final CheckedExperiment experiment;
  private final Sweep sweep;
  private final Scenarios scenarios;
  private final BlockPlan plan;
  private final ResultOptions options;
  private final List<MetricColumns.Column> metrics;

  public Assembler(
      CheckedExperiment experiment, Scenarios scenarios, BlockPlan plan, ResultOptions options) {
    this.experiment = experiment;
    sweep = scenarios.sweep();
    this.scenarios = scenarios;
    this.plan = plan;
    this.options = options;
    this.metrics = experiment.layout().metrics().columns();
  }

  /** Writes the tables, the manifest and the report. */
  public void write(BlockSource blocks, Path folder) throws IOException {
    long[] undefined = new long[metrics.size()];
    Map<MsyBasis, Integer> scenariosByBasis = new EnumMap<>(MsyBasis.class);
    List<String> warnings = new ArrayList<>();
    try (OpenTables tables = new OpenTables(folder);
        CsvParts yearly =
            new CsvParts(folder.resolve("yearly.csv"), SummaryTables.YEARLY_COLUMNS)) {
      SummaryTables summaryTables = new SummaryTables(tables, yearly, sweep, metrics);
      StabilityTables stabilityTables = new StabilityTables(tables, sweep.procedures());
      ReplicateTables replicateTables =
          new ReplicateTables(tables, sweep.procedures(), experiment.layout(), options);
      Differences differences =
          new Differences(tables, sweep.procedures(), experiment.layout().baseline(), metrics);
      FitTables fitTables = new FitTables(tables, experiment.layout().hasPast());
      ScriptTables scripts =
          experiment.layout().hasScripts() ? new ScriptTables(tables, sweep) : null;
      DecisionTables decision =
          scenarios
              .referenceSet()
              .map(set -> new DecisionTables(tables, sweep, set, experiment.layout()))
              .orElse(null);
      for (int scenario = 0; scenario < sweep.size(); scenario++) {
        String label = sweep.label(scenario);
        List<ProcedureSummary> summaries = new ArrayList<>();
        Block block;
        int first = 0;
        do {
          List<ProcedureBlock> parts = new ArrayList<>();
          block = gather(blocks, scenario, first, parts);
          for (int procedure = 0; procedure < parts.size(); procedure++) {
            if (first == 0) {
              summaries.add(new ProcedureSummary(metrics, block.shape()));
            }
            summaries.get(procedure).add(parts.get(procedure));
          }
          if (first == 0) {
            stabilityTables.write(label, block.unfished(), summaries, plan.isFeatured(scenario));
            fitTables.write(label, block);
          }
          differences.add(parts.stream().map(ProcedureBlock::metrics).toList());
          replicateTables.write(label, block, first, parts, plan.isFeatured(scenario));
          if (scripts != null) {
            scripts.add(scenario, parts);
          }
          first += block.replicates();
        } while (first < block.shape().replicates());
        summaryTables.write(scenario, block, summaries, plan.isFeatured(scenario));
        differences.write(label);
        if (scripts != null) {
          scripts.write(scenario);
        }
        if (decision != null) {
          decision.write(scenario, block.shape().replicates(), summaries);
        }
        scenariosByBasis.merge(block.msyBasis(), 1, Integer::sum);
        summaries.forEach(
            summary ->
                Arrays.setAll(undefined, column -> undefined[column] + summary.undefined(column)));
      }
      if (scripts != null) {
        warnings.addAll(scripts.finish(folder));
      }
      if (decision != null) {
        decision.writePools(
            (scenario, first, parts) -> gather(blocks, scenario, first, parts), differences);
        warnings.addAll(decision.warnings());
      }
      FitTables.writeFits(experiment.fits(), tables, folder);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    Files.writeString(
        folder.resolve("manifest.json"),
        Manifest.of(experiment, scenarios, scenariosByBasis, undefined, warnings)
                .toPrettyJson()
                .stripTrailing()
            + "\n");
    RunReport.write(folder);
  }

  /**
   * Collects each procedure's part from the scenario that simulated it; returns one of the blocks.
   */
  private Block gather(
      BlockSource blocks, int scenario, int firstReplicate, List<ProcedureBlock> parts)
      throws IOException {
    Map<Integer, Block> read = new TreeMap<>();
    for (int procedure = 0; procedure < sweep.procedures().size(); procedure++) {
      int source = sweep.firstAlike(scenario, procedure);
      Block block = read.get(source);
      if (block == null) {
        block = BlockCodec.decode(blocks.read(plan.block(source, firstReplicate)));
        read.put(source, block);
      }
      parts.add(block.procedure(procedure));
    }
    return read.values().iterator().next();
  }
}
