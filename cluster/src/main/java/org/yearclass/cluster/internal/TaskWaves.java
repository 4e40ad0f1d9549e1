package org.yearclass.cluster.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.LongStream;
import org.yearclass.jobs.work.PendingBlocks;

/**
 * Deals the blocks into tasks and the tasks into waves, each of which is one Spark job. About two
 * tasks for each core are under way at a time, so the waves overlap and the cores stay busy, while
 * what the driver holds depends on the cluster and not on the sweep.
 */
final class TaskWaves {
  /** With this many at once, waves fill a cluster of 2,000 cores. */
  static final int MOST_AT_ONCE = 128;

  private static final int FEWEST_TASKS = 4;
  private static final int MOST_TASKS = 32;
  private static final int MOST_BLOCKS = 4096;
  private static final double LONGEST_TASK_SECONDS = 10;
  private static final int TASKS_PER_CORE = 8;

  private final PendingBlocks pending;
  private final IntSupplier cores;
  private final Deque<Long> givenBack = new ArrayDeque<>();
  private int tasksUnderWay;
  private int blocksThatFit = MOST_BLOCKS;

  /** The cores are asked for anew each time, because executors come and go. */
  TaskWaves(PendingBlocks pending, IntSupplier cores) {
    this.pending = pending;
    this.cores = cores;
  }

  /** The blocks of each task of the next wave, once there is room for it; empty at the end. */
  synchronized List<long[]> next() throws InterruptedException {
    while (true) {
      int coreCount = Math.max(FEWEST_TASKS, cores.getAsInt());
      if (tasksUnderWay < 2 * coreCount) {
        List<long[]> wave = deal(coreCount);
        if (!wave.isEmpty() || tasksUnderWay == 0) {
          tasksUnderWay += wave.size();
          return wave;
        }
      }
      wait(1000);
    }
  }

  private List<long[]> deal(int coreCount) {
    double seconds =
        Math.min(LONGEST_TASK_SECONDS, pending.workload().cost() / coreCount / TASKS_PER_CORE);
    List<long[]> wave = new ArrayList<>();
    while (wave.size() < Math.min(MOST_TASKS, coreCount)) {
      long[] task = task(seconds);
      if (task.length == 0) {
        break;
      }
      wave.add(task);
    }
    return wave;
  }

  private long[] task(double seconds) {
    LongStream.Builder blocks = LongStream.builder();
    double cost = 0;
    for (int count = 0; count < blocksThatFit && cost < seconds; count++) {
      long block = givenBack.isEmpty() ? pending.next() : givenBack.remove();
      if (block == PendingBlocks.NONE) {
        break;
      }
      blocks.add(block);
      cost += pending.cost(block);
    }
    return blocks.build().toArray();
  }

  /** Notes how many blocks a task did. The rest are dealt again, in tasks of a size that fits. */
  synchronized void finished(long[] task, int done) {
    Arrays.stream(task, done, task.length).forEach(givenBack::add);
    if (done < task.length) {
      blocksThatFit = Math.max(1, done);
    } else if (done >= blocksThatFit) {
      blocksThatFit = Math.min(MOST_BLOCKS, blocksThatFit + 1);
    }
    tasksUnderWay--;
    notifyAll();
  }
}
