package org.yearclass.assessment.statespace.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.core.PortableMath;

/**
 * h = log of the sum over some cells of exp(z), where z = a constant + log N + psi(phi). With the
 * shares p = exp(z - h), its gradient is the sum of p z', and its Hessian the sum of p (z'' + z'
 * z'^T) less h' h'^T. Vectors run over the slots of one residual.
 */
public final class SumOfAges {
  /** What is summed. */
  public enum Kind {
    /** N exp(-time F). */
    ALIVE,
    /** The catch in numbers. */
    CAUGHT,
    /** F N exp(-time F). */
    FISHABLE,
    /** F. */
    FISHING
  }

  private final Kind kind;
  private final List<Member> members = new ArrayList<>();
  private double[] gradient = {};

  /**
   * One cell, with the slots of its log N and its phi; the derivative by a state that it lacks is
   * 0.
   */
  private static final class Member {
    final int cell;
    final double time;
    final double logWeight;
    int numbers;
    int fishing;
    double byNumbers;
    double share;
    double first;
    double second;
    double third;

    Member(int cell, double time, double logWeight) {
      this.cell = cell;
      this.time = time;
      this.logWeight = logWeight;
    }
  }

  public SumOfAges(Kind kind) {
    this.kind = kind;
  }

  /**
   * Adds a cell with a weight, which must include the survival from other causes. It is passed over
   * if it can add nothing.
   */
  public SumOfAges add(Cells cells, int cell, double time, double weight) {
    if (weight > 0 && (kind == Kind.ALIVE || cells.fishingState[cell] >= 0)) {
      members.add(new Member(cell, time, PortableMath.log(weight)));
    }
    return this;
  }

  public boolean isEmpty() {
    return members.isEmpty();
  }

  void takeSlots(Cells cells, IntUnaryOperator slotOfState) {
    for (Member member : members) {
      int fishing = cells.fishingState[member.cell];
      member.byNumbers = kind == Kind.FISHING ? 0 : 1;
      member.numbers =
          slotOfState.applyAsInt(kind == Kind.FISHING ? fishing : cells.numbersState[member.cell]);
      member.fishing =
          fishing < 0 || (kind == Kind.ALIVE && member.time == 0)
              ? member.numbers
              : slotOfState.applyAsInt(fishing);
    }
  }

  /** Returns h, and adds its gradient times a sign to a vector. */
  double update(Cells cells, double[] states, double sign, double[] sum) {
    double total = 0;
    for (Member member : members) {
      int cell = member.cell;
      double z = member.logWeight + member.byNumbers * states[cells.numbersState[cell]];
      if (kind == Kind.CAUGHT) {
        z += cells.psi[cell];
        member.first = cells.first[cell];
        member.second = cells.second[cell];
        member.third = cells.third[cell];
      } else {
        double lost = -member.time * cells.fishing[cell];
        z +=
            lost
                + (kind == Kind.ALIVE
                    ? 0
                    : states[cells.fishingState[cell]] + cells.logFactor[cell]);
        member.first = lost + (kind == Kind.ALIVE ? 0 : 1);
        member.second = lost;
        member.third = lost;
      }
      member.share = PortableMath.exp(z);
      total += member.share;
    }
    gradient = gradient.length == sum.length ? gradient : new double[sum.length];
    Arrays.fill(gradient, 0);
    for (Member member : members) {
      member.share /= total;
      gradient[member.numbers] += member.share * member.byNumbers;
      gradient[member.fishing] += member.share * member.first;
    }
    Vectors.addScaled(sign, gradient, sum, sum.length);
    return sign * PortableMath.log(total);
  }

  /** Adds a multiple of h'' x to a vector. */
  void addHessianTimes(double factor, double[] x, double[] sum) {
    for (Member member : members) {
      double along =
          factor
              * member.share
              * (member.byNumbers * x[member.numbers] + member.first * x[member.fishing]);
      sum[member.numbers] += along * member.byNumbers;
      sum[member.fishing] +=
          along * member.first + factor * member.share * member.second * x[member.fishing];
    }
    Vectors.addScaled(-factor * Vectors.dot(gradient, x, x.length), gradient, sum, sum.length);
  }

  /** Adds a multiple of h'' to a square matrix. */
  void addHessian(double factor, double[][] sum) {
    for (Member member : members) {
      double scale = factor * member.share;
      sum[member.numbers][member.numbers] += scale * member.byNumbers;
      sum[member.numbers][member.fishing] += scale * member.byNumbers * member.first;
      sum[member.fishing][member.numbers] += scale * member.byNumbers * member.first;
      sum[member.fishing][member.fishing] += scale * (member.second + member.first * member.first);
    }
    for (int i = 0; i < sum.length; i++) {
      Vectors.addScaled(-factor * gradient[i], gradient, sum[i], sum.length);
    }
  }

  /**
   * Returns trace(S h''), and adds a multiple of its gradient, with S held still, to a vector. With
   * c = z' - h' and q = trace(S z'') + c^T S c, that trace is the sum of p q, and its gradient the
   * sum of p (q c + the gradient of trace(S z'') + 2 z'' S c).
   */
  double trace(double[][] covariance, double factor, double[] sum, double[] scratch) {
    for (int i = 0; i < scratch.length; i++) {
      scratch[i] = Vectors.dot(covariance[i], gradient, scratch.length);
    }
    double ofWhole = Vectors.dot(gradient, scratch, scratch.length);
    double trace = 0;
    for (Member member : members) {
      int n = member.numbers;
      int f = member.fishing;
      double atNumbers =
          member.byNumbers * covariance[n][n] + member.first * covariance[n][f] - scratch[n];
      double atFishing =
          member.byNumbers * covariance[f][n] + member.first * covariance[f][f] - scratch[f];
      double q =
          member.second * covariance[f][f]
              + member.byNumbers * (atNumbers - scratch[n])
              + member.first * (atFishing - scratch[f])
              + ofWhole;
      trace += member.share * q;
      sum[n] += factor * member.share * q * member.byNumbers;
      sum[f] +=
          factor
              * member.share
              * (q * member.first
                  + member.third * covariance[f][f]
                  + 2 * member.second * atFishing);
    }
    Vectors.addScaled(-factor * trace, gradient, sum, sum.length);
    return trace;
  }
}
