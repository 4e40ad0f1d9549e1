package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yearclass.core.loop.LakeModel;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.UnitPool;
import org.yearclass.files.output.Numbers;
import org.yearclass.jobs.work.Words;

/** Says what a procedure does, and what it takes from the true stock, for the report. */
final class ProcedureAccount {
  private ProcedureAccount() {}

  static CheckedExperiment.Taken of(Scenario scenario, LakeModel model, String name) {
    LakeProcedure procedure = scenario.procedure(name);
    Set<String> taken = new LinkedHashSet<>();
    Map<String, List<String>> stocksByWords = new LinkedHashMap<>();
    for (int stock = 0; stock < procedure.byStock().size(); stock++) {
      taken.addAll(WhatIsTold.of(procedure.byStock().get(stock), model.stocks().get(stock)));
      ScenarioStock own = scenario.stocks().get(stock);
      stocksByWords.computeIfAbsent(own.inWords(name), words -> new ArrayList<>()).add(own.name());
    }
    List<String> sentences = new ArrayList<>();
    stocksByWords.forEach(
        (words, stocks) ->
            sentences.add(
                stocksByWords.size() == 1 ? words : "For " + Words.some(stocks) + ": " + words));
    for (UnitPool pool : procedure.pools()) {
      List<String> shares = new ArrayList<>();
      for (int unit = 0; unit < pool.key().size(); unit++) {
        String share = Numbers.format(100 * pool.key().get(unit), 3);
        shares.add(procedure.stocks().get(pool.stocks().get(unit)) + " " + share + "%");
      }
      sentences.add(
          "These units are assessed as one, and share its limit: "
              + String.join(", ", shares)
              + ".");
    }
    for (String bycatch : procedure.bycatchLimits().keySet()) {
      sentences.add("A limit on " + bycatch + " stops the fleets that cause it.");
    }
    return new CheckedExperiment.Taken(name, List.copyOf(taken), String.join(" ", sentences));
  }
}
