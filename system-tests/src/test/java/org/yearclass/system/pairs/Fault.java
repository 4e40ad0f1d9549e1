package org.yearclass.system.pairs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.yearclass.files.documents.YamlText;

/** A study that breaks an invariant. */
record Fault(Invariant invariant, Study study, Breach breach) {
  /**
   * The same kind of fault, in a study from which no one feature can be taken without losing it.
   */
  Fault shrunk() {
    Fault least = this;
    for (int size = Math.max(1, study.features().size() / 2); size > 0; ) {
      Fault before = least;
      List<Feature> features = least.study.features();
      for (int from = 0; from < features.size(); from += size) {
        List<Feature> part = features.subList(from, Math.min(features.size(), from + size));
        least = least.without(part).orElse(least);
      }
      size = size == 1 && !least.equals(before) ? 1 : size / 2;
    }
    return least;
  }

  private Optional<Fault> without(List<Feature> part) {
    Study fewer = study.without(part::contains);
    return fewer.features().size() == study.features().size()
        ? Optional.empty()
        : invariant
            .breachBy(fewer)
            .filter(other -> other.kind.equals(breach.kind))
            .map(other -> new Fault(invariant, fewer, other));
  }

  List<String> names() {
    return study.features().stream().map(each -> each.name).toList();
  }

  String headline() {
    return "%s %s, seed %d, %s: %s"
        .formatted(invariant, names(), study.seed(), breach.kind, breach.getMessage());
  }

  /** The experiment with the wrong number, as a file that {@code yearclass run} takes. */
  String experiment() {
    return "# %s\n# %s\n%s"
        .formatted(invariant.wording, headline(), YamlText.of(breach.studies.get(0).document()));
  }

  /** Writes that file, and beside it any experiment that gave the right number. */
  void writeTo(Path folder) {
    String name = (invariant + " " + names()).replaceAll("\\W+", "-") + study.seed();
    name = name.substring(0, Math.min(name.length(), 150));
    Inputs.write(folder.resolve(name + ".yaml"), experiment());
    if (breach.studies.size() > 1) {
      Inputs.write(
          folder.resolve(name + ".right.yaml"), YamlText.of(breach.studies.get(1).document()));
    }
  }
}
