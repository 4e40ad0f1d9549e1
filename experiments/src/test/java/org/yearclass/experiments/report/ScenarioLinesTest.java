package org.yearclass.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioLinesTest {
  @TempDir Path folder;

  /** However the file is cut, a line is either there whole, or unwanted and counted. */
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void everyWantedLineIsKeptInItsPlace(String ending) throws IOException {
    List<String> lines = new ArrayList<>(List.of("scenario,note"));
    for (String scenario : List.of("1", "10", "\u00e9t\u00e9", "2", "1", "3")) {
      IntStream.range(0, 9).forEach(row -> lines.add(scenario + "," + row));
    }
    lines.addAll(25, List.of("1,\"a note that goes", "on, and", "on, and", "on, and", "on\"", ""));
    Path file = Files.writeString(folder.resolve("table.csv"), String.join(ending, lines));
    Set<String> wanted = Set.of("1", "\u00e9t\u00e9");
    int leftOut = 0;
    for (int stretch = 1; stretch < 120; stretch++) {
      int place = 0;
      try (InputStream in = new ScenarioLines(file, wanted::contains, stretch)) {
        for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
          if (line.startsWith(ScenarioLines.LEFT_OUT)) {
            int rows = Integer.parseInt(line.substring(1));
            assertThat(lines.subList(place, place + rows))
                .allMatch(row -> row.matches("(10|2|3),\\d"));
            place += rows;
            leftOut += rows;
          } else {
            assertThat(line).isEqualTo(lines.get(place++));
          }
        }
      }
      assertThat(place).isEqualTo(lines.size());
    }
    assertThat(leftOut).isGreaterThan(1000);
  }
}
