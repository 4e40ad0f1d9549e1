package org.yearclass.assessment.classical;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** The amount of fish in a stratified survey area, from the densities found by its tows. */
public final class SweptArea {
  private SweptArea() {}

  /** One stratum's area and, for each tow, its catch over the area that it swept. */
  public record Stratum(double area, double[] densities) {
    /** Area x mean density, with t limits if there are two or more tows. */
    public Measure total() {
      return Measure.student(area * StatUtils.mean(densities), Math.sqrt(variance()), freedom());
    }

    private double variance() {
      return area * area * StatUtils.variance(densities) / densities.length;
    }

    private int freedom() {
      return densities.length - 1;
    }
  }

  /**
   * The sum over strata, with t limits on Satterthwaite's degrees of freedom. It has no limits if a
   * stratum has only one tow.
   */
  public static Measure total(List<Stratum> strata) {
    double total = strata.stream().mapToDouble(stratum -> stratum.total().value()).sum();
    if (strata.stream().anyMatch(stratum -> stratum.freedom() == 0)) {
      return Measure.point(total);
    }
    double variance = strata.stream().mapToDouble(Stratum::variance).sum();
    double spread =
        strata.stream().mapToDouble(s -> s.variance() * s.variance() / s.freedom()).sum();
    return Measure.student(total, Math.sqrt(variance), variance * variance / spread);
  }
}
