package org.yearclass.operatingmodels.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.Observations;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.operatingmodels.Recruitment;
import org.yearclass.operatingmodels.lamprey.LampreyPopulation;

/** The operating model against other people's programs and data. */
class ReferenceDataTest {
  private static PlainCsv table(String path) {
    return PlainCsv.read(Prerequisites.shared("data/" + path + ".csv"));
  }

  /**
   * NOAA's stock from its parameters alone; no schedule is copied from its files. Its plus group
   * does not grow, so its weights are given by age.
   */
  private static OperatingModel noaa(String folder) {
    PlainCsv truth = table(folder + "truth_by_year");
    double catchability = table(folder + "scalars").where("name", "survey_q").numbers("value")[0];
    double[] weights =
        IntStream.rangeClosed(1, 12)
            .mapToDouble(age -> 2.5e-11 * Math.pow(800 * (1 - Math.exp(-0.18 * (age + 1.36))), 3))
            .toArray();
    double highestSelectivity = 1 / (1 + Math.exp(-10));
    return Stocks.model(
        30,
        "units: {weight: t}",
        "ages: {first: 1, last: 12}",
        "growth: {type: fixed, weight: " + Arrays.toString(weights) + "}",
        "maturity: {type: logistic, midpoint: 2.25, slope: 3}",
        "spawning: {female_fraction: 0.5}",
        "recruitment: {type: beverton_holt, sigma: 0, steepness: 0.75, unfished_recruits: 1e6}",
        "year_classes.deviations: " + Arrays.toString(truth.numbers("log_rec_dev")),
        "fleets.net.selectivity: {type: logistic, midpoint: 2, slope: 1}",
        "initial.f: " + truth.numbers("F")[0] * highestSelectivity,
        "sampling: {catch_sigma: 0, surveys: {trawl: {sigma: 0, selectivity: {type: logistic, midpoint: 1.5, slope: 2}}}}",
        "sampling.surveys.trawl.catchability: " + catchability,
        "history.years: 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"FIMS_C0", "FIMS_C1"})
  void reproducesNoaasTruth(String name) {
    String folder = "noaa-model-comparison/" + name + "/";
    PlainCsv truth = table(folder + "truth_by_year");
    double[][] numbers = table(folder + "truth_numbers_at_age").matrix();
    double[][] landings = table(folder + "truth_landings_at_age").matrix();
    Trial trial = new Trial(noaa(folder), 1, Trial.ALL_DATA);
    Observations data = trial.observe();
    for (int year = 0; year < 30; year++) {
      LivedYear fished = trial.exert(truth.numbers("F")[year]).ofPopulation();
      Moments.assertRelative(fished.state().numbers(), numbers[year], 1e-8);
      Moments.assertRelative(deaths(fished, fished.fishingMortality()), landings[year], 1e-8);
      int row = year;
      Moments.assertRelative(
          new double[] {
            fished.spawners().biomass(),
            fished.state().biomass(),
            fished.totalYield(),
            data.fleet(0).numbers()[row] / 1000,
            data.survey(0).index()[row]
          },
          Stream.of("SSB_mt", "biomass_mt", "landings_mt", "landings_thousands", "survey_index")
              .mapToDouble(column -> truth.numbers(column)[row])
              .toArray(),
          1e-8);
    }
  }

  private static double[] deaths(LivedYear fished, double[] rate) {
    return IntStream.range(0, rate.length)
        .mapToDouble(age -> rate[age] * fished.state().numbers()[age] * fished.meanSurvival(age))
        .toArray();
  }

  @Test
  void noaasLandingsAsLimitsGiveBackItsF() {
    PlainCsv truth = table("noaa-model-comparison/FIMS_C1/truth_by_year");
    Trial trial = new Trial(noaa("noaa-model-comparison/FIMS_C1/"), 1, Trial.NOTHING);
    double[] found =
        Arrays.stream(truth.numbers("landings_mt"))
            .map(limit -> trial.take(limit).ofPopulation().fleetF()[0])
            .toArray();
    Moments.assertRelative(found, truth.numbers("F"), 1e-8);
  }

  @Test
  void findsNoaasMsyWithinTheStepOfItsGrid() {
    ReferencePoints points = noaa("noaa-model-comparison/FIMS_C0/").referencePoints();
    double[] ssb = table("noaa-model-comparison/FIMS_C0/equilibrium_curve").numbers("SSB_mt");
    assertThat(points.fishingAtMsy()).isCloseTo(0.192, within(0.001));
    assertThat(points.msy()).isBetween(1044.315, 1044.33);
    assertThat(points.ssbAtMsy()).isBetween(ssb[193], ssb[191]);
    assertThat(points.unfishedSsb()).isCloseTo(ssb[0], withinPercentage(1e-8));
  }

  private static double[][] aa02(String name) {
    return table("whitefish-aa02-lamprey/" + name).matrix();
  }

  @Test
  void keepsTheLampreyBooksOfAnAdmbAssessment() {
    double[][] numbers = aa02("Nage");
    double[][] total = aa02("Z");
    double[][] lamprey = aa02("MLamp");
    PlainCsv byYear = table("whitefish-aa02-lamprey/by_year");
    Trial trial =
        Trial.of(
            numbers.length,
            "ages: {first: 3, last: 10}",
            "natural_mortality: " + Arrays.deepToString(aa02("M")),
            "growth: {type: fixed, weight: 1}",
            "maturity.values: " + Arrays.deepToString(aa02("matage")),
            "recruitment: {type: series, recruits: "
                + Arrays.stream(numbers).map(row -> row[0]).toList()
                + "}",
            "lamprey: {type: series, mortality: " + Arrays.deepToString(lamprey) + "}",
            "fleets: {gill: {share: 0.5, selectivity: {type: at_age, values: "
                + Arrays.deepToString(aa02("FGL"))
                + "}}}",
            "fleets.trap: {share: 0.5, selectivity: {type: at_age, values: "
                + Arrays.deepToString(aa02("FTP"))
                + "}}",
            "initial.numbers: " + Arrays.toString(numbers[0]));
    for (int year = 0; year < numbers.length; year++) {
      LivedYear fished = trial.exert(1, 1).ofPopulation();
      StockState state = fished.state();
      Moments.assertRelative(state.numbers(), numbers[year], 1e-5);
      Moments.assertRelative(fished.totalMortality(), total[year], 1e-5);
      double killed = 0;
      for (int age = 0; age < 8; age++) {
        killed +=
            numbers[year][age]
                * -Math.expm1(-total[year][age])
                * lamprey[year][age]
                / total[year][age];
      }
      Moments.assertRelative(
          new double[] {
            StatUtils.sum(fished.caught(0, state.selectivity(0))),
            StatUtils.sum(fished.caught(1, state.selectivity(1))),
            fished.deaths().lamprey()
          },
          new double[] {byYear.numbers("GLcatN")[year], byYear.numbers("TPcatN")[year], killed},
          1e-5);
    }
  }

  @Test
  void lampreyNoiseDefaultsToThatOfTheAdultIndex() {
    PlainCsv index = table("sea-lamprey-index/adult_index_by_lake");
    double squares = 0;
    double products = 0;
    int pairs = 0;
    for (String lake : new TreeSet<>(index.text("lake"))) {
      double[] years = index.where("lake", lake).numbers("year");
      double[] logs = Moments.logs(index.where("lake", lake).numbers("index"));
      double mean = StatUtils.mean(logs);
      for (int i = 0; i < logs.length; i++) {
        squares += (logs[i] - mean) * (logs[i] - mean);
        if (i > 0 && years[i] == years[i - 1] + 1) {
          products += (logs[i] - mean) * (logs[i - 1] - mean);
          pairs++;
        }
      }
    }
    int count = index.rows().size();
    LampreyPopulation lamprey =
        (LampreyPopulation) Objects.requireNonNull(Stocks.with(Stocks.EVERYTHING).lamprey());
    assertThat(lamprey.sigma()).isCloseTo(Math.sqrt(squares / (count - 5)), within(0.005));
    assertThat(lamprey.autocorrelation())
        .isCloseTo((products / pairs) / (squares / count), within(0.005));
  }

  /** Year, spawning biomass, recruitment index, ice cover and spring warmth. */
  private static List<double[]> smalesTable29() throws IOException {
    return Files.readAllLines(Prerequisites.shared("reports/smale-1988-whitefish-dynamics.txt"))
        .stream()
        .dropWhile(line -> !line.startsWith("Table 29. Estimated"))
        .takeWhile(line -> !line.startsWith("Table 30."))
        .filter(line -> line.matches("19\\d\\d\t.*"))
        .map(
            line ->
                Stream.of(line.replaceAll("<[^>]*>|[*, ]", "").split("\t"))
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }

  @Test
  void iceModelHindcastsSmalesYearClassesFromItsOwnClimate() throws IOException {
    List<double[]> rows = smalesTable29();
    Stock stock =
        Stocks.with(
            "recruitment: {type: ice_and_spring, sigma: 0, recruits_per_index: 1, resample: false}");
    Recruitment.Recruiter model =
        Objects.requireNonNull(stock.recruitment())
            .start(stock.build(1, 20, stock).outline(), 1, new RandomStreams(1, 1, 1));
    double[] residuals = new double[20];
    assertThat(rows).hasSize(20);
    for (int i = 0; i < 20; i++) {
      double[] row = rows.get(i);
      double published =
          Math.exp(7.554 + (0.386 + 0.000513 * row[4]) * Math.log(row[1] * 0.06 * row[3]));
      double hindcast = model.recruits(i + 1, row[1]);
      assertThat(hindcast).isCloseTo(published, withinPercentage(1e-10));
      residuals[i] = Math.log(row[2] / hindcast);
    }
    assertThat(Moments.sd(residuals)).isCloseTo(0.504, within(0.0005));
  }
}
