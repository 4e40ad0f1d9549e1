package org.yearclass.conditioning.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yearclass.assessment.fitted.Retrospective;
import org.yearclass.conditioning.setup.AgeAverage;
import org.yearclass.conditioning.setup.Estimates;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.output.Numbers;

/** What the fits without the last years say of the data. */
final class RetrospectiveFindings {

  /** The usual rule of thumb for Mohn's rho of a long-lived fish. */
  private static final double LOWEST_RHO = -0.15;

  private static final double HIGHEST_RHO = 0.2;

  private RetrospectiveFindings() {}

  /** A Mohn's rho beyond the usual range, whose size is its weight, and the peels that failed. */
  static List<Finding> of(Retrospective retrospective, AgeAverage meanAges) {
    List<Finding> found = new ArrayList<>();
    Map<String, Retrospective.Yearly> compared = Estimates.compared(meanAges);
    double ssb = retrospective.mohnsRho(Objects.requireNonNull(compared.get("ssb")));
    double f = retrospective.mohnsRho(Objects.requireNonNull(compared.get("mean_f")));
    int peels = retrospective.peels().size();
    long failed = retrospective.peels().stream().filter(peel -> !peel.converged()).count();
    if (isLarge(ssb) || isLarge(f)) {
      double rho = isLarge(ssb) ? ssb : f;
      found.add(
          new Finding(
              "retrospective_pattern",
              "",
              "Mohn's rho is "
                  + Numbers.format(ssb, 2)
                  + " for SSB and "
                  + Numbers.format(f, 2)
                  + " for mean F, over "
                  + (peels - failed)
                  + " peel(s): a last year's "
                  + (isLarge(ssb) ? "SSB" : "mean F")
                  + " was on average "
                  + Math.round(100 * Math.abs(rho))
                  + "% "
                  + (rho > 0 ? "above" : "below")
                  + " what later data made of it. Look for a change in natural mortality, catchability or the reporting of catch.",
              Math.abs(rho)));
    }
    if (failed > 0) {
      found.add(
          new Finding(
              "peels_failed",
              "",
              failed + " of the retrospective fits did not converge; Mohn's rho leaves them out.",
              failed / (double) peels));
    }
    return found;
  }

  private static boolean isLarge(double rho) {
    return rho < LOWEST_RHO || rho > HIGHEST_RHO;
  }
}
