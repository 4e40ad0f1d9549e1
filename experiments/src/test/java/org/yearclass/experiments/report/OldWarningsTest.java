package org.yearclass.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.internal.formats.Migrations;
import org.yearclass.files.pages.PageJson;

/** Release 1.1 kept some warnings that a report now makes anew from the summary. */
class OldWarningsTest {
  @Test
  void aShareOfYearsIsToldOnce() {
    String other = "procedures.a: in 3% of years, the limit was not landed, as fish ran out";
    String anew = "in 1.9% of years, the limit was not landed, as fish ran out";
    ObjectNode manifest = PageJson.object().put("format", 1).put("version", "1.1.0");
    manifest.set("warnings", PageJson.texts(List.of(other, other.replace(".a:", ".b:"))));

    Migrations.results(
        manifest,
        () -> List.of(new Finding("limit_not_landed", "procedures.b", anew, 0.019)),
        () -> false);

    assertThat(manifest.path("findings").findValuesAsText("text")).containsExactly(anew, other);
  }
}
