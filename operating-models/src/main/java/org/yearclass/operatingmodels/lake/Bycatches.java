package org.yearclass.operatingmodels.lake;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.yearclass.core.ByYear;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.Nested;
import org.yearclass.operatingmodels.stock.StockModel;
import org.yearclass.operatingmodels.stock.Unit;

/**
 * The fleets that follow those of other stocks, and the limits that stop the fleets that they
 * follow. Immutable.
 */
final class Bycatches {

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
    return links.isEmpty() ? year -> {} : new BycatchSeason(links, units, limits, firstYear)::fish;
  }
}
