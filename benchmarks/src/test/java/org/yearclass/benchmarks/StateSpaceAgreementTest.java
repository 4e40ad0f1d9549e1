package org.yearclass.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.Prerequisites;

/** The state-space model in the loop on North Sea cod, against the truth and against TMB. */
@Tag("slow")
class StateSpaceAgreementTest {
  @Test
  void findsTheTruthInItsOwnWorld() {
    StateSpaceSelfTest found = StateSpaceSelfTest.of(Prerequisites.shared(StateSpaceLoop.COD), 50);
    assertThat(found.converged()).isGreaterThanOrEqualTo(0.99);
    assertThat(found.medianError()).isCloseTo(0, within(0.05));
    // Three standard errors of a share of 0.95 among 200.
    assertThat(found.covered()).isCloseTo(0.95, within(0.046));
  }

  @Test
  void reachesTheOptimaOfTmb(@TempDir Path folder) throws IOException, InterruptedException {
    TmbAgreementTest.requireTmb();
    StateSpaceComparison comparison =
        new StateSpaceComparison(Prerequisites.shared(StateSpaceLoop.COD), 1, 2);
    comparison.export(folder);
    assertThat(
            comparison.gapFrom(new TmbRun(Prerequisites.root(), "state_space", "-O0 -g0", folder)))
        .isLessThan(1e-6);
  }
}
