package org.yearclass.scripts;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.documents.Json;

/**
 * What the scripts of one procedure printed, and how they failed, over some replicates in order.
 * One thread uses it.
 */
public final class Transcript {
  private static final int MOST_LETTERS_OF_A_REPLICATE = 16_000;

  /** Its contents, to be saved. */
  public record Saved(List<ScriptFailure> failures, String log) {
    /** Reads what {@link #toBytes} wrote. */
    public static Saved of(byte[] bytes) throws IOException {
      return bytes.length == 0
          ? new Saved(List.of(), "")
          : Json.MAPPER.readValue(bytes, Saved.class);
    }
  }

  private final List<ScriptFailure> failures = new ArrayList<>();
  private final Set<String> answered = new HashSet<>();
  private final StringBuilder log = new StringBuilder();
  private int loggedReplicate = -1;
  private int lettersLeft;

  /** Notes a call: what it printed, and its failure if it had one. */
  void add(
      String script, int replicate, int year, String printed, @Nullable ScriptFailure failure) {
    if (failure == null) {
      answered.add(script);
    } else {
      failure.addTo(failures);
    }
    if (replicate != loggedReplicate) {
      loggedReplicate = replicate;
      lettersLeft = MOST_LETTERS_OF_A_REPLICATE;
    }
    if (lettersLeft > 0 && (failure != null || !printed.isEmpty())) {
      String entry =
          "-- replicate "
              + replicate
              + ", year "
              + year
              + ", "
              + script
              + "\n"
              + (printed.isEmpty() || printed.endsWith("\n") ? printed : printed + "\n")
              + (failure == null ? "" : "FAILED: " + failure.describe() + "\n");
      log.append(
          entry,
          0,
          entry.length() < lettersLeft ? entry.length() : entry.lastIndexOf('\n', lettersLeft) + 1);
      lettersLeft -= entry.length();
      log.append(lettersLeft > 0 ? "" : "-- the rest of replicate " + replicate + " is left out\n");
    }
  }

  public List<ScriptFailure> failures() {
    return failures;
  }

  public String log() {
    return log.toString();
  }

  /** Whether a function has given an answer that could be used. */
  public boolean hasAnswerOf(ScriptUse use) {
    return answered.contains(use.title());
  }

  /** Whether a call has hung or died, which is too slow to go on with for long. */
  public boolean hasLostProcess() {
    return !failures.isEmpty()
        && failures.stream()
            .anyMatch(
                failure ->
                    failure.cause() == ScriptFailure.Cause.TIME_LIMIT
                        || failure.cause() == ScriptFailure.Cause.ENDED);
  }

  /** No bytes if nothing was printed and nothing failed. */
  public byte[] toBytes() {
    try {
      return log.isEmpty()
          ? new byte[0]
          : Json.MAPPER.writeValueAsBytes(new Saved(failures, log()));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
