package org.yearclass.conditioning.internal.synthesis;

import static org.yearclass.conditioning.internal.synthesis.Morphs.SEX;
import static org.yearclass.conditioning.internal.synthesis.Morphs.YEAR;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.internal.synthesis.Morphs.Morph;
import org.yearclass.core.Ages;
import org.yearclass.core.PortableMath;
import org.yearclass.files.input.InputException;

/**
 * What a report says of its model, by year, sex and age. Arrays run from the first age that holds
 * fish, and sexes count from 1.
 */
final class SynthesisModel {
  private final SynthesisReport report;
  private final NavigableMap<Integer, ReportTable.Line> series = new TreeMap<>();
  private final Morphs morphs;
  private final int virginYear;
  private final int firstYear;
  private @Nullable AgeFactors factors;

  SynthesisModel(SynthesisReport report) {
    this.report = report;
    ReportTable numbers = report.get(ReportSection.NUMBERS_AT_AGE);
    ReportTable years = report.get(ReportSection.TIME_SERIES);
    virginYear = years.rows().get(0).whole(YEAR);
    morphs = new Morphs(numbers, virginYear, changesSex());
    for (ReportTable.Line row : years.rows()) {
      if (!series.isEmpty() && row.whole(YEAR) != series.lastKey() + 1) {
        throw row.refuse(
            "expected the year " + (series.lastKey() + 1) + ", found " + row.word(YEAR));
      }
      series.put(row.whole(YEAR), row);
    }
    // Where weights are given by year but not for the forecast, its fish weigh nothing.
    series.values().stream()
        .filter(row -> row.word("Era").equals("FORE"))
        .findFirst()
        .filter(row -> row.amount("Bio_all") == 0)
        .ifPresent(row -> series.tailMap(row.whole(YEAR), true).clear());
    firstYear =
        series.entrySet().stream()
            .filter(year -> year.getValue().word("Era").equals("FORE"))
            .mapToInt(Map.Entry::getKey)
            .findFirst()
            .orElse(series.lastKey());
    if (!series(virginYear).word("Era").equals("VIRG") || firstYear <= startYear()) {
      throw series(virginYear)
          .refuse("expected the eras VIRG and INIT, and then the years of the model");
    }
  }

  Morphs morphs() {
    return morphs;
  }

  AgeFactors factors() {
    if (factors == null) {
      factors = new AgeFactors(this);
    }
    return factors;
  }

  /** The first row of PARAMETERS whose label matches a pattern. */
  Optional<ReportTable.Line> parameter(String label) {
    return parameters(label).findFirst();
  }

  /** All whose labels match. */
  Stream<ReportTable.Line> parameters(String label) {
    Pattern pattern = Pattern.compile(label);
    return report.get(ReportSection.PARAMETERS).rows().stream()
        .filter(row -> pattern.matcher(row.word("Label")).matches());
  }

  boolean changesSex() {
    return parameter("Herm_.*").isPresent();
  }

  SynthesisReport report() {
    return report;
  }

  InputException refuse(ReportSection section, String cause) {
    return report.get(section).refuse(cause);
  }

  /** The recruits of both sexes in a year. */
  double recruits(int year) {
    return IntStream.rangeClosed(1, sexes()).mapToDouble(sex -> morphs.numbers(year, sex)[0]).sum();
  }

  Ages ages() {
    return morphs.ages();
  }

  int sexes() {
    return morphs.sexes();
  }

  /** The year under which the means of the benchmark years are listed. */
  int benchmarkYear() {
    return virginYear - 1;
  }

  /** The year under which the unfished equilibrium is listed. */
  int virginYear() {
    return virginYear;
  }

  /** The first year of the fit. */
  int startYear() {
    return virginYear + 2;
  }

  /** The first of the forecast, or the last of the fit where there is no forecast. */
  int firstYear() {
    return firstYear;
  }

  int lastFittedYear() {
    return hasForecast() ? firstYear - 1 : firstYear;
  }

  /** The last of the forecast, if there is one. */
  int lastYear() {
    return series.lastKey();
  }

