package org.yearclass.experiments.scenarios;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.yearclass.core.ComponentType;
import org.yearclass.core.loop.LakeModel;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.files.binding.Components;

/** What the report needs of a procedure and cannot read from its keys. */
final class ProcedureAccount {
  private ProcedureAccount() {}

  static CheckedExperiment.Taken of(Scenario scenario, LakeModel model, String name) {
    LakeProcedure procedure = scenario.procedure(name);
    Set<String> taken = new LinkedHashSet<>();
    for (int stock = 0; stock < procedure.byStock().size(); stock++) {
      taken.addAll(WhatIsTold.of(procedure.byStock().get(stock), model.stocks().get(stock)));
    }
    return new CheckedExperiment.Taken(name, List.copyOf(taken));
  }

  /** What each plug-in among a scenario's procedures says of itself, by its type. */
  static Map<String, String> plugIns(Scenario scenario) {
    Map<String, String> docs = new TreeMap<>();
    List<Class<?>> ours = Components.builtIn().all();
    scenario.procedures().stream()
        .flatMap(name -> scenario.procedure(name).byStock().stream())
        .flatMap(procedure -> Components.within(procedure).values().stream())
        .map(Object::getClass)
        .filter(type -> !ours.contains(type) && type.isAnnotationPresent(ComponentType.class))
        .forEach(type -> docs.put(Components.nameOf(type), Components.docOf(type)));
    return docs;
  }
}
