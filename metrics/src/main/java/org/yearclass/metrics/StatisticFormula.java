package org.yearclass.metrics;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.keys.Keys;
import org.yearclass.harvestrules.language.Language;
import org.yearclass.harvestrules.language.Term;

/**
 * The compiled formulas of a {@link Statistic}.
 *
 * @param value its value in a year; NaN in one that is left out
 * @param keys by each name that it reads of the run, the key of the first formula to have it. The
 *     names are in the order of their slots in {@link FormulaYears}.
 * @param only the one name that its main formula consists of; else empty
 * @param isCondition whether its main formula is true or false
 * @param looksBack whether it may read the year before the first
 */
record StatisticFormula(
    Term<FormulaYears> value,
    Map<String, String> keys,
    String only,
    boolean isCondition,
    boolean looksBack) {

  private static final String PREVIOUS = "previous";
  private static final Language<FormulaYears> LANGUAGE = new Language<>();
  private static final Map<Texts, StatisticFormula> COMPILED = new ConcurrentHashMap<>();

  /** A sweep may give each of its scenarios a formula of its own. */
  private static final int MOST_REMEMBERED = 1000;

  static {
    LANGUAGE.define(
        PREVIOUS,
        1,
        2,
        terms -> in -> in.earlier(terms.get(0), terms.size() == 1 ? 1 : terms.get(1).value(in)));
    LANGUAGE.define(
        "lowest", 1, 1, terms -> soFar(terms.get(0), Double.POSITIVE_INFINITY, Math::min));
    LANGUAGE.define(
        "highest", 1, 1, terms -> soFar(terms.get(0), Double.NEGATIVE_INFINITY, Math::max));
  }

  /**
   * What is compiled.
   *
   * @param key that of the main formula
   * @param isSummed whether a year that is left out adds 0, so that a replicate without any has a
   *     sum
   */
  record Texts(
      String key,
      String main,
      @Nullable String when,
      List<Map.Entry<String, String>> let,
      boolean isSummed) {
    static Texts of(
        @Nullable String mean,
        @Nullable String median,
        @Nullable String of,
        @Nullable String when,
        Map<String, String> let,
        boolean isSummed) {
      return new Texts(
          mean != null ? "mean" : median != null ? "median" : "of",
          mean != null ? mean : median != null ? median : Objects.requireNonNull(of),
          when,
          let.entrySet().stream().map(each -> Map.entry(each.getKey(), each.getValue())).toList(),
          isSummed);
    }
  }

  /** Throws InvalidParameterException, with the key, if a text is bad. */
  static StatisticFormula of(Texts texts) {
    if (COMPILED.size() > MOST_REMEMBERED) {
      COMPILED.clear();
    }
    return COMPILED.computeIfAbsent(texts, unseen -> new Compilation(texts).compile());
  }

  /**
   * Over the simulated years up to this one, without the missing; {@code none} before the first.
   */
  private static Term<FormulaYears> soFar(
      Term<FormulaYears> term, double none, DoubleBinaryOperator join) {
    return FormulaYears.remembered(
        (in, last) -> {
          if (in.year() < 0) {
            return none;
          }
          double now = term.value(in);
          return Double.isNaN(now) ? last : join.applyAsDouble(last, now);
        });
  }

  private static final class Compilation {
    private final Texts texts;
    private final Map<String, Term<FormulaYears>> named = new HashMap<>();
    private final Set<String> conditions = new HashSet<>();
    private final Set<String> unused = new LinkedHashSet<>();
    private final Map<String, String> keys = new LinkedHashMap<>();
    private boolean looksBack;

    Compilation(Texts texts) {
      this.texts = texts;
      texts.let().forEach(each -> unused.add(each.getKey()));
    }

    StatisticFormula compile() {
      for (Map.Entry<String, String> each : texts.let()) {
        String name = each.getKey();
        Keys.require(
            !FormulaYears.isKnown(name), "let." + name, "this name is taken by a value of the run");
        Language.Compiled<FormulaYears> step = compile("let." + name, each.getValue());
        named.put(name, FormulaYears.remembered((in, last) -> step.root().value(in)));
        if (step.isCondition()) {
          conditions.add(name);
        }
      }
      Language.Compiled<FormulaYears> main = compile(texts.key(), texts.main());
      Term<FormulaYears> counts =
          texts.when() == null ? in -> 1 : compile("when", texts.when()).root();
      for (String name : unused) {
        throw new InvalidParameterException("let." + name, "the statistic does not use it");
      }
      double leftOut = texts.isSummed() ? 0 : Double.NaN;
      Term<FormulaYears> value =
          in -> {
            double found = Math.abs(counts.value(in)) > 0 ? main.root().value(in) : leftOut;
            return Double.isFinite(found) ? found : Double.NaN;
          };
      String text = texts.main().strip();
      return new StatisticFormula(
          value,
          Keys.inOrder(keys),
          keys.containsKey(text) ? text : "",
          main.isCondition() || conditions.contains(text),
          looksBack);
    }

    private Language.Compiled<FormulaYears> compile(String key, String text) {
      try {
        Language.Compiled<FormulaYears> compiled = LANGUAGE.compile(text, name -> term(key, name));
        looksBack |= compiled.functions().contains(PREVIOUS);
        return compiled;
      } catch (IllegalArgumentException e) {
        throw new InvalidParameterException(key, String.valueOf(e.getMessage()));
      }
    }

    private Term<FormulaYears> term(String key, String name) {
      Term<FormulaYears> known = named.get(name);
      if (known != null) {
        unused.remove(name);
        return known;
      }
      if (unused.contains(name)) {
        throw new IllegalArgumentException(
            name + " is used before it has a value; a value may use only those above it");
      }
      keys.putIfAbsent(name, key);
      int slot = List.copyOf(keys.keySet()).indexOf(name);
      return in -> in.read(slot);
    }
  }
}
