package org.yearclass.experiments.library;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.yearclass.conditioning.inputs.StockFit;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Sha256;

/**
 * The fits that the stocks of an experiment ask for, each made once. A job carries them with it, so
 * its workers need no data. Threads can share it.
 */
public final class StockFits {
  /** Each fitted stock is kept, in memory and with the job. */
  private static final int MOST_FITS = 500;

  private final Map<Node, StockFit> fits = new LinkedHashMap<>();
  private final Map<String, Path> inputs = new HashMap<>();
  private boolean readsData = true;

  /** Those of {@link #toJson()}. */
  public static StockFits stored(String json) {
    StockFits stored = new StockFits();
    stored.readsData = false;
    for (Node pair : Documents.stored(json).items()) {
      stored.fits.put(pair.items().get(0), new StockFit(pair.items().get(1), List.of()));
    }
    return stored;
  }

  /** The stock that a {@code fit} section gives. */
  synchronized Node stock(Node section, Components components) {
    if (readsData) {
      Path data = StockFit.data(section).toAbsolutePath().normalize();
      if (!inputs.computeIfAbsent(name(section), key -> data).equals(data)) {
        throw new InputException(
            section.problem(
                "stock.fit.data",
                "two different inputs are both named "
                    + name(section)
                    + "; name them by different paths"));
      }
    }
    if (fits.size() == MOST_FITS && !fits.containsKey(section)) {
      throw new InputException(
          section.problem(
              "stock.fit",
              "the scenarios ask for more than "
                  + MOST_FITS
                  + " different fits; take fewer values"));
    }
    return fits.computeIfAbsent(section, key -> StockFit.of(section, components)).stock();
  }

  private static String name(Node section) {
    return Objects.requireNonNull(section.get(StockFit.DATA)).text();
  }

  /** Those of all the fits, each once. */
  public synchronized List<String> warnings() {
    return fits.values().stream().flatMap(fit -> fit.warnings().stream()).distinct().toList();
  }

  /** By the name of each input, a digest of the stocks that were fitted to it. */
  public synchronized Map<String, String> digests() {
    Map<String, String> digests = new TreeMap<>();
    fits.forEach(
        (section, fit) ->
            digests.compute(
                name(section),
                (key, earlier) ->
                    Sha256.hex((earlier + fit.stock().toJson()).getBytes(StandardCharsets.UTF_8))));
    return digests;
  }

  /** Each section beside its stock. */
  public synchronized String toJson() {
    return Node.list(
            fits.entrySet().stream()
                .map(fit -> Node.list(List.of(fit.getKey(), fit.getValue().stock())))
                .toList())
        .toJson();
  }
}
