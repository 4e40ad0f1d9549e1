package org.yearclass.experiments.library;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.yearclass.conditioning.inputs.StockFit;
import org.yearclass.conditioning.stock.AlternativeKeys;
import org.yearclass.conditioning.stock.FittedSampling;
import org.yearclass.conditioning.stock.FittedValues;
import org.yearclass.conditioning.stock.StockBinding;
import org.yearclass.conditioning.stock.StockDraws;
import org.yearclass.core.Units;
import org.yearclass.experiments.internal.formats.Migrations;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Overrides;
import org.yearclass.files.binding.Template;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Suggestions;
import org.yearclass.files.input.TextFiles;

/** Finds a stock wherever it is written: inline, in a file, in the library, or built on a base. */
public final class StockSource {
  /** The key that names the stock to build on. */
  public static final String BASE = "base";

  /** What the name of a library stock starts with. */
  public static final String LIBRARY = "library:";

  private static final String PATH = StockBinding.PATH;

  private final Binder binder;
  private final StockFits fits;
  private final boolean allowsHalfChanges;

  /** Reads files through a binder, which keeps their digests. */
  public StockSource(Binder binder) {
    this(binder, new StockFits());
  }

  /** The same with fits that may have been made already. */
  public StockSource(Binder binder, StockFits fits) {
    this(binder, fits, false);
  }

  private StockSource(Binder binder, StockFits fits, boolean allowsHalfChanges) {
    this.fits = fits;
    this.binder = binder.under(PATH);
    this.allowsHalfChanges = allowsHalfChanges;
  }

  /**
   * One that reads what {@link HiddenChanges} refuses, so that the other half can be written out.
   */
  public static StockSource allowingHalfChanges(Binder binder, StockFits fits) {
    return new StockSource(binder, fits, true);
  }

  /** The stock as one inline node whose values keep their own files and lines. */
  public Node expand(Node stock) {
    return expand(stock, 0);
  }

  /** The same with any {@code fit} made, and the keys beside it laid over the fitted stock. */
  public Node whole(Node stock) {
    Node expanded = expand(stock);
    Node fit = expanded.get(StockFit.KEY);
    return ChangedYearClasses.besideAFit(
        fit == null
            ? expanded
            : overlay(fits.stock(fit, binder.components()), expanded.without(StockFit.KEY)));
  }

  /** Whether a {@code fit} section stands for a fit that came with the experiment. */
  public boolean hasRecorded(Node section) {
    return fits.hasRecorded(section);
  }

  /** Expands and binds a stock, with its distributions and its joint uncertainty. */
  public <T> Template<T> bind(Node stock, Class<T> type) {
    return FittedOverrides.bind(whole(stock), type, binder);
  }

  private Node expand(Node stock, int depth) {
    if (depth > 2 * InputLimits.BASES) {
      throw new InputException(
          stock.problem(
              PATH,
              "stocks build on one another in a circle, or more than "
                  + InputLimits.BASES
                  + " deep"));
    }
    if (stock.isText()) {
      Node document = document(stock);
      if (!document.isMap() || document.get("procedures") != null) {
        String found = document.isMap() ? "an experiment" : document.describe();
        throw new InputException(
            stock.problem(PATH, "expected a stock in " + stock.text() + ", found " + found));
      }
      return expand(document, depth + 1);
    }
    if (!stock.isMap()) {
      throw new InputException(
          stock.problem(
              PATH,
              "expected a stock's keys, a file's path or library:NAME, found " + stock.describe()));
    }
    Node library = stock.get("library");
    if (library != null) {
      throw new InputException(
          library.problem(
              PATH,
              "write "
                  + LIBRARY
                  + library.text()
                  + " with no space after the colon, as the stock or as its base"));
    }
    Node own = Migrations.stock(stock).without("format").without("$schema").without(BASE);
    Node base = stock.get(BASE);
    if (base == null) {
      return FittedSampling.asEdited(own);
    }
    Node inherited = expand(base, depth + 1);
    Node fit = own.get(StockFit.KEY);
    if (fit != null && inherited.get(StockFit.KEY) == null) {
      throw new InputException(
          fit.problem(
              PATH + "." + StockFit.KEY,
              "every value of the base would replace the fitted one; give either `fit` or `base`"));
    }

    Node table = inherited.get(StockDraws.KEY);
    if (own.get(StockDraws.KEY) == null && table != null && !table.isNull()) {
      StockDraws.refuseReplaced(changedIn(own), StockDraws.columnsOf(inherited, binder), own);
    }
    return overlay(inherited, own);
  }

  /** The paths of the values that a stock lays over its base. */
  public static List<String> changedIn(Node own) {
    return own.paths().stream()
        .filter(path -> own.at(path) != null && !Objects.requireNonNull(own.at(path)).isMap())
        .toList();
  }

  private Node overlay(Node inherited, Node own) {
    Node merged =
        AlternativeKeys.dropped(
            Overrides.apply(inherited, own.without(StockDraws.KEY)), own.paths());
    Node draws = own.get(StockDraws.KEY);
    if (draws != null) {
      // Columns of two tables are not joint draws, so they are never merged.
      merged = merged.with(StockDraws.KEY, draws);
    }
    if (own.get("units") != null && !units(merged).equals(units(inherited))) {
      throw new InputException(
          NodePaths.nearest(own, "units")
              .problem(
                  PATH + ".units",
                  "the base is in "
                      + name(units(inherited).weight())
                      + " and "
                      + name(units(inherited).length())
                      + ", and its numbers would be read in other units without being converted; keep its units, or copy the stock and convert its numbers"));
    }
    if (!allowsHalfChanges) {
      HiddenChanges.refuse(
          merged,
          changedIn(own),
          List.of(),
          (path, cause) -> NodePaths.nearest(own, path).problem(PATH + "." + path, cause));
    }
    return own.at("growth.spawning_weight") == null
        ? merged
        : FittedValues.withWeightsFreed(merged);
  }

  private Units units(Node stock) {
    return binder.under(PATH + ".units").bind(stock.valueAt("units"), Units.class);
  }

  private static String name(Enum<?> unit) {
    return unit.name().toLowerCase(Locale.ROOT);
  }

  private Node document(Node reference) {
    String name = reference.text();
    if (name.startsWith(LIBRARY)) {
      return binder.builtInDocument(name, () -> fromLibrary(reference));
    }
    if (!Files.exists(reference.resolve(name))) {
      List<String> library = StockLibrary.names().stream().map(stock -> LIBRARY + stock).toList();
      String guess = TextFiles.nearestFile(reference.resolve(name));
      throw new InputException(
          reference.problem(
              PATH,
              "no such file: "
                  + reference.resolve(name)
                  + (guess.isEmpty() ? Suggestions.guess(name, library) : guess)));
    }
    return binder.document(reference, name);
  }

  private static Node fromLibrary(Node reference) {
    String name = reference.text().substring(LIBRARY.length()).strip();
    String text =
        StockLibrary.text(name)
            .orElseThrow(
                () -> new InputException(reference.problem(PATH, StockLibrary.lacks(name))));
    return Documents.parse(text, LIBRARY + name);
  }
}
