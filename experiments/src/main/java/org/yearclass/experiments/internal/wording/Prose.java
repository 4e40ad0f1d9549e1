package org.yearclass.experiments.internal.wording;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.yearclass.files.output.Legible;
import org.yearclass.files.output.Numbers;
import org.yearclass.jobs.work.Words;

/** Lists, clauses and names as sentences have them. */
public final class Prose {
  private static final int MOST_NAMED = 6;

  /** A user writes no more digits than this. A sample or a search gives them. */
  private static final int MOST_WRITTEN_DIGITS = 6;

  private Prose() {}

  public static String quoted(String name) {
    return "“" + name + "”";
  }

  /** "a, b and c", or the first few "and 4 more". */
  public static String listed(List<String> names) {
    return names.size() <= MOST_NAMED + 1 ? all(names) : Words.some(names);
  }

  /** A number that was written keeps its digits. */
  static String number(double value) {
    double written = Numbers.round(value, MOST_WRITTEN_DIGITS);
    return Numbers.round(value, 12) == written ? Legible.stated(written) : Legible.number(value);
  }

  /** A value without the unit that another in the same sentence gives. */
  public static String withoutUnitOf(String other, String value) {
    String unit = StringUtils.substringAfter(other, " ");
    return other.matches("-?\\d\\S* .*") && value.matches("-?\\d\\S* " + Pattern.quote(unit))
        ? StringUtils.substringBefore(value, " ")
        : value;
  }

  /** "a, b and c", however many there are. */
  static String all(List<String> parts) {
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  /** Clauses in a row. Semicolons part those that have commas. */
  static String clauses(List<String> clauses) {
    return clauses.stream().anyMatch(clause -> clause.matches(".*(, | and ).*"))
        ? String.join("; ", clauses)
        : all(clauses);
  }

  /** The same with a capital and a full stop. */
  public static String sentence(List<String> clauses) {
    String text = StringUtils.capitalize(clauses(clauses).strip());
    return Strings.CS.endsWithAny(text, ".", "?", "!") ? text : text + ".";
  }

  /** Words of a sentence as an axis or a column has them. */
  public static String heading(String words) {
    return StringUtils.capitalize(words.replaceFirst("^the ", ""));
  }

  /** A key or a name with spaces for its underscores. */
  static String spaced(String key) {
    return key.replace('_', ' ');
  }

  /** The same for a type or a choice, whose abbreviations and authors have capitals. */
  static String choice(String key) {
    return StringUtils.replaceEach(
            " " + spaced(key) + " ",
            new String[] {
              " ssb", " msy", " spr ", " f ", "beverton holt", "ricker", "von bertalanffy"
            },
            new String[] {
              " SSB", " MSY", " SPR ", " F ", "Beverton-Holt", "Ricker", "von Bertalanffy"
            })
        .strip();
  }
}
