package org.yearclass.assessment.catchatage.model;

import java.util.Arrays;
import java.util.List;
import org.yearclass.assessment.catchatage.objective.Differences;
import org.yearclass.assessment.catchatage.objective.NormalErrors;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.assessment.catchatage.objective.Stage;
import org.yearclass.assessment.catchatage.objective.Term;
import org.yearclass.assessment.catchatage.options.InitialOptions;
import org.yearclass.assessment.catchatage.options.RecruitmentOptions;
import org.yearclass.assessment.catchatage.recruitment.ExpectedRecruits;
import org.yearclass.assessment.catchatage.recruitment.RecruitCurve;
import org.yearclass.assessment.catchatage.recruitment.RickerRecruits;
import org.yearclass.assessment.catchatage.recruitment.StockedRecruits;
import org.yearclass.assessment.fitted.FittedRecruitment;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.PortableMath;

/**
 * The expected recruits of each year, and the lognormal penalty on the recruits about them. It
 * levels off for a year class that has failed, whose missing fish the fit would otherwise explain
 * by a false F, selectivity or size of stock.
 */
public final class RecruitDeviations implements Stage, Term, FittedRecruitment {
  /** A year class has failed if its log lies this far below the curve's, and so many SDs. */
  private static final double FAILED_LOG = 2;

  private static final double FAILED_SIGMAS = 3;

  private final Model model;
  private final RecruitmentOptions options;
  private final ExpectedRecruits form;
  private final RecruitCurve curve;
  private final int lag;
  private final int firstOnCurve;
  private final NormalErrors errors;
  private final Differences earlySteps;
  private final double[] stocked;
  private final double[] sigmas;
  private final double[] logExpected;
  private final double[] logExpectedAdjoint;

  /** Adds the curve's parameters to a model that is being built. */
  public RecruitDeviations(Model model) {
    this.model = model;
    options = model.options().recruitment();
    StockData data = model.data();
    ExpectedRecruits chosen = options.curveFor(data);
    form =
        chosen instanceof StockedRecruits hatchery ? hatchery.believing(data.perStocked()) : chosen;
    curve = form.build(model.parameters(), model.mortality().unfishedOutputPerRecruit());
    lag = options.lagFor(data);
    firstOnCurve = curve.needsSpawners() && !options.extendFirstSpawners() ? lag : 0;
    errors = new NormalErrors(model.parameters(), model.sigmaScaleSlot(), data.capacity());
    earlySteps =
        model.add(
            new Differences("initial.recruits", model.parameters(), Parameters.ZERO, firstOnCurve));
    stocked = new double[data.capacity()];
    sigmas = new double[data.capacity()];
    logExpected = new double[data.capacity()];
    Arrays.fill(logExpected, Double.NaN);
    logExpectedAdjoint = new double[data.capacity()];
  }

  /** Takes in a year whose recruits already have a slot. */
  public void addYear(int year) {
    stocked[year] = model.data().stocked(year);
    if (year >= firstOnCurve) {
      sigmas[year] = model.inYear(options.sigma(), year, 1);
      errors.declare(year, sigmas[year], options.weight());
    }
    if (year > 0 && year <= firstOnCurve) {
      InitialOptions initial = model.options().initial();
      earlySteps.add(
          slot(year), slot(year - 1), 0, initial.sigma(), initial.weight(), Parameters.UNLABELLED);
    }
  }

  private int slot(int year) {
    return model.population().recruitSlot(year);
  }

  /** The spawning output that gave a year's recruits. */
  public double parents(int year) {
    Population population = model.population();
    return year >= lag
        ? population.spawningOutput()[year - lag]
        : population.spawningOutput()[0] - population.outputOfFirstRecruits();
  }

  @Override
  public void forward() {
    for (int year = firstOnCurve; year < model.years(); year++) {
      logExpected[year] = curve.logRecruits(parents(year), stocked[year]);
      logExpectedAdjoint[year] = 0;
    }
  }

  @Override
  public double evaluate() {
    errors.begin();
    for (int year = firstOnCurve; year < model.years(); year++) {
      double derivative = penalise(year);
      model.parameters().addAdjoint(slot(year), derivative);
      logExpectedAdjoint[year] -= derivative;
    }
    return errors.end();
  }

