package org.yearclass.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The failures and the printed text that are kept of a procedure's scripts. */
class TranscriptTest {
  private static final String RULE = "advise in rule.R";

  private final Transcript transcript = new Transcript();

  private static ScriptFailure failure(ScriptFailure.Cause cause, int calls, int year) {
    return new ScriptFailure(RULE, cause, calls, 1, year, "rule.R:3", "no fish in " + year);
  }

  private void fail(ScriptFailure.Cause cause, int year) {
    transcript.add(RULE, 1, year, "", failure(cause, 1, year));
  }

  @Test
  void failuresAreCountedByCauseUnderTheFirstOfEach() {
    fail(ScriptFailure.Cause.ERROR, 2031);
    fail(ScriptFailure.Cause.NO_ANSWER, 2032);
    fail(ScriptFailure.Cause.ERROR, 2033);

    assertThat(transcript.failures())
        .containsExactly(
            failure(ScriptFailure.Cause.ERROR, 2, 2031),
            failure(ScriptFailure.Cause.NO_ANSWER, 1, 2032));
  }

  @ParameterizedTest
  @CsvSource({
    "ERROR, false",
    "NO_ANSWER, false",
    "WRONG_SHAPE, false",
    "TIME_LIMIT, true",
    "ENDED, true"
  })
  void onlyAHangOrADeathLosesTheProcess(ScriptFailure.Cause cause, boolean lost) {
    fail(cause, 2031);

    assertThat(transcript.hasLostProcess()).isEqualTo(lost);
  }

  @Test
  void aTalkativeReplicateIsCutShortAndTheNextIsHeard() {
    IntStream.range(0, 100)
        .forEach(year -> transcript.add(RULE, 1, year, "fish\n".repeat(99), null));
    transcript.add(RULE, 2, 2031, "hello", null);

    assertThat(transcript.log())
        .hasSizeBetween(15_900, 16_200)
        .endsWith(
            "-- the rest of replicate 1 is left out\n-- replicate 2, year 2031, advise in rule.R\nhello\n");
  }

  @Test
  void aQuietScriptSavesNoBytesAndAFailureIsReadBack() throws IOException {
    transcript.add(RULE, 1, 2031, "", null);
    assertThat(transcript.toBytes()).isEmpty();

    fail(ScriptFailure.Cause.ERROR, 2032);
    assertThat(Transcript.Saved.of(transcript.toBytes()))
        .isEqualTo(
            new Transcript.Saved(
                List.of(failure(ScriptFailure.Cause.ERROR, 1, 2032)),
                "-- replicate 1, year 2032, advise in rule.R\nFAILED: rule.R:3: no fish in 2032\n"));
  }
}
