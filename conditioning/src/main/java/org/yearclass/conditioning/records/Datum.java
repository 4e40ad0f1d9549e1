package org.yearclass.conditioning.records;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.CellLayout;
import org.yearclass.core.DataKind;
import org.yearclass.core.Observations;

/** Everything that {@link Observations} hold, under the names that a table of them has. */
@SuppressWarnings("ImmutableEnumChecker") // The accessors hold no state.
public enum Datum {
  LANDINGS(
      "landings",
      Of.FLEET,
      DataKind.CATCH,
      Measure.WEIGHT,
      yearly((d, i) -> d.fleet(i).landings())),
  NUMBERS(
      "numbers", Of.FLEET, DataKind.CATCH, Measure.FISH, yearly((d, i) -> d.fleet(i).numbers())),
  DISCARDS(
      "discards", Of.FLEET, DataKind.CATCH, Measure.FISH, yearly((d, i) -> d.fleet(i).discards())),
  EFFORT("effort", Of.FLEET, DataKind.EFFORT, Measure.INDEX, yearly((d, i) -> d.fleet(i).effort())),
  AGES(
      "ages",
      Of.FLEET,
      DataKind.CATCH_AGES,
      Measure.SHARES,
      byAge((d, i) -> d.fleet(i).ageProportions())),
  FISH_AGED(
      "sample_size",
      Of.FLEET,
      DataKind.CATCH_AGES,
      Measure.SAMPLE,
      yearly((d, i) -> d.fleet(i).sampleSize())),
  LENGTHS(
      "lengths",
      Of.FLEET,
      DataKind.LENGTHS,
      Measure.SHARES,
      byLength((d, i) -> d.fleetLengths(i).proportions())),
  FISH_MEASURED(
      "length_sample_size",
      Of.FLEET,
      DataKind.LENGTHS,
      Measure.SAMPLE,
      yearly((d, i) -> d.fleetLengths(i).sampleSize())),
  CATCH_WEIGHT(
      "weight",
      Of.FLEET,
      DataKind.BIOLOGY,
      Measure.FISH_WEIGHT,
      byAge((d, i) -> d.fleet(i).weight())),
  INDEX("index", Of.SURVEY, DataKind.SURVEYS, Measure.INDEX, yearly((d, i) -> d.survey(i).index())),
  SURVEY_AGES(
      "ages",
      Of.SURVEY,
      DataKind.SURVEYS,
      Measure.SHARES,
      byAge((d, i) -> d.survey(i).ageProportions())),
  SURVEY_FISH_AGED(
      "sample_size",
      Of.SURVEY,
      DataKind.SURVEYS,
      Measure.SAMPLE,
      yearly((d, i) -> d.survey(i).sampleSize())),
  SURVEY_LENGTHS(
      "lengths",
      Of.SURVEY,
      DataKind.LENGTHS,
      Measure.SHARES,
      byLength((d, i) -> d.surveyLengths(i).proportions())),
  SURVEY_FISH_MEASURED(
      "length_sample_size",
      Of.SURVEY,
      DataKind.LENGTHS,
      Measure.SAMPLE,
      yearly((d, i) -> d.surveyLengths(i).sampleSize())),
  MEAN_LENGTH(
      "mean_length",
      Of.STOCK,
      DataKind.MEAN_LENGTH,
      Measure.LENGTH,
      yearly((d, i) -> d.meanLengthIndex())),
  STOCK_WEIGHT(
      "weight",
      Of.STOCK,
      DataKind.BIOLOGY,
      Measure.FISH_WEIGHT,
      byAge((d, i) -> d.biology().stockWeight())),
  SURVEY_WEIGHT(
      "weight",
      Of.SURVEY,
      DataKind.BIOLOGY,
      Measure.FISH_WEIGHT,
      byAge(Observations::surveyWeight)),
  SPAWNING_WEIGHT(
      "spawning_weight",
      Of.STOCK,
      DataKind.BIOLOGY,
      Measure.FISH_WEIGHT,
      byAge((d, i) -> d.biology().spawningWeight())),
  LENGTH(
      "length", Of.STOCK, DataKind.BIOLOGY, Measure.LENGTH, byAge((d, i) -> d.biology().length())),
  FEMALE_LENGTH(
      "female_length",
      Of.SEXES,
      DataKind.BIOLOGY,
      Measure.LENGTH,
      byAge((d, i) -> d.meanLength(CellLayout.FEMALES))),
  MALE_LENGTH(
      "male_length",
      Of.SEXES,
      DataKind.BIOLOGY,
      Measure.LENGTH,
      byAge((d, i) -> d.meanLength(CellLayout.MALES))),
  MATURITY(
      "maturity",
      Of.STOCK,
      DataKind.BIOLOGY,
      Measure.PLAIN,
      byAge((d, i) -> d.biology().maturity())),
  LAMPREY(
      "lamprey_mortality",
      Of.STOCK,
      DataKind.BIOLOGY,
      Measure.PLAIN,
      byAge((d, i) -> d.biology().lampreyMortality())),
  STOCKED(
      "stocked", Of.STOCK, DataKind.BIOLOGY, Measure.FISH, yearly((d, i) -> d.biology().stocked())),
  MARKED(
      "marked", Of.STOCK, DataKind.TAGGING, Measure.PLAIN, yearly((d, i) -> d.tagging().marked())),
  EXAMINED(
      "examined",
      Of.STOCK,
      DataKind.TAGGING,
      Measure.PLAIN,
      yearly((d, i) -> d.tagging().examined())),
  RECAPTURED(
      "recaptured",
      Of.STOCK,
      DataKind.TAGGING,
      Measure.PLAIN,
      yearly((d, i) -> d.tagging().recaptured())),
  EXAMINED_WEIGHT(
      "examined_weight",
      Of.STOCK,
      DataKind.TAGGING,
      Measure.SINGLE_WEIGHT,
      yearly((d, i) -> d.tagging().meanWeight()));