  boolean hasForecast() {
    return series(firstYear).word("Era").equals("FORE");
  }

  /**
   * Whether the catch is taken in the middle of the year, so that the fleets have harvest rates and
   * no F.
   */
  boolean usesPope() {
    return report.get(ReportSection.TIME_SERIES).preamble().stream()
        .anyMatch(line -> line.text().contains("Pope"));
  }

  /** A year's row of TIME_SERIES. */
  ReportTable.Line series(int year) {
    return Objects.requireNonNull(series.get(year)).requireWidth();
  }

  /** A number of DEFINITIONS, if this version prints it. */
  OptionalDouble definition(String key) {
    return report.get(ReportSection.DEFINITIONS).setting(key).stream()
        .mapToDouble(line -> line.number(1))
        .findFirst();
  }

  /** The fraction of the year that passes before spawning. The first versions do not print it. */
  OptionalDouble spawningTime() {
    return DoubleStream.concat(
            definition("Spawn_timing_in_season").stream(),
            definition("Spawn_month").stream().map(month -> (month - 1) / 12))
        .findFirst();
  }

  /** The row of DERIVED_QUANTITIES under any of the labels that the versions give it. */
  Optional<ReportTable.Line> derived(String... labels) {
    return report.get(ReportSection.DERIVED_QUANTITIES).rows().stream()
        .filter(row -> Stream.of(labels).anyMatch(row.word(0)::equalsIgnoreCase))
        .findFirst();
  }

  /** The SD of its log; 0 if the report gives no standard error. */
  double logError(String... labels) {
    return derived(labels)
        .filter(row -> row.hasNumber(2) && row.number(1) > 0 && row.number(2) > 0)
        .map(row -> row.number(2) / row.number(1))
        .map(cv -> Math.sqrt(PortableMath.log(1 + cv * cv)))
        .orElse(0.0);
  }

  /** Its value, or NaN. */
  double answer(String... labels) {
    return derived(labels).map(row -> row.number(1)).orElse(Double.NaN);
  }

  /**
   * Thousands of fish on 1 January. Fishing changes the mix of morphs at an age, and a stock keeps
   * the unfished one, so it has as many fish of that mix as spawn as much, or else weigh as much.
   */
  double[] numbers(int year, int sex) {
    double[] fish = morphs.numbers(year, sex);
    if (morphs.areMerged()) {
      Function<Morph, double[]> output =
          morph -> morph.sex() == 1 ? factors().fecundity(morph, year) : new double[fish.length];
      double[] spawned = morphs.mean(year, sex, output);
      double[] spawnedIfUnfished = mean(sex, output);
      double[] weight = morphs.mean(year, sex, morph -> weight(year, morph));
      double[] weightIfUnfished = weight(year, sex);
      for (int age = 1; age < fish.length; age++) {
        fish[age] *=
            spawnedIfUnfished[age] > 0
                ? spawned[age] / spawnedIfUnfished[age]
                : weightIfUnfished[age] > 0 ? weight[age] / weightIfUnfished[age] : 1;
      }
    }
    return fish;
  }

  /** A mean over the morphs of a sex, as they are mixed in the unfished stock. */
  double[] mean(int sex, Function<Morph, double[]> value) {
    return morphs.mean(virginYear, sex, value);
  }

  /**
   * The year whose rows hold for one. The virgin stock has the biology of the first fitted year.
   */
  int rowsOf(int year) {
    return year == virginYear ? startYear() : year;
  }

  /**
   * Where weights are given by year, the report's lengths and maturity come from parameters that
   * its model does not use.
   */
  boolean hasGrowth() {
    return definition("Empirical_wt_at_age(0,1)").orElse(0) == 0
        && report.details(ReportSection.BIOLOGY);
  }

