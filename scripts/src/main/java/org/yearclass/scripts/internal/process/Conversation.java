package org.yearclass.scripts.internal.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that is said to a script in one replicate. If its process is lost, a new one is told it all
 * again. The seeds are part of that, so the script's own memory comes back as it was, and a process
 * that was killed from outside changes no result.
 */
public final class Conversation implements AutoCloseable {
  private record Said(Request request, double seconds) {}

  private final ScriptFiles bundle;
  private final List<Said> said = new ArrayList<>();
  private @Nullable ScriptProcess process;

  public Conversation(ScriptFiles bundle) {
    this.bundle = bundle;
  }

  /**
   * Sends a request that must succeed.
   *
   * @throws InputException if it does not
   */
  public void tell(Request request, double seconds) {
    Reply reply = ask(request, seconds);
    if (reply.status() != Reply.Status.ANSWERED) {
      throw reply.refusal(bundle);
    }
  }

  /**
   * Sends a request, and once more if the process dies of it. One that is fatal is taken as never
   * made.
   */
  public Reply ask(Request request, double seconds) {
    Said next = new Said(request, seconds);
    Reply reply = attempt(next, true);
    if (reply.status() == Reply.Status.ENDED) {
      reply = attempt(next, false);
    }
    if (!reply.isFatal()) {
      said.add(next);
    }
    return reply;
  }

  /** Whether the last request was heard by a process that still lives. */
  public boolean wasHeard() {
    return process != null;
  }

  private Reply attempt(Said next, boolean mayReuse) {
    ScriptProcess own = process;
    process = null;
    if (own == null) {
      Optional<ScriptProcess> idle = mayReuse ? IdleProcesses.take(bundle) : Optional.empty();
      own = idle.orElseGet(() -> ScriptProcess.start(bundle, next.seconds()));
      for (Said earlier : said) {
        Reply again = own.ask(earlier.request(), earlier.seconds());
        if (again.isFatal()) {
          return again;
        }
      }
    }
    Reply reply = own.ask(next.request(), next.seconds());
    process = reply.isFatal() ? null : own;
    return reply;
  }

  /** Frees the process for another replicate. */
  @Override
  public void close() {
    if (process != null) {
      IdleProcesses.giveBack(bundle, process);
      process = null;
    }
  }
}
