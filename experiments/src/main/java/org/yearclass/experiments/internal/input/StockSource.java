package org.yearclass.experiments.internal.input;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.yearclass.assessment.internal.catchatage.options.ModelOptions;
import org.yearclass.core.Units;
import org.yearclass.experiments.internal.library.StockLibrary;

/** Finds a stock wherever it is written: inline, in a file, in the library, or built on a base. */
public final class StockSource {
  /** The key that names the stock to build on. */
  public static final String BASE = "base";

  /** What the name of a library stock starts with. */
  public static final String LIBRARY = "library:";

  /** The key of the options from which a stock's catch-at-age assessments start. */
  public static final String ASSESSMENT_MODEL = "assessment_model";

  private static final String PATH = "stock";

  private final Binder binder;

  /** Reads files through a binder, which keeps their digests. */
  public StockSource(Binder binder) {
    this.binder = binder.under(PATH);
  }

  /** The stock as one inline node whose values keep their own files and lines. */
  public Node expand(Node stock) {
    return expand(stock, 0);
  }

  /** Expands and binds a stock, with its distributions and its joint uncertainty. */
  public <T> Template<T> bind(Node stock, Class<T> type) {
    Node expanded = expand(stock);
    Node section = expanded.get(Uncertainty.KEY);
    Node plain = expanded.without(Uncertainty.KEY).without(ASSESSMENT_MODEL);
    Problems problems = new Problems();
    Node model = expanded.get(ASSESSMENT_MODEL);
    // Procedures bind it for use; here it is checked even if none does.
    Template<ModelOptions> options =
        model == null
            ? null
            : problems.attempt(
                () ->
                    binder
                        .under(PATH + "." + ASSESSMENT_MODEL)
                        .template(model, ModelOptions.class));
    Uncertainty uncertainty =
        section == null || section.isNull()
            ? null
            : problems.attempt(
                () ->
                    binder
                        .files()
                        .once(
                            List.of(section),
                            Uncertainty.class,
                            () -> uncertainty(expanded, section)));
    Template<T> template = binder.template(plain, type, new Draws(uncertainty, PATH), problems);
    Node resolved = template.resolved();
    if (uncertainty != null) {
      resolved = resolved.with(Uncertainty.KEY, Objects.requireNonNull(section));
    }
    if (options != null) {
      resolved = resolved.with(ASSESSMENT_MODEL, options.resolved());
    }
    return template.resolvedAs(resolved);
  }

  private Uncertainty uncertainty(Node stock, Node section) {
    Place place = new Place(null, PATH, stock).child(Uncertainty.KEY, section);
    return new Uncertainty(
        binder.under(place.path()).bind(section, Uncertainty.Section.class), place);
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
    Documents.checkFormat(stock);
    Node own = stock.without("format").without("$schema").without(BASE);
    Node base = stock.get(BASE);
    if (base == null) {
      return own;
    }
    Node inherited = expand(base, depth + 1);
    Node merged = Overrides.apply(inherited, own);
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
    return merged;
  }

  private Units units(Node stock) {
    Node units = stock.get("units");
    return binder.under(PATH + ".units").bind(units == null ? Node.NULL : units, Units.class);
  }

  private static String name(Enum<?> unit) {
    return unit.name().toLowerCase(Locale.ROOT);
  }

  private Node document(Node reference) {
    String name = reference.text();
    if (name.startsWith(LIBRARY)) {
      return binder.files().once(List.of(name), Node.class, () -> fromLibrary(reference));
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
    return binder.files().document(reference, name);
  }

  private static Node fromLibrary(Node reference) {
    String name = reference.text().substring(LIBRARY.length()).strip();
    Optional<String> text = StockLibrary.text(name);
    if (text.isEmpty()) {
      throw new InputException(
          reference.problem(
              PATH,
              "the library has no stock "
                  + Suggestions.quote(name)
                  + Suggestions.hint(name, StockLibrary.names())));
    }
    return Documents.parse(text.get(), LIBRARY + name);
  }
}
