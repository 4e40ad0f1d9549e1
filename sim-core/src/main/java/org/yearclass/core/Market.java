package org.yearclass.core;

/** What an agency knows that a fleet can sell. */
@FunctionalInterface
public interface Market {
  /** It sells whatever it may land. */
  Market ENDLESS = (year, limit) -> limit;

  /** The weight that it lands in a calendar year, under a limit in weight. */
  double sold(int year, double limit);

  /** Whether the fleet may stop sooner, at an effort whose landings nobody can foresee. */
  default boolean hasUsualEffort() {
    return false;
  }

  /** The same market, of a fleet that may. */
  default Market withUsualEffort() {
    Market sales = this;
    return new Market() {
      @Override
      public double sold(int year, double limit) {
        return sales.sold(year, limit);
      }

      @Override
      public boolean hasUsualEffort() {
        return true;
      }
    };
  }
}
