package org.yearclass.experiments.internal.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.Descriptions;
import org.yearclass.experiments.scenarios.LakeDocument;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.experiments.scenarios.SweepReader;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.Problems;

/** An experiment's scenarios, procedures and keys in words, from its document alone. */
public final class StudyWords {
  /** A key's words are compared in so many scenarios, since one may give it another meaning. */
  private static final int MOST_COMPARED = 50;

  private static final int MOST_IN_PASSING = 3;
  private static final String IN_THE_FIT = " in the fit ";

  private final Node experiment;
  private final Map<String, String> stockNames;
  private final Namer namer;
  private final ProcedureWords procedures;
  private final Optional<Sweep> sweep;
  private @Nullable List<Node> compared;

  /**
   * Takes an experiment with its stocks and tables in place of their names.
   *
   * @param plugIns what each plug-in's component says of itself, by its type
   */
  public StudyWords(Node experiment, UnitNames units, Map<String, String> plugIns) {
    this(experiment, units, plugIns, Map.of());
  }

  /** The same with the names of the stocks that its scenarios bring, by their places in it. */
  public StudyWords(
      Node experiment,
      UnitNames units,
      Map<String, String> plugIns,
      Map<String, String> stockNames) {
    this.experiment = experiment;
    this.stockNames = stockNames;
    namer = new Namer(units);
    procedures = new ProcedureWords(namer, plugIns);
    // An earlier release ran some sweeps that are now refused. Those keep their bare labels.
    sweep =
        Optional.ofNullable(
            new Problems()
                .attempt(
                    () ->
                        SweepReader.read(
                            experiment, experiment.valueAt("sweep"), new Binder(Key.COMPONENTS))));
  }

  /** That of an experiment which was checked, or of a changed copy of it. */
  public static StudyWords of(Node experiment, CheckedExperiment.Layout layout) {
    return new StudyWords(experiment, UnitNames.of(layout), layout.plugIns());
  }

  /** What a scenario is, by its label in the results: the user's description, or its changes. */
  public String scenario(String label) {
    return sentence(indexOf(label), path -> true);
  }

  /** The same for its operating model, which leaves out the procedures' swept settings. */
  public String model(String label) {
    return sentence(indexOf(label), path -> !isSwept(path) || !path.startsWith("procedures."));
  }

  /** The same for a named scenario, without any value that is swept beside it. */
  public String named(String name) {
    int first =
        sweep
            .filter(all -> all.names().contains(name))
            .map(all -> all.names().indexOf(name) * (all.size() / all.names().size()))
            .orElse(-1);
    return sentence(first, path -> !isSwept(path));
  }

  private String sentence(int index, Predicate<String> wanted) {
    if (index < 0) {
      return "";
    }
    Node own =
        experiment
            .valueAt("scenarios")
            .entries()
            .getOrDefault(sweep.orElseThrow().nameOf(index), Node.NULL)
            .valueAt(Descriptions.KEY);
    List<String> changes = changes(index, own.isNull() ? wanted : wanted.and(this::isSwept));
    String made = changes.isEmpty() ? "" : Prose.sentence(withFitFirst(changes));
    return own.isNull()
        ? StringUtils.defaultIfEmpty(made, "The stock as the study describes it, with no change.")
        : (Prose.sentence(List.of(own.text())) + " " + made).strip();
  }

  /**
   * What a sentence calls a scenario: scenario “low_m”, or scenario 12 (where steepness is 0.6).
   * Many swept values are left out.
   */
  public String called(String label) {
    int index = indexOf(label);
    if (index < 0 || sweep.orElseThrow().isNamed()) {
      return "scenario " + (index < 0 ? label : Prose.quoted(label));
    }
    List<String> aside = new ArrayList<>();
    String name = sweep.orElseThrow().nameOf(index);
    if (!name.isEmpty()) {
      aside.add(Prose.quoted(name));
    }
    List<String> swept = changes(index, this::isSwept);
    if (!swept.isEmpty() && swept.size() <= MOST_IN_PASSING) {
      aside.add("where " + Prose.clauses(swept));
    }
    return "scenario " + label + (aside.isEmpty() ? "" : " (" + String.join(", ", aside) + ")");
  }

