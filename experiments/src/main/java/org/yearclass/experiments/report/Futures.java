package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.files.output.Legible;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Sheet;
import org.yearclass.files.pages.Sheet.Cell;
import org.yearclass.files.pages.Sheet.Column;
import org.yearclass.jobs.work.Words;

/** The futures that a run tried, for its brief: the named scenarios, and what was swept. */
final class Futures {
  private static final int MOST_LISTED = 60;
  private static final int MOST_VALUES = 6;

  /** The first few values of a swept path, and the range of those that are numbers. */
  private record Values(Set<String> first, DoubleSummaryStatistics numbers) {
    void add(String cell) {
      if (first.size() <= MOST_VALUES) {
        first.add(cell);
      }
      if (Settings.isNumber(cell)) {
        numbers.accept(Double.parseDouble(cell));
      }
    }
  }

  private final Answer answer;
  private final FinishedRun run;
  private final Settings settings;
  private final Map<String, Values> swept = new LinkedHashMap<>();

  /** By named scenario, its first label in the results. */
  private final Map<String, String> named = new LinkedHashMap<>();

  /** By named scenario, its share of the reference set. */
  private final Map<String, Double> weights = new HashMap<>();

  private Futures(Answer answer) {
    this.answer = answer;
    run = answer.run();
    settings = new Settings(run);
    run.axes().stream()
        .filter(path -> !path.equals(Settings.NAMED))
        .forEach(
            path ->
                swept.put(path, new Values(new LinkedHashSet<>(), new DoubleSummaryStatistics())));
    Map<String, String> nameOf = new HashMap<>();
    boolean hasNames = !run.manifest().at("/experiment/scenarios").isEmpty();
    run.forEachRow(
        "summary",
        row -> {
          swept.forEach((path, values) -> values.add(row.text(path)));
          if (hasNames) {
            String name = row.text(row.has(Settings.NAMED) ? Settings.NAMED : "scenario");
            named.putIfAbsent(name, row.text("scenario"));
            nameOf.put(row.text("scenario"), name);
          }
        });
    if (hasNames && answer.decision() != null) {
      String pool = answer.decision().ranked().get(0).setting();
      run.forEachRow(
          "reference_set",
          row -> {
            if (row.text("pool").equals(pool)) {
              weights.merge(nameOf.get(row.text("scenario")), row.number("weight"), Double::sum);
            }
          });
    }
  }

  /**
   * Whether a run's weighted results are of more than one operating model, or stand beside tests.
   */
  static boolean weighsModels(Answer answer) {
    Decision decision = answer.decision();
    return averages(answer) || (decision != null && !decision.robustnessTests().isEmpty());
  }

  /** Whether they are of more than one. */
  static boolean averages(Answer answer) {
    return answer.decision() != null && answer.decision().references().size() != 1;
  }

  static void addTo(Sheet sheet, Answer answer) {
    Futures futures = new Futures(answer);
    sheet
        .heading("The futures tried")
        .lines(Sheet.Look.PLAIN, List.of(futures.opening()), Sheet.Cut.NONE);
    futures.addNamed(sheet, false);
    futures.addNamed(sheet, true);
    futures.addSwept(sheet);
  }

  private String opening() {
    // A procedure's settings are no futures.
    Decision decision = answer.decision();
    int scenarios =
        decision == null || decision.references().isEmpty()
            ? run.count("scenarios")
            : decision.references().size() + decision.robustnessTests().size();
    boolean mayDiffer =
        run.axes().contains("replicates")
            || run.manifest().at("/experiment/scenarios").findValue("replicates") != null;
    String draws =
        "Nobody knows which years will be good or bad, so each procedure lived through %s of them %s%s.%s"
            .formatted(
                (mayDiffer ? "up to " : "") + Words.count(run.count("replicates"), "random run"),
                run.periods().simulated(),
                scenarios == 1 ? "" : ", in each of " + Words.count(scenarios, "scenario"),
                run.procedures().size() > 1 ? " All the procedures met the same ones." : "");
    if (scenarios == 1) {
      return draws
          + (named.isEmpty() ? " There is one scenario: the stock as the study describes it." : "");
    }
    boolean hasTests = weights.containsValue(0.0);
    return draws
        + (weighsModels(answer) && named.isEmpty() ? " The scenarios count equally." : "")
        + (hasTests
            ? " A robustness test has no weight, and shows what happens if the reference set is wrong."
            : "");
  }

  /** A share of the reference set. */
  static String percent(double weight) {
    return Legible.statedPercent(Numbers.round(weight, 3));
  }

  /** A table of the robustness tests, or of the other named scenarios. */
  private void addNamed(Sheet sheet, boolean ofTests) {
    List<String> names =
        named.keySet().stream()
            .filter(name -> (weights.getOrDefault(name, 1.0) == 0) == ofTests)
            .toList();
    boolean isWeighed = !ofTests && weighsModels(answer);
    Decision decision = answer.decision();
    boolean isJudged =
        decision != null
            && weighsModels(answer)
            && decision.isBounded()
            && !decision.references().isEmpty()
            && settings.pathsOf(-1).stream().allMatch(Settings.NAMED::equals);
    List<Column> columns = new ArrayList<>();
    columns.add(
        new Column(ofTests ? "Robustness test" : isWeighed ? "Reference set" : "Scenario", "", 1));
    columns.add(new Column("What it is", "", 12));
    if (isJudged) {
      columns.add(new Column(answer.headlines().candidates().get(0).quoted() + " there", "", 1.3));
    }
    StudyWords words = run.words();
    List<List<Cell>> rows = new ArrayList<>();
    for (String name : names.stream().limit(MOST_LISTED).toList()) {
      String weight =
          isWeighed && names.size() > 1
              ? " Weight " + percent(weights.getOrDefault(name, 0.0)) + "."
              : "";
      List<Cell> row = new ArrayList<>(List.of(new Cell(name)));
      row.add(new Cell(words.named(name) + ownYears(named.getOrDefault(name, "")) + weight));
      if (isJudged) {
        row.add(BriefTable.verdict(Objects.requireNonNull(decision).ranked().get(0).asIn(name)));
      }
      rows.add(row);
    }
    sheet.terms(
        columns, rows, new Sheet.Cut(3, ofTests ? "test" : "scenario", names.size() - rows.size()));
  }

  private String ownYears(String scenario) {
    String own = run.periods().of("", scenario).during();
    return run.periods().differ() && swept.isEmpty() && !own.equals(run.during(""))
        ? " It is judged " + own + "."
        : "";
  }

  private void addSwept(Sheet sheet) {
    List<List<Cell>> rows =
        swept.keySet().stream()
            .map(path -> List.of(new Cell(settings.key(path).label()), new Cell(values(path))))
            .toList();
    sheet.terms(
        List.of(new Column("What was varied", "", 1), new Column("Its values", "", 1)),
        rows,
        new Sheet.Cut(4, "input", 0));
  }

  private String values(String path) {
    Values values = Objects.requireNonNull(swept.get(path));
    boolean areNumbers = values.first().stream().allMatch(Settings::isNumber);
    if (values.first().size() > MOST_VALUES && areNumbers) {
      return "from %s to %s"
          .formatted(
              settings.key(path).value(Numbers.round(values.numbers().getMin(), 3)),
              settings.key(path).value(Numbers.round(values.numbers().getMax(), 3)));
    }
    List<String> first =
        values.first().stream().limit(MOST_VALUES).map(cell -> settings.value(path, cell)).toList();
    return String.join("; ", first) + (values.first().size() > MOST_VALUES ? "; and others" : "");
  }
}
