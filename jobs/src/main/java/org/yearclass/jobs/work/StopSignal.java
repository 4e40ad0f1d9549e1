package org.yearclass.jobs.work;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** While open, it holds up the exit after SIGTERM or Ctrl-C until the finished work is saved. */
public final class StopSignal implements AutoCloseable {
  /** Less than the 30 s that Slurm allows by default between SIGTERM and SIGKILL. */
  private static final long GRACE_SECONDS = 20;

  private static volatile boolean received;
  private static volatile boolean ownsProcess;

  private final CountDownLatch saved = new CountDownLatch(1);
  private final Thread hook = new Thread(this::holdExit, "yearclass-stop");

  public StopSignal() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException alreadyExiting) {
      throw new RunFailure("interrupted", alreadyExiting);
    }
  }

  /** Runs a program's command and exits with its status, also when a signal has cut it short. */
  public static void exitAfter(IntSupplier command) {
    ownsProcess = true;
    int status = command.getAsInt();
    if (received) {
      // An exit is under way, and a second one would wait for it.
      Runtime.getRuntime().halt(status);
    }
    System.exit(status);
  }

  /** Throws if the process was told to stop, or this thread was. */
  public static void check() {
    if (received || Thread.currentThread().isInterrupted()) {
      throw new RunFailure("interrupted");
    }
  }

  private void holdExit() {
    received = true;
    try {
      if (saved.await(GRACE_SECONDS, TimeUnit.SECONDS) && ownsProcess) {
        // The command has yet to print its message; it then ends the process itself.
        TimeUnit.SECONDS.sleep(5);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    saved.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyExiting) {
      received = true;
    }
  }
}
