package org.yearclass.harvestrules.internal.formula;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.pooled.AbundanceIndex;
import org.yearclass.harvestrules.internal.projection.Projector;
import org.yearclass.harvestrules.internal.stages.Stages;

/** A rule typed as an expression. */
@ComponentType(
    name = "formula",
    doc =
        "F or the total limit as an expression over the estimate and the data, such as"
            + " 0.4 * min(1, ssb / trigger). A negative result closes the fishery; a missing or"
            + " infinite one takes the fallback.")
public record Formula(
    @Parameter(
            doc =
                "An expression for F, the highest over ages or the mean over `f_ages`. Give this or catch.")
        @Nullable String f,
    @Parameter(
            key = "catch",
            doc = "An expression for the total limit, in the stock's weight unit.")
        @Nullable String quota,
    @Parameter(doc = "Named numbers for the expression, which can be swept.", defaultValue = "{}")
        Map<String, Double> constants,
    @Parameter(doc = AbundanceIndex.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey)
    implements HarvestRule {

  public Formula {
    if ((f == null) == (quota == null)) {
      throw new InvalidParameterException("", "expected exactly one of f and catch");
    }
    Expression expression = compile(f, quota);
    for (String name : expression.constants()) {
      if (!constants.containsKey(name)) {
        throw new InvalidParameterException(
            f != null ? "f" : "catch",
            "unknown name "
                + name
                + "; expected a key of constants or one of "
                + String.join(", ", Expression.variables()));
      }
    }
    for (String name : constants.keySet()) {
      if (!expression.constants().contains(name)) {
        throw new InvalidParameterException(
            "constants." + name,
            Expression.variables().contains(name)
                ? "this name is taken by a value that every formula has"
                : "the formula does not use it");
      }
    }
    if ((fleet != null || survey != null) && !calls(expression, "index")) {
      throw new InvalidParameterException(
          fleet != null ? "fleet" : "survey", "the formula reads no index");
    }
  }

  private static Expression compile(@Nullable String f, @Nullable String quota) {
    try {
      return Expression.of(f != null ? f : Objects.requireNonNull(quota));
    } catch (IllegalArgumentException e) {
      throw new InvalidParameterException(
          f != null ? "f" : "catch",
          String.valueOf(e.getMessage())
              .replace("Invalid argument count", "wrong number of arguments"));
    }
  }

  /** Whether it calls any function of a series: index, mean_index and index_slope, say. */
  private static boolean calls(Expression expression, String series) {
    return expression.functions().stream().anyMatch(name -> name.contains(series));
  }

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    Set<Quantity> read = compile(f, quota).needs();
    return f == null ? read : Stages.union(Stream.of(read, Projector.needs(available)));
  }

  @Override
  public Set<DataKind> data() {
    Expression expression = compile(f, quota);
    if (calls(expression, "index")) {
      return AbundanceIndex.data(survey);
    }
    return calls(expression, "yield") ? Set.of(DataKind.CATCH) : Set.of();
  }

  @Override
  public Advisor start(StockOutline stock) {
    Expression expression = compile(f, quota);
    double[] values = new double[expression.constants().size()];
    Arrays.setAll(
        values, slot -> Objects.requireNonNull(constants.get(expression.constants().get(slot))));
    Scope scope = new Scope(stock, new AbundanceIndex(fleet, survey, stock), values);
    Projector projector = new Projector(stock);
    return (briefing, limits) -> {
      scope.moveTo(briefing);
      double result = Math.max(0, expression.root().value(scope));
      if (f != null) {
        return projector.limitTo(result, briefing.estimate(), limits);
      }
      limits.setTotal(result);
      return Double.isFinite(result);
    };
  }
}
