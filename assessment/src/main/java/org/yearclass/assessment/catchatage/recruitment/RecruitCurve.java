package org.yearclass.assessment.catchatage.recruitment;

/** The median recruits within one model, given spawning output and the fish stocked. */
public interface RecruitCurve {
  /** Whether recruits depend on spawning output. */
  boolean needsSpawners();

  double logRecruits(double spawners, double stocked);

  /**
   * Passes the adjoint of {@link #logRecruits} to the parameters.
   *
   * @return the adjoint of the spawners
   */
  double reverse(double spawners, double stocked, double adjoint);

  /** Suggests starting values that put the curve through a typical year. */
  void guess(double recruits, double spawners, double stocked);

  /** The recruits R that solve R = factor x curve(R x output per recruit); may be negative. */
  double equilibrium(double outputPerRecruit, double stocked, double factor);
}
