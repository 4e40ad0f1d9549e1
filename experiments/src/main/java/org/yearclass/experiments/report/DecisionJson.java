package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.files.pages.PageJson;

/**
 * A {@link Decision} as the report's script reads it. An outcome is {@code [value, standard error,
 * met, in doubt]}.
 */
record DecisionJson(Decision decision) {
  /** With more models than this, a table has only the worst case and the regret. */
  private static final int MOST_COLUMNS = 16;

  ObjectNode toJson() {
    ObjectNode json =
        PageJson.object().put("total", decision.ranked().size()).put("ranks", decision.hasBest());
    ArrayNode aims = json.putArray("aims");
    for (ReportedObjective aim : decision.aims()) {
      aims.addObject()
          .put("name", aim.name())
          .put("text", aim.text())
          .put("metric", aim.metric())
          .put("stock", aim.stock())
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
      Stream.of(candidate.weighted()).forEach(outcome -> weighted.add(outcome(outcome)));
    }
    json.set("references", models(decision.references()));
    json.set("tests", models(decision.robustnessTests()));
    return json;
  }

  private static ArrayNode outcome(Candidate.Outcome outcome) {
    return PageJson.array()
        .add(PageJson.rounded(outcome.value()))
        .add(PageJson.rounded(outcome.standardError()))
        .add(outcome.met())
        .add(outcome.inDoubt());
  }

  /** Some models, and by aim and candidate the outcomes in them. */
  private ObjectNode models(List<Decision.Model> models) {
    List<Decision.Model> columns = models.size() > MOST_COLUMNS ? List.of() : models;
    ObjectNode json = PageJson.object().put("count", models.size());
    ArrayNode names = json.putArray("models");
    columns.forEach(
        model ->
            names
                .addObject()
                .put("name", model.name())
                .set("weight", PageJson.rounded(model.weight())));
    ArrayNode byAim = json.putArray("rows");
    for (int aim = 0; aim < decision.aims().size() && !models.isEmpty(); aim++) {
      ArrayNode rows = byAim.addArray();
      for (Candidate candidate : decision.shown()) {
        Decision.Model worst = decision.worst(candidate, aim, models);
        ObjectNode row = rows.addObject().put("worstModel", worst.name());
        row.set("worst", outcome(candidate.in(worst.name())[aim]));
        row.set("regret", PageJson.rounded(decision.regret(candidate, aim, models)));
        ArrayNode cells = row.putArray("cells");
        for (Decision.Model model : columns) {
          cells.add(outcome(candidate.in(model.name())[aim]));
        }
      }
    }
    return json;
  }
}
