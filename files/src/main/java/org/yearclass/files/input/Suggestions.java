package org.yearclass.files.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a user probably meant. */
public final class Suggestions {
  private static final int MOST_LISTED = 30;
  private static final int LONGEST_QUOTED = 60;
  private static final int LONGEST_COMPARED = 300;

  private Suggestions() {}

  /** The name within a few slips of the keyboard of a word, or that starts or ends with it. */
  public static Optional<String> nearest(String word, Collection<String> names) {
    String wanted = plain(word);
    if (wanted.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    int allowed = Math.min(4, Math.max(1, wanted.length() / 3));
    DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance();
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String name : names) {
      String candidate = plain(name);
      int edits = distance.apply(wanted, candidate);
      boolean slip = edits <= allowed && edits < Math.max(wanted.length(), candidate.length());
      if (edits < least && (slip || holds(candidate, wanted) || holds(wanted, candidate))) {
        least = edits;
        best = name;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The end of a message about an unknown word: the nearest name, or else all of them. */
  public static String hint(String word, Collection<String> names) {
    String guess = guess(word, names);
    if (!guess.isEmpty()) {
      return guess;
    }
    return names.isEmpty() ? "; expected none" : "; expected one of " + list(names);
  }

  /** The end of a message that offers the nearest name; empty if none is near. */
  public static String guess(String word, Collection<String> names) {
    return nearest(word, names).map(name -> "; did you mean " + name + "?").orElse("");
  }

  /** Names with commas between them, cut short if there are very many. */
  public static String list(Collection<String> names) {
    String shown = String.join(", ", names.stream().limit(MOST_LISTED).toList());
    return names.size() > MOST_LISTED ? shown + ", ..." : shown;
  }

  /** A user's text in quotes, cut short if it is long. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTED;
    return "\"" + (cut ? text.substring(0, LONGEST_QUOTED) + "..." : text) + "\"";
  }

  private static boolean holds(String whole, String part) {
    return part.length() >= 4 && (whole.startsWith(part) || whole.endsWith(part));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }
}
