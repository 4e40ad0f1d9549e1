package org.yearclass.assessment.internal.estimators;

import java.util.Arrays;
import org.yearclass.core.PortableMath;
import org.yearclass.core.internal.dynamics.GaussJordan;
import org.yearclass.core.internal.pooled.Pooled;

/**
 * Fits Schaefer's model, B(t+1) = B + r B (1 - B / K) - C, to an index q B(t) with lognormal
 * observation error. q and the error's SD have closed forms; ln r, ln MSY and the log of the first
 * year's B / K are found by Levenberg-Marquardt with exact derivatives. MSY = r K / 4 stands in for
 * K because it lies across the ridge along which r and K trade off. A fit allocates nothing, which
 * is why it does not use Commons Math's optimisers, and a refit starts from the last answer.
 */
public final class SchaeferFit {
  private static final int GROWTH = 0;
  private static final int MSY = 1;
  private static final int DEPLETION = 2;
  private static final int PARAMETERS = 3;
  private static final int MOST_STEPS = 300;

  /** Above this r the yearly model oscillates for ever. */
  private static final double HIGHEST_LOG_GROWTH = PortableMath.log(2);

  /** Keeps the likelihood finite where an index has no error. */
  private static final double LEAST_VARIANCE = 1e-8;

  /**
   * A lognormal prior.
   *
   * @param median its median, which is also the centre of the search
   * @param sigma its log-scale SD: 0 fixes the value, and infinity leaves it free
   */
  public record Prior(double median, double sigma) {}

  private final double[] priorMeans = new double[PARAMETERS];
  private final double[] precisions = new double[PARAMETERS];
  private final double logMsyOverCatch;
  private final double[] biomass;
  private final double[] logIndex;
  private final double[] best = new double[PARAMETERS];
  private final double[] trial = new double[PARAMETERS];
  private final double[] step = new double[PARAMETERS];

  /** Sums of products of 1, the three derivatives of ln B, and the residual. */
  private final double[][] moments = new double[PARAMETERS + 2][PARAMETERS + 2];

  private final double[] terms = new double[PARAMETERS + 2];
  private final double[][] system = new double[PARAMETERS][PARAMETERS + 1];
  private double[] catches = {};
  private int years;
  private boolean fitted;
  private double logCatchability;
  private double variance;

  /** Maximum likelihood, for up to so many years that start from an unfished stock. */
  public SchaeferFit(int capacity) {
    this(
        capacity,
        new Prior(0.3, Double.POSITIVE_INFINITY),
        new Prior(1, Double.POSITIVE_INFINITY),
        new Prior(1, 0));
  }

  /** The posterior mode under priors on r, on MSY over the mean catch, and on the first B / K. */
  public SchaeferFit(int capacity, Prior growthRate, Prior msyOverCatch, Prior initialDepletion) {
    biomass = new double[capacity + 1];
    logIndex = new double[capacity];
    Prior[] priors = {growthRate, msyOverCatch, initialDepletion};
    for (int i = 0; i < PARAMETERS; i++) {
      priorMeans[i] = PortableMath.log(priors[i].median);
      precisions[i] = 1 / (priors[i].sigma * priors[i].sigma);
    }
    logMsyOverCatch = priorMeans[MSY];
  }

  /**
   * Fits the first years of two series.
   *
   * @param index NaN, or zero, in a year without one
   * @return false if there are under five index values or no catch, or the search does not settle
   */
  public boolean fit(double[] catches, double[] index, int years) {
    this.catches = catches;
    this.years = years;
    int observed = 0;
    for (int year = 0; year < years; year++) {
      logIndex[year] = index[year] > 0 ? PortableMath.log(index[year]) : Double.NaN;
      observed += index[year] > 0 ? 1 : 0;
    }
    priorMeans[MSY] = logMsyOverCatch + PortableMath.log(Pooled.mean(catches, 0, years));
    fitted =
        observed >= 5
            && Double.isFinite(priorMeans[MSY])
            && ((fitted && Double.isFinite(evaluate(best))) || searchGrid())
            && descend();
    return fitted;
  }

  /** Starts from the best of a coarse grid, as too small a stock has no likelihood at all. */
  private boolean searchGrid() {
    double lowest = Double.POSITIVE_INFINITY;
    int reach = Double.isInfinite(precisions[GROWTH]) ? 0 : 3;
    trial[DEPLETION] = priorMeans[DEPLETION];
    for (int growth = -reach; growth <= reach; growth++) {
      for (int msy = -8; msy <= 12; msy++) {
        trial[GROWTH] = Math.min(HIGHEST_LOG_GROWTH, priorMeans[GROWTH] + 0.6 * growth);
        trial[MSY] = priorMeans[MSY] + 0.25 * msy;
        double objective = evaluate(trial);
        if (objective < lowest) {
          lowest = objective;
          System.arraycopy(trial, 0, best, 0, PARAMETERS);
        }
      }
    }
    return Double.isFinite(lowest);
  }

