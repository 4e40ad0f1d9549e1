package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.internal.wording.KeyWords;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import org.yearclass.files.pages.Page;
import org.yearclass.files.pages.PageTable;
import org.yearclass.jobs.work.Words;
import org.yearclass.metrics.Objective;

/**
 * The page of a tuning: its answers, the reason for each, the frontiers, and the trials.
 *
 * @param document the experiment, with its stocks and tables in place
 * @param words those that hold for all the results
 * @param wordsOf those of one set of scenarios
 * @param namesScenarios whether several sets of scenarios were tuned apart
 */
record TuningReport(
    Node document,
    TuningWords words,
    Function<TuningScenarios, TuningWords> wordsOf,
    boolean namesScenarios,
    Page page) {
  private static final int MOST_DRAWN = 24;

  /** {@code leftAlone} is a sentence on the procedures that were not tuned, or empty. */
  Page of(
      List<TuningResult> all, String leftAlone, List<Finding> findings, List<PriceSection> prices) {
    List<TuningResult> results = all.stream().limit(MOST_DRAWN).toList();
    boolean hasAnswers = words.goal().aim() != null;
    page.paragraph(words.purpose() + " " + basis(all));
    if (hasAnswers) {
      page.answer(
          Stream.concat(results.stream().map(this::headline), Stream.of(leftAlone))
              .collect(Collectors.joining("\n"))
              .strip());
    } else if (!leftAlone.isEmpty()) {
      page.paragraph(leftAlone);
    }
    if (all.size() > MOST_DRAWN) {
      page.note(
          "This page shows the first %d of %d searches; the tables beside it are complete."
              .formatted(MOST_DRAWN, all.size()));
    }
    page.findings(findings).trifles(findings);
    if (hasAnswers) {
      answers(results);
    }
    prices.stream().limit(MOST_DRAWN).forEach(section -> section.addTo(page, namesScenarios));
    if (!words.goal().frontier().isEmpty()) {
      frontiers(results);
    }
    page.heading("The trials")
        .paragraph(
            "All trials met the same random draws. A rough trial took only the first few replicates, to show where to look, and no result rests on one. Compare it only with others of its size: they share the luck of those few, and a worst year's risk runs high in them.");
    results.forEach(this::trials);
    return page;
  }

  private String basis(List<TuningResult> all) {
    int models = all.get(0).judged().weights().size();
    IntSummaryStatistics sizes =
        all.stream().mapToInt(TuningResult::replicates).summaryStatistics();
    String replicates =
        (sizes.getMin() < sizes.getMax() ? "at least " : "")
            + Words.count(sizes.getMin(), "replicate")
            + " (simulated futures)";
    return (models > 1
            ? "Each result is the weighted average of %d operating models, with %s of each."
                .formatted(models, replicates)
            : "Each result rests on " + replicates + ".")
        + (namesScenarios ? " Each scenario was tuned apart." : "");
  }

  private TuningVerdict verdict(TuningResult tuned) {
    return new TuningVerdict(tuned, wordsOf.apply(tuned.judged()));
  }

  private String headline(TuningResult tuned) {
    return (namesScenarios ? StringUtils.capitalize(scenario(tuned)) + ": " : "")
        + verdict(tuned).headline();
  }

  private String scenario(TuningResult tuned) {
    return words.study().called(tuned.judged().label());
  }

  private String name(TuningResult tuned) {
    return tuned.procedure() + (namesScenarios ? ", scenario " + tuned.judged().label() : "");
  }

  private void answers(List<TuningResult> results) {
    List<TuningWords.Shown> shown = new ArrayList<>(words.shown());
    words.otherBounds().stream()
        .filter(
            own -> words.goal().shown().stream().noneMatch(each -> each.column() == own.column()))
        .map(words::shown)
        .filter(own -> shown.stream().noneMatch(each -> each.words().equals(own.words())))
        .forEachOrdered(shown::add);
    PageTable table = table("What each setting gives, on the draws of the search", shown);
    for (TuningResult tuned : results) {
      Answer answer = Objects.requireNonNull(tuned.answer());
      row(
          table,
          name(tuned) + (answer.reached() ? "" : " (out of reach)"),
          tuned,
          answer.trial(),
          shown);
    }
    page.heading("The answers").table(table).heading("Why each setting was chosen");
    results.forEach(this::explain);
  }

  private PageTable table(String caption, List<TuningWords.Shown> shown) {
    return new PageTable(
        caption,
        Stream.concat(
                Stream.of("Procedure", "Setting"),
                shown.stream()
                    .map(TuningWords.Shown::words)
                    .map(
                        each ->
                            title(each) + (each.unit().isEmpty() ? "" : " (" + each.unit() + ")")))
            .toList());
  }

  private void row(
      PageTable table,
      String name,
      TuningResult tuned,
      Trial trial,
      List<TuningWords.Shown> shown,
      Trial... rivals) {
    table.row(
        Stream.concat(
                Stream.of(name, StringUtils.capitalize(words.setting(tuned.parameters(), trial))),
                shown.stream()
                    .map(
                        each ->
                            new PageTable.Worded(
                                Numbers.round(each.value(trial) * factor(each), 12),
                                each.cell(trial, rivals))))
            .toArray());
  }

  private static String title(MetricWords metric) {
    return metric.heading()
        + (!metric.years().isEmpty()
            ? ", " + metric.years()
            : metric.period().isEmpty() ? "" : ", " + metric.period());
  }

  private void explain(TuningResult tuned) {
    TuningVerdict verdict = verdict(tuned);
    Answer answer = Objects.requireNonNull(tuned.answer());
    page.subheading(name(tuned));
    if (namesScenarios) {
      String scenario = words.study().scenario(tuned.judged().label());
      if (!scenario.isEmpty()) {
        page.paragraph(scenario);
      }
    } else if (answer.reached()) {
      Node changed =
          document.withAll(TuningChecks.changes(tuned.parameters(), answer.trial().values()));
      page.paragraph(StudyWords.of(changed, words.layout()).procedure(tuned.procedure()));
    }
    page.paragraph(verdict.headline() + " " + String.join(" ", verdict.account()));
    verdict.remarks().forEach(page::warning);
    if (answer.reached()) {
      page.paragraph(verdict.check());
    }
  }

  private void frontiers(List<TuningResult> results) {
    List<TuningWords.Shown> traded = words.goal().frontier().stream().map(words::shown).toList();
    Chart chart =
        new Chart("The frontier of each procedure", axis(traded.get(1)), axis(traded.get(0)))
            .wide()
            .caption(
                "No setting that was tried is better than a point on both counts. The chart sets %s against %s."
                    .formatted(traded.get(0).words().phrase(), traded.get(1).words().phrase()));
    PageTable table = table("The settings on the frontier", traded);
    for (TuningResult tuned : results) {
      double[] x = column(tuned.frontier(), traded.get(1));
      double[] y = column(tuned.frontier(), traded.get(0));
      chart.line(name(tuned), x, y).points(name(tuned), x, y);
      Trial[] points = tuned.frontier().toArray(Trial[]::new);
      tuned.frontier().forEach(trial -> row(table, name(tuned), tuned, trial, traded, points));
    }
    page.heading("The trade-off").chart(chart).table(table);
  }

  private void trials(TuningResult tuned) {
    TuningWords own = wordsOf.apply(tuned.judged());
    page.subheading(name(tuned));
    for (int parameter = 0; parameter < tuned.parameters().size(); parameter++) {
      for (TuningWords.Shown shown : own.shown()) {
        page.chart(chart(tuned, parameter, shown, own));
      }
    }
  }

  private static Chart chart(
      TuningResult tuned, int parameter, TuningWords.Shown shown, TuningWords words) {
    KeyWords key = words.parameter(tuned.parameters().get(parameter));
    ToDoubleFunction<Trial> setting =
        trial -> trial.values().get(parameter) * (key.isShare() ? 100 : 1);
    Chart chart =
        new Chart(
            tuned.procedure() + ": " + MetricWords.within(title(shown.words())),
            Axis.of(
                Prose.heading(key.own()), key.isShare() ? ("% " + key.unit()).strip() : key.unit()),
            axis(shown));
    chart.points("Full trial", column(tuned.trials(), setting), column(tuned.trials(), shown));
    tuned
        .small()
        .forEach(
            (replicates, trials) ->
                chart.points(
                    "Rough, " + Words.count(replicates, "replicate"),
                    column(trials, setting),
                    column(trials, shown)));
    if (tuned.parameters().size() > 1) {
      chart.caption("The other parameters differ between the points.");
    }
    for (Objective bound : words.goal().levels()) {
      if (words.metric(bound).equals(shown.words())) {
        chart.horizontalLine(
            StringUtils.capitalize(shown.words().wanted(bound.sense(), bound.level())),
            bound.level() * factor(shown));
      }
    }
    Answer answer = tuned.answer();
    return answer != null && answer.reached()
        ? chart.verticalLine("Answer", setting.applyAsDouble(answer.trial()))
        : chart;
  }

  private static Axis axis(TuningWords.Shown shown) {
    return Axis.of(shown.words().heading(), shown.words().unit());
  }

  private static double factor(TuningWords.Shown shown) {
    return shown.words().isPercent() ? 100 : 1;
  }

  private static double[] column(List<Trial> trials, TuningWords.Shown shown) {
    return column(trials, trial -> shown.value(trial) * factor(shown));
  }

  private static double[] column(List<Trial> trials, ToDoubleFunction<Trial> value) {
    return trials.stream().mapToDouble(value).toArray();
  }
}
