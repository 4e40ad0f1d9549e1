package org.yearclass.experiments.library;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;

/** Finds the changes to a stock of two sexes that reach its females alone. */
public final class FemalesOnly {
  /** The keys of the females that `males` can repeat. */
  private static final Pattern BY_SEX =
      Pattern.compile(
          "natural_mortality(?=\\.|$)|growth|fleets\\.[^.]+\\.(selectivity|weight|retention|release_mortality)");

  private FemalesOnly() {}

  /** The findings for some changed paths within a stock. */
  public static List<Finding> findings(Node stock, Collection<String> changed) {
    return changed.stream()
        .map(BY_SEX::matcher)
        .filter(Matcher::lookingAt)
        .map(Matcher::group)
        .distinct()
        .filter(
            key ->
                stock.at("males." + key) != null
                    && changed.stream().noneMatch(path -> NodePaths.overlap(path, "males." + key)))
        .map(
            key ->
                new Finding(
                    "females_only",
                    key,
                    "the change reaches the females alone, because the males have their own; state males."
                        + key
                        + " beside it",
                    Finding.NOTABLE))
        .toList();
  }
}
