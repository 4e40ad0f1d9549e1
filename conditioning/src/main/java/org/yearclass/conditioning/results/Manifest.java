package org.yearclass.conditioning.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.ModelFit;
import org.yearclass.conditioning.setup.Estimates;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.findings.FindingGroup;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.Version;

/** What was fitted and how well, for programs to read. */
final class Manifest {
  private Manifest() {}

  static String json(AssessedStock assessed) {
    ModelFit fit = assessed.fit();
    FittedStock model = fit.model();
    Map<String, Node> entries = new LinkedHashMap<>();
    entries.put("format", Node.of(Documents.FORMAT));
    entries.put("version", Node.of(Version.current()));
    entries.put("name", Node.of(assessed.setup().name()));
    entries.put("model", Node.of(assessed.setup().engine()));
    entries.put(
        "weight_unit",
        assessed.setup().units() == null ? Node.NULL : Node.of(assessed.setup().weightUnit()));
    entries.put("mean_ages", Node.of(assessed.setup().meanAges().describe(model.data().ages())));
    entries.put("converged", Node.of(fit.converged()));
    entries.put("objective", number(fit.objective()));
    entries.put("largest_gradient", number(fit.largestGradient()));
    entries.put("hessian_positive_definite", Node.of(fit.uncertainty().isPositiveDefinite()));
    entries.put("components", numbers(fit.components(), Double::doubleValue));
    entries.put(
        "mohns_rho",
        numbers(
            Estimates.compared(assessed.setup().meanAges()), assessed.retrospective()::mohnsRho));
    entries.put("jitters", Node.list(assessed.jitters().stream().map(Manifest::jitter).toList()));
    entries.put("rule", assessed.rule().written());
    entries.put("stock_assumptions", texts(assessed.assumptions()));
    List<Finding> warnings =
        FindingGroup.of(assessed.warnings()).stream()
            .flatMap(group -> group.findings().stream())
            .toList();
    entries.put("warnings", texts(warnings.stream().map(Finding::sentence).toList()));
    return Node.map(entries).toPrettyJson().stripTrailing() + "\n";
  }

  private static Node jitter(ModelFit.Jitter jitter) {
    return Node.map(Map.of())
        .with("converged", Node.of(jitter.converged()))
        .with("objective", number(jitter.objective()))
        .with("final_ssb", number(jitter.finalSsb()));
  }

  private static <T> Node numbers(Map<String, T> named, ToDoubleFunction<T> value) {
    Map<String, Node> entries = new LinkedHashMap<>();
    named.forEach((name, each) -> entries.put(name, number(value.applyAsDouble(each))));
    return Node.map(entries);
  }

  private static Node texts(List<String> texts) {
    return Node.list(texts.stream().map(Node::of).toList());
  }

  private static Node number(double value) {
    return Double.isFinite(value) ? Node.of(value) : Node.NULL;
  }
}
