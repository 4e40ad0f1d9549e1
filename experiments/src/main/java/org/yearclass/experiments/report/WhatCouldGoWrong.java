package org.yearclass.experiments.report;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.findings.FindingGroup;
import org.yearclass.experiments.scenarios.Sweep;

/** A run's findings for a manager: a few plain sentences, the weightiest first. */
final class WhatCouldGoWrong {
  private WhatCouldGoWrong() {}

  /** Those about any procedure. */
  static List<String> of(FinishedRun run) {
    return of(run, run.procedures());
  }

  /**
   * The weightiest finding of each kind in the reference set, and then the same in the robustness
   * tests. One about a procedure that is not among those named is left out, and so is a trifle.
   * Last come the tests that would go unnoticed.
   */
  static List<String> of(FinishedRun run, Collection<String> procedures) {
    FindingWords words = new FindingWords(run);
    Map<Boolean, List<Finding>> byTest =
        run.findings(false).stream()
            .filter(finding -> ownerOf(finding, run).map(procedures::contains).orElse(true))
            .collect(Collectors.partitioningBy(FindingWords::isOfTest));
    Stream<String> found =
        Stream.of(false, true)
            .map(byTest::get)
            .map(Objects::requireNonNull)
            .flatMap(
                findings ->
                    FindingGroup.of(findings).stream()
                        .filter(group -> !group.isTrifle())
                        .map(group -> weightiest(group, findings)))
            .map(words::plain);
    return Stream.concat(found, DetectionSection.unnoticed(run, procedures).stream()).toList();
  }

  /** A group joins the places of equal texts, and a sentence needs a single one. */
  private static Finding weightiest(FindingGroup group, List<Finding> findings) {
    return FindingGroup.weightiestFirst(findings).stream()
        .filter(finding -> finding.kind().equals(group.weightiest().kind()))
        .findFirst()
        .orElseThrow();
  }

  private static Optional<String> ownerOf(Finding finding, FinishedRun run) {
    String key = finding.place().replaceFirst("^.*: ", "").replaceFirst(" \\(for .*", "");
    int owner = Sweep.ownerOf(key, run.procedures());
    return owner < 0 ? Optional.empty() : Optional.of(run.procedures().get(owner));
  }
}
