package org.yearclass.experiments.internal.pulse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.yearclass.core.Assessment;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.Without;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.scripts.ScriptUse;

/** Measures the pulse responses of one stock, under its procedures and without fishing. */
public final class Pulses {
  /**
   * Years beyond the run's own. Most stocks need the first; one near its limits needs the second.
   */
  private static final int[] HORIZONS = {700, 8000};

  private static final Binder BINDER = new Binder(Components.builtIn());
  private static final Assessment TRUTH = BINDER.bind(Node.of("perfect"), Assessment.class);
  private static final Procedure NO_CATCH =
      BINDER.bind(
          Documents.parse("rule: {type: constant_catch, catch: 0}", "no catch"), Procedure.class);

  private final OperatingModel model;
  private final List<OperatingModel> prolonged = new ArrayList<>();

  /** For one thread. */
  public Pulses(OperatingModel model) {
    this.model = model;
  }

  /**
   * The response under a procedure's rule, constraints and size limits, when they are given the
   * truth.
   */
  public PulseResponse under(Procedure procedure) {
    return measure(
        new Procedure(
            TRUTH,
            procedure.rule(),
            procedure.constraints(),
            procedure.fallback(),
            procedure.sizeLimits()),
        EnumSet.of(Without.NOISE, Without.FAILURES));
  }

  /** The response of the stock when no fleet fishes. */
  public PulseResponse unfished() {
    return measure(NO_CATCH, EnumSet.allOf(Without.class));
  }

  private PulseResponse measure(Procedure procedure, Set<Without> off) {
    if (model.hasTrend()) {
      return PulseResponse.none(Steadiness.TREND);
    }
    boolean isDear = !ScriptUse.in(procedure).isEmpty();
    int years = model.outline().years();
    try {
      for (int attempt = 0; ; attempt++) {
        if (attempt == prolonged.size()) {
          prolonged.add(model.over(years + HORIZONS[attempt]));
        }
        try (PulseTrial trial = new PulseTrial(procedure, prolonged.get(attempt), off)) {
          PulseResponse response = trial.run(years);
          // A script is not called thousands of times more to confirm a cycle.
          if (!trial.ranOutOfYears()
              || attempt == HORIZONS.length - 1
              || (isDear && response.steadiness() == Steadiness.CYCLE)) {
            return response;
          }
        }
      }
    } catch (InvalidParameterException | ArithmeticException | IndexOutOfBoundsException e) {
      // A component need only work over the years of the run, whose results must not be lost to
      // this.
      return PulseResponse.none(Steadiness.NO_ANSWER);
    }
  }
}
