package org.yearclass.experiments.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ReferenceSet;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.MetricValue;
import org.yearclass.metrics.Objective;
import org.yearclass.metrics.PickedYear;

/**
 * Writes the tables that a decision rests on: the weights, the weighted metrics and the verdicts on
 * the objectives.
 */
final class DecisionTables {
  /** The basis of MSY in a reference set whose scenarios differ in it. */
  private static final String MIXED = "mixed";

  private final Sweep sweep;
  private final ReferenceSet set;
  private final List<MetricColumns.Column> metrics;
  private final List<MetricColumns.Column> watched;
  private final List<String> stocks;
  private final List<Objective> objectives;
  private final YearsLeftOut leftOut;
  private final TableWriter weights;
  private final TableWriter weighted;
  private final @Nullable TableWriter verdicts;

  DecisionTables(
      OpenTables tables,
      Sweep sweep,
      ReferenceSet set,
      CheckedExperiment.Layout layout,
      YearsLeftOut leftOut) {
    this.leftOut = leftOut;
    this.sweep = sweep;
    this.set = set;
    metrics = layout.metrics().columns();
    watched = layout.metrics().watched();
    stocks = layout.metrics().parts();
    objectives = layout.readObjectives();
    weights =
        tables.open(
            "reference_set.csv",
            Stream.of(
                Column.text("scenario"),
                Column.text("operating_model"),
                Column.text("pool"),
                Column.number("weight")));
    weighted = tables.byProcedure("pooled.csv", SummaryTables.columns(sweep, metrics));
    verdicts =
        objectives.isEmpty()
            ? null
            : tables.open(
                "objectives.csv",
                Stream.of(
                        Stream.of("objective", "procedure", "scenario").map(Column::text),
                        Stream.of(Column.text("stock")).filter(column -> tables.isLake()),
                        Stream.of(
                            Column.number("value"),
                            Column.flag("met"),
                            Column.number("se"),
                            Column.flag("in_doubt")))
                    .flatMap(columns -> columns));
  }

  /** Writes a scenario, given its number of replicates and the summary of each procedure. */
  void write(int scenario, RowKey key, int replicates, List<MetricSums> summaries) {
    if (key.part() == 0) {
      weights
          .text(key.scenario())
          .text(set.model(scenario))
          .text(set.label(set.settingOf(scenario)))
          .number(set.weight(scenario))
          .endRow();
    }
    for (int procedure = 0; verdicts != null && procedure < summaries.size(); procedure++) {
      judge(key, procedure, summaries.get(procedure), replicates);
    }
  }

  /**
   * Reads the reference scenarios again, the same replicates of all at a time, so that memory does
   * not grow with either.
   */
  void writeWeighted(SavedBlocks source, Differences differences) throws IOException {
    for (int setting = 0; setting < set.settings(); setting++) {
      for (int part = 0; part < stocks.size(); part++) {
        writeSetting(
            setting, new RowKey(set.label(setting), stocks.get(part), part), source, differences);
      }
    }
  }

  private void writeSetting(int setting, RowKey key, SavedBlocks source, Differences differences)
      throws IOException {
    int[] members = set.members(setting);
    List<MetricSums> summaries = new ArrayList<>();
    Set<MsyBasis> bases = EnumSet.noneOf(MsyBasis.class);
    int first = 0;
    do {
      int replicates = 0;
      for (int scenario : members) {
        SavedBlocks.Gathered gathered = source.gather(scenario, key.part(), first);
        List<ProcedureBlock> parts = gathered.procedures();
        Block block = gathered.block();
        for (int procedure = 0; procedure < parts.size(); procedure++) {
          if (summaries.size() == procedure) {
            summaries.add(new MetricSums(metrics, watched, block.shape()));
          }
          summaries.get(procedure).add(parts.get(procedure), set.weight(scenario));
        }
        differences.add(parts.stream().map(ProcedureBlock::metrics).toList(), set.weight(scenario));
        bases.add(block.msyBasis());
        replicates = block.replicates();
      }
      summaries.forEach(MetricSums::endBlock);
      differences.endBlock();
      first += replicates;
    } while (first < summaries.get(0).shape().replicates());
    differences.write(key, summaries);
    leftOut.write(key, summaries);
    for (int procedure = 0; procedure < summaries.size(); procedure++) {
      write(
          setting,
          key,
          procedure,
          summaries.get(procedure),
          bases.size() == 1 ? bases.iterator().next().word() : MIXED);
    }
    summaries.forEach(MetricSums::close);
  }

  private void write(int setting, RowKey key, int procedure, MetricSums results, String basis) {
    List<MetricValue> values = results.metrics();
    set.writeValues(setting, key.begin(weighted, sweep.procedures().get(procedure)));
    MetricSums.write(values, weighted).text(basis).endRow();
    long trials = (long) results.shape().replicates() * set.setsOfDraws();
    judge(key, procedure, results, (int) Math.min(Integer.MAX_VALUE, trials));
  }

  private List<Objective> objectivesOf(RowKey key) {
    return objectives.stream()
        .filter(objective -> objective.metric().part() == key.part())
        .toList();
  }

  private void judge(RowKey key, int procedure, MetricSums results, int replicates) {
    List<MetricValue> values = results.metrics();
    for (Objective objective : objectivesOf(key)) {
      MetricValue result = values.get(objective.column() % metrics.size());
      TableWriter row =
          Objects.requireNonNull(verdicts)
              .text(objective.name())
              .text(sweep.procedures().get(procedure))
              .text(key.scenario());
      key.withStock(row).number(result.value());
      if (objective.isBound()) {
        int years = results.shape().periods().get(objective.metric().period()).length();
        PickedYear picked = PickedYear.of(objective.metric().metric().summing(), years);
        row.flag(objective.holds(result.value()))
            .number(result.standardError())
            .flag(objective.isInDoubt(result, replicates, picked))
            .endRow();
      } else {
        row.missing().number(result.standardError()).missing().endRow();
      }
    }
  }
}
