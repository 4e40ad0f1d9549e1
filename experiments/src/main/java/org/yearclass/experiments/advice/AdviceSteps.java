package org.yearclass.experiments.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.yearclass.conditioning.records.Datum;
import org.yearclass.conditioning.records.ObservationTable;
import org.yearclass.conditioning.records.ObservedSeries;
import org.yearclass.conditioning.records.UnitRecords;
import org.yearclass.core.Assessment;
import org.yearclass.core.Estimate;
import org.yearclass.core.Observations;
import org.yearclass.core.Quantity;
import org.yearclass.core.dynamics.StateSummary;
import org.yearclass.core.loop.Decision;
import org.yearclass.core.loop.FallbackCause;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.Replay;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.experiments.internal.wording.UnitNames;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Page;
import org.yearclass.files.pages.PageTable;

/** Each step from the data to the limit of one stock or pool, for the note and the terminal. */
final class AdviceSteps {
  private static final int RECENT_YEARS = 5;

  /** The estimates that are weights. */
  private static final Set<Quantity> WEIGHTS =
      Set.of(
          Quantity.SSB,
          Quantity.ASSESSED_SSB,
          Quantity.BIOMASS,
          Quantity.FISHABLE_BIOMASS,
          Quantity.UNFISHED_SSB,
          Quantity.SSB_MSY,
          Quantity.DYNAMIC_UNFISHED_SSB);

  private final Advice advice;
  private final Replay.Advice own;
  private final int lead;
  private final UnitRecords records;
  private final Procedure procedure;
  private final int year;

  /**
   * One stage.
   *
   * @param total the limit after it, of all landings; NaN before there is one
   */
  record Row(String stage, String what, double total) {}

  AdviceSteps(Advice advice, Replay.Advice own) {
    this.advice = advice;
    this.own = own;
    lead = own.stocks().get(0);
    records = advice.records.get(lead);
    procedure = advice.procedure.byStock().get(lead);
    year = advice.files.year();
  }

  /** Why the limits are not the rule's. */
  static String inWords(FallbackCause cause) {
    String instead = ", so the limits come from the procedure's fallback and not from its rule.";
    return switch (cause) {
      case NONE -> "";
      case NO_ESTIMATE ->
          "The assessment failed, for too few data or because it did not converge" + instead;
      case ESTIMATE_RAN_AWAY ->
          "The assessment ran away to a stock that is absurdly large or small, or left its size open"
              + instead;
      case ESTIMATE_REJECTED ->
          "The assessment was rejected for its retrospective pattern" + instead;
      case RULE_HAD_NO_ANSWER -> "The rule has no answer on these data" + instead;
      case CONSTRAINT_HAD_NO_ANSWER ->
          "A constraint has no answer on these data, and is passed over.";
    };
  }

  private String stage(String key, Object component) {
    Node resolved =
        advice.adopted.scenario().stocks().get(lead).template(advice.adopted.name()).resolved();
    String unit = ObservationTable.name(records.outline().units().weight());
    String words =
        new StudyWords(
                Node.map(Map.of("procedures", Node.map(Map.of("adopted", resolved)))),
                UnitNames.of(advice.adopted.scenario().stocks().get(lead).stock().nominal()),
                Map.of(
                    Components.nameOf(component.getClass()),
                    Components.docOf(component.getClass())))
            .stage("procedures.adopted." + key);
    // The numbers of a formula, a script or a plug-in have no units that could be told.
    return unit.equals(records.unit()) || !words.matches("(?s).*(formula|script|plug-in).*")
        ? words
        : words + " Any weight among these settings is in " + unit + ".";
  }

