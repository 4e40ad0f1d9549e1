package org.yearclass.benchmarks;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.CatchAtAge;
import org.yearclass.assessment.catchatage.fit.CatchAtAgeRefitter;
import org.yearclass.assessment.catchatage.fit.Fitter;
import org.yearclass.assessment.refits.YearlyRefits;
import org.yearclass.core.Assessment;
import org.yearclass.core.DataKind;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * The closed loop that the refit benchmarks measure: a flat-topped and a domed fleet, default
 * sampling, the default catch-at-age assessment every year, and a cap on mortality.
 */
final class RefitLoop {
  @SuppressWarnings("InlineFormatString") // A whole file reads best on its own.
  private static final String STOCK =
      """
      ages: {first: 1, last: %d}
      natural_mortality: %f
      growth: {type: von_bertalanffy, l_inf: 700, k: %f, t0: 0, weight_coefficient: 8.75e-9}
      maturity: {type: logistic, by: age, midpoint: %f, slope: %f}
      recruitment: {type: ricker, alpha: %f, beta: %e, sigma: 0.5}
      fleets:
        trap_net: {share: 0.6, selectivity: %s}
        gill_net: {share: 0.4, selectivity: %s}
      initial: {f: %f, burn_in: 0}
      history: {years: %d}
      """;

  private final OperatingModel model;
  private final Procedure procedure;
  private final CatchAtAge assessment;
  private @Nullable YearlyRefits<CatchAtAgeRefitter> refits;

  RefitLoop(int ages, int historyYears, int years) {
    Binder binder = new Binder(Components.builtIn());
    Stock stock =
        binder.bind(Documents.parse(stock(ages, historyYears), "stock.yaml"), Stock.class);
    model = stock.build(1, years, stock);
    String plan =
        String.format(
            Locale.ROOT,
            "{assessment: {type: catch_at_age}, rule: {type: mortality_cap, annual_mortality: %f}}",
            1 - Math.exp(-0.6 * 12 / ages));
    Procedure given =
        binder
            .withAges(stock.ages())
            .bind(Documents.parse(plan, "procedure.yaml"), Procedure.class);
    assessment = (CatchAtAge) given.assessment();
    procedure =
        new Procedure(
            new Watched(), given.rule(), given.constraints(), given.fallback(), given.sizeLimits());
  }

  /** The stock as YAML. One of more than 12 ages lives the same life more slowly. */
  static String stock(int ages, int historyYears) {
    double pace = 12.0 / ages;
    String flat =
        String.format(
            Locale.ROOT,
            "{type: logistic, by: age, midpoint: %f, slope: %f}",
            4 / pace,
            1.8 * pace);
    String dome =
        String.format(
            Locale.ROOT,
            "{type: double_logistic, by: age, midpoint: %f, slope: %f, descending_midpoint: %f, descending_slope: %f}",
            2.5 / pace,
            2 * pace,
            8 / pace,
            0.6 * pace);
    return String.format(
        Locale.ROOT,
        STOCK,
        ages,
        0.2 * pace,
        0.25 * pace,
        4 / pace,
        1.5 * pace,
        2 * pace,
        5e-7 * pace,
        flat,
        dome,
        0.3 * pace,
        historyYears);
  }

  /** A replicate whose first step makes the cold fit. A failed assessment ends the measurement. */
  ClosedLoop.Replicate start(int replicate) {
    return new ClosedLoop(procedure)
        .start(
            model,
            new RandomStreams(2026, replicate, 1),
            (year, truth, decision) -> {
              if (decision.outcome() != Assessment.Outcome.ASSESSED) {
                throw new IllegalStateException("the assessment failed in replicate " + replicate);
              }
            });
  }

  /** The latest fit of the replicate that was started last. */
  Fitter fitter() {
    return Objects.requireNonNull(Objects.requireNonNull(refits).engine()).fitter();
  }

  /** The assessment, with its state kept within reach. */
  private final class Watched implements Assessment {
    @Override
    public Set<DataKind> data() {
      return assessment.data();
    }

    @Override
    public Set<Quantity> supplies() {
      return assessment.supplies();
    }

    @Override
    public Assessor start(StockOutline stock, Set<Quantity> wanted, RandomStreams random) {
      refits = assessment.start(stock, wanted, random, AgencyKnowledge.NONE);
      return refits;
    }
  }
}
