package org.yearclass.conditioning.stock;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.documents.Scalars;

/**
 * The values of a stock that were estimated together from its history. A stock file keeps a copy of
 * them, so that a change to one, which the others and the data then contradict, can be refused.
 */
public final class FittedValues {
  /** The key of the copy in a stock file. */
  public static final String KEY = "fitted";

  private static final String MALES = "males.";

  private static final List<String> PATHS =
      List.of(
          "natural_mortality",
          "males.natural_mortality",
          "males.initial_share",
          "maturity.values",
          "spawning.time",
          "spawning.female_fraction",
          "spawning.fecundity",
          "recruitment.type",
          "recruitment.steepness",
          "recruitment.unfished_recruits",
          "recruitment.alpha",
          "recruitment.beta",
          "recruitment.shape",
          "recruitment.plateau",
          "recruitment.breakpoint",
          "recruitment.recruits",
          "recruitment.lag",
          "stocking.survival",
          "initial.numbers");

  /** What no fit has, each with the value at which it is nothing. */
  private static final Map<String, Node> ADDITIONS =
      new TreeMap<>(
          Map.of(
              "natural_mortality_change.after_maturity",
              Node.of(0),
              "spawning.interval",
              Node.of(1)));

  /** The copy of what the fit did not have: a fecundity, or a value of the males' own. */
  private static final Node NONE = Node.of("none");

  /** The first changes no SSB without the second. */
  private static final List<String> WEIGHTS = List.of("growth.weight", "growth.spawning_weight");

  /** A stock file holds eight digits. */
  private static final double SAME = 1e-7;

  private FittedValues() {}

  private static Stream<String> paths(Node stock) {
    return Stream.concat(PATHS.stream(), Stream.concat(gears(stock, ""), gears(stock, MALES)))
        .filter(path -> stock.at(path) != null);
  }

  private static Stream<String> gears(Node stock, String sex) {
    return stock.valueAt("fleets").entries().keySet().stream()
        .map(name -> sex + "fleets." + name + ".selectivity");
  }

  /** The copy for a stock as it was fitted. */
  public static Node of(Node stock) {
    Node copy = Node.map(Map.of()).with("spawning.fecundity", NONE);
    if (stock.valueAt("males").isMap()) {
      for (String path :
          Stream.concat(Stream.of(MALES + "natural_mortality"), gears(stock, MALES)).toList()) {
        copy = copy.with(path, NONE);
      }
    }
    for (String path :
        Stream.concat(paths(stock), WEIGHTS.stream().filter(path -> stock.at(path) != null))
            .toList()) {
      copy = copy.with(path, Objects.requireNonNull(stock.at(path)));
    }
    return copy;
  }

  /**
   * The keys of a stock that do not hold their fitted values in the first year; a whole curve
   * counts as one. Values by year that depart from them later are a change, and contradict no
   * estimate.
   */
  public static List<String> changed(Node stock, int firstYear) {
    Node fitted = stock.valueAt(KEY);
    Stream<String> replaced =
        paths(fitted).filter(path -> !holds(fitted.valueAt(path), stock.valueAt(path), firstYear));
    Stream<String> added =
        ADDITIONS.keySet().stream()
            .filter(path -> fitted.isMap() && !stock.valueAt(path).isNull())
            .filter(
                path ->
                    !holds(
                        Objects.requireNonNull(ADDITIONS.get(path)),
                        stock.valueAt(path),
                        firstYear));
    boolean weighsTheSame =
        spawningWeight(fitted).isNull()
            || holds(spawningWeight(fitted), spawningWeight(stock), firstYear);
    return Stream.of(replaced, added, weighsTheSame ? Stream.<String>empty() : Stream.of("growth"))
        .flatMap(paths -> paths)
        .map(path -> path.replaceFirst("^recruitment\\..*", "recruitment"))
        .distinct()
        .toList();
  }

  /** The weights that make the SSB of a stock, or of its copy. */
  public static Node spawningWeight(Node stock) {
    Node own = stock.valueAt(WEIGHTS.get(1));
    return own.isNull() ? stock.valueAt(WEIGHTS.get(0)) : own;
  }

