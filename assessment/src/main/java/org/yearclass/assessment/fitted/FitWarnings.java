package org.yearclass.assessment.fitted;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.assessment.optimiser.Minimiser;
import org.yearclass.core.findings.Finding;

/** Finds what is doubtful about a fit. */
public final class FitWarnings {
  /** A standard error of a log above this spans more than eight orders of magnitude. */
  private static final double UNDETERMINED = 5;

  /** This F kills 95% of an age in a year. */
  private static final double HIGHEST_PLAUSIBLE_F = 3;

  private static final int MOST_NAMED = 8;

  private FitWarnings() {}

  public static List<Finding> of(ModelFit fit) {
    List<Finding> warnings = new ArrayList<>();
    if (!fit.converged()) {
      warnings.add(
          new Finding(
              "not_converged",
              "",
              String.format(
                  Locale.ROOT,
                  "The fit did not converge: the largest gradient is %.3g, and should be under %.3f.",
                  fit.largestGradient(),
                  Minimiser.TOLERANCE),
              Finding.GRAVE));
    }
    add(
        warnings,
        "no_standard_errors",
        Finding.GRAVE,
        "The search ended where the objective still curves down, so there are no standard errors. Fix, or give a prior to, these parameters or ones that trade off with them: ",
        fit.uncertainty().downhillParameters());
    List<ModelFit.ParameterEstimate> parameters = fit.parameters();
    add(
        warnings,
        "parameter_at_bound",
        Finding.NOTABLE,
        "Parameters at a bound, which the standard errors treat as known: ",
        parameters.stream()
            .filter(ModelFit.ParameterEstimate::atBound)
            .map(ModelFit.ParameterEstimate::name)
            .toList());
    add(
        warnings,
        "parameter_undetermined",
        Finding.NOTABLE,
        "Parameters that the data hardly determine (standard error of the log of 5 or more): ",
        Stream.concat(
                fit.uncertainty().flatParameters().stream(),
                parameters.stream()
                    .filter(each -> each.standardError() > UNDETERMINED)
                    .map(ModelFit.ParameterEstimate::name))
            .distinct()
            .toList());
    addImplausible(warnings, fit.model());
    return warnings;
  }

  private static void addImplausible(List<Finding> warnings, FittedStock model) {
    Runaway runaway = Runaway.of(model);
    if (runaway != Runaway.NONE) {
      warnings.add(
          new Finding(
              "runaway",
              "",
              "The estimates have run away: " + runaway.sign() + ".",
              Finding.GRAVE));
    }
    double highest =
        IntStream.range(0, model.years())
            .mapToDouble(model::highestFishingMortality)
            .max()
            .orElse(0);
    add(
        warnings,
        "incredible_f",
        Finding.GRAVE,
        String.format(
            Locale.ROOT,
            "The fitted fishing mortality reaches %.1f, which is hardly credible. Look for a catch in the wrong unit, a selectivity that is too rigid, or indices that contradict the catch. It passes 3, which kills 95%% of an age, in: ",
            highest),
        years(model, year -> model.highestFishingMortality(year) > HIGHEST_PLAUSIBLE_F));
  }

  /** The calendar years in which something holds. */
  private static List<String> years(FittedStock model, IntPredicate holds) {
    return IntStream.range(0, model.years())
        .filter(holds)
        .mapToObj(year -> Integer.toString(model.calendarYear(year)))
        .toList();
  }

  /** Adds a finding that ends in the years in which it holds, if any. Their share is its weight. */
  public static void addYears(
      List<Finding> warnings, String kind, String lead, FittedStock model, IntPredicate holds) {
    List<String> years = years(model, holds);
    add(warnings, kind, years.size() / (double) model.years(), lead, years);
  }

  /** Adds a finding that ends in some names, if there are any. */
  private static void add(
      List<Finding> warnings, String kind, double weight, String lead, List<String> names) {
    if (!names.isEmpty()) {
      String more =
          names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
      String named = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
      warnings.add(new Finding(kind, "", lead + named + more + ".", weight));
    }
  }
}
