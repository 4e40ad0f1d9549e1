package org.yearclass.experiments.scenarios;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.yearclass.core.DataKind;
import org.yearclass.core.Observations;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.LakeModel;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.Recorder;
import org.yearclass.scripts.ScriptHost;
import org.yearclass.scripts.ScriptHosts;
import org.yearclass.scripts.ScriptUse;
import org.yearclass.scripts.Transcript;

/**
 * One replicate of a procedure with scripts, apart from any run: to try them, or to save what they
 * are given.
 */
public final class ScriptedReplicate implements AutoCloseable {
  private final Transcript transcript = new Transcript();
  private final LakeProcedure procedure;
  private final LakeModel model;
  private final RandomStreams random;
  private final ScriptHosts hosts;
  private final ClosedLoop.Replicate years;
  private double limit;

  /** Sets up a replicate with the draws that it has in a run. */
  public ScriptedReplicate(
      Scenario scenario, String name, Scenario.Model nominal, ScriptHost.Occasion occasion) {
    random = scenario.random(occasion.replicate());
    procedure = scenario.procedure(name, occasion.replicate());
    model = scenario.draw(occasion.replicate(), nominal).lake();
    hosts = new ScriptHosts(true, occasion, stock -> transcript);
    List<Recorder> recorders =
        Collections.nCopies(
            model.stocks().size(), (year, truth, decision) -> limit += decision.limits().total());
    years =
        scenario.within(
            name, () -> new ClosedLoop(procedure).start(model, random, recorders, hosts, Set.of()));
  }

  /** Loads a script and finds its function, without calling it. */
  void load(ScriptUse use) {
    StockOutline stock = model.stocks().get(0).outline();
    Objects.requireNonNull(hosts.of(0, "", procedure.byStock().get(0), random))
        .open(use, stock, new Observations(stock, EnumSet.allOf(DataKind.class)));
  }

  /** Simulates the next year, and gives the sum of its limits. */
  public double step() {
    limit = 0;
    years.step();
    return limit;
  }

  public Transcript transcript() {
    return transcript;
  }

  @Override
  public void close() {
    hosts.close();
  }
}
