package org.yearclass.experiments.internal.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.Decision;
import org.yearclass.core.loop.LakeModel;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.StandIn;
import org.yearclass.core.loop.SwitchedOff;
import org.yearclass.core.loop.TrueYear;
import org.yearclass.experiments.internal.pulse.Pulses;
import org.yearclass.files.input.InputException;
import org.yearclass.metrics.Trend;
import org.yearclass.metrics.Trends;
import org.yearclass.scripts.ScriptHosts;
import org.yearclass.scripts.Transcript;

/** The years of one stock under a procedure, without noise and without forced failures. */
record NoiseFreeCourse(double[] output, double[] ssb, double[] yield) implements Recorder {
  /**
   * Lives them, and gives the trends by part of the results. They depend on a replicate only
   * through what it drew for its stocks and its procedure.
   */
  static List<Trends> trends(LakeModel lake, LakeProcedure procedure, boolean isLake) {
    StockOutline outline = lake.stocks().get(0).outline();
    int years = outline.years();
    List<NoiseFreeCourse> stocks =
        Stream.generate(
                () -> new NoiseFreeCourse(new double[years], new double[years], new double[years]))
            .limit(lake.stocks().size())
            .toList();
    if (!live(lake, procedure.map(NoiseFreeCourse::withoutNoise), stocks, outline)) {
      return Collections.nCopies(stocks.size() + (isLake ? 1 : 0), Trends.unknown(years));
    }
    List<Trends> parts = new ArrayList<>();
    if (isLake) {
      // The spawning output of a lake is its SSB.
      parts.add(new Trends(sum(stocks, NoiseFreeCourse::ssb), sum(stocks, NoiseFreeCourse::yield)));
    }
    stocks.forEach(stock -> parts.add(new Trends(Trend.of(stock.output), Trend.of(stock.yield))));
    return parts;
  }

  /** A model's errors cannot be foreseen, so the truth takes its place. */
  private static Procedure withoutNoise(Procedure own) {
    return own.assessment() instanceof StandIn standIn
        ? own.assessedBy(standIn.withoutNoise(), own.assumes())
        : Pulses.givenTruth(own);
  }

  /** Says whether the procedure could be followed to the end. */
  private static boolean live(
      LakeModel lake, LakeProcedure procedure, List<NoiseFreeCourse> stocks, StockOutline outline) {
    Transcript transcript = new Transcript();
    try (ScriptHosts hosts =
        new ScriptHosts(ScriptHosts.areNeededBy(procedure), 0, stock -> transcript)) {
      ClosedLoop.Replicate replicate =
          new ClosedLoop(procedure)
              .start(
                  lake,
                  new RandomStreams(0, 1, outline.firstYear()),
                  stocks,
                  hosts,
                  Set.of(SwitchedOff.NOISE, SwitchedOff.FAILURES));
      for (int year = 0; year < outline.years() && !transcript.hasLostProcess(); year++) {
        replicate.step();
      }
      return !transcript.hasLostProcess();
    } catch (IllegalArgumentException | InputException | ArithmeticException e) {
      // A component need only work with its own assessment, and the run must not be lost to this.
      return false;
    }
  }

  private static double[] sum(
      List<NoiseFreeCourse> stocks, Function<NoiseFreeCourse, double[]> series) {
    return stocks.stream().map(series).map(Trend::of).reduce(MathArrays::ebeAdd).orElseThrow();
  }

  @Override
  public void record(int yearIndex, TrueYear truth, Decision decision) {
    output[yearIndex] = truth.ofPopulation().spawners().output();
    ssb[yearIndex] = truth.ofPopulation().spawners().biomass();
    this.yield[yearIndex] = truth.inUnit().totalYield();
  }
}
