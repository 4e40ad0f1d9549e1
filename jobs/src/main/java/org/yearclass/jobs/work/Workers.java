package org.yearclass.jobs.work;

/** Who simulates the blocks: threads of this process, or a cluster that they speak to. */
public interface Workers {
  /** Takes finished blocks from any thread. It waits while the disk lags behind. */
  @FunctionalInterface
  interface Sink {
    void accept(long block, byte[] bytes);
  }

  /** The number of threads that are to call {@link #work}. It is asked once, before any starts. */
  int threads();

  /** Who works, for a message: "4 threads". */
  String description();

  /** Takes blocks until none is left, and gives each to the sink exactly once. */
  void work(PendingBlocks pending, Sink sink);

  /** Gives back what was taken for the work, before the results are written. */
  default void dismiss() {}
}
