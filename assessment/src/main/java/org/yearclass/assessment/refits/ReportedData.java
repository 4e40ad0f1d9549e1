package org.yearclass.assessment.refits;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.options.FleetOptions;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.Observations;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.KnownRecruitment;
import org.yearclass.core.loop.PlusGroupSpread;
import org.yearclass.core.loop.SpawnerOutput;

/**
 * Copies what the agency observes, year by year, into the data of a model. For a real history the
 * result is the very data that the model was first fitted to; simulated years go on in the same
 * form.
 */
public final class ReportedData {
  private final StockOutline stock;
  private final ModelOptions options;
  private final StockData data;
  private final DataKnownBeforehand standing;
  private final int realYears;
  private final @Nullable SpawnerOutput eggs;
  private final @Nullable PlusGroupSpread older;
  private final @Nullable AreasKnownBeforehand areas;
  private @Nullable ScaledCurve believed;
  private int copied;

  /** For a model of one area. */
  public ReportedData(StockOutline stock, ModelOptions options, AgencyKnowledge known) {
    this(stock, options, known, false);
  }

  /**
   * The options say which ages each sample covers, and how discards are counted.
   *
   * @param takesAreas whether the model reads {@link StockData#areas()}
   */
  public ReportedData(
      StockOutline stock, ModelOptions options, AgencyKnowledge known, boolean takesAreas) {
    areas = takesAreas ? AreasKnownBeforehand.of(stock, options, known) : null;
    realYears = known.records() == null ? 0 : stock.historyYears();
    this.stock = stock;
    this.options = options;
    eggs = known.eggs();
    standing = new DataKnownBeforehand(stock, known, areas == null ? null : areas.areas());
    data = standing.data();
    older = PlusGroupSpread.of(stock, known, data.capacity() + 1);
    if (older != null) {
      data.setUnfishedGain(older.gainWithoutFishing());
    }
  }

  /** What carries a model of these data to the year of the advice. */
  Forecast forecast(FittedStock model, Set<Quantity> wanted) {
    return new Forecast(
        model, stock, wanted, realYears, eggs, areas == null ? older : null, believed);
  }

  /**
   * Has reference points rest on the shape of the agency's own recruitment curve. A stock with real
   * data keeps the curve that is fitted to them.
   */
  public void believeRecruitment(AgencyKnowledge known) {
    KnownRecruitment curve = known.recruitment();
    believed = curve == null || realYears > 0 ? null : new ScaledCurve(curve, eggs);
  }

  public StockData data() {
    return data;
  }

  /** Takes the rows that are new, and the coming year's stocking if that is known. */
  void update(Observations observed) {
    for (; copied < observed.years(); copied++) {
      copyBiology(observed.biology(), copied);
      if (areas != null) {
        areas.measure(observed, copied);
        areas.fill(copied);
      }
      for (int i = 0; i < stock.fleets().size(); i++) {
        copyFleet(observed.fleet(i), i, copied);
      }
      for (int i = 0; i < stock.surveys().size(); i++) {
        Observations.Survey survey = observed.survey(i);
        StockData.Survey to = data.surveys().get(i);
        to.index().total()[copied] = survey.index()[copied];
        copyAges(
            survey.ageProportions()[copied],
            survey.sampleSize()[copied],
            options.survey(to.name()).index(),
            to.index());
      }
    }
    if (copied < data.capacity()) {
      data.biology().stocked()[copied] = observed.biology().stocked()[copied];
      if (areas != null) {
        areas.fill(copied);
      }
    }
  }

  private void copyBiology(Observations.Biology from, int year) {
    StockData.Biology to = data.biology();
    copy(from.lampreyMortality()[year], to.lampreyMortality()[year]);
    copy(from.stockWeight()[year], to.stockWeight()[year]);
    copy(from.spawningWeight()[year], to.spawningWeight()[year]);
    copy(from.maturity()[year], to.maturity()[year]);
    copy(from.length()[year], to.length()[year]);
    to.stocked()[year] = from.stocked()[year];
    for (int age = 0; standing.eggsPerWeight() > 0 && age < data.ages().count(); age++) {
      to.spawningOutput()[year][age] =
          standing.eggsPerWeight() * data.spawningBiomassPerFish(year, age);
    }
  }

  private void copyFleet(Observations.Fleet from, int fleet, int year) {
    StockData.Fleet to = data.fleets().get(fleet);
    FleetOptions modelled = options.fleet(to.name());
    StockData.Samples landings = to.landings();
    boolean inWeight =
        !Double.isNaN(from.landings()[year])
            && (landings.totalInWeight()[year] || Double.isNaN(from.numbers()[year]));
    landings.totalInWeight()[year] = inWeight;
    landings.total()[year] = inWeight ? from.landings()[year] : from.numbers()[year];
    copy(from.weight()[year], landings.weight()[year]);
    copyAges(from.ageProportions()[year], from.sampleSize()[year], modelled.landings(), landings);
    to.effort()[year] = from.effort()[year];
    FleetOptions.Release release = modelled.release();
    if (release != null && standing.countsDiscards(fleet, year)) {
      // The reports count every released fish.
      to.discards().total()[year] =
          from.discards()[year] * (release.deadOnly() ? release.mortality() : 1);
    } else if (release == null && areas != null && !to.discards().totalInWeight()[year]) {
      to.discards().total()[year] = from.discards()[year];
    }
  }

  /** Fish are sampled by number, so proportions by weight are made from those. */
  private void copyAges(
      double[] proportions, double sampleSize, SampleOptions fitted, StockData.Samples to) {
    double[] row = to.ageProportions()[copied];
    to.sampleSize()[copied] = sampleSize;
    copy(proportions, row);
    for (int end = fitted.to(data.ages()), age = end;
        fitted.plusGroup() && age < row.length;
        age++) {
      row[end - 1] += row[age] > 0 ? row[age] : 0;
      row[age] = Double.NaN;
    }
    if (fitted.agesInWeight()) {
      double sum = 0;
      for (int age = 0; age < row.length; age++) {
        row[age] *= data.weight(to.weight(), copied, age);
        sum += row[age];
      }
      for (int age = 0; age < row.length; age++) {
        row[age] /= sum;
      }
    }
  }

  private static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, to.length);
  }

  /** The number of years, among the first, in which any fleet landed fish. */
  int yearsWithCatch(int years) {
    int count = 0;
    for (int year = 0; year < years; year++) {
      boolean caught = false;
      for (int i = 0; i < data.fleets().size(); i++) {
        caught |= data.fleets().get(i).landings().total()[year] > 0;
      }
      count += caught ? 1 : 0;
    }
    return count;
  }
}
