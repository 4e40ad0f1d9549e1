package org.yearclass.experiments.internal.sweeps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import org.jspecify.annotations.Nullable;
import org.yearclass.sensitivity.design.Design;
import org.yearclass.sensitivity.design.Estimate;
import org.yearclass.sensitivity.design.Outcomes;
import org.yearclass.sensitivity.regions.Region;

/**
 * Which procedure keeps one stock's age structure most stable over a whole sweep, and where that
 * changes. The breadth of the spawning stock ranks those that fish, and a rival with steadier
 * spawning output is named. A collapse counts as the worst of both.
 */
final class StabilityOverSweep {
  static final String BREADTH = "effective_spawning_ages";
  static final String VARIATION = "spawning_output_cv";

  /** A rival is steadier only if its variation is under this share of the broadest one's. */
  private static final double STEADIER = 0.97;

  /** One procedure's means over the scenarios. */
  record Row(
      int procedure,
      Estimate collapsed,
      Estimate breadth,
      Estimate variation,
      Estimate broadest,
      double meanYield) {}

  private final SweepSpace space;
  private final Drivers breadth;
  private final @Nullable Drivers variation;
  private final int[] fishing;
  private final int[] winners;
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> ranked;
  private final @Nullable Region exceptions;

  /**
   * Compares the procedures.
   *
   * @param breadth with each collapse as the worst, as {@code variation} is too
   * @param yields by procedure; none if the run did not keep them
   */
  StabilityOverSweep(
      Drivers breadth,
      @Nullable Drivers variation,
      List<Collapses> collapses,
      List<Outcomes> yields) {
    this.breadth = breadth;
    this.variation = variation;
    space = breadth.space();
    Design design = space.design();
    double[] landed =
        IntStream.range(0, collapses.size())
            .mapToDouble(
                each -> yields.isEmpty() ? Double.NaN : design.mean(yields.get(each)).value())
            .toArray();
    fishing = IntStream.range(0, landed.length).filter(each -> landed[each] != 0).toArray();
    winners = IntStream.range(0, design.size()).map(scenario -> broadestIn(scenario, -1)).toArray();
    for (int procedure = 0; procedure < landed.length; procedure++) {
      Collapses own = collapses.get(procedure);
      rows.add(
          new Row(
              procedure,
              design.share(own.collapsed(), own.margins()),
              design.mean(breadthOf(procedure)),
              variation == null
                  ? Estimate.UNKNOWN
                  : design.mean(variation.responses().get(procedure).outcomes()),
              landed[procedure] == 0 || fishing.length < 2 ? Estimate.UNKNOWN : shareWon(procedure),
              landed[procedure]));
    }
    ranked =
        IntStream.of(fishing)
            .mapToObj(rows::get)
            .sorted(Comparator.comparingDouble(row -> -row.breadth().value()))
            .toList();
    exceptions =
        ranked.size() < 2
            ? null
            : Region.find(design, where(this::isOvertaken), input -> true).orElse(null);
  }

  private Outcomes breadthOf(int procedure) {
    return breadth.responses().get(procedure).outcomes();
  }

