package org.yearclass.experiments.library;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.input.Problems;

/**
 * Refuses a change to a stock that another key hides, in whole or in part. It would pass for a test
 * that the procedures survive, and only the user knows whether the other key should follow.
 */
public final class HalfChanges {
  /** The keys of the females that `males` can repeat. */
  private static final Pattern BY_SEX =
      Pattern.compile(
          "natural_mortality(?=\\.|$)|growth|fleets\\.[^.]+\\.(selectivity|weight|retention|release_mortality)");

  private static final String KEEP = ", with its present value if it is meant to stay";

  private HalfChanges() {}

  /**
   * Checks the paths that were changed within a stock.
   *
   * @param drawn those that replicates draw, which stand beside what the males have
   * @param problemAt words a mistake, from a path within the stock and a cause
   */
  public static void refuse(
      Node stock,
      Collection<String> changed,
      Collection<String> drawn,
      BinaryOperator<String> problemAt) {
    Problems problems = new Problems();
    changed.stream()
        .map(BY_SEX::matcher)
        .filter(Matcher::lookingAt)
        .map(Matcher::group)
        .distinct()
        .filter(key -> isLeft(stock, changed, "males." + key))
        .forEach(
            key ->
                problems.add(
                    problemAt.apply(
                        key,
                        "the change would reach the females alone, because the males have their own; state males."
                            + key
                            + " beside it"
                            + KEEP)));
    List<String> varied = Stream.concat(changed.stream(), drawn.stream()).toList();
    for (String growth : List.of("growth.", "males.growth.")) {
      if (varied.stream().anyMatch(path -> (path + ".").startsWith(growth + "weight."))
          && isLeft(stock, varied, growth + "spawning_weight")) {
        problems.add(
            problemAt.apply(
                growth + "weight",
                "it is only the weight on 1 January, so changing it would leave SSB as it was; state "
                    + growth
                    + "spawning_weight beside it"
                    + KEEP
                    + ofYield(stock)));
      }
    }
    problems.throwIfAny();
  }

  private static boolean isLeft(Node stock, Collection<String> changed, String key) {
    Node value = stock.at(key);
    return value != null
        && !value.isNull()
        && changed.stream().noneMatch(path -> NodePaths.overlap(path, key));
  }

  private static String ofYield(Node stock) {
    List<String> own =
        Stream.concat(
                Stream.of("growth.catch_weight"),
                Objects.requireNonNullElse(stock.get("fleets"), Node.NULL)
                    .entries()
                    .keySet()
                    .stream()
                    .map(name -> "fleets." + name + ".weight"))
            .filter(path -> stock.at(path) != null)
            .toList();
    return own.isEmpty() ? "" : ". The yield goes by " + String.join(" and ", own);
  }
}
