package org.yearclass.experiments.internal.results;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.BlockSimulator;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ResultOptions;
import org.yearclass.files.output.BackgroundWriter;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.metrics.AgeVariable;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.RecordedColumns;

/**
 * Writes the tables with rows for single replicates, in the order scenario, stock, replicate,
 * procedure.
 */
final class ReplicateTables {
  private static final List<AgeVariable> AGE_VARIABLES = List.of(AgeVariable.values());
  private static final List<String> SAMPLED =
      List.of("ssb", "recruits", "f", "yield", "ssb_estimate");

  private final List<String> procedures;
  private final BackgroundWriter lane;
  private final int metricCount;
  private final int[] ownMetrics;
  private final int drawnCount;
  private final List<RecordedColumns.Column> recorded;
  private final List<RecordedColumns.Column> sampled;
  private final TableWriter replicates;
  private final @Nullable TableWriter samples;
  private final @Nullable TableWriter trajectories;
  private final @Nullable TableWriter byAge;

  ReplicateTables(
      OpenTables tables,
      BackgroundWriter lane,
      List<String> procedures,
      CheckedExperiment.Layout layout,
      ResultOptions options) {
    this.lane = lane;
    this.procedures = procedures;
    List<MetricColumns.Column> metrics = layout.metrics().columns();
    metricCount = metrics.size();
    ownMetrics =
        IntStream.range(0, metricCount)
            .filter(i -> metrics.get(i).metric().summing().isByReplicate())
            .toArray();
    drawnCount = layout.drawnPaths().size();
    RecordedColumns columns = layout.metrics().recorded();
    recorded = columns.all();
    sampled = SAMPLED.stream().map(name -> columns.named(name).orElseThrow()).toList();
    String ending = options.csv() ? ".csv" : ".parquet";
    replicates =
        open(
            tables,
            "replicates" + ending,
            List.of(),
            Stream.concat(
                IntStream.of(ownMetrics).mapToObj(i -> metrics.get(i).name()),
                layout.drawnPaths().stream()));
    samples =
        layout.metrics().lean()
            ? null
            : open(tables, "sample_replicates.csv", List.of("year"), SAMPLED.stream());
    trajectories =
        !options.trajectories()
            ? null
            : open(
                tables,
                "trajectories" + ending,
                List.of("year"),
                recorded.stream().map(RecordedColumns.Column::name));
    byAge =
        !options.ages()
            ? null
            : open(
                tables,
                "trajectories_by_age" + ending,
                List.of("year", "age"),
                AGE_VARIABLES.stream().map(AgeVariable::column));
  }

  private static TableWriter open(
      OpenTables tables, String file, List<String> keys, Stream<String> numbers) {
    return tables.byProcedure(
        file,
        Stream.concat(
            Stream.concat(Stream.of("replicate"), keys.stream()).map(Column::integer),
            numbers.map(Column::number)));
  }

  /** Writes the same replicates of every procedure, the first of which is {@code first} from 0. */
  void write(RowKey key, Block block, int first, List<ProcedureBlock> parts, boolean featured) {
    lane.add(() -> writeRows(key, block, first, parts, featured));
  }

  private void writeRows(
      RowKey key, Block block, int first, List<ProcedureBlock> parts, boolean featured) {
    for (int replicate = 0; replicate < block.replicates(); replicate++) {
      for (int procedure = 0; procedure < parts.size(); procedure++) {
        Replicate one =
            new Replicate(
                key,
                procedures.get(procedure),
                first + replicate + 1,
                block.shape(),
                parts.get(procedure),
                replicate);
        writeMetrics(one);
        if (samples != null && featured && one.number() <= BlockSimulator.SAMPLE_REPLICATES) {
          writeYears(one, samples, sampled);
        }
        if (trajectories != null) {
          writeYears(one, trajectories, recorded);
        }
        if (byAge != null && !key.isWholeLake()) {
          writeAges(one, byAge);
        }
      }
    }
  }

  /** One replicate of one procedure, at a position in its block. */
  private record Replicate(
      RowKey key,
      String procedure,
      int number,
      Block.Shape shape,
      ProcedureBlock part,
      int position) {
    TableWriter begin(TableWriter table) {
      return key.begin(table, procedure).integer(number);
    }
  }

  private void writeMetrics(Replicate one) {
    one.begin(replicates);
    for (int column : ownMetrics) {
      replicates.number(one.part().metrics()[one.position() * metricCount + column]);
    }
    for (int path = 0; path < drawnCount; path++) {
      replicates.number(one.part().drawn()[one.position() * drawnCount + path]);
    }
    replicates.endRow();
  }

  private void writeYears(Replicate one, TableWriter table, List<RecordedColumns.Column> columns) {
    Block.Shape shape = one.shape();
    double[] rows = one.part().rows();
    for (int year = 0; year < shape.years(); year++) {
      int row = (one.position() * shape.years() + year) * recorded.size();
      one.begin(table).integer(shape.firstYear() + year);
      for (RecordedColumns.Column column : columns) {
        table.number(rows[row + column.position()]);
      }
      table.endRow();
    }
  }

  private static void writeAges(Replicate one, TableWriter table) {
    Block.Shape shape = one.shape();
    int ages = shape.ages().count();
    for (int year = 0; year < shape.years(); year++) {
      int row = (one.position() * shape.years() + year) * AGE_VARIABLES.size() * ages;
      for (int age = 0; age < ages; age++) {
        one.begin(table).integer(shape.firstYear() + year).integer(shape.ages().first() + age);
        for (int variable = 0; variable < AGE_VARIABLES.size(); variable++) {
          table.number(one.part().ageRows()[row + variable * ages + age]);
        }
        table.endRow();
      }
    }
  }
}