  /** Whose it is. That of the sexes is the stock's, where it has two. */
  public enum Of {
    FLEET,
    SURVEY,
    STOCK,
    SEXES
  }

  /** What it measures, which says how it changes with the units. */
  enum Measure {
    WEIGHT,
    /** A number of fish, which may be in thousands. */
    FISH,
    /** The weight of one of those. */
    FISH_WEIGHT,
    /** The weight of a single fish, however they are counted. */
    SINGLE_WEIGHT,
    LENGTH,
    /** In any unit. */
    INDEX,
    SHARES,
    /** The size of the sample behind the shares that are listed before it. */
    SAMPLE,
    PLAIN
  }

  /** What its values go by within a year. */
  enum By {
    NOTHING,
    AGE,
    LENGTH
  }

  /** Gives the array that holds a year: the series itself, or else that year's row. */
  record Access(By by, Cells cells) {}

  @FunctionalInterface
  interface Cells {
    double[] of(Observations data, int position, int row);
  }

  final String variable;
  final Of of;
  final DataKind kind;
  final Measure measure;
  final Access access;

  Datum(String variable, Of of, DataKind kind, Measure measure, Access access) {
    this.variable = variable;
    this.of = of;
    this.kind = kind;
    this.measure = measure;
    this.access = access;
  }

  private static Access yearly(BiFunction<Observations, Integer, double[]> series) {
    return new Access(By.NOTHING, (data, position, row) -> series.apply(data, position));
  }

  private static Access byAge(BiFunction<Observations, Integer, double[][]> rows) {
    return new Access(By.AGE, (data, position, row) -> rows.apply(data, position)[row]);
  }

  private static Access byLength(BiFunction<Observations, Integer, double[][]> rows) {
    return new Access(By.LENGTH, byAge(rows).cells());
  }

  public DataKind kind() {
    return kind;
  }

  public Of of() {
    return of;
  }

  /** The size of the sample behind some shares; null for any other. */
  @Nullable Datum sampleSize() {
    List<Datum> all = List.of(values());
    return measure == Measure.SHARES ? all.get(all.indexOf(this) + 1) : null;
  }
}
