package org.yearclass.files.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Works out numbered results on all cores, a few ahead of one reader, who gets them in order. A
 * failure reaches the reader in its turn, so it is the one that a plain loop would have met.
 */
public final class WorkAhead<T> implements AutoCloseable {
  /** Work in hand holds its data, which can be some megabytes. */
  private static final long HEAP_PER_THREAD = 32 << 20;

  /** Makes the result of a number; any thread may call it. */
  @FunctionalInterface
  public interface Task<T> {
    T of(long number) throws IOException;
  }

  private final long count;
  private final Task<T> task;
  private final int threads;
  private final ExecutorService workers;
  private final Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
  private long taken;

  /** Gives the results of the numbers from 0 up to a count. */
  public WorkAhead(long count, Task<T> task) {
    this(count, task, threads());
  }

  WorkAhead(long count, Task<T> task, int threads) {
    this.count = count;
    this.task = task;
    this.threads = threads;
    workers = Executors.newFixedThreadPool(threads);
  }

  /** One for each core, as far as the heap has room for their work. */
  static int threads() {
    Runtime runtime = Runtime.getRuntime();
    return (int) Math.min(1 + runtime.maxMemory() / HEAP_PER_THREAD, runtime.availableProcessors());
  }

  public boolean hasNext() {
    return taken < count;
  }

  /** Waits for the next result. */
  public T next() throws IOException {
    if (count == 1 || threads == 1) {
      return task.of(taken++);
    }
    while (pending.size() <= threads && taken + pending.size() < count) {
      long number = taken + pending.size();
      pending.add(CompletableFuture.supplyAsync(() -> attempt(number), workers));
    }
    taken++;
    try {
      return pending.remove().join();
    } catch (CompletionException e) {
      RuntimeException failure = BackgroundWriter.unwrapped(e);
      if (failure instanceof UncheckedIOException disk) {
        throw Objects.requireNonNull(disk.getCause());
      }
      throw failure;
    }
  }

  private T attempt(long number) {
    try {
      return task.of(number);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for the work in hand, so that no thread still holds a file, and drops its results. */
  @Override
  public void close() {
    workers.shutdown();
    pending.forEach(result -> result.handle((value, failure) -> true).join());
  }
}
