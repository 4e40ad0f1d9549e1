package org.yearclass.metrics;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.yearclass.files.output.Legible;

/**
 * A user's statistic as a phrase, such as "the chance that yield is below 1,000, in an average
 * year,".
 */
final class StatisticWords {
  private static final Pattern TOKEN =
      Pattern.compile("[A-Za-z_][\\w.]*|[0-9.]+(?:[eE][-+]?[0-9]+)?|[<>=!]=|\\S");

  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("<", "is below"),
          Map.entry("<=", "is at most"),
          Map.entry(">", "is above"),
          Map.entry(">=", "is at least"),
          Map.entry("==", "is"),
          Map.entry("!=", "is not"),
          Map.entry("&", "and"),
          Map.entry("|", "or"),
          Map.entry("*", "×"),
          Map.entry("/", "/"),
          Map.entry("+", "+"),
          Map.entry("-", "-"),
          Map.entry("year", "the year"),
          Map.entry("below_limit", "spawning biomass is below its limit"),
          Map.entry("ssb_limit", "the limit of spawning biomass"),
          Map.entry("unfished_ssb", "unfished spawning biomass"),
          Map.entry("dynamic_unfished_ssb", "that year's spawning biomass without fishing"),
          Map.entry("closed_ssb", "spawning biomass with the fishery closed"),
          Map.entry("rebuilt_ssb", "the rebuilding target"),
          Map.entry("ssb_msy", "spawning biomass at MSY"),
          Map.entry("f_msy", "Fmsy"),
          Map.entry("msy", "MSY"));

  private StatisticWords() {}

  /**
   * The user's own label stands for it if there is one, and so does its name if its formula is too
   * intricate to read aloud.
   */
  static String of(Statistic statistic, String label) {
    StatisticFormula.Texts texts = statistic.texts();
    Optional<String> when =
        texts.when() == null
            ? Optional.of("")
            : aloud(texts.when()).map(condition -> ", in the years when " + condition + ",");
    return aloud(texts.main())
        .filter(main -> statistic.label() == null && when.isPresent())
        .flatMap(main -> summed(statistic, main))
        .map(phrase -> (phrase + when.orElseThrow()).replace(",,", ","))
        .orElse(byLabel(label));
  }

  static String byLabel(String label) {
    return "“" + label + "”";
  }

  private static Optional<String> aloud(String formula) {
    // The words for below_limit are a clause, which cannot stand in a sum or a comparison.
    if (formula.matches("(?s).*([-+*/<>=]\\s*below_limit|below_limit\\s*[-+*/<>=!]).*")) {
      return Optional.empty();
    }
    StringBuilder words = new StringBuilder();
    for (Matcher tokens = TOKEN.matcher(formula); tokens.find(); ) {
      String token = tokens.group();
      String word =
          token.matches("[0-9.].*")
              ? Legible.stated(Double.parseDouble(token))
              : WORDS.containsKey(token)
                  ? WORDS.get(token)
                  : Variable.named(token).map(StatisticWords::name).orElse(null);
      if (word == null) {
        return Optional.empty();
      }
      words.append(' ').append(word);
    }
    return Optional.of(words.substring(1));
  }

  private static String name(Variable variable) {
    return variable.label().matches(".\\p{Ll}.*")
        ? StringUtils.uncapitalize(variable.label())
        : variable.label();
  }

  private static Optional<String> summed(Statistic statistic, String formula) {
    String year =
        statistic.perYear() == null
            ? "in an average year"
            : statistic.perYear() == Statistic.PerYear.HIGHEST
                ? "in its highest year"
                : "in its lowest year";
    Statistic.PerReplicate each = statistic.perReplicate();
    if (statistic.formula().isCondition() || statistic.formula().only().equals("below_limit")) {
      return Optional.ofNullable(
          statistic.mean() == null
              ? null
              : switch (Objects.requireNonNullElse(each, Statistic.PerReplicate.MEAN)) {
                case MEAN -> "the chance that " + formula + ", " + year + "{years},";
                case HIGHEST -> "the chance that " + formula + ", at least once{years},";
                case LOWEST -> "the chance that " + formula + ", in every year{years},";
                case LAST -> "the chance that " + formula + ", in the last of the years{years},";
                case SUM -> "the average number of years{years} in which " + formula;
                case MEDIAN -> null;
              });
    }
    String kind =
        statistic.quantile() != null
            ? "the " + Legible.statedPercent(statistic.quantile()) + " quantile of "
            : statistic.median() != null ? "the median of " : "the average of ";
    String ofReplicate =
        each == null
            ? ""
            : switch (each) {
              case MEAN -> "a replicate's average ";
              case MEDIAN -> "a replicate's median ";
              case SUM -> "a replicate's total ";
              case LOWEST -> "a replicate's lowest ";
              case HIGHEST -> "a replicate's highest ";
              case LAST -> "a replicate's last ";
            };
    return Optional.of(
        kind
            + ofReplicate
            + formula
            + (statistic.perYear() == null ? "" : ", " + year + "{years},"));
  }
}
