package org.yearclass.metrics;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.files.input.Suggestions;
import org.yearclass.files.output.Numbers;

/**
 * What is asked of a metric: that it keep to a bound, or be as high or as low as possible.
 *
 * @param name what the user calls it
 * @param column the metric's position among the summary's
 * @param level the bound; NaN if there is none
 * @param isTarget whether the level was written with =, and so is to be reached and not only kept
 *     to
 */
public record Objective(
    String name,
    MetricColumns.Column metric,
    int column,
    Sense sense,
    double level,
    boolean isTarget) {
  /** A weighted share that equals its bound may differ from it in the last digits. */
  private static final double ROUNDING = 1e-12;

  /**
   * A risk at its bound should be met in so many replicates, or one of them decides the verdict.
   */
  private static final int EVENTS = 5;

  private static final Pattern BOUND =
      Pattern.compile(
          "\\s*(.+?)\\s*(<=|>=|\\u2264|\\u2265|=|<|>)\\s*([-+]?[0-9]*\\.?[0-9]+(?:[eE][-+]?[0-9]+)?)\\s*(%?)\\s*");
  private static final Pattern OPTIMUM = Pattern.compile("\\s*(?i:(max|min)imi[sz]e)\\s+(.+?)\\s*");
  private static final Set<MeasuredIn> UP_TO_ONE =
      Set.of(MeasuredIn.PROBABILITY, MeasuredIn.SHARE, MeasuredIn.SHARE_OF_YEARS);

  /** The kinds of objective. */
  public enum Sense {
    AT_MOST("<=", -1),
    BELOW("<", -1),
    AT_LEAST(">=", 1),
    ABOVE(">", 1),
    MAXIMISE("maximise", 1),
    MINIMISE("minimise", -1);

    private final String text;
    private final int sign;

    Sense(String text, int sign) {
      this.text = text;
      this.sign = sign;
    }

    /** Whether a value keeps to a bound at a level. */
    public boolean holds(double value, double level) {
      double room = sign * (value - level);
      double slack = ROUNDING * Math.abs(level);
      return (this == BELOW || this == ABOVE) ? room > slack : room >= -slack;
    }

    /** That of an objective's {@link Objective#text()}. */
    public static Sense in(String text) {
      return Stream.of(values())
          .filter(sense -> (" " + text).contains(" " + sense.text + " "))
          .findFirst()
          .orElse(AT_MOST);
    }
  }

  /**
   * Reads {@code risk3 <= 0.05}, {@code risk3 = 5%} or {@code maximise mean_yield}. With =, the
   * safe side is the metric's better one.
   *
   * @throws InvalidParameterException with no key
   */
  public static Objective parse(String name, String text, List<MetricColumns.Column> columns) {
    Matcher optimum = OPTIMUM.matcher(text);
    if (optimum.matches()) {
      int column = column(optimum.group(2), columns);
      return new Objective(
          name,
          columns.get(column),
          column,
          optimum.group(1).equalsIgnoreCase("max") ? Sense.MAXIMISE : Sense.MINIMISE,
          Double.NaN,
          false);
    }
    Matcher parts = BOUND.matcher(text);
    if (!parts.matches()) {
      throw new InvalidParameterException(
          "",
          "found "
              + text
              + ", expected a metric and a level, such as risk3=0.05 or 'risk3<=5%', or a goal such as 'maximise mean_yield'");
    }
    int column = column(parts.group(1), columns);
    Metric metric = columns.get(column).metric();
    double level = Double.parseDouble(parts.group(3)) / (parts.group(4).isEmpty() ? 1 : 100);
    if (level > 1 && UP_TO_ONE.contains(metric.unit())) {
      throw new InvalidParameterException(
          "",
          parts.group(1) + " lies between 0 and 1; for a percentage write " + parts.group(3) + "%");
    }
    Sense sense =
        switch (parts.group(2)) {
          case "<" -> Sense.BELOW;
          case ">" -> Sense.ABOVE;
          case "=" -> isSafeBelow(metric, level) ? Sense.AT_MOST : Sense.AT_LEAST;
          case "<=", "\u2264" -> Sense.AT_MOST;
          default -> Sense.AT_LEAST;
        };
    return new Objective(
        name, columns.get(column), column, sense, level, parts.group(2).equals("="));
  }

  /**
   * Without a better side, a level is a ceiling, except that a chance of recovery is a floor. A
   * user's own chance is taken to be one if it is to be at least even.
   */
  private static boolean isSafeBelow(Metric metric, double level) {
    return metric.better() == Metric.Better.NONE
        ? metric.unit() != MeasuredIn.PROBABILITY || (metric.isCustom() && level < 0.5)
        : metric.better() == Metric.Better.LOWER;
  }

  /** The chance of the rarer outcome at a bound on a probability; 0 for any other objective. */
  public double rarity() {
    return isBound() && metric.metric().unit() == MeasuredIn.PROBABILITY
        ? Math.max(0, Math.min(level, 1 - level))
        : 0;
  }

  /** The replicates that it takes to judge one scenario on such a bound; 0 for any other. */
  public int replicatesToJudge() {
    return rarity() > 0 ? (int) Math.min(Integer.MAX_VALUE, Math.round(EVENTS / rarity())) : 0;
  }

  /** The position of a named metric. */
  public static int column(String written, List<MetricColumns.Column> columns) {
    List<String> names = columns.stream().map(MetricColumns.Column::name).toList();
    MetricColumns.Column last = columns.get(columns.size() - 1);
    String name =
        last.part() == 0
            ? written
            : written.replaceAll("\\s+", " ").replaceFirst(" of " + MetricColumns.LAKE + "$", "");
    if (!names.contains(name)) {
      throw new InvalidParameterException(
          "", "there is no metric " + name + Suggestions.hint(name, names));
    }
    MetricColumns.Column found = columns.get(names.indexOf(name));
    if (last.part() > 0 && found.part() == 0 && !MetricsOfLakes.describesWhole(found.metric())) {
      throw new InvalidParameterException(
          "",
          name
              + " has no value for a whole lake; name a stock, as in `"
              + name
              + last.name().substring(last.inTable().length())
              + "`");
    }
    return names.indexOf(name);
  }

  /**
   * Itself, unless its side is a guess, or a stock that never rebuilds in some years would meet it.
   */
  public Objective judgedOver(int years) {
    if (isTarget && metric.metric().isCustom() && metric.metric().better() == Metric.Better.NONE) {
      throw new InvalidParameterException(
          "",
          "it is not known which side of this level is good; write <= or >=, or give the statistic `better: lower` or `better: higher`");
    }
    if (metric.metric().name().equals("years_to_rebuild") && sign() < 0 && holds(years)) {
      throw new InvalidParameterException(
          "",
          "a stock that never rebuilds counts as the run's "
              + years
              + " years, and so would meet it; simulate longer, as in `years: "
              + (int) Math.ceil(3 * level)
              + "`, or bound `rebuilt` instead");
    }
    return this;
  }

  /** Whether it has a level to keep to. */
  public boolean isBound() {
    return !Double.isNaN(level);
  }

  /** 1 if higher values are wanted, and -1 if lower. */
  public int sign() {
    return sense.sign;
  }

  /** A bound on the same metric, on the side that is wanted. */
  public Objective bounded(double at) {
    return new Objective(
        name, metric, column, sign() > 0 ? Sense.AT_LEAST : Sense.AT_MOST, at, false);
  }

  /** Whether a value keeps to the bound. An undefined one does not. */
  public boolean holds(double value) {
    return sense.holds(value, level);
  }

  /**
   * Whether the bound lies within the 95% Monte Carlo interval of a result from so many replicates.
   */
  public boolean isInDoubt(MetricValue result, int replicates, PickedYear picked) {
    if (Double.isNaN(result.value())) {
      return false;
    }
    MeasuredIn unit = metric.metric().unit();
    boolean isChance = unit == MeasuredIn.PROBABILITY || unit == MeasuredIn.SHARE_OF_YEARS;
    double[] ends = result.interval(isChance, replicates, picked);
    return Double.isNaN(ends[0]) || holds(ends[0]) != holds(ends[1]);
  }

  /** As a file writes it. */
  public String text() {
    return isBound()
        ? metric.name() + " " + sense.text + " " + Numbers.format(level)
        : sense.text + " " + metric.name();
  }
}
