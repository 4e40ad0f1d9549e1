package org.yearclass.system.fits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.conditioning.Assessed;
import org.yearclass.conditioning.AssessmentFileTest;
import org.yearclass.conditioning.TwoFleetAsapFile;
import org.yearclass.core.testing.Prerequisites;

/** Whatever the form of the data, the stock that is fitted to them runs with refits. */
class FittedStocksRunTest {
  @TempDir Path folder;

  private void assertRuns(Path data) throws IOException {
    assertThat(FittedLoop.simulate(Assessed.of(data, folder.resolve("fit")), 1, 2).numbers("tac"))
        .hasSize(2);
  }

  @Test
  void twoFleetsWithDiscards() throws IOException {
    assertRuns(Files.writeString(folder.resolve("two.dat"), new TwoFleetAsapFile().text()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"GOMcod", "NScod", "SNEMAYT", "USAtlHerring"})
  void lowestoftFolders(String stock) throws IOException {
    assertRuns(Prerequisites.shared("data/lowestoft/" + stock));
  }

  @Test
  void aStockedPopulation() throws IOException {
    Files.writeString(folder.resolve("years.csv"), AssessmentFileTest.YEARS);
    Files.writeString(folder.resolve("ages.csv"), AssessmentFileTest.AGES);
    assertRuns(
        Files.writeString(
            folder.resolve("a.yaml"),
            AssessmentFileTest.SMALL + "stocked: {2001: 2000, 2004: 2400, 2007: 3000}\n"));
  }
}
