package org.yearclass.conditioning.stock;

import java.util.Map;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;

/** A finding as a document holds it. */
public final class StoredFindings {
  private StoredFindings() {}

  /** Its kind, place, text and weight. */
  public static Node write(Finding finding) {
    return Node.map(Map.of())
        .with("kind", Node.of(finding.kind()))
        .with("place", Node.of(finding.place()))
        .with("text", Node.of(finding.text()))
        .with("weight", Node.of(finding.weight()));
  }

  /** The finding of such a document. */
  public static Finding read(Node stored) {
    return new Finding(
        part(stored, "kind").text(),
        part(stored, "place").text(),
        part(stored, "text").text(),
        part(stored, "weight").number());
  }

  private static Node part(Node stored, String key) {
    Node value = stored.get(key);
    if (value == null) {
      throw new InputException(stored.problem("", "expected a finding's " + key));
    }
    return value;
  }
}
