package org.yearclass.experiments.library;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.conditioning.stock.FittedValues;
import org.yearclass.conditioning.stock.StockBinding;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.keys.Keys;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Template;
import org.yearclass.files.distributions.Uncertainty;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Problems;
import org.yearclass.operatingmodels.stock.StockModel;

/**
 * Refuses a fitted value that is overridden in place. The user may mean that it was always so, and
 * then every other estimate is wrong; or that it changes from now on. Only they know which.
 */
public final class FittedOverrides {
  private static final String MORTALITY = "natural_mortality";
  private static final String LAMPREY = "lamprey";
  private static final String RECRUITMENT = "recruitment";

  private static final String STOCKING = "stocking";
  private static final String GROWTH = "growth";
  private static final String MATURITY = "maturity.values";

  /** Ratios within this factor of each other are one multiplier, and rounding. */
  private static final double ALIKE = 1.02;

  private FittedOverrides() {}

  /** The paths that are overridden in a stock, whose lamprey may be those of its lake. */
  public static List<String> in(Node stock, StockModel model) {
    List<String> paths = new ArrayList<>(FittedValues.changed(stock, model.outline().firstYear()));
    if (StatUtils.max(model.startingState().lampreyMortality()) > 0 && !fitHadLamprey(stock)) {
      paths.add(LAMPREY);
    }
    if (model.startsStocked() && stock.at(FittedValues.KEY + "." + STOCKING) == null) {
      paths.add(STOCKING);
    }
    return withCopies(paths, stock);
  }

  private static List<String> withCopies(List<String> paths, Node stock) {
    return paths.stream().filter(path -> !stock.valueAt(copyOf(path)).isNull()).toList();
  }

  /** The part of a stock's copy of its fit that must be null for an override to stand. */
  public static String copyOf(String path) {
    return FittedValues.KEY
        + "."
        + switch (path) {
          case LAMPREY, "natural_mortality_change.after_maturity" -> MORTALITY;
          case STOCKING -> RECRUITMENT;
          case "spawning.interval" -> MATURITY;
          default -> path;
        };
  }

  private static boolean fitHadLamprey(Node stock) {
    Node table = stock.valueAt("history.lamprey_mortality");
    return table.isText()
        || table.get("table") != null
        || table.without("year").entries().values().stream()
            .flatMapToDouble(FittedOverrides::numbers)
            .anyMatch(rate -> rate > 0);
  }

  /**
   * Binds a stock. Where an override has taken away a value that the fit's uncertainty draws, that
   * override is what is refused.
   */
  public static <T> Template<T> bind(Node stock, Class<T> type, Binder binder) {
    try {
      return new StockBinding(binder).bind(stock, type);
    } catch (InputException e) {
      String drawn = StockBinding.PATH + "." + Uncertainty.KEY;
      Problems problems = new Problems();
      int firstYear = (int) stock.valueAt("first_year").number();
      List<String> paths =
          e.problems().toString().contains(drawn)
              ? withCopies(FittedValues.changed(stock, firstYear), stock)
              : List.of();
      for (String path : paths) {
        boolean isDrawn =
            Uncertainty.drawnIn(stock).anyMatch(each -> NodePaths.overlap(each, path));
        String cause =
            cause(path, stock, change(path, stock, firstYear, Double.NaN))
                + (isDrawn ? " and " + line(Uncertainty.KEY + ".except", "[" + path + "]") : "");
        problems.add(NodePaths.nearest(stock, path).problem(StockBinding.PATH + "." + path, cause));
      }
      problems.throwIfAny();
      throw e;
    }
  }

