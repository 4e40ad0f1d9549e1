package org.yearclass.experiments.scenarios;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.yearclass.core.Observations;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.scripts.ScriptHost;
import org.yearclass.scripts.ScriptUse;
import org.yearclass.scripts.Transcript;

/**
 * One replicate of a procedure with scripts, apart from any run: to try them, or to save what they
 * are given.
 */
public final class ScriptedReplicate implements AutoCloseable {
  private final Transcript transcript = new Transcript();
  private final Procedure procedure;
  private final OperatingModel model;
  private final ScriptHost host;
  private final ClosedLoop.Replicate years;
  private double limit;

  /** Sets up a replicate that is numbered from 1, with the draws that it has in a run. */
  public ScriptedReplicate(Scenario scenario, String name, OperatingModel nominal, int number) {
    RandomStreams random = scenario.random(number);
    procedure = Objects.requireNonNull(scenario.procedures().get(name)).draw(random);
    model = scenario.draw(number, nominal).model();
    host =
        new ScriptHost(
            (year, truth, decision) -> limit = decision.limits().total(),
            procedure,
            random,
            number,
            transcript);
    years = scenario.within(name, () -> new ClosedLoop(procedure).start(model, random, host));
  }

  /** Loads a script and finds its function, without calling it. */
  void load(ScriptUse use) {
    host.open(use, model.outline(), new Observations(model.outline(), procedure.demands().data()));
  }

  /** Simulates the next year, and gives its total limit. */
  double step() {
    years.step();
    return limit;
  }

  /**
   * Simulates up to a calendar year, in which each script that is called saves its arguments in a
   * folder.
   */
  public void saveData(int year, Path folder) {
    host.saveData(year, folder);
    IntStream.rangeClosed(model.outline().firstYear(), year).forEach(each -> years.step());
  }

  public Transcript transcript() {
    return transcript;
  }

  @Override
  public void close() {
    host.close();
  }
}
