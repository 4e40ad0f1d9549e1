package org.yearclass.core.loop;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.DataKind;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.keys.Shorthand;

/** How late each source of data is: the limit of year y rests on its years up to y - lag. */
@Shorthand("all")
public record Lags(
    @Parameter(
            doc =
                "The lag of every source that has no other. A number in place of this section sets it. Default: 2 under `rfb`, `chr`, `rb` and `two_over_three`, as in ICES, and else 1.",
            min = 1,
            max = 100)
        @Nullable Integer all,
    @Parameter(key = "catch", doc = "That of landings and discards.", min = 1, max = 100)
        @Nullable Integer catches,
    @Parameter(doc = "That of effort. Default, and least: the catch's.", min = 1, max = 100)
        @Nullable Integer effort,
    @Parameter(
            doc = "That of the ages of the landings. Default, and least: the catch's.",
            min = 1,
            max = 100)
        @Nullable Integer ages,
    @Parameter(
            doc = "That of the lengths of the landings, and of their mean. Default: the catch's.",
            min = 1,
            max = 100)
        @Nullable Integer lengths,
    @Parameter(
            doc = "That of sizes at age, maturity and lamprey wounds. Default: the catch's.",
            min = 1,
            max = 100)
        @Nullable Integer biology,
    @Parameter(doc = "That of the mark-recapture study.", min = 1, max = 100)
        @Nullable Integer tagging,
    @Parameter(
            doc =
                "That of every survey, or of each by name, as in `{q1: 1, q3: 2}`. A survey's ages and lengths come with its index.",
            min = 1,
            max = 100)
        @Nullable Object surveys) {

  /** All data reach last year. */
  public static final Lags NONE = new Lags(1, null, null, null, null, null, null, null);

  public Lags {
    int ofCatch = requireNonNullElse(catches, requireNonNullElse(all, 1));
    String needsCatch = "is of no use before the catch itself; expected at least " + ofCatch;
    Keys.require(effort == null || effort >= ofCatch, "effort", needsCatch);
    Keys.require(ages == null || ages >= ofCatch, "ages", needsCatch);
    if (surveys instanceof Map<?, ?> byName) {
      byName.forEach((name, lag) -> requireYears("surveys." + name, lag));
    } else if (surveys != null) {
      requireYears("surveys", surveys);
    }
  }

  private static void requireYears(String key, Object lag) {
    Keys.require(
        lag instanceof Number years && years.doubleValue() == years.intValue(),
        key,
        "expected a whole number of years, found " + lag);
  }

  /** The same, with a lag for all if it states none. */
  Lags orAll(int lag) {
    return new Lags(
        requireNonNullElse(all, lag), catches, effort, ages, lengths, biology, tagging, surveys);
  }

  /** The lag of a kind of data. Truth that stands in for an assessment is as late as the catch. */
  public int of(DataKind kind) {
    if (own(kind) instanceof Number years) {
      return years.intValue();
    }
    int ofAll = requireNonNullElse(all, 1);
    return followsCatch(kind) ? requireNonNullElse(catches, ofAll) : ofAll;
  }

  /** The lag of a survey. */
  public int ofSurvey(String name) {
    return surveys instanceof Map<?, ?> byName && byName.get(name) instanceof Number own
        ? own.intValue()
        : of(DataKind.SURVEYS);
  }

  /** The longest among some kinds of a stock's data; 1 if there are none. */
  public int longest(Set<DataKind> kinds, StockOutline stock) {
    int longest = 1;
    for (DataKind kind : kinds) {
      longest = kind == DataKind.SURVEYS ? longest : Math.max(longest, of(kind));
    }
    for (int i = 0; kinds.contains(DataKind.SURVEYS) && i < stock.surveys().size(); i++) {
      longest = Math.max(longest, ofSurvey(stock.surveys().get(i).name()));
    }
    return longest;
  }

  /** The surveys that have a lag by name. */
  public List<String> namedSurveys() {
    return surveys instanceof Map<?, ?> byName
        ? byName.keySet().stream().map(String::valueOf).toList()
        : List.of();
  }

  /** By the key of each source that has a lag of its own, whether that changes some data. */
  public Map<String, Boolean> stated(Set<DataKind> read) {
    Map<String, Boolean> stated = new LinkedHashMap<>();
    if (catches != null) {
      stated.put("catch", read.stream().anyMatch(this::followsCatch));
    }
    for (DataKind kind : DataKind.values()) {
      if (own(kind) != null) {
        String key =
            switch (kind) {
              case CATCH_AGES -> "ages";
              case MEAN_LENGTH -> "lengths";
              default -> kind.name().toLowerCase(Locale.ROOT);
            };
        stated.merge(key, read.contains(kind), Boolean::logicalOr);
      }
    }
    return stated;
  }

  private boolean followsCatch(DataKind kind) {
    return own(kind) == null && kind != DataKind.TAGGING && kind != DataKind.SURVEYS;
  }

  /** What is written for a kind other than the catch. */
  private @Nullable Object own(DataKind kind) {
    return switch (kind) {
      case CATCH, TRUTH -> null;
      case EFFORT -> effort;
      case CATCH_AGES -> ages;
      case LENGTHS, MEAN_LENGTH -> lengths;
      case BIOLOGY -> biology;
      case TAGGING -> tagging;
      case SURVEYS -> surveys;
    };
  }
}
