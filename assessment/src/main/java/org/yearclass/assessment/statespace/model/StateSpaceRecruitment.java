package org.yearclass.assessment.statespace.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedRecruitment;
import org.yearclass.assessment.statespace.laplace.Link;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.assessment.statespace.options.RecruitmentProcess;
import org.yearclass.core.PortableMath;

/**
 * The recruits that a state-space model expects in the years to come. A random walk cannot be
 * carried on for decades, so it is held at the geometric mean of its last years, and its spread is
 * that of those years.
 */
public final class StateSpaceRecruitment implements FittedRecruitment {
  /** The years that stand for a random walk. */
  public static final int RECENT_YEARS = 10;

  private static final String BREAKPOINT = ParameterKind.RECRUITMENT.name(1);

  private final StateSpaceModel model;
  private final RecruitmentProcess process;

  StateSpaceRecruitment(StateSpaceModel model) {
    this.model = model;
    process = model.options().recruitment();
  }

  /** The function of spawning output in a curve; null if it has none. */
  static Link.@Nullable Form formOf(RecruitmentProcess.Curve curve) {
    return switch (curve) {
      case RICKER -> Link.Form.RICKER;
      case BEVERTON_HOLT -> Link.Form.BEVERTON_HOLT;
      case HOCKEY_STICK -> Link.Form.HOCKEY_STICK;
      case RANDOM_WALK, CONSTANT -> null;
    };
  }

  @Override
  public Shape shape() {
    return switch (process.curve()) {
      case RICKER -> Shape.RICKER;
      case BEVERTON_HOLT -> Shape.LEVELLING;
      case HOCKEY_STICK -> Shape.HOCKEY_STICK;
      case RANDOM_WALK, CONSTANT -> Shape.CONSTANT;
    };
  }

  @Override
  public int lag() {
    return Objects.requireNonNullElse(process.lag(), model.data().spawning().lag());
  }

  boolean estimatesBreakpoint() {
    return process.curve() == RecruitmentProcess.Curve.HOCKEY_STICK
        && !fixed().containsKey(BREAKPOINT);
  }

  /** The parameters that the options hold, by name. */
  Map<String, Double> fixed() {
    Map<String, Double> fixed = new HashMap<>(model.options().fixed());
    if (process.breakpoint() != null) {
      fixed.putIfAbsent(BREAKPOINT, PortableMath.log(process.breakpoint()));
    }
    return fixed;
  }

  /** A new link of a curve, given the position of its second parameter. */
  Link link(Link.Form form, int position) {
    return new Link(estimatesBreakpoint() ? Link.Form.BENT_STICK : form, position);
  }

  private boolean walks() {
    return process.curve() == RecruitmentProcess.Curve.RANDOM_WALK;
  }

  private int firstOnCurve() {
    return walks() ? Math.max(0, model.years() - RECENT_YEARS) : 1;
  }

  private double parameter(int number) {
    return model.parameters().value(ParameterKind.RECRUITMENT, number, Double.NaN);
  }

  private double inYear(int year, double spawningOutput) {
    if (walks()) {
      double sum = 0;
      for (int recent = firstOnCurve(); recent < model.years(); recent++) {
        sum += model.logRecruits(recent);
      }
      return sum / (model.years() - firstOnCurve());
    }
    Link.Form form = formOf(process.curve());
    return parameter(process.periodOf(model.calendarYear(year)))
        + (form == null
            ? 0
            : link(form, 0).at(PortableMath.log(spawningOutput), new double[] {parameter(1)}));
  }

  @Override
  public double logRecruits(double spawningOutput, double stocked) {
    return inYear(model.years() - 1, spawningOutput);
  }

  @Override
  public double equilibrium(double outputPerRecruit, double stocked, double factor) {
    if (shape() == Shape.CONSTANT) {
      return factor * PortableMath.exp(logRecruits(1, 0));
    }
    double replacement = factor * PortableMath.exp(parameter(0)) * outputPerRecruit;
    double scale = PortableMath.exp(parameter(1));
    return (shape() == Shape.HOCKEY_STICK
            ? (replacement >= scale ? replacement : 0)
            : (shape() == Shape.RICKER ? PortableMath.log(replacement) : replacement - 1) / scale)
        / outputPerRecruit;
  }

  @Override
  public double breakpoint() {
    return shape() == Shape.HOCKEY_STICK ? PortableMath.exp(parameter(1)) : 0;
  }

  @Override
  public double deviation(int year) {
    return year < firstOnCurve()
        ? Double.NaN
        : model.logRecruits(year)
            - inYear(
                year,
                shape() == Shape.CONSTANT ? 1 : model.spawningOutput(Math.max(0, year - lag())));
  }

  /**
   * The most likely recruits lie closer to their curve than the true ones, so its SD is the
   * estimated one.
   */
  @Override
  public double deviationSpread() {
    if (!walks()) {
      return model.processSigma(0);
    }
    return Math.sqrt(
        IntStream.range(firstOnCurve(), model.years())
                .mapToDouble(this::deviation)
                .map(each -> each * each)
                .sum()
            / (model.years() - firstOnCurve() - 1));
  }
}
