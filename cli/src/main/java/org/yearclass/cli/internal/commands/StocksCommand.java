package org.yearclass.cli.internal.commands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.cli.options.Subcommand;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.experiments.library.LibraryStock;
import org.yearclass.experiments.library.StockLibrary;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.output.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the library's stocks, or prints one. */
@Command(name = "stocks", description = "List the library's stocks, or print one as a stock file.")
public final class StocksCommand extends Subcommand {
  private static final List<String> CAVEATS =
      List.of(
          "SSB is that of the females that spawn. Fished equilibria include lamprey, which alone",
          "can take SPR below 40%. MSY is NA where yield still rises at an F of "
              + Numbers.format(PerRecruit.HIGHEST_F)
              + ".");

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "The stock to print.")
  private @Nullable String name;

  @Override
  public void run() {
    if (name == null) {
      list();
      return;
    }
    LibraryStock stock = LibraryStock.load(name);
    out().print(stock.text());
    out().println();
    out()
        .println(
            "# Reference points of the values above, in " + stock.weightUnit() + " and per year:");
    stock.referencePoints().forEach((key, value) -> out().println("#   " + key + ": " + value));
    CAVEATS.forEach(line -> out().println("# " + line));
  }

  private void list() {
    List<LibraryStock> stocks = StockLibrary.names().stream().map(LibraryStock::load).toList();
    TextTable.print(
        List.of("stock", "description"),
        stocks.stream().map(stock -> List.of(stock.name(), stock.title())).toList(),
        out());
    out().println();
    List<List<String>> rows = new ArrayList<>();
    for (LibraryStock stock : stocks) {
      rows.add(joined(stock.name(), stock.weightUnit(), stock.referencePoints().values()));
    }
    TextTable.print(joined("stock", "unit", stocks.get(0).referencePoints().keySet()), rows, out());
    out().println();
    CAVEATS.forEach(out()::println);
    out().println("These are built from published summaries, and are not the agencies' models.");
    out().println("In an experiment, write `stock: library:NAME`.");
  }

  private static List<String> joined(String name, String unit, Collection<String> rest) {
    return Stream.concat(Stream.of(name, unit), rest.stream()).toList();
  }
}
