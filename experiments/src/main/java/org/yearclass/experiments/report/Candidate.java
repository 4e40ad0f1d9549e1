package org.yearclass.experiments.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.experiments.internal.wording.Prose;

/**
 * One thing that a manager could choose: a procedure, at one setting if its parameters were swept.
 * It gathers its results as the tables are read.
 *
 * @param setting the label of its rows in pooled.csv
 * @param weighted over the reference set, by aim
 * @param byModel by operating model and aim; empty unless it is among those that are shown
 */
record Candidate(
    String label,
    int procedure,
    String setting,
    Outcome[] weighted,
    Map<String, Outcome[]> byModel) {
  /** How an aim fared. */
  record Outcome(double value, double standardError, boolean met, boolean inDoubt) {
    /** A result that no bound judges. */
    static Outcome of(ResultRows row, String column) {
      return new Outcome(row.number(column), row.number(column + "_se"), true, false);
    }
  }

  /** Some candidates' names in a sentence. */
  static String names(List<Candidate> candidates) {
    return Prose.listed(candidates.stream().map(Candidate::quoted).toList());
  }

  String quoted() {
    return Prose.quoted(label);
  }

  /** The same with other outcomes in place of the weighted ones. */
  Candidate with(Outcome[] outcomes) {
    return new Candidate(label, procedure, setting, outcomes, byModel);
  }

  /** The same as if one model had all the weight. */
  Candidate asIn(String model) {
    return with(in(model));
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
