package org.yearclass.assessment.internal.estimators;

import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.classical.CpeRatio;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Observations;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.ageless.Ageless;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.AgencyKnowledge;

/**
 * Patriarche's (1976) estimate: Z = ln(catch per effort of ages r and over / next year's of ages r
 * + 1 and over). F and the stock follow from Z as in {@link MortalityAssessor}.
 */
@ComponentType(
    name = "cpe_ratio",
    doc =
        "Z from the fall in catch per effort of the fully vulnerable year classes from one year to"
            + " the next; F as the fishing that would give that fall in the known gear; the fishable stock as mean catch over"
            + " exploitation rate. It assumes steady catchability.")
@InWords(
    "Mortality is estimated from how the catch rates of year classes fell in the last {years} years.")
public record CpeRatioAssessment(
    @Parameter(doc = "Recent yearly ratios that are averaged.", min = 1, defaultValue = "3")
        int years,
    @Parameter(doc = MortalityAssessor.FROM_AGE_DOC, min = 0) @Nullable Integer fromAge,
    @Parameter(doc = MortalityAssessor.MIN_F_DOC, above = 0) @Nullable Double minF,
    @Parameter(doc = AbundanceIndex.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey,
    @Parameter(doc = AbundanceIndex.FLAT_TOPPED_DOC, defaultValue = "false") boolean flatTopped)
    implements MortalityAssessor.Estimator {

  @Override
  public Assessor start(
      StockOutline stock, Set<Quantity> wanted, RandomStreams random, AgencyKnowledge known) {
    AbundanceIndex source = new AbundanceIndex(fleet, survey, stock);
    source.requireIndex(stock);
    Keys.require(
        source.followsNumbers(stock), "survey", "expected a survey in numbers, not in weight");
    Ageless.requireHistory("", 2, stock);
    return new MortalityAssessor(stock, wanted, known, this) {
      /**
       * A fleet's ratio spans half of each of two years, and a survey's the time between its
       * visits.
       */
      @Override
      void imprint(double z, double[] byYearsBefore) {
        byYearsBefore[0] = source.time(stock);
        byYearsBefore[1] = 1 - source.time(stock);
      }

      @Override
      double totalMortality(Observations data, double[] aged, int firstAge) {
        double sum = 0;
        int ratios = 0;
        int end = Math.min(source.years(data), source.agedYears(data));
        for (int row = Math.max(1, end - years); row < end; row++) {
          double z =
              CpeRatio.totalMortality(
                  catchRate(source, data, row - 1, firstAge),
                  catchRate(source, data, row, firstAge + 1));
          sum += Double.isNaN(z) ? 0 : z;
          ratios += Double.isNaN(z) ? 0 : 1;
        }
        return sum / ratios;
      }

      @Override
      double steadyMortality(double[] expected, double[] aged, int firstAge) {
        double older = StatUtils.sum(expected, firstAge + 1, expected.length - firstAge - 1);
        return CpeRatio.totalMortality(expected[firstAge] + older, older);
      }
    };
  }

  /** The catch per effort of all ages from one position on. */
  private static double catchRate(AbundanceIndex source, Observations data, int row, int firstAge) {
    double[] proportions = source.ageProportions(data, row);
    double share = 0;
    for (int age = firstAge; age < proportions.length; age++) {
      share += proportions[age];
    }
    return share * source.inNumbers(data, row);
  }
}
