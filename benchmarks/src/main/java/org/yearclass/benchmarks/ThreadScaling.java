package org.yearclass.benchmarks;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.yearclass.jobs.work.Job;

/**
 * The speed of two threads on one job over that of one, once the code is compiled. Short turns of
 * each alternate, so that both meet the same drift in a shared machine's speed.
 *
 * <p>A whole run gains less, because a run on one thread has the other core for compiling and for
 * writing its tables.
 */
final class ThreadScaling {
  private static final int WARM_UP_TURNS = 3;
  private static final int TURNS = 8;

  /** Enough that the wait for the last block of a turn hardly counts. */
  private static final int BLOCKS = 64;

  private ThreadScaling() {}

  /** In each turn one thread simulates some blocks, and then two share the same ones. */
  static double of(Job job) throws InterruptedException, ExecutionException {
    return ofBlocks(block -> job.simulate(block % job.blockCount()).length);
  }

  /** The same for bare loops, which share nothing, and so show what the machine allows. */
  static double ofBareLoops() throws InterruptedException, ExecutionException {
    YearStepBenchmark stock = new YearStepBenchmark();
    return ofBlocks(
        block -> stock.bare.run(block, 8 * YearStepBenchmark.YEARS, YearStepBenchmark.QUOTA));
  }

  private static double ofBlocks(LongToDoubleFunction work)
      throws InterruptedException, ExecutionException {
    List<Callable<Double>> blocks =
        LongStream.range(0, BLOCKS)
            .<Callable<Double>>mapToObj(block -> () -> work.applyAsDouble(block))
            .toList();
    List<ExecutorService> pools =
        List.of(Executors.newFixedThreadPool(1), Executors.newFixedThreadPool(2));
    double[] nanoseconds = new double[2];
    try {
      for (int turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
        for (int pool = 0; pool < 2; pool++) {
          long start = System.nanoTime();
          for (Future<Double> block : pools.get(pool).invokeAll(blocks)) {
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
