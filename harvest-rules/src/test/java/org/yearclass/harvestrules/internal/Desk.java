package org.yearclass.harvestrules.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import org.yearclass.core.Advisor;
import org.yearclass.core.Briefing;
import org.yearclass.core.Constraint;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;
import org.yearclass.core.testing.States;

/** A briefing written by the test, for a stock of four ages and ten years with five of history. */
public final class Desk implements Briefing {
  public final StockOutline stock;
  private final Estimate estimate = new Estimate();
  private final Observations data;
  private final double[] previous;
  private int year = 1;

  public Desk(double... shares) {
    StockOutline plain = States.outline(4, shares);
    stock = plain.toBuilder().years(1, 10, 5).build();
    data = new Observations(stock, EnumSet.allOf(DataKind.class));
    data.completeThrough(0);
    previous = new double[shares.length];
  }

  /** Sets last year's limits. */
  public Desk after(double... limits) {
    System.arraycopy(limits, 0, previous, 0, limits.length);
    return this;
  }

  /** Gives a fleet these landings in the years of history, at an effort of 10. */
  public Desk landed(int fleet, double... landings) {
    System.arraycopy(landings, 0, data.fleet(fleet).landings(), 0, landings.length);
    Arrays.fill(data.fleet(fleet).effort(), 10);
    return this;
  }

  /** A rule's limits for the first year; empty if it has no answer. */
  public Optional<Limits> ask(HarvestRule rule) {
    Limits limits = new Limits(stock);
    return rule.start(stock).advise(this, limits) ? Optional.of(limits) : Optional.empty();
  }

  /** A rule's total for the first year; NaN if it has no answer. */
  public double total(HarvestRule rule) {
    return ask(rule).map(Limits::total).orElse(Double.NaN);
  }

  /** The totals that a constraint makes of a rule's, year after year. */
  public double[] constrain(Constraint constraint, double... totals) {
    Advisor advisor = constraint.start(stock);
    double[] results = new double[totals.length];
    for (year = 1; year <= totals.length; year++) {
      data.completeThrough(year - 1);
      Limits limits = new Limits(stock);
      limits.setTotal(totals[year - 1]);
      assertThat(advisor.advise(this, limits)).isTrue();
      results[year - 1] = limits.total();
      Arrays.setAll(previous, limits::yieldOf);
    }
    return results;
  }

  @Override
  public int year() {
    return year;
  }

  @Override
  public Estimate estimate() {
    return estimate;
  }

  @Override
  public Observations data() {
    return data;
  }

  @Override
  public double previousLimit(int fleet) {
    return previous[fleet];
  }
}
