package org.yearclass.jobs.work;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Counts, lists and durations as messages give them. */
public final class Words {
  private static final int NAMES_SHOWN = 6;

  private Words() {}

  /** "1 block", "1,200 blocks". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** The first few names, and how many more there are. */
  public static String some(Collection<String> names) {
    String shown = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
    return names.size() > NAMES_SHOWN
        ? shown + " and " + (names.size() - NAMES_SHOWN) + " more"
        : shown;
  }

  /** Ascending numbers as "1-3,7", which is also how Slurm takes the indices of an array. */
  public static String ranges(List<Integer> numbers) {
    List<String> ranges = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < numbers.size(); i++) {
      if (i == numbers.size() - 1 || numbers.get(i + 1) != numbers.get(i) + 1) {
        ranges.add(numbers.get(start) + (i == start ? "" : "-" + numbers.get(i)));
        start = i + 1;
      }
    }
    return String.join(",", ranges);
  }

  /** "42 s", "3 min 05 s", "2 h 10 min". */
  public static String duration(double seconds) {
    long whole = (long) Math.ceil(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    return whole < 3600
        ? String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d h %02d min", whole / 3600, whole / 60 % 60);
  }
}
