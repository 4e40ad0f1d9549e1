package org.yearclass.harvestrules.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Briefing;
import org.yearclass.core.DataKind;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.keys.Keys;
import org.yearclass.harvestrules.internal.series.Series;
import org.yearclass.harvestrules.internal.stages.Stages;

/**
 * The expressions of a formula in the order in which they are worked out: the first values of what
 * it keeps, its named values, its result, and next year's values of what it keeps.
 */
public final class Steps {
  public static final String CONSTANTS_DOC =
      "Named numbers for the expression, which can be swept.";

  private static final List<String> OF_INDEX = List.of("index", "mean_index", "index_slope");
  private static final List<String> OF_YIELD = List.of("yield", "mean_yield");
  private static final List<String> OF_AGES = List.of("mean_age", "old_share");
  private static final List<String> OF_LENGTHS = List.of("mean_length", "long_share");
  private static final List<String> OF_LENGTH_INDEX = List.of(Expression.LENGTH_INDEX);

  /** When an expression is worked out. */
  private enum Turn {
    FIRST,
    YEARLY,
    NEXT
  }

  /**
   * Takes the position among the names of the one that it gives. The result comes after them all.
   */
  private record Step(Expression expression, Turn turn, int position) {}

  private final Map<String, Double> constants;
  private final @Nullable String fleet;
  private final @Nullable String survey;
  private final List<Step> steps = new ArrayList<>();

  /** The constants, what is kept, and then the named values. */
  private final List<String> names;

  private final Set<String> allNamed = new HashSet<>();

  /** One expression, which a key holds. */
  public static Steps of(
      String key,
      String text,
      Map<String, Double> constants,
      @Nullable String fleet,
      @Nullable String survey) {
    return new Steps(constants, Map.of(), Map.of(), key, text, fleet, survey);
  }

  /** Compiles them, and checks that every name is both known and used. */
  Steps(
      Map<String, Double> constants,
      Map<String, Kept> keep,
      Map<String, String> let,
      String resultKey,
      String result,
      @Nullable String fleet,
      @Nullable String survey) {
    this.constants = constants;
    this.fleet = fleet;
    this.survey = survey;
    names = new ArrayList<>(constants.keySet());
    Stream.of(constants, keep, let).forEach(named -> allNamed.addAll(named.keySet()));
    keep.forEach((name, kept) -> define(name, "keep." + name + ".first", kept.first(), Turn.FIRST));
    let.forEach((name, text) -> define(name, "let." + name, text, Turn.YEARLY));
    add(resultKey, result, Turn.YEARLY, names.size());
    keep.forEach(
        (name, kept) -> {
          if (kept.next() != null) {
            add("keep." + name + ".next", kept.next(), Turn.NEXT, names.indexOf(name));
          }
        });
    for (String name : names) {
      if (steps.stream().noneMatch(step -> step.expression().constants().contains(name))) {
        throw new InvalidParameterException(
            (let.containsKey(name) ? "let." : keep.containsKey(name) ? "keep." : "constants.")
                + name,
            Expression.variables().contains(name) && !Expression.givesWay(name)
                ? "this name is taken by a value that every formula has"
                : "the formula does not use it");
      }
    }
    Keys.require(
        (fleet == null && survey == null) || reads(OF_INDEX) || reads(OF_AGES) || reads(OF_LENGTHS),
        fleet != null ? "fleet" : "survey",
        "the formula reads no index and no ages or lengths");
  }

  private void define(String name, String key, String text, Turn turn) {
    add(key, text, turn, names.size());
    Keys.require(!names.contains(name), key, "this name is taken by a constant or a kept value");
    names.add(name);
  }

  private void add(String key, String text, Turn turn, int position) {
    Expression expression;
    try {
      expression = Expression.of(text, names);
    } catch (IllegalArgumentException e) {
      throw new InvalidParameterException(key, String.valueOf(e.getMessage()));
    }
    for (String name : expression.constants()) {
      if (!names.contains(name)) {
        throw new InvalidParameterException(key, whyUnknown(name));
      }
    }
    steps.add(new Step(expression, turn, position));
  }

  private String whyUnknown(String name) {
    if (allNamed.contains(name)) {
      return name
          + " is used before it has a value; a value may use only those above it, and `keep` comes before `let`";
    }
    return Vocabulary.functionNames().contains(name)
        ? "found " + name + "; expected its arguments in brackets, as it is a function"
        : "unknown name "
            + name
            + "; expected a key of constants or one of "
            + String.join(", ", Expression.variables());
  }

  /** The quantities that any of them reads. */
  public Set<Quantity> needs() {
    return Stages.union(steps.stream().map(step -> step.expression().needs()));
  }

  /** The observations that any of them reads. */
  public Set<DataKind> data() {
    Set<DataKind> data = EnumSet.noneOf(DataKind.class);
    if (reads(OF_INDEX)) {
      data.addAll(AbundanceIndex.data(survey));
    }
    if (reads(OF_YIELD) || readsFishWeight()) {
      data.add(DataKind.CATCH);
    }
    if (reads(OF_AGES)) {
      data.add(survey == null ? DataKind.CATCH_AGES : DataKind.SURVEYS);
    }
    if (reads(OF_LENGTHS)) {
      data.addAll(AbundanceIndex.lengthData(survey));
    }
    if (reads(OF_LENGTH_INDEX)) {
      data.add(DataKind.MEAN_LENGTH);
    }
    return data;
  }

  boolean readsFishWeight() {
    return reads(List.of(Expression.FISH_WEIGHT));
  }

  private boolean reads(List<String> words) {
    return steps.stream().anyMatch(step -> !Collections.disjoint(step.expression().words(), words));
  }

  /** The result of each year within one replicate. */
  public ToDoubleFunction<Briefing> start(StockOutline stock) {
    if (reads(OF_LENGTHS)) {
      AbundanceIndex.requireLengths(stock);
    }
    Series lengths = reads(OF_LENGTH_INDEX) ? Series.meanLength(stock) : null;
    AbundanceIndex index = new AbundanceIndex(fleet, survey, stock);
    double[] values = new double[names.size() + 1];
    Arrays.setAll(
        values, i -> i < constants.size() ? constants.getOrDefault(names.get(i), 0.0) : Double.NaN);
    // All of next year's values rest on this year's, so they wait here until then.
    double[] coming = new double[values.length];
    Arrays.fill(coming, Double.NaN);
    Scope[] scopes = new Scope[steps.size()];
    for (int i = 0; i < scopes.length; i++) {
      int[] slots =
          steps.get(i).expression().constants().stream().mapToInt(names::indexOf).toArray();
      scopes[i] = new Scope(stock, index, lengths, values, slots);
    }
    return briefing -> {
      for (int i = 0; i < values.length; i++) {
        values[i] = Double.isNaN(coming[i]) ? values[i] : coming[i];
      }
      for (int i = 0; i < scopes.length; i++) {
        Step step = steps.get(i);
        if (step.turn() != Turn.FIRST || Double.isNaN(values[step.position()])) {
          scopes[i].moveTo(briefing);
          double[] to = step.turn() == Turn.NEXT ? coming : values;
          to[step.position()] = step.expression().root().value(scopes[i]);
        }
      }
      return values[values.length - 1];
    };
  }
}
