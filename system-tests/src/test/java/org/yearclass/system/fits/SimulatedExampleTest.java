package org.yearclass.system.fits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.conditioning.Assessed;
import org.yearclass.core.Advisor;
import org.yearclass.core.Constraint;
import org.yearclass.core.DataKind;
import org.yearclass.core.Observations;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.output.TableWriter;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * Makes the tables of examples/assessment. With REGENERATE=true in the environment it rewrites
 * them.
 */
class SimulatedExampleTest {
  private static final int FIRST_YEAR = 1996;
  private static final int YEARS = 30;
  private static final int SEED = 2026;

  private final List<Observations> reported = new ArrayList<>();
  private final double[][] truth = new double[3][YEARS + 1];
  private @TempDir Path folder;

  /** Changes no limit, but is shown every kind of data. */
  private record Reader(List<Observations> reported) implements Constraint {
    @Override
    public Set<DataKind> data() {
      return EnumSet.complementOf(EnumSet.of(DataKind.TAGGING));
    }

    @Override
    public Advisor start(StockOutline stock) {
      return (briefing, limits) -> reported.add(briefing.data());
    }
  }

  @Test
  void theTablesAreWhatTheProductSimulates() throws IOException {
    Path committed = Assessed.example("simulated");
    Path made = "true".equals(System.getenv("REGENERATE")) ? committed : folder;
    simulate(committed.resolve("stock.yaml"));
    write(made);
    for (String name :
        List.of(
            "by_year",
            "biology",
            "lamprey",
            "trap_net_ages",
            "gill_net_ages",
            "autumn_ages",
            "truth")) {
      assertThat(committed.resolve(name + ".csv"))
          .as("after a change to the simulation, run this test with REGENERATE=true")
          .hasSameTextualContentAs(made.resolve(name + ".csv"));
    }
  }

  private void simulate(Path stockFile) {
    Binder binder = new Binder(Components.builtIn());
    Stock stock = new StockSource(binder).bind(Documents.read(stockFile), Stock.class).nominal();
    Procedure plain =
        binder.bind(
            Documents.parse(
                "{assessment: perfect, rule: {type: constant_f, f: 0.45}}", "procedure"),
            Procedure.class);
    Procedure reading =
        new Procedure(
            plain.assessment(),
            plain.rule(),
            List.of(new Reader(reported)),
            plain.fallback(),
            List.of());
    new ClosedLoop(reading)
        .run(
            stock.build(FIRST_YEAR, YEARS + 1, stock),
            new RandomStreams(SEED, 1, FIRST_YEAR),
            (year, real, decision) -> {
              truth[0][year] = real.ofPopulation().spawners().biomass();
              truth[1][year] = real.ofPopulation().state().numbers()[0];
              truth[2][year] = real.ofPopulation().highestFishing();
            });
  }

  private void write(Path to) {
    Observations data = reported.get(0);
    Observations.Fleet trap = data.fleet(0);
    Observations.Fleet gill = data.fleet(1);
    Observations.Survey survey = data.survey(0);
    Observations.Biology biology = data.biology();
    table(
        to.resolve("by_year.csv"),
        "year",
        FIRST_YEAR,
        YEARS,
        List.of("trap_net_kg", "trap_net_lifts", "gill_net_kg", "gill_net_km", "autumn_index"),
        trap.landings(),
        trap.effort(),
        gill.landings(),
        gill.effort(),
        survey.index());
    table(
        to.resolve("biology.csv"),
        "age",
        3,
        8,
        List.of("weight_kg", "maturity"),
        biology.stockWeight()[0],
        biology.maturity()[0]);
    table(
        to.resolve("truth.csv"), "year", FIRST_YEAR, YEARS, List.of("ssb", "recruits", "f"), truth);
    byAge(to.resolve("lamprey.csv"), biology.lampreyMortality(), 1);
    byAge(to.resolve("trap_net_ages.csv"), trap.ageProportions(), 120);
    byAge(to.resolve("gill_net_ages.csv"), gill.ageProportions(), 60);
    byAge(to.resolve("autumn_ages.csv"), survey.ageProportions(), 80);
  }

  private static void byAge(Path file, double[][] rows, double factor) {
    double[][] columns =
        IntStream.range(0, 8)
            .mapToObj(age -> Stream.of(rows).mapToDouble(row -> factor * row[age]).toArray())
            .toArray(double[][]::new);
    table(
        file,
        "year",
        FIRST_YEAR,
        YEARS,
        IntStream.rangeClosed(3, 10).mapToObj(age -> "age" + age).toList(),
        columns);
  }

  private static void table(
      Path file, String key, int first, int rows, List<String> names, double[]... columns) {
    try (TableWriter table =
        TableWriter.open(
            file,
            Stream.concat(Stream.of(Column.integer(key)), names.stream().map(Column::number))
                .toList())) {
      for (int row = 0; row < rows; row++) {
        table.integer(first + row);
        for (double[] column : columns) {
          table.number(Double.isNaN(column[row]) ? Double.NaN : Numbers.round(column[row], 4));
        }
        table.endRow();
      }
    }
  }
}
