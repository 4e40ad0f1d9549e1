package org.yearclass.benchmarks;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import org.yearclass.experiments.internal.execution.Job;

/**
 * The speed of two threads on one job over that of one, once the code is compiled. Short turns of
 * each alternate, so that both meet the same drift in a shared machine's speed.
 */
final class ThreadScaling {
  private static final int WARM_UP_TURNS = 8;
  private static final int TURNS = 20;

  private ThreadScaling() {}

  /** In each turn one thread simulates twice {@code blocksEach} blocks, and then two share them. */
  static double of(Job job, int blocksEach) throws InterruptedException, ExecutionException {
    List<Callable<Long>> blocks =
        LongStream.range(0, 2L * blocksEach)
            .<Callable<Long>>mapToObj(block -> () -> (long) job.simulate(block).length)
            .toList();
    List<ExecutorService> pools =
        List.of(Executors.newFixedThreadPool(1), Executors.newFixedThreadPool(2));
    double[] nanoseconds = new double[2];
    try {
      for (int turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
        for (int pool = 0; pool < 2; pool++) {
          long start = System.nanoTime();
          for (Future<Long> block : pools.get(pool).invokeAll(blocks)) {
            block.get();
          }
          nanoseconds[pool] += turn < 0 ? 0 : (double) (System.nanoTime() - start);
        }
      }
    } finally {
      pools.forEach(ExecutorService::shutdown);
    }
    return nanoseconds[0] / nanoseconds[1];
  }
}
