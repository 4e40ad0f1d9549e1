package org.yearclass.experiments.internal.simulation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.SwitchedOff;
import org.yearclass.experiments.internal.pulse.PulseResponse;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.metrics.Trajectories;
import org.yearclass.scripts.ScriptHosts;
import org.yearclass.scripts.Transcript;

/** One procedure's way through a block of replicates. */
final class ProcedureRun {
  private final Scenario scenario;
  private final String name;
  private final LakeProcedure nominal;
  private final @Nullable ClosedLoop fixedLoop;
  private final boolean hasScripts;
  private final boolean hasDraws;
  private final boolean hasTwin;
  private final Trajectories trajectories;
  private final List<ProcedureBlock.Builder> parts;
  private final int firstStock;

  /** Takes a builder for each part of the results, and whether any metric looks at a twin. */
  ProcedureRun(
      Scenario scenario,
      String name,
      CheckedExperiment.Layout layout,
      Trajectories trajectories,
      List<ProcedureBlock.Builder> parts,
      boolean hasTwin) {
    this.hasTwin = hasTwin;
    this.scenario = scenario;
    this.name = name;
    this.trajectories = trajectories;
    this.parts = parts;
    nominal = scenario.procedure(name);
    fixedLoop = scenario.isFixed(name) ? new ClosedLoop(nominal) : null;
    hasScripts = layout.hasScripts() && ScriptHosts.areNeededBy(nominal);
    hasDraws = !layout.drawnPaths().isEmpty();
    firstStock = parts.size() - scenario.stocks().size();
  }

  LakeProcedure nominal() {
    return nominal;
  }

  String name() {
    return name;
  }

  /** Whether every replicate has the nominal procedure. */
  boolean isFixed() {
    return fixedLoop != null;
  }

  /** The procedure of a replicate. */
  LakeProcedure drawn(int number) {
    return isFixed() ? nominal : scenario.procedure(name, number);
  }

  /** Simulates the next replicate, which is numbered from 1. */
  void simulate(Scenario.Model model, int number) {
    ClosedLoop loop = fixedLoop != null ? fixedLoop : new ClosedLoop(drawn(number));
    live(
        loop,
        model,
        number,
        trajectories.recorders(),
        stock -> parts.get(firstStock + stock).transcript(),
        Set.of());
    if (hasTwin && trajectories.needTwin()) {
      live(
          loop,
          model,
          number,
          trajectories.twins(),
          stock -> new Transcript(),
          Set.of(SwitchedOff.FAILURES));
    }
    trajectories.finish();
    for (int part = 0; part < parts.size(); part++) {
      parts
          .get(part)
          .add(
              number,
              hasDraws ? scenario.drawnValues(model, name, part - firstStock, number) : Map.of());
    }
  }

  private void live(
      ClosedLoop loop,
      Scenario.Model model,
      int number,
      List<? extends Recorder> recorders,
      IntFunction<Transcript> transcripts,
      Set<SwitchedOff> off) {
    try (ScriptHosts hosts = new ScriptHosts(hasScripts, number, transcripts)) {
      ClosedLoop.Replicate years =
          scenario.within(
              name, () -> loop.start(model.lake(), scenario.random(number), recorders, hosts, off));
      for (int left = scenario.top().years(); left > 0; left--) {
        years.step();
      }
    }
  }

  ProcedureBlock finish(int part, PulseResponse response) {
    return parts.get(part).build(response);
  }
}
