package org.yearclass.conditioning.internal.lowestoft;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a Lowestoft file holds, with its type code as FLR reads it, and the names that it goes by.
 */
enum FileKind {
  CATCH("catch in numbers", 25, "cn canum"),
  LANDINGS("landings in numbers", 2, "lanum"),
  DISCARDS("discards in numbers", 22, "disnum"),
  CATCH_WEIGHT("weights in the catch", 26, "cw weca"),
  LANDED_WEIGHT("weights in the landings", 3, "lw weland"),
  DISCARD_WEIGHT("weights in the discards", 23, "dw wedis"),
  STOCK_WEIGHT("weights in the stock", 4, "sw west"),
  NATURAL_MORTALITY("natural mortality", 5, "nm natmor"),
  MATURITY("maturity", 6, "mo matprop"),
  FISHING_BEFORE_SPAWNING("the share of F before spawning", 7, "pf fprop"),
  NATURAL_BEFORE_SPAWNING("the share of M before spawning", 8, "pm mprop"),
  SURVEYS("the surveys", -1, "survey fleet tun tuning"),
  LANDED_FRACTION("the landed fraction", -1, "lf"),
  TOTAL_WEIGHT("the total weight caught", 1, "ct la caton laton");

  /** The order in which an index file lists the first eight. */
  static final List<FileKind> INDEX_ORDER =
      List.of(
          TOTAL_WEIGHT,
          LANDINGS,
          LANDED_WEIGHT,
          STOCK_WEIGHT,
          NATURAL_MORTALITY,
          MATURITY,
          FISHING_BEFORE_SPAWNING,
          NATURAL_BEFORE_SPAWNING);

  /**
   * Codes from here on were added to tell discards and total catch from landings. Lower ones are
   * often copied from file to file unread.
   */
  static final int FIRST_DELIBERATE_CODE = 21;

  private final String content;
  private final int code;
  private final String stems;

  FileKind(String content, int code, String stems) {
    this.content = content;
    this.code = code;
    this.stems = stems;
  }

  String content() {
    return content;
  }

  int code() {
    return code;
  }

  String usualName() {
    return stems.split(" ", -1)[0] + ".dat";
  }

  /** What stands before its stem in a name that ends in one, in any case. */
  Optional<String> prefixIn(String name) {
    Matcher named =
        Pattern.compile("(?is)(.*?)(" + stems.replace(' ', '|') + ")(\\.dat|\\.txt)?")
            .matcher(name);
    return named.matches() ? Optional.of(named.group(1)) : Optional.empty();
  }
}
