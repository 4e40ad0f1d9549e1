package org.yearclass.assessment.statespace;

import static org.yearclass.assessment.statespace.WalkingStock.AGES;
import static org.yearclass.assessment.statespace.WalkingStock.M;
import static org.yearclass.assessment.statespace.WalkingStock.MATURITY;
import static org.yearclass.assessment.statespace.WalkingStock.SPAWNING_TIME;
import static org.yearclass.assessment.statespace.WalkingStock.SURVEY_TIME;
import static org.yearclass.assessment.statespace.WalkingStock.WEIGHT;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.statespace.model.Coefficients;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;

/**
 * The negative log density of the states and data of a {@link WalkingStock}, written from the
 * model's equations with dense covariances. A year's states are four log N and three log F.
 */
final class PlainDensity {
  private static final int STATES = AGES + 3;

  private final StockData data;
  private final StateSpaceOptions options;
  private final Coefficients parameters;
  private final MultivariateNormalDistribution fishingSteps;
  private final MultivariateNormalDistribution catchErrors;

  PlainDensity(StockData data, StateSpaceOptions options, Coefficients parameters) {
    this.data = data;
    this.options = options;
    this.parameters = parameters;
    double rho = Math.tanh(value(ParameterKind.FISHING_CORRELATION, 0));
    fishingSteps =
        normal(
            3,
            value(ParameterKind.FISHING_SIGMA, 0),
            (i, j) ->
                switch (options.fishing().correlation()) {
                  case NONE -> 0;
                  case EQUAL -> rho;
                  case AR1 -> Math.pow(rho, Math.abs(i - j));
                });
    double distance = Math.exp(value(ParameterKind.AGE_DISTANCE, 0));
    catchErrors =
        normal(
            AGES,
            value(ParameterKind.OBSERVATION_SIGMA, 0),
            (i, j) ->
                switch (options.catchErrors().structure()) {
                  case NONE -> 0;
                  case AR1 -> Math.pow(0.5, distance * Math.abs(i - j));
                  case UNSTRUCTURED -> freeRow(i).cosine(freeRow(j));
                });
  }

  private double value(ParameterKind kind, int number) {
    return parameters.value(kind, number, Double.NaN);
  }

  private RealVector freeRow(int age) {
    RealVector row = new ArrayRealVector(AGES);
    for (int column = 0; column < age; column++) {
      row.setEntry(column, value(ParameterKind.FREE_CORRELATION, age * (age - 1) / 2 + column));
    }
    row.setEntry(age, 1);
    return row;
  }

  private static MultivariateNormalDistribution normal(
      int size, double logSigma, ToDoubleBiFunction<Integer, Integer> correlation) {
    double[][] covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        covariance[i][j] = Math.exp(2 * logSigma) * (i == j ? 1 : correlation.applyAsDouble(i, j));
      }
    }
    return new MultivariateNormalDistribution(new double[size], covariance);
  }

  double at(double[] states) {
    double sum = 0;
    for (int year = 0; year < data.years(); year++) {
      double[] now = Arrays.copyOfRange(states, year * STATES, (year + 1) * STATES);
      sum += observed(year, now);
      if (year > 0) {
        sum += stepped(Arrays.copyOfRange(states, (year - 1) * STATES, year * STATES), now);
      }
    }
    return sum;
  }

  private double stepped(double[] before, double[] now) {
    double[] steps = new double[3];
    Arrays.setAll(steps, state -> now[AGES + state] - before[AGES + state]);
    double sum = -Math.log(fishingSteps.density(steps));
    for (int age = 1; age < AGES; age++) {
      double survivors = alive(before, age - 1, 1) + (age == AGES - 1 ? alive(before, age, 1) : 0);
      sum += cost(now[age] - Math.log(survivors), ParameterKind.PROCESS_SIGMA, 1);
    }
    double ssb = spawningBiomass(before);
    double level = value(ParameterKind.RECRUITMENT, 0);
    double crowding = Math.exp(value(ParameterKind.RECRUITMENT, 1)) * ssb;
    double expected =
        switch (options.recruitment().curve()) {
          case RANDOM_WALK -> before[0];
          case CONSTANT -> level;
          case RICKER -> level + Math.log(ssb) - crowding;
          case BEVERTON_HOLT -> level + Math.log(ssb / (1 + crowding));
          case HOCKEY_STICK -> throw new UnsupportedOperationException();
        };
    return sum + cost(now[0] - expected, ParameterKind.PROCESS_SIGMA, 0);
  }

  private double observed(int year, double[] now) {
    double[] catchMisses = new double[AGES];
    double sum = 0;
    double numbers = 0;
    double biomass = 0;
    double landed = 0;
    for (int age = 0; age < AGES; age++) {
      double f = fishing(now, age);
      double caught = f / (f + M) * (alive(now, age, 0) - alive(now, age, 1));
      catchMisses[age] = Math.log(atAge(data.fleets().get(0).landings(), year, age) / caught);
      double surveyed = alive(now, age, SURVEY_TIME);
      double miss =
          Math.log(atAge(data.surveys().get(0).index(), year, age) / surveyed)
              - value(ParameterKind.CATCHABILITY, Math.min(age, 2));
      sum += cost(miss, ParameterKind.OBSERVATION_SIGMA, 1);
      numbers += surveyed;
      biomass += surveyed * WEIGHT[age];
      landed += caught * WEIGHT[age];
    }
    double followed =
        switch (Objects.requireNonNull(options.survey("index").follows())) {
          case NUMBERS -> numbers;
          case BIOMASS -> biomass;
          case CATCH -> landed;
          case SSB -> spawningBiomass(now);
          case AGES, FISHABLE_BIOMASS -> throw new UnsupportedOperationException();
        };
    double miss =
        Math.log(data.surveys().get(1).index().total()[year] / followed)
            - value(ParameterKind.CATCHABILITY, 3);
    return sum
        + cost(miss, ParameterKind.OBSERVATION_SIGMA, 2)
        - Math.log(catchErrors.density(catchMisses));
  }

  private double cost(double miss, ParameterKind kind, int number) {
    double sigma = Math.exp(value(kind, number));
    return 0.5 * (Math.log(2 * Math.PI * sigma * sigma) + miss * miss / (sigma * sigma));
  }

  private static double atAge(StockData.Samples samples, int year, int age) {
    return samples.total()[year] * samples.ageProportions()[year][age];
  }

  private static double fishing(double[] states, int age) {
    return Math.exp(states[AGES + Math.min(age, 2)]);
  }

  private static double alive(double[] states, int age, double time) {
    return Math.exp(states[age] - time * (M + fishing(states, age)));
  }

  private static double spawningBiomass(double[] states) {
    double sum = 0;
    for (int age = 0; age < AGES; age++) {
      sum += alive(states, age, SPAWNING_TIME) * MATURITY[age] * WEIGHT[age];
    }
    return sum;
  }
}
