package org.yearclass.calculators.internal.mortality;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.assessment.classical.CpeRatio;
import org.yearclass.assessment.classical.NoEstimateException;
import org.yearclass.calculators.method.AgeRange;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Results;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.tables.Table;

/**
 * A year class's catch per effort at one age and year, and a year later.
 *
 * @param isScarce whether some year class fell to zero from this age. The others' ratios are then
 *     the lucky ones, whose mean Z would be too low
 */
record CohortStep(int year, int age, double earlier, double later, boolean isScarce) {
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
          steps.add(
              new CohortStep(
                  year, age, cpe.values()[y - 1][a - 1], cpe.values()[y][a], vanishes(cpe, a)));
        }
      }
    }
    List<Integer> scarce =
        steps.stream()
            .filter(CohortStep::isScarce)
            .map(CohortStep::age)
            .distinct()
            .sorted()
            .toList();
    int all = steps.size();
    steps.removeIf(step -> Double.isNaN(step.totalMortality()));
    if (steps.isEmpty()) {
      throw new NoEstimateException(
          "no year class has a positive catch per effort in two successive years at these ages");
    }
    if (steps.stream().allMatch(CohortStep::isScarce)) {
      throw new NoEstimateException(
          "at each of the ages "
              + scarce
              + " some year class falls to zero, so the others' ratios would give too low a Z; add younger ages, or leave those years blank if they were not sampled");
    }
    if (steps.size() < all) {
      results.finding(
          "ratios_missing",
          (all - steps.size()) / (double) all,
          "Ratios left out for a zero or missing value: " + (all - steps.size()) + ".");
    }
    if (!scarce.isEmpty()) {
      results.finding(
          "zero_catches",
          steps.stream().filter(CohortStep::isScarce).count() / (double) steps.size(),
          "Year classes fall to zero from the ages "
              + scarce
              + ", which are too scarce to count in a mean Z.");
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

  /** Whether any year class falls to zero as it reaches the age of a column. */
  private static boolean vanishes(Table.Grid cpe, int column) {
    return IntStream.range(1, cpe.years().length)
        .anyMatch(
            row ->
                cpe.years()[row] == cpe.years()[row - 1] + 1
                    && cpe.values()[row - 1][column - 1] > 0
                    && cpe.values()[row][column] == 0);
  }

  double totalMortality() {
    return CpeRatio.totalMortality(earlier, later);
  }
}
