package org.yearclass.jobs.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.Folders;
import org.yearclass.files.input.InputException;
import org.yearclass.jobs.work.BlockCosts;
import org.yearclass.jobs.work.PendingBlocks;
import org.yearclass.jobs.work.Shard;
import org.yearclass.jobs.work.ShardPlan;

class MergeTest {
  @TempDir Path temporary;

  private Path shard(FakeJob job, String shard, String name) {
    job.run(temporary.resolve(name), "--shard=" + shard);
    return temporary.resolve(name);
  }

  private Path shard(int index) {
    return shard(new FakeJob(300), index + "/3", "shard" + index);
  }

  private String merge(Path... shards) {
    StringWriter err = new StringWriter();
    Merge.run(
        List.of(shards),
        temporary.resolve("merged"),
        false,
        blocks -> new FakeJob(Long.parseLong(blocks)),
        new PrintWriter(err));
    return err.toString();
  }

  private void assertRefused(List<Path> shards, String... reasons) {
    assertThatThrownBy(() -> merge(shards.toArray(Path[]::new)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(reasons);
    assertThat(temporary.resolve("merged")).doesNotExist();
  }

  @Test
  void shardsInAnyOrderGiveTheFolderOfAnUndividedRun() throws IOException {
    new FakeJob(300).run(temporary.resolve("whole"));
    assertThat(merge(shard(3), shard(1), shard(2))).contains("Merged 3 shards");
    Folders.assertSame(temporary.resolve("merged"), temporary.resolve("whole"));
    assertThat(merge(shard(1), shard(2), shard(3))).contains("nothing to do");
    assertThat(FakeJob.status(temporary.resolve("shard2"))).contains("shard 2/3, ready to merge");
  }

  @Test
  void thereMayBeMoreShardsThanBlocks() {
    merge(
        IntStream.rangeClosed(1, 4)
            .mapToObj(i -> shard(new FakeJob(2), i + "/4", "s" + i))
            .toArray(Path[]::new));
    assertThat(temporary.resolve("merged/all.bin")).hasBinaryContent(new FakeJob(2).expected());
  }

  @Test
  void missingAndDoubledShardsAreNamed() {
    assertRefused(List.of(shard(1), shard(3)), "shard 2/3 is missing");
    assertRefused(
        List.of(shard(1), temporary.resolve("typo")),
        "typo: no such folder",
        "shards 2-3 of 3 are missing");
    Path twin = shard(new FakeJob(300), "2/3", "twin");
    assertRefused(
        List.of(shard(1), shard(2), twin, shard(3)),
        "shard 2/3 in " + shard(2) + " is doubled",
        twin.toString());
    assertThat(FakeJob.status(shard(1), shard(2), twin))
        .contains("is doubled", "shard 3/3 is missing");
  }

  @Test
  void aForeignShardIsNamedEvenWhenItComesFirst() {
    FakeJob other = new FakeJob(300);
    other.identity.put("weights.csv", "changed");
    assertRefused(
        List.of(shard(other, "1/3", "other"), shard(2), shard(3)),
        "other is foreign",
        "weights.csv",
        "shard 1/3 is missing");
    assertRefused(
        List.of(shard(1), shard(2), shard(new FakeJob(300), "3/4", "fourth")),
        "shard 3/4 in",
        "fourth is foreign");
  }

  @Test
  void damagedAndUnfinishedShardsAreNamedAndCanBeMended() throws IOException {
    List<Path> shards = List.of(shard(1), shard(2), shard(3));
    Path piece = Folders.pieces(shards.get(0)).get(0);
    Folders.flipBit(piece, 0);
    Files.delete(Folders.pieces(shards.get(1)).get(0));
    Path record = Folders.pieces(shards.get(2)).get(0).resolveSibling("job.json");
    Folders.flipBit(record, 30);
    assertRefused(
        shards,
        piece + " is damaged",
        "shard 2/3 in " + shards.get(1) + " is not whole",
        record + " is damaged");
    merge(shard(1), shard(2), shard(3));
    assertThat(temporary.resolve("merged/all.bin")).hasBinaryContent(new FakeJob(300).expected());
  }

  @Test
  void shardsCoverEveryBlockOnceAndAreBalancedByCost() {
    // A cheap procedure and then a dear one: equal counts of blocks would be far from equal costs.
    FakeJob job = new FakeJob(5000);
    job.costs = block -> block < 4000 ? 0.001 : 1;
    BlockCosts known = new BlockCosts(job);
    for (int count : new int[] {2, 3, 7, 50}) {
      int[] owners = new int[5000];
      double[] costs = new double[count];
      for (int index = 1; index <= count; index++) {
        PendingBlocks pending =
            new PendingBlocks(
                known, ShardPlan.stretches(known, new Shard(index, count)), block -> false);
        for (long block = pending.next(); block != PendingBlocks.NONE; block = pending.next()) {
          owners[(int) block]++;
          costs[index - 1] += job.cost(block);
        }
      }
      assertThat(owners).containsOnly(1);
      Arrays.sort(costs);
      // The bound of the greedy deal: one stretch, which is 1/64 of a shard and one block.
      assertThat(costs[count - 1] - costs[0]).isLessThanOrEqualTo(1004.0 / count / 64 + 1);
    }
  }
}
