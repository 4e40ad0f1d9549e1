package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.scenarios.ScenarioFindings;
import org.yearclass.files.output.Legible;

/**
 * The years in which a procedure did not work as it was meant to, with their causes: fallbacks, and
 * limits that were not met. Each weighs as much as its share of the years.
 */
public final class FallbacksAndShortfalls {
  /** What can go wrong, by the metric that has its share of years. */
  private record Cause(String kind, String metric, String words) {}

  private static final String FALLBACK = "fallback";

  private static final String NOT_LANDED = "limit_not_landed";
  private static final String FAILED = "assessment_failure_rate";
  private static final String RAN_AWAY = "runaway_rate";
  private static final String REJECTED = "rejection_rate";
  private static final List<Cause> CAUSES =
      List.of(
          new Cause(
              FALLBACK,
              FAILED,
              "the assessment had too few data or did not converge, so the fallback set the limits"),
          new Cause(
              FALLBACK,
              RAN_AWAY,
              "the assessment's estimate ran away or left the size of the stock open, so the fallback set the limits"),
          new Cause(
              FALLBACK,
              REJECTED,
              "the fit was rejected for its Mohn's rho, so the fallback set the limits"),
          new Cause(
              FALLBACK,
              "rule_failure_rate",
              "the rule had no answer, so the fallback set the limits"),
          new Cause(
              FALLBACK,
              "constraint_failure_rate",
              "a constraint had no answer and was passed over"),
          new Cause(
              NOT_LANDED,
              "out_of_fish_rate",
              "the limit was not landed, as there were too few fish to take it within the cap on F"),
          new Cause(
              NOT_LANDED,
              "out_of_effort_rate",
              "the limit was not landed, as a fleet reached its cap on effort or on bycatch"));

  /** The shares of years are means over replicates, and one is taken from another. */
  private static final double ROUNDING = 1e-12;

  private final List<String> procedures;
  private final Tally[][] tallies;

  private static final class Worst {
    double share = ROUNDING;
    String scenario = "";

    void add(double other, String ofScenario) {
      if (other > share) {
        share = other;
        scenario = ofScenario;
      }
    }
  }

  private static final class Tally {
    double sum;
    double weights;
    int scenarios;
    double firstWeight = Double.NaN;

    /** Whether the scenarios differ in weight, so that the mean is not that of them all. */
    boolean isReferenceSet;

    final Worst weighed = new Worst();
    final Worst ofTests = new Worst();
  }

  public FallbacksAndShortfalls(List<String> procedures) {
    this.procedures = procedures;
    tallies = new Tally[procedures.size()][CAUSES.size()];
    for (Tally[] ofProcedure : tallies) {
      Arrays.setAll(ofProcedure, cause -> new Tally());
    }
  }

  /**
   * Takes the metrics, by name, of a procedure in a scenario.
   *
   * @param weight the scenario's in the reference set; 0 for a robustness test
   */
  public void add(String scenario, double weight, int procedure, ToDoubleFunction<String> metrics) {
    // A run in which no fit could be rejected has no such metric.
    double rejected = metrics.applyAsDouble(REJECTED);
    double explained = metrics.applyAsDouble(RAN_AWAY) + (rejected > 0 ? rejected : 0);
    for (int cause = 0; cause < CAUSES.size(); cause++) {
      String metric = CAUSES.get(cause).metric();
      double share = metrics.applyAsDouble(metric) - (metric.equals(FAILED) ? explained : 0);
      Tally tally = tallies[procedure][cause];
      tally.sum += weight * share;
      tally.weights += weight;
      tally.firstWeight = Double.isNaN(tally.firstWeight) ? weight : tally.firstWeight;
      tally.isReferenceSet |= weight != tally.firstWeight;
      tally.scenarios += weight > 0 ? 1 : 0;
      (weight > 0 ? tally.weighed : tally.ofTests).add(share, scenario);
    }
  }

  /** One for each cause in each procedure, and one for its worst robustness test. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (int procedure = 0; procedure < tallies.length; procedure++) {
      String place = "procedures." + procedures.get(procedure);
      for (int position = 0; position < CAUSES.size(); position++) {
        Cause cause = CAUSES.get(position);
        Tally tally = tallies[procedure][position];
        if (!tally.weighed.scenario.isEmpty()) {
          String worst =
              (tally.isReferenceSet ? " in the reference set" : "")
                  + (tally.scenarios == 1
                      ? ""
                      : " (at worst "
                          + percent(tally.weighed.share)
                          + ", in scenario "
                          + tally.weighed.scenario
                          + ")");
          findings.add(finding(cause, place, Math.max(0, tally.sum / tally.weights), worst));
        }
        if (!tally.ofTests.scenario.isEmpty()) {
          findings.add(
              finding(cause, place, tally.ofTests.share, "")
                  .in(ScenarioFindings.TEST + tally.ofTests.scenario));
        }
      }
    }
    return findings;
  }

  private static Finding finding(Cause cause, String place, double share, String worst) {
    return new Finding(
        cause.kind(),
        place,
        "in " + percent(share) + " of years" + worst + ", " + cause.words(),
        share);
  }

  private static String percent(double share) {
    return share < 1e-4 ? "under 0.01%" : Legible.percent(share);
  }
}
