package org.yearclass.experiments.internal.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.inputs.StockFit;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.YamlText;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.jobs.work.Words;
import org.yearclass.operatingmodels.stock.PastEstimates;

/**
 * Writes what stocks were fitted to be: their past, and a comparison of the fits that the
 * experiment made.
 */
final class FitTables {
  private final @Nullable TableWriter past;

  FitTables(OpenTables tables, boolean hasPast) {
    past =
        !hasPast
            ? null
            : tables.byScenario(
                "past.csv",
                Stream.of(
                    Column.integer("year"),
                    Column.text("variable"),
                    Column.number("estimate"),
                    Column.number("lower"),
                    Column.number("upper")));
  }

  /** Writes the past of a scenario, from its first block. */
  void write(RowKey key, Block block) {
    int parts = PastEstimates.PARTS.size();
    int years = block.past().length / (parts * PastEstimates.QUANTITIES.size());
    for (int quantity = 0; past != null && quantity < PastEstimates.QUANTITIES.size(); quantity++) {
      for (int year = 0; year < years; year++) {
        key.begin(past)
            .integer(block.shape().firstYear() - years + year)
            .text(PastEstimates.QUANTITIES.get(quantity));
        for (int part = 0; part < parts; part++) {
          past.number(block.past()[(quantity * parts + part) * years + year]);
        }
        past.endRow();
      }
    }
  }

  /** Writes fits.csv, and beside it the fitted stocks, from which the manifest can be run again. */
  static void writeFits(String fits, OpenTables tables, Path folder) throws IOException {
    List<StockFits.Used> all = StockFits.read(Documents.stored(fits));
    if (all.isEmpty()) {
      return;
    }
    Files.writeString(folder.resolve(StockFits.FILE), fits + "\n");
    TableWriter table =
        tables.open(
            "fits.csv",
            Stream.of(
                    Stream.of(
                        Column.text("scenarios"), Column.text("fit"), Column.flag("converged")),
                    StockFit.FIGURES.stream().map(Column::number),
                    Stream.of(Column.integer("warnings")))
                .flatMap(columns -> columns));
    for (StockFits.Used used : all) {
      // A fit that does not converge stops the run, so every one that is written did.
      table.text(Words.some(used.scenarios())).text(YamlText.inline(used.section())).flag(true);
      StockFit.FIGURES.forEach(
          name -> table.number(used.fit().figures().getOrDefault(name, Double.NaN)));
      table.integer(used.fit().warnings().size()).endRow();
    }
  }
}
