package org.yearclass.jobs.execution;

import com.lmax.disruptor.BatchEventProcessor;
import com.lmax.disruptor.BatchEventProcessorBuilder;
import com.lmax.disruptor.EventHandler;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.TimeoutBlockingWaitStrategy;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.yearclass.jobs.folders.PieceWriter;
import org.yearclass.jobs.work.PendingBlocks;
import org.yearclass.jobs.work.RunFailure;
import org.yearclass.jobs.work.StopSignal;
import org.yearclass.jobs.work.WorkerFailures;
import org.yearclass.jobs.work.Workers;

/** Workers simulate; a ring carries their blocks to one writer, which saves them in pieces. */
final class BlockPipeline {
  private static final int SLOTS = 1024;
  private static final int BYTES_IN_RING = 32 << 20;
  private static final long TICK_MILLISECONDS = 100;
  private static final byte[] EMPTY = {};

  private static final class Slot {
    long block;
    byte[] bytes = EMPTY;
  }

  private final PendingBlocks pending;
  private final PieceWriter pieces;
  private final Progress progress;
  private final long startedAt = System.nanoTime();
  private final RingBuffer<Slot> ring =
      RingBuffer.createMultiProducer(
          Slot::new,
          SLOTS,
          new TimeoutBlockingWaitStrategy(TICK_MILLISECONDS, TimeUnit.MILLISECONDS));

  /** Bounds the memory in the ring, and lets a worker sleep where the ring would have it spin. */
  private final Semaphore room = new Semaphore(BYTES_IN_RING, true);

  private final CountDownLatch ended = new CountDownLatch(1);
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final Semaphore written = new Semaphore(0);
  private volatile boolean closed;

  BlockPipeline(PendingBlocks pending, PieceWriter pieces, Progress progress) {
    this.pending = pending;
    this.pieces = pieces;
    this.progress = progress;
  }

  /**
   * Returns when all is saved. After a failure or a signal it saves what is finished and throws.
   */
  void run(Workers workers, int threads) throws IOException {
    BatchEventProcessor<Slot> writer =
        new BatchEventProcessorBuilder().build(ring, ring.newBarrier(), new Writer());
    ring.addGatingSequences(writer.getSequence());
    start("yearclass-writer", writer);
    AtomicInteger working = new AtomicInteger(threads);
    try {
      for (int i = 1; i <= threads; i++) {
        start("yearclass-worker-" + i, () -> work(workers, working));
      }
      do {
        StopSignal.check();
      } while (!ended.await(TICK_MILLISECONDS, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(new RunFailure("interrupted", e));
    } catch (RuntimeException | OutOfMemoryError e) {
      fail(e);
    }
    // Blocks that are still being simulated are not waited for: the next run repeats them.
    closed = true;
    publish(PendingBlocks.NONE, EMPTY);
    written.acquireUninterruptibly();
    writer.halt();
    rethrow();
  }

  private static void start(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
  }

  private void work(Workers workers, AtomicInteger working) {
    try {
      workers.work(pending, this::deliver);
      if (working.decrementAndGet() == 0) {
        ended.countDown();
      }
    } catch (Throwable e) {
      fail(e);
    }
  }

  private void deliver(long block, byte[] bytes) {
    room.acquireUninterruptibly(charge(bytes));
    if (closed) {
      room.release(charge(bytes));
    } else {
      publish(block, bytes);
    }
  }

  /** No more than half the slots can be paid for, so that one is always free. */
  private static int charge(byte[] bytes) {
    return Math.min(BYTES_IN_RING, Math.max(bytes.length, 2 * BYTES_IN_RING / SLOTS));
  }

  private void publish(long block, byte[] bytes) {
    long sequence = ring.next();
    Slot slot = ring.get(sequence);
    slot.block = block;
    slot.bytes = bytes;
    ring.publish(sequence);
  }

  private void fail(Throwable cause) {
    failure.compareAndSet(null, cause);
    pending.cancel();
    ended.countDown();
  }

  private void rethrow() throws IOException {
    Throwable cause = failure.get();
    if (cause instanceof IOException disk) {
      throw disk;
    }
    if (cause != null) {
      throw WorkerFailures.explain(cause);
    }
  }

  private final class Writer implements EventHandler<Slot> {
    private boolean writing = true;

    @Override
    public void onEvent(Slot slot, long sequence, boolean endOfBatch) {
      byte[] bytes = slot.bytes;
      slot.bytes = EMPTY;
      if (slot.block == PendingBlocks.NONE) {
        attempt(pieces::seal);
        attempt(progress::clear);
        writing = false;
        written.release();
        return;
      }
      attempt(
          () -> {
            pieces.append(slot.block, bytes);
            progress.advance(pending.cost(slot.block));
            tick();
          });
      room.release(charge(bytes));
    }

    @Override
    public void onTimeout(long sequence) {
      attempt(this::tick);
    }

    private void tick() throws IOException {
      double seconds = (System.nanoTime() - startedAt) / 1e9;
      pieces.sealIfDue(seconds);
      progress.show(seconds);
    }

    /** After a failure the ring is still emptied, so that no worker waits for ever. */
    private void attempt(Step step) {
      try {
        if (writing) {
          step.run();
        }
      } catch (Throwable e) {
        writing = false;
        fail(e);
        progress.clear();
      }
    }
  }

  private interface Step {
    void run() throws IOException;
  }
}
