package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Says which candidate does best on an aim.
 *
 * @param at the aim's position among the candidates' outcomes
 */
record Lead(FinishedRun run, ReportedObjective aim, int at) {
  /** An aim's phrase as in "the highest average yearly yield from 2034 to 2045". */
  static String best(ReportedObjective aim, String phrase) {
    return (aim.sign() > 0 ? "the highest " : "the lowest ") + phrase.replaceFirst("^the ", "");
  }

  /** A sentence on some candidates; empty if none has a value. */
  String among(List<Candidate> candidates) {
    List<Candidate> ranked =
        candidates.stream()
            .sorted(Comparator.comparingDouble(each -> 0 - aim.merit(value(each))))
            .toList();
    double first = value(ranked.get(0));
    if (Double.isNaN(first)) {
      return "";
    }
    if (ranked.size() == 1) {
      return "Under " + ranked.get(0).quoted() + ", " + aim.words().is(first) + ".";
    }
    double second = value(ranked.get(1));
    String best = best(aim, aim.words().phrase());
    List<Candidate> tied =
        ranked.stream().filter(each -> Decision.areEqual(value(each), first)).toList();
    if (tied.size() > 1) {
      return Candidate.names(tied) + " share " + best + ": " + aim.amount(first) + ".";
    }
    String leads = ranked.get(0).quoted() + " has " + best + ": " + aim.amount(first, second);
    if (Double.isNaN(second)) {
      return leads + ". It is undefined for the others.";
    }
    return "%s, against %s for %s%s."
        .formatted(
            leads,
            aim.amount(second, first),
            ranked.get(1).quoted(),
            canTellApart(ranked.get(0), ranked.get(1))
                ? ""
                : "; other random draws could reverse the two");
  }

  /** "from 10% under “a” to 76% under “b”", or "10% under “a” and “b”". */
  String range(List<Candidate> candidates, double... beside) {
    Comparator<Candidate> byValue = Comparator.comparingDouble(this::value);
    Candidate low = candidates.stream().min(byValue).orElseThrow();
    Candidate high = candidates.stream().max(byValue).orElseThrow();
    return Decision.areEqual(value(low), value(high))
        ? aim.amount(value(low), beside) + " under " + Candidate.names(candidates)
        : "from %s under %s to %s under %s"
            .formatted(
                aim.amount(value(low), ArrayUtils.add(beside, value(high))),
                low.quoted(),
                aim.amount(value(high), ArrayUtils.add(beside, value(low))),
                high.quoted());
  }

  private double value(Candidate candidate) {
    return candidate.weighted()[at].value();
  }

  /** Whether two differ by more than Monte Carlo error: paired where the run paired them. */
  private boolean canTellApart(Candidate one, Candidate other) {
    List<Boolean> paired = new ArrayList<>();
    List<String> pair =
        List.of(run.procedures().get(one.procedure()), run.procedures().get(other.procedure()));
    if (one.setting().equals(other.setting())) {
      aim.rowsOf(run)
          .forEachRow(
              "differences",
              Set.of(one.setting()),
              row -> {
                if (row.text("metric").equals(aim.metric())
                    && pair.contains(row.text("procedure"))
                    && pair.contains(row.text("baseline"))) {
                  paired.add(row.number("distinguishable") == 1);
                }
              });
    }
    double error =
        StrictMath.hypot(one.weighted()[at].standardError(), other.weighted()[at].standardError());
    return paired.isEmpty() ? Math.abs(value(one) - value(other)) > 1.96 * error : paired.get(0);
  }
}
