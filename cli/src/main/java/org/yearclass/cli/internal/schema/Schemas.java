package org.yearclass.cli.internal.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.conditioning.file.AssessmentFile;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.scenarios.Experiment;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.Seal;
import org.yearclass.operatingmodels.stock.Stock;

/** The JSON Schemas and the reference page, generated from the records that files are bound to. */
public final class Schemas {
  private Schemas() {}

  /** The schema of an experiment file. */
  public static String experiment(Components components) {
    return schema("Yearclass experiment", Experiment.class, components);
  }

  /** The schema of a stock file. */
  public static String stock(Components components) {
    return schema("Yearclass stock", Stock.class, components);
  }

  /** The schema of an assessment file. */
  public static String assessment(Components components) {
    return schema("Yearclass assessment", AssessmentFile.class, components);
  }

  /** The reference page, in Markdown. */
  public static String reference(Components components) {
    String page =
        new ReferencePage(components)
            .write(List.of(Experiment.class, Stock.class, Procedure.class, AssessmentFile.class));
    return Seal.filled(page + "\n<!-- " + Seal.BLANK + " -->\n");
  }

  /** Every generated file by its name. */
  public static Map<String, String> files(Components components) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("experiment.schema.json", experiment(components));
    files.put("stock.schema.json", stock(components));
    files.put("assessment.schema.json", assessment(components));
    files.put("reference.md", reference(components));
    return files;
  }

  private static String schema(String title, Class<?> root, Components components) {
    Node schema = new SchemaWriter(components).write(title, root);
    return Seal.filled(schema.with("$comment", Node.of(Seal.BLANK)).toPrettyJson() + "\n");
  }
}
