package org.yearclass.experiments.internal.simulation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yearclass.core.Ages;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.experiments.internal.pulse.PulseResponse;
import org.yearclass.metrics.Span;
import org.yearclass.metrics.Variable;
import org.yearclass.operatingmodels.stock.PastEstimates;

/**
 * A run of replicates of one stock or of a whole lake in one scenario, for each procedure that is
 * simulated there.
 *
 * @param shape the scenario's dimensions
 * @param replicates the number of replicates in it
 * @param referencePoints of the nominal stock, in the order of {@link #REFERENCE_POINTS}
 * @param msyBasis what its metrics at MSY rest on
 * @param unfished the pulse response without fishing, in the scenario's first block
 * @param past the {@link PastEstimates} by quantity, part and year, in that block too
 * @param procedures by position among the experiment's procedures
 */
public record Block(
    Shape shape,
    int replicates,
    double[] referencePoints,
    MsyBasis msyBasis,
    PulseResponse unfished,
    double[] past,
    Map<Integer, ProcedureBlock> procedures) {

  /** The names of the reference points. */
  public static final List<String> REFERENCE_POINTS =
      List.of(
          "unfished_ssb",
          "msy",
          "f_msy",
          "ssb_msy",
          "f_spr40",
          "f_01",
          "ssb_limit",
          "f_proxy",
          "ssb_proxy",
          "closed_ssb",
          "rebuilt_ssb",
          "dynamic_ssb_limit",
          "changed_unfished_ssb",
          "changed_closed_ssb",
          "changed_msy",
          "changed_f_msy",
          "changed_ssb_msy",
          "changed_f_spr40",
          "changed_f_01");

  /**
   * The dimensions of a scenario, so that results can be assembled without binding it again.
   *
   * @param replicates its replicates, in all its blocks
   * @param firstYear its first year
   * @param years its years
   * @param ages its ages
   * @param periods its main period and then the named ones
   * @param isLake whether it has several stocks
   * @param yearly the variables that are summarised by year
   */
  public record Shape(
      int replicates,
      int firstYear,
      int years,
      Ages ages,
      List<Span> periods,
      boolean isLake,
      List<Variable> yearly) {}

  /** The part of a procedure that was simulated here. */
  public ProcedureBlock procedure(int position) {
    return Objects.requireNonNull(procedures.get(position));
  }
}
