package org.yearclass.core.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.yearclass.core.Advisor;
import org.yearclass.core.Assessment;
import org.yearclass.core.Briefing;
import org.yearclass.core.Constraint;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.Equilibria;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.testing.States;

class ClosedLoopTest {
  private static final StockOutline STOCK = States.outline(3, 0.25, 0.75);

  private record Year(double tac, boolean fallback, Assessment.Outcome outcome) {}

  /** An assessment whose biomass is ten times the year, and which fails in even years. */
  private record Unsteady() implements Assessment {
    @Override
    public Set<DataKind> data() {
      return Set.of(DataKind.CATCH);
    }

    @Override
    public Set<Quantity> supplies() {
      return Set.of(Quantity.BIOMASS);
    }

    @Override
    public Assessor start(StockOutline stock, Set<Quantity> wanted, RandomStreams random) {
      return (year, data, estimate) -> {
        estimate.set(Quantity.BIOMASS, 10.0 * year);
        return year % 2 == 0 ? Outcome.FAILED : Outcome.ASSESSED;
      };
    }
  }

  private record Stage(Set<Quantity> needed, ToDoubleBiFunction<Briefing, Limits> total)
      implements HarvestRule, Constraint {
    @Override
    public Set<Quantity> needs(Set<Quantity> available) {
      return needed;
    }

    @Override
    public Advisor start(StockOutline stock) {
      return (briefing, limits) -> {
        limits.setTotal(total.applyAsDouble(briefing, limits));
        return true;
      };
    }
  }

  /** A world in which nothing happens. */
  private record Still() implements OperatingModel, PastFishery, World, TrueYear {
    @Override
    public StockOutline outline() {
      return STOCK;
    }

    @Override
    public ReferencePoints referencePoints() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Equilibria equilibria() {
      throw new UnsupportedOperationException();
    }

    @Override
    public double equilibriumRecruits(double outputPerRecruit) {
      throw new UnsupportedOperationException();
    }

    @Override
    public PastFishery past() {
      return this;
    }

    @Override
    public boolean isUnfished() {
      return false;
    }

    @Override
    public boolean followsCurve() {
      return true;
    }

    @Override
    public double[] highestF() {
      return new double[0];
    }

    @Override
    public int burnIn() {
      return 0;
    }

    @Override
    public boolean canReplaceItself() {
      return true;
    }

    @Override
    public AgencyKnowledge knowledge(Demands demands) {
      return AgencyKnowledge.NONE;
    }

    @Override
    public int stockOf(int origin) {
      return 0;
    }

    @Override
    public double bycatch() {
      return 0;
    }

    @Override
    public boolean ranOutOfEffort() {
      return false;
    }

    @Override
    public List<Integer> failedYearClasses() {
      return List.of();
    }

    @Override
    public FishedStock initialYear() {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean hasTrend() {
      return false;
    }

    @Override
    public OperatingModel over(int years) {
      return this;
    }

    @Override
    public void shareBurnIn(Recorder recorder) {}

    @Override
    public void scaleNextRecruits(double factor) {}

    @Override
    public World start(RandomStreams random, Demands demands, Set<SwitchedOff> off) {
      return this;
    }

    @Override
    public Observations observe(int year) {
      return new Observations(STOCK, Set.of());
    }

    @Override
    public void implement(Limits limits) {}

    @Override
    public TrueYear live() {
      return this;
    }

    @Override
    public List<Estimate> earlierTruths(int years) {
      return List.of();
    }

    @Override
    public double fishBeforeStart(int fleet) {
      return yieldBeforeStart(fleet);
    }

    @Override
    public double yieldBeforeStart(int fleet) {
      return 50;
    }

    @Override
    public LivedYear ofPopulation() {
      throw new UnsupportedOperationException();
    }

    @Override
    public double shortfall() {
      return 0;
    }
  }

  private static final Stage WHOLE_BIOMASS =
      new Stage(
          Set.of(Quantity.BIOMASS),
          (briefing, limits) -> briefing.estimate().get(Quantity.BIOMASS));
  private static final Stage HALF_OF_LAST =
      new Stage(
          Set.of(),
          (briefing, limits) -> 0.5 * (briefing.previousLimit(0) + briefing.previousLimit(1)));
  private static final Stage NO_ANSWER = new Stage(Set.of(), (briefing, limits) -> Double.NaN);

  private static List<Year> run(HarvestRule rule, HarvestRule fallback, Constraint... constraints) {
    List<Year> years = new ArrayList<>();
    new ClosedLoop(new Procedure(new Unsteady(), rule, List.of(constraints), fallback, List.of()))
        .run(
            new Still(),
            new RandomStreams(1, 1, 1),
            (index, truth, decision) ->
                years.add(
                    new Year(
                        decision.limits().total(), decision.usedFallback(), decision.outcome())));
    return years;
  }

  @Test
  void aFailedAssessmentTakesTheFallbackAndIsCounted() {
    assertThat(run(WHOLE_BIOMASS, HALF_OF_LAST))
        .startsWith(
            new Year(10, false, Assessment.Outcome.ASSESSED),
            new Year(5, true, Assessment.Outcome.FAILED),
            new Year(30, false, Assessment.Outcome.ASSESSED));
  }

  @Test
  void aRuleWithoutAFiniteAnswerFallsBackOnTheYieldBeforeTheStart() {
    assertThat(run(NO_ANSWER, HALF_OF_LAST))
        .startsWith(new Year(50, true, Assessment.Outcome.ASSESSED));
  }

  @Test
  void theFisheryClosesWhenTheFallbackHasNoAnswerEither() {
    assertThat(run(NO_ANSWER, NO_ANSWER)).allMatch(year -> year.tac() == 0 && year.fallback());
  }

  @Test
  void aConstraintWithoutAnAnswerLeavesTheOthersInForce() {
    Stage ceiling = new Stage(Set.of(), (briefing, limits) -> Math.min(4, limits.total()));
    assertThat(run(WHOLE_BIOMASS, HALF_OF_LAST, ceiling, NO_ANSWER))
        .startsWith(new Year(4, true, Assessment.Outcome.ASSESSED));
  }

  @Test
  void aRuleCannotNeedWhatTheAssessmentLacks() {
    assertThatThrownBy(
            () -> run(new Stage(Set.of(Quantity.F_MSY), (briefing, limits) -> 1), HALF_OF_LAST))
        .isInstanceOf(InvalidParameterException.class)
        .hasMessageContaining("needs f_msy")
        .hasMessageContaining("supplies biomass");
    assertThatThrownBy(() -> run(WHOLE_BIOMASS, WHOLE_BIOMASS))
        .hasMessageContaining("a fallback runs when there is no estimate");
  }
}
