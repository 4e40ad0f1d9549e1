package org.yearclass.experiments.scenarios;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.yearclass.experiments.internal.formats.Migrations;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.experiments.scenarios.UpgradedDocument.Line;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.Problems;

/**
 * Finds where a file of an earlier format has no stock of its own for procedures to believe in,
 * because only its scenarios complete it, or only their fits were kept.
 */
final class OldBeliefs {
  private OldBeliefs() {}

  /** Lines that give it the first scenario's values. Every scenario replaces them in the truth. */
  static List<Line> lines(Sweep sweep, Binder binder, StockSource stocks) {
    Node first = sweep.document(0);
    Node own = sweep.ownStocks(0);
    List<String> paths =
        sweep.pathsOf(0).stream()
            .filter(path -> path.matches("(stock|stocks\\.[^.]+)\\..+"))
            .filter(
                path ->
                    IntStream.range(0, sweep.size())
                        .allMatch(each -> sweep.pathsOf(each).contains(path)))
            .flatMap(path -> LakeDocument.spelledOut(path, first).stream())
            .filter(path -> own.at(path) == null || path.contains(".fit."))
            .toList();
    if (paths.isEmpty()
        || new Problems().attempt(() -> Scenario.bind(first, own, binder, stocks)) != null
        || new Problems().attempt(() -> Scenario.bind(first, first, binder, stocks)) == null) {
      return List.of();
    }
    return paths.stream()
        .map(
            path ->
                new Line(
                    List.of(path.split("\\.", -1)),
                    Objects.requireNonNull(first.at(path)),
                    Migrations.FIRST_BELIEF))
        .toList();
  }
}
