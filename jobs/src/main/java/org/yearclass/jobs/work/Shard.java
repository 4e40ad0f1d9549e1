package org.yearclass.jobs.work;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yearclass.files.input.InputException;

/** Part {@code index} of {@code count}, numbered from 1. */
public record Shard(int index, int count) {
  /** The most shards that a job can be split into. */
  public static final int MOST = 100_000;

  /** The job undivided. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  public Shard {
    if (index < 1 || index > count || count > MOST) {
      throw notAShard(index + "/" + count);
    }
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw notAShard(text);
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  private static InputException notAShard(String text) {
    return new InputException(
        "--shard: found " + text + ", expected I/N with I from 1 to N and N at most " + MOST);
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
