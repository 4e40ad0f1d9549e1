package org.yearclass.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.Processes;

/** Files and places that only a real process can try. */
class OversizedFileIT {
  @TempDir Path folder;

  @Test
  void aHugeFileIsRefusedByItsHeaderInASmallHeap() throws Exception {
    String rows = "0.2 0.2 0.2 0.2 0.2 0.2 0.2 0.2 0.2 0.2 1 1 1 1 1 1 1 1 1 1\n".repeat(230_000);
    Files.writeString(folder.resolve("asap.dat"), "# years\n100000\n1990\n20\n" + rows);
    Files.writeString(
        Files.createDirectory(folder.resolve("set")).resolve("cn.dat"),
        "Cod\n1 2\n1 100000\n1 20\n1\n" + rows);
    try (Processes processes = new Processes(folder)) {
      processes.environment().put("YEARCLASS_JAVA_OPTIONS", "-Xmx128m");
      Path launcher = processes.launcher();
      assertThat(processes.start(launcher, "check", "asap.dat").expect(2))
          .contains("asap.dat:2: number of years");
      assertThat(processes.start(launcher, "check", "set").expect(2))
          .contains("cn.dat:3: last year");
    }
  }
}
