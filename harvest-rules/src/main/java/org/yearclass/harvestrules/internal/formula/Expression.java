package org.yearclass.harvestrules.internal.formula;

import com.fathzer.soft.javaluator.AbstractEvaluator;
import com.fathzer.soft.javaluator.BracketPair;
import com.fathzer.soft.javaluator.Function;
import com.fathzer.soft.javaluator.Operator;
import com.fathzer.soft.javaluator.Parameters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.yearclass.core.Quantity;

/**
 * A compiled formula. Javaluator parses it once into a tree of terms, which can reach nothing but
 * the {@link Vocabulary} and a {@link Scope}.
 *
 * @param root the whole formula
 * @param needs the quantities that it reads
 * @param functions the functions that it calls
 * @param constants its other names, of constants or of earlier values, in the order of their slots
 *     in a scope
 */
record Expression(Term root, Set<Quantity> needs, Set<String> functions, List<String> constants) {
  private static final Map<String, Expression> COMPILED = new ConcurrentHashMap<>();

  /** The quantities that are one number, by name. */
  private static final Map<String, Quantity> QUANTITIES = new LinkedHashMap<>();

  static {
    for (Quantity quantity : Quantity.values()) {
      if (quantity != Quantity.AGE_STRUCTURE && quantity != Quantity.CATCHABILITY) {
        QUANTITIES.put(quantity.name().toLowerCase(Locale.ROOT), quantity);
      }
    }
  }

  /** Compiles a text the first time that it is seen; throws IllegalArgumentException if bad. */
  static Expression of(String text, Collection<String> named) {
    // Release 1.0 had no such quantity, so a constant may have its name.
    boolean ownSpr = named.contains("spr");
    return COMPILED.computeIfAbsent(ownSpr + text, unseen -> new Compilation(ownSpr).compile(text));
  }

  /** The names that have a value in every formula. */
  static List<String> variables() {
    return Stream.concat(QUANTITIES.keySet().stream(), Stream.of("year", "last_limit")).toList();
  }

  /** Marks a comparison, so that {@code a < b < c} can be refused. */
  private record Comparison(Term term) implements Term {
    @Override
    public double value(Scope scope) {
      return term.value(scope);
    }
  }

  private static final class Compilation extends AbstractEvaluator<Term> {
    private final Set<Quantity> needs = EnumSet.noneOf(Quantity.class);
    private final Set<String> called = new TreeSet<>();
    private final List<String> names = new ArrayList<>();
    private final boolean ownSpr;

    Compilation(boolean ownSpr) {
      super(grammar());
      this.ownSpr = ownSpr;
    }

    private static Parameters grammar() {
      Parameters grammar = new Parameters();
      grammar.addOperators(Vocabulary.OPERATORS.keySet());
      grammar.addFunctions(Vocabulary.FUNCTIONS.keySet());
      grammar.addExpressionBracket(BracketPair.PARENTHESES);
      grammar.addFunctionBracket(BracketPair.PARENTHESES);
      return grammar;
    }

    Expression compile(String text) {
      Term root = evaluate(text);
      if (called.contains("numbers")) {
        needs.add(Quantity.AGE_STRUCTURE);
      }
      return new Expression(root, Set.copyOf(needs), Set.copyOf(called), List.copyOf(names));
    }

    @Override
    protected Iterator<String> tokenize(String text) {
      return Tokens.of(text).iterator();
    }

    @Override
    protected Term toValue(String token, Object context) {
      if (!token.startsWith(Vocabulary.NAMED)) {
        double number = Double.parseDouble(token);
        return scope -> number;
      }
      String literal = token.substring(Vocabulary.NAMED.length());
      Quantity quantity = QUANTITIES.get(literal);
      if (quantity != null && !(ownSpr && quantity == Quantity.SPR)) {
        needs.add(quantity);
        return scope -> scope.briefing().estimate().get(quantity);
      }
      if (literal.equals("year")) {
        return scope -> scope.briefing().year();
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

    @Override
    protected Term evaluate(Operator operator, Iterator<Term> operands, Object context) {
      Term[] terms = array(operands);
      Term term = Objects.requireNonNull(Vocabulary.OPERATORS.get(operator)).of(terms);
      if (operator.getPrecedence() != Vocabulary.COMPARISON) {
        return term;
      }
      if (terms[0] instanceof Comparison) {
        throw new IllegalArgumentException("comparisons cannot be chained; write a < b & b < c");
      }
      return new Comparison(term);
    }

    @Override
    protected Term evaluate(Function function, Iterator<Term> arguments, Object context) {
      called.add(function.getName());
      return Objects.requireNonNull(Vocabulary.FUNCTIONS.get(function)).of(array(arguments));
    }

    private static Term[] array(Iterator<Term> terms) {
      List<Term> list = new ArrayList<>();
      terms.forEachRemaining(list::add);
      return list.toArray(Term[]::new);
    }
  }
}
