package org.yearclass.assessment.statespace.laplace;

import org.yearclass.core.PortableMath;

/**
 * A function G of the log of a sum, h, with one parameter c. It holds its derivatives at the last
 * point, so each residual needs its own.
 */
public final class Link {
  /** The forms of G. */
  public enum Form {
    /** h. */
    PLAIN,
    /** exp(c) h. */
    POWER,
    /** exp(c + h). */
    SUM,
    /** h - exp(c + h). */
    RICKER,
    /** h - log(1 + exp(c + h)). */
    BEVERTON_HOLT,
    /** min(h, c) - c, with its corner rounded. */
    HOCKEY_STICK,
    /** The same with a wider bend, for a c that is estimated. */
    BENT_STICK
  }

  /**
   * The reach in h of a hockey stick's rounding. At a sharp corner the states could have their mode
   * where there is no Hessian.
   */
  private static final double CORNER = 0.01;

  /**
   * About the error in a year's log spawners. A sharper bend puts a pit or a ridge in the Laplace
   * approximation wherever c meets those of some year, which the true likelihood does not have. A
   * search would stop in one, and read its curvature as a small standard error.
   */
  private static final double BEND = 0.05;

  final int parameter;

  /** G and its first three derivatives by h. */
  final double[] byLog = new double[4];

  /** The derivatives by c of the first three of those. */
  final double[] byParameter = new double[3];

  private final Form form;

  /** Takes the position of c among the parameters, or -1 for none. */
  public Link(Form form, int parameter) {
    this.form = form;
    this.parameter = parameter;
  }

  /** A new one that is h itself. */
  public static Link plain() {
    return new Link(Form.PLAIN, -1);
  }

  /** The value of G. */
  public double at(double h, double[] parameters) {
    double c = parameter < 0 ? 0 : parameters[parameter];
    switch (form) {
      case PLAIN, POWER -> {
        double power = PortableMath.exp(c);
        set(power * h, power, 0, 0);
        setByParameter(power * h, power, 0);
      }
      case SUM -> {
        double sum = PortableMath.exp(c + h);
        set(sum, sum, sum, sum);
        setByParameter(sum, sum, sum);
      }
      case RICKER -> {
        double crowding = PortableMath.exp(c + h);
        set(h - crowding, 1 - crowding, -crowding, -crowding);
        setByParameter(-crowding, -crowding, -crowding);
      }
      case BEVERTON_HOLT -> {
        double room = 1 / (1 + PortableMath.exp(c + h));
        double bend = -room * (1 - room);
        set(h + PortableMath.log(room), room, bend, bend * (2 * room - 1));
        setByParameter(room - 1, bend, byLog[3]);
      }
      case HOCKEY_STICK, BENT_STICK -> {
        double reach = form == Form.BENT_STICK ? BEND : CORNER;
        double below = (c - h) / reach;
        double share = 1 / (1 + PortableMath.exp(-below));
        double bend = -share * (1 - share) / reach;
        set(
            -reach
                * (Math.max(below, 0) + PortableMath.log(1 + PortableMath.exp(-Math.abs(below)))),
            share,
            bend,
            bend * (2 * share - 1) / reach);
        setByParameter(-share, -bend, -byLog[3]);
      }
    }
    return byLog[0];
  }

  private void set(double value, double first, double second, double third) {
    byLog[0] = value;
    byLog[1] = first;
    byLog[2] = second;
    byLog[3] = third;
  }

  private void setByParameter(double value, double first, double second) {
    byParameter[0] = value;
    byParameter[1] = first;
    byParameter[2] = second;
  }
}
