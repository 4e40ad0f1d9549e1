package org.yearclass.conditioning.inputs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.yearclass.conditioning.results.Findings;
import org.yearclass.conditioning.setup.Rule;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.conditioning.stock.StockBinding;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.TextFiles;

/**
 * A stock that an experiment fits to data, just as {@code assess} would.
 *
 * @param stock the keys of its stock file
 * @param warnings those of the data and the fit
 */
public record StockFit(Node stock, List<String> warnings) {
  /** The key of a stock that asks for it. */
  public static final String KEY = "fit";

  /** The key below that, which names the input. */
  public static final String DATA = "data";

  static final String PATH = StockBinding.PATH + "." + KEY;

  /** Where the input of a {@code fit} section lies. */
  public static Path data(Node section) {
    Node data = section.get(DATA);
    if (data == null || !data.isText()) {
      throw new InputException(
          section.problem(
              PATH,
              "expected `data`: the path of an assessment file, an ASAP3 file or a Lowestoft folder. In place of a stock that `assess` wrote, give `fit: {data: ...}`"));
    }
    Path path = data.resolve(data.text());
    if (!Files.exists(path)) {
      throw new InputException(
          data.problem(PATH + "." + DATA, "no such file: " + path + TextFiles.nearestFile(path)));
    }
    return path;
  }

  /**
   * Fits what a {@code fit} section describes.
   *
   * @throws InputException if the fit does not converge on a stock that can be simulated
   */
  public static StockFit of(Node section, Components components) {
    Node rule = section.get("rule");
    if (rule != null) {
      throw new InputException(
          rule.problem(
              PATH + ".rule",
              "would change nothing, since an experiment's rules are those of its `procedures`"));
    }
    Setup setup = Inputs.read(data(section), section.without(DATA), components);
    Node mortality = section.get("natural_mortality");
    if (mortality != null && setup.options().mortality().natural() != null) {
      throw new InputException(
          mortality.problem(
              PATH + ".natural_mortality",
              "is not the mortality that is fitted, since model.mortality.natural replaces it; vary that instead"));
    }
    Findings findings = Findings.of(setup, Rule.standard(), 0, 0);
    String yaml = findings.stockYaml();
    if (!findings.fit().converged() || yaml == null) {
      throw new InputException(
          section.problem(
              PATH,
              "the fit of "
                  + section.toJson()
                  + (yaml == null ? " implies no valid stock" : " did not converge")
                  + "; run `assess` with these values to see why"));
    }
    // The stock's own warnings are given when the experiment checks it.
    List<String> warnings =
        findings.warnings().stream()
            .filter(warning -> !warning.startsWith("stock.yaml: "))
            .map(
                warning ->
                    PATH
                        + " "
                        + section.toJson()
                        + ": "
                        + warning.replace("stock.yaml", "the fitted stock"))
            .toList();
    return new StockFit(
        Documents.parse(yaml, "the fitted stock").without("format").without("$schema"), warnings);
  }
}
