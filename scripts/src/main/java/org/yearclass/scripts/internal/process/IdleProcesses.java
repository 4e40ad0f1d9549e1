package org.yearclass.scripts.internal.process;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * The processes that wait for another replicate. A worker takes one at a time for each script, so
 * there are never more than workers.
 */
public final class IdleProcesses {
  /** A sweep over many scripts would otherwise keep a process for each. */
  private static final long LONGEST_WAIT_NANOSECONDS = 15_000_000_000L;

  private record Idle(ScriptFiles bundle, ScriptProcess process, long since) {}

  /** The latest first. */
  private static final Deque<Idle> IDLE = new ArrayDeque<>();

  private IdleProcesses() {}

  static synchronized Optional<ScriptProcess> take(ScriptFiles bundle) {
    for (Iterator<Idle> each = IDLE.iterator(); each.hasNext(); ) {
      Idle idle = each.next();
      if (idle.bundle().equals(bundle) && idle.process().isAlive()) {
        each.remove();
        return Optional.of(idle.process());
      }
    }
    return Optional.empty();
  }

  static void giveBack(ScriptFiles bundle, ScriptProcess process) {
    synchronized (IdleProcesses.class) {
      IDLE.addFirst(new Idle(bundle, process, System.nanoTime()));
    }
    waitingFor(LONGEST_WAIT_NANOSECONDS).forEach(ScriptProcess::close);
  }

  /** Ends them all. */
  public static void end() {
    waitingFor(0).forEach(ScriptProcess::close);
  }

  private static synchronized List<ScriptProcess> waitingFor(long nanoseconds) {
    List<ScriptProcess> stale = new ArrayList<>();
    while (!IDLE.isEmpty() && System.nanoTime() - IDLE.getLast().since() >= nanoseconds) {
      stale.add(IDLE.removeLast().process());
    }
    return stale;
  }
}
