package org.yearclass.experiments.library;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Numbers;
import org.yearclass.operatingmodels.stock.Stock;

/** A stock of the library, read and ready to simulate. */
public record LibraryStock(String name, String text, Stock stock, OperatingModel model) {
  /** Reads a stock, named with or without {@code library:}. */
  public static LibraryStock load(String reference) {
    String name = reference.replaceFirst("^" + StockSource.LIBRARY, "");
    String text =
        StockLibrary.text(name).orElseThrow(() -> new InputException(StockLibrary.lacks(name)));
    Stock stock =
        new StockSource(new Binder(Components.builtIn()))
            .bind(Node.of(StockSource.LIBRARY + name), Stock.class)
            .nominal();
    return new LibraryStock(name, text, stock, stock.build(1, 1, stock));
  }

  /** The comment on its first line. */
  public String title() {
    return text.substring("# ".length(), text.indexOf('\n'));
  }

  /** The unit of its weights, as a file writes it. */
  public String weightUnit() {
    return stock.units().weight().name().toLowerCase(Locale.ROOT);
  }

  /** Its starting F and its equilibrium reference points, by name, to three digits. */
  public Map<String, String> referencePoints() {
    ReferencePoints points = model.referencePoints();
    Map<String, Double> values = new LinkedHashMap<>();
    values.put("initial_f", Objects.requireNonNullElse(stock.initial().f(), 0.0));
    values.put("unfished_ssb", points.unfishedSsb());
    values.put("msy", points.ifPeak(points.msy()));
    values.put("ssb_msy", points.ifPeak(points.ssbAtMsy()));
    values.put("f_msy", points.ifPeak(points.fishingAtMsy()));
    values.put("f_spr40", points.fishingAtSpr40());
    values.put("f_0.1", points.fishingAtTenthSlope());
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach((key, value) -> texts.put(key, Numbers.format(value, 3)));
    return texts;
  }
}
