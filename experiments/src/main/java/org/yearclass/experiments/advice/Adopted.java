package org.yearclass.experiments.advice;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.conditioning.records.ObservedSeries;
import org.yearclass.conditioning.stock.StockBinding;
import org.yearclass.core.DataKind;
import org.yearclass.core.StockOutline;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.internal.circumstances.Circumstances;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.experiments.scenarios.Descriptions;
import org.yearclass.experiments.scenarios.ExperimentReader;
import org.yearclass.experiments.scenarios.LakeTerms;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.experiments.scenarios.ScenarioStock;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.experiments.scenarios.Scripts;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.experiments.tune.Tuning;
import org.yearclass.experiments.upgrade.ExperimentFile;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.Suggestions;
import org.yearclass.scripts.ScriptHosts;

/** A procedure as a study tested or tuned it, read from that study's results alone. */
public final class Adopted {
  /** Of a larger sweep, so many evenly spaced scenarios speak for all. */
  private static final int MOST_COMPARED = 50;

  /** Fits of the same data give the fleets shares that differ by less. */
  private static final double SAME_SHARE = 0.01;

  private final AdviceRequest request;
  private final Node record;
  private final Node description;
  private final Scenarios scenarios;
  private final List<StockFits.Used> fits;
  private final Components components;
  private final Map<String, Node> changes = new LinkedHashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private int index;
  private Scenario scenario;

  /** Opens the results of a run or of a tuning. */
  public Adopted(AdviceRequest request, ClassLoader plugins, Scripts scripts, PrintWriter err) {
    this.request = request;
    Path file = recordIn(request.results());
    record = Documents.read(file);
    if (!ExperimentFile.isManifest(record)) {
      throw new InputException(
          file + ": expected the record of a run or of a tuning, found that of another command");
    }
    ExperimentFile opened = ExperimentFile.open(file, null, plugins, err);
    fits = opened.fits().recorded();
    components = Components.load(plugins);
    Binder binder = new Binder(components);
    StockSource stocks = new StockSource(binder, opened.fits());
    Problems problems = new Problems();
    Node document = ExperimentReader.expandStocks(opened.document(), stocks, problems);
    problems.throwIfAny();
    scenarios =
        new Scenarios(
            document, Node.map(opened.document().valueAt("sweep").entries()), binder, stocks);
    String name = request.procedure();
    if (!scenarios.sweep().procedures().contains(name)) {
      throw new InputException(
          "--procedure: the study has no "
              + name
              + Suggestions.hint(name, scenarios.sweep().procedures()));
    }
    description =
        document
            .valueAt("procedures")
            .entries()
            .getOrDefault(name, Node.NULL)
            .valueAt(Descriptions.KEY);
    index =
        request.scenario() == null
            ? ownScenario()
            : labelled(request.scenario()).orElseThrow(this::noSuchScenario);
    scenario = scenarios.get(index);
    replaceTruth();
    if (scripts == Scripts.REFUSED && ScriptHosts.areNeededBy(scenario.procedure(name))) {
      throw new InputException(
          "--procedure "
              + name
              + ": it runs a script, which can do whatever you can. If you trust the study and its files, give --allow-scripts");
    }
    if (record.valueAt(Tuning.OUT_OF_REACH).items().contains(Node.of(name))) {
      findings.add(
          new Finding(
              "goal_not_reached",
              "procedures." + name,
              "the tuning did not reach its goal, and this is the setting that came nearest",
              Finding.GRAVE));
    }
  }

