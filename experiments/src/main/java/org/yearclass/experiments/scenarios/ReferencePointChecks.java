package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.yearclass.core.DataKind;
import org.yearclass.core.Quantity;
import org.yearclass.core.dynamics.Equilibria;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.SwitchedOff;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Problems;
import org.yearclass.files.output.Numbers;
import org.yearclass.metrics.MetricSettings;
import org.yearclass.metrics.Yardsticks;

/** Checks the levels that one stock's metrics and rules aim at against the stock itself. */
record ReferencePointChecks(ScenarioStock stock, OperatingModel model) {
  /**
   * Refuses a target under the limit, and named procedures that aim at an MSY which the stock
   * lacks.
   *
   * @throws InputException with the line to write
   */
  void refuse(List<String> procedures) {
    Problems problems = new Problems();
    Double target = stock.top().metrics().rebuiltSsb();
    double limit = target == null ? 0 : levels().ssbLimit();
    if (target != null && target < limit) {
      problems.add(
          stock
              .document()
              .problemAt(
                  "metrics.rebuilt_ssb",
                  "it is under the default limit"
                      + (Double.isFinite(limit) ? " of " + Numbers.format(limit, 4) : "")
                      + ", and a stock under its limit is not rebuilt; raise it, or state a lower limit beside it, such as `ssb_limit: "
                      + Numbers.format(target / 2, 3)
                      + "`"));
    }
    for (String name : procedures) {
      Procedure procedure = stock.procedure(name);
      if (aimsAtMsy(procedure) && !hasPeak(procedure)) {
        problems.add(
            stock
                .document()
                .problemAt(
                    "procedures." + name + ".rule",
                    "it aims at MSY, but this stock has no Fmsy: "
                        + MsyBasis.SEARCH_BOUND.artefact()
                        + ". Aim at a spawning potential ratio, as in `rule: {type: constant_spr, spr: 0.4}`, and measure SSB against its unfished level"));
      }
    }
    refuseObjectivesAtMsy(problems);
    problems.throwIfAny();
  }

  private void refuseObjectivesAtMsy(Problems problems) {
    Map<String, String> objectives = stock.top().objectives();
    if (objectives == null
        || stock.msyBasis(model) != MsyBasis.STOCKING
        || levels().judgesByMsy()) {
      return;
    }
    // In a lake, an objective that names no stock is about the sum of all.
    Pattern atMsy =
        Pattern.compile(
            "\\b(kobe_green|ssb_to_msy)\\w*+(?!\\s+of\\s+(?!\\s|"
                + Pattern.quote(stock.name())
                + "(?![\\w-])))");
    objectives.forEach(
        (name, text) -> {
          if (atMsy.matcher(text).find()) {
            problems.add(
                stock
                    .document()
                    .problemAt(
                        "objectives." + name,
                        "it has no value for this stock: "
                            + MsyBasis.PUT_AND_TAKE
                            + ". Judge it by its limit, as in `risk3 <= 0.05`, or give it a `msy_proxy_spr` under `metrics`, below the "
                            + Numbers.format(closedRatio(), 2)
                            + " that a closed fishery leaves"));
          }
        });
  }

  /** The spawning potential ratio under lamprey and bycatch alone. */
  private double closedRatio() {
    Equilibria equilibria = model.equilibria();
    return equilibria.at(0).spawners().output() / equilibria.unfished().spawners().output();
  }

  /** A model without ages has an Fmsy of its own making. */
  private static boolean aimsAtMsy(Procedure procedure) {
    return procedure.assessment().supplies().contains(Quantity.AGE_STRUCTURE)
        && !Collections.disjoint(
            procedure.demands().quantities(), Set.of(Quantity.F_MSY, Quantity.SSB_MSY));
  }

  /** A procedure's own size limits can make a peak, or take it away. */
  private boolean hasPeak(Procedure procedure) {
    if (procedure.sizeLimits().isEmpty()) {
      return model.referencePoints().basis() != MsyBasis.SEARCH_BOUND;
    }
    Demands truth =
        new Demands(Set.of(DataKind.TRUTH), Set.of(Quantity.F_MSY), procedure.sizeLimits());
    return !Double.isNaN(
        model
            .start(stock.random(1), truth, Set.of(SwitchedOff.NOISE))
            .observe(model.outline().firstYear())
            .truth()
            .get(Quantity.F_MSY));
  }

  private Yardsticks levels() {
    return Yardsticks.of(model, stock.top().metrics(), stock.msyBasis(model));
  }

  /** What about the stock has moved a default level from its usual place. */
  List<Finding> findings() {
    MetricSettings metrics = stock.top().metrics();
    Yardsticks levels = levels();
    double unfished = levels.points().unfishedSsb();
    List<Finding> findings = new ArrayList<>();
    if (metrics.ssbLimit() == null && !levels.isDynamic() && levels.hasLoweredDefault()) {
      findings.add(
          new Finding(
              "held_low_without_fishing",
              "stock",
              "with the fishery closed, lamprey and bycatch hold its SSB at "
                  + Numbers.format(100 * levels.closedSsb() / unfished, 2)
                  + "% of unfished. The limit is therefore 60% of that level: "
                  + Numbers.format(levels.ssbLimit(), 3)
                  + ", or "
                  + Numbers.format(100 * levels.ssbLimit() / unfished, 2)
                  + "% of unfished SSB. `metrics.ssb_limit` sets another",
              Finding.NOTABLE));
    }
    MsyBasis basis = stock.msyBasis(model);
    if (metrics.msyProxySpr() == null && basis.isArtefact()) {
      findings.add(
          new Finding(
              "no_peak_of_yield",
              "stock",
              basis.artefact()
                  + ". In the metrics, the fishing that leaves 40% of a closed fishery's SSB per recruit (f = "
                  + Numbers.format(levels.points().fishingAtMsy(), 3)
                  + ") therefore stands in for Fmsy. `metrics.msy_proxy_spr` sets another ratio",
              stock.procedures().values().stream().anyMatch(each -> aimsAtMsy(each.nominal()))
                  ? Finding.NOTABLE
                  : Finding.SLIGHT));
    }
    return findings;
  }
}