  /** That of the totals. */
  String unit() {
    return records.limitUnit();
  }

  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    if (!procedure.demands().quantities().isEmpty()) {
      rows.add(
          new Row(
              "Assessment",
              stage("assessment", procedure.assessment()) + " " + estimates(),
              Double.NaN));
    }
    double before = Double.NaN;
    for (Replay.Step step : own.steps()) {
      double total = records.limitInOwnUnit(step.total());
      if (step.constraint() >= 0) {
        String effect =
            !step.answered()
                ? " It has no answer, and is passed over."
                : Math.abs(total - before) <= 1e-9 * before ? " It leaves the total as it is." : "";
        rows.add(
            new Row(
                "Constraint",
                stage(
                        "constraints." + step.constraint(),
                        procedure.constraints().get(step.constraint()))
                    + effect,
                total));
      } else if (step.answered()) {
        rows.add(new Row("Rule", stage("rule", procedure.rule()), total));
      } else {
        rows.add(
            new Row(
                "Rule",
                stage("rule", procedure.rule()) + " " + inWords(own.decision().fallbackCause()),
                Double.NaN));
        rows.add(new Row("Fallback", stage("fallback", procedure.fallback()), total));
      }
      before = total;
    }
    for (int i = 0; own.stocks().size() > 1 && i < own.stocks().size(); i++) {
      rows.add(
          new Row(
              "Pool",
              "The share of " + advice.files.stocks().get(own.stocks().get(i)) + ".",
              records.limitInOwnUnit(own.limits().get(i).total())));
    }
    return rows;
  }

  private String estimates() {
    Decision decision = own.decision();
    if (decision.outcome() == Assessment.Outcome.FAILED) {
      return "It failed.";
    }
    List<String> values = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      double value = estimated(decision.estimate(), quantity);
      boolean isPast =
          quantity == Quantity.FISHING_MORTALITY || quantity == Quantity.TOTAL_MORTALITY;
      String name =
          (isPast ? "last year's " : "")
              + quantity.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      if (Double.isFinite(value)) {
        values.add(
            Pattern.compile("\\b(ssb|msy|spr|f)\\b")
                    .matcher(name)
                    .replaceAll(word -> word.group().toUpperCase(Locale.ROOT))
                + " "
                + (WEIGHTS.contains(quantity)
                    ? AdviceNote.amount(records.inOwnUnit(value)) + " " + records.unit()
                    : value >= 1000 ? AdviceNote.amount(value) : Numbers.format(value, 3)));
      }
    }
    return (decision.outcome() == Assessment.Outcome.CARRIED_FORWARD
            ? "None is due this year, so the last one is carried forward. "
            : "")
        + "Estimates for "
        + (year + advice.files.shift())
        + ": "
        + String.join("; ", values)
        + ".";
  }

  /** A rule that reads the ages asks for no sums of them, and those are what a reader looks for. */
  private static double estimated(Estimate estimate, Quantity quantity) {
    if (!Double.isNaN(estimate.get(quantity)) || !estimate.hasState()) {
      return estimate.get(quantity);
    }
    Set<Quantity> usual = Set.of(Quantity.SSB, Quantity.BIOMASS, Quantity.FISHING_MORTALITY);
    Estimate sums = new Estimate();
    if (usual.contains(quantity)) {
      new StateSummary(estimate.state(), usual).fill(sums);
    }
    return sums.get(quantity);
  }

  void show(Page page) {
    String manager = advice.managerOf(own);
    page.heading("From data to limit" + (manager.isEmpty() ? "" : ": " + manager));
    own.stocks().forEach(stock -> showData(stock, page));
    PageTable steps =
        new PageTable(
            "Each step of the procedure",
            List.of("Step", "What it does", "Total limit (" + records.limitUnit() + ")"));
    List<Row> rows = rows();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      steps.row(
          (i + 1) + ".\u00a0" + row.stage(),
          row.what(),
          Double.isNaN(row.total()) ? "" : AdviceNote.amount(row.total()));
    }
    page.table(steps);
    own.stocks().forEach(stock -> showPast(stock, page));
  }

  private String of(int stock) {
    return advice.files.stocks().get(stock).isEmpty()
        ? ""
        : " for " + advice.files.stocks().get(stock);
  }

  private void showData(int stock, Page page) {
    UnitRecords held = advice.records.get(stock);
    Observations data = held.data(ObservedSeries.KINDS);
    int[] years = IntStream.range(Math.max(data.firstYear(), year - RECENT_YEARS), year).toArray();
    PageTable table =
        new PageTable(
            "The latest data that the procedure is shown"
                + of(stock)
                + ", which begin in "
                + (data.firstYear() + advice.files.shift()),
            Stream.concat(
                    Stream.of("Series"),
                    IntStream.of(years)
                        .mapToObj(each -> Integer.toString(each + advice.files.shift())))
                .toList());
    boolean showsAny = false;
    for (ObservedSeries series : advice.shown(stock)) {
      ObservedSeries number =
          series.isYearly() || !series.isSampled() ? series : series.sampleSize();
      boolean isWorthARow =
          series.isSampled()
              && held.completion().isGiven(series)
              && series.datum() != Datum.NUMBERS;
      if (isWorthARow && IntStream.of(years).anyMatch(each -> number.at(data, each) > 0)) {
        showsAny = true;
        String unit =
            series.datum() == Datum.LANDINGS
                ? " (" + held.unit() + ")"
                : series.isYearly() ? "" : " (fish sampled)";
        table.row(
            Stream.concat(
                    Stream.of(
                        StringUtils.capitalize(
                                (series.source() + " " + series.variable())
                                    .replace('_', ' ')
                                    .strip())
                            + unit),
                    IntStream.of(years)
                        .mapToObj(
                            each ->
                                each > advice.lastShown(stock, series)
                                    ? "not yet"
                                    : (Object) held.asGiven(number, number.at(data, each))))
                .toArray());
      }
    }
    if (showsAny) {
      page.table(table);
    } else {
      page.paragraph("The procedure reads no recent data" + of(stock) + ".");
    }
  }

  private void showPast(int stock, Page page) {
    UnitRecords held = advice.records.get(stock);
    PageTable table =
        new PageTable(
            "Earlier years" + of(stock) + " (" + held.limitUnit() + ")",
            List.of(
                "Year", "Limit that was set", "Landed", "The procedure's limit, on today's data"));
    for (UnitRecords.Past past : held.past()) {
      table.row(
          Integer.toString(past.year()),
          Double.isNaN(past.set()) ? "not given" : AdviceNote.amount(past.set()),
          Double.isNaN(past.landed()) ? "not known" : AdviceNote.amount(past.landed()),
          Double.isNaN(past.found()) ? "not yet in force" : AdviceNote.amount(past.found()));
    }
    page.table(table);
  }
}
