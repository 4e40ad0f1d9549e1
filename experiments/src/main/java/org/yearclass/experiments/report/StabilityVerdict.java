package org.yearclass.experiments.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.yearclass.experiments.internal.pulse.Steadiness;

/**
 * Which procedure keeps the age structure most stable in one scenario, in a few plain sentences.
 *
 * @param unfishedGain the share of recruitment's noise that would reach the spawners unfished
 * @param ties the pairs of procedures whose breadths the replicates cannot tell apart
 */
record StabilityVerdict(List<Row> rows, double unfishedGain, Set<Set<String>> ties) {
  /** A rival is steadier only if its variation is under this share of the broadest one's. */
  private static final double STEADIER = 0.97;

  /** A share that rounds to 100%. */
  private static final double WHOLE = 0.995;

  /**
   * The results of one procedure, with NaN for any that it lacks.
   *
   * @param breadth the effective number of spawning ages
   * @param variation the CV of spawning output
   * @param reason why it has no gains
   */
  record Row(
      String name,
      double meanYield,
      double breadth,
      double variation,
      double noiseGain,
      double yieldGain,
      String reason) {
    /** Such a procedure has a steady state, but no one gain. */
    boolean isAbsorbed() {
      return cause().equals(causeOf(Steadiness.ABSORBED.reason()));
    }

    String cause() {
      return causeOf(reason);
    }
  }

  private static String causeOf(String reason) {
    return reason.split(":", 2)[0];
  }

  private List<Row> fishing() {
    return rows.stream().filter(row -> row.meanYield() > 0).toList();
  }

  /** Those that fish and have a measure, lowest first. */
  private List<Row> ranked(ToDoubleFunction<Row> measure) {
    return fishing().stream()
        .filter(row -> !Double.isNaN(measure.applyAsDouble(row)))
        .sorted(Comparator.comparingDouble(measure))
        .toList();
  }

  Optional<Row> broadest() {
    return ranked(Row::breadth).stream().reduce((narrower, broader) -> broader);
  }

  /** Whether steadier spawners are paid for with a much less steady catch. */
  private boolean movesNoise(Row row) {
    return row.noiseGain() < unfishedGain && row.yieldGain() > unfishedGain;
  }

  /** Empty unless at least two procedures fish. */
  String answer() {
    List<Row> fishing = fishing();
    Row best = broadest().orElse(null);
    if (fishing.size() < 2 || best == null) {
      return "";
    }
    String among = fishing.size() < rows.size() ? "Of the procedures that fish, " : "";
    List<Row> equals = fishing.stream().filter(row -> row.breadth() == best.breadth()).toList();
    if (equals.size() > 1) {
      return among + names(equals) + " leave equally broad spawning stocks, so none leads.";
    }
    String doubt =
        about(
            fishing.stream()
                .filter(row -> !row.equals(best) && ties.contains(Set.of(row.name(), best.name())))
                .toList(),
            " These replicates cannot tell its breadth from that of %s.");
    String broad = among + quoted(best) + " leaves the broadest spawning stock";
    if (Double.isNaN(best.noiseGain()) && !best.isAbsorbed()) {
      return "%s in these years, but it has no steady state (%s), so it cannot be called stable.%s"
          .formatted(broad, best.cause(), doubt);
    }
    double share =
        best.meanYield() / fishing.stream().mapToDouble(Row::meanYield).max().orElseThrow();
    String cost =
        share < WHOLE
            ? "It lands " + percent(share) + " of the highest yield."
            : "It also lands the most.";
    // The simulated variation decides, since it holds assessment error and large year classes too.
    List<Row> steadier =
        ranked(Row::variation).stream()
            .filter(row -> row.variation() < STEADIER * best.variation())
            .toList();
    String moved =
        about(
            steadier.stream().filter(this::movesNoise).toList(),
            " Spawning output is steadier under %s, but only by moving the variation into the catch.");
    Row rival = steadier.stream().filter(row -> !movesNoise(row)).findFirst().orElse(null);
    if (rival == null) {
      return "%s%s keeps the age structure most stable: it leaves the broadest spawning stock to damp good and bad years. %s%s%s"
          .formatted(among, quoted(best), cost, doubt, moved);
    }
    return "No procedure leads on both counts. %s. %s%s But spawning output is steadier under %s: it varies by %s, against %s.%s"
        .formatted(
            broad,
            cost,
            doubt,
            quoted(rival),
            percent(rival.variation()),
            percent(best.variation()),
            moved);
  }

  /** Empty if no procedure moves noise. */
  String movedNoise() {
    return about(
        rows.stream().filter(this::movesNoise).toList(),
        "Under %s the spawners are steadied by moving the variation into the catch.");
  }

  /** A sentence for each reason why some procedures have no gains. */
  List<String> withoutGains() {
    return rows.stream()
        .filter(row -> Double.isNaN(row.noiseGain()))
        .collect(Collectors.groupingBy(Row::reason, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            alike ->
                "There is no %s for %s (%s)."
                    .formatted(
                        alike.get(0).isAbsorbed() ? "gain" : "steady state",
                        names(alike),
                        alike.get(0).reason()))
        .toList();
  }

  private static String about(List<Row> some, String sentence) {
    return some.isEmpty() ? "" : sentence.formatted(names(some));
  }

  private static String quoted(Row row) {
    return "“" + row.name() + "”";
  }

  private static String names(List<Row> some) {
    List<String> names = some.stream().map(StabilityVerdict::quoted).toList();
    int last = names.size() - 1;
    return last < 2
        ? String.join(" and ", names)
        : String.join(", ", names.subList(0, last)) + ", and " + names.get(last);
  }

  /** Halves round up, as they do in the rest of the page. */
  private static String percent(double share) {
    MathContext digits = new MathContext(share < WHOLE ? 2 : 3);
    return new BigDecimal(100 * share, digits).stripTrailingZeros().toPlainString() + "%";
  }
}
