package org.yearclass.conditioning.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.model.SurveyIndex;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.fitted.FittedFleet;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.ModelFit;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.assessment.fitted.Retrospective;
import org.yearclass.conditioning.setup.Estimates;
import org.yearclass.core.Ages;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;

/** The tidy tables of an assessment. */
final class ResultTables {
  private final AssessedStock assessed;
  private final FittedStock model;
  private final Path folder;

  ResultTables(AssessedStock assessed, Path folder) {
    this.assessed = assessed;
    this.model = assessed.model();
    this.folder = folder;
  }

  void write() {
    estimates();
    atAge();
    parameters();
    residuals();
    retrospective();
    withoutSurveys();
    NextLimits limits = assessed.limits();
    if (limits != null) {
      limits(limits);
    }
  }

  private void estimates() {
    Map<String, double[]> values = new LinkedHashMap<>();
    for (String name : assessed.estimates().names()) {
      Estimates.Series series = assessed.estimates().of(name);
      values.put(name, series.values());
      values.put(name + "_se", series.errors());
      if (Estimates.headline().containsKey(name)) {
        values.put(name + "_lower", series.lower());
        values.put(name + "_upper", series.upper());
      }
    }
    try (TableWriter table =
        open("estimates.csv", List.of(Column.integer("year")), values.keySet())) {
      for (int year = 0; year < model.years(); year++) {
        table.integer(model.calendarYear(year));
        for (double[] column : values.values()) {
          table.number(column[year]);
        }
        table.endRow();
      }
    }
  }

  private void atAge() {
    List<String> names = new ArrayList<>(List.of("numbers", "z", "m", "lamprey", "f"));
    model
        .fisheries()
        .forEach(
            fishery ->
                names.addAll(List.of(fishery.name() + "_f", fishery.name() + "_selectivity")));
    List<SurveyIndex> surveys = model instanceof Model fitted ? fitted.surveys() : List.of();
    surveys.forEach(survey -> names.add(survey.surveyName() + "_selectivity"));
    Ages ages = model.data().ages();
    try (TableWriter table =
        open("at_age.csv", List.of(Column.integer("year"), Column.integer("age")), names)) {
      for (int year = 0; year < model.years(); year++) {
        for (int age = 0; age < model.ages(); age++) {
          table
              .integer(model.calendarYear(year))
              .integer(ages.first() + age)
              .number(model.numbers(year, age))
              .number(model.totalMortality(year, age));
          table
              .number(model.naturalMortality(year, age))
              .number(model.lampreyMortality(year, age))
              .number(model.fishingMortality(year, age));
          for (FittedFleet fishery : model.fisheries()) {
            table.number(fishery.mortality(year, age)).number(fishery.selectivityIn(year)[age]);
          }
          for (SurveyIndex survey : surveys) {
            table.number(surveySelectivity((Model) model, survey, year, age));
          }
          table.endRow();
        }
      }
    }
  }

  /** Zero at an age that the survey's data do not cover. */
  static double surveySelectivity(Model model, SurveyIndex survey, int year, int age) {
    SampleOptions options = model.options().survey(survey.surveyName()).index();
    Ages ages = model.data().ages();
    return age >= options.from(ages) && age < options.toOldestFish(ages)
        ? survey.selectivity().row(year)[age]
        : 0;
  }

  private void parameters() {
    List<Column> columns =
        List.of(
            Column.text("parameter"),
            Column.number("value"),
            Column.number(model instanceof Model ? "log_se" : "se"),
            Column.flag("estimated"),
            Column.flag("at_bound"));
    try (TableWriter table = open("parameters.csv", columns, List.of())) {
      for (ModelFit.ParameterEstimate each : assessed.fit().parameters()) {
        table
            .text(each.name())
            .number(each.value())
            .number(each.standardError())
            .flag(each.estimated())
            .flag(each.atBound())
            .endRow();
      }
    }
  }

  private void residuals() {
    List<Column> keys =
        List.of(Column.text("source"), Column.integer("year"), Column.integer("age"));
    try (TableWriter table =
        open("residuals.csv", keys, List.of("observed", "predicted", "standardised"))) {
      for (Residual each : assessed.fit().residuals()) {
        table.text(each.source()).integer(each.year());
        Integer age = each.age();
        (age == null ? table.missing() : table.integer(age))
            .number(each.observed())
            .number(each.predicted())
            .number(each.standardised())
            .endRow();
      }
    }
  }

  private void retrospective() {
    List<ModelFit> fits = new ArrayList<>(List.of(assessed.fit()));
    fits.addAll(assessed.retrospective().peels());
    refits("retrospective.csv", Column.integer("peel"), fits, TableWriter::integer);
  }

  private void withoutSurveys() {
    List<String> names = List.copyOf(assessed.withoutSurveys().keySet());
    if (!names.isEmpty()) {
      refits(
          "without_survey.csv",
          Column.text("survey"),
          List.copyOf(assessed.withoutSurveys().values()),
          (table, fit) -> table.text(names.get(fit)));
    }
  }

  /** A table of some fits, each of whose rows begins with a cell that names it. */
  private void refits(
      String file, Column key, List<ModelFit> fits, ObjIntConsumer<TableWriter> name) {
    Map<String, Retrospective.Yearly> quantities = Estimates.compared(assessed.setup().meanAges());
    try (TableWriter table =
        open(
            file,
            List.of(key, Column.flag("converged"), Column.integer("year")),
            quantities.keySet())) {
      for (int position = 0; position < fits.size(); position++) {
        ModelFit fit = fits.get(position);
        for (int year = 0; year < fit.model().years(); year++) {
          name.accept(table, position);
          table.flag(fit.converged()).integer(model.calendarYear(year));
          for (Retrospective.Yearly quantity : quantities.values()) {
            table.number(quantity.in(fit.model(), year));
          }
          table.endRow();
        }
      }
    }
  }

  private void limits(NextLimits limits) {
    try (TableWriter table =
        open(
            "limits.csv",
            List.of(Column.integer("year"), Column.text("fleet")),
            List.of("limit", "effort"))) {
      limits
          .fleets()
          .forEach(
              fleet ->
                  table
                      .integer(limits.year())
                      .text(fleet.fleet())
                      .number(fleet.yield())
                      .number(fleet.effort())
                      .endRow());
    }
  }

  private TableWriter open(String file, List<Column> keys, Collection<String> numbers) {
    return TableWriter.open(
        folder.resolve(file),
        Stream.concat(keys.stream(), numbers.stream().map(Column::number)).toList());
  }
}
