package org.yearclass.scripts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Briefing;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.loop.Decision;
import org.yearclass.core.loop.Hosting;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.TrueYear;
import org.yearclass.scripts.internal.process.Bundle;
import org.yearclass.scripts.internal.process.IdleProcesses;

/**
 * Lets the scripts of a procedure run, within one replicate. It stands in for the replicate's
 * recorder, and no script runs without one, so only code that has the user's permission may make
 * it. Close it when the replicate ends.
 */
public final class ScriptHost implements Recorder, AutoCloseable {
  private final Recorder recorder;
  private final Procedure procedure;
  private final RandomStreams random;
  private final int replicate;
  private final Transcript transcript;
  private final List<Workspace> workspaces = new ArrayList<>();
  private final List<double[]> pastLimits = new ArrayList<>();
  private @Nullable Path dataFolder;
  private int dataYear;

  /** The replicate is numbered from 1, or is 0 for a run without noise. */
  public ScriptHost(
      Recorder recorder,
      Procedure procedure,
      RandomStreams random,
      int replicate,
      Transcript transcript) {
    this.recorder = recorder;
    this.procedure = procedure;
    this.random = random;
    this.replicate = replicate;
    this.transcript = transcript;
  }

  /** The host of the replicate that a stage is briefed in. */
  public static ScriptHost of(Briefing briefing) {
    if (briefing instanceof Hosting hosting && hosting.recorder() instanceof ScriptHost host) {
      return host;
    }
    throw new InvalidParameterException(
        "type",
        "a script runs only as part of an experiment's procedure; for next year's limit from it, run an experiment of one year on `stock.fit`");
  }

  /** Ends the processes that no replicate is using. Call it when a run is over. */
  public static void endIdleProcesses() {
    IdleProcesses.end();
  }

  /** Has each function that is called in a year save its arguments in a folder first. */
  public void saveData(int year, Path folder) {
    dataYear = year;
    dataFolder = folder.toAbsolutePath();
  }

  @Override
  public void record(int yearIndex, TrueYear truth, Decision decision) {
    Limits limits = decision.limits();
    pastLimits.add(IntStream.range(0, limits.fleets()).mapToDouble(limits::yieldOf).toArray());
    recorder.record(yearIndex, truth, decision);
  }

  @Override
  public void recordBurnIn(FishedStock year) {
    recorder.recordBurnIn(year);
  }

  /**
   * Loads a script and finds its function. A rule and an assessment from one file share a process,
   * and so their variables; the same function used twice does not.
   *
   * @throws InputException if it cannot be loaded
   */
  public ScriptFunction open(ScriptUse use, StockOutline stock, Observations data) {
    Bundle bundle = use.script().bundle();
    Workspace workspace =
        workspaces.stream()
            .filter(each -> each.hasRoomFor(bundle, use.function()))
            .findFirst()
            .orElse(null);
    if (workspace == null) {
      workspace = new Workspace(bundle, stock, data, pastLimits, replicate);
      workspaces.add(workspace);
    }
    return new ScriptFunction(
        use,
        workspace,
        random.process(use.assesses() ? "assessment script" : "rule script"),
        transcript,
        year -> savedAs(use, year));
  }

  private String savedAs(ScriptUse use, int year) {
    if (dataFolder == null || year != dataYear) {
      return "";
    }
    String stem = use.function().replaceAll("\\W", "_");
    Path file = dataFolder.resolve(stem + use.script().bundle().language().dataSuffix());
    for (int copy = 2; Files.exists(file); copy++) {
      file = dataFolder.resolve(stem + "_" + copy + use.script().bundle().language().dataSuffix());
    }
    return file.toString();
  }

  /** What the rule and the constraints need beyond what an assessment has supplied. */
  public Set<Quantity> lacking(Set<Quantity> supplied) {
    Set<Quantity> lacking = EnumSet.noneOf(Quantity.class);
    lacking.addAll(procedure.rule().needs(supplied));
    procedure.constraints().forEach(constraint -> lacking.addAll(constraint.needs(supplied)));
    lacking.removeAll(supplied);
    return lacking;
  }

  @Override
  public void close() {
    workspaces.forEach(Workspace::close);
  }
}
