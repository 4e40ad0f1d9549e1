package org.yearclass.conditioning.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.assessment.fitted.ModelFit;
import org.yearclass.assessment.fitted.Runaway;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Numbers;

/**
 * The best optimum that a cold start and some disturbed ones find.
 *
 * @param first where the search from the cold start ended
 * @param jitters where those from about the best optimum ended
 */
record BestFit(ModelFit fit, ModelFit.Jitter first, List<ModelFit.Jitter> jitters) {
  /** The SD of the noise on every log parameter at a jittered start. */
  static final double JITTER_SIGMA = 0.3;

  /** Objectives that differ by less than this are the same optimum. */
  private static final double SAME_OPTIMUM = 0.01;

  /**
   * The data cannot reject an optimum whose objective is higher by less than this (5%, one
   * parameter).
   */
  private static final double RIVAL = 1.92;

  /** Two searches whose last SSB differs by less than this share found the same stock. */
  private static final double SAME_SSB = 0.01;

  static BestFit of(Setup setup, int starts) {
    ModelFit fit = setup.fit();
    if (!Double.isFinite(fit.objective())) {
      throw new InputException(
          setup.name()
              + (setup.stateSpace() == null
                  ? ": the model cannot produce these data: it predicts no fish, or no weight, where some were seen. Check the selectivities, weights and age ranges that are fixed"
                  : ": no most likely numbers and F were found for these data. Check any fixed parameter, any survey age without a catchability (-1 holds it at 1), and any age that nothing observes"));
    }

    return jittered(fit, ModelFit.Jitter.of(fit), starts);
  }

  /** A better optimum is jittered in its turn. */
  private static BestFit jittered(ModelFit fit, ModelFit.Jitter first, int starts) {
    List<ModelFit.Jitter> jitters = fit.jitter(starts, JITTER_SIGMA);
    double toBeat = fit.objective() + (fit.converged() ? -SAME_OPTIMUM : SAME_OPTIMUM);
    // Only the ends of the searches were kept, so the best is made again.
    return IntStream.range(0, starts)
        .filter(start -> jitters.get(start).objective() < toBeat)
        .boxed()
        .sorted(Comparator.comparingDouble(start -> jitters.get(start).objective()))
        .map(start -> fit.disturbed(JITTER_SIGMA, start + 1).polish())
        .filter(
            other ->
                other.converged()
                    && other.objective() < toBeat
                    && Runaway.of(other.model()) == Runaway.NONE)
        .findFirst()
        .map(better -> jittered(better, first, starts))
        .orElseGet(() -> new BestFit(fit, first, jitters));
  }

  /** Whether a cold start finds another optimum than this. */
  boolean cameFromJitter() {
    return fit.objective() != first.objective();
  }

  /** Another end of a search that fits about as well, weighed by how far its last SSB differs. */
  Optional<Finding> rival() {
    double ssb = ModelFit.Jitter.of(fit).finalSsb();
    return Stream.concat(Stream.of(first), jitters.stream())
        .filter(
            other ->
                other.objective() < fit.objective() + (other.converged() ? RIVAL : -SAME_OPTIMUM)
                    && Double.isFinite(other.finalSsb() / ssb))
        .map(
            other ->
                new Finding(
                    "several_optima",
                    "",
                    "The data allow more than one stock: a search from another start ended at a last SSB of "
                        + Numbers.format(other.finalSsb(), 4)
                        + ", against "
                        + Numbers.format(ssb, 4)
                        + ", with an objective of "
                        + Numbers.format(other.objective(), 7)
                        + ", against "
                        + Numbers.format(fit.objective(), 7)
                        + ".",
                    Math.abs(other.finalSsb() / ssb - 1)))
        .filter(finding -> finding.weight() > SAME_SSB)
        .max(Comparator.comparingDouble(Finding::weight));
  }
}
