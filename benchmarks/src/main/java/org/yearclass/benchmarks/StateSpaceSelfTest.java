package org.yearclass.benchmarks;

import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.yearclass.assessment.statespace.StateSpaceSearch;
import org.yearclass.core.PortableMath;
import org.yearclass.core.loop.ClosedLoop;

/**
 * How well the state-space model finds the SSB of its last year of data, in the world that it was
 * fitted to.
 *
 * @param converged the share of refits that gave an estimate
 * @param medianError of the estimate over the truth, less 1
 * @param covered the share of 95% intervals that hold the truth
 */
record StateSpaceSelfTest(
    int refits, double converged, double medianError, double medianAbsoluteError, double covered) {
  private static final int YEARS = 20;

  /** Standard errors cost ten refits, so they are taken only every so many years. */
  private static final int YEARS_BETWEEN_INTERVALS = 5;

  static StateSpaceSelfTest of(Path data, int replicates) {
    StateSpaceLoop loop = new StateSpaceLoop(data, YEARS + 1);
    DescriptiveStatistics errors = new DescriptiveStatistics();
    SummaryStatistics covered = new SummaryStatistics();
    double[] truth = new double[YEARS + 1];
    for (int replicate = 1; replicate <= replicates; replicate++) {
      ClosedLoop.Replicate running =
          loop.start(
              replicate,
              (year, lived, decision) -> truth[year] = lived.ofPopulation().spawners().biomass());
      running.step();
      for (int year = 0; year < YEARS; year++) {
        running.step();
        StateSpaceSearch search = loop.search();
        if (search != null) {
          int last = search.model().years() - 1;
          double ratio = search.model().spawningBiomass(last) / truth[year];
          errors.addValue(ratio - 1);
          if ((year + 1) % YEARS_BETWEEN_INTERVALS == 0) {
            double error =
                search.uncertainty()
                    .standardErrors(
                        model -> new double[] {PortableMath.log(model.spawningBiomass(last))})[0];
            covered.addValue(Math.abs(PortableMath.log(ratio)) <= 1.96 * error ? 1 : 0);
          }
        }
      }
    }
    return new StateSpaceSelfTest(
        replicates * YEARS,
        (double) errors.getN() / (replicates * YEARS),
        errors.getPercentile(50),
        StatUtils.percentile(DoubleStream.of(errors.getValues()).map(Math::abs).toArray(), 50),
        covered.getMean());
  }
}
