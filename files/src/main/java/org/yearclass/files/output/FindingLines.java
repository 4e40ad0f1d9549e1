package org.yearclass.files.output;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.findings.FindingGroup;

/** Prints findings on the terminal. */
public final class FindingLines {
  private static final int MOST_ALIKE = 8;

  private FindingLines() {}

  /** Prints a warning for each kind with its like below it, and then the trifles as notes. */
  public static void print(Collection<Finding> findings, PrintWriter err) {
    for (FindingGroup group : FindingGroup.of(findings)) {
      err.println((group.isTrifle() ? "note: " : "warning: ") + group.weightiest().sentence());
      List<Finding> others = group.others();
      others.stream().limit(MOST_ALIKE).forEach(like -> err.println("  also " + like.sentence()));
      if (others.size() > MOST_ALIKE) {
        err.println("  and " + (others.size() - MOST_ALIKE) + " more of this kind");
      }
    }
  }
}
