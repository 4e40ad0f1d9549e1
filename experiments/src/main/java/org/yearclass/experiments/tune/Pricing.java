package org.yearclass.experiments.tune;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.TableWriter;
import org.yearclass.metrics.Objective;

/** Gathers the {@link Prices} of each set of scenarios in which procedures differ in monitoring. */
final class Pricing {
  private final CheckedExperiment experiment;
  private final Sweep sweep;
  private final List<TunedParameter> parameters;
  private final Goal goal;
  private final List<PriceSection> sections = new ArrayList<>();

  Pricing(CheckedExperiment experiment, Sweep sweep, List<TunedParameter> parameters, Goal goal) {
    this.experiment = experiment;
    this.sweep = sweep;
    this.parameters = parameters;
    this.goal = goal;
  }

  /** Whether the procedures of some scenarios will be priced. */
  boolean covers(TuningScenarios some) {
    return metric().isPresent() && !designs(some).isEmpty();
  }

  /** The procedures of some scenarios as designs of monitoring; none if no procedure is one. */
  private List<Design> designs(TuningScenarios some) {
    Node written = sweep.document(some.first());
    List<Design> all =
        sweep.procedures().stream().map(name -> Design.of(name, written, parameters)).toList();
    return all.size() > 1 && all.stream().anyMatch(Design::isStated) ? all : List.of();
  }

  private Optional<Objective> metric() {
    return Prices.yieldOf(goal, experiment.layout().metrics().ofAllParts());
  }

  /**
   * Compares the designs that have just been tuned, and gives the findings in words.
   *
   * @param results by the position of the procedure, as are their tuners
   */
  List<String> price(
      TuningScenarios some,
      TuningWords words,
      Map<Integer, TuningResult> results,
      IntFunction<ProcedureTuner> tuners) {
    List<Design> designs = designs(some);
    if (designs.isEmpty() || goal.aim() == null) {
      return List.of();
    }
    Objective yield = metric().orElse(null);
    if (yield == null) {
      return List.of(
          "The designs of monitoring are not priced. That takes a goal which holds them to one risk, such as --target risk1=0.05, and mean_yield among the metrics.");
    }
    Prices priced = new Prices(some.label(), goal, yield, experiment.size().replicates());
    for (int position = 0; position < designs.size(); position++) {
      Design design = designs.get(position);
      TuningResult tuned = results.get(position);
      if (tuned != null) {
        ProcedureTuner tuner = tuners.apply(position);
        Trial answer = Objects.requireNonNull(tuned.answer()).trial();
        priced.add(design, tuned, columns -> tuner.byReplicate(answer, columns));
      } else if (design.isStated()) {
        priced.passOver(design);
      }
    }
    PriceSection section = new PriceSection(priced, words);
    sections.add(section);
    return section.sentences();
  }

  List<PriceSection> sections() {
    return sections;
  }

  /** Writes their table, if any were priced. */
  void write(Path folder) {
    if (!sections.isEmpty()) {
      try (TableWriter table = TableWriter.open(folder.resolve(Prices.FILE), Prices.COLUMNS)) {
        sections.forEach(section -> section.prices().write(table));
      }
    }
  }
}
