package org.yearclass.cluster.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.work.Job;
import org.yearclass.jobs.work.RunFailure;
import org.yearclass.jobs.work.WorkerFailures;

/**
 * What one Spark task sends back. A failure of the simulation travels as text: it would recur on
 * every retry, and its class may be a plug-in's, which the driver's Spark cannot load.
 *
 * @param blocks the bytes of the first blocks that were asked for, in that order
 * @param failure why the next block could not be simulated
 */
record TaskResult(String executor, byte[][] blocks, @Nullable String failure, boolean badInput)
    implements Serializable {
  /** A task stops once it has this much, so that the driver's memory is bounded. */
  static final int MOST_BYTES = 1 << 20;

  /** Simulates blocks until they are done, the result is full, or Spark no longer wants it. */
  static TaskResult simulate(Job job, long[] wanted, String executor, Runnable checkCancelled) {
    List<byte[]> blocks = new ArrayList<>();
    RuntimeException failure = null;
    long bytes = 0;
    for (int i = 0; i < wanted.length && bytes < MOST_BYTES && failure == null; i++) {
      checkCancelled.run();
      try {
        blocks.add(job.simulate(wanted[i]));
        bytes += blocks.get(i).length;
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        failure = WorkerFailures.explain(e);
      }
    }
    return new TaskResult(
        executor,
        blocks.toArray(byte[][]::new),
        failure == null ? null : failure.getMessage(),
        failure instanceof InputException);
  }

  /** Throws on the driver what the executor caught. */
  void rethrow() {
    if (failure != null) {
      throw badInput ? new InputException(failure) : new RunFailure(failure);
    }
  }
}
