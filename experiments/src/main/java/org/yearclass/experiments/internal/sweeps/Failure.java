package org.yearclass.experiments.internal.sweeps;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.sweeps.SweepResults.Aim;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.sensitivity.design.Design;
import org.yearclass.sensitivity.design.Estimate;
import org.yearclass.sensitivity.design.Outcomes;
import org.yearclass.sensitivity.regions.Region;

/**
 * Where one procedure breaks one bound.
 *
 * @param share of all the sweep's scenarios, or of its reference set; unknown if they cannot be
 *     judged
 * @param byTest the same within each robustness test, by its name
 * @param inDoubt the share in which the bound lies within the result's own 95% interval
 * @param region null if no few conditions describe the failures
 * @param map null unless two inputs can reach the procedure
 */
record Failure(
    SweepSpace space,
    Aim aim,
    int procedure,
    Estimate share,
    Map<String, Double> byTest,
    double inDoubt,
    @Nullable Region region,
    @Nullable MetricMap map) {

  /**
   * Finds it.
   *
   * @param outcomes as they were simulated, so that an undefined one fails
   * @param failed the failures in the whole sweep
   */
  static Failure of(
      Aim aim, int procedure, Outcomes outcomes, SweepResults.Tally failed, Drivers drivers) {
    SweepSpace space = drivers.space();
    if (failed.share() > 0 && !aim.whyUnjudged().isEmpty()) {
      return new Failure(space, aim, procedure, Estimate.UNKNOWN, Map.of(), Double.NaN, null, null);
    }
    Design design = space.design();
    boolean[] fails = new boolean[design.size()];
    Outcomes margins =
        new Outcomes(
            Arrays.stream(outcomes.values()).map(value -> value - aim.level()).toArray(),
            outcomes.errors());
    boolean[] inDoubt = new boolean[design.size()];
    for (int scenario = 0; scenario < fails.length; scenario++) {
      fails[scenario] = !aim.holds().test(outcomes.values()[scenario]);
      inDoubt[scenario] = aim.isInDoubt().test(outcomes.at(scenario));
    }
    // With own draws, the scenarios beyond the design's make the share surer.
    double surer = design.hasOwnDraws() ? Math.sqrt((double) design.size() / space.scenarios()) : 1;
    IntPredicate reaches = input -> space.reaches(input, procedure);
    return new Failure(
        space,
        aim,
        procedure,
        new Estimate(failed.share(), surer * design.share(fails, margins).error()),
        aim.whyUnjudged().isEmpty() ? failed.byTest() : Map.of(),
        design.share(inDoubt, margins).value(),
        Region.find(design, fails, reaches).orElse(null),
        space.pairs(input -> drivers.weight(input, procedure)).stream()
            .filter(pair -> IntStream.of(pair).allMatch(reaches))
            .findFirst()
            .map(
                pair ->
                    MetricMap.of(
                        drivers, procedure, space.cells(drivers.isSmooth(procedure), pair)))
            .orElse(null));
  }

  /** The objective's name, and what it asks. */
  String objective() {
    return Prose.quoted(aim.name()) + ": " + aim.asked();
  }

  /** Why there is no share, or nothing. */
  String reason() {
    return Double.isNaN(share.value()) ? aim.whyUnjudged() : "";
  }

  /** The conditions, or nothing. */
  String conditions() {
    return region == null ? "" : space.inWords(region);
  }

  /** How often it fails, and where. */
  String headline() {
    if (!reason().isEmpty()) {
      return reason();
    }
    String fails =
        space.quoted(procedure)
            + (share.value() == 0 ? " meets " : " fails ")
            + Prose.quoted(aim.name());
    if (share.value() == 0 || share.value() == 1) {
      return fails
          + " in every scenario"
          + (space.isReferenceSet() ? " of the reference set." : ".")
          + inTests();
    }
    return fails
        + " in "
        + Phrases.percent(share)
        + " of "
        + space.all()
        + (region == null ? "." : ", above all where " + conditions() + ".")
        + inTests();
  }

  /** Whether it fails in any scenario, those of the robustness tests included. */
  boolean happens() {
    return share.value() != 0 || byTest.values().stream().anyMatch(each -> each > 0);
  }

  private String inTests() {
    return byTest.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(
            worst ->
                worst.getValue() == 0
                    ? " It meets it in every robustness test."
                    : " It fails in %s of the scenarios of the robustness test %s%s."
                        .formatted(
                            Phrases.percent(worst.getValue()),
                            Prose.quoted(worst.getKey()),
                            byTest.size() == 1 ? "" : ", and no other test is worse"))
        .orElse("");
  }

  /** The same, and how far it can be trusted. */
  String sentence() {
    String trust = "";
    if (region != null) {
      trust =
          " In left-out scenarios that catches %s of the failures, and is right %s of the time."
              .formatted(Phrases.percent(region.coverage()), Phrases.percent(region.density()));
    } else if (share.value() > 0 && share.value() < 1) {
      trust =
          space.design().points() < Region.FEWEST_POINTS
              ? " They are too few to find conditions in."
              : " No few conditions tell which.";
    }
    return headline()
        + trust
        + (!(inDoubt > 0)
            ? ""
            : " In "
                + Phrases.percent(inDoubt)
                + " of "
                + space.all()
                + ", the bound lies within the Monte Carlo error of a scenario's own replicates.");
  }
}
