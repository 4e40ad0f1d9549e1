package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.files.output.Legible;
import org.yearclass.files.pages.Sheet;
import org.yearclass.files.pages.Sheet.Cell;
import org.yearclass.files.pages.Sheet.Column;
import org.yearclass.jobs.work.Words;

/** The table of a brief: the candidates against the objectives and the other headlines. */
final class BriefTable {
  private static final int MOST_ROWS = 30;

  /** So many stay on the crowded sheet, and are described too. */
  static final int FEWEST_ROWS = 6;

  /** A share under this is given as such. */
  private static final double TRACE = 0.001;

  private final Answer answer;
  private final Headlines headlines;
  private final List<Candidate> shown;
  private final boolean isJudged;
  private final List<Column> columns = new ArrayList<>();
  private final List<List<Cell>> rows = new ArrayList<>();

  private BriefTable(Answer answer) {
    this.answer = answer;
    headlines = answer.headlines();
    shown = headlines.candidates().stream().limit(MOST_ROWS).toList();
    isJudged = answer.decision() != null && answer.decision().isBounded();
    columns.add(new Column("Procedure", "", 1));
    shown.forEach(each -> rows.add(new ArrayList<>(List.of(new Cell(each.label())))));
  }

  static void addTo(Sheet sheet, Answer answer) {
    BriefTable table = new BriefTable(answer);
    table.addVerdicts();
    answer.headlines().columns().forEach(table::addResults);
    if (answer.unjudged().size() == 1) {
      table.addUnjudged(answer.unjudged().get(0));
    }
    int beyond = answer.headlines().candidates().size() - table.shown.size();
    sheet
        .heading(table.isJudged ? "The decision table" : "The results")
        .figures(table.columns, table.rows, new Sheet.Cut(FEWEST_ROWS, "row", beyond))
        .lines(Sheet.Look.QUIET, List.of(table.key()), Sheet.Cut.NONE);
  }

  /** A mark goes with each colour, for print and for every eye. */
  private static Cell marked(String text, boolean met, boolean inDoubt) {
    return new Cell(
        (met ? "✓" : "✗") + (inDoubt ? "? " : " ") + text,
        "",
        (met ? "pass" : "fail") + (inDoubt ? " doubt" : ""));
  }

  static Cell verdict(Candidate candidate) {
    return marked(
        candidate.meetsAll() ? "passes" : "fails", candidate.meetsAll(), candidate.isInDoubt());
  }

  private void addVerdicts() {
    if (isJudged) {
      columns.add(new Column("Verdict", "", 1.3));
      for (int row = 0; row < shown.size(); row++) {
        rows.get(row).add(verdict(Objects.requireNonNull(answer.decision()).ranked().get(row)));
      }
    }
  }

  private void addResults(int at) {
    ReportedObjective aim = headlines.aims().get(at);
    columns.add(new Column(aim.words().heading(), aim.terms(), 1));
    double[] all =
        shown.stream()
            .flatMapToDouble(each -> DoubleStream.of(headlines.range(each, at)))
            .toArray();
    for (int row = 0; row < shown.size(); row++) {
      Candidate.Outcome outcome = shown.get(row).weighted()[at];
      double error = isGoal(aim) || headlines.areRanges() ? 0 : outcome.standardError();
      String text =
          DoubleStream.of(headlines.range(shown.get(row), at))
              .mapToObj(value -> text(aim, value, error, all))
              .distinct()
              .collect(Collectors.joining(" to "));
      rows.get(row)
          .add(
              isJudged && aim.isBound()
                  ? marked(text, outcome.met(), outcome.inDoubt())
                  : new Cell(text));
    }
  }

  /** A value prints apart from its bound, and from any rival that lies beyond its error. */
  static String text(ReportedObjective aim, double value, double error, double... column) {
    if (Double.isNaN(value)) {
      return "undefined";
    }
    String text =
        aim.cell(
            value, DoubleStream.of(column).filter(rival -> !(Math.abs(rival - value) < error)));
    boolean isTrace = text.matches("0\\.0\\d+%") && !(aim.level() < TRACE) && !isGoal(aim);
    return isTrace ? "under " + Legible.percent(TRACE) : text;
  }

  /** The verdict compares the values of a goal, however close they are. */
  private static boolean isGoal(ReportedObjective aim) {
    return !aim.name().isEmpty() && !aim.isBound();
  }

  private void addUnjudged(UnjudgedYears years) {
    columns.add(new Column(years.aim().words().heading(), years.years() + ", left out", 1));
    double[] all =
        years.candidates().stream()
            .limit(shown.size())
            .mapToDouble(each -> each.weighted()[0].value())
            .toArray();
    for (int row = 0; row < all.length; row++) {
      rows.get(row)
          .add(
              new Cell(
                  text(
                      years.aim(),
                      all[row],
                      years.candidates().get(row).weighted()[0].standardError(),
                      all)));
    }
  }

  /** That of a user's own statistic. */
  private static String definition(MetricWords words) {
    String name = Prose.quoted(words.title());
    String phrase = words.during("").ofStock("").phrase();
    return name
        + (phrase.startsWith(name) ? " is defined in the section Notes." : " is " + phrase + ".");
  }

  private String key() {
    List<String> sentences = new ArrayList<>();
    if (headlines.areRanges()) {
      sentences.add(
          "The scenarios have no weights, so each cell gives the lowest and the highest result over them.");
    } else if (Futures.averages(answer)) {
      sentences.add("Results are weighted averages over the reference set.");
    }
    if (isJudged) {
      sentences.add(
          "✓ is met, and ✗ is not. A question mark means that other random draws could change that.");
    }
    sentences.add(
        "Small differences may come from the draws; the sections after this brief give the margins of error.");
    Set<String> defined = new HashSet<>();
    headlines.columns().stream()
        .map(headlines.aims()::get)
        .filter(
            aim ->
                aim.name().isEmpty()
                    && answer.run().metric(aim.metric()).path("custom").asBoolean())
        .map(ReportedObjective::words)
        .filter(words -> defined.add(words.title()))
        .forEach(words -> sentences.add(definition(words)));
    if (headlines.objectivesLeftOut() > 0) {
      sentences.add(
          "The table leaves out %s, which the verdict counts too."
              .formatted(Words.count(headlines.objectivesLeftOut(), "more objective")));
    }
    if (answer.run().parts().size() > 1
        && headlines.columns().stream()
            .anyMatch(at -> headlines.aims().get(at).stock().isEmpty())) {
      sentences.add("A column that names no stock is of the whole lake.");
    }
    return String.join(" ", sentences);
  }
}