  /** One number stands for all ages, and keys that the copy lacks are defaults. */
  private static boolean holds(Node copy, Node value, int firstYear) {
    Node fitted = inYear(copy, firstYear);
    Node found = inYear(value, firstYear);
    if (fitted.isMap()) {
      return fitted.entries().entrySet().stream()
          .allMatch(key -> holds(key.getValue(), found.valueAt(key.getKey()), firstYear));
    }
    if (fitted.isList() && found.isList()) {
      return fitted.items().size() == found.items().size()
          && IntStream.range(0, found.items().size())
              .allMatch(i -> holds(fitted.items().get(i), found.items().get(i), firstYear));
    }
    if (fitted.isList() || found.isList()) {
      Node single = fitted.isList() ? found : fitted;
      return (fitted.isList() ? fitted : found)
          .items().stream().allMatch(item -> holds(item, single, firstYear));
    }
    return fitted.isNumber()
        ? Math.abs(found.number() - fitted.number()) <= SAME * Math.abs(fitted.number())
        : fitted.equals(found.isNull() ? NONE : found) || fitted.isNull();
  }

  /** The first year's row of values that go by year, or else the values themselves. */
  private static Node inYear(Node values, int firstYear) {
    if (values.items().stream().anyMatch(Node::isList)) {
      return values.items().get(0);
    }
    TreeMap<Double, Node> byYear = new TreeMap<>();
    values.entries().forEach((key, row) -> byYear.put(Scalars.number(key), row));
    if (byYear.isEmpty() || byYear.containsKey(Double.NaN)) {
      return values;
    }
    return Objects.requireNonNullElse(byYear.floorEntry((double) firstYear), byYear.firstEntry())
        .getValue();
  }

  /**
   * A fit of one sex took the same share of every age to be female. Males that are added to it
   * start with the rest, so that the first year's SSB is the fit's.
   */
  static Node withSexesAsFitted(Node stock) {
    Node females = stock.valueAt("spawning.female_fraction");
    return stock.at(KEY + ".initial.numbers") != null
            && stock.valueAt("males").isMap()
            && stock.valueAt("males.initial_share").isNull()
            && females.isNumber()
        ? stock.with("males.initial_share", Node.of(1 - females.number()).from(females))
        : stock;
  }

  /**
   * Those of some drawn paths that were fitted, if the starting numbers that were fitted with them
   * are not drawn too.
   */
  public static List<String> drawnApart(Node stock, List<String> drawn) {
    List<String> fitted = paths(stock.valueAt(KEY)).toList();
    return drawn.stream().anyMatch(path -> path.startsWith("initial.numbers"))
        ? List.of()
        : fitted.stream()
            .filter(
                path ->
                    !path.startsWith("recruitment.")
                        && drawn.stream().anyMatch(column -> NodePaths.overlap(column, path)))
            .toList();
  }

  /** Whether a stock's curve is the median hockey stick that release 1.1 wrote for a flat one. */
  public static boolean hasAssumedCurve(Node stock) {
    Node hockeyStick = Node.of("hockey_stick");
    return hockeyStick.equals(stock.at(KEY + ".recruitment.type"))
        && hockeyStick.equals(stock.at("recruitment.type"))
        && Node.of(false).equals(stock.at("recruitment.bias_correction"))
        && !hockeyStick.equals(stock.at(StockBinding.STATE_SPACE_MODEL + ".recruitment.curve"));
  }

  /**
   * Whether a fitted stock's weight on 1 January was changed, and its weight at spawning was not.
   */
  public static boolean changedOnlyJanuaryWeight(Node stock) {
    List<Boolean> kept =
        WEIGHTS.stream()
            .map(
                path ->
                    stock.at(KEY + "." + path) == null
                        || Objects.equals(stock.at(KEY + "." + path), stock.at(path)))
            .toList();
    return !kept.get(0) && kept.get(1);
  }

  /**
   * The stock with its weight on 1 January no longer held against the fit's, as both were stated.
   */
  public static Node withWeightsFreed(Node stock) {
    return stock.at(KEY + "." + WEIGHTS.get(1)) == null
        ? stock
        : stock.without(KEY + "." + WEIGHTS.get(0));
  }
}
