package org.yearclass.scripts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.loop.LakeProcedure;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.ScriptHosting;
import org.yearclass.scripts.internal.process.IdleProcesses;

/**
 * Lets the scripts of a procedure run, within one replicate. No script runs without it, so only
 * code that has the user's permission may make one. Close it when the replicate ends.
 */
public final class ScriptHosts implements ScriptHosting.Hosts, AutoCloseable {
  private final boolean hasScripts;
  private final ScriptHost.Occasion occasion;
  private final IntFunction<Transcript> transcripts;
  private final List<ScriptHost> hosts = new ArrayList<>();

  /**
   * Takes the transcript of each stock. A procedure without scripts gets no hosts, and pays nothing
   * for them.
   */
  public ScriptHosts(
      boolean hasScripts, ScriptHost.Occasion occasion, IntFunction<Transcript> transcripts) {
    this.hasScripts = hasScripts;
    this.occasion = occasion;
    this.transcripts = transcripts;
  }

  /**
   * The same for a replicate that saves no data. It is numbered from 1, or is 0 for a run without
   * noise.
   */
  public ScriptHosts(boolean hasScripts, int replicate, IntFunction<Transcript> transcripts) {
    this(hasScripts, new ScriptHost.Occasion(replicate, null, 0), transcripts);
  }

  /** Whether any unit's procedure has a script. */
  public static boolean areNeededBy(LakeProcedure procedure) {
    return procedure.byStock().stream().anyMatch(own -> !ScriptUse.in(own).isEmpty());
  }

  /** Ends the processes that no replicate is using. Call it when a run is over. */
  public static void endIdleProcesses() {
    IdleProcesses.end();
  }

  @Override
  public @Nullable ScriptHost of(
      int stock, String name, Procedure procedure, RandomStreams random) {
    if (!hasScripts) {
      return null;
    }
    hosts.add(new ScriptHost(name, procedure, random, transcripts.apply(stock), occasion));
    return hosts.get(hosts.size() - 1);
  }

  @Override
  public void close() {
    hosts.forEach(ScriptHost::close);
  }
}
