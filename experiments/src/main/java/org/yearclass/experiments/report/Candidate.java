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
  final String pool;

  /** Over the reference set, by aim. */
  final Outcome[] pooled;

  /** By operating model and aim; empty unless it is among those that are shown. */
  final Map<String, Outcome[]> byModel = new HashMap<>();

  Candidate(String label, int procedure, String pool, Outcome[] pooled) {
    this.label = label;
    this.procedure = procedure;
    this.pool = pool;
    this.pooled = pooled;
  }

  Outcome[] in(String model) {
    return Objects.requireNonNull(byModel.get(model));
  }

  /** The positions of the aims that some outcomes fail. */
  static List<Integer> failed(Outcome[] outcomes) {
    return IntStream.range(0, outcomes.length).filter(aim -> !outcomes[aim].met()).boxed().toList();
  }

  boolean meetsAll() {
    return failed(pooled).isEmpty();
  }

  /** Whether it might meet them all with other draws. */
  boolean mightMeetAll() {
    return failed(pooled).stream().allMatch(aim -> pooled[aim].inDoubt());
  }

  boolean isInDoubt() {
    return mightMeetAll() && Stream.of(pooled).anyMatch(Outcome::inDoubt);
  }
}
