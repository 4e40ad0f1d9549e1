package org.yearclass.experiments.internal.pulse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yearclass.core.Assessment;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.loop.LakeModel;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.Without;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.scripts.ScriptHosts;

/** Measures the pulse responses of a stock or a lake, under its procedures and without fishing. */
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

  private final LakeModel model;
  private final List<String> names;
  private final List<LakeModel> prolonged = new ArrayList<>();

  /** For one thread. A single stock has no names. */
  public Pulses(LakeModel model, List<String> names) {
    this.model = model;
    this.names = names;
  }

  /**
   * The response under a procedure's rules, constraints and size limits, when they are given the
   * truth.
   *
   * @param stock the stock whose recruits are pulsed and whose spawners and unit are watched; -1
   *     for all together
   */
  public PulseResponse under(LakeProcedure procedure, int stock) {
    return measure(
        procedure.map(
            own ->
                new Procedure(
                    TRUTH, own.rule(), own.constraints(), own.fallback(), own.sizeLimits())),
        stock,
        EnumSet.of(Without.NOISE, Without.FAILURES));
  }

  /** The same when no fleet fishes. */
  public PulseResponse unfished(int stock) {
    return measure(
        new LakeProcedure(
            names.isEmpty() ? List.of("") : names,
            Collections.nCopies(model.stocks().size(), NO_CATCH),
            List.of(),
            Map.of()),
        stock,
        EnumSet.allOf(Without.class));
  }

  private PulseResponse measure(LakeProcedure procedure, int stock, Set<Without> off) {
    if (model.stocks().stream().anyMatch(OperatingModel::hasTrend)) {
      return PulseResponse.none(Steadiness.TREND);
    }
    boolean isDear = ScriptHosts.areNeededBy(procedure);
    int years = model.stocks().get(0).outline().years();
    try {
      for (int attempt = 0; ; attempt++) {
        if (attempt == prolonged.size()) {
          prolonged.add(model.over(years + HORIZONS[attempt]));
        }
        try (PulseTrial trial = new PulseTrial(procedure, prolonged.get(attempt), stock, off)) {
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
