package org.yearclass.experiments.internal.pulse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.yearclass.core.AdviceStage;
import org.yearclass.core.Assessment;
import org.yearclass.core.Constraint;
import org.yearclass.core.loop.Assumptions;
import org.yearclass.core.loop.LakeModel;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.SwitchedOff;
import org.yearclass.experiments.scenarios.ClosedFishery;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.scripts.ScriptHosts;

/** Measures the pulse responses of a stock or a lake, under its procedures and without fishing. */
public final class Pulses {
  /**
   * Years beyond the run's own. Most stocks need the first; one near its limits needs the second.
   */
  private static final int[] HORIZONS = {700, 8000};

  /** The years that are added for the pulse of each further population of a lake. */
  private static final int YEARS_OF_A_PULSE = 200;

  private static final Assessment TRUTH =
      new Binder(Components.builtIn()).bind(Node.of("perfect"), Assessment.class);

  /** A longer cycle of decisions is probed in this many of its years, evenly spread. */
  private static final int MOST_PHASES = 12;

  private final Scenario scenario;
  private final Scenario.Model nominal;

  private final LastYearHeld held;
  private final List<LakeModel> prolonged = new ArrayList<>();

  /** For one thread. */
  public Pulses(Scenario scenario, Scenario.Model nominal) {
    this.scenario = scenario;
    this.nominal = nominal;

    int firstYear = scenario.top().firstYear();
    held = new LastYearHeld(firstYear, firstYear + scenario.top().years() - 1);
  }

  /**
   * The response under a procedure's rules, constraints and size limits, when they are given the
   * truth in place of any estimate, as late as its lags make that. A procedure without an
   * assessment is given neither.
   *
   * @param stock the stock whose spawners and unit are watched; -1 for all together
   */
  public PulseResponse under(LakeProcedure procedure, int stock) {
    return measure(
        procedure.map(Pulses::givenTruth),
        stock,
        EnumSet.of(SwitchedOff.NOISE, SwitchedOff.FAILURES));
  }

  /** A procedure with the truth in place of any estimate. */
  public static Procedure givenTruth(Procedure own) {
    return own.assessedBy(
        own.assessment().supplies().isEmpty() ? own.assessment() : TRUTH, Assumptions.NONE);
  }

  /** The response when no fleet fishes. */
  public PulseResponse unfished(int stock) {
    return measure(
        ClosedFishery.throughout(scenario),
        stock,
        EnumSet.complementOf(EnumSet.of(SwitchedOff.PAST_FISHING)));
  }

  private PulseResponse measure(LakeProcedure procedure, int stock, Set<SwitchedOff> off) {
    if (nominal.lake().stocks().stream().anyMatch(OperatingModel::hasTrend)) {
      return PulseResponse.none(Steadiness.TREND);
    }
    List<Constraint> constraints =
        procedure.byStock().stream().flatMap(own -> own.constraints().stream()).toList();
    try {
      LakeProcedure lasting = (LakeProcedure) held.in(procedure);
      int cycle =
          procedure.byStock().stream()
              .flatMap(own -> Components.within(own).values().stream())
              .mapToInt(
                  each -> each instanceof AdviceStage stage ? stage.yearsBetweenDecisions() : 1)
              .reduce(1, ArithmeticUtils::lcm);
      int phases = Math.min(cycle, MOST_PHASES);
      List<Curves> responses = new ArrayList<>();
      for (int phase = 0; phase < phases; phase++) {
        Steadiness found = probe(lasting, stock, off, cycle, phase * cycle / phases, responses);
        if (found != Steadiness.STEADY) {
          return PulseResponse.none(found);
        }
      }
      return constraints.stream().anyMatch(Constraint::absorbsSmallChanges)
          ? PulseResponse.none(Steadiness.ABSORBED)
          : PulseResponse.of(Curves.overCycle(responses));
    } catch (IllegalArgumentException
        | InputException
        | ArithmeticException
        | IndexOutOfBoundsException e) {
      // A component need only work over the years of the run, whose results must not be lost to
      // this.
      return PulseResponse.none(Steadiness.NO_ANSWER);
    }
  }

  /** Adds the curves to the responses, if there is a steady state. */
  private Steadiness probe(
      LakeProcedure procedure,
      int stock,
      Set<SwitchedOff> off,
      int cycle,
      int phase,
      List<Curves> responses) {
    boolean isDear = ScriptHosts.areNeededBy(procedure);
    int years = scenario.top().years();
    for (int attempt = 0; ; attempt++) {
      if (attempt == prolonged.size()) {
        int more = HORIZONS[attempt] + YEARS_OF_A_PULSE * (nominal.lake().stocks().size() - 1);
        prolonged.add(scenario.changed(nominal, held::in).over(years + more));
      }
      try (PulseTrial trial = new PulseTrial(procedure, prolonged.get(attempt), stock, off)) {
        Steadiness found = trial.run(years, cycle, phase);
        if (found == Steadiness.STEADY) {
          responses.add(trial.curves());
          return found;
        }
        // A script is not called thousands of times more to confirm a cycle.
        if (!trial.ranOutOfYears()
            || attempt == HORIZONS.length - 1
            || (isDear && found == Steadiness.CYCLE)) {
          return found;
        }
      }
    }
  }
}
