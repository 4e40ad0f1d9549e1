package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.ScriptHosting;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.metrics.Yardsticks;

/**
 * A replicate in which no managed fleet fishes, which is as much as a procedure can do for SSB. It
 * meets the run's own draws. Bycatch fleets fish on, as they do under any rule.
 *
 * @param weight its share of the weighted results
 * @param levels by stock
 * @param ssb by stock and year
 * @param unfishedSsb the same of the dynamic unfished SSB, if a limit rests on it
 */
public record ClosedFishery(
    double weight, List<Yardsticks> levels, double[][] ssb, double[][] unfishedSsb) {
  /** The procedure, as a file writes it. */
  public static final Node WRITTEN =
      Documents.parse(
          "{assessment: perfect, rule: {type: constant_catch, catch: 0}}", "the closed fishery");

  /** The same, read. */
  private static final Procedure PROCEDURE =
      new Binder(Components.builtIn()).bind(WRITTEN, Procedure.class);

  private static final int MOST_SCENARIOS = 100;
  private static final int MOST_REPLICATES = 2000;
  private static final int MOST_YEARS = 100_000;

  /**
   * The replicates of some scenarios, which have weights by their numbers. Of a large study they
   * are a sample.
   */
  static List<ClosedFishery> of(Scenarios scenarios, Map<Integer, Double> weights) {
    List<Map.Entry<Integer, Double>> all = List.copyOf(weights.entrySet());
    // Steps of the golden ratio spread over a grid, where even steps could keep to one of its rows.
    List<Map.Entry<Integer, Double>> chosen =
        all.size() <= MOST_SCENARIOS
            ? all
            : IntStream.range(0, MOST_SCENARIOS)
                .mapToObj(i -> all.get((int) (i * (Math.sqrt(5) - 1) / 2 % 1 * all.size())))
                .toList();
    double total = chosen.stream().mapToDouble(Map.Entry::getValue).sum();
    List<ClosedFishery> replicates = new ArrayList<>();
    for (Map.Entry<Integer, Double> each : chosen) {
      Scenario scenario = scenarios.get(each.getKey());
      int affordable =
          Math.min(MOST_REPLICATES, MOST_YEARS / scenario.top().years()) / chosen.size();
      int count = Math.min(scenario.top().replicates(), Math.max(1, affordable));
      Scenario.Model nominal = scenario.model();
      List<Yardsticks> nominalLevels = scenario.yardsticks(nominal, nominal);
      for (int number = 1; number <= count; number++) {
        try {
          Scenario.Model model = scenario.isFixed() ? nominal : scenario.draw(number, nominal);
          replicates.add(
              new ClosedFishery(
                  each.getValue() / total / count,
                  scenario.isFixed() ? nominalLevels : scenario.yardsticks(model, nominal),
                  live(scenario, model, number),
                  nominalLevels.stream().anyMatch(Yardsticks::isDynamic)
                      ? model.lake().dynamicUnfishedSsb(scenario.random(number))
                      : new double[nominalLevels.size()][0]));
        } catch (InputException e) {
          throw e.inReplicate(number);
        } catch (InvalidParameterException e) {
          throw scenario.blameStock(e).inReplicate(number);
        }
      }
    }
    return replicates;
  }

  boolean isBelowLimit(int stock, int year) {
    return ssb[stock][year] < levels.get(stock).ssbLimit(year, unfishedSsb[stock]);
  }

  /** The procedure for every stock of a scenario. */
  public static LakeProcedure throughout(Scenario scenario) {
    return new LakeProcedure(
        scenario.stocks().stream().map(ScenarioStock::name).toList(),
        Collections.nCopies(scenario.stocks().size(), PROCEDURE),
        List.of(),
        Map.of());
  }

  private static double[][] live(Scenario scenario, Scenario.Model model, int number) {
    double[][] ssb = new double[scenario.stocks().size()][scenario.top().years()];
    List<Recorder> recorders =
        Arrays.stream(ssb)
            .<Recorder>map(
                own ->
                    (year, truth, decision) ->
                        own[year] = truth.ofPopulation().spawners().biomass())
            .toList();
    ClosedLoop.Replicate years =
        new ClosedLoop(throughout(scenario))
            .start(
                model.lake(),
                scenario.random(number),
                recorders,
                ScriptHosting.Hosts.NONE,
                Set.of());
    for (int left = scenario.top().years(); left > 0; left--) {
      years.step();
    }
    return ssb;
  }
}
