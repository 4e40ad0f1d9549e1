package org.yearclass.system.pairs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.simulation.BlockSimulator;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ResultOptions;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.metrics.MetricColumns;

/** The checks that go through the product's own reading of a file, and its blocks of replicates. */
final class SameBytes {
  private static final ResultOptions KEPT = new ResultOptions(true, false, false, true);

  /** It reads the truth and the reports, so that they are simulated beside the study's data. */
  private static final Node OTHER_PROCEDURE =
      Documents.parse("{assessment: shortcut, rule: {type: average_yield}}", "other");

  /** Three invariants in a row ask for the same one. */
  private static final ThreadLocal<Checked> LATEST = new ThreadLocal<>();

  /** An experiment, and its last replicate as it is when nothing else is simulated. */
  private static final class Checked {
    private final Node document;
    private final CheckedExperiment experiment;
    private @Nullable List<Block> alone;

    Checked(Node document) {
      this.document = document;
      experiment = Run.check(document);
    }

    List<Block> alone() {
      if (alone == null) {
        alone = simulate(experiment, 0, List.of(0), 2, 1);
      }
      return alone;
    }
  }

  private SameBytes() {}

  private static Checked checked(Node document) {
    if (LATEST.get() == null || !LATEST.get().document.equals(document)) {
      LATEST.set(new Checked(document));
    }
    return LATEST.get();
  }

  static void isAccepted(Study study) {
    checked(Conditions.brief(study, 3).document());
  }

  /**
   * A shard binds the stored experiment anew, and may begin at any replicate. So the last replicate
   * must be the same alone on another thread as after another on this one. The two run at once,
   * which shows anything that threads share and change.
   */
  static void howeverDivided(Study given) {
    Study study = Conditions.brief(given, 3);
    Checked checked = checked(study.document());
    CheckedExperiment experiment = checked.experiment;
    CompletableFuture<List<Block>> meanwhile =
        CompletableFuture.supplyAsync(checked::alone, work -> new Thread(work).start());
    List<Block> together = simulate(experiment, 0, List.of(0), 1, 2);
    List<Block> alone = meanwhile.join();
    requireSameEnd(study, together, 0, alone, ProcedureBlock::rows);
    requireSameEnd(study, together, 0, alone, ProcedureBlock::metrics);
    for (int series = 0; series < alone.get(0).procedure(0).series().size(); series++) {
      int at = series;
      requireSameEnd(
          study,
          together,
          0,
          alone,
          part -> IntStream.of(part.series().get(at).keys()).asDoubleStream().toArray());
    }
    if (experiment.layout().metrics().lean()) {
      leanAsFull(study, experiment);
    }
  }

  private static void leanAsFull(Study study, CheckedExperiment lean) {
    CheckedExperiment full =
        Run.check(
            study.document().with("metrics", study.document().valueAt("metrics").without("only")));
    List<String> names =
        full.layout().metrics().columns().stream().map(MetricColumns.Column::name).toList();
    List<String> kept = lean.layout().metrics().only();
    requireSameEnd(
        study,
        simulate(full, 0, List.of(0), 2, 1),
        0,
        new BlockSimulator(Scenarios.of(lean, Run.LOADER).get(0), lean.layout())
            .simulate(List.of(0), 2, 1, ResultOptions.DEFAULT, false),
        part ->
            part.metrics().length == kept.size()
                ? part.metrics()
                : kept.stream().mapToDouble(name -> part.metrics()[names.indexOf(name)]).toArray());
  }

  static void besideOthers(Study given) {
    Study study = Conditions.brief(given, 3);
    Node alone = study.document();
    String stock = alone.get("stocks") == null ? "stock" : "stocks.a";
    Node crowded =
        alone
            .without("procedures")
            .with("procedures.other", OTHER_PROCEDURE)
            .with("procedures.tried", alone.valueAt("procedures." + Study.PROCEDURE))
            .with("metrics.periods.all", Node.map(Map.of()))
            .with("scenarios.other", Node.map(Map.of(stock + ".implementation.bias", Node.of(0.9))))
            .with("scenarios.same", Node.map(Map.of()));
    requireSameEnd(
        study,
        simulate(Run.check(crowded), 1, List.of(0, 1), 2, 1),
        1,
        checked(alone).alone(),
        ProcedureBlock::rows);
  }

  private static List<Block> simulate(
      CheckedExperiment experiment, int scenario, List<Integer> procedures, int first, int count) {
    return new BlockSimulator(
            Scenarios.of(experiment, Run.LOADER).get(scenario), experiment.layout())
        .simulate(procedures, first, count, KEPT, false);
  }

  /** The values of one replicate alone must be the last of those among others. */
  private static void requireSameEnd(
      Study study,
      List<Block> among,
      int procedure,
      List<Block> alone,
      Function<ProcedureBlock, double[]> values) {
    for (int part = 0; part < alone.size(); part++) {
      double[] right = values.apply(alone.get(part).procedure(0));
      double[] all = values.apply(among.get(part).procedure(procedure));
      double[] found = Arrays.copyOfRange(all, all.length - right.length, all.length);
      int at = Arrays.mismatch(found, right);
      if (at >= 0) {
        throw new Breach(
            "bytes", "value " + at + " is " + found[at] + ", and alone it is " + right[at], study);
      }
    }
  }
}
