package org.yearclass.experiments.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.loop.ChangedStock;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.metrics.Yardsticks;

/** A scenario's reference points, in the order of {@link Block#REFERENCE_POINTS}. */
final class ReferenceRows {
  /** What the stocks of a lake do not add up to. */
  private static final String NOT_SUMMED = "(changed_)?f_.*|.*ssb_limit|rebuilt_ssb";

  private ReferenceRows() {}

  /** By part of the results. Where any stock of a lake changes, the others count as they are. */
  static List<double[]> of(List<OperatingModel> stocks, List<Yardsticks> levels, boolean isLake) {
    List<Optional<ChangedStock>> changed = stocks.stream().map(OperatingModel::changed).toList();
    boolean anyChanges = changed.stream().anyMatch(Optional::isPresent);
    List<double[]> rows = new ArrayList<>();
    List<double[]> summed = new ArrayList<>();
    for (int i = 0; i < stocks.size(); i++) {
      ReferencePoints points = stocks.get(i).referencePoints();
      Optional<ChangedStock> same =
          Optional.of(new ChangedStock(points, levels.get(i).closedSsb())).filter(s -> anyChanges);
      rows.add(row(points, levels.get(i), changed.get(i)));
      summed.add(row(points, levels.get(i), changed.get(i).or(() -> same)));
    }
    if (isLake) {
      rows.add(0, sum(summed));
    }
    return rows;
  }

  private static double[] sum(List<double[]> rows) {
    return IntStream.range(0, Block.REFERENCE_POINTS.size())
        .mapToDouble(
            point ->
                Block.REFERENCE_POINTS.get(point).matches(NOT_SUMMED)
                    ? Double.NaN
                    : rows.stream().mapToDouble(points -> points[point]).sum())
        .toArray();
  }

  private static double[] row(
      ReferencePoints points, Yardsticks levels, Optional<ChangedStock> changed) {
    boolean byProxy = levels.points().basis() == MsyBasis.SPR_PROXY;
    DoubleStream usual =
        DoubleStream.of(
            points.unfishedSsb(),
            points.ifPeak(points.msy()),
            points.ifPeak(points.fishingAtMsy()),
            points.ifPeak(points.ssbAtMsy()),
            points.fishingAtSpr40(),
            points.fishingAtTenthSlope(),
            Double.isFinite(levels.ssbLimit()) && !levels.isDynamic()
                ? levels.ssbLimit()
                : Double.NaN,
            byProxy ? levels.points().fishingAtMsy() : Double.NaN,
            byProxy ? levels.points().ssbAtMsy() : Double.NaN,
            levels.closedSsb(),
            Double.isFinite(levels.rebuiltSsb()) ? levels.rebuiltSsb() : Double.NaN,
            levels.dynamicLimit());
    DoubleStream none = DoubleStream.generate(() -> Double.NaN);
    return DoubleStream.concat(usual, changed.map(ReferenceRows::ofChanged).orElse(none))
        .limit(Block.REFERENCE_POINTS.size())
        .toArray();
  }

  private static DoubleStream ofChanged(ChangedStock stock) {
    ReferencePoints points = stock.points();
    return DoubleStream.of(
        points.unfishedSsb(),
        stock.closedSsb(),
        points.ifPeak(points.msy()),
        points.ifPeak(points.fishingAtMsy()),
        points.ifPeak(points.ssbAtMsy()),
        points.fishingAtSpr40(),
        points.fishingAtTenthSlope());
  }
}