  private static Path recordIn(Path results) {
    return Stream.of(results, results.resolve("manifest.json"), results.resolve(Tuning.RECORD))
        .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(".json"))
        .findFirst()
        .orElseThrow(
            () -> {
              Path experiment =
                  Files.isRegularFile(results) ? results : results.resolve("experiment.yaml");
              return new InputException(
                  results
                      + ": expected the folder of a finished `run`, `merge` or `tune`, since advice rests on what was tested"
                      + (Files.isRegularFile(experiment)
                          ? ". Make one with `yearclass run " + experiment + " -o DIR`"
                          : ""));
            });
  }

  private Optional<Integer> labelled(String label) {
    return Optional.of(scenarios.sweep().indexOf(label)).filter(found -> found >= 0);
  }

  /** The user's own words for the procedure, after a space; or nothing. */
  String description() {
    return description.isNull() ? "" : " " + Prose.sentence(List.of(description.text()));
  }

  private InputException noSuchScenario() {
    Sweep sweep = scenarios.sweep();
    String label = String.valueOf(request.scenario());
    return new InputException(
        "--scenario: the study has no "
            + label
            + (sweep.isNamed()
                ? Suggestions.hint(label, sweep.names())
                : "; summary.csv numbers its scenarios from 1 to " + sweep.size()));
  }

  /**
   * A procedure is told of the file's own stock, so the scenario that leaves that alone speaks for
   * all. Without one the others must agree on what the procedure is told.
   */
  private int ownScenario() {
    Sweep sweep = scenarios.sweep();
    IntPredicate counts =
        each -> scenarios.referenceSet().map(set -> set.weight(each) > 0).orElse(true);
    int[] members = IntStream.range(0, sweep.size()).filter(counts).toArray();
    int first = members[0];
    // A step in each swept value is among the probes.
    List<Integer> compared =
        Stream.concat(
                IntStream.range(0, MOST_COMPARED)
                    .mapToObj(i -> members[(int) ((long) i * members.length / MOST_COMPARED)]),
                sweep.probes().stream().filter(counts::test))
            .distinct()
            .toList();
    String path = "procedures." + request.procedure();
    for (int other : compared) {
      if (!sweep.document(other).valueAt(path).equals(sweep.document(first).valueAt(path))) {
        throw ambiguous(first, other, "the procedure has other settings");
      }
    }
    for (int member : members) {
      if (sweep.pathsOf(member).stream()
          .allMatch(each -> each.matches("(procedures|metrics)\\..*|seed|replicates|years"))) {
        return member;
      }
    }
    List<StockOutline> told = outlines(first);
    for (int other : compared.subList(1, Math.min(compared.size(), MOST_COMPARED))) {
      List<StockOutline> own = outlines(other);
      if (own.size() != told.size()
          || IntStream.range(0, own.size()).anyMatch(i -> !areAlike(told.get(i), own.get(i)))) {
        throw ambiguous(first, other, "the procedure is told of another stock or fishery");
      }
    }
    return first;
  }

  private List<StockOutline> outlines(int scenario) {
    return scenarios.get(scenario).model().lake().stocks().stream()
        .map(OperatingModel::outline)
        .toList();
  }

  private static boolean areAlike(StockOutline one, StockOutline other) {
    double[] shares = one.shares();
    return one.ages().equals(other.ages())
        && one.firstYear() == other.firstYear()
        && ObservedSeries.of(one).equals(ObservedSeries.of(other))
        && Arrays.equals(
            one.naturalMortality().values(one.ages()), other.naturalMortality().values(one.ages()))
        && IntStream.range(0, shares.length)
            .noneMatch(i -> Math.abs(shares[i] - other.shares()[i]) > SAME_SHARE);
  }

  private InputException ambiguous(int first, int other, String difference) {
    Sweep sweep = scenarios.sweep();
    return new InputException(
        "--procedure %s: in scenario %s %s than in scenario %s. Say which was adopted, as with --scenario %4$s"
            .formatted(request.procedure(), sweep.label(other), difference, sweep.label(first)));
  }

  /** Real data have no truth, so the user must say which assessment it stood for. */
  private void replaceTruth() {
    String path = "procedures." + request.procedure();
    List<Procedure> reading =
        scenario.procedure(request.procedure()).byStock().stream()
            .filter(Adopted::readsTruth)
            .toList();
    String given = request.assessment();
    if (reading.isEmpty()) {
      if (given != null) {
        throw new InputException(
            "--assessment: "
                + request.procedure()
                + " does not read the truth, and another assessment would make it a procedure that was not tested. Leave this option out");
      }
      return;
    }
    String standIn = Components.nameOf(reading.get(0).assessment().getClass());
    if (given == null) {
      throw new InputException(
          "--procedure %s: it was tested with `%s`, which reads the true stock, and real data have no truth. Name the assessment that it stood for, as with --assessment catch_at_age"
              .formatted(request.procedure(), standIn));
    }
    Node real = Documents.parse(given, "--assessment");
    Node written = scenario.document().valueAt(path);
    changes.put(path + ".assessment", real);
    for (String unit : written.valueAt(LakeTerms.BY_STOCK).entries().keySet()) {
      changes.put(path + "." + LakeTerms.BY_STOCK + "." + unit + ".assessment", real);
    }
    changes
        .keySet()
        .removeIf(
            key ->
                !scenario
                    .document()
                    .valueAt(key)
                    .toJson()
                    .matches(".*\"(perfect|shortcut|" + standIn + ")\".*"));
    scenario = scenarios.with(index, changes);
    if (scenario.procedure(request.procedure()).byStock().stream().anyMatch(Adopted::readsTruth)) {
      throw new InputException(
          "--assessment: expected one that reads data and not the truth, such as catch_at_age or state_space; found "
              + given);
    }
    findings.add(
        new Finding(
            "assessment_replaced",
            path,
            "it was tested with `%s`, and this advice comes from %s. The study's risks hold only as far as the one stood in for the other"
                .formatted(standIn, given),
            Finding.GRAVE));
  }

  private static boolean readsTruth(Procedure procedure) {
    return procedure.demands().data().contains(DataKind.TRUTH);
  }

  /** Takes the scenario that some data were simulated in, unless the user chose one. */
  void simulatedIn(String label) {
    if (request.scenario() == null) {
      index = labelled(label).orElse(index);
      scenario = scenarios.with(index, changes);
    }
  }

  /** Shortens a stock's simulated history to the years of data that there really are. */
  void shortenHistory(int stock, int years) {
    String name = scenario.stocks().get(stock).name();
    String path = (name.isEmpty() ? "stock" : "stocks." + name) + ".history";
    List<Node> fishing =
        scenario.stocks().get(stock).stock().resolved().valueAt("history.f").items();
    changes.put(path + ".years", Node.of(years));
    if (!fishing.isEmpty()) {
      changes.put(path + ".f", Node.list(fishing.subList(fishing.size() - years, fishing.size())));
    }
    scenario = scenarios.with(index, changes);
  }

  /**
   * The keys `model` and `state_space` that a stock was fitted with, beyond those of its data.
   *
   * @param renamed by a name in the data, the study's
   */
  Node modelOfFit(int stock, Map<String, String> renamed) {
    ScenarioStock own = scenario.stocks().get(stock);
    String label =
        scenarios.sweep().label(index) + (own.name().isEmpty() ? "" : " (" + own.name() + ")");
    Node section =
        fits.stream()
            .filter(fit -> fit.scenarios().contains(label))
            .map(StockFits.Used::section)
            .findFirst()
            .orElse(Node.map(Map.of()))
            .keeping(key -> key.equals("model") || key.equals("state_space"));
    for (Map.Entry<String, String> name : renamed.entrySet()) {
      for (String gears : List.of("model.fleets.", "model.surveys.", "state_space.surveys.")) {
        Node options = section.at(gears + name.getValue());
        section =
            options == null
                ? section
                : section.without(gears + name.getValue()).with(gears + name.getKey(), options);
      }
    }
    boolean byStateSpace =
        !own.document().valueAt("stock." + StockBinding.STATE_SPACE_MODEL).isNull();
    return byStateSpace ? section.with("model", Node.of("state_space")) : section;
  }

  /** The scenario that tells the procedure what an agency knows. */
  Scenario scenario() {
    return scenario;
  }

  Circumstances.Reference reference() {
    return new Circumstances.Reference(scenarios, scenarios.weightsBeside(index), name(), scenario);
  }

  String name() {
    return request.procedure();
  }

  /** The title of the study. */
  String study() {
    return scenario.top().name();
  }

  AdviceRequest request() {
    return request;
  }

  Components components() {
    return components;
  }

  List<Finding> findings() {
    return findings;
  }
}
