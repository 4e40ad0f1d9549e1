package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.files.input.TextFiles;
import org.yearclass.system.conclusions.Study.Outcome;

/** The state-space model pools the old ages of a long-lived stock. */
class StateSpaceOfManyAgesTest {
  private static final Study STUDY =
      Study.of(
          """
          years: 2
          replicates: 3
          stock:
            ages: {first: 1, last: 30}
            natural_mortality: 0.15
            growth: {type: von_bertalanffy, l_inf: 800, k: 0.15, t0: -0.3, weight_coefficient: 1e-8, weight_exponent: 3}
            maturity: {type: logistic, by: age, midpoint: 6, slope: 1.5}
            recruitment: {type: beverton_holt, steepness: 0.7, unfished_recruits: 1e6, sigma: 0.5}
            fleets: {net: {selectivity: {type: logistic, by: age, midpoint: 4, slope: 2}}}
            sampling: {surveys: {trawl: {selectivity: {type: logistic, by: age, midpoint: 2, slope: 2}}}}
            initial: {f: 0.15, burn_in: 60}
          procedures:
            pooled: {assessment: state_space, rule: {type: constant_f, f: 0.15}}
          """);

  @TempDir Path folder;

  @Test
  void theFitConvergesWhereMostOldAgesAreMissingFromTheSamples() {
    Outcome run = STUDY.run(folder);

    assertThat(run.metric("pooled", "assessment_failure_rate")).isZero();
  }

  /** Two years of data are too few for a fit, which is not what is tested. */
  @Test
  void aStockFromAStateSpaceFitKeepsTheAgesOfThatFit() {
    Outcome run =
        STUDY
            .with("years", 1)
            .with("stock.history.years", 2)
            .with("stock.assessment_model", "{recruitment: {sigma: 0.5}}")
            .with("stock.state_space_model", "{recruitment: {lag: 1}}")
            .run(folder);

    assertThat(TextFiles.read(run.folder().resolve("manifest.json")))
        .containsPattern("\"process_sigmas\"\\s*:\\s*\\[\\s*0(,\\s*1){29}\\s*]");
  }

  @Test
  void withRichDataTheFitFindsTheSsbOfAllAges() {
    Outcome run =
        STUDY
            .with("years", 1)
            .with("stock.sampling.sample_size", 5000)
            .with("stock.sampling.catch_sigma", 0.02)
            .with("stock.sampling.surveys.trawl.sample_size", 5000)
            .with("stock.sampling.surveys.trawl.sigma", 0.02)
            .with(
                "stock.history.f",
                "[0.1, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.35, 0.35, 0.3, 0.25, 0.2, 0.2, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15]")
            .run(folder);

    assertThat(run.median("pooled", "ssb_estimate_ratio", 1)).isCloseTo(1, within(0.05));
  }
}
