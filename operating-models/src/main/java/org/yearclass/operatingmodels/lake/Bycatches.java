package org.yearclass.operatingmodels.lake;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYear;
import org.yearclass.core.Limits;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.Nested;
import org.yearclass.core.numerics.Roots;
import org.yearclass.operatingmodels.stock.StockModel;
import org.yearclass.operatingmodels.stock.Unit;

/**
 * The fleets that follow those of other stocks, and the limits that stop the fleets that they
 * follow. Immutable.
 */
final class Bycatches {
  private static final int MOST_ROUNDS = 50;
  private static final double TOLERANCE = 1e-9;

  /** A fleet of a stock, by their positions. */
  record FleetAt(int stock, int fleet) {}

  /** A {@link BycatchLink} by positions. */
  record Link(String name, FleetAt follower, boolean takesLimit, List<FleetAt> targets) {}

  private final List<Link> links = new ArrayList<>();

  Bycatches(Map<String, BycatchLink> given, List<String> names, List<StockModel> models) {
    given.forEach(
        (name, link) ->
            links.add(Nested.under("bycatch." + name, () -> read(name, link, names, models))));
    for (Link link : links) {
      Keys.require(
          links.stream()
              .flatMap(each -> each.targets.stream())
              .noneMatch(target -> target.stock == link.follower.stock),
          "bycatch." + link.name + ".stock",
          "a stock cannot be both a bycatch and a target");
    }
  }

  private Link read(String name, BycatchLink link, List<String> names, List<StockModel> models) {
    FleetAt follower = fleet("stock", link.stock(), "fleet", link.fleet(), names, models);
    Keys.require(
        links.stream().noneMatch(other -> other.follower.equals(follower)),
        "fleet",
        "it follows other fleets already; list all its targets in one place");
    String key = link.targetFleet() == null ? "targets" : "target_fleet";
    String gear = Objects.requireNonNullElse(link.targetFleet(), link.fleet());
    List<FleetAt> targets =
        link.targets().stream()
            .map(target -> fleet("targets", target, key, gear, names, models))
            .toList();
    Predicate<FleetAt> isManaged =
        at -> models.get(at.stock).outline().fleets().get(at.fleet).managed();
    Keys.require(
        targets.stream().allMatch(isManaged),
        key,
        "expected a managed fleet, which is one without `effort`");
    return new Link(name, follower, isManaged.test(follower), targets);
  }

  private static FleetAt fleet(
      String stockKey,
      String stock,
      String fleetKey,
      String fleet,
      List<String> names,
      List<StockModel> models) {
    int position = Lake.find(stockKey, stock, names);
    List<String> fleets = List.copyOf(models.get(position).stock().fleets().keySet());
    Keys.require(
        fleets.contains(fleet),
        fleetKey,
        stock + " has no fleet " + fleet + "; it has " + String.join(", ", fleets));
    return new FleetAt(position, fleets.indexOf(fleet));
  }

  List<Link> links() {
    return links;
  }

  /** What is done in each year of a replicate, once each unit has fished alone. */
  IntConsumer start(List<Unit> units, Map<String, ByYear> limits, int firstYear) {
    List<String> names = links.stream().map(Link::name).toList();
    for (String name : limits.keySet()) {
      String known = names.isEmpty() ? ", which has none" : " (" + String.join(", ", names) + ")";
      Keys.require(
          names.contains(name),
          "bycatch_limits." + name,
          "expected a name under `bycatch`" + known);
    }
    List<Following> all =
        links.stream()
            .map(link -> new Following(link, units, limits.get(link.name), firstYear))
            .toList();
    return year -> {
      // A limit can only lower efforts, so this ends when none is passed.
      boolean stopped = true;
      for (int round = 0; stopped && round < MOST_ROUNDS; round++) {
        stopped = false;
        for (int i = 0; i < all.size(); i++) {
          all.get(i).follow();
        }
        for (int i = 0; i < all.size() && !stopped; i++) {
          stopped = all.get(i).stopTargets(year);
        }
      }
    };
  }

  /** One link within a replicate. */
  private static final class Following {
    private final Link link;
    private final List<Unit> units;
    private final Unit own;
    private final int fleet;
    private final @Nullable ByYear mostKilled;
    private final int firstYear;
    private double effort;

    Following(Link link, List<Unit> units, @Nullable ByYear mostKilled, int firstYear) {
      this.link = link;
      this.units = units;
      this.mostKilled = mostKilled;
      this.firstYear = firstYear;
      own = units.get(link.follower.stock);
      fleet = link.follower.fleet;
      own.harvester().makeFollower(fleet);
    }

    void follow() {
      effort = 0;
      for (int i = 0; i < link.targets.size(); i++) {
        effort +=
            units.get(link.targets.get(i).stock).harvester().effortOf(link.targets.get(i).fleet);
      }
      fish(effort);
    }

    private void fish(double exerted) {
      own.harvester().exert(fleet, exerted);
      own.fish();
    }

    /** By how much the year passes the tightest limit, as a share of the two: from -1 to 1. */
    private double excess(int year) {
      double excess =
          mostKilled == null
              ? -1
              : excess(own.harvester().killedBy(fleet), mostKilled.at(year, firstYear));
      if (!link.takesLimit) {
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

    /**
     * If a limit is passed, stops all targets at the same share of their efforts, and has their
     * units fish again.
     */
    boolean stopTargets(int year) {
      double excess = excess(year);
      if (excess <= TOLERANCE) {
        return false;
      }
      double share =
          excess == 1
              ? 0
              : Roots.between(
                  trial -> {
                    fish(trial * effort);
                    return excess(year);
                  },
                  0,
                  1);
      for (FleetAt target : link.targets) {
        Unit unit = units.get(target.stock);
        unit.harvester().stopAt(target.fleet, share * unit.harvester().effortOf(target.fleet));
        unit.fish();
      }
      return true;
    }
  }
}
