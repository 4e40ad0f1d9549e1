package org.yearclass.files.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkAheadTest {
  @Test
  void resultsComeInOrderThoughTheFirstIsFinishedLast() throws IOException {
    CompletableFuture<Long> fourth = new CompletableFuture<>();
    List<Long> results = new ArrayList<>();
    WorkAhead.Task<Long> task =
        number -> {
          if (number == 3) {
            fourth.complete(number);
          }
          return number == 0 ? fourth.join() - 3 : number;
        };
    try (WorkAhead<Long> ahead = new WorkAhead<>(7, task, 4)) {
      while (ahead.hasNext()) {
        results.add(ahead.next());
      }
    }
    assertThat(results).containsExactly(0L, 1L, 2L, 3L, 4L, 5L, 6L);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void aFailureComesInItsTurnAndTheRestFollow(int threads) throws IOException {
    IOException damage = new IOException("damaged");
    WorkAhead.Task<Long> task =
        number -> {
          if (number == 1) {
            throw damage;
          }
          return number;
        };
    try (WorkAhead<Long> ahead = new WorkAhead<>(3, task, threads)) {
      assertThat(ahead.next()).isZero();
      assertThatThrownBy(ahead::next).isSameAs(damage);
      assertThat(ahead.next()).isEqualTo(2);
    }
  }

  @Test
  void onlyAFewTasksRunAheadAndNoneAfterClosing() throws IOException {
    AtomicInteger done = new AtomicInteger();
    try (WorkAhead<Integer> ahead = new WorkAhead<>(1000, number -> done.incrementAndGet(), 4)) {
      ahead.next();
    }
    assertThat(done).hasValue(5);
  }
}
