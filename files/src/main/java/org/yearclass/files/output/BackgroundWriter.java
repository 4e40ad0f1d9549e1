package org.yearclass.files.output;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Does writes in the order given, on a thread of its own, while the caller prepares the next. After
 * a failure it does no more, and throws that failure to the caller.
 */
public final class BackgroundWriter implements AutoCloseable {
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final Deque<CompletableFuture<Void>> pending = new ArrayDeque<>();
  private final int mostPending;
  private CompletableFuture<Void> last = CompletableFuture.allOf();

  /** Lets so many writes wait, which bounds the memory that they hold. */
  public BackgroundWriter(int mostPending) {
    this.mostPending = mostPending;
  }

  /** Adds a write, which reports a failure of the disk as an {@link UncheckedIOException}. */
  public void add(Runnable write) {
    last = last.thenRunAsync(write, thread);
    pending.add(last);
    waitUntil(mostPending);
  }

  private void waitUntil(int left) {
    try {
      while (pending.size() > left) {
        pending.remove().join();
      }
    } catch (CompletionException e) {
      pending.clear();
      throw unwrapped(e);
    }
  }

  /** What another thread threw, to be thrown again; an error is thrown at once. */
  static RuntimeException unwrapped(CompletionException wrapped) {
    Throwable cause = wrapped;
    while (cause instanceof CompletionException && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof RuntimeException failure ? failure : wrapped;
  }

  /** Waits for all the writes. */
  @Override
  public void close() {
    try {
      waitUntil(0);
    } finally {
      thread.shutdown();
    }
  }
}
