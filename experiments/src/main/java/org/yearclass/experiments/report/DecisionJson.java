package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.PageJson;

/**
 * A {@link Decision} as the report's script reads it. An outcome is {@code [value, standard error,
 * met, in doubt, the value as text, the error as text]}.
 */
record DecisionJson(Decision decision) {
  /** With more models than this, a table has only the worst case and the regret. */
  private static final int MOST_COLUMNS = 16;

  /** What the arithmetic leaves of an error that is exactly zero. */
  private static final double NO_ERROR = 1e-9;

  ObjectNode toJson() {
    ObjectNode json =
        PageJson.object()
            .put("total", decision.ranked().size())
            .put("ranks", decision.best().size() == 1);
    ArrayNode aims = json.putArray("aims");
    for (ReportedObjective aim : decision.aims()) {
      aims.addObject()
          .put("name", aim.name())
          .put("label", aim.words().heading())
          .put("terms", aim.terms())
          .put("years", aim.words().years())
          .put("metric", aim.metric())
          .put("sign", aim.sign())
          .set("level", PageJson.exact(aim.level()));
    }
    ArrayNode candidates = json.putArray("candidates");
    for (Candidate candidate : decision.shown()) {
      ArrayNode weighted =
          candidates
              .addObject()
              .put("label", candidate.label())
              .put("procedure", candidate.procedure())
              .put("meetsAll", candidate.meetsAll())
              .put("inDoubt", candidate.isInDoubt())
              .putArray("pooled");
      for (int aim = 0; aim < decision.aims().size(); aim++) {
        weighted.add(outcome(candidate, aim, Candidate::weighted));
      }
    }
    json.set("references", models(decision.references()));
    json.set("tests", models(decision.robustnessTests()));
    return json;
  }

  /**
   * One of a column of outcomes. Its text tells it from the others, and is as fine as its error.
   */
  private ArrayNode outcome(
      Candidate candidate, int at, Function<Candidate, Candidate.Outcome[]> column) {
    ReportedObjective aim = decision.aims().get(at);
    Candidate.Outcome outcome = column.apply(candidate)[at];
    double value = outcome.value();
    double error = outcome.standardError();
    DoubleStream rivals =
        DoubleStream.concat(
            DoubleStream.of(value - error, value + error),
            decision.shown().stream().mapToDouble(each -> column.apply(each)[at].value()));
    boolean hasError = error > NO_ERROR * Math.max(1, Math.abs(value));
    return PageJson.array()
        .add(PageJson.rounded(value))
        .add(PageJson.rounded(error))
        .add(outcome.met())
        .add(outcome.inDoubt())
        .add(aim.cell(value, rivals))
        .add(hasError ? "± " + aim.words().cell(Numbers.round(error, 2)) : "");
  }

  /** Some models, and by aim and candidate the outcomes in them. */
  private ObjectNode models(List<Decision.Model> models) {
    List<Decision.Model> columns = models.size() > MOST_COLUMNS ? List.of() : models;
    ObjectNode json = PageJson.object().put("count", models.size());
    ArrayNode names = json.putArray("models");
    StudyWords study = decision.run().words();
    columns.forEach(
        model ->
            names
                .addObject()
                .put("name", model.label())
                .put("words", study.model(model.scenario()))
                .put("weight", Futures.percent(model.weight()))
                .put(
                    "years",
                    decision.run().periods().differ()
                        ? decision.run().periods().of("", model.scenario()).text()
                        : ""));
    ArrayNode byAim = json.putArray("rows");
    for (int aim = 0; aim < decision.aims().size() && !models.isEmpty(); aim++) {
      ArrayNode rows = byAim.addArray();
      Map<Candidate, Decision.Model> worst = new HashMap<>();
      for (Candidate candidate : decision.shown()) {
        worst.put(candidate, decision.worst(candidate, aim, models));
      }
      for (Candidate candidate : decision.shown()) {
        double regret = decision.regret(candidate, aim, models);
        ObjectNode row =
            rows.addObject()
                .put("worstModel", Objects.requireNonNull(worst.get(candidate)).label())
                .put("regretText", decision.aims().get(aim).words().cell(regret));
        row.set(
            "worst",
            outcome(
                candidate, aim, each -> each.in(Objects.requireNonNull(worst.get(each)).name())));
        row.set("regret", PageJson.rounded(regret));
        ArrayNode cells = row.putArray("cells");
        for (Decision.Model model : columns) {
          cells.add(outcome(candidate, aim, each -> each.in(model.name())));
        }
      }
    }
    return json;
  }
}