  private boolean descend() {
    double objective = evaluate(best);
    double damping = 1e-3;
    for (int count = 0; count < MOST_STEPS; count++) {
      double promised = solveStep(damping);
      if (promised < 1e-11 || damping > 1e12) {
        return true;
      }
      for (int i = 0; i < PARAMETERS; i++) {
        trial[i] = best[i] + step[i];
      }
      trial[GROWTH] = Math.min(HIGHEST_LOG_GROWTH, trial[GROWTH]);
      double found = evaluate(trial);
      if (found < objective) {
        // A step that gains far less than it promised overshot, even though it is kept.
        damping *= objective - found > 0.25 * promised ? 0.2 : 3;
        objective = found;
        System.arraycopy(trial, 0, best, 0, PARAMETERS);
      } else {
        damping = Math.max(1e-4, 8 * damping);
        evaluate(best);
      }
    }
    return false;
  }

  /** Minus the log posterior, infinite if the stock dies out. Leaves its moments and biomass. */
  private double evaluate(double[] logs) {
    double r = PortableMath.exp(logs[GROWTH]);
    double k = 4 * PortableMath.exp(logs[MSY]) / r;
    double stock = k * PortableMath.exp(logs[DEPLETION]);
    // Derivatives of B in ln r, ln MSY and ln depletion; ln K = ln 4 + ln MSY - ln r.
    double byGrowth = -stock;
    double byMsy = stock;
    double byDepletion = stock;
    for (double[] row : moments) {
      Arrays.fill(row, 0);
    }
    for (int year = 0; year < years; year++) {
      biomass[year] = stock;
      if (!Double.isNaN(logIndex[year])) {
        terms[0] = 1;
        terms[1 + GROWTH] = byGrowth / stock;
        terms[1 + MSY] = byMsy / stock;
        terms[1 + DEPLETION] = byDepletion / stock;
        terms[1 + PARAMETERS] = logIndex[year] - PortableMath.log(stock);
        accumulate();
      }
      double crowding = r * stock * stock / k;
      double carried = 1 + r - 2 * r * stock / k;
      byGrowth = carried * byGrowth + r * stock - 2 * crowding;
      byMsy = carried * byMsy + crowding;
      byDepletion *= carried;
      stock += r * stock - crowding - catches[year];
      if (!(stock > 0 && stock < Double.POSITIVE_INFINITY)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    biomass[years] = stock;
    double observed = moments[0][0];
    logCatchability = moments[1 + PARAMETERS][0] / observed;
    variance = Math.max(0, covariation(PARAMETERS, PARAMETERS) / observed);
    double objective = 0.5 * observed * PortableMath.log(variance + LEAST_VARIANCE);
    for (int i = 0; i < PARAMETERS; i++) {
      double miss = logs[i] - priorMeans[i];
      objective += miss == 0 ? 0 : 0.5 * precisions[i] * miss * miss;
    }
    return objective;
  }

  private void accumulate() {
    for (int i = 0; i < terms.length; i++) {
      for (int j = 0; j <= i; j++) {
        moments[i][j] += terms[i] * terms[j];
      }
    }
  }

  /** The sum of products about the means, of two derivatives or, last, the residual. */
  private double covariation(int i, int j) {
    return moments[1 + Math.max(i, j)][1 + Math.min(i, j)]
        - moments[1 + i][0] * moments[1 + j][0] / moments[0][0];
  }

  /** Solves the damped normal equations; returns the fall in the objective that they promise. */
  private double solveStep(double damping) {
    double weight = 1 / (variance + LEAST_VARIANCE);
    for (int i = 0; i < PARAMETERS; i++) {
      double[] row = system[i];
      for (int j = 0; j <= PARAMETERS; j++) {
        row[j] = weight * covariation(i, j);
      }
      row[i] = (row[i] + precisions[i]) * (1 + damping) + 1e-12;
      row[PARAMETERS] -= precisions[i] * (best[i] - priorMeans[i]);
      boolean atBound = i == GROWTH && best[i] >= HIGHEST_LOG_GROWTH && row[PARAMETERS] > 0;
      if (atBound || Double.isInfinite(precisions[i])) {
        Arrays.fill(row, 0);
        row[i] = 1;
      }
      terms[i] = row[PARAMETERS];
    }
    GaussJordan.eliminate(system);
    double promised = 0;
    for (int i = 0; i < PARAMETERS; i++) {
      step[i] = system[i][PARAMETERS] / system[i][i];
      promised += 0.5 * step[i] * terms[i];
    }
    return promised;
  }

  /** r, per year. */
  public double growthRate() {
    return PortableMath.exp(best[GROWTH]);
  }

  /** K, in the unit of the catch. */
  public double carryingCapacity() {
    return 4 * msy() / growthRate();
  }

  /** r K / 4. */
  public double msy() {
    return PortableMath.exp(best[MSY]);
  }

  /** q, the index per unit of biomass. */
  public double catchability() {
    return PortableMath.exp(logCatchability);
  }

  /** The log-scale SD of the index about the fit. */
  public double sigma() {
    return Math.sqrt(variance);
  }

  /** The biomass at the start of a year, counted from 0, up to the one after the last catch. */
  public double biomass(int year) {
    return biomass[year];
  }
}
