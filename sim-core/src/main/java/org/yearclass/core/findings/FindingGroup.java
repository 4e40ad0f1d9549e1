package org.yearclass.core.findings;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Findings of one kind, which a reader takes in at once.
 *
 * @param findings the weightiest first
 */
public record FindingGroup(List<Finding> findings) {
  private static final double LEAST_ON_TOP = 0.01;
  private static final Pattern CLAUSE_END = Pattern.compile("[,;.] ");
  private static final int MOST_PLACES = 6;

  /**
   * Groups findings by kind, with the weightiest group first. Ties keep their order. A text that
   * holds for several places is said once, for them all.
   */
  public static List<FindingGroup> of(Collection<Finding> findings) {
    return by(Finding::kind, weightiestFirst(findings)).stream()
        .map(alike -> by(Finding::text, alike).stream().map(FindingGroup::joined).toList())
        .map(FindingGroup::new)
        .toList();
  }

  /** Each once, the weightiest first. */
  public static List<Finding> weightiestFirst(Collection<Finding> findings) {
    return findings.stream()
        .distinct()
        .sorted(Comparator.comparingDouble(Finding::weight).reversed())
        .toList();
  }

  private static Collection<List<Finding>> by(Function<Finding, String> key, List<Finding> all) {
    return all.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static Finding joined(List<Finding> same) {
    List<String> places = same.stream().map(Finding::place).distinct().toList();
    int more = places.size() - MOST_PLACES;
    // A scenario that stands in front of every place is said once.
    String outer = places.get(0).substring(0, places.get(0).lastIndexOf(": ") + 1) + " ";
    int shared = places.stream().allMatch(place -> place.startsWith(outer)) ? outer.length() : 0;
    return same.get(0)
        .at(
            outer.substring(0, shared)
                + places.stream()
                    .limit(MOST_PLACES)
                    .map(place -> place.substring(shared))
                    .collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : ""));
  }

  /** The finding that speaks for the group. */
  public Finding weightiest() {
    return findings.get(0);
  }

  /** The rest, each without the closing clauses that it shares with the weightiest. */
  public List<Finding> others() {
    return findings.stream().skip(1).map(this::shortened).toList();
  }

  private Finding shortened(Finding other) {
    Matcher clause = CLAUSE_END.matcher(other.text());
    while (clause.find()) {
      String kept = other.text().substring(0, clause.start());
      if (weightiest().text().endsWith(other.text().substring(clause.start())) && isWhole(kept)) {
        return new Finding(other.kind(), other.place(), kept, other.weight());
      }
    }
    return other;
  }

  /** Whether a text ends outside every bracket and quotation. */
  private static boolean isWhole(String text) {
    return count(text, "([{") == count(text, ")]}")
        && count(text, "`") % 2 == 0
        && count(text, "\"") % 2 == 0;
  }

  private static long count(String text, String marks) {
    return text.chars().filter(each -> marks.indexOf(each) >= 0).count();
  }

  /** Whether even its weightiest is too light to stand at the top of a report. */
  public boolean isTrifle() {
    return weightiest().weight() < LEAST_ON_TOP;
  }
}
