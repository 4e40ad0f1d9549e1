package org.yearclass.calculators.internal.mortality;

import java.util.ArrayList;
import java.util.List;
import org.yearclass.assessment.classical.CpeRatio;
import org.yearclass.assessment.classical.NoEstimateException;
import org.yearclass.calculators.method.AgeRange;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Results;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.tables.Table;

/** A year class's catch per effort at one age and year, and a year later. */
record CohortStep(int year, int age, double earlier, double later) {
  /** The steps that start at the chosen ages and have a positive catch per effort at both ends. */
  static List<CohortStep> of(Columns table, AgeRange range, Results results) {
    Table.Grid cpe = table.byYearAndAge(Field.CPE);
    int singleAges = cpe.ages().length;
    if (table.hasPlusGroup()) {
      results.note(AgeRange.PLUS_GROUP);
      singleAges--;
    }
    List<CohortStep> steps = new ArrayList<>();
    for (int y = 1; y < cpe.years().length; y++) {
      for (int a = 1; a < singleAges; a++) {
        int year = cpe.years()[y - 1];
        int age = cpe.ages()[a - 1];
        if (cpe.years()[y] == year + 1 && cpe.ages()[a] == age + 1 && range.holds(age)) {
          steps.add(new CohortStep(year, age, cpe.values()[y - 1][a - 1], cpe.values()[y][a]));
        }
      }
    }
    boolean vanished = steps.stream().anyMatch(step -> step.earlier() > 0 && step.later() == 0);
    int all = steps.size();
    steps.removeIf(step -> Double.isNaN(step.totalMortality()));
    if (steps.isEmpty()) {
      throw new NoEstimateException(
          "no year class has a positive catch per effort in two successive years at these ages");
    }
    if (steps.size() < all) {
      results.finding(
          "ratios_missing",
          (all - steps.size()) / (double) all,
          "Ratios left out for a zero or missing value: " + (all - steps.size()) + ".");
    }
    if (vanished) {
      results.finding(
          "zero_catches",
          Finding.NOTABLE,
          "Leaving out the year classes that fell to zero biases Z low; --to-age leaves out the scarce ages.");
    }
    if (steps.stream().anyMatch(step -> step.totalMortality() < 0)) {
      results.finding(
          "not_fully_vulnerable",
          Finding.NOTABLE,
          "A negative Z means that a year class grew more catchable; --from-age leaves out ages"
              + " that are not fully vulnerable.");
    }
    return steps;
  }

  double totalMortality() {
    return CpeRatio.totalMortality(earlier, later);
  }
}
