package org.yearclass.experiments.tune;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.LowStart;
import org.yearclass.experiments.scenarios.ReferenceSet;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.Sha256;
import org.yearclass.files.output.FindingLines;
import org.yearclass.files.pages.Page;
import org.yearclass.jobs.work.RunFailure;

/**
 * Tunes the procedures of an experiment, each apart: over the scenarios that a run would weigh
 * together, and else in each scenario.
 */
public final class Tuning {
  /** The file that records the tuned experiment whole. */
  public static final String RECORD = "tuned.json";

  /** Its key for the procedures that did not reach their goal. */
  public static final String OUT_OF_REACH = "out_of_reach";

  private final Node document;
  private final CheckedExperiment experiment;
  private final Scenarios scenarios;
  private final Goal goal;
  private final List<TunedParameter> parameters;
  private final Map<Integer, List<TunedParameter>> byProcedure = new TreeMap<>();
  private final List<TuningScenarios> judged;
  private final List<TuningResult> results = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Pricing pricing;
  private final TuningWords words;

  /**
   * Checks the parameters, before any time is spent.
   *
   * @param document the experiment as it was written
   * @param flag what names the parameters, for messages
   */
  public Tuning(
      Node document,
      CheckedExperiment experiment,
      Scenarios scenarios,
      List<TunedParameter> parameters,
      String flag,
      Goal goal) {
    this.document = document;
    this.experiment = experiment;
    this.scenarios = scenarios;
    this.parameters = parameters;
    this.goal = goal;
    judged = TuningScenarios.in(scenarios);
    pricing = new Pricing(experiment, scenarios.sweep(), parameters, goal);
    words =
        new TuningWords(
            experiment.layout(),
            StudyWords.of(Documents.stored(experiment.document()), experiment.layout()),
            goal,
            experiment.layout().firstYear(),
            List.of());
    TuningChecks checks = new TuningChecks(scenarios, flag);
    for (TunedParameter each : parameters) {
      byProcedure.computeIfAbsent(checks.procedure(each), key -> new ArrayList<>()).add(each);
    }
    byProcedure.values().forEach(own -> checks.check(own, goal));
    // Closure is the same under every setting of the procedures, so one speaks for all.
    (scenarios.referenceSet().isPresent() ? judged.subList(0, 1) : judged)
        .forEach(some -> LowStart.review(scenarios, some.weights(), goal.levels()));
  }

