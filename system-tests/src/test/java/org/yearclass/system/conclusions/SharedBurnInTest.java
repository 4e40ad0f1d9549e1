package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.loop.BurnInRecord;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.Decision;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.ScriptHosting;
import org.yearclass.core.loop.TrueYear;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.experiments.scenarios.Scenarios;

/** A procedure that retraces a replicate's burn-in meets the very fish that living it gives. */
class SharedBurnInTest {
  /** Everything in it that can remember an earlier year does. */
  private static final Study STUDY =
      Study.of(
          """
          years: 5
          replicates: 1
          stock:
            ages: {first: 1, last: 8}
            natural_mortality: 0.3
            natural_mortality_change: {sigma: 0.2, autocorrelation: 0.9}
            growth: {type: von_bertalanffy, l_inf: 600, k: 0.3, t0: -0.3, weight_coefficient: 1e-8,
                     year_sigma: 0.1, cohort_sigma: 0.05}
            maturity: {type: logistic, l50: 360, l95: 450, youngest: 2}
            recruitment: {type: beverton_holt, steepness: 0.8, unfished_recruits: 1e6, sigma: 0.5,
                          autocorrelation: 0.9}
            lamprey: {type: population, abundance: 1e4, attacks: 10, half_saturation: 1e5,
                      midpoint: 450, slope: 0.02, survival: 0.5, sigma: 0.4, autocorrelation: 0.9}
            fleets:
              net:
                selectivity: {type: logistic, by: length, midpoint: 400, slope: 0.03}
                catchability_change: {sigma: 0.2, autocorrelation: 0.9}
            initial: {f: 0.2, burn_in: 40}
            history: {years: 6}
          procedures:
            first: {assessment: perfect, rule: {type: constant_f, f: 0.1}}
            late: {assessment: shortcut, lags: 3, rule: {type: constant_f, f: 0.3}}
            sampled: {rule: {type: average_yield}}
            regulated: {assessment: perfect, size_limits: [{minimum: 450}], rule: {type: constant_f, f: 0.3}}
          """);

  @ParameterizedTest
  @ValueSource(strings = {"late", "sampled", "regulated"})
  void laterProcedureFishesAsIfItWereAlone(String procedure) {
    requireSameYears(STUDY, procedure);
    requireSameYears(
        STUDY.with("stock.recruitment.lag", 0).with("stock.spawning.time", 0.4), procedure);
  }

  private static void requireSameYears(Study study, String procedure) {
    ClassLoader plugins = SharedBurnInTest.class.getClassLoader();
    Scenario scenario =
        Scenarios.of(
                ExperimentReader.read(
                    study.document(), plugins, new PrintWriter(Writer.nullWriter())),
                plugins)
            .get(0);
    BurnInRecord shared = new BurnInRecord();
    live(scenario, "first", shared);

    Years later = live(scenario, procedure, shared);
    Years alone = live(scenario, procedure, new BurnInRecord());

    assertThat(alone.ofBurnIn).isEqualTo(40);
    assertThat(later.ofBurnIn).isZero();
    assertThat(later.ssbAndYield).hasSize(10).isEqualTo(alone.ssbAndYield);
  }

  private static Years live(Scenario scenario, String procedure, BurnInRecord record) {
    Years years = new Years(record);
    ClosedLoop.Replicate replicate =
        new ClosedLoop(scenario.procedure(procedure))
            .start(
                scenario.model().lake(),
                scenario.random(1),
                List.of(years),
                ScriptHosting.Hosts.NONE,
                Set.of());
    for (int year = 0; year < scenario.top().years(); year++) {
      replicate.step();
    }
    return years;
  }

  private static final class Years implements Recorder {
    private final BurnInRecord record;
    private final List<Double> ssbAndYield = new ArrayList<>();
    private int ofBurnIn;

    Years(BurnInRecord record) {
      this.record = record;
    }

    @Override
    public BurnInRecord burnIn() {
      return record;
    }

    @Override
    public void recordBurnIn(LivedYear year) {
      ofBurnIn++;
    }

    @Override
    public void record(int yearIndex, TrueYear truth, Decision decision) {
      ssbAndYield.add(truth.ofPopulation().spawners().biomass());
      ssbAndYield.add(truth.ofPopulation().totalYield());
    }
  }
}
