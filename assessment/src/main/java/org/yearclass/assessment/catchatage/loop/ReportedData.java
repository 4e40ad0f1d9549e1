package org.yearclass.assessment.catchatage.loop;

import java.util.Arrays;
import org.yearclass.assessment.catchatage.data.StockData;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;

/** Copies what the agency observes, year by year, into the data of a model. */
final class ReportedData {
  /** Data that are said to be exact get this SD, since a likelihood needs one above zero. */
  private static final double LEAST_SIGMA = 0.02;

  private final StockOutline stock;
  private final StockData data;
  private final double[] naturalMortality;
  private int copied;

  ReportedData(StockOutline stock) {
    this.stock = stock;
    naturalMortality = stock.naturalMortality().values(stock.ages());
    data =
        new StockData(
            stock.ages(),
            stock.firstYear() - stock.historyYears(),
            stock.historyYears() + stock.years(),
            new StockData.Spawning(
                stock.spawningTime(), stock.femaleFraction(), stock.recruitmentLag()));
    for (StockOutline.Fleet outline : stock.fleets()) {
      StockData.Fleet fleet = data.addFleet(outline.name());
      Arrays.fill(fleet.landings().sigma(), Math.max(LEAST_SIGMA, outline.catchSigma()));
      Arrays.fill(fleet.discards().sigma(), Math.max(LEAST_SIGMA, outline.catchSigma()));
      Arrays.fill(fleet.effortSigma(), Math.max(LEAST_SIGMA, outline.effortSigma()));
    }
    for (StockOutline.Survey outline : stock.surveys()) {
      StockData.Samples index = data.addSurvey(outline.name(), outline.time()).index();
      Arrays.fill(index.sigma(), Math.max(LEAST_SIGMA, outline.sigma()));
      Arrays.fill(index.totalInWeight(), outline.inWeight());
    }
  }

  StockData data() {
    return data;
  }

  /** Takes the rows that are new, and the coming year's stocking if that is known. */
  void update(Observations observed) {
    for (; copied < observed.years(); copied++) {
      copyBiology(observed.biology(), copied);
      for (int i = 0; i < stock.fleets().size(); i++) {
        copyFleet(observed.fleet(i), data.fleets().get(i), copied);
      }
      for (int i = 0; i < stock.surveys().size(); i++) {
        Observations.Survey survey = observed.survey(i);
        StockData.Samples index = data.surveys().get(i).index();
        index.total()[copied] = survey.index()[copied];
        index.sampleSize()[copied] = survey.sampleSize()[copied];
        copy(survey.ageProportions()[copied], index.ageProportions()[copied]);
      }
    }
    if (copied < data.capacity()) {
      data.biology().stocked()[copied] = observed.biology().stocked()[copied];
    }
  }

  private void copyBiology(Observations.Biology from, int year) {
    StockData.Biology to = data.biology();
    copy(naturalMortality, to.naturalMortality()[year]);
    copy(from.lampreyMortality()[year], to.lampreyMortality()[year]);
    copy(from.stockWeight()[year], to.stockWeight()[year]);
    copy(from.spawningWeight()[year], to.spawningWeight()[year]);
    copy(from.maturity()[year], to.maturity()[year]);
    copy(from.length()[year], to.length()[year]);
    to.stocked()[year] = from.stocked()[year];
  }

  private static void copyFleet(Observations.Fleet from, StockData.Fleet to, int year) {
    StockData.Samples landings = to.landings();
    boolean inWeight = !Double.isNaN(from.landings()[year]);
    landings.totalInWeight()[year] = inWeight;
    landings.total()[year] = inWeight ? from.landings()[year] : from.numbers()[year];
    landings.sampleSize()[year] = from.sampleSize()[year];
    copy(from.ageProportions()[year], landings.ageProportions()[year]);
    copy(from.weight()[year], landings.weight()[year]);
    to.discards().total()[year] = from.discards()[year];
    to.effort()[year] = from.effort()[year];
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
