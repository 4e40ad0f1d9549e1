package org.yearclass.experiments.internal.circumstances;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.yearclass.core.DataKind;
import org.yearclass.core.Limits;
import org.yearclass.core.StockOutline;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.LandedWeights;
import org.yearclass.core.loop.OpenLoop;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Recorder;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.scripts.ScriptHosts;
import org.yearclass.scripts.Transcript;

/**
 * One stock in a replicate of a run, with more data than its procedure asked for. The replicate is
 * lived twice with the same draws: once for its limits, and then under them to be sampled. So the
 * procedure meets just what it meets in the run.
 *
 * @param limits by year
 */
public record SampledReplicate(
    StockOutline outline, OpenLoop.Sampled sampled, List<Limits> limits) {
  /**
   * What a fleet reported in a year from 0. Without a report it is its limit, or its market if that
   * is less.
   */
  double landed(int fleet, int year) {
    int row = outline.historyYears() + year;
    double reported = sampled.data().fleet(fleet).landings()[row];
    return reported >= 0
        ? reported
        : outline
            .fleets()
            .get(fleet)
            .market()
            .sold(
                outline.firstYear() + year,
                LandedWeights.ofLimit(limits.get(year), fleet, sampled.data(), row));
  }

  /** Lives the first years of a replicate, numbered from 1, and gives each stock. */
  public static List<SampledReplicate> of(
      Scenario scenario,
      Scenario.Model model,
      String name,
      int number,
      int years,
      Set<DataKind> kinds) {
    LakeProcedure procedure = scenario.procedure(name, number);
    List<StockOutline> outlines =
        model.lake().stocks().stream().map(OperatingModel::outline).toList();
    List<List<Limits>> limits = new ArrayList<>();
    List<Recorder> recorders = new ArrayList<>();
    for (StockOutline outline : outlines) {
      List<Limits> own = new ArrayList<>();
      limits.add(own);
      recorders.add(
          (year, truth, decision) -> {
            own.add(new Limits(outline));
            own.get(year).copyFrom(decision.limits());
          });
    }
    try (ScriptHosts hosts =
        new ScriptHosts(ScriptHosts.areNeededBy(procedure), number, stock -> new Transcript())) {
      ClosedLoop.Replicate loop =
          scenario.within(
              name,
              () ->
                  new ClosedLoop(procedure)
                      .start(model.lake(), scenario.random(number), recorders, hosts, Set.of()));
      IntStream.range(0, years).forEach(year -> loop.step());
    }
    List<OpenLoop.Sampled> sampled =
        OpenLoop.live(
            model.lake(),
            procedure,
            kinds,
            years,
            (stock, year, into) ->
                into.copyFrom(limits.get(stock).get(year - outlines.get(stock).firstYear())),
            scenario.random(number),
            Set.of());
    return IntStream.range(0, outlines.size())
        .mapToObj(
            stock ->
                new SampledReplicate(outlines.get(stock), sampled.get(stock), limits.get(stock)))
        .toList();
  }
}
