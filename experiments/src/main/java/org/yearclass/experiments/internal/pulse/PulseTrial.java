package org.yearclass.experiments.internal.pulse;

import java.util.Arrays;
import java.util.Set;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.Decision;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.TrueYear;
import org.yearclass.core.loop.Without;
import org.yearclass.scripts.ScriptHost;
import org.yearclass.scripts.ScriptUse;
import org.yearclass.scripts.Transcript;

/**
 * One noise-free run of the real loop: it settles, takes a pulse of recruits, and settles again.
 */
final class PulseTrial implements Recorder, AutoCloseable {
  /** The share by which recruits are raised: small enough to be linear, and far above rounding. */
  private static final double PULSE = 1e-3;

  /** A stock has settled when it changes by less than this share over a lifetime. */
  private static final double SETTLED = 1e-9;

  /** A response has ended when it stays under this for a lifetime. */
  private static final double ENDED = 3e-5;

  /** A stock has collapsed at this share of its highest spawning output. */
  private static final double COLLAPSED = 1e-6;

  private static final int LEAST_LIFETIME = 25;

  private final double[] output;
  private final double[] yield;
  private final int lifetime;
  private final Transcript transcript = new Transcript();
  private final ScriptHost host;
  private final ClosedLoop.Replicate replicate;
  private int years;
  private double highest;
  private boolean outOfFish;
  private boolean fellBack;

  PulseTrial(Procedure procedure, OperatingModel model, Set<Without> off) {
    StockOutline stock = model.outline();
    output = new double[stock.years()];
    yield = new double[stock.years()];
    lifetime = Math.max(LEAST_LIFETIME, stock.ages().count() + stock.recruitmentLag());
    RandomStreams random = new RandomStreams(0, 1, stock.firstYear());
    host = new ScriptHost(this, procedure, random, 0, transcript);
    replicate =
        new ClosedLoop(procedure)
            .start(model, random, ScriptUse.in(procedure).isEmpty() ? this : host, off);
  }

  @Override
  public void record(int yearIndex, TrueYear truth, Decision decision) {
    output[yearIndex] = truth.fished().spawners().output();
    yield[yearIndex] = truth.fished().landings().total();
    highest = Math.max(highest, output[yearIndex]);
    outOfFish = truth.shortfall() > 0 && !truth.ranOutOfEffort();
    fellBack = decision.usedFallback();
    years = yearIndex + 1;
  }

  /** Whether the trial used up its years, so that a longer one might end otherwise. */
  boolean ranOutOfYears() {
    return years == output.length;
  }

  /**
   * Runs it; a stock does not count as settled within the years in which changes may be scheduled.
   */
  PulseResponse run(int scheduledYears) {
    for (int anchor = 0, calm = 0; calm < lifetime || years <= scheduledYears; ) {
      if (ranOutOfYears()) {
        return PulseResponse.none(
            swings()
                ? Steadiness.CYCLE
                : output[years - 1] < 0.01 * highest ? Steadiness.COLLAPSE : Steadiness.DRIFT);
      }
      replicate.step();
      if (transcript.hasLostProcess()) {
        return PulseResponse.none(Steadiness.NO_ANSWER);
      }
      int now = years - 1;
      if (years > scheduledYears && !(output[now] > COLLAPSED * highest)) {
        return PulseResponse.none(Steadiness.COLLAPSE);
      }
      boolean same =
          Math.abs(output[now] - output[anchor]) <= SETTLED * output[anchor]
              && Math.abs(yield[now] - yield[anchor]) <= SETTLED * yield[anchor];
      anchor = same ? anchor : now;
      calm = now - anchor;
    }
    if (outOfFish || fellBack) {
      return PulseResponse.none(outOfFish ? Steadiness.UNMET_LIMIT : Steadiness.NO_ANSWER);
    }
    return respond();
  }

  private PulseResponse respond() {
    int start = years;
    replicate.scaleNextRecruits(1 + PULSE);
    int end = start + 1;
    while (years < end + lifetime) {
      if (ranOutOfYears()) {
        return PulseResponse.none(swings() ? Steadiness.CYCLE : Steadiness.NO_RETURN);
      }
      replicate.step();
      if (Math.abs(change(output, start, years - 1)) > ENDED
          || Math.abs(change(yield, start, years - 1)) > ENDED) {
        end = years;
      }
    }
    // The quiet years are kept, so that the cut leaves next to no ripple in the spectrum.
    return PulseResponse.of(changes(output, start), changes(yield, start));
  }

  /** For a small pulse, this is the change in the log over that in ln recruits. */
  private static double change(double[] series, int start, int year) {
    return series[start - 1] > 0 ? (series[year] / series[start - 1] - 1) / PULSE : Double.NaN;
  }

  private double[] changes(double[] series, int start) {
    double[] changes = new double[years - start];
    Arrays.setAll(changes, after -> change(series, start, start + after));
    return changes;
  }

  /** Whether the later half of the years turns up and down, in spawning output or in yield. */
  private boolean swings() {
    return Math.max(turns(output), turns(yield)) >= 4;
  }

  private int turns(double[] series) {
    int turns = 0;
    double direction = 0;
    for (int year = years / 2; year < years; year++) {
      double step = series[year] - series[year - 1];
      if (Math.abs(step) > SETTLED * series[year]) {
        turns += step * direction < 0 ? 1 : 0;
        direction = Math.signum(step);
      }
    }
    return turns;
  }

  @Override
  public void close() {
    host.close();
  }
}
