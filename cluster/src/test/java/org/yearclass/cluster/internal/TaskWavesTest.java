package org.yearclass.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yearclass.jobs.work.BlockSource;
import org.yearclass.jobs.work.Job;
import org.yearclass.jobs.work.PendingBlocks;

class TaskWavesTest {
  /** Cheap blocks, every hundredth of which fills a task's result by itself. */
  private record Lumpy(long blockCount) implements Job {
    @Override
    public double cost(long block) {
      return 0.001;
    }

    @Override
    public byte[] simulate(long block) {
      return new byte[block % 100 == 0 ? TaskResult.MOST_BYTES : 8];
    }

    @Override
    public Map<String, String> identity() {
      return Map.of();
    }

    @Override
    public String definition() {
      return "";
    }

    @Override
    public void assemble(BlockSource blocks, Path folder) {}
  }

  @Test
  void everyBlockIsDoneOnceAndWhatIsUnderWayDoesNotGrowWithTheSweep() throws InterruptedException {
    for (int size : new int[] {1, 3000, 30_000}) {
      Job job = new Lumpy(size);
      TaskWaves waves = new TaskWaves(PendingBlocks.all(job), () -> 8);
      int[] times = new int[size];
      for (List<long[]> wave = waves.next(); !wave.isEmpty(); wave = waves.next()) {
        assertThat(wave).hasSizeLessThanOrEqualTo(8);
        for (long[] task : wave) {
          byte[][] blocks = TaskResult.simulate(job, task, "1", () -> {}).blocks();
          assertThat(Stream.of(blocks).mapToLong(block -> block.length).sum())
              .isLessThan(2L * TaskResult.MOST_BYTES);
          Arrays.stream(task, 0, blocks.length).forEach(block -> times[(int) block]++);
          waves.finished(task, blocks.length);
        }
      }
      assertThat(times).containsOnly(1);
    }
  }
}
