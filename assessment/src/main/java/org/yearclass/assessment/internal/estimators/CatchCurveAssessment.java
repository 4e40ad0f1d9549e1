package org.yearclass.assessment.internal.estimators;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.classical.CatchCurve;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Observations;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.loop.AgencyKnowledge;

/** Z from the slope of ln(catch) on age. F and the stock follow in {@link MortalityAssessor}. */
@ComponentType(
    name = "catch_curve",
    doc =
        "Z from the decline with age of recent years' merged samples; F as the fishing that would give that decline in the"
            + " known gear; the fishable stock as the catch of the years that shaped those ages over the exploitation rate. It assumes steady"
            + " recruitment and mortality, so it trails any change.")
@InWords("Mortality is estimated by a catch curve of the last {years} years.")
public record CatchCurveAssessment(
    @Parameter(doc = "The estimator of Z.", defaultValue = "chapman_robson") Method method,
    @Parameter(doc = "Recent years whose samples are merged.", min = 1, defaultValue = "3")
        int years,
    @Parameter(doc = MortalityAssessor.FROM_AGE_DOC, min = 0) @Nullable Integer fromAge,
    @Parameter(doc = MortalityAssessor.MIN_F_DOC, above = 0) @Nullable Double minF,
    @Parameter(doc = AbundanceIndex.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey,
    @Parameter(doc = AbundanceIndex.FLAT_TOPPED_DOC, defaultValue = "false") boolean flatTopped)
    implements MortalityAssessor.Estimator {

  /** An estimator of Z. */
  public enum Method {
    CHAPMAN_ROBSON,
    REGRESSION
  }

  @Override
  public List<Finding> findings(Setting setting) {
    return !MortalityAssessor.wantsAbundance(setting.procedure().demands().quantities())
        ? List.of()
        : List.of(
            new Finding(
                "limits_may_cycle",
                "",
                "limits that are set from a catch curve may not settle. It trails the stock by years, and reads falling recruitment as falling mortality, so F can cycle about its target for decades, even without noise",
                Finding.SLIGHT));
  }

  @Override
  public Assessor start(
      StockOutline stock, Set<Quantity> wanted, RandomStreams random, AgencyKnowledge known) {
    return new MortalityAssessor(stock, wanted, known, this) {
      /** The deaths of k years ago move the mean age in proportion to k exp(-Z k). */
      @Override
      void imprint(double z, double[] byYearsBefore) {
        double survival = PortableMath.exp(-z);
        double alive = 1;
        for (int before = 0; before < byYearsBefore.length; before++) {
          byYearsBefore[before] = before * alive;
          alive *= survival;
        }
      }

      @Override
      double totalMortality(Observations data, double[] aged, int firstAge) {
        return slope(aged, firstAge);
      }

      /** A regression leaves out the ages of which no fish was caught. */
      @Override
      double steadyMortality(double[] expected, double[] aged, int firstAge) {
        for (int age = 0; method == Method.REGRESSION && age < aged.length; age++) {
          expected[age] = aged[age] > 0 ? expected[age] : 0;
        }
        return slope(expected, firstAge);
      }

      private double slope(double[] aged, int firstAge) {
        int plusGroup = aged.length - 1;
        if (method == Method.REGRESSION) {
          return CatchCurve.regressionMortality(aged, firstAge, plusGroup - 1);
        }
        return CatchCurve.plusGroupMortality(aged, firstAge, plusGroup);
      }
    };
  }
}
