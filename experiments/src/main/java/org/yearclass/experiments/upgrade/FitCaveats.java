package org.yearclass.experiments.upgrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yearclass.conditioning.stock.FittedValues;
import org.yearclass.conditioning.stock.StoredFindings;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.upgrade.UpgradedDocument.Line;
import org.yearclass.files.documents.Node;

/** Keeps the findings of a run's fits with the fitted stocks that its manifest holds. */
final class FitCaveats {
  private static final String KEY = "caveats";

  private FitCaveats() {}

  /** A stock that still has its `fit` needs no line, since fitting it finds them again. */
  static List<Line> lines(Node experiment, List<Finding> ofRun) {
    Node single = experiment.get("stock");
    Map<String, Node> stocks =
        single == null ? experiment.valueAt("stocks").entries() : Map.of("", single);
    List<Line> lines = new ArrayList<>();
    stocks.forEach(
        (name, stock) -> {
          List<Node> caveats = new ArrayList<>(stock.valueAt(KEY).items());
          boolean found =
              caveats.addAll(
                  ofRun.stream()
                      .filter(StockFits::isOfFit)
                      .filter(finding -> holdsFor(name, finding.place()))
                      .map(finding -> StoredFindings.write(finding).without("place"))
                      .toList());
          if (found && stock.get(FittedValues.KEY) != null) {
            lines.add(
                new Line(
                    name.isEmpty() ? List.of("stock", KEY) : List.of("stocks", name, KEY),
                    Node.list(caveats),
                    "What the fit of this stock found goes with it."));
          }
        });
    return lines;
  }

  /** A finding that holds only for some of a lake's fits names their stocks. */
  private static boolean holdsFor(String stock, String place) {
    return stock.isEmpty() || !place.startsWith("scenario ") || place.contains("(" + stock + ")");
  }
}
