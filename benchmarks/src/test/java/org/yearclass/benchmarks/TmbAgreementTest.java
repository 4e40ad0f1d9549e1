package org.yearclass.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.core.testing.Prerequisites;

/** The engine in the loop against an independent TMB model of the same likelihood. */
@Tag("slow")
class TmbAgreementTest {
  @Test
  void reachesTheSameOptimaAndStandardError(@TempDir Path folder)
      throws IOException, InterruptedException {
    requireTmb();
    PeerComparison comparison = new PeerComparison(2, 3);
    comparison.export(folder);

    TmbRun tmb = new TmbRun(Prerequisites.root(), "catch_at_age", "-O0 -g0", folder);

    PeerComparison.Result result = comparison.against(tmb, 1);
    assertThat(result.tuned().objectiveGap()).isLessThan(1e-6);
    assertThat(result.nlminb().objectiveGap()).isLessThan(PeerComparison.OBJECTIVE_TOLERANCE);
    TmbRun.Refit last = tmb.refits("bfgs").get(5);
    Model model = comparison.lastFit().model();
    int year = model.years() - 1;
    assertThat(model.spawningBiomass(year)).isCloseTo(last.ssb(), withinPercentage(0.05));
    double[] errors =
        comparison
            .lastFit()
            .uncertainty()
            .standardErrors(fitted -> new double[] {fitted.spawningBiomass(year)});
    assertThat(errors[0]).isCloseTo(last.ssbError(), withinPercentage(0.1));
  }

  static void requireTmb() throws IOException, InterruptedException {
    Path rscript = Prerequisites.program("Rscript");
    Prerequisites.require(
        new ProcessBuilder(rscript.toString(), "-e", "find.package('TMB')").start().waitFor() == 0,
        "the R package TMB");
  }
}
