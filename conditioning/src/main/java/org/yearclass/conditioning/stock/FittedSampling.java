package org.yearclass.conditioning.stock;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.files.binding.RecordType;
import org.yearclass.files.binding.ValueType;
import org.yearclass.files.distributions.Uncertainty;
import org.yearclass.files.documents.Node;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * Has a fit's sampling give way to the user's. A fit writes values for each fleet, and errors by
 * age, which would hide a `sample_size` or a sigma that is set beside them.
 */
public final class FittedSampling {
  /** The key of the fit's own sampling in a stock file. It outlasts `fitted: null`. */
  public static final String KEY = "fitted_sampling";

  private static final String SAMPLING = "sampling";

  private static final List<String> OF_EVERY_FLEET =
      List.of(
          "catch_sigma",
          "effort_sigma",
          "sample_size",
          "design_effect",
          "reported_share",
          "hyperstability");

  private static final List<String> OF_A_SURVEY =
      List.of("sigma", "sample_size", "design_effect", "errors");

  /** The keys whose noise errors by age would replace. */
  private static final List<String> OF_AGES =
      List.of("catch_sigma", "sigma", "sample_size", "design_effect");

  /** The stock, any fleet or survey, and the key. */
  private static final Pattern SET =
      Pattern.compile(
          "(stock\\.|stocks\\.[^.]+\\.|)sampling\\.((?:fleets|surveys)\\.[^.]+\\.|)([a-z_]+)(?:\\..+)?");

  private FittedSampling() {}

  /** A copy of the values of a fitted stock that may hide others, or be hidden by them. */
  static Node copyOf(Node stock) {
    Node copy = Node.map(Map.of(KEY, Node.map(Map.of())));
    for (String path : rivals(stock).toList()) {
      Node value = stock.at(path);
      copy = value == null ? copy : copy.with(inCopy(path), value);
    }
    return copy.valueAt(KEY);
  }

  private static String inCopy(String path) {
    return KEY + path.substring(SAMPLING.length());
  }

  private static Stream<String> rivals(Node stock) {
    Stream<String> ofSurveys =
        names(stock, "", "surveys")
            .flatMap(survey -> OF_A_SURVEY.stream().map(key -> survey + key));
    Stream<String> ofFleets =
        Stream.concat(Stream.of(""), names(stock, "", "fleets"))
            .flatMap(fleet -> OF_EVERY_FLEET.stream().map(key -> fleet + key));
    return Stream.of(Stream.of("catch_errors"), ofSurveys, ofFleets)
        .flatMap(paths -> paths.map(path -> SAMPLING + "." + path));
  }

  private static Stream<String> names(Node document, String stock, String section) {
    return document.valueAt(stock + SAMPLING + "." + section).entries().keySet().stream()
        .map(name -> section + "." + name + ".");
  }

  /** A document without those of its fits' values that would hide the paths that were set in it. */
  static Node givingWay(Node document, Collection<String> set) {
    Node rest = document;
    for (String path : set) {
      Matcher found = SET.matcher(path);
      if (!found.matches() || document.valueAt(path).isNull()) {
        continue;
      }
      String stock = found.group(1);
      for (String hiding : hiding(document, stock, found.group(2), found.group(3))) {
        String hidden = SAMPLING + "." + hiding;
        if (!isTheFits(document, stock, hidden)) {
          continue;
        }
        // A value that the user repeats is their own from then on.
        rest =
            set.stream().anyMatch(own -> (own + ".").startsWith(stock + hidden + "."))
                ? rest.without(stock + inCopy(hidden))
                : withoutUncertainty(rest.without(stock + hidden), stock, hidden);
      }
    }
    return rest;
  }

  /** The other parameters keep their joint distribution. */
  private static Node withoutUncertainty(Node document, String stock, String path) {
    Node joint = document.valueAt(stock + Uncertainty.KEY);
    List<Node> parameters = joint.valueAt("parameters").items();
    UnaryOperator<Node> kept =
        list ->
            Node.list(
                    IntStream.range(0, Math.min(parameters.size(), list.items().size()))
                        .filter(i -> !(parameters.get(i).text() + ".").startsWith(path + "."))
                        .mapToObj(list.items()::get)
                        .toList())
                .from(list);
    return parameters.isEmpty()
        ? document
        : document.with(
            stock + Uncertainty.KEY,
            joint.withValues(
                (key, value) ->
                    value.isList() && !key.equals("except")
                        ? kept.apply(value).withItems(row -> row.isList() ? kept.apply(row) : row)
                        : value));
  }

  private static List<String> hiding(Node document, String stock, String gear, String key) {
    List<String> paths = new ArrayList<>();
    if (gear.isEmpty() && OF_EVERY_FLEET.contains(key)) {
      names(document, stock, "fleets").forEach(fleet -> paths.add(fleet + key));
    }
    if (OF_AGES.contains(key)) {
      paths.add(gear.startsWith("surveys.") ? gear + "errors" : "catch_errors");
    }
    return paths;
  }

  /** Release 1.1 kept no copy of them, so all of its values count as the fit's. */
  private static boolean isTheFits(Node document, String stock, String path) {
    if (!document.valueAt(stock + KEY).isMap()) {
      return document.valueAt(stock + FittedValues.KEY).isMap();
    }
    Node written = withDefaults(document.valueAt(stock + inCopy(path)), path);
    Node found = withDefaults(document.valueAt(stock + path), path);
    return written.isMap() ? written.entries().equals(found.entries()) : written.equals(found);
  }

  /** A stock file whose sampling may have been edited since its fit wrote it. */
  public static Node asEdited(Node stock) {
    if (!stock.valueAt(KEY).isMap()) {
      return stock;
    }
    // In a manifest every default is written out, and so is no choice of the user's.
    Node sampling = stock.valueAt(SAMPLING);
    boolean isWrittenOut = sampling.equals(withDefaults(sampling, SAMPLING));
    return givingWay(
        stock,
        rivals(stock)
            .filter(path -> !stock.valueAt(path).isNull() && !isTheFits(stock, "", path))
            .filter(
                path ->
                    !isWrittenOut
                        || stock.at(inCopy(path)) != null
                        || !stock.valueAt(path).equals(keyAt(path).defaultValue()))
            .toList());
  }

  /** A value with the defaults of its own keys, if it has keys. */
  private static Node withDefaults(Node value, String path) {
    Node whole = value;
    if (value.isMap() && keyAt(path).type().form() == ValueType.Form.RECORD) {
      for (RecordType.Key key : RecordType.of(keyAt(path).type().javaType()).keys()) {
        Node usual = key.defaultValue();
        if (usual != null && !usual.isNull() && value.get(key.name()) == null) {
          whole = whole.with(key.name(), usual);
        }
      }
    }
    return whole;
  }

  /** The key at a path below the stock. */
  private static RecordType.Key keyAt(String path) {
    int dot = path.lastIndexOf('.');
    return RecordType.of(typeAt(path.substring(0, Math.max(0, dot))).javaType()).keys().stream()
        .filter(key -> key.name().equals(path.substring(dot + 1)))
        .findFirst()
        .orElseThrow();
  }

  private static ValueType typeAt(String path) {
    if (path.isEmpty()) {
      return ValueType.of(Stock.class);
    }
    ValueType parent = typeAt(path.substring(0, Math.max(0, path.lastIndexOf('.'))));
    return parent.form() == ValueType.Form.MAP ? parent.held() : keyAt(path).type();
  }
}
