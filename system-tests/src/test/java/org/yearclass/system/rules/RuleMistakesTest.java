package org.yearclass.system.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.cli.testing.Invocation;

/** {@code check} names the key and the cause of a procedure that cannot work. */
class RuleMistakesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "rule: {type: mortality_cap, annual_mortality: 65}; rule.annual_mortality; 65",
        "rule: {type: hockey_stick, f: 0.3, trigger: 0.4}; rule.trigger; set indicator",
        "rule: {type: hockey_stick, f: 0.3, spr: 0.4, trigger: 9e4}; rule; exactly one of",
        "rule: {type: forty_ten, f: 0.3, limit: 0.5}; rule.limit; at most the trigger",
        "rule: {type: formula, f: '0.3 * sbb'}; rule.f; unknown name sbb",
        "rule: {type: index_slope, survey: trawl}; rule.survey; found trawl",
        "assessment: perfect, rule: {type: ssbr_target, annual_mortality: 0.4, from_age: 30}; rule.from_age; 2 to 11",
        "assessment: perfect, rule: {type: mortality_cap, annual_mortality: 0.5, allocation: {sport: {share: 1}}}; rule.allocation; no party holds the fleet gill_net",
        "assessment: perfect, rule: {type: mortality_cap, annual_mortality: 0.5, allocation: {sport: {share: 0.5}}}; rule.allocation; add up to 1",
        "assessment: perfect, rule: {type: largest_of, rules: [{type: last_limit}, {type: recent_effort, fleets: {chub_net: {}}}]}; rule.rules.1.fleets.chub_net; takes a limit",
        "rule: {type: constant_spr, spr: 0.4}, assessment: {type: schaefer}; rule; needs age_structure",
        "rule: {type: fmsy}, assessment: {type: mark_recapture}; rule; needs f_msy",
        "rule: {type: last_limit}, fallback: {type: fmsy}; fallback; no estimate"
      })
  void namesTheKeyAndTheCause(String procedure, String key, String cause) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("experiment.yaml"),
            "format: 1\nname: Mistakes\nseed: 1\nyears: 5\nreplicates: 2\nprocedures: {mine: {"
                + procedure
                + "}}\nstock: "
                + Trial.AWKWARD.stock().toJson());

    Invocation check = Invocation.of("check", file);

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("procedures.mine." + key + ":", cause);
  }
}
