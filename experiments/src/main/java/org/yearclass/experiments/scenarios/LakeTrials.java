package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.ScriptHosting;
import org.yearclass.core.loop.UnitPool;
import org.yearclass.files.binding.Components;
import org.yearclass.files.input.InputException;
import org.yearclass.operatingmodels.lake.LinkedStocks;
import org.yearclass.scripts.ScriptUse;

/**
 * Sets up a lake's procedures and its first draws with all its stocks together, which no stock
 * alone can vouch for.
 */
public final class LakeTrials {
  private static final int DRAWS = 5;

  private LakeTrials() {}

  /**
   * Tries the named procedures.
   *
   * @throws InputException for what cannot be simulated
   */
  public static List<Finding> findings(
      Scenario scenario, Scenario.Model model, LinkedStocks lake, List<String> simulated) {
    List<Recorder> unheard =
        Collections.nCopies(scenario.stocks().size(), (year, truth, decision) -> {});
    for (String name : simulated) {
      LakeProcedure procedure = scenario.procedure(name);
      for (UnitPool pool : procedure.pools()) {
        if (procedure.byStock().get(pool.lead()).constraints().stream()
            .anyMatch(
                constraint -> Components.nameOf(constraint.getClass()).equals("effort_limit"))) {
          throw scenario
              .document()
              .refusalAt("procedures." + name + ".pools." + pool.name(), UnitPool.NO_EFFORT);
        }
      }
      scenario.within(
          name,
          () -> {
            ClosedLoop.Replicate replicate =
                new ClosedLoop(procedure)
                    .start(lake, scenario.random(1), unheard, ScriptHosting.Hosts.NONE, Set.of());
            if (procedure.byStock().stream().allMatch(own -> ScriptUse.in(own).isEmpty())) {
              replicate.tryToOpen();
            }
            return replicate;
          });
    }
    for (int replicate = 1;
        !scenario.isFixed() && replicate <= Math.min(DRAWS, scenario.top().replicates());
        replicate++) {
      try {
        scenario.draw(replicate, model);
      } catch (InputException e) {
        throw e.inReplicate(replicate);
      }
    }
    List<Finding> findings = new ArrayList<>(lake.findings());
    findings.addAll(Objects.requireNonNull(scenario.lake()).findings());
    return findings;
  }
}
