package org.yearclass.files.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackgroundWriterTest {
  private final List<Integer> written = new ArrayList<>();

  @Test
  void writesInOrderAndIsDoneOnceClosed() {
    try (BackgroundWriter lane = new BackgroundWriter(3)) {
      IntStream.range(0, 500).forEach(row -> lane.add(() -> written.add(row)));
    }

    assertThat(written).isEqualTo(IntStream.range(0, 500).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 18, 19})
  void aFailedWriteReachesTheCallerAndStopsLaterWrites(int failing) {
    UncheckedIOException full = new UncheckedIOException(new IOException("no space"));

    assertThatThrownBy(
            () -> {
              try (BackgroundWriter lane = new BackgroundWriter(3)) {
                IntStream.range(0, 20)
                    .forEach(row -> lane.add(() -> write(row, row == failing ? full : null)));
              }
            })
        .isSameAs(full);
    assertThat(written).hasSize(failing);
  }

  private void write(int row, @Nullable RuntimeException failure) {
    if (failure != null) {
      throw failure;
    }
    written.add(row);
  }
}