  /** The broadest of those that fish, apart from one; -1 if two are equal, as when all collapse. */
  private int broadestIn(int scenario, int apartFrom) {
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int procedure : fishing) {
      double value = breadthOf(procedure).values()[scenario];
      if (procedure != apartFrom && Precision.equalsWithRelativeTolerance(value, most, 1e-9)) {
        best = -1;
      } else if (procedure != apartFrom && value > most) {
        best = procedure;
        most = value;
      }
    }
    return best;
  }

  private boolean isOvertaken(int scenario) {
    return winners[scenario] >= 0 && winners[scenario] != ranked.get(0).procedure();
  }

  private boolean[] where(IntPredicate test) {
    boolean[] holds = new boolean[winners.length];
    IntStream.range(0, holds.length).forEach(scenario -> holds[scenario] = test.test(scenario));
    return holds;
  }

  private Estimate shareWon(int procedure) {
    Outcomes margins = Outcomes.undefined(winners.length);
    for (int scenario = 0; scenario < winners.length; scenario++) {
      int rival = broadestIn(scenario, procedure);
      if (rival >= 0) {
        Estimate lead = breadthOf(procedure).at(scenario).minus(breadthOf(rival).at(scenario));
        margins.values()[scenario] = lead.value();
        margins.errors()[scenario] = lead.error();
      }
    }
    return space.design().share(where(scenario -> winners[scenario] == procedure), margins);
  }

  String stock() {
    return breadth.stock();
  }

  List<Row> rows() {
    return rows;
  }

  /** Its axes are the inputs on which the lead turns, or else those that matter most. */
  Optional<BestMap> map() {
    if (fishing.length < 2) {
      return Optional.empty();
    }
    double[] weights = breadth.weights();
    if (exceptions != null) {
      exceptions.boxes().get(0).forEach(each -> weights[each.input()] += rows.size());
    }
    return BestMap.of(
        "stability",
        stock(),
        "The broadest spawning stock" + Phrases.ofStock(stock()),
        fishing,
        new BestMap.Criterion(breadth, 1, any -> true, Double.NaN),
        List.of(),
        weights);
  }

  /** What decides the breadth, and what the steadiness. */
  List<String> drivers() {
    return Stream.of(
            breadth.sentence("the breadth of the spawning stock" + Phrases.ofStock(stock())),
            variation == null
                ? ""
                : variation.sentence("the steadiness of spawning" + Phrases.ofStock(stock())))
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  /** Who leads, where that changes, and where the stock collapses. */
  String headline() {
    return ((ranked.size() < 2 ? "" : leader() + changes()) + collapses()).strip();
  }

  /** The same, and how far the conditions can be trusted. */
  String verdict() {
    return headline()
        + (exceptions == null
            ? ""
            : " In left-out scenarios, those conditions catch %s of the changes of lead, and are right %s of the time."
                .formatted(
                    Phrases.percent(exceptions.coverage()), Phrases.percent(exceptions.density())));
  }

  private String leader() {
    Row best = ranked.get(0);
    Row second = ranked.get(1);
    String among = fishing.length < rows.size() ? "Of the procedures that fish, " : "";
    String ofStock = Phrases.ofStock(stock());
    if (areAlike(breadth, best, second)) {
      return "%s%s and %s leave the broadest spawning stock%s, with %s and %s effective ages on average, so neither clearly leads."
          .formatted(
              among,
              name(best),
              name(second),
              ofStock,
              Phrases.withMargin(best.breadth()),
              Phrases.withMargin(second.breadth()));
    }
    double most = ranked.stream().mapToDouble(Row::meanYield).max().orElseThrow();
    String figures =
        "%s effective ages on average, against %s under %s%s."
            .formatted(
                Phrases.withMargin(best.breadth()),
                Phrases.withMargin(second.breadth()),
                name(second),
                Double.isNaN(most)
                    ? ""
                    : best.meanYield() == most
                        ? ", and the highest yield too"
                        : ", for "
                            + Phrases.percent(best.meanYield() / most)
                            + " of the highest yield");
    return ranked.stream()
        .filter(row -> row.variation().value() < STEADIER * best.variation().value())
        .filter(row -> variation != null && !areAlike(variation, row, best))
        .min(Comparator.comparingDouble(row -> row.variation().value()))
        .map(
            rival ->
                "%s%s leaves the broadest spawning stock%s: %s But spawning output is steadier under %s, with a variation (SD over mean) of %s against %s."
                    .formatted(
                        among,
                        name(best),
                        ofStock,
                        figures,
                        name(rival),
                        Phrases.withMargin(rival.variation()),
                        Phrases.withMargin(best.variation())))
        .orElse(
            "%s%s leaves the broadest spawning stock%s over the sweep%s: %s"
                .formatted(
                    among,
                    name(best),
                    ofStock,
                    variation == null ? "" : ", and under no other does it vary clearly less",
                    figures));
  }

  /** Whether Monte Carlo error could account for the difference of two procedures' means. */
  private boolean areAlike(Drivers metric, Row one, Row other) {
    Outcomes own = metric.responses().get(one.procedure()).outcomes();
    return space
        .design()
        .mean(own.minus(metric.responses().get(other.procedure()).outcomes()))
        .couldBe(0);
  }

  private String changes() {
    Row best = ranked.get(0);
    int[] overtaken = IntStream.range(0, winners.length).filter(this::isOvertaken).toArray();
    if (overtaken.length == 0) {
      return " No other is broader than "
          + name(best)
          + " in any scenario"
          + (space.isReferenceSet() ? " of the reference set." : ".");
    }
    Row rival =
        ranked.subList(1, ranked.size()).stream()
            .max(Comparator.comparingDouble(row -> row.broadest().value()))
            .orElseThrow();
    return " %s is broader than all others in %s of %s%s."
        .formatted(
            name(rival),
            Phrases.percent(rival.broadest()),
            space.all(),
            exceptions == null ? "" : "; the lead changes where " + space.inWords(exceptions));
  }

  private String collapses() {
    List<String> shares =
        rows.stream()
            .filter(row -> row.collapsed().value() > 0)
            .map(row -> Phrases.percent(row.collapsed()) + " under " + name(row))
            .toList();
    return shares.isEmpty()
        ? ""
        : " The share of scenarios in which the stock%s collapses, and counts as the worst, is %s."
            .formatted(Phrases.ofStock(stock()), Phrases.listed(shares, "and"));
  }

  private String name(Row row) {
    return space.quoted(row.procedure());
  }
}
