package org.yearclass.experiments.internal.sweeps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.experiments.internal.sweeps.SweepResults.Measure;
import org.yearclass.jobs.work.Words;
import org.yearclass.sensitivity.indices.Effect;
import org.yearclass.sensitivity.indices.Fit;
import org.yearclass.sensitivity.indices.Index;
import org.yearclass.sensitivity.indices.Response;

/**
 * What drives one metric of one stock.
 *
 * @param responses by procedure
 * @param asWorst by procedure, the scenarios that had no value of their own and count as the worst
 */
record Drivers(
    SweepSpace space,
    String stock,
    Measure measure,
    List<Response> responses,
    List<Integer> asWorst) {
  /** An input with a smaller total index is not named. */
  private static final double NOTABLE = 0.05;

  private static final int MOST_GROUPS = 3;

  /** The procedures that have indices. */
  private IntStream explained() {
    return IntStream.range(0, responses.size()).filter(each -> !effects(each).isEmpty());
  }

  List<Effect> effects(int procedure) {
    return responses.get(procedure).effects();
  }

  /** Whether any procedure's results differ between scenarios. */
  boolean varies() {
    return responses.stream().anyMatch(Response::varies);
  }

  /** Whether a map of a procedure needs no scenarios in its cells. */
  boolean isSmooth(int procedure) {
    return responses.get(procedure).isSmooth() || !responses.get(procedure).varies();
  }

  /** How much an input matters under a procedure: its total index, or else a rough first order. */
  double weight(int input, int procedure) {
    if (!space.reaches(input, procedure) || !responses.get(procedure).varies()) {
      return 0;
    }
    return effects(procedure).isEmpty()
        ? responses.get(procedure).shareBetween(space.cells(false, input))
        : effects(procedure).get(input).total().value();
  }

  /** By input, its weights summed over the procedures. */
  double[] weights() {
    double[] weights = new double[space.inputs().size()];
    for (int procedure = 0; procedure < responses.size(); procedure++) {
      for (int input = 0; input < weights.length; input++) {
        weights[input] += weight(input, procedure);
      }
    }
    return weights;
  }

  /** The one or two inputs that matter most under a procedure. */
  private List<Integer> leading(int procedure) {
    return IntStream.range(0, space.inputs().size())
        .boxed()
        .sorted(Comparator.comparingDouble(input -> -weight(input, procedure)))
        .limit(2)
        .filter(input -> weight(input, procedure) >= NOTABLE)
        .toList();
  }

  /** Which inputs decide it. Procedures that have the same leading ones share a clause. */
  String sentence(String subject) {
    Map<Set<Integer>, List<Integer>> groups =
        explained()
            .filter(each -> !leading(each).isEmpty())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    each -> Set.copyOf(leading(each)), LinkedHashMap::new, Collectors.toList()));
    if (space.inputs().size() < 2) {
      return "";
    }
    if (groups.isEmpty()) {
      return varies() ? "These scenarios cannot tell what decides " + subject + "." : "";
    }
    List<String> clauses = new ArrayList<>();
    for (List<Integer> group : groups.values().stream().limit(MOST_GROUPS).toList()) {
      String under =
          group.size() == responses.size()
              ? ""
              : "under " + Phrases.listed(group.stream().map(space::quoted).toList(), "and") + ", ";
      clauses.add(under + inputsOf(group, clauses.isEmpty() ? " of the variance" : ""));
    }
    return "What decides " + subject + ": " + String.join("; ", clauses) + ".";
  }

  private String inputsOf(List<Integer> group, String ofWhat) {
    List<Integer> inputs = leading(group.get(0));
    String first = withShare(inputs.get(0), group, ofWhat);
    if (inputs.size() == 1) {
      return first;
    }
    boolean isAhead =
        group.stream()
            .map(this::effects)
            .allMatch(
                each ->
                    each.get(inputs.get(0)).total().lower()
                        > each.get(inputs.get(1)).total().upper());
    return first + (isAhead ? ", then " : " and ") + withShare(inputs.get(1), group, "");
  }

  /** The share runs from the lowest end of the group's intervals to the highest. */
  private String withShare(int input, List<Integer> group, String ofWhat) {
    List<Index> totals = group.stream().map(each -> effects(each).get(input).total()).toList();
    long lower = Math.round(100 * totals.stream().mapToDouble(Index::lower).min().orElseThrow());
    long upper = Math.round(100 * totals.stream().mapToDouble(Index::upper).max().orElseThrow());
    return "%s (%s%s%%%s)"
        .formatted(
            space.inputs().get(input).words(), lower == upper ? "" : lower + "–", upper, ofWhat);
  }

  /** Why a procedure has no indices; empty if it has. */
  String reason(int procedure) {
    Fit fit = responses.get(procedure).fit();
    return switch (fit.verdict()) {
      case GOOD -> "";
      case UNDEFINED ->
          responses.get(procedure).outcomes().undefined() == space.design().size()
              ? "it has no value"
              : "it has no value in "
                  + Words.count(responses.get(procedure).outcomes().undefined(), "scenario")
                  + ", and no worst one to count them as";
      case CONSTANT -> "it is the same in every scenario";
      case TOO_FEW -> "a surrogate needs a sample of at least " + Fit.FEWEST_POINTS + " points";
      case ONLY_NOISE -> "Monte Carlo error hides whatever the inputs do";
      case POOR ->
          "the surrogate predicts only %s of its variance in left-out scenarios, where %s is needed"
              .formatted(
                  Phrases.percent(Math.floor(100 * fit.explained()) / 100),
                  Phrases.percent(Fit.LEAST_EXPLAINED));
    };
  }

  /** How far the indices can be trusted, and why any are missing. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    List<String> fits = new ArrayList<>();
    List<String> worst = new ArrayList<>();
    for (int procedure = 0; procedure < responses.size(); procedure++) {
      if (effects(procedure).isEmpty()) {
        byReason
            .computeIfAbsent(reason(procedure), any -> new ArrayList<>())
            .add(space.quoted(procedure));
      } else if (responses.get(procedure).isSmooth()) {
        fits.add(
            Phrases.percent(responses.get(procedure).fit().explained())
                + " under "
                + space.quoted(procedure));
      }
      if (asWorst.get(procedure) > 0) {
        worst.add(
            Words.count(asWorst.get(procedure), "scenario") + " under " + space.quoted(procedure));
      }
    }
    if (!fits.isEmpty()) {
      notes.add(
          "In scenarios that it was not fitted to, the surrogate predicts "
              + Phrases.listed(fits, "and")
              + " of the variance that is not Monte Carlo noise.");
    }
    byReason.forEach(
        (reason, names) ->
            notes.add(
                "There is no index for " + Phrases.listed(names, "or") + ": " + reason + "."));
    if (space.isReferenceSet() && explained().findAny().isPresent()) {
      notes.add(
          "The indices are those of the reference set"
              + (space.design().isWeighted()
                  ? ", with its named scenarios taken as equally likely."
                  : "."));
    }
    if (!worst.isEmpty()) {
      notes.add(
          "Counted as the worst, for a collapse or for lack of a value: "
              + Phrases.listed(worst, "and")
              + ".");
    }
    return notes;
  }
}
