package org.yearclass.scripts.internal.stages;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.Briefing;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;
import org.yearclass.files.input.Suggestions;
import org.yearclass.harvestrules.projection.Projector;
import org.yearclass.scripts.ScriptFunction;
import org.yearclass.scripts.ScriptHost;
import org.yearclass.scripts.ScriptUse;
import org.yearclass.scripts.internal.process.Answer;

/**
 * Turns what a script's rule returns into limits: a total, limits by fleet, an F, or efforts. A
 * negative value stands for none.
 */
final class ScriptAdvisor implements Advisor {
  private final ScriptUse use;
  private final StockOutline stock;
  private final List<String> fleets;
  private final List<String> managed;
  private final Projector projector;

  /** By fleet, the last limits that the script gave; at first, the shares. */
  private final double[] lastGiven;

  private @Nullable ScriptFunction function;

  ScriptAdvisor(ScriptUse use, StockOutline stock) {
    this.use = use;
    this.stock = stock;
    fleets = stock.fleets().stream().map(StockOutline.Fleet::name).toList();
    managed =
        stock.fleets().stream()
            .filter(StockOutline.Fleet::managed)
            .map(StockOutline.Fleet::name)
            .toList();
    lastGiven = stock.shares();
    projector = new Projector(stock);
  }

  @Override
  public boolean advise(Briefing briefing, Limits limits) {
    if (function == null) {
      function = ScriptHost.of(briefing).open(use, stock, briefing.data());
    }
    boolean answered = function.call(briefing, lastGiven, answer -> take(answer, briefing, limits));
    if (answered) {
      limits.keepProportionsIn(lastGiven);
    }
    return answered;
  }

  private void take(Answer answer, Briefing briefing, Limits limits) {
    Map<String, Answer> parts = answer.parts();
    for (String name : parts.keySet()) {
      if (answer.isVector()
          && !fleets.contains(name)
          && (name.equalsIgnoreCase("f") || name.equalsIgnoreCase("effort"))) {
        throw Answer.wrongShape(
            "a number with the name "
                + name
                + ", which could be a catch that has kept a name from its arithmetic; return list("
                + name.toLowerCase(Locale.ROOT)
                + " = ...), or unname(...) for a catch");
      }
    }
    // A script is shown weights, so it must name a limit in fish as that.
    String quota = limits.inFish() ? "fish" : "catch";
    if (answer.isVector()
        || parts.isEmpty()
        || !Set.of(quota, "f", "effort").containsAll(parts.keySet())) {
      if (limits.inFish()) {
        if (isOneNumber(answer) && !parts.containsKey("catch")) {
          answer.number("the total limit"); // A missing one is no answer, in any unit.
        }
        throw Answer.wrongShape(
            answer.describe()
                + ", which could be a weight; under `limits_in: fish` return the number as list(fish = ...) in R, or as {\"fish\": ...} in Python");
      }
      limit(answer, null, briefing, limits);
    } else if (!parts.containsKey("f")) {
      limit(parts.get(quota), parts.get("effort"), briefing, limits);
    } else if (parts.size() > 1) {
      throw Answer.wrongShape(answer.describe() + "; f goes with neither catch nor effort");
    } else {
      projector.limitTo(Math.max(0, parts.get("f").number("f")), briefing.estimate(), limits);
      if (!Double.isFinite(limits.total())) {
        throw Answer.wrongShape(
            "an f, but there is no estimate of numbers at age or of fishable biomass to turn it into a limit");
      }
    }
  }

  private boolean isOneNumber(Answer answer) {
    return answer.parts().isEmpty()
        || (answer.isVector()
            && answer.parts().size() == 1
            && !fleets.containsAll(answer.parts().keySet()));
  }

  private void limit(
      @Nullable Answer quotas, @Nullable Answer efforts, Briefing briefing, Limits limits) {
    if (quotas != null && efforts == null && isOneNumber(quotas)) {
      limits.setTotal(Math.max(0, quotas.number("the total limit")));
      return;
    }
    Set<String> given = new HashSet<>();
    byFleet(quotas, "limit", given)
        .forEach(
            (fleet, weight) -> {
              limits.setYield(fleet, weight);
              limits.keepApart(fleet);
            });
    Map<Integer, Double> byEffort = byFleet(efforts, "effort", given);
    if (!given.containsAll(managed)) {
      throw Answer.wrongShape(
          "nothing for the fleet "
              + managed.stream().filter(name -> !given.contains(name)).findFirst().orElseThrow()
              + "; give each of "
              + Suggestions.list(managed)
              + " a value, or return one total without a name");
    }
    byEffort.forEach(
        (fleet, effort) -> {
          limits.setEffort(fleet, effort);
          limits.manageByEffort(fleet);
          limits.setYield(fleet, expectedLandings(fleet, effort, briefing, limits.inFish()));
        });
    if (!byEffort.isEmpty() && briefing.estimate().hasState()) {
      projector.of(briefing.estimate()).follow(limits);
    }
  }

  private Map<Integer, Double> byFleet(@Nullable Answer answer, String what, Set<String> given) {
    Map<Integer, Double> values = new TreeMap<>();
    if (answer == null) {
      return values;
    }
    if (isOneNumber(answer) && managed.size() > 1) {
      throw Answer.wrongShape(
          "its "
              + what
              + " without the names of the fleets; expected a value for each of "
              + Suggestions.list(managed));
    }
    Map<String, Answer> named =
        isOneNumber(answer) ? Map.of(managed.get(0), answer) : answer.parts();
    named.forEach(
        (name, value) -> {
          if (!fleets.contains(name)) {
            throw Answer.wrongShape(
                "the name "
                    + name
                    + "; expected catch, f, effort, or the fleets "
                    + Suggestions.list(managed));
          } else if (!given.add(name)) {
            throw Answer.wrongShape("both a catch and an effort for " + name);
          } else if (managed.contains(name)) {
            values.put(
                fleets.indexOf(name), Math.max(0, value.number("the " + what + " of " + name)));
          } else if (DoubleStream.of(value.numbers()).anyMatch(amount -> amount > 0)) {
            throw Answer.wrongShape(
                "a value for " + name + ", which is a bycatch fleet and takes no limit");
          }
        });
    return values;
  }

  /**
   * Constraints and the results need a weight beside each effort. Without an estimate, the latest
   * catch per effort gives one.
   */
  private static double expectedLandings(
      int fleet, double effort, Briefing briefing, boolean inFish) {
    Observations.Fleet reports = briefing.data().fleet(fleet);
    double[] landed = inFish ? reports.numbers() : reports.landings();
    for (int row = briefing.data().years() - 1; row >= 0; row--) {
      if (reports.effort()[row] > 0 && landed[row] >= 0) {
        return effort * landed[row] / reports.effort()[row];
      }
    }
    return effort > 0 ? briefing.previousLimit(fleet) : 0;
  }
}
