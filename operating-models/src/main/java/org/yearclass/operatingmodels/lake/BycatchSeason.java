package org.yearclass.operatingmodels.lake;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYear;
import org.yearclass.core.Limits;
import org.yearclass.core.numerics.Roots;
import org.yearclass.operatingmodels.lake.Bycatches.FleetAt;
import org.yearclass.operatingmodels.lake.Bycatches.Link;
import org.yearclass.operatingmodels.stock.Unit;

/**
 * Meets all the bycatch limits of a lake together, within one replicate. The target fleets go
 * through the season side by side, each at the same share of the effort that it wants. When a limit
 * is reached, the fleets that it covers stop, and the others fish on.
 *
 * <p>So each limit closes at a share of the season, and a fleet stops at the earliest of its
 * limits'. Each share is solved in turn with the others held, until none moves. The earliest is
 * right after the second round, and the later ones follow from it, whatever the order.
 */
final class BycatchSeason {
  private static final int MOST_ROUNDS = 200;
  private static final double TOLERANCE = 1e-9;
  private static final double OPEN = Double.POSITIVE_INFINITY;

  private final Following[] all;
  private final Target[] targets;
  private final int firstYear;
  private int year = Integer.MIN_VALUE;

  BycatchSeason(List<Link> links, List<Unit> units, Map<String, ByYear> limits, int firstYear) {
    this.firstYear = firstYear;
    Map<FleetAt, Target> fleets = new LinkedHashMap<>();
    for (Link link : links) {
      link.targets()
          .forEach(at -> fleets.putIfAbsent(at, new Target(units.get(at.stock()), at.fleet())));
    }
    targets = fleets.values().toArray(new Target[0]);
    all =
        links.stream()
            .sorted(Comparator.comparing(Link::name))
            .map(
                link ->
                    new Following(
                        link,
                        units.get(link.follower().stock()),
                        link.targets().stream().map(fleets::get).toArray(Target[]::new),
                        limits.get(link.name())))
            .toArray(Following[]::new);
  }

  /** Call once each unit has fished a calendar year alone. Late recruits may have it done twice. */
  void fish(int calendarYear) {
    for (Following limit : all) {
      if (calendarYear == year && limit.closesAt != OPEN) {
        limit.closeAt(OPEN);
      }
      limit.closesAt = OPEN;
    }
    year = calendarYear;
    for (Target target : targets) {
      target.wanted = target.effort();
    }
    int settled = 0;
    for (int turn = 0; settled < all.length; turn++) {
      if (turn == MOST_ROUNDS * all.length) {
        throw new ArithmeticException("no efforts meet all the bycatch limits together");
      }
      settled = all[turn % all.length].move() ? 1 : settled + 1;
    }
  }

  /** A fleet that others follow. */
  private static final class Target {
    private final Unit unit;
    private final int fleet;

    /** Its effort if no bycatch limit stopped any fleet. */
    private double wanted;

    Target(Unit unit, int fleet) {
      this.unit = unit;
      this.fleet = fleet;
    }

    double effort() {
      return unit.harvester().effortOf(fleet);
    }
  }

  /** One fleet that follows, with its limits. */
  private final class Following {
    private final boolean takesLimit;
    private final Unit own;
    private final int fleet;
    private final Target[] followed;
    private final @Nullable ByYear mostKilled;
    private final DoubleUnaryOperator excessAt = this::excessAt;

    /** The share of the season at which it stops the fleets that it follows. */
    private double closesAt = OPEN;

    Following(Link link, Unit own, Target[] followed, @Nullable ByYear mostKilled) {
      this.own = own;
      this.followed = followed;
      this.mostKilled = mostKilled;
      takesLimit = link.takesLimit();
      fleet = link.follower().fleet();
      own.harvester().makeFollower(fleet);
    }

    /** Closes as late as its limits allow while the others are held; says if that is a change. */
    boolean move() {
      double before = closesAt;
      double excess = excess();
      if (excess <= TOLERANCE && (before == OPEN || excess >= -TOLERANCE)) {
        return false;
      }
      excess = before == OPEN ? excess : excessAt(OPEN);
      if (excess > TOLERANCE) {
        excessAt(excess == 1 ? 0 : Roots.between(excessAt, 0, 1));
      }
      return !(Math.abs(closesAt - before) <= 0.01 * TOLERANCE * closesAt) || closesAt == OPEN;
    }

    private double excessAt(double share) {
      closeAt(share);
      return excess();
    }

    private void closeAt(double share) {
      closesAt = share;
      for (Target target : followed) {
        double earliest = OPEN;
        for (Following limit : all) {
          earliest = limit.covers(target) ? Math.min(earliest, limit.closesAt) : earliest;
        }
        target
            .unit
            .harvester()
            .stopAt(target.fleet, earliest == OPEN ? OPEN : earliest * target.wanted);
        target.unit.fish();
      }
    }

    @SuppressWarnings("ReferenceEquality") // Each fleet is one object.
    private boolean covers(Target target) {
      for (Target each : followed) {
        if (each == target) {
          return true;
        }
      }
      return false;
    }

    private void follow() {
      double effort = 0;
      for (Target target : followed) {
        effort += target.effort();
      }
      own.harvester().exert(fleet, effort);
    }

    /**
     * Fishes its unit under the targets' present efforts, and says by how much that passes the
     * tightest limit, as a share of the two: from -1 to 1.
     */
    private double excess() {
      for (Following each : all) {
        each.follow();
      }
      own.fish();
      double excess =
          mostKilled == null
              ? -1
              : excess(own.harvester().killedBy(fleet), mostKilled.at(year, firstYear));
      if (!takesLimit) {
        return excess;
      }
      Limits limits = own.limits();
      return Math.max(
          excess,
          limits.byEffort(fleet)
              ? excess(own.harvester().effortOf(fleet), limits.effortOf(fleet))
              : excess(own.inUnit().yieldOf(fleet), limits.yieldOf(fleet)));
    }

    private static double excess(double used, double allowed) {
      return used > 0 ? (used - allowed) / (used + allowed) : -1;
    }
  }
}