  /** Digests of what decides its course, beside those of the experiment. */
  public Map<String, String> identity() {
    return Map.of(
        "what is tuned",
        Sha256.hex((parameters + goal.text() + goal.tolerance()).getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Searches, and prints each answer as it is found.
   *
   * @param steps gives each trial's saved results, or has them made
   * @return whether every goal was reached
   */
  public boolean run(
      int threads, Function<Supplier<byte[]>, byte[]> steps, PrintWriter out, PrintWriter err) {
    FindingLines.print(TuningFindings.onGoal(words), err);
    Map<List<Integer>, TuningResult> alike = new HashMap<>();
    try (TrialRunner runner = new TrialRunner(experiment, scenarios, threads)) {
      out.println(common().purpose());
      for (TuningScenarios some : judged) {
        TuningWords own = wordsOf(some);
        IntFunction<ProcedureTuner> tuners =
            position ->
                new ProcedureTuner(
                    scenarios,
                    some,
                    position,
                    Objects.requireNonNull(byProcedure.get(position)),
                    own,
                    runner,
                    steps);
        Consumer<String> progress = line -> err.println("  " + prefix(some) + line);
        Map<Integer, TuningResult> found = new HashMap<>();
        for (int procedure : byProcedure.keySet()) {
          List<Integer> key =
              List.of(procedure, scenarios.sweep().firstAlike(some.first(), procedure));
          if (!alike.containsKey(key)) {
            TuningResult made = tuners.apply(procedure).tune(pricing.covers(some), progress);
            alike.put(key, made);
            TuningFindings.onResult(made, own, experiment, judged.size()).stream()
                .map(each -> judged.size() == 1 ? each : each.in("scenario " + some.label()))
                .forEach(findings::add);
          }
          TuningResult tuned = Objects.requireNonNull(alike.get(key)).on(some);
          results.add(tuned);
          found.put(procedure, tuned);
          print(tuned, own, out);
        }
        pricing.price(some, own, found, tuners).forEach(each -> out.println(prefix(some) + each));
      }
    }
    if (!leftAlone().isEmpty()) {
      out.println(leftAlone());
    }
    FindingLines.print(findings, err);
    return results.stream()
        .map(TuningResult::answer)
        .allMatch(answer -> answer == null || answer.reached());
  }

  private TuningWords wordsOf(TuningScenarios some) {
    return words.in(scenarios.get(some.first()));
  }

  /** Scenarios that are tuned apart may each have their own years. */
  private TuningWords common() {
    TuningWords first = wordsOf(judged.get(0));
    return judged.stream().skip(1).allMatch(some -> wordsOf(some).equals(first)) ? first : words;
  }

  private String prefix(TuningScenarios some) {
    return judged.size() == 1 ? "" : "scenario " + some.label() + ": ";
  }

  private void print(TuningResult tuned, TuningWords own, PrintWriter out) {
    String prefix = prefix(tuned.judged());
    if (tuned.answer() != null) {
      TuningVerdict verdict = new TuningVerdict(tuned, own);
      out.println(prefix + verdict.headline());
      Stream.of(verdict.account(), verdict.remarks(), List.of(verdict.check()))
          .flatMap(List::stream)
          .filter(sentence -> !sentence.isEmpty())
          .forEach(sentence -> out.println("  " + sentence));
    }
    for (Trial trial : tuned.frontier()) {
      out.println(
          prefix + "On the frontier, " + own.line(tuned.procedure(), tuned.parameters(), trial));
    }
  }

  private String leftAlone() {
    List<String> names = scenarios.sweep().procedures();
    return TuningWords.leftAlone(
        IntStream.range(0, names.size())
            .filter(position -> !byProcedure.containsKey(position))
            .mapToObj(names::get)
            .toList());
  }

  /** The files that {@link #write} will write, as far as is known before the search. */
  public Set<String> resultNames() {
    Set<String> names =
        new HashSet<>(
            goal.aim() != null && (judged.size() == 1 || scenarios.sweep().isNamed())
                ? Set.of(
                    "trials.csv",
                    "tuned.csv",
                    "fresh.csv",
                    "report.html",
                    TunedExperiment.FILE,
                    RECORD)
                : Set.of("trials.csv", "report.html"));
    if (judged.stream().anyMatch(pricing::covers)) {
      names.add(Prices.FILE);
    }
    return names;
  }

  /**
   * Writes the tables, the report and the tuned experiment into {@code staging}, for a place in
   * {@code folder}.
   */
  public void write(Path staging, Path folder, PrintWriter err) throws IOException {
    new TuningTables(
            scenarios.sweep(),
            parameters,
            experiment.layout().metrics().columns(),
            experiment.layout().metrics().parts())
        .write(
            staging,
            results,
            goal,
            tuned -> String.join(" ", new TuningVerdict(tuned, wordsOf(tuned.judged())).remarks()));
    pricing.write(staging);
    List<Finding> all =
        Stream.of(experiment.findings(), TuningFindings.onGoal(words), findings)
            .flatMap(List::stream)
            .toList();
    new TuningReport(
            Documents.stored(experiment.document()),
            common(),
            this::wordsOf,
            judged.size() > 1,
            new Page("Tuning: " + experiment.layout().name()))
        .of(results, leftAlone(), all, pricing.sections())
        .write(staging.resolve("report.html"));
    if (goal.aim() != null) {
      Optional<String> text =
          TunedExperiment.text(
              document, results, judged.size() == 1, scenarios.sweep(), goal, folder);
      if (text.isPresent()) {
        Files.writeString(staging.resolve(TunedExperiment.FILE), text.get());
        Node record =
            TunedExperiment.record(experiment, results, judged.size() == 1, scenarios.sweep());
        Files.writeString(staging.resolve(RECORD), record.toJson() + "\n");
        if (!Documents.stored(experiment.fits()).items().isEmpty()) {
          Files.writeString(staging.resolve(StockFits.FILE), experiment.fits() + "\n");
        }
      } else {
        err.println(
            "There is no "
                + TunedExperiment.FILE
                + (scenarios.referenceSet().filter(ReferenceSet::joinsModels).isPresent()
                    ? ", since each swept setting of the procedures has its own answer."
                    : ", since the swept scenarios each have their own answer. For one answer over all operating models, give a `reference_set`."));
      }
    }
  }

  /** Whether a folder holds a tuned experiment that met its goal. */
  public static boolean isReachedIn(Path folder) {
    try {
      Path file = folder.resolve(TunedExperiment.FILE);
      return Files.isRegularFile(file)
          && !Files.readString(file).contains(TunedExperiment.OUT_OF_REACH);
    } catch (IOException e) {
      throw RunFailure.in(folder, e);
    }
  }
}
