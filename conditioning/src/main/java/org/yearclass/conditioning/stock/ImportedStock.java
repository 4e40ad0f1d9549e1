package org.yearclass.conditioning.stock;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.yearclass.core.Ages;
import org.yearclass.core.Units;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.operatingmodels.stock.Stock;
import org.yearclass.operatingmodels.stock.StockModel;

/** Another program's fit on its way to a stock file, with all that must be said about it. */
public final class ImportedStock {
  /**
   * A figure of the stock beside that of the program that fitted it.
   *
   * @param theirs NaN if that program gave none
   * @param tolerance the relative difference past which the user is warned
   * @param reason what is known to set the two apart; empty if nothing is
   */
  public record Figure(
      String name,
      ToDoubleFunction<StockModel> ours,
      double theirs,
      double tolerance,
      String reason) {}

  private static final int HISTORY_YEARS = 25;

  private final String source;
  private final int firstYear;
  private final Section keys = new Section();
  private final List<String> notes = new ArrayList<>();
  private final List<Finding> caveats = new ArrayList<>();
  private final List<Figure> figures = new ArrayList<>();
  private final Map<String, Node> draws = new LinkedHashMap<>();

  /** Starts a stock in thousands of fish, kilograms and centimetres, which makes biomass tonnes. */
  public ImportedStock(String source, int firstYear, Ages ages) {
    this.source = source;
    this.firstYear = firstYear;
    keys.put("format", Documents.FORMAT)
        .put("first_year", firstYear)
        .put("numbers_in", Nodes.word(Stock.Count.THOUSANDS));
    keys.put("units.weight", Nodes.word(Units.Weight.T))
        .put("units.length", Nodes.word(Units.Length.CM));
    keys.put("ages.first", ages.first()).put("ages.last", ages.last());
  }

  /** What it came from, in a few words. */
  public String source() {
    return source;
  }

  public int firstYear() {
    return firstYear;
  }

  public Section keys() {
    return keys;
  }

  /** What was approximated or left out. They are said once, and stand at the head of the file. */
  public List<String> notes() {
    return notes;
  }

  /** Adds one of the {@link #notes}. */
  public void note(String text) {
    notes.add(text);
  }

  /** Adds a finding, which every check, run and report of the stock repeats. */
  public void caveat(String kind, double weight, String text) {
    caveats.add(new Finding(kind, "", text, weight));
  }

  /** Adds a figure that has nothing to be compared with. */
  public void figure(String name, ToDoubleFunction<StockModel> ours) {
    figures.add(new Figure(name, ours, Double.NaN, 0, ""));
  }

  public List<Figure> figures() {
    return figures;
  }

  /** By path within the stock, the list of its values in each draw; empty without draws. */
  public Map<String, Node> draws() {
    return draws;
  }

  /**
   * Has a simulated history repeat the last years of the fitted fishing, given the highest F over
   * ages of every past year.
   */
  public void fishAsFitted(double[] pastF) {
    double[] recent =
        DoubleStream.of(pastF)
            .skip(Math.max(0, pastF.length - HISTORY_YEARS))
            .map(f -> Math.min(PerRecruit.HIGHEST_F, f))
            .toArray();
    keys.estimate("initial.f", recent[recent.length - 1]).put("history.f", recent);
    notes.add(
        "The real data are not imported. A procedure starts from "
            + recent.length
            + " years of data that are simulated under the fitted F, with the quality set under `sampling`.");
  }

  /** The stock with its caveats, and without its draws. */
  public Node toNode() {
    return Caveats.added(keys.toNode(), caveats);
  }
}
