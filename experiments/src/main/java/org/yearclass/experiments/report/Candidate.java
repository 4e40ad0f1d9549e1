package org.yearclass.experiments.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One thing that a manager could choose: a procedure, at one setting if its parameters were swept.
 * It gathers its results as the tables are read.
 */
final class Candidate {
  /** How an aim fared. */
  record Outcome(double value, double standardError, boolean met, boolean inDoubt) {}

  final String label;
  final int procedure;
  final String setting;

  /** Over the reference set, by aim. */
  final Outcome[] weighted;

  /** By operating model and aim; empty unless it is among those that are shown. */
  final Map<String, Outcome[]> byModel = new HashMap<>();

  Candidate(String label, int procedure, String setting, Outcome[] weighted) {
    this.label = label;
    this.procedure = procedure;
    this.setting = setting;
    this.weighted = weighted;
  }

  Outcome[] in(String model) {
    return Objects.requireNonNull(byModel.get(model));
  }

  /** The positions of the aims that some outcomes fail. */
  static List<Integer> failed(Outcome[] outcomes) {
    return IntStream.range(0, outcomes.length).filter(aim -> !outcomes[aim].met()).boxed().toList();
  }

  boolean meetsAll() {
    return failed(weighted).isEmpty();
  }

  /** Whether it might meet them all with other draws. */
  boolean mightMeetAll() {
    return failed(weighted).stream().allMatch(aim -> weighted[aim].inDoubt());
  }

  boolean isInDoubt() {
    return mightMeetAll() && Stream.of(weighted).anyMatch(Outcome::inDoubt);
  }
}
