package org.yearclass.core.baranov;

import java.util.Arrays;
import org.yearclass.core.numerics.Secant;

/**
 * Finds the F of each fleet so that yields stand in given proportions and fishing reaches a
 * ceiling. Fleet i takes F = scale x share / (its yield per unit F), and the scale is the largest
 * that keeps every cell under its ceiling; this is repeated until it settles.
 *
 * <p>The F of a {@link Bycatch} fleet stays as it is. A fleet with nothing to land does not fish.
 * Each method leaves the mortality applied.
 */
public final class ShareSolver {
  /** A weight under this counts as none, for its products would lose their digits. */
  public static final double NEGLIGIBLE = 1e-250;

  private static final double TOLERANCE = 1e-12;
  private static final int MOST_ROUNDS = 50_000;
  private static final int QUICK_ROUNDS = 20;
  private static final double HIGHEST_FLEET_F = 1e4;

  private final Mortality mortality;
  private final Landings landings;
  private final Runnable firstGuess;
  private final Runnable evaluation;
  private final double[] direction;
  private final double[] lastDirection;
  private final Secant secant;
  private final double[] flatCeiling;

  /** By cell, the fishing mortality of the bycatch fleets. */
  private final double[] bycatch;

  /** By cell, that of the managed fleets if the direction were their F. */
  private final double[] pressure;

  private final CautiousSteps cautious;

  /** Fishes the numbers as they stand. */
  public ShareSolver(Landings landings) {
    this(landings, landings.mortality()::guessMeanNumbers, landings.mortality()::apply);
  }

  /** Evaluates each trial of the fleets' F in a given way, such as by its equilibrium. */
  public ShareSolver(Landings landings, Runnable evaluation) {
    this(landings, evaluation, evaluation);
  }

  private ShareSolver(Landings landings, Runnable firstGuess, Runnable evaluation) {
    this.firstGuess = firstGuess;
    this.landings = landings;
    this.evaluation = evaluation;
    mortality = landings.mortality();
    direction = new double[mortality.fleetF().length];
    lastDirection = new double[direction.length];
    cautious = new CautiousSteps(direction.length);
    secant = new Secant(direction.length);
    flatCeiling = new double[mortality.fishing().length];
    bycatch = new double[flatCeiling.length];
    pressure = new double[flatCeiling.length];
  }

  /** Fishes so that the {@link Mortality#fishingLevel() level of fishing} is f. */
  public void fishAt(double f, double[] shares) {
    Arrays.fill(flatCeiling, f);
    solve(flatCeiling, mortality.averagesAges(), shares);
  }

  /** Fishes so that the highest total fishing mortality over ages is a cap. */
  public void fishAtHighest(double cap, double[] shares) {
    Arrays.fill(flatCeiling, cap);
    solve(flatCeiling, false, shares);
  }

  /** Fishes at a level f, with each bycatch fleet at its F in the given array. */
  public void fishAt(double f, double[] shares, double[] bycatchF) {
    mortality.setFleetF(bycatchF);
    fishAt(f, shares);
  }

  /**
   * Fishes as hard as a ceiling on each cell's fishing mortality allows; none if one is passed
   * already.
   */
  public void fishUpTo(double[] ceiling, double[] shares) {
    solve(ceiling, false, shares);
  }

  private void solve(double[] ceiling, boolean onAverage, double[] shares) {
    double[] fleetF = mortality.fleetF();
    int sharing = 0;
    for (int fleet = 0; fleet < fleetF.length; fleet++) {
      if (!Bycatch.is(shares[fleet])) {
        fleetF[fleet] = 0;
        sharing += shares[fleet] > 0 ? 1 : 0;
      }
      direction[fleet] = shares[fleet] > 0 ? 1 : 0;
    }
    mortality.sumOverFleets(fleetF, bycatch);
    if (sharing > 1) {
      firstGuess.run();
      secant.restart();
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (sharing > 1) {
        aim(shares, round);
      }
      mortality.sumOverFleets(direction, pressure);
      boolean moved =
          stretch(onAverage ? scaleToMean(ceiling[0]) : scaleToCeiling(ceiling), shares);
      if (moved || round == 0) {
        evaluation.run();
      }
      if (!moved || sharing <= 1) {
        return;
      }
    }
    throw new ArithmeticException(
        "no fishing mortalities give the fleets their shares of the yield");
  }

  /** Points each fleet's F at its share. */
  private void aim(double[] shares, int round) {
    for (int fleet = 0; fleet < shares.length; fleet++) {
      double perF = shares[fleet] > 0 ? landings.perF(fleet) : 0;
      // Who fishes is decided once, or a fleet near the threshold would drop in and out for ever.
      boolean fishes = round == 0 ? perF > NEGLIGIBLE : direction[fleet] > 0 && perF > 0;
      lastDirection[fleet] = direction[fleet];
      direction[fleet] = fishes ? shares[fleet] / perF : 0;
    }
    normalise();
    if (round >= QUICK_ROUNDS) {
      cautious.steer(round - QUICK_ROUNDS, lastDirection, direction);
      normalise();
    } else if (round > 0) {
      secant.extrapolate(lastDirection, direction);
    }
  }

  /** Makes the direction add up to 1, unless no fleet fishes. */
  private void normalise() {
    double sum = 0;
    for (double part : direction) {
      sum += part;
    }
    for (int fleet = 0; sum > 0 && fleet < direction.length; fleet++) {
      direction[fleet] /= sum;
    }
  }

  /** The multiple of the direction at which the mean over the stock's f_ages is f. */
  private double scaleToMean(double f) {
    // A size limit can leave those ages all but unfished, and then no effort gives f.
    return Math.min(
        (f - mortality.averaged(bycatch)) / mortality.averaged(pressure), HIGHEST_FLEET_F);
  }

  /** The multiple of the direction at which the first cell reaches its ceiling. */
  private double scaleToCeiling(double[] ceiling) {
    double leastRoom = Double.POSITIVE_INFINITY;
    double itsPressure = 1;
    for (int cell = 0; cell < ceiling.length; cell++) {
      double room = ceiling[cell] - bycatch[cell];
      if (pressure[cell] > 0 && room * itsPressure < leastRoom * pressure[cell]) {
        leastRoom = room;
        itsPressure = pressure[cell];
      }
    }
    return leastRoom / itsPressure;
  }

  /** Sets the managed fleets' F to a multiple of the direction, unless they are there already. */
  private boolean stretch(double multiple, double[] shares) {
    double[] fleetF = mortality.fleetF();
    double scale = multiple > 0 && multiple < Double.POSITIVE_INFINITY ? multiple : 0;
    boolean moves = false;
    for (int fleet = 0; fleet < fleetF.length; fleet++) {
      double next = scale * direction[fleet];
      moves |= !Bycatch.is(shares[fleet]) && !(Math.abs(next - fleetF[fleet]) <= TOLERANCE * next);
    }
    for (int fleet = 0; moves && fleet < fleetF.length; fleet++) {
      if (!Bycatch.is(shares[fleet])) {
        fleetF[fleet] = scale * direction[fleet];
      }
    }
    return moves;
  }
}
