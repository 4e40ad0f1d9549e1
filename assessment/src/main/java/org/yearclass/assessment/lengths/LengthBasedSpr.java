package org.yearclass.assessment.lengths;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.UnseenFish;
import org.yearclass.core.CellLayout;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.LengthBins;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.ageless.Ageless;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.Belief;
import org.yearclass.core.loop.InformedAssessment;
import org.yearclass.core.loop.Regulation;
import org.yearclass.core.loop.Reviewable;

/** The spawning potential ratio from the lengths of the catch alone, after Hordyk et al. (2015). */
@ComponentType(
    name = "length_based_spr",
    doc =
        "The spawning potential ratio and F, from the lengths of recent years' catch, after Hordyk et al. (2015). It estimates a logistic selectivity by length. It assumes an equilibrium, so it trails any change, and it reads a domed selectivity as a high F. It says nothing of the size of the stock.")
@InWords("The spawning potential ratio is estimated from the lengths of the last {years} years.")
public record LengthBasedSpr(
    @Parameter(doc = "Recent years whose lengths are merged.", min = 1, defaultValue = "3")
        int years,
    @Parameter(
            doc =
                "What it takes the fish to be. Default: the nominal stock's lengths, mortality and spawning by age, under any `assumes`.")
        @Nullable LifeHistory lifeHistory,
    @Parameter(
            doc = "Coefficient of variation of length at age. Default: the stock's.",
            min = 0.01,
            max = 0.5)
        @Nullable Double lengthCv,
    @Parameter(doc = AbundanceIndex.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey)
    implements InformedAssessment, Reviewable {
  /** With less, the lengths of the ages do not overlap, and no smooth curve fits them. */
  private static final double LEAST_CV = 0.01;

  /** The sexes differ enough to matter once their oldest fish differ in length by this share. */
  private static final double OTHER_LENGTH = 0.05;

  /** All that the method needs to know, without any age. */
  public record LifeHistory(
      @Parameter(doc = "Asymptotic length.", key = "l_inf", above = 0) double asymptoticLength,
      @Parameter(
              doc = "Natural mortality over the growth coefficient.",
              key = "m_over_k",
              min = 0.05,
              max = 10)
          double mortalityOverGrowth,
      @Parameter(doc = "Length at which 50% are mature.", above = 0) double l50,
      @Parameter(doc = "Length at which 95% are.", above = 0) double l95,
      @Parameter(
              doc = "The power of length that a fish's spawning goes with.",
              min = 0,
              max = 6,
              defaultValue = "3")
          double fecundityPower) {
    public LifeHistory {
      Keys.requireAbove("l95", l95, "a length above l50", l50);
      if (l50 >= asymptoticLength) {
        throw new InvalidParameterException(
            "l50", "expected a length below l_inf (" + asymptoticLength + "), found " + l50);
      }
    }
  }

  @Override
  public Set<DataKind> data() {
    return AbundanceIndex.lengthData(survey);
  }

  @Override
  public Set<Quantity> supplies() {
    return EnumSet.of(Quantity.SPR, Quantity.FISHING_MORTALITY);
  }

  @Override
  public Set<Belief> beliefs(Setting setting) {
    return lifeHistory == null
        ? Set.of(Belief.NATURAL_MORTALITY, Belief.WEIGHT, Belief.MATURITY)
        : Set.of(Belief.NATURAL_MORTALITY);
  }

  @Override
  public List<String> unmetAssumptions(Setting setting) {
    StockState truth = setting.truth();
    int ages = truth.outline().ages().count();
    List<String> unmet = new ArrayList<>();
    if ((survey == null && UnseenFish.pastDome(truth, fleet))
        || setting.procedure().sizeLimits().stream().anyMatch(limit -> limit.maximum() != null)) {
      unmet.add("it takes the large fish that are seldom landed to be dead");
    }
    if (survey != null) {
      unmet.add("it takes the survey's selectivity to be the fishery's too");
    }
    if (truth.sexes() > 1
        && Math.abs(
                truth.length()[truth.layout().oldest(CellLayout.MALES)] / truth.length()[ages - 1]
                    - 1)
            > OTHER_LENGTH) {
      unmet.add("it fits one growth curve to sexes that grow to different lengths");
    }
    unmet.add("it takes the stock to be at equilibrium, and selection to go by length");
    return unmet;
  }

  @Override
  public Assessor start(
      StockOutline stock, Set<Quantity> wanted, RandomStreams random, AgencyKnowledge known) {
    LengthBins bins = AbundanceIndex.requireLengths(stock);
    if (lifeHistory != null
        && !(lifeHistory.asymptoticLength() > 0.2 * bins.midpoint(bins.count())
            && lifeHistory.asymptoticLength() < 2 * bins.midpoint(bins.count()))) {
      throw new InvalidParameterException(
          "life_history.l_inf",
          "it is far from the stock's lengths, whose bins end at "
              + (float) (bins.width() * bins.count())
              + "; check its unit");
    }
    AbundanceIndex source = new AbundanceIndex(fleet, survey, stock);
    Regulation nominal = known.regulations().get(0);
    double spread = lengthCv == null ? Math.max(LEAST_CV, nominal.lengthCv()) : lengthCv;
    LengthFit fit =
        new LengthFit(
            lifeHistory == null
                ? LifeCourse.of(nominal.stock(), spread)
                : LifeCourse.of(lifeHistory, spread),
            bins);
    double naturalMortality = Ageless.naturalMortality(stock);
    return (year, data, estimate) -> {
      if (!(source.sumLengths(data, years, fit.measured()) > 0 && fit.fit())) {
        return Outcome.FAILED;
      }
      estimate.set(Quantity.SPR, fit.spawningPotential());
      estimate.set(
          Quantity.FISHING_MORTALITY,
          fit.fishingOverNatural() * naturalMortality / estimate.fullySelected());
      return Outcome.ASSESSED;
    };
  }
}
