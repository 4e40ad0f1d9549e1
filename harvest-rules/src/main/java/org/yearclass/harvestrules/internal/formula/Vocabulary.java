package org.yearclass.harvestrules.internal.formula;

import com.fathzer.soft.javaluator.Function;
import com.fathzer.soft.javaluator.Operator;
import com.fathzer.soft.javaluator.Operator.Associativity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.yearclass.core.PortableMath;

/**
 * Every operator and function of a formula, with R's precedence. Truth is 1 and falsehood 0. A
 * missing value, NaN, passes through comparisons and conditions, so that it reaches the fallback.
 */
final class Vocabulary {
  /** The sign of a number, told from subtraction by {@link Tokens}. */
  static final String NEGATE = "negate:";

  /** The sign of an exponent, which must bind before the power. */
  static final String NEGATE_EXPONENT = "negate exponent:";

  /**
   * Put before a name that is not called, so that a constant may share its name with a function.
   */
  static final String NAMED = "named:";

  static final int COMPARISON = 4;

  /** Makes the term of an operator or a function from those of its arguments. */
  @FunctionalInterface
  interface Builder {
    Term of(Term[] arguments);
  }

  static final Map<Operator, Builder> OPERATORS = new LinkedHashMap<>();
  static final Map<Function, Builder> FUNCTIONS = new LinkedHashMap<>();

  static {
    for (String symbol : List.of("|", "||")) {
      infix(symbol, 1, (a, b) -> isTrue(a) || isTrue(b) ? 1 : truth(false, a, b));
    }
    for (String symbol : List.of("&", "&&")) {
      infix(symbol, 2, (a, b) -> a == 0 || b == 0 ? 0 : truth(true, a, b));
    }
    prefix("!", 3, a -> truth(a == 0, a, a));
    infix("<", COMPARISON, (a, b) -> truth(a < b, a, b));
    infix("<=", COMPARISON, (a, b) -> truth(a <= b, a, b));
    infix(">", COMPARISON, (a, b) -> truth(a > b, a, b));
    infix(">=", COMPARISON, (a, b) -> truth(a >= b, a, b));
    infix("==", COMPARISON, (a, b) -> truth(a == b, a, b));
    infix("!=", COMPARISON, (a, b) -> truth(a != b, a, b));
    infix("+", 5, (a, b) -> a + b);
    infix("-", 5, (a, b) -> a - b);
    infix("*", 6, (a, b) -> a * b);
    infix("/", 6, (a, b) -> a / b);
    prefix(NEGATE, 7, a -> -a);
    prefix(NEGATE_EXPONENT, 8, a -> -a);
    OPERATORS.put(new Operator("^", 2, Associativity.RIGHT, 8), folding(StrictMath::pow));

    FUNCTIONS.put(new Function("if", 3), Vocabulary::choice);
    FUNCTIONS.put(new Function("ifelse", 3), Vocabulary::choice);
    for (String prefix : List.of("", "p")) {
      FUNCTIONS.put(new Function(prefix + "min", 2, Integer.MAX_VALUE), folding(Math::min));
      FUNCTIONS.put(new Function(prefix + "max", 2, Integer.MAX_VALUE), folding(Math::max));
    }
    FUNCTIONS.put(new Function("pow", 2), folding(StrictMath::pow));
    FUNCTIONS.put(new Function("mod", 2), folding((a, b) -> a - b * Math.floor(a / b)));
    FUNCTIONS.put(new Function("exp", 1), applying(PortableMath::exp));
    FUNCTIONS.put(new Function("log", 1), applying(PortableMath::log));
    FUNCTIONS.put(new Function("sqrt", 1), applying(Math::sqrt));
    FUNCTIONS.put(new Function("abs", 1), applying(Math::abs));
    FUNCTIONS.put(new Function("floor", 1), applying(Math::floor));
    FUNCTIONS.put(new Function("ceiling", 1), applying(Math::ceil));
    FUNCTIONS.put(new Function("round", 1), applying(Math::rint));
    FUNCTIONS.put(new Function("is_missing", 1), applying(a -> Double.isNaN(a) ? 1 : 0));

    FUNCTIONS.put(
        new Function("index", 1), t -> in -> in.meanIndex(t[0].value(in), t[0].value(in)));
    FUNCTIONS.put(new Function("mean_index", 1), t -> in -> in.meanIndex(t[0].value(in), 1));
    FUNCTIONS.put(new Function("index_slope", 1), t -> in -> in.indexSlope(t[0].value(in)));
    FUNCTIONS.put(
        new Function("yield", 1), t -> in -> in.meanYield(t[0].value(in), t[0].value(in)));
    FUNCTIONS.put(new Function("mean_yield", 1), t -> in -> in.meanYield(t[0].value(in), 1));
    FUNCTIONS.put(new Function("mean_age", 1), t -> in -> in.meanAge(t[0].value(in)));
    FUNCTIONS.put(
        new Function("old_share", 2), t -> in -> in.oldShare(t[0].value(in), t[1].value(in)));
    FUNCTIONS.put(
        new Function("mean_length", 1, 2),
        t -> in -> in.meanLength(t.length == 1 ? 0 : t[0].value(in), t[t.length - 1].value(in)));
    FUNCTIONS.put(
        new Function("long_share", 2), t -> in -> in.longShare(t[0].value(in), t[1].value(in)));
    FUNCTIONS.put(
        new Function("numbers", 1, 2),
        t -> in -> in.numbers(t[0].value(in), t[t.length - 1].value(in)));
  }

  private Vocabulary() {}

  static List<String> functionNames() {
    return FUNCTIONS.keySet().stream().map(Function::getName).toList();
  }

  private static void infix(String symbol, int precedence, DoubleBinaryOperator operation) {
    OPERATORS.put(new Operator(symbol, 2, Associativity.LEFT, precedence), folding(operation));
  }

  private static void prefix(String symbol, int precedence, DoubleUnaryOperator operation) {
    OPERATORS.put(new Operator(symbol, 1, Associativity.RIGHT, precedence), applying(operation));
  }

  private static Builder applying(DoubleUnaryOperator operation) {
    return terms -> scope -> operation.applyAsDouble(terms[0].value(scope));
  }

  private static Builder folding(DoubleBinaryOperator operation) {
    return terms ->
        scope -> {
          double value = terms[0].value(scope);
          for (int i = 1; i < terms.length; i++) {
            value = operation.applyAsDouble(value, terms[i].value(scope));
          }
          return value;
        };
  }

  private static Term choice(Term[] terms) {
    return scope -> {
      double condition = terms[0].value(scope);
      return Double.isNaN(condition) ? condition : terms[condition != 0 ? 1 : 2].value(scope);
    };
  }

  private static boolean isTrue(double value) {
    return Math.abs(value) > 0;
  }

  private static double truth(boolean holds, double a, double b) {
    if (Double.isNaN(a) || Double.isNaN(b)) {
      return Double.NaN;
    }
    return holds ? 1 : 0;
  }
}
