package org.yearclass.experiments.scenarios;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.AgeRange;
import org.yearclass.core.Units;
import org.yearclass.core.findings.Finding;
import org.yearclass.metrics.MeasuredIn;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.Objective;

/**
 * An experiment whose every scenario has been checked. It is plain data that needs no other file,
 * so it can be stored with unfinished work and sent to other machines.
 *
 * @param document the experiment as JSON, with stocks and tables in place of their names
 * @param sweepAsWritten its {@code sweep} with those names kept, as JSON
 * @param stockNames the names of the whole stocks that scenarios bring, by their places in the file
 * @param resolved as {@code document}, with the defaults written out too
 * @param fits the stocks that were fitted for it, as JSON
 * @param inputDigests the SHA-256 of each outside file, by the name that the user wrote
 * @param layout what the result tables hold
 * @param size how much work it is
 * @param findings what is allowed but probably not meant
 * @param biasNotes what is known of its assessments before their bias is measured
 */
public record CheckedExperiment(
    String document,
    String sweepAsWritten,
    Map<String, String> stockNames,
    String resolved,
    String fits,
    Map<String, String> inputDigests,
    Layout layout,
    Size size,
    List<Finding> findings,
    List<BiasNote> biasNotes) {

  /**
   * What the result tables hold. The single values are those of the first scenario.
   *
   * @param name the experiment's title
   * @param units the stock's units; the unit of weight is the same in all scenarios
   * @param ssbUnit the name of the unit of SSB
   * @param inThousands whether its numbers are thousands of fish
   * @param firstYear the first year
   * @param years the years simulated
   * @param mortalityTarget the annual mortality that the metrics measure against
   * @param baseline the procedure that the others are compared with, if there is one
   * @param metrics the metric columns
   * @param drawnPaths the parameters that any scenario draws per replicate
   * @param metricsOnMsy the names of the metrics that rest on MSY
   * @param takenFromStock what each procedure is told of the true stock
   * @param plugIns what each plug-in among the procedures says of itself, by its type
   * @param objectives as they were written, by name
   * @param meanFishingAges the ages over which f is a mean, if it is one
   * @param hasPast whether any stock has estimates of the years before the first
   * @param hasScripts whether any procedure runs a script
   */
  public record Layout(
      String name,
      Units units,
      String ssbUnit,
      boolean inThousands,
      int firstYear,
      int years,
      double mortalityTarget,
      @Nullable String baseline,
      MetricColumns metrics,
      List<String> drawnPaths,
      List<String> metricsOnMsy,
      List<Taken> takenFromStock,
      Map<String, String> plugIns,
      Map<String, String> objectives,
      @Nullable AgeRange meanFishingAges,
      boolean hasPast,
      boolean hasScripts) {

    /** The name of a unit in these results. */
    public String unitOf(MeasuredIn unit) {
      return unit.text(units.weight().name().toLowerCase(Locale.ROOT), ssbUnit, inThousands);
    }

    /** The objectives, read. */
    public List<Objective> readObjectives() {
      return objectives.entrySet().stream()
          .map(each -> Objective.parse(each.getKey(), each.getValue(), metrics.ofAllParts()))
          .toList();
    }
  }

  /** The values that a procedure takes from the true stock. */
  public record Taken(String procedure, List<String> values) {}

  /**
   * How much work an experiment is. A procedure whose results are reused counts once.
   *
   * @param scenarios the number of scenarios
   * @param procedures the number of procedures
   * @param replicates the most replicates in a scenario
   * @param replicateYears the years simulated, over all replicates
   * @param seconds the estimated time on one core
   * @param dearestReplicate the most seconds that one replicate of a scenario's procedures takes
   * @param mostYears the most years in a scenario
   * @param mostAges the most ages in a scenario
   * @param secondsEach by procedure, the time of one replicate; empty unless it and the replicates
   *     are the same in all scenarios
   */
  public record Size(
      int scenarios,
      int procedures,
      int replicates,
      long replicateYears,
      double seconds,
      double dearestReplicate,
      int mostYears,
      int mostAges,
      List<Double> secondsEach) {}
}
