package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.files.documents.Node;
import org.yearclass.system.conclusions.Study.Outcome;

/** No result depends on its neighbours, on the threads, or on a choice that is only bookkeeping. */
@Tag("slow")
class BookkeepingTest {
  private static final String EVERY_STOCK = "org.yearclass.system.conclusions.EveryStock#all";
  private static final List<String> COLUMNS = List.of("ssb", "tac", "yield", "f", "recruits");

  @TempDir Path folder;

  private static Study study(String stock) {
    Study study = EveryStock.study(stock);
    // An assessment needs past catches, and this stock is closed.
    return (stock.contains("east-traverse") ? study.with("stock.initial.f", 0.05) : study)
        .with("years", 4)
        .with("replicates", 2)
        .with(
            "procedures.noisy",
            "{assessment: {type: shortcut, sigma: 0.3, lag: 1}, rule: " + EveryStock.RULE + "}")
        .with(
            "procedures.fitted",
            "{assessment: {type: catch_at_age, interval: 3}, rule: {type: constant_f, f: 0.05}}");
  }

  private static void assertSame(PlainCsv found, PlainCsv expected, double tolerance) {
    for (String column : COLUMNS) {
      double[] values = expected.numbers(column);
      assertThat(values).isNotEmpty();
      assertThat(found.numbers(column))
          .as(column)
          .containsExactly(values, within(tolerance * StatUtils.max(values)));
    }
  }

  @ParameterizedTest
  @MethodSource(EVERY_STOCK)
  void threadsAndOtherProceduresChangeNoByte(String stock) {
    Study study = study(stock);
    Outcome alone = study.run(folder, "--keep", "trajectories", "--threads", "1");
    Map<String, Node> procedures = new LinkedHashMap<>();
    procedures.put(
        "added",
        Study.of("{assessment: {type: shortcut, sigma: 0.5}, rule: {type: constant_f, f: 0.3}}")
            .document());
    procedures.putAll(Objects.requireNonNull(study.document().get("procedures")).entries());
    Outcome crowded =
        study
            .with("procedures", Node.map(procedures))
            .with("metrics.msy_proxy_spr", 0.3)
            .with("sweep", "{procedures.added.rule.f: [0.3, 0.1]}")
            .run(folder, "--keep", "trajectories", "--threads", "2");

    for (String procedure : List.of("noisy", "fitted")) {
      assertSame(crowded.years(procedure).where("scenario", "2"), alone.years(procedure), 0);
    }
  }

  @ParameterizedTest
  @MethodSource(EVERY_STOCK)
  void renumberingTheYearsAndReorderingTheFleetsChangeNoResult(String name) {
    // A forced failure has a date, which another numbering would move.
    Study study = study(name).with("stock.year_classes.failures", "[]");
    Node stock = EveryStock.whole(study);
    List<Map.Entry<String, Node>> fleets =
        new ArrayList<>(Objects.requireNonNull(stock.get("fleets")).entries().entrySet());
    Collections.reverse(fleets);
    Map<String, Node> reversed = new LinkedHashMap<>();
    fleets.forEach(fleet -> reversed.put(fleet.getKey(), fleet.getValue()));
    Outcome given = study.with("first_year", 2030).run(folder);
    Outcome other =
        study
            .with("first_year", 1)
            .with("stock", stock.with("fleets", Node.map(reversed)))
            .run(folder);

    // A sum in another order is rounded otherwise, and a fit stops within its own tolerance.
    assertSame(other.years("noisy"), given.years("noisy"), 1e-9);
    assertSame(other.years("fitted"), given.years("fitted"), 1e-3);
  }

  @ParameterizedTest
  @MethodSource(EVERY_STOCK)
  void aFeatureThatIsSetToNothingChangesNothing(String name) {
    Study study = study(name).with("first_year", 1);
    Node stock = EveryStock.whole(study);
    Study idle =
        study
            .with("stock.year_classes.failures", "[{from_year: 2, multiplier: 1}]")
            .with("procedures.noisy.assessment.interval", 1)
            .with("procedures.noisy.assumes", "{}");
    for (Map.Entry<String, String> feature :
        Map.of(
                "refuge",
                "{share: 0}",
                "natural_mortality_change",
                "{sigma: 0, trend: 0}",
                "lamprey",
                "{type: constant, mortality: 0}")
            .entrySet()) {
      idle =
          stock.get(feature.getKey()) == null
              ? idle.with("stock." + feature.getKey(), feature.getValue())
              : idle;
    }
    Outcome plain =
        (stock.at("year_classes.failures") == null
                ? study
                : study.with("stock.year_classes.failures", "[]"))
            .run(folder);
    Outcome idling = idle.run(folder);

    assertSame(idling.years("noisy"), plain.years("noisy"), 1e-9);
    assertSame(idling.years("fitted"), plain.years("fitted"), 1e-3);
  }

  /** Past age 6 these fish are all alike, so it is no matter where the plus group begins. */
  @Test
  void theAgeOfThePlusGroupChangesNoResult() {
    Study study =
        Study.named("invented-history")
            .without("procedures.caa")
            .with("replicates", 3)
            .with("stock.initial.burn_in", 30);
    IntFunction<Outcome> run =
        last -> {
          DoubleFunction<String> upTo =
              top ->
                  IntStream.rangeClosed(1, last)
                      .mapToObj(age -> top * Math.min(age, 6) / 6)
                      .toList()
                      .toString();
          return study
              .with("stock.ages.last", last)
              .with("stock.growth", "{type: fixed, weight: " + upTo.apply(3) + "}")
              .with("stock.maturity", "{type: at_age, values: " + upTo.apply(1) + "}")
              .with("stock.fleets.a.selectivity", "{type: at_age, values: " + upTo.apply(1) + "}")
              .run(folder);
        };

    assertSame(run.apply(6).years("perfect"), run.apply(40).years("perfect"), 1e-6);
  }
}
