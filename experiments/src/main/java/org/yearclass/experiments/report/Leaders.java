package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.commons.lang3.StringUtils;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.files.output.Legible;

/**
 * What stands for a verdict in a run without one: which procedure yields most, and which risks
 * least.
 */
record Leaders(FinishedRun run, Headlines headlines) {
  List<String> sentences() {
    // Procedures at unrelated settings share a scenario by chance alone.
    if (headlines.areRanges()
        && run.axes().stream().anyMatch(path -> path.startsWith("procedures."))) {
      return List.of(
          "The procedures' settings differ from one scenario to the next, so none is named the best. The table gives the range of each one's results.");
    }
    return headlines.columns().stream()
        .filter(at -> Headlines.isYield(metric(at)) || Headlines.isRisk(metric(at)))
        .map(
            at ->
                headlines.areRanges()
                    ? counted(at)
                    : new Lead(run, headlines.aims().get(at), at).among(headlines.candidates()))
        .toList();
  }

  private String metric(int at) {
    return headlines.aims().get(at).metric();
  }

  /** In how many scenarios each procedure leads. */
  private String counted(int at) {
    ReportedObjective aim = headlines.aims().get(at);
    List<Candidate> candidates = headlines.candidates();
    String subject = aim.words().subject();
    if (candidates.size() == 1) {
      return "Under %s, %s is %s."
          .formatted(candidates.get(0).quoted(), subject, range(candidates.get(0), at));
    }
    ToIntFunction<Candidate> leads = each -> headlines.spread(at).leads(each.procedure());
    int all = run.count("scenarios");
    if (candidates.stream().mapToInt(leads).allMatch(count -> count == all)) {
      return "In each scenario, " + subject + " is the same under every procedure.";
    }
    List<Candidate> ranked =
        candidates.stream()
            .filter(each -> leads.applyAsInt(each) > 0)
            .sorted(Comparator.comparingInt(leads).reversed())
            .toList();
    if (ranked.isEmpty()) {
      return "";
    }
    List<String> counts = new ArrayList<>();
    for (Candidate each : ranked) {
      int count = leads.applyAsInt(each);
      counts.add(
          each.quoted() + " in " + (counts.isEmpty() ? outOf(count, all) : Legible.stated(count)));
    }
    return "%s comes from %s%s. Under %s it is %s."
        .formatted(
            StringUtils.capitalize(Lead.best(aim, subject)),
            Prose.listed(counts),
            ranked.stream().mapToInt(leads).sum() > all ? "; a tie counts for each" : "",
            ranked.get(0).quoted(),
            range(ranked.get(0), at));
  }

  private static String outOf(int count, int all) {
    if (count < all) {
      return Legible.stated(count) + " of the " + Legible.stated(all) + " scenarios";
    }
    return all == 2 ? "both scenarios" : "all " + Legible.stated(all) + " scenarios";
  }

  private String range(Candidate candidate, int at) {
    ReportedObjective aim = headlines.aims().get(at);
    double[] ends = headlines.range(candidate, at);
    return Decision.areEqual(ends[0], ends[1])
        ? aim.amount(ends[0]) + " in every scenario"
        : "between " + aim.amount(ends[0], ends) + " and " + aim.amount(ends[1], ends);
  }

  /** Where each risk is highest, among scenarios without weights or objectives. */
  List<String> worstScenarios() {
    boolean applies = headlines.areRanges() && ReportedObjective.of(run).isEmpty();
    return headlines.columns().stream()
        .filter(at -> applies && Headlines.isRisk(metric(at)))
        .map(this::worstScenario)
        .toList();
  }

  /** Empty if there is no risk at all. */
  private String worstScenario(int at) {
    Spread spread = headlines.spread(at);
    double risk = spread.range(spread.highestUnder())[1];
    MetricWords words =
        headlines
            .aims()
            .get(at)
            .words()
            .during(run.periods().during("", List.of(spread.highestIn())));
    return risk == 0
        ? ""
        : "At worst, %s: under %s, in %s."
            .formatted(
                words.is(risk),
                Prose.quoted(run.procedures().get(spread.highestUnder())),
                run.words().called(spread.highestIn()));
  }
}
