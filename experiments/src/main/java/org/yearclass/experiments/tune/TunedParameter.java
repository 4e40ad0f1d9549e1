package org.yearclass.experiments.tune;

import java.util.List;
import org.yearclass.files.output.Numbers;

/** A real-valued parameter of a procedure, by its path, and the range in which it is tuned. */
public record TunedParameter(String path, double from, double to) {
  /** The value at a share of the way through the range, held within it. */
  double at(double share) {
    return share <= 0 ? from : share >= 1 ? to : Numbers.round(from + (to - from) * share, 12);
  }

  /**
   * The nearest share whose value is a multiple of a power of ten, which is at most a given share
   * of the range.
   */
  double rounded(double share, double finest) {
    double step = StrictMath.pow(10, Math.floor(StrictMath.log10(finest * (to - from))));
    return share <= 0 || share >= 1 ? share : shareOf(step * Math.rint(at(share) / step));
  }

  /** The largest difference between two trials in any parameter, as a share of its range. */
  static double apart(List<TunedParameter> parameters, Trial one, Trial other) {
    double most = 0;
    for (int i = 0; i < parameters.size(); i++) {
      TunedParameter each = parameters.get(i);
      double gap = each.shareOf(one.values().get(i)) - each.shareOf(other.values().get(i));
      most = Math.max(most, Math.abs(gap));
    }
    return most;
  }

  double shareOf(double value) {
    return (value - from) / (to - from);
  }
}
