package org.yearclass.scripts;

import java.util.List;

/**
 * The calls of one function that failed in one way, and the first of them.
 *
 * @param script the function and its file
 * @param place the file and, if it is known, the line
 */
public record ScriptFailure(
    String script, Cause cause, long calls, int replicate, int year, String place, String message) {
  /** The ways in which a call can fail. */
  public enum Cause {
    ERROR("raised an error"),
    NO_ANSWER("had no answer"),
    WRONG_SHAPE("gave an answer that cannot be used"),
    TIME_LIMIT("ran out of time, which depends on the machine,"),
    ENDED("lost its process");

    private final String words;

    Cause(String words) {
      this.words = words;
    }

    /** What the script did, to be followed by "in so many calls". */
    public String words() {
      return words;
    }
  }

  /** Counts a later failure into some that are kept by function and cause. */
  public void addTo(List<ScriptFailure> kept) {
    for (int i = 0; i < kept.size(); i++) {
      ScriptFailure first = kept.get(i);
      if (first.script.equals(script) && first.cause == cause) {
        kept.set(i, first.withCalls(first.calls + calls));
        return;
      }
    }
    kept.add(this);
  }

  private ScriptFailure withCalls(long count) {
    return new ScriptFailure(script, cause, count, replicate, year, place, message);
  }

  /** The first call's place and message. */
  public String describe() {
    return place + ": " + message;
  }
}
