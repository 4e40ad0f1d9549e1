package org.yearclass.jobs.folders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.Folders;
import org.yearclass.jobs.work.Shard;

class PieceTest {
  private static final byte[] DIGEST = Identity.NONE.digest(Shard.WHOLE);

  @TempDir Path work;

  private void save(long... blocks) throws IOException {
    try (PieceWriter writer = new PieceWriter(work, DIGEST, new PieceStore())) {
      for (long block : blocks) {
        writer.append(block, ("block " + block).getBytes(StandardCharsets.UTF_8));
      }
      writer.seal();
    }
  }

  @Test
  void everyFlippedBitAndEveryTruncationIsFound() throws IOException {
    save(5, 2, 900);
    Path piece = Folders.pieces(work).get(0);
    byte[] sound = Files.readAllBytes(piece);
    for (int position = 0; position < sound.length; position++) {
      for (int bit = 0; bit < 8; bit++) {
        byte[] flipped = sound.clone();
        flipped[position] ^= (byte) (1 << bit);
        assertDamaged(Files.write(piece, flipped));
      }
      assertDamaged(Files.write(piece, Arrays.copyOf(sound, position)));
      assertDamaged(Files.write(piece, Arrays.copyOfRange(sound, position + 1, sound.length)));
    }
  }

  private void assertDamaged(Path piece) throws IOException {
    PieceStore store = new PieceStore();
    assertThat(store.load(work, DIGEST)).containsOnlyKeys(piece);
    assertThat(store.count()).isZero();
  }

  @Test
  void aPieceOfAnotherShardIsNotTakenIn() throws IOException {
    save(1);
    assertThat(new PieceStore().load(work, Identity.NONE.digest(new Shard(1, 2))).values())
        .singleElement()
        .asString()
        .contains("another experiment or shard");
  }

  @Test
  void blocksAreFoundInAnyOrderAcrossMorePiecesThanStayOpen() throws IOException {
    for (int piece = 0; piece < 20; piece++) {
      int first = piece;
      save(LongStream.range(0, 10).map(i -> 180 - 20 * i + first).toArray());
    }
    try (PieceStore store = new PieceStore()) {
      assertThat(store.load(work, DIGEST)).isEmpty();
      assertThat(store.count()).isEqualTo(200);
      for (long block : new Random(1).longs(500, 0, 200).toArray()) {
        assertThat(store.read(block)).asString(StandardCharsets.UTF_8).isEqualTo("block " + block);
      }
    }
  }
}
