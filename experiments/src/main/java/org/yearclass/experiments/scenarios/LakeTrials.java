package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.yearclass.core.DataKind;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.Hosting;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.UnitPool;
import org.yearclass.files.binding.Components;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.work.Words;
import org.yearclass.operatingmodels.lake.LinkedStocks;

/**
 * Sets up a lake's procedures and its first draws with all its stocks together, which no stock
 * alone can vouch for.
 */
final class LakeTrials {
  private static final int DRAWS = 5;

  private LakeTrials() {}

  /**
   * Tries the named procedures.
   *
   * @throws InputException for what cannot be simulated
   */
  static List<Finding> findings(
      Scenario scenario, Scenario.Model model, LinkedStocks lake, List<String> simulated) {
    List<Recorder> unheard =
        Collections.nCopies(scenario.stocks().size(), (year, truth, decision) -> {});
    for (String name : simulated) {
      LakeProcedure procedure = scenario.procedure(name);
      for (UnitPool pool : procedure.pools()) {
        if (procedure.byStock().get(pool.lead()).constraints().stream()
            .anyMatch(
                constraint -> Components.nameOf(constraint.getClass()).equals("effort_limit"))) {
          throw new InputException(
              scenario
                  .document()
                  .problemAt("procedures." + name + ".pools." + pool.name(), UnitPool.NO_EFFORT));
        }
      }
      scenario.within(
          name,
          () ->
              new ClosedLoop(procedure)
                  .start(lake, scenario.random(1), unheard, Hosting.Hosts.NONE, Set.of()));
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
    List<String> sudden =
        IntStream.range(0, scenario.stocks().size())
            .filter(
                stock ->
                    lake.mixes(stock)
                        && lake.stocks().get(stock).burnIn() == 0
                        && readsData(scenario.stocks().get(stock)))
            .mapToObj(scenario.names()::get)
            .toList();
    if (!sudden.isEmpty()) {
      findings.add(
          new Finding(
              "closed_past",
              "mixing",
              "the past data of "
                  + Words.some(sudden)
                  + " are those of closed populations, and mixing begins in the first year, which procedures will read as a sudden change in the stock. "
                  + "Stocks that have an `initial.burn_in` mix during it too",
              Finding.NOTABLE));
    }
    IntStream.range(0, scenario.stocks().size())
        .filter(
            stock ->
                lake.mixes(stock)
                    && lake.stocks().get(stock).burnIn() > 0
                    && lake.stock(stock).initial().depletion() != null)
        .forEach(
            stock ->
                findings.add(
                    new Finding(
                        "closed_depletion",
                        "stocks." + scenario.names().get(stock) + ".initial.depletion",
                        "it sets the fishing of this unit as if its population were closed. During the burn-in that population also meets the fishing of other units, so it starts elsewhere; see the first year's `lowest_ssb_to_unfished`",
                        Finding.NOTABLE)));
    return findings;
  }

  private static boolean readsData(ScenarioStock stock) {
    return stock.procedures().values().stream()
        .flatMap(procedure -> procedure.nominal().demands().data().stream())
        .anyMatch(kind -> kind != DataKind.TRUTH);
  }
}
