package org.yearclass.assessment.statespace;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedFleet;
import org.yearclass.assessment.fitted.FittedRecruitment;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.statespace.model.PartialFleet;
import org.yearclass.core.PortableMath;

/**
 * A model that was fitted to {@link PooledAges}, by the stock's own ages again. Its plus group is
 * spread over them as the year classes that entered it have survived, from an equilibrium in the
 * first year. They share its F, and each has its own natural mortality and weights.
 */
final class SpreadPlusGroup implements FittedStock {
  private final FittedStock model;
  private final StockData data;
  private final int plus;

  /** By year and by age from the model's last. */
  private final double[][] old;

  private final List<Fleet> fleets;

  SpreadPlusGroup(FittedStock model, StockData data) {
    this.model = model;
    this.data = data;
    plus = model.ages() - 1;
    fleets =
        IntStream.range(0, data.fleets().size())
            .mapToObj(fleet -> new Fleet(model.fisheries().get(fleet), data.fleets().get(fleet)))
            .toList();
    int last = ages() - 1 - plus;
    old = new double[years() + 1][last + 1];
    old[0][0] = 1;
    for (int past = 1; past <= last; past++) {
      old[0][past] = survivors(0, past - 1);
    }
    old[0][last] /= 1 - PortableMath.exp(-totalMortality(0, plus + last));
    for (int year = 0; year < years(); year++) {
      MathArrays.scaleInPlace(model.numbers(year, plus) / StatUtils.sum(old[year]), old[year]);
      for (int past = -1; past <= last; past++) {
        old[year + 1][Math.min(past + 1, last)] += survivors(year, past);
      }
    }
  }

  private double survivors(int year, int pastPlus) {
    int age = plus + pastPlus;
    return numbers(year, age) * PortableMath.exp(-totalMortality(year, age));
  }

  @Override
  public StockData data() {
    return data;
  }

  @Override
  public int years() {
    return model.years();
  }

  @Override
  public double numbers(int year, int age) {
    return age < plus ? model.numbers(year, age) : old[year][age - plus];
  }

  @Override
  public double naturalMortality(int year, int age) {
    return data.known(data.biology().naturalMortality(), year, age);
  }

  @Override
  public double lampreyMortality(int year, int age) {
    return lampreyInput(year, age);
  }

  @Override
  public double lampreyInput(int year, int age) {
    double known = data.known(data.biology().lampreyMortality(), year, age);
    return Double.isNaN(known) ? 0 : known;
  }

  @Override
  public double fishingMortality(int year, int age) {
    return model.fishingMortality(year, Math.min(age, plus));
  }

  @Override
  public double totalMortality(int year, int age) {
    return naturalMortality(year, age) + lampreyInput(year, age) + fishingMortality(year, age);
  }

  /** The model's own, to which its recruitment curve was fitted. */
  @Override
  public double spawningOutput(int year) {
    return model.spawningOutput(year);
  }

  @Override
  public List<? extends FittedFleet> fisheries() {
    return fleets;
  }

  @Override
  public FittedRecruitment recruitment() {
    return model.recruitment();
  }

  @Override
  public boolean hasAbsoluteSurvey() {
    return model.hasAbsoluteSurvey();
  }

  @Override
  public int ages() {
    return data.ages().count();
  }

  @Override
  public int calendarYear(int year) {
    return model.calendarYear(year);
  }

  private final class Fleet implements FittedFleet {
    private final FittedFleet fitted;
    private final StockData.Fleet reports;

    Fleet(FittedFleet fitted, StockData.Fleet reports) {
      this.fitted = fitted;
      this.reports = reports;
    }

    @Override
    public String name() {
      return fitted.name();
    }

    @Override
    public double intensity(int year) {
      return fitted.intensity(year);
    }

    @Override
    public double[] selectivityIn(int year) {
      double[] row = fitted.selectivityIn(year);
      return IntStream.range(0, ages()).mapToDouble(age -> row[Math.min(age, plus)]).toArray();
    }

    @Override
    public double catchability() {
      return fitted.catchability();
    }

    @Override
    public double landedShare(int year, int age, StockData.@Nullable SizeLimits limits) {
      return PartialFleet.landed(reports.sizeLimits()[year], limits, age);
    }

    @Override
    public double killedShare(int year, int age, StockData.@Nullable SizeLimits limits) {
      return PartialFleet.killed(landedShare(year, age, limits), limits);
    }

    @Override
    public double mortality(int year, int age) {
      return fitted.mortality(year, Math.min(age, plus));
    }

    @Override
    public double reportedFraction(int year) {
      return fitted.reportedFraction(year);
    }

    @Override
    public double landedWeight(int year) {
      return fitted.landedWeight(year);
    }
  }
}
