package org.yearclass.assessment.catchatage.loop;

import java.util.ArrayDeque;
import java.util.Deque;
import org.yearclass.assessment.catchatage.data.StockData;
import org.yearclass.assessment.catchatage.fit.Fitter;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.options.ModelOptions;

/**
 * Lets the procedures of a replicate share their first, cold fit. Each thread remembers its last
 * few with all that they depended on, so a fit is only ever reused where it would be repeated
 * exactly.
 */
final class FirstFits {
  private static final int REMEMBERED = 4;
  private static final ThreadLocal<Deque<Entry>> RECENT = ThreadLocal.withInitial(ArrayDeque::new);

  private record Entry(ModelOptions options, StockData data, int years, Fitter.Solution solution) {}

  private FirstFits() {}

  /** Fits a new model, or takes the solution of an identical one; returns whether it converged. */
  static boolean fit(Fitter fitter) {
    Model model = fitter.model();
    Deque<Entry> recent = RECENT.get();
    for (Entry entry : recent) {
      if (entry.years == model.years()
          && entry.options.equals(model.options())
          && entry.data.startsLike(model.data(), entry.years)) {
        fitter.resume(entry.solution);
        return true;
      }
    }
    if (!fitter.fit()) {
      return false;
    }
    if (recent.size() == REMEMBERED) {
      recent.removeLast();
    }
    // The data go on growing, but the rows that were fitted never change.
    recent.addFirst(new Entry(model.options(), model.data(), model.years(), fitter.solution()));
    return true;
  }
}
