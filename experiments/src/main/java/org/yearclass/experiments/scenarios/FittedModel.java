package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.CatchAtAge;
import org.yearclass.assessment.statespace.StateSpace;
import org.yearclass.conditioning.stock.StockBinding;
import org.yearclass.files.binding.Components;
import org.yearclass.files.binding.Overrides;
import org.yearclass.files.documents.Node;

/**
 * The model that was fitted to a stock's history, from which its assessments start.
 *
 * @param options the model's options, with their years numbered as the run numbers them
 * @param stateSpace the same for a state-space model; an empty map if the stock has none
 */
record FittedModel(Node options, Node stateSpace) {
  /** The most years that a history may have. */
  static final int LONGEST_HISTORY = 500;

  private static final Set<String> YEAR_KEYS = Set.of("from", "until");

  /** The model that a stock names, for a run that starts in a given year; null if it names none. */
  static @Nullable FittedModel of(Node stock, int firstYear) {
    Node options = stock.get(StockBinding.ASSESSMENT_MODEL);
    if (options == null || !options.isMap()) {
      return null;
    }
    Node stateSpace =
        withFittedAges(
            Objects.requireNonNullElse(
                stock.get(StockBinding.STATE_SPACE_MODEL), Node.map(Map.of())),
            stock);
    Node lastYear = stock.at("history.last_year");
    if (lastYear == null || !lastYear.isNumber()) {
      return new FittedModel(options, stateSpace);
    }
    int ownYear = (int) lastYear.number() + 1;
    // A year that is long before any history was written in the run's own numbers.
    IntUnaryOperator number =
        year -> year < ownYear - LONGEST_HISTORY ? year : year + firstYear - ownYear;
    return new FittedModel(renumbered(options, number), renumbered(stateSpace, number));
  }

  /** The fit followed every age. With one of its defaults spelled out by age, the loop does too. */
  private static Node withFittedAges(Node stateSpace, Node stock) {
    Node first = stock.valueAt("ages.first");
    Node last = stock.valueAt("ages.last");
    int ages = first.isNumber() && last.isNumber() ? (int) (last.number() - first.number()) + 1 : 0;
    return ages <= StateSpace.MOST_AGES
            || stateSpace.entries().isEmpty()
            || !stateSpace.valueAt("process_sigmas").isNull()
        ? stateSpace
        : stateSpace.with(
            "process_sigmas",
            Node.list(
                IntStream.range(0, ages).mapToObj(age -> Node.of(Math.min(age, 1))).toList()));
  }

  /** Whether any procedure of an experiment refits a model. */
  static boolean servesAny(Node experiment) {
    return experiment.valueAt("procedures").entries().values().stream()
        .anyMatch(
            procedure -> uses(procedure, StateSpace.class) || uses(procedure, CatchAtAge.class));
  }

  private static boolean uses(Node procedure, Class<?> engine) {
    Node assessment = procedure.get("assessment");
    Node type = assessment == null || assessment.isText() ? assessment : assessment.get("type");
    return type != null && type.text().equals(Components.nameOf(engine));
  }

  private static Node renumbered(Node node, IntUnaryOperator number) {
    if (!node.isMap()) {
      return node.withItems(item -> renumbered(item, number));
    }
    boolean byYear =
        node.entries().keySet().stream().allMatch(key -> key.matches("-?\\d{1,5}"))
            && node.entries().values().stream().noneMatch(Node::isMap);
    if (!byYear) {
      return node.withValues(
          (key, value) ->
              YEAR_KEYS.contains(key) && value.isNumber()
                  ? Node.of(number.applyAsInt((int) value.number())).from(value)
                  : renumbered(value, number));
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    node.entries()
        .forEach((key, value) -> entries.put("" + number.applyAsInt(Integer.parseInt(key)), value));
    return Node.map(entries).from(node);
  }

  /** A procedure with this model beneath any that it gives its assessment. */
  Node addTo(Node procedure) {
    if (uses(procedure, StateSpace.class)) {
      return over(stateSpace, procedure);
    }
    if (!uses(procedure, CatchAtAge.class)) {
      return procedure;
    }
    Node inherited = options;
    for (String path : displacedBy(procedure)) {
      inherited = inherited.without(path);
    }
    return over(inherited, procedure);
  }

  private static Node over(Node inherited, Node procedure) {
    Node own = procedure.at("assessment.model");
    return procedure.with(
        "assessment.model",
        own == null || own.isNull() ? inherited : Overrides.apply(inherited, own));
  }

  /** The options that would hide what a procedure assumes. */
  private List<String> displacedBy(Node procedure) {
    List<String> paths = new ArrayList<>();
    Predicate<String> assumes = key -> !procedure.valueAt("assumes." + key).isNull();
    if (assumes.test("natural_mortality")) {
      paths.add("mortality.natural");
    }
    for (String fleet : names("fleets")) {
      if (assumes.test("catch_sigma")) {
        paths.addAll(
            List.of("fleets." + fleet + ".landings.sigma", "fleets." + fleet + ".discards.sigma"));
      }
      // A free F has no effort, and its sigma is that of its steps.
      if (assumes.test("effort_sigma")
          && !Node.of("free").equals(options.at("fleets." + fleet + ".catchability.process"))) {
        paths.add("fleets." + fleet + ".catchability.sigma");
      }
    }
    if (assumes.test("survey_sigma")) {
      names("surveys").forEach(survey -> paths.add("surveys." + survey + ".index.sigma"));
    }
    return paths;
  }

  private Set<String> names(String section) {
    return options.valueAt(section).entries().keySet();
  }
}
