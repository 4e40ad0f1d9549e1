package org.yearclass.experiments.internal.wording;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.files.output.Legible;
import org.yearclass.files.output.Resources;
import org.yearclass.metrics.CustomMetric;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.Objective;

/**
 * A metric in words and units that need no glossary. The words of the built-in ones are in
 * metric-words.txt.
 *
 * @param title its heading, without stock or years
 * @param template its phrase, with places for the stock and the years
 * @param unit what follows a value: "%", "kg", or nothing
 * @param period the name of its period; empty for the main one
 * @param stock the stock of a lake that it is about; empty for the whole, or for a single stock
 * @param years such as "from 2034 to 2045"; empty where they are said nearby
 */
public record MetricWords(
    String title, String template, String unit, String period, String stock, String years) {
  private static final String STOCK = "{of}";
  private static final String YEARS = "{years}";
  private static final String ALWAYS = "{always}";
  private static final String PERCENT = "%";
  private static final Set<String> SHARES = Set.of("probability", "share", "share of years");
  private static final Set<String> BARE = Set.of("ratio", "index", "count", "code", "ages");
  private static final List<String[]> LINES =
      Resources.text(MetricWords.class, "metric-words.txt")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" \\| ", -1))
          .toList();

  /** Of a metric as a manifest describes it. */
  public static MetricWords of(JsonNode metric) {
    return of(
        metric.path("name").asText(),
        metric.path("label").asText(),
        metric.path("unit").asText(),
        metric.path("period").asText(),
        metric.path("in_words").asText());
  }

  /** Of a column of an experiment, with its stock. */
  public static MetricWords of(MetricColumns.Column column, CheckedExperiment.Layout layout) {
    MetricColumns all = layout.metrics();
    String period = all.periodOf(column);
    return of(
            column.inTable(),
            column.metric().label(),
            layout.unitOf(column.metric().unit()),
            period,
            all.customOf(column).map(CustomMetric::inWords).orElse(""))
        .ofStock(all.parts().get(column.part()));
  }

  /** Only a user's own statistic comes with a phrase. */
  private static MetricWords of(
      String column, String label, String unit, String period, String phrase) {
    String name = period.isEmpty() ? column : Strings.CS.removeEnd(column, "_" + period);
    String title = period.isEmpty() ? label : label.replace(" (" + period + ")", "");
    String follows = SHARES.contains(unit) ? PERCENT : BARE.contains(unit) ? "" : unit;
    if (!phrase.isEmpty()) {
      return new MetricWords(title, phrase, follows, period, "", "");
    }
    String proxy = label.contains(" [") ? label.substring(label.indexOf(" [")) : "";
    for (String[] line : LINES) {
      if (name.matches(line[0])) {
        return new MetricWords(
            name.replaceFirst("^" + line[0] + "$", line[1]) + proxy,
            name.replaceFirst("^" + line[0] + "$", line[2]),
            line.length > 3 ? PERCENT : follows,
            period,
            "",
            "");
      }
    }
    return new MetricWords(title, "the " + within(title), follows, period, "", "");
  }

  /** A label within a sentence. An abbreviation keeps its capitals. */
  public static String within(String label) {
    return label.matches("\\p{Lu}\\p{Ll}.*") ? StringUtils.uncapitalize(label) : label;
  }

  /** The same of one stock of a lake. The whole lake goes unnamed. */
  public MetricWords ofStock(String name) {
    return new MetricWords(
        title, template, unit, period, name.equals(MetricColumns.LAKE) ? "" : name, years);
  }

  /** The same with the years of its period, as {@link Years#during} gives them. */
  public MetricWords during(String when) {
    return new MetricWords(title, template, unit, period, stock, hasPeriod() ? when : "");
  }

  /** Whether its value depends on the years that it covers. */
  public boolean hasPeriod() {
    return !template.contains(ALWAYS);
  }

  /** "Chance below the limit, worst year, trout". A table gives the years beside it. */
  public String heading() {
    return title + (stock.isEmpty() ? "" : ", " + stock);
  }

  /** "the average yearly yield of trout from 2034 to 2045". */
  public String phrase() {
    return Strings.CS.removeEnd(subject(), ",");
  }

  /** The phrase before a verb, where an aside keeps its closing comma. */
  public String subject() {
    String when = years.isEmpty() && !period.isEmpty() ? "in the period “" + period + "”" : years;
    return (template + (template.contains(STOCK) ? "" : STOCK))
        .concat(template.contains(YEARS) || !hasPeriod() ? "" : YEARS)
        .replace(ALWAYS, "")
        .replace(YEARS, when.isEmpty() ? "" : " " + when)
        .replace(STOCK, stock.isEmpty() ? "" : " of " + stock);
  }

  /** "the average yearly yield is 245,000 kg"; see {@link #amount}. */
  public String is(double value, double... beside) {
    return subject() + " is " + amount(value, beside);
  }

  /** A value with its unit, in enough digits to tell it from any bounds or rivals beside it. */
  public String amount(double value, double... beside) {
    return Double.isNaN(value) ? "undefined" : withUnit(cell(value, beside));
  }

  /** The same in a table, whose heading gives any unit but percent. */
  public String cell(double value, double... beside) {
    return isPercent() ? Legible.percent(value, beside) : Legible.number(value, beside);
  }

  public boolean isPercent() {
    return unit.equals(PERCENT);
  }

  private String withUnit(String number) {
    return isPercent() || unit.isEmpty() ? number : number + " " + unit;
  }

  /** A bound with all its digits: "5%". */
  public String level(double level) {
    return withUnit(isPercent() ? Legible.statedPercent(level) : Legible.stated(level));
  }

  /** What an objective wants of it: "at most 5%", or "as high as possible". */
  public String wanted(Objective.Sense sense, double level) {
    return switch (sense) {
      case AT_MOST -> "at most " + level(level);
      case BELOW -> "below " + level(level);
      case AT_LEAST -> "at least " + level(level);
      case ABOVE -> "above " + level(level);
      case MAXIMISE -> "as high as possible";
      case MINIMISE -> "as low as possible";
    };
  }

  /** An objective as a clause: "the average yearly yield is at least 200,000 kg". */
  public String asked(Objective.Sense sense, double level) {
    return subject() + " is " + wanted(sense, level);
  }
}
