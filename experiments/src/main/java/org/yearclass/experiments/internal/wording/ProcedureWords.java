package org.yearclass.experiments.internal.wording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.yearclass.conditioning.setup.SettingsInWords;
import org.yearclass.files.binding.ValueType.Form;
import org.yearclass.files.documents.Node;

/**
 * What a procedure does, in sentences.
 *
 * @param plugIns what each plug-in's component says of itself, by its type
 */
record ProcedureWords(Namer namer, Map<String, String> plugIns) {
  /** The keys that have sentences of their own. */
  private static final Set<String> STAGES =
      Set.of("assessment", "rule", "constraints", "fallback", "by_stock", "pools", "description");

  private static final Pattern AMOUNT = Pattern.compile("WEIGHT|SSB|LENGTH|LIMIT|LEVEL");

  List<String> of(Key procedure) {
    List<String> sentences = new ArrayList<>(common(procedure));
    Key exceptions = procedure.child("by_stock");
    Map<List<String>, List<String>> stocksBySentences = new LinkedHashMap<>();
    for (String stock : exceptions.node().keys()) {
      stocksBySentences
          .computeIfAbsent(common(exceptions.child(stock)), any -> new ArrayList<>())
          .add(stock);
    }
    stocksBySentences.remove(List.of());
    stocksBySentences.forEach(
        (own, stocks) ->
            sentences.add(
                "For " + Prose.listed(stocks) + ": " + MetricWords.within(String.join(" ", own))));
    for (Node pool : procedure.node().valueAt("pools").entries().values()) {
      List<String> shares =
          pool.entries().entrySet().stream()
              .map(unit -> unit.getKey() + " " + SettingsInWords.value(unit.getValue(), true))
              .toList();
      sentences.add(
          "These units are assessed as one, and share its limit: " + Prose.all(shares) + ".");
    }
    return sentences;
  }

  /** What holds for all its stocks, or what one stock has in place of that. */
  private List<String> common(Key procedure) {
    // What a stock sets back to the default is news.
    Predicate<Key> isNews =
        key ->
            !key.node().isNull()
                && (!Clauses.isUsual(key)
                    || (!procedure.isProcedure()
                        && procedure
                            .upwards()
                            .filter(Key::isProcedure)
                            .anyMatch(outer -> !Clauses.isUsual(outer.child(key.name())))));
    List<String> sentences = new ArrayList<>();
    Stream.of("assessment", "rule")
        .map(procedure::child)
        .filter(isNews)
        .map(this::stage)
        .forEach(sentences::add);
    Key constraints = asList(procedure.child("constraints"));
    constraints
        .node()
        .keys()
        .forEach(position -> sentences.add(stage(constraints.child(position))));
    if (isNews.test(constraints) && constraints.node().items().isEmpty()) {
      sentences.add("There are no constraints.");
    }
    if (isNews.test(procedure.child("fallback"))) {
      sentences.add(
          "In a year without a usable estimate: "
              + MetricWords.within(stage(procedure.child("fallback"))));
    }
    procedure.node().keys().stream()
        .filter(name -> !STAGES.contains(name))
        .map(procedure::child)
        .filter(isNews)
        .filter(key -> !procedure.isProcedure() || !reachesLastYear(key))
        .map(key -> Prose.sentence(new Clauses(namer, procedure).of(asList(key), null)))
        .forEach(sentences::add);
    return sentences;
  }

  /** Whether it is the lags, and says only what a reader takes for granted. */
  private static boolean reachesLastYear(Key key) {
    return key.name().equals("lags")
        && ValueWords.leaves(key.node()).allMatch(lag -> lag.isNull() || lag.number() == 1);
  }

  /** One item may stand for a list. */
  private static Key asList(Key key) {
    return key.is(Form.LIST) && !key.node().isList() && !key.node().isNull()
        ? key.holding(Node.list(List.of(key.node())))
        : key;
  }

  /** What an assessment, a rule or a constraint does with its settings. */
  String stage(Key stage) {
    Set<String> unsaid = new LinkedHashSet<>(stage.node().keys());
    unsaid.removeIf(name -> name.equals("type") || Clauses.isUsual(stage.child(name)));
    String template = stage.component().map(SettingsInWords::templateOf).orElse(null);
    String sentence =
        template == null
            ? ("It uses the plug-in "
                    + Prose.quoted(stage.typeName())
                    + ". "
                    + plugIns.getOrDefault(stage.typeName(), ""))
                .strip()
            : SettingsInWords.filled(
                template,
                Set.copyOf(unsaid),
                (name, asPercentage) -> {
                  unsaid.remove(name);
                  return value(asList(stage.child(name)), asPercentage);
                });
    // A fitted stock lends its whole model to an assessment, and that is nothing of the
    // procedure's.
    unsaid.removeIf(name -> name.equals("model") && Clauses.isLong(stage.child(name)));
    List<String> rest = new ArrayList<>();
    for (String name : unsaid) {
      Key key = asList(stage.child(name));
      rest.addAll(
          key.is(Form.COMPONENT)
              ? List.of(namer.phrase(key, stage) + " is " + value(key, false))
              : new Clauses(namer, stage).of(key, null));
    }
    return rest.isEmpty() ? sentence : sentence + " " + Prose.sentence(rest);
  }

  /** The sentence of a component gives the other units itself. */
  private String value(Key key, boolean asPercentage) {
    Node node = key.value();
    if (key.is(Form.COMPONENT)) {
      return "(" + Strings.CS.removeEnd(MetricWords.within(stage(key)), ".") + ")";
    } else if (key.is(Form.LIST) && key.child("0").is(Form.COMPONENT)) {
      return Prose.all(
          node.keys().stream().map(position -> value(key.child(position), false)).toList());
    } else if (key.name().equals("indicator")) {
      return node.text().startsWith("ssb")
          ? "spawning biomass"
          : "the " + Prose.spaced(node.text());
    } else if (key.is(Form.TEXT) && key.name().matches("survey|fleet")) {
      return Prose.spaced(node.text());
    }
    boolean isAmount =
        Glossary.of(key.shape())
            .filter(entry -> AMOUNT.matcher(entry.unit()).matches())
            .isPresent();
    if (node.isNumber() && (!isAmount || node.number() == 0)) {
      return SettingsInWords.value(node, asPercentage);
    }
    return (ValueWords.isDistribution(node) ? "a value " : "") + ValueWords.of(key, namer);
  }
}