  /** Where all the changes are to a fit, that is said once. */
  private static List<String> withFitFirst(List<String> changes) {
    return changes.stream().allMatch(clause -> clause.contains(IN_THE_FIT))
        ? List.of("in the fit to the data, " + Prose.clauses(changes).replace(IN_THE_FIT, " "))
        : changes;
  }

  private List<String> changes(int scenario, Predicate<String> wanted) {
    return new ScenarioWords(experiment, sweep.orElseThrow(), namer, stockNames)
        .of(scenario, wanted);
  }

  private boolean isSwept(String path) {
    return experiment.valueAt("sweep").get(path) != null;
  }

  private int indexOf(String label) {
    return sweep.map(all -> all.indexOf(label)).orElse(-1);
  }

  /** What a procedure does: the user's description, or else {@link #workings}. */
  public String procedure(String name) {
    Node own = Key.top(experiment).child("procedures").child(name).node().valueAt(Descriptions.KEY);
    return own.isNull() ? workings(name) : Prose.sentence(List.of(own.text()));
  }

  /** What a procedure does, from its keys. What a sweep varies is given at its first setting. */
  public String workings(String name) {
    Node first = experiment;
    List<String> swept = new ArrayList<>();
    List<String> changedBy = new ArrayList<>();
    for (Sweep all : sweep.stream().toList()) {
      Predicate<String> isOwn =
          path -> all.ownerOf(path) >= 0 && all.procedures().get(all.ownerOf(path)).equals(name);
      for (String path : all.pathsOf(0).stream().filter(isOwn.and(this::isSwept)).toList()) {
        first = first.with(path, all.document(0).valueAt(path));
        swept.add(parameter(path).own());
      }
      experiment
          .valueAt("scenarios")
          .entries()
          .forEach(
              (scenario, changes) -> {
                if (changes.keys().stream().anyMatch(isOwn)) {
                  changedBy.add(Prose.quoted(scenario));
                }
              });
    }
    List<String> sentences = procedures.of(Key.top(first).child("procedures").child(name));
    if (!swept.isEmpty()) {
      sentences.add("That is its first setting; the study varies " + Prose.listed(swept) + ".");
    }
    if (!changedBy.isEmpty()) {
      sentences.add("It is set otherwise in " + Prose.listed(changedBy) + ".");
    }
    return String.join(" ", sentences);
  }

  /** What the assessment, the rule or the constraint at a path does. */
  public String stage(String path) {
    return procedures.stage(Key.top(experiment).at(path));
  }

  /** The words and the unit of any path. It has no unit if that differs between scenarios. */
  public KeyWords parameter(String path) {
    List<KeyWords> meanings =
        compared().stream()
            .flatMap(
                document ->
                    LakeDocument.spelledOut(path, document).stream()
                        .map(each -> seen(document, each, !each.equals(path))))
            .map(namer::of)
            .distinct()
            .toList();
    if (meanings.size() == 1) {
      return meanings.get(0);
    }
    KeyWords any =
        namer.of(
            Key.top(
                    experiment.withValues(
                        (key, section) ->
                            key.equals("procedures")
                                ? section.withValues((name, keys) -> Node.NULL)
                                : Node.NULL))
                .at(path));
    return new KeyWords(any.words(), any.own(), "", false);
  }

  private List<Node> compared() {
    if (compared == null) {
      compared =
          sweep
              .map(all -> all.probes().stream().limit(MOST_COMPARED).map(all::document).toList())
              .orElse(List.of(experiment));
    }
    return compared;
  }

  /** What all of a lake's stocks have is named as a single stock's is. */
  private static Key seen(Node document, String path, boolean isOfEvery) {
    String[] parts = path.split("\\.", 3);
    return isOfEvery
        ? Key.top(Node.map(Map.of("stock", document.valueAt(parts[0] + "." + parts[1]))))
            .child("stock")
            .at(parts.length > 2 ? parts[2] : "")
        : Key.top(document).at(path);
  }
}
