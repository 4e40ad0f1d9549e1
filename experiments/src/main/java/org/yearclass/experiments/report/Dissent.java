package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.yearclass.experiments.report.StabilityResults.Row;

/**
 * The operating models in which the weighted leader on a measure of stability is beaten.
 *
 * @param rivals the procedures that lead there instead
 */
record Dissent(String leader, List<Model> models, List<String> rivals) {
  /** An operating model of a reference set, whose weights sum to 1. */
  record Model(String name, double weight, StabilityResults results) {}

  /**
   * Of tied leaders, that of the one which is beaten in the least weight; empty if that is none.
   *
   * @param ranked the procedures that may lead
   */
  static Optional<Dissent> of(
      String measure, List<Row> leaders, List<Row> ranked, List<Model> models) {
    List<String> names = ranked.stream().map(Row::name).toList();
    return leaders.stream()
        .map(leader -> against(leader.name(), measure, names, models))
        .min(Comparator.comparingDouble(Dissent::weight))
        .filter(dissent -> !dissent.models.isEmpty());
  }

  private static Dissent against(
      String leader, String measure, List<String> names, List<Model> models) {
    List<Model> against = new ArrayList<>();
    List<String> rivals = new ArrayList<>();
    for (Model model : models) {
      List<Row> rows =
          StabilityResults.ranked(
              model.results.rows().stream().filter(row -> names.contains(row.name())).toList(),
              measure);
      rows.stream()
          .filter(row -> row.name().equals(leader))
          .flatMap(own -> rows.stream().filter(row -> model.results.beats(row, own, measure)))
          .findFirst()
          .ifPresent(
              rival -> {
                against.add(model);
                rivals.add(rival.name());
              });
    }
    return new Dissent(leader, against, rivals.stream().distinct().toList());
  }

  double weight() {
    return models.stream().mapToDouble(Model::weight).sum();
  }
}