  /**
   * Checks a stock with its defaults and tables written out.
   *
   * @param hasLakesLamprey whether those of a lake stand in place of its own
   * @param problemAt words a mistake, from a path within the stock and a cause
   */
  public static void refuse(
      Node stock, StockModel model, boolean hasLakesLamprey, BinaryOperator<String> problemAt) {
    Problems problems = new Problems();
    int firstYear = model.outline().firstYear();
    StockState start = model.startingState();
    double withLamprey = 1 + commonRatio(start.lampreyMortality(), start.naturalMortality());
    for (String path : in(stock, model)) {
      String change =
          hasLakesLamprey && path.equals(LAMPREY)
              ? "the lake's " + line("lamprey.abundance", after(firstYear, "0", "..."))
              : change(path, stock, firstYear, withLamprey);
      problems.add(problemAt.apply(path, cause(path, stock, change)));
    }
    refuseLostCurves(stock, problems, problemAt);
    problems.throwIfAny();
  }

  /** Takes what to write if the value changes from now on, which may be nothing. */
  private static String cause(String path, Node stock, String change) {
    return switch (path) {
          case LAMPREY ->
              "the stock was fitted without lamprey, so its natural mortality already holds them, and they would be counted twice";
          case STOCKING ->
              "the stock was fitted as wholly wild, but fish that recruit in the first year count as part of its past and of its reference points";
          default ->
              "it was fitted together with the rest of this stock, so another value could mean two things";
        }
        + ". If it was always so, "
        + refit(path, stock)
        + (change.isEmpty() ? "" : ". If it changes from now on, write " + change + " in its place")
        + ". To start the same fish as another stock, with reference points and limits of its own, keep it and add "
        + line(copyOf(path), "null");
  }

  /** A value at a path, as it is written among a stock's keys. */
  private static String line(String path, String value) {
    return "`" + nested(path, value) + "`";
  }

  private static String nested(String path, String value) {
    String[] keys = path.split("\\.", -1);
    return String.join(": {", keys) + ": " + value + "}".repeat(keys.length - 1);
  }

  private static String refit(String path, Node stock) {
    if (stock.get(StockBinding.ASSESSMENT_MODEL) == null
        && stock.get(StockBinding.STATE_SPACE_MODEL) == null) {
      return "fit the stock anew in the program that it came from, and import that";
    }
    boolean isStateSpace = stock.get(StockBinding.STATE_SPACE_MODEL) != null;
    String options = isStateSpace ? "state_space" : "model";
    String keys =
        switch (path) {
          case LAMPREY -> "lamprey_mortality: ..., natural_mortality: what is left";
          case "natural_mortality_change.after_maturity" -> MORTALITY + ": [by age]";
          case "spawning.interval" -> "maturity: [the shares that spawn]";
          case "spawning.fecundity" -> "spawning: {eggs_per_weight: ...}";
          case MATURITY -> "maturity: " + written(stock.valueAt(path));
          case GROWTH -> "weight: " + written(FittedValues.spawningWeight(stock));
          case STOCKING -> "stocked: ...";
          case RECRUITMENT, "stocking.survival" -> options + ": {recruitment: ...}";
          case "initial.numbers" -> options + ": ...";
          default ->
              path.startsWith("fleets.")
                  ? isStateSpace ? "state_space: {fishing: ...}" : nested("model." + path, "...")
                  : nested(path, written(stock.valueAt(path)));
        };
    // Without its name, the data's own kind would choose the engine.
    String engine =
        keys.startsWith("model:")
            ? ""
            : isStateSpace ? "model: state_space, " : "model: catch_at_age, ";
    return "fit the stock anew, with any options that it had: `fit: {data: YOUR_DATA, "
        + engine
        + keys
        + "}`";
  }

