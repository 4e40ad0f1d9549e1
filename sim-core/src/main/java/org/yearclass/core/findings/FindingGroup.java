package org.yearclass.core.findings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Findings of one kind, which a reader takes in at once.
 *
 * @param findings the weightiest first
 */
public record FindingGroup(List<Finding> findings) {
  /** Groups findings by kind, each once, with the weightiest group first. Ties keep their order. */
  public static List<FindingGroup> of(Collection<Finding> findings) {
    Map<String, List<Finding>> byKind = new LinkedHashMap<>();
    findings.stream()
        .distinct()
        .sorted(Comparator.comparingDouble(Finding::weight).reversed())
        .forEach(
            finding ->
                byKind.computeIfAbsent(finding.kind(), kind -> new ArrayList<>()).add(finding));
    return byKind.values().stream().map(alike -> new FindingGroup(List.copyOf(alike))).toList();
  }

  /** The finding that speaks for the group. */
  public Finding weightiest() {
    return findings.get(0);
  }

  /** The rest. */
  public List<Finding> others() {
    return findings.subList(1, findings.size());
  }

  /** Whether even its weightiest is a trifle. */
  public boolean isTrifle() {
    return weightiest().isTrifle();
  }
}