  /**
   * Counts a year's penalty, and returns its derivative. Past a failure b, a shortfall d counts as
   * b sqrt(3 - 2 b / d), so that its pull falls with the square of d. The pull of samples that lack
   * those fish falls faster, which leaves one optimum.
   */
  private double penalise(int year) {
    double shortfall = -logRatio(year);
    double failure = failure(year);
    if (!(shortfall > failure)) {
      return errors.add(year, -shortfall);
    }
    double share = failure / shortfall;
    double root = Math.sqrt(3 - 2 * share);
    return errors.add(year, -failure * root) * share * share / root;
  }

  /** ASAP's objective has no such thing. */
  private double failure(int year) {
    return model.options().asap() != null
        ? Double.POSITIVE_INFINITY
        : Math.max(FAILED_LOG, FAILED_SIGMAS * sigmas[year] * errors.factor());
  }

  private double logRatio(int year) {
    return model.parameters().log(slot(year)) - logExpected[year];
  }

  @Override
  public void reverse() {
    Population population = model.population();
    for (int year = firstOnCurve; year < model.years(); year++) {
      double adjoint = curve.reverse(parents(year), stocked[year], logExpectedAdjoint[year]);
      population.spawningOutputAdjoint()[Math.max(0, year - lag)] += adjoint;
      if (year < lag) {
        population.addOutputOfFirstRecruitsAdjoint(-adjoint);
      }
    }
  }

  /** Starts the curve at the mean recruits, spawners and stocking of the current population. */
  public void guessCurve() {
    double recruits = 0;
    double spawners = 0;
    double fishStocked = 0;
    int years = model.years();
    for (int year = 0; year < years; year++) {
      recruits += model.recruits(year) / years;
      spawners += model.population().spawningOutput()[year] / years;
      fishStocked += stocked[year] / years;
    }
    curve.guess(recruits, spawners, fishStocked);
  }

  @Override
  public String name() {
    return "recruitment";
  }

  @Override
  public void addResiduals(List<Residual> residuals) {
    for (int year = firstOnCurve; year < model.years(); year++) {
      residuals.add(
          new Residual(
              name(),
              model.calendarYear(year),
              null,
              model.recruits(year),
              PortableMath.exp(logExpected[year]),
              logRatio(year) / errors.sigma(year)));
    }
  }

  /** A year class that has failed counts as one that just did, since its log can be of any size. */
  @Override
  public double deviation(int year) {
    return Math.max(-failure(year), logRatio(year));
  }

  /** The root mean square of the deviations; 0 if there are none. */
  @Override
  public double deviationSpread() {
    double squares = 0;
    for (int year = firstOnCurve; year < model.years(); year++) {
      squares += deviation(year) * deviation(year);
    }
    return Math.sqrt(squares / Math.max(1, model.years() - firstOnCurve));
  }

  /** By year, the log of the median recruits; NaN in a year that is off the curve. */
  public double[] logExpected() {
    return logExpected;
  }

  public double[] logExpectedAdjoint() {
    return logExpectedAdjoint;
  }

  /** The form that was given, or the default that the data chose. */
  public ExpectedRecruits form() {
    return form;
  }

  public RecruitCurve curve() {
    return curve;
  }

  @Override
  public int lag() {
    return lag;
  }

  /** The penalty, whose SDs tuning adjusts. */
  public NormalErrors errors() {
    return errors;
  }

  @Override
  public Shape shape() {
    return form() instanceof StockedRecruits
        ? Shape.STOCKED
        : form() instanceof RickerRecruits
            ? Shape.RICKER
            : curve().needsSpawners() ? Shape.LEVELLING : Shape.CONSTANT;
  }

  @Override
  public double logRecruits(double spawningOutput, double stocked) {
    return curve().logRecruits(spawningOutput, stocked);
  }

  @Override
  public double equilibrium(double outputPerRecruit, double stocked, double factor) {
    return curve().equilibrium(outputPerRecruit, stocked, factor);
  }
}
