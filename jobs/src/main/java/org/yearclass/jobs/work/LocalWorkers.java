package org.yearclass.jobs.work;

/** Threads of this process. */
public record LocalWorkers(Job job, int threads) implements Workers {
  @Override
  public String description() {
    return Words.count(threads, "thread");
  }

  @Override
  public void work(PendingBlocks pending, Sink sink) {
    for (long block = pending.next(); block != PendingBlocks.NONE; block = pending.next()) {
      sink.accept(block, job.simulate(block));
    }
  }
}
