package org.yearclass.system.pairs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The pairs that the product rightly refuses. */
final class Refusals {
  /**
   * Two kinds of feature, each given by names, families or traits with bars between them.
   *
   * @param words what the message must hold
   */
  record Refusal(String one, String other, String words, String reason) {
    boolean covers(Feature first, Feature second) {
      return isOf(one, first) && isOf(other, second);
    }

    private static boolean isOf(String labels, Feature feature) {
      return Stream.of(labels.split("\\|")).anyMatch(feature::answersTo);
    }
  }

  /** Refused at any size, so the generator keeps them apart. */
  static final List<Refusal> ALWAYS =
      List.of(
          new Refusal(
              "READS_ESTIMATE",
              "no assessment",
              "reads an estimate",
              "Only the user can say how well the stock is known."),
          new Refusal(
              "constant_spr|p_star|forty_ten|age_truncation|equal_production|recruit_harvest|treaty|effort_limit|dynamic ramp|suspended banking",
              "schaefer",
              "does not estimate",
              "A production model has no ages."),
          new Refusal(
              "READS_AGES",
              "EQUILIBRIUM",
              "does not estimate",
              "The rule needs what the method cannot give."),
          new Refusal(
              "constant_f|conditional_catch|formula|compound",
              "length_based_spr",
              "does not estimate",
              "Lengths say nothing of the size of a stock."),
          new Refusal(
              "size limits",
              "schaefer|catch_curve|cpe_ratio",
              "land the same part of the stock",
              "The method would read a new size limit as a change in the stock."),
          new Refusal(
              "recruitment of past years|recruitment of fitted years",
              "STOCKED",
              "not told apart into wild and stocked",
              "Only the user knows how many of the past's recruits were wild."),
          new Refusal(
              "monitoring for catch_at_age|monitoring for state_space",
              "errors by replicate",
              "gives those errors themselves",
              "An SD could have no effect on errors that are given."),
          new Refusal(
              "monitoring for catch_at_age|monitoring for state_space",
              "errors by age",
              "has errors by age",
              "An assessment has one kind of error for all years of a fleet's catch."),
          new Refusal(
              "effort",
              "pool",
              "cannot divide an effort",
              "An effort is worth more in one unit than in another."),
          new Refusal(
              "mixing|larger visitors",
              "refuge",
              "refuge",
              "Fish that settle in a refuge for life cannot also be divided anew each year."));

  /**
   * Refused at some sizes, or beside some third features. The study then goes on without the first
   * of the two.
   */
  static final List<Refusal> SOMETIMES =
      List.of(
          new Refusal(
              "depleted start",
              "depleted start",
              "of the unfished SSB",
              "No fishing gives that depletion."),
          new Refusal(
              "READS_CURVE",
              "imported|given numbers|smooth start",
              "do not follow the stock's curve",
              "A past that is made to end at given numbers cannot teach a model the curve."),
          new Refusal(
              "depleted start",
              "lake",
              "no fishing gives every stock the start",
              "The other units' fishing does not allow that depletion."),
          new Refusal(
              "unknown effort",
              "unknown effort",
              "`reports_effort: false`",
              "A method that reads catch per effort needs the effort."),
          new Refusal(
              "unknown effort",
              "no survey",
              "cannot tell a fall in F",
              "Without any index, a fall in F looks like a fall in the stock."),
          new Refusal(
              "depleted start",
              "hockey_stick curve",
              "no equilibrium has this SSB",
              "Below its breakpoint a stock either recovers or collapses."),
          new Refusal(
              "hockey_stick curve|ricker curve|deriso_schnute curve|shepherd curve|ricker_power curve|survival_based curve|refitted curve|library|mean F",
              "hockey_stick curve|ricker curve|deriso_schnute curve|shepherd curve|ricker_power curve|survival_based curve|refitted curve|library|mean F",
              "would start with no fish",
              "The starting F is beyond collapse, and only the user knows what the start was."),
          new Refusal(
              "mean F",
              "maximum length|size limits",
              "catch next to no fish of ages",
              "A mean over ages that are all released says nothing of the fishing."),
          new Refusal(
              "mean F",
              "dome by length|gear for large fish",
              "catch next to no fish of ages",
              "Nor does one over ages that have outgrown the gear, or are too small for it."),
          new Refusal(
              "heavy toll of the young",
              "heavy toll of the young",
              "the bycatch fleets alone fish harder",
              "Where the managed fleets fish the young too, that toll is more than the starting F."),
          new Refusal(
              "NO_FLAT_TOP",
              "schaefer",
              "outgrow it within a year",
              "If the fish that are spared would have left the index anyway, it shows no fishing."),
          new Refusal("fmsy", "fmsy", "has no Fmsy", "Yield has no peak to aim at."),
          new Refusal(
              "maximum length|minimum length|size limits",
              "LENGTHS",
              "same spread of lengths",
              "So few fish are legal that the yield rests on how each one grows."));

  private Refusals() {}

  static boolean keepApart(Feature first, Feature second) {
    return ALWAYS.stream()
        .anyMatch(each -> each.covers(first, second) || each.covers(second, first));
  }

  /** The feature of a study that a message refuses for a listed reason. */
  static Optional<Feature> excused(Study study, String message) {
    return Stream.concat(ALWAYS.stream(), SOMETIMES.stream())
        .filter(refusal -> message.contains(refusal.words()))
        .flatMap(
            refusal ->
                study.features().stream()
                    .filter(
                        one ->
                            study.features().stream()
                                .anyMatch(other -> refusal.covers(one, other))))
        .findFirst();
  }
}
