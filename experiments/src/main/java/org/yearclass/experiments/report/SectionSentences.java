package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.yearclass.experiments.internal.wording.Periods;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.files.output.Numbers;

/** What the analyst's sections say of a run's results. The page's scripts only place these. */
final class SectionSentences {
  /** A closed fishery that holds less than this share of unfished SSB is told apart from it. */
  private static final double ALIKE = 0.995;

  private SectionSentences() {}

  /** Whether two procedures can be told apart, from the columns of a row of differences.csv. */
  static String toldApart(ToDoubleFunction<String> pair) {
    double lower = pair.applyAsDouble("lower");
    double needed = pair.applyAsDouble("replicates_needed");
    if (!Double.isFinite(pair.applyAsDouble("difference")) || !Double.isFinite(lower)) {
      return "not known";
    }
    if (pair.applyAsDouble("distinguishable") == 1) {
      return "yes";
    }
    if (lower == 0 && pair.applyAsDouble("upper") == 0) {
      return "no: identical";
    }
    return Double.isFinite(needed)
        ? String.format(Locale.ROOT, "no: needs about %,.0f replicates", Numbers.round(needed, 2))
        : "no";
  }

  /** What risk is measured against, from the columns of a row of reference_points.csv. */
  static String yardsticks(ToDoubleFunction<String> points, boolean isWholeLake) {
    List<String> sentences = new ArrayList<>();
    if (!Double.isNaN(points.applyAsDouble("changed_unfished_ssb"))) {
      sentences.add(
          "The metrics and the lines in the charts use the yardstick, which is the stock before any change."
              + " The changed row shows where the stock would settle if the last year held for ever; no metric uses it.");
    }
    double dynamic = points.applyAsDouble("dynamic_ssb_limit");
    double limit = points.applyAsDouble("ssb_limit");
    double unfished = points.applyAsDouble("unfished_ssb");
    double closed = points.applyAsDouble("closed_ssb");
    String risk = "Risk is that of SSB below the limit, which is ";
    if (isWholeLake) {
      sentences.add("The lake is at risk in a year if any population is below its own limit.");
    } else if (dynamic > 0) {
      sentences.add(
          risk
              + percent(dynamic, 3)
              + " of the SSB that the replicate would have that year, had it never been fished.");
    } else if (limit > 0 && unfished > 0) {
      String ofClosed =
          closed > 0 && closed < ALIKE * unfished
              ? ", and %s of what a closed fishery holds under lamprey and bycatch"
                  .formatted(percent(limit / closed, 2))
              : "";
      sentences.add(risk + percent(limit / unfished, 2) + " of unfished SSB" + ofClosed + ".");
    }
    return String.join(" ", sentences);
  }

  private static String percent(double share, int digits) {
    return Numbers.format(100 * share, digits) + "%";
  }

  /** The years of the metrics, and of each named period. */
  static String years(Periods periods) {
    return periods.names().stream()
        .map(name -> (name.isEmpty() ? "Metrics" : Prose.quoted(name)) + " " + periods.during(name))
        .collect(Collectors.joining("; "));
  }

  /** A metric's label, with the years of its period if that has a name. */
  static String withYears(JsonNode metric, Periods periods) {
    String period = metric.path("period").asText();
    String label = metric.path("label").asText();
    return period.isEmpty()
        ? label
        : label.replace("(" + period + ")", "(" + period + ", " + periods.during(period) + ")");
  }

  /**
   * Gives each metric that was ever undefined, and the yearly variable of its name, the sentence
   * that stands in place of a figure without a value of it.
   */
  static void explainGaps(JsonNode page) {
    Map<String, String> reasons = new HashMap<>();
    page.path("undefined")
        .forEach(each -> reasons.put(each.path("metric").asText(), each.path("reason").asText()));
    for (String list : List.of("metrics", "variables")) {
      for (JsonNode quantity : page.path(list)) {
        String reason = reasons.getOrDefault(quantity.path("name").asText(), "");
        if (!reason.isEmpty()) {
          ((ObjectNode) quantity)
              .put(
                  "whenEmpty",
                  "%s has no value here. It is undefined when %s."
                      .formatted(
                          Prose.quoted(quantity.path("label").asText()), reason.replace("`", "")));
        }
      }
    }
  }
}
