package org.yearclass.assessment.catchatage.loop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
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
          && sameStart(entry.data, model.data(), entry.years)) {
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

  private static boolean sameStart(StockData one, StockData other, int years) {
    return Arrays.deepEquals(contents(one, years), contents(other, years));
  }

  private static Object[] contents(StockData data, int years) {
    List<Object> contents =
        new ArrayList<>(List.of(data.ages(), data.firstYear(), data.spawning()));
    StockData.Biology biology = data.biology();
    contents.add(Arrays.copyOf(biology.stocked(), years));
    for (double[][] table :
        List.of(
            biology.naturalMortality(),
            biology.lampreyMortality(),
            biology.stockWeight(),
            biology.spawningWeight(),
            biology.maturity(),
            biology.length(),
            biology.spawningOutput())) {
      contents.add(Arrays.copyOf(table, years));
    }
    for (StockData.Fleet fleet : data.fleets()) {
      contents.add(
          new Object[] {
            fleet.name(),
            contents(fleet.landings(), years),
            contents(fleet.discards(), years),
            Arrays.copyOf(fleet.effort(), years),
            Arrays.copyOf(fleet.effortSigma(), years)
          });
    }
    for (StockData.Survey survey : data.surveys()) {
      contents.add(new Object[] {survey.name(), survey.time(), contents(survey.index(), years)});
    }
    return contents.toArray();
  }

  private static Object[] contents(StockData.Samples samples, int years) {
    return new Object[] {
      Arrays.copyOf(samples.total(), years), Arrays.copyOf(samples.totalInWeight(), years),
          Arrays.copyOf(samples.sigma(), years),
      Arrays.copyOf(samples.ageProportions(), years), Arrays.copyOf(samples.sampleSize(), years),
          Arrays.copyOf(samples.weight(), years)
    };
  }
}
