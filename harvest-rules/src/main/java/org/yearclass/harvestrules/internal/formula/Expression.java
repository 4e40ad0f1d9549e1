package org.yearclass.harvestrules.internal.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.yearclass.core.Quantity;
import org.yearclass.core.loop.Diagnostics;
import org.yearclass.harvestrules.language.Language;
import org.yearclass.harvestrules.language.Term;

/**
 * A compiled formula of a rule, which can reach nothing but the {@link Vocabulary} and a {@link
 * Scope}.
 *
 * @param root the whole formula
 * @param needs the quantities that it reads
 * @param words the functions that it calls, and the series that it names
 * @param constants its other names, of constants or of earlier values, in the order of their slots
 *     in a scope
 */
record Expression(
    Term<Scope> root, Set<Quantity> needs, Set<String> words, List<String> constants) {
  static final String LENGTH_INDEX = "length_index";
  static final String FISH_WEIGHT = "fish_weight";

  /** The names that take the values of each year of a window. */
  private static final List<String> OF_EACH_YEAR = List.of("index", "yield", LENGTH_INDEX, "year");

  /** A program that goes on writing formulas must not keep them all. */
  private static final int MOST_COMPILED = 1000;

  private static final Map<String, Expression> COMPILED = new ConcurrentHashMap<>();

  /** The quantities that are one number, by name. */
  private static final Map<String, Quantity> QUANTITIES = new LinkedHashMap<>();

  private static final Map<String, Term<Scope>> LATER_NAMES = new LinkedHashMap<>();

  static {
    LATER_NAMES.put("first_year", Scope::firstYear);
    LATER_NAMES.put("index", Scope::index);
    LATER_NAMES.put("yield", Scope::landings);
    LATER_NAMES.put(LENGTH_INDEX, Scope::lengthIndex);
    LATER_NAMES.put(FISH_WEIGHT, Scope::fishWeight);
    LATER_NAMES.put("missing", scope -> Double.NaN);
    for (Quantity quantity : Quantity.values()) {
      if (quantity.isOneNumber()) {
        QUANTITIES.put(quantity.name().toLowerCase(Locale.ROOT), quantity);
      }
    }
  }

  /** Compiles a text the first time that it is seen; throws IllegalArgumentException if bad. */
  static Expression of(String text, Collection<String> named) {
    List<String> own = named.stream().filter(Expression::givesWay).sorted().toList();
    if (COMPILED.size() >= MOST_COMPILED) {
      COMPILED.clear();
    }
    return COMPILED.computeIfAbsent(own + text, unseen -> new Compilation(own).compile(text));
  }

  /**
   * Whether a user's name replaces ours. A file from before we had it may have a constant of that
   * name.
   */
  static boolean givesWay(String name) {
    Quantity quantity = QUANTITIES.get(name);
    return quantity == Quantity.SPR
        || Diagnostics.ALL.contains(quantity)
        || LATER_NAMES.containsKey(name);
  }

  /** The names that have a value in every formula. */
  static List<String> variables() {
    return Stream.of(QUANTITIES.keySet(), List.of("year", "last_limit"), LATER_NAMES.keySet())
        .flatMap(Collection::stream)
        .toList();
  }

  private static final class Compilation {
    private final Set<Quantity> needs = EnumSet.noneOf(Quantity.class);
    private final List<String> names = new ArrayList<>();
    private final Set<String> words = new HashSet<>();
    private final List<String> own;

    Compilation(List<String> own) {
      this.own = own;
    }

    Expression compile(String text) {
      Language.Compiled<Scope> compiled = Vocabulary.LANGUAGE.compile(text, this::named);
      if (compiled.functions().contains("numbers")) {
        needs.add(Quantity.AGE_STRUCTURE);
      }
      words.addAll(compiled.functions());
      Vocabulary.windowsOf(text).forEach(inner -> new Compilation(own).checkWindow(inner));
      return new Expression(
          compiled.root(), Set.copyOf(needs), Set.copyOf(words), List.copyOf(names));
    }

    /** Refuses a window that seems to read the past of something that has none. */
    private void checkWindow(String text) {
      Set<String> read = new TreeSet<>();
      Language.Compiled<Scope> compiled =
          Vocabulary.LANGUAGE.compile(
              text,
              name -> {
                read.add(name);
                return named(name);
              });
      read.removeAll(own);
      Stream.concat(
              read.stream()
                  .filter(
                      name ->
                          QUANTITIES.containsKey(name)
                              || name.equals("last_limit")
                              || name.equals(FISH_WEIGHT)),
              compiled.functions().stream()
                  .filter(Vocabulary::readsThisYear)
                  .sorted()
                  .map(name -> name + "(...)"))
          .findFirst()
          .ifPresent(
              name -> {
                throw new IllegalArgumentException(
                    "a window has no past values of "
                        + name
                        + ", only of "
                        + String.join(", ", OF_EACH_YEAR)
                        + "; for this year's value, take it out of the window or name it under `let`, and for earlier ones use `keep`");
              });
      if (Collections.disjoint(read, OF_EACH_YEAR)) {
        throw new IllegalArgumentException(
            text.strip()
                + " is the same in every year of its window; write it out there in terms of "
                + String.join(", ", OF_EACH_YEAR));
      }
    }

    private Term<Scope> named(String literal) {
      Quantity quantity = QUANTITIES.get(literal);
      if (quantity != null && !own.contains(literal)) {
        needs.add(quantity);
        return scope -> scope.briefing().estimate().get(quantity);
      }
      if (literal.equals("year")) {
        return Scope::year;
      }
      Term<Scope> later = LATER_NAMES.get(literal);
      if (later != null && !own.contains(literal)) {
        words.add(literal);
        return later;
      }
      if (literal.equals("last_limit")) {
        return Scope::lastLimit;
      }
      if (!names.contains(literal)) {
        names.add(literal);
      }
      int slot = names.indexOf(literal);
      return scope -> scope.constant(slot);
    }
  }
}
