package org.yearclass.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.testing.Treaty;

/** Format 1 counted a year under the limit as green, and a trend as variation. */
class OldKobeGreenTest {
  private static final Path STORED = Treaty.file().resolveSibling("results");

  @Test
  void itIsLeftOutOnlyWhereTheLimitIsAboveSsbAtMsy(@TempDir Path folder) throws IOException {
    for (String name : List.of("manifest.json", "summary.csv")) {
      Files.copy(STORED.resolve(name), folder.resolve(name));
    }
    Files.writeString(
        folder.resolve("reference_points.csv"),
        Files.readString(STORED.resolve("reference_points.csv")).replace(",100000", ",500000"));
    FinishedRun run = FinishedRun.in(folder);

    assertThat(FinishedRun.in(STORED).metrics()).contains("kobe_green");
    assertThat(run.metrics()).contains("risk1").doesNotContain("kobe_green");
    assertThat(run.findings(false).stream().map(Finding::text))
        .anyMatch(text -> text.contains("counted years under it as Kobe green"));
    assertThat(run.isAsToday("spawning_output_cv")).isFalse();

    // A lake as a whole has no limit, but its stocks do.
    Path manifest = folder.resolve("manifest.json");
    Files.writeString(
        manifest, Files.readString(manifest).replaceFirst("\\{", "{\"stocks\": [\"trout\"],"));
    Files.writeString(
        folder.resolve("reference_points.csv"),
        "scenario,stock,ssb_msy,ssb_limit\n1,lake,5,NA\n1,trout,5,100\n");
    assertThat(FinishedRun.in(folder).metrics()).doesNotContain("kobe_green");
  }
}
