package org.yearclass.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.internal.wording.Periods;
import org.yearclass.files.documents.Json;

class WhatCouldGoWrongTest {
  private static final List<String> PROCEDURES = List.of("cap", "F0.1");
  private static final String MANIFEST =
      """
      {"units": {"weight": "kg", "length": "mm"},
       "metrics": [{"name": "risk3", "label": "Risk 3", "unit": "probability"}],
       "experiment": {
         "stock": {"recruitment": {"type": "mean"}},
         "procedures": {"cap": {}, "F0.1": {}},
         "scenarios": {"base": {}, "poor": {}, "poached": {}, "St. Ignace, high F": {}}}}
      """;

  @TempDir Path folder;

  private FinishedRun with(Finding... findings) throws IOException {
    ObjectNode manifest = (ObjectNode) Json.MAPPER.readTree(MANIFEST);
    manifest.set("findings", Json.MAPPER.valueToTree(findings));
    return new FinishedRun(
        folder, manifest, PROCEDURES, List.of(), List.of("risk3"), new Periods(manifest), "");
  }

  @Test
  void theReferenceSetComesFirstAndTriflesAreLeftOut() throws IOException {
    FinishedRun run =
        with(
            new Finding(
                "limit_not_landed",
                "robustness test poor (and 1 other): procedures.cap",
                "in 99% of years, it ran out",
                0.99),
            new Finding("limit_not_landed", "procedures.cap", "in 2% of years, it ran out", 0.02),
            new Finding(
                "limit_not_landed",
                "procedures.F0.1",
                "in 30% of years (at worst 40%, in scenario base), SSB ran out",
                0.3),
            new Finding("fallback", "procedures.cap", "in 0.1% of years, the fit failed", 0.001));

    assertThat(WhatCouldGoWrong.of(run))
        .containsExactly(
            "Under “F0.1”: in 30% of years (at worst 40%, in scenario “base”), spawning biomass ran out.",
            "Under “cap”, in robustness test “poor”, the worst of 2 such scenarios: in 99% of years, it ran out.");
    assertThat(WhatCouldGoWrong.of(run, List.of("cap")))
        .first()
        .isEqualTo("Under “cap”: in 2% of years, it ran out.");
  }

  @Test
  void aScenariosNameIsNeitherCutNorReworded() throws IOException {
    String text = "in 30% of years (at worst 40%, in scenario St. Ignace, high F), F ran out";

    assertThat(WhatCouldGoWrong.of(with(new Finding("fallback", "procedures.cap", text, 0.3))))
        .containsExactly(
            "Under “cap”: in 30% of years (at worst 40%, in scenario “St. Ignace, high F”), fishing mortality ran out.");
  }

  @Test
  void aManagerReadsNoKeyAndNoMetricsName() throws IOException {
    Finding noise =
        new Finding(
            "strong_noise",
            "scenario base: stock.recruitment.sigma",
            "it is large; write `sigma: 0.6`",
            0.2);
    FinishedRun run =
        with(
            noise,
            new Finding("start_breaks_bound", "objectives.safe", "0.4 is the least of risk3", 1));

    assertThat(WhatCouldGoWrong.of(run))
        .containsExactly(
            "The objective “safe”: 0.4 is the least of the chance that spawning biomass is below its limit, in the worst year.",
            "The variation in recruitment, in scenario “base”: it is large.");
    assertThat(new FindingWords(run).withKeys(noise).place())
        .isEqualTo("In scenario “base”: the variation in recruitment (stock.recruitment.sigma)");
  }

  @Test
  void aTestIsUnnoticedUnlessTheAlarmGetsAnEvenChance() throws IOException {
    Files.writeString(
        folder.resolve(DetectionSection.FILE),
        """
        scenario,procedure,years,chance
        poor,cap,1,0.2
        poor,cap,2,0.5
        poor,F0.1,1,0.2
        poor,F0.1,2,0.49
        poached,cap,1,0
        poached,cap,2,0.1
        poached,F0.1,1,0
        poached,F0.1,2,0.1
        """);

    assertThat(WhatCouldGoWrong.of(with()))
        .containsExactly(
            "More likely than not, the yearly check of the data would miss “poor” for 2 years under “F0.1”; and “poached” for 2 years under each procedure.");
    assertThat(WhatCouldGoWrong.of(with(), List.of("cap")))
        .singleElement()
        .asString()
        .endsWith("miss “poached” for 2 years under “cap”.");
  }
}
