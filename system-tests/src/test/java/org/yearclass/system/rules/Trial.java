package org.yearclass.system.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.Decision;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.operatingmodels.stock.Stock;

/** A stock and a procedure, written as in a file and run through the real yearly loop. */
record Trial(Node stock, int years) {
  private static final Binder BINDER = new Binder(Components.builtIn());

  /** Two managed fleets, one with releases that die; bycatch, a refuge, lamprey, late spawning. */
  static final Trial AWKWARD =
      of(
          """
          ages: {first: 2, last: 11}
          natural_mortality: [0.4, 0.3, 0.22, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2]
          growth: {type: fixed, weight: [0.2, 0.5, 0.9, 1.3, 1.7, 2.1, 2.4, 2.7, 2.9, 3.1]}
          maturity: {type: at_age, values: [0, 0, 0.1, 0.5, 0.9, 1, 1, 1, 1, 1]}
          spawning: {time: 0.8, female_fraction: 0.5}
          recruitment: {type: beverton_holt, steepness: 0.8, unfished_recruits: 1e5, sigma: 0.6}
          lamprey: {type: constant, mortality: [0, 0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.05, 0.05, 0.05]}
          refuge: {share: 0.1}
          fleets:
            sport:
              share: 0.3
              catchability: 1e-5
              selectivity: {type: at_age, values: [0, 0.2, 0.6, 0.9, 1, 1, 1, 1, 1, 1]}
              retention: [0, 0, 0.5, 1, 1, 1, 1, 1, 1, 1]
              release_mortality: 0.3
            gill_net:
              share: 0.7
              catchability: 1e-3
              selectivity: {type: at_age, values: [0, 0.1, 0.5, 1, 0.9, 0.7, 0.5, 0.4, 0.3, 0.3]}
            chub_net:
              effort: 0.02
              selectivity: {type: at_age, values: [1, 1, 0.5, 0.2, 0, 0, 0, 0, 0, 0]}
          initial: {f: 0.25, burn_in: 0}
          """,
          25);

  /** One fleet with knife-edge selection at age 3, one M, and no noise in stock or data. */
  static final Trial PLAIN =
      of(
          """
          ages: {first: 2, last: 11}
          natural_mortality: 0.2
          growth: {type: fixed, weight: [0.2, 0.5, 0.9, 1.3, 1.7, 2.1, 2.4, 2.7, 2.9, 3.1]}
          maturity: {type: at_age, values: [0, 0, 0.1, 0.5, 0.9, 1, 1, 1, 1, 1]}
          recruitment: {type: beverton_holt, sigma: 0, steepness: 0.8, unfished_recruits: 1e5}
          fleets:
            net: {share: 1, selectivity: {type: at_age, values: [0, 1, 1, 1, 1, 1, 1, 1, 1, 1]}}
          initial: {f: 0.3, burn_in: 0}
          history: {f: [0.3, 0.3, 0.3, 0.3, 0.3, 0.3]}
          sampling: {catch_sigma: 0, effort_sigma: 0, sample_size: 1000000}
          """,
          25);

  static Trial of(String stock, int years) {
    return new Trial(Documents.parse(stock, "stock"), years);
  }

  Trial with(String path, String value) {
    Node parsed = Objects.requireNonNull(Documents.parse("value: " + value, path).get("value"));
    return new Trial(stock.with(path, parsed), years);
  }

  Trial without(String path) {
    return new Trial(stock.without(path), years);
  }

  OperatingModel model() {
    Stock bound = BINDER.bind(stock, Stock.class);
    return bound.build(1, years, bound);
  }

  static Procedure procedure(String text) {
    return BINDER.bind(Documents.parse(text, "procedure"), Procedure.class);
  }

  /** Runs one replicate of a rule under the perfect assessment, which must never fall back. */
  void underRule(String rule, Consumer<LivedYear> check) {
    run(
        "assessment: perfect\nrule: " + rule,
        1,
        (year, decision) -> {
          assertThat(decision.usedFallback()).isFalse();
          check.accept(year);
        });
  }

  void run(String procedure, int replicates, BiConsumer<LivedYear, Decision> check) {
    run(procedure(procedure), replicates, check);
  }

  void run(Procedure procedure, int replicates, BiConsumer<LivedYear, Decision> check) {
    OperatingModel model = model();
    for (int replicate = 1; replicate <= replicates; replicate++) {
      new ClosedLoop(procedure)
          .run(
              model,
              new RandomStreams(5, replicate, 1),
              (year, truth, decision) -> check.accept(truth.ofPopulation(), decision));
    }
  }
}
