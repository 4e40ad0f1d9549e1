package org.yearclass.assessment.catchatage.fit;

import java.util.List;
import org.yearclass.assessment.catchatage.model.Model;

/**
 * Fits that leave out the last years.
 *
 * @param full the fit to all years
 * @param peels the fits without the last 1, 2, ... years
 */
public record Retrospective(Fit full, List<Fit> peels) {
  /** A yearly quantity, such as {@code Model::spawningBiomass}. */
  @FunctionalInterface
  public interface Yearly {
    double in(Model model, int year);
  }

  /**
   * Mohn's rho: the mean, over the peels that converged, of the relative difference between a
   * peel's last year and the full fit's same year. NaN if there is none.
   */
  public double mohnsRho(Yearly quantity) {
    return peels.stream()
        .filter(Fit::converged)
        .map(Fit::model)
        .mapToDouble(
            peel ->
                quantity.in(peel, peel.years() - 1) / quantity.in(full.model(), peel.years() - 1)
                    - 1)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
