package org.yearclass.conditioning.internal.lowestoft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.yearclass.assessment.catchatage.data.StockData;
import org.yearclass.assessment.catchatage.objective.Vectors;
import org.yearclass.assessment.catchatage.options.CatchabilityOptions;
import org.yearclass.assessment.catchatage.options.FleetOptions;
import org.yearclass.assessment.catchatage.options.InitialOptions;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.catchatage.options.MortalityOptions;
import org.yearclass.assessment.catchatage.options.RecruitmentOptions;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.catchatage.recruitment.AverageRecruits;
import org.yearclass.conditioning.internal.lowestoft.LowestoftFolder.Role;
import org.yearclass.conditioning.internal.text.DataRanges;
import org.yearclass.conditioning.setup.AgeAverage;
import org.yearclass.conditioning.setup.Compositions;
import org.yearclass.conditioning.setup.MortalityEdit;
import org.yearclass.conditioning.setup.Rule;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.conditioning.setup.SizeLimits;
import org.yearclass.conditioning.setup.WeightChecks;
import org.yearclass.core.Ages;
import org.yearclass.core.ByYear;
import org.yearclass.core.PortableMath;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.TextFiles;
import org.yearclass.files.output.Numbers;

/** Makes an assessment of a folder of Lowestoft files, which hold data and no model. */
public final class LowestoftInput {
  private static final String FLEET = "fishery";
  private static final double CATCH_SIGMA = 0.1;
  private static final double CATCH_SAMPLE_SIZE = 100;
  private static final double RECRUIT_SIGMA = 0.8;

  private final LowestoftFolder folder;
  private final List<String> warnings = new ArrayList<>();
  private final LowestoftTable catches;

  private LowestoftInput(Path path) {
    folder = new LowestoftFolder(path);
    catches = table(folder.require(Role.CATCH), DataRanges.ANY);
    if (catches.shape() != 1 && catches.shape() != 2) {
      warnings.add(
          catches
              .years()
              .line()
              .placed("shape code " + catches.shape() + " gives every age the same catch"));
    }
    if (catches.years().count() < SizeLimits.LEAST_YEARS
        || catches.years().count() > SizeLimits.YEARS) {
      throw catches
          .years()
          .line()
          .error(
              "expected "
                  + SizeLimits.LEAST_YEARS
                  + " to "
                  + SizeLimits.YEARS
                  + " years of catch, found "
                  + catches.years().count());
    }
    if (catches.ages().count() < 2) {
      throw catches.ages().line().error("expected at least two ages, found one");
    }
  }

  /** Reads a folder. */
  public static Setup read(Path path, MortalityEdit edit) {
    return new LowestoftInput(path).setup(edit);
  }

  private Setup setup(MortalityEdit edit) {
    Ages ages = new Ages(catches.ages().first(), catches.ages().last());
    StockData data = biology(ages, edit);
    addCatch(data);
    LowestoftSurveys surveys = new LowestoftSurveys(data, FLEET, warnings);
    folder
        .find(Role.SURVEYS)
        .ifPresentOrElse(
            file ->
                TuningSeries.read(file.toString(), TextFiles.read(file), warnings)
                    .forEach(surveys::add),
            () ->
                warnings.add(
                    "no survey file was found, and catch at age alone hardly determines the last years"));
    warnOfUnused();
    ModelOptions options =
        new ModelOptions(
            MortalityOptions.DEFAULT,
            new RecruitmentOptions(
                new AverageRecruits(null), ByYear.of(RECRUIT_SIGMA), false, 1, null, false),
            InitialOptions.DEFAULT,
            Map.of(
                FLEET,
                new FleetOptions(
                    LowestoftSurveys.FLAT_TOPPED,
                    CatchabilityOptions.DEFAULT,
                    SampleOptions.DEFAULT,
                    SampleOptions.DEFAULT,
                    ByYear.of(1),
                    null)),
            surveys.options(),
            null,
            null);
    int last = ages.count() - 1;
    AgeAverage inner =
        last < 2
            ? new AgeAverage(0, last, AgeAverage.Weighting.EQUAL)
            : new AgeAverage(1, last - 1, AgeAverage.Weighting.EQUAL);
    return new Setup(
        folder.stockName(), data, options, null, Map.of(), inner, Rule.standard(), warnings);
  }

