package org.yearclass.experiments.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yearclass.experiments.internal.pulse.PulseResponse;
import org.yearclass.metrics.AgeRows;
import org.yearclass.metrics.Meter;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.Trajectory;
import org.yearclass.scripts.Transcript;

/**
 * What one procedure gave in a block of replicates. An array that was not asked for is empty.
 *
 * @param metrics by replicate and metric column
 * @param watched the same of {@link MetricColumns#watched()}
 * @param series the single values of {@link MetricColumns#series}
 * @param drawn by replicate and drawn path, the parameter's value; NaN where it was not drawn
 * @param yearly the yearly variables
 * @param ageShareSums {@link AgeRows#shares()}, summed over the replicates
 * @param rows {@link Trajectory#rows()} of all the replicates, or of the first few
 * @param ageRows {@link AgeRows#rows()} of all the replicates
 * @param firstAgeShares {@link AgeRows#shares()} of the scenario's first replicate
 * @param response the procedure's pulse response, in the scenario's first block
 * @param transcript the {@link Transcript} of its scripts
 */
public record ProcedureBlock(
    double[] metrics,
    double[] watched,
    List<Series> series,
    double[] drawn,
    YearlyBlock yearly,
    double[] ageShareSums,
    double[] rows,
    double[] ageRows,
    double[] firstAgeShares,
    PulseResponse response,
    byte[] transcript) {

  /** Takes the replicates of a block one by one, as they pass through a trajectory. */
  static final class Builder {
    private final Trajectory trajectory;
    private final Meter meter;
    private final List<String> drawnPaths;
    private final YearlyBlock.Builder yearly;
    private final PairwiseSums ageShares;
    private final double[] metrics;
    private final double[] watched;
    private final List<Series> series = new ArrayList<>();
    private final double[] drawn;
    private final double[] rows;
    private final double[] ageRows;
    private final Transcript transcript = new Transcript();
    private double[] firstAgeShares = {};
    private int replicate;

    /** Makes room for some replicates, and for the years of the first few that are kept. */
    Builder(Trajectory trajectory, Meter meter, int replicates, int kept, List<String> drawnPaths) {
      this.trajectory = trajectory;
      this.meter = meter;
      this.drawnPaths = drawnPaths;
      yearly = new YearlyBlock.Builder(trajectory, replicates);
      ageShares = new PairwiseSums(trajectory.byAge().shares().length);
      metrics = new double[replicates * meter.width()];
      watched = new double[replicates * meter.watchedWidth()];
      for (int i = 0; i < meter.seriesCount(); i++) {
        int width = meter.series(i).length;
        series.add(new Series(meter.level(i), width, new int[replicates * width]));
      }
      drawn = new double[replicates * drawnPaths.size()];
      rows = new double[kept * trajectory.rows().length];
      ageRows = new double[replicates * trajectory.byAge().rows().length];
    }

    Transcript transcript() {
      return transcript;
    }

    /**
     * Takes the replicate that the trajectory now holds, with its number from 1 and what it drew.
     */
    void add(int number, Map<String, Double> values) {
      meter.measure(metrics, replicate * meter.width());
      meter.watch(watched, replicate * meter.watchedWidth());
      for (int i = 0; i < series.size(); i++) {
        keep(meter.series(i), series.get(i));
      }
      yearly.add(trajectory);
      ageShares.add(trajectory.byAge().shares());
      keep(trajectory.rows(), rows);
      keep(trajectory.byAge().rows(), ageRows);
      for (int path = 0; path < drawnPaths.size(); path++) {
        drawn[replicate * drawnPaths.size() + path] =
            values.getOrDefault(drawnPaths.get(path), Double.NaN);
      }
      if (number == 1) {
        firstAgeShares = trajectory.byAge().shares().clone();
      }
      replicate++;
    }

    private void keep(double[] one, Series all) {
      for (int at = 0; at < one.length; at++) {
        all.keys()[replicate * one.length + at] = Digits.key(one[at]);
      }
    }

    private void keep(double[] one, double[] all) {
      if (replicate * one.length < all.length) {
        System.arraycopy(one, 0, all, replicate * one.length, one.length);
      }
    }

    ProcedureBlock build(PulseResponse response) {
      return new ProcedureBlock(
          metrics,
          watched,
          series,
          drawn,
          yearly.build(),
          ageShares.total(),
          rows,
          ageRows,
          firstAgeShares,
          response,
          transcript.toBytes());
    }
  }
}
