package org.yearclass.conditioning.internal.plain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.conditioning.stock.ImportedStock;
import org.yearclass.conditioning.stock.Section;

/** The fitted years of a plain fit, as the `past` of its stock. */
final class PlainPast {
  private PlainPast() {}

  /** Writes the median of the draws in each year, and their 95% range if there are several. */
  static void write(
      PlainFit central, List<PlainFit> draws, double spawningTime, ImportedStock stock) {
    Map<String, Function<PlainFit, double[]>> series = new LinkedHashMap<>();
    series.put("ssb", fit -> fit.byYear(year -> fit.spawningBiomass(year, spawningTime)));
    series.put("biomass", fit -> fit.byYear(fit::biomass));
    series.put("recruits", fit -> fit.byYear(year -> fit.of(FitQuantity.NUMBERS)[year][0]));
    series.put("f", fit -> fit.byYear(year -> StatUtils.max(fit.of(FitQuantity.F)[year])));
    series.put("yield", fit -> fit.byYear(fit::catchWeight));
    stock.fishAsFitted(central.byYear(year -> StatUtils.max(central.of(FitQuantity.F)[year])));
    Section table =
        stock.keys().at("past").put("year", central.byYear(year -> central.startYear() + year));
    series.forEach(
        (name, values) -> {
          List<double[]> all = draws.stream().map(values).toList();
          DoubleFunction<double[]> percentile =
              percent ->
                  central.byYear(year -> PlainFit.percentile(all, draw -> draw[year], percent));
          table.put(name, percentile.apply(50));
          if (draws.size() > 1) {
            table
                .put(name + "_lower", percentile.apply(2.5))
                .put(name + "_upper", percentile.apply(97.5));
          }
        });
    IntStream.range(0, central.ages().count())
        .forEach(
            age ->
                table.put(
                    Integer.toString(central.ages().first() + age),
                    central.byYear(year -> central.of(FitQuantity.F)[year][age])));
  }
}