  /**
   * The files give SSB = N x maturity x weight x exp(-pf F - pm M). The model has one spawning
   * time, which is taken from pf; M is known, so whatever pm differs by goes into the spawning
   * weight.
   */
  private StockData biology(Ages ages, MortalityEdit edit) {
    double[][] natural = required(Role.NATURAL_MORTALITY, DataRanges.MORTALITY);
    edit.apply(natural, ages, catches.years().first());
    double[][] weight = required(Role.STOCK_WEIGHT, DataRanges.NOT_NEGATIVE);
    double[][] maturity = required(Role.MATURITY, DataRanges.FRACTION);
    double[][] fishingBefore = beforeSpawning(Role.FISHING_BEFORE_SPAWNING);
    double[][] naturalBefore = beforeSpawning(Role.NATURAL_BEFORE_SPAWNING);
    DoubleSummaryStatistics times =
        Stream.of(fishingBefore).flatMapToDouble(DoubleStream::of).summaryStatistics();
    double time = times.getMin() == times.getMax() ? times.getMin() : times.getAverage();
    if (times.getMin() != times.getMax()) {
      warnings.add(
          folder.require(Role.FISHING_BEFORE_SPAWNING)
              + ": the share of F before spawning differs by year or age, which is not honoured: its mean, "
              + Numbers.format(time, 3)
              + ", is used");
    }
    StockData data =
        new StockData(
            ages,
            catches.years().first(),
            natural.length,
            new StockData.Spawning(time, 1, ages.first()));
    WeightChecks.fillZeros(weight, data, folder.require(Role.STOCK_WEIGHT).toString(), warnings);
    StockData.Biology biology = data.biology();
    Compositions.copy(natural, biology.naturalMortality());
    Compositions.copy(weight, biology.stockWeight());
    Compositions.copy(maturity, biology.maturity());
    for (int year = 0; year < natural.length; year++) {
      for (int age = 0; age < ages.count(); age++) {
        biology.spawningWeight()[year][age] =
            weight[year][age]
                * PortableMath.exp((time - naturalBefore[year][age]) * natural[year][age]);
      }
    }
    return data;
  }

  private double[][] beforeSpawning(Role role) {
    if (folder.find(role).isEmpty()) {
      warnings.add("no file of " + role.content() + " was found, so it is taken as 0");
      return new double[catches.years().count()][catches.ages().count()];
    }
    return required(role, DataRanges.FRACTION);
  }

  private void addCatch(StockData data) {
    StockData.Samples landings = data.addFleet(FLEET).landings();
    double[][] weight = required(Role.CATCH_WEIGHT, DataRanges.NOT_NEGATIVE);
    String source = folder.require(Role.CATCH_WEIGHT).toString();
    WeightChecks.fillZeros(weight, data, source, warnings);
    WeightChecks.compareUnits(
        data.biology().stockWeight(),
        folder.require(Role.STOCK_WEIGHT).toString(),
        weight,
        source,
        warnings);
    Compositions.copy(weight, landings.weight());
    Arrays.fill(landings.totalInWeight(), true);
    Arrays.fill(landings.sigma(), CATCH_SIGMA);
    IncompleteRows rows = new IncompleteRows(catches.values());
    for (int year = 0; year < weight.length; year++) {
      double[] caught = rows.usable(year, catches.years().first() + year);
      if (caught != null) {
        landings.total()[year] = Vectors.dot(caught, weight[year], caught.length);
        Compositions.store(landings, year, caught, 0, CATCH_SAMPLE_SIZE);
      }
    }
    rows.describe("the catch")
        .forEach(message -> warnings.add(catches.years().line().placed(message)));
  }

  /**
   * The model takes landings and discards together, so their split matters only if there are
   * discards.
   */
  private void warnOfUnused() {
    boolean discards =
        folder.find(Role.LANDED_FRACTION).isPresent()
            && Stream.of(required(Role.LANDED_FRACTION, DataRanges.ANY))
                .flatMapToDouble(DoubleStream::of)
                .anyMatch(share -> share < 1);
    List<String> unused =
        Stream.of(Role.LANDED_FRACTION, Role.LANDED_WEIGHT, Role.DISCARD_WEIGHT, Role.TOTAL_WEIGHT)
            .flatMap(role -> folder.find(role).stream())
            .map(file -> String.valueOf(file.getFileName()))
            .toList();
    if (!unused.isEmpty()) {
      warnings.add(
          "not used: "
              + String.join(", ", unused)
              + ". The model fits the whole catch, as numbers times catch weight"
              + (discards ? ", so yields and limits include the discards" : ""));
    }
  }

  private double[][] required(Role role, AllowedRange range) {
    return table(folder.require(role), range).over(catches);
  }

  private LowestoftTable table(Path file, AllowedRange range) {
    return LowestoftTable.read(file.toString(), TextFiles.read(file), range, warnings);
  }
}
