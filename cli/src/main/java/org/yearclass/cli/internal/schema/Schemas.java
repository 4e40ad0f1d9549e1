package org.yearclass.cli.internal.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.yearclass.conditioning.file.AssessmentFile;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.scenarios.Experiment;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.Seal;
import org.yearclass.operatingmodels.stock.Stock;

/** The JSON Schemas and the reference page, generated from the records that files are bound to. */
public enum Schemas {
  EXPERIMENT,
  STOCK,
  ASSESSMENT,
  /** The page in Markdown. */
  REFERENCE;

  /** The text of this file. */
  public String text(Components components) {
    return switch (this) {
      case EXPERIMENT -> schema(Experiment.class, components);
      case STOCK -> schema(Stock.class, components);
      case ASSESSMENT -> schema(AssessmentFile.class, components);
      case REFERENCE -> reference(components);
    };
  }

  private static String reference(Components components) {
    String page =
        new ReferencePage(components)
            .write(List.of(Experiment.class, Stock.class, Procedure.class, AssessmentFile.class));
    return Seal.filled(page + "\n<!-- " + Seal.BLANK + " -->\n");
  }

  /** Every generated file by its name. */
  public static Map<String, String> files(Components components) {
    Map<String, String> files = new LinkedHashMap<>();
    for (Schemas kind : values()) {
      files.put(kind.word() + (kind == REFERENCE ? ".md" : ".schema.json"), kind.text(components));
    }
    return files;
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  private String schema(Class<?> root, Components components) {
    Node schema = new SchemaWriter(components).write("Yearclass " + word(), root);
    return Seal.filled(schema.with("$comment", Node.of(Seal.BLANK)).toPrettyJson() + "\n");
  }
}