  /**
   * The line that leaves the start and the yardsticks as they were fitted; empty if none does.
   *
   * @param withLamprey the factor by which any lamprey raise the natural mortality of all ages, if
   *     there is one
   */
  private static String change(String path, Node stock, int firstYear, double withLamprey) {
    Node fitted = stock.valueAt(copyOf(path));
    Function<Node, String> byYear =
        before -> line(path, after(firstYear, written(before), written(stock.valueAt(path))));
    return switch (path) {
      case MORTALITY -> {
        double ratio = commonRatio(stock.valueAt(path), fitted);
        yield Double.isNaN(ratio) ? byYear.apply(fitted) : multiplier(MORTALITY, ratio);
      }
      case "males." + MORTALITY ->
          byYear.apply(fitted.isText() ? stock.valueAt(MORTALITY) : fitted);
      case MATURITY -> byYear.apply(fitted);
      case LAMPREY ->
          Double.isNaN(withLamprey)
              ? line(
                  LAMPREY,
                  "{type: series, mortality: "
                      + after(firstYear, "0", written(stock.valueAt("lamprey.mortality")))
                      + "}")
              : multiplier(MORTALITY, withLamprey);
      case RECRUITMENT -> multiplier(RECRUITMENT, Double.NaN);
      case GROWTH -> {
        double ratio =
            commonRatio(
                FittedValues.spawningWeight(stock),
                FittedValues.spawningWeight(stock.valueAt(FittedValues.KEY)));
        yield multiplier("length", PortableMath.exp(PortableMath.log(ratio) / 3));
      }
      case STOCKING -> {
        // The first year's recruits were yearlings in the year that is given here.
        int lastWild = firstYear + 1 - (int) stock.valueAt("ages.first").number();
        Node yearlings = stock.valueAt("stocking.yearlings");
        String kind = yearlings.equals(Node.of(0)) ? "stocking.fingerlings" : "stocking.yearlings";
        yield line(
            kind, after(Math.max(firstYear - 1, lastWild), "0", written(stock.valueAt(kind))));
      }
      default -> "";
    };
  }

  private static String multiplier(String key, double value) {
    return line(
        "changes." + key + ".multiplier", Double.isFinite(value) ? Keys.rounded(value) : "...");
  }

  private static String after(int lastYear, String before, String then) {
    return "{" + lastYear + ": " + before + ", " + (lastYear + 1) + ": " + then + "}";
  }

  /** A number or a list of them; dots stand for anything else. */
  private static String written(Node value) {
    boolean isPlain =
        value.isNumber() || (value.isList() && value.items().stream().allMatch(Node::isNumber));
    return isPlain ? value.toJson().replace(",", ", ") : "...";
  }

  private static double commonRatio(Node values, Node fitted) {
    return commonRatio(numbers(values).toArray(), numbers(fitted).toArray());
  }

  /** The one factor between two values by age, or NaN. A single number stands for all ages. */
  private static double commonRatio(double[] values, double[] fitted) {
    if (values.length == 0 || fitted.length == 0) {
      return Double.NaN;
    }
    DoubleSummaryStatistics ratios =
        IntStream.range(0, Math.max(values.length, fitted.length))
            .mapToDouble(age -> values[age % values.length] / fitted[age % fitted.length])
            .filter(ratio -> !Double.isNaN(ratio))
            .summaryStatistics();
    return ratios.getMax() <= ALIKE * ratios.getMin() ? ratios.getAverage() : Double.NaN;
  }

  private static DoubleStream numbers(Node values) {
    return Stream.concat(Stream.of(values), values.items().stream())
        .filter(Node::isNumber)
        .mapToDouble(Node::number);
  }

  /** Release 1.1 wrote a selectivity by age alone, whatever it was fitted by. */
  private static void refuseLostCurves(
      Node stock, Problems problems, BinaryOperator<String> problemAt) {
    Node change = stock.valueAt("changes.length");
    if (change.isNull() || change.valueAt("follows").items().contains(Node.of("selectivity"))) {
      return;
    }
    for (String section : List.of("fleets", "surveys")) {
      Node fitted = stock.valueAt(StockBinding.ASSESSMENT_MODEL + "." + section);
      for (String name : fitted.entries().keySet()) {
        String path = (section.equals("fleets") ? "" : "sampling.") + section + "." + name;
        Node written = stock.valueAt(path + ".selectivity");
        if (fitted.valueAt(name + ".selectivity.by").equals(Node.of("length"))
            && written.get("values") != null
            && written.valueAt("curve").isNull()) {
          problems.add(
              problemAt.apply(
                  "changes.length",
                  "the selectivity of "
                      + name
                      + " was fitted by length, but this stock holds it only by age. Run `assess` again, or write `follows: [maturity, selectivity]` to read the ages as sizes"));
        }
      }
    }
  }
}
