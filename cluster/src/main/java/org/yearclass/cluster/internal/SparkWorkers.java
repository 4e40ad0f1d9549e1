package org.yearclass.cluster.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkException;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.yearclass.jobs.work.Job;
import org.yearclass.jobs.work.PendingBlocks;
import org.yearclass.jobs.work.RunFailure;
import org.yearclass.jobs.work.Words;
import org.yearclass.jobs.work.Workers;

/**
 * Spark's executors as the workers of a run. They write nothing: Spark hands the driver one result
 * for each task however often it was retried or copied, and the driver alone saves it.
 */
final class SparkWorkers implements Workers {
  private record Session(JavaSparkContext context, Broadcast<ExecutorInputs> shipment) {}

  private final ExecutorInputs shipment;
  private final PrintWriter err;
  private final Set<String> executors = ConcurrentHashMap.newKeySet();
  private @Nullable Session session;
  private @Nullable TaskWaves waves;

  SparkWorkers(Job job, List<Path> plugins, PrintWriter err) {
    this.shipment = new ExecutorInputs(job, plugins);
    this.err = err;
  }

  /** Starts Spark only now, so that a finished or refused folder takes nothing from the cluster. */
  @Override
  public synchronized int threads() {
    SparkConf configuration = new SparkConf().setIfMissing("spark.log.level", "WARN");
    JavaSparkContext context = new JavaSparkContext(configuration);
    session = new Session(context, context.broadcast(shipment));
    return TaskWaves.MOST_AT_ONCE;
  }

  @Override
  public String description() {
    return "Spark";
  }

  @Override
  public void work(PendingBlocks pending, Sink sink) {
    Session spark;
    TaskWaves source;
    synchronized (this) {
      spark = Objects.requireNonNull(session);
      if (waves == null) {
        waves = new TaskWaves(pending, spark.context()::defaultParallelism);
      }
      source = waves;
    }
    try {
      for (List<long[]> wave = source.next(); !wave.isEmpty(); wave = source.next()) {
        runWave(spark, source, wave, sink);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailure("interrupted", e);
    } catch (SparkException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new RunFailure("Spark gave up: " + reason, e);
    }
  }

  /** Scala throws SparkException without declaring it. */
  private void runWave(Session spark, TaskWaves source, List<long[]> wave, Sink sink)
      throws SparkException {
    Broadcast<ExecutorInputs> shipped = spark.shipment();
    List<TaskResult> results =
        spark
            .context()
            .parallelize(wave, wave.size())
            .map(task -> onExecutor(shipped, task))
            .collect();
    for (int i = 0; i < wave.size(); i++) {
      byte[][] blocks = results.get(i).blocks();
      for (int b = 0; b < blocks.length; b++) {
        sink.accept(wave.get(i)[b], blocks[b]);
      }
      executors.add(results.get(i).executor());
    }
    results.forEach(TaskResult::rethrow);
    for (int i = 0; i < wave.size(); i++) {
      source.finished(wave.get(i), results.get(i).blocks().length);
    }
  }

  private static TaskResult onExecutor(Broadcast<ExecutorInputs> shipped, long[] task)
      throws IOException {
    return TaskResult.simulate(
        shipped.value().unpack(),
        task,
        SparkEnv.get().executorId(),
        () -> {
          if (TaskContext.get().isInterrupted()) {
            throw new TaskKilledException();
          }
        });
  }

  @Override
  public synchronized void dismiss() {
    if (session != null) {
      session.context().stop();
      session = null;
      err.println("Blocks came from " + Words.count(executors.size(), "executor"));
    }
  }
}