  /** Older versions give it for the last year of the fit alone. Platoons share theirs. */
  double[] naturalMortality(int year, int sex) {
    ReportTable table = report.get(ReportSection.NATURAL_MORTALITY);
    return !table.has("Yr")
        ? biology("M", sex)
        : mean(
            sex,
            morph ->
                latest(
                    table,
                    year,
                    row ->
                        row.whole(SEX) == morph.sex()
                            && row.whole("Bio_Pattern") == morph.pattern()
                            && (!table.has("Settlement")
                                || row.whole("Settlement") == morph.settlement())));
  }

  /** In kilograms on 1 January. */
  double[] weight(int year, int sex) {
    return mean(sex, morph -> weight(year, morph));
  }

  double[] weight(int year, Morph morph) {
    boolean isGiven = report.details(ReportSection.BODY_WEIGHT);
    ReportTable table =
        report.get(isGiven ? ReportSection.BODY_WEIGHT : ReportSection.BIOMASS_AT_AGE);
    int in = isGiven || year != benchmarkYear() ? year : lastFittedYear();
    double[] weight = latest(table, in, row -> Morphs.morphOf(row, table) == morph.number());
    if (!isGiven) {
      double[] fish = morphs.byAge(morphs.row(rowsOf(in), morph));
      Arrays.setAll(weight, age -> fish[age] > 0 ? weight[age] / fish[age] : 0);
    }
    return weight;
  }

  /**
   * The last row of 1 January up to a year that is not all zeros, as those of years without a
   * change may be. A benchmark that has none takes the last fitted year's.
   */
  private double[] latest(ReportTable table, int year, Predicate<ReportTable.Line> isWanted) {
    List<ReportTable.Line> rows = table.rows();
    for (int i = rows.size() - 1; i >= 0; i--) {
      if (rows.get(i).whole(YEAR) <= rowsOf(year)
          && isWanted.test(rows.get(i))
          && !(table.has("Beg/Mid") && rows.get(i).word("Beg/Mid").equals("M"))
          && StatUtils.max(morphs.byAge(rows.get(i))) > 0) {
        return morphs.byAge(rows.get(i));
      }
    }
    if (year == benchmarkYear()) {
      return latest(table, lastFittedYear(), isWanted);
    }
    throw table.refuse(
        "expected a row that is not all zeros for each sex in " + year + " or before, found none");
  }

  /** A column of the biology of the last year of the fit. */
  double[] biology(String column, int sex) {
    return mean(sex, morph -> biology(column, morph));
  }

  double[] biology(String column, Morph morph) {
    ReportTable table = report.get(ReportSection.BIOLOGY);
    List<ReportTable.Line> rows =
        table.rows().stream().filter(row -> row.whole("Morph") == morph.number()).toList();
    if (rows.size() != ages().last() + 1) {
      throw table.refuse(
          "expected %s rows for morph %s, one for each age, found %s"
              .formatted(ages().last() + 1, morph.number(), rows.size()));
    }
    return rows.stream()
        .skip(ages().first())
        .mapToDouble(row -> row.number(table.column(column)))
        .toArray();
  }

  /** The highest F over ages and sexes in a year before the first. */
  double highestFishing(int year) {
    return IntStream.rangeClosed(1, sexes())
        .mapToDouble(sex -> StatUtils.max(fishing(year, sex)))
        .max()
        .orElseThrow();
  }

  /** F by age, from the decline of the year classes. The last two ages decline together. */
  double[] fishing(int year, int sex) {
    double[] before = morphs.numbers(year, sex);
    double[] after = morphs.numbers(year + 1, sex);
    double[] natural = naturalMortality(year, sex);
    int plus = before.length - 1;
    double[] fishing = new double[before.length];
    for (int age = 0; age < plus; age++) {
      double staying = age + 1 == plus ? before[plus] * PortableMath.exp(-natural[plus]) : 0;
      double unfished = before[age] * PortableMath.exp(-natural[age]) + staying;
      double f =
          after[age + 1] > 0 && unfished > 0 ? PortableMath.log(unfished / after[age + 1]) : 0;
      fishing[age] = Math.max(0, Math.rint(1e4 * f) / 1e4); // The numbers have six digits.
    }
    fishing[plus] = fishing[plus - 1];
    return fishing;
  }
}
