package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.experiments.internal.wording.Prose;

/** A {@link Decision} in a few plain sentences. */
final class Verdict {
  /** A model whose swept values take more letters is not named. */
  private static final int LONGEST_NAME = 100;

  private final Decision decision;
  private final Candidate leader;
  private final List<Candidate> passing;
  private final List<String> sentences = new ArrayList<>();

  private Verdict(Decision decision) {
    this.decision = decision;
    leader = decision.ranked().get(0);
    passing = decision.ranked().stream().filter(Candidate::meetsAll).toList();
  }

  /** None without objectives. */
  static List<String> sentences(Decision decision) {
    Verdict verdict = new Verdict(decision);
    if (decision.isBounded()) {
      verdict.whoPasses();
    }
    verdict.whoLeads();
    if (decision.isBounded()) {
      verdict.doubt();
      verdict.tie();
      verdict.weakModels();
      verdict.robustness();
    }
    return verdict.sentences;
  }

  /** A sentence on how each robustness test is failed, or else on its risk. */
  static List<String> ofTests(Decision decision) {
    Verdict verdict = new Verdict(decision);
    return decision.robustnessTests().stream().flatMap(verdict::ofTest).toList();
  }

  private Stream<String> ofTest(Decision.Model test) {
    String where = "In the test " + Prose.quoted(test.label()) + ", ";
    if (decision.isBounded()) {
      return failedIn(leader, List.of(test)).stream()
          .map(
              failed ->
                  where
                      + leader.quoted()
                      + " fails "
                      + failures(leader, test)
                      + caveat(List.of(leader), List.of(test)));
    }
    List<Candidate> there = decision.shown().stream().map(each -> each.asIn(test.name())).toList();
    return decision.aims().stream()
        .filter(aim -> aim.isOf("risk3") || aim.isOf("risk1"))
        .limit(1)
        .map(
            aim ->
                where
                    + wordsIn(test, aim).subject()
                    + " is "
                    + new Lead(decision.run(), aim, decision.aims().indexOf(aim)).range(there)
                    + ".");
  }

  /** A scenario may have years of its own. */
  private MetricWords wordsIn(Decision.Model model, ReportedObjective aim) {
    return aim.words()
        .during(decision.run().periods().during(aim.words().period(), List.of(model.scenario())));
  }

  private String failures(Candidate candidate, Decision.Model model) {
    return failures(candidate.in(model.name()), Optional.of(model));
  }

  private String failures(Candidate.Outcome[] outcomes, Optional<Decision.Model> model) {
    List<String> each = new ArrayList<>();
    for (int at : Candidate.failed(outcomes)) {
      ReportedObjective aim = decision.aims().get(at);
      MetricWords words = model.map(own -> wordsIn(own, aim)).orElse(aim.words());
      each.add(
          "%s (%s, and should be %s)"
              .formatted(
                  Prose.quoted(aim.name()),
                  words.is(outcomes[at].value(), aim.level()),
                  aim.wanted()));
    }
    return Prose.listed(each);
  }

  private void whoPasses() {
    int models = decision.references().size();
    String over =
        models == 1 && decision.robustnessTests().isEmpty() ? "" : " over the reference set";
    int all = decision.ranked().size();
    if (passing.isEmpty()) {
      List<Candidate> nearest = decision.nearest();
      String failures = failures(leader.weighted(), Optional.empty());
      boolean alike =
          nearest.stream()
              .allMatch(each -> failures(each.weighted(), Optional.empty()).equals(failures));
      String how =
          nearest.size() > 1
              ? Candidate.names(nearest)
                  + (alike ? " fail alike, on " + failures : " miss by as much as each other")
              : (all == 1 ? leader.quoted() : "The nearest is " + leader.quoted() + ", which")
                  + " fails "
                  + failures;
      sentences.add("No procedure meets every objective" + over + ". " + how + ".");
    } else if (passing.size() == all && all > 1) {
      sentences.add("Every procedure meets the objectives" + over + ".");
    } else {
      sentences.add(
          (passing.size() == 1
                  ? (all == 1 ? "" : "Only ") + leader.quoted() + " meets"
                  : "Of the " + all + " procedures, " + passing.size() + " meet")
              + " every objective"
              + over
              + (passing.size() == 1 ? "." : ": " + Candidate.names(passing) + "."));
    }
  }

  private void whoLeads() {
    List<Candidate> left = passing;
    String opening = decision.isBounded() && passing.size() > 1 ? "Of these, " : "";
    for (int at : decision.goals()) {
      String lead =
          left.isEmpty() ? "" : new Lead(decision.run(), decision.aims().get(at), at).among(left);
      if (!lead.isEmpty()) {
        sentences.add(opening + lead);
        opening = "Of those, ";
      }
      left = decision.bestOn(at, left);
      if (left.size() < 2) {
        return;
      }
    }
  }

  /** The sentences on single scenarios follow one procedure, which must not seem the best. */
  private void tie() {
    if (passing.size() > 1
        && decision.best().size() > 1
        && decision.references().size() + decision.robustnessTests().size() > 1) {
      sentences.add(
          "The objectives name no one best, so what follows takes "
              + leader.quoted()
              + " as an example.");
    }
  }

  private void doubt() {
    List<Candidate> doubtful = decision.ranked().stream().filter(Candidate::isInDoubt).toList();
    sentences.add(
        doubtful.isEmpty()
            ? "Other random draws are unlikely to change which procedures pass."
            : "Other random draws could change the verdict on "
                + Candidate.names(doubtful)
                + ", since the results lie so near a bound.");
  }

  private List<Decision.Model> failedIn(Candidate candidate, List<Decision.Model> models) {
    return models.stream().filter(model -> !candidate.asIn(model.name()).meetsAll()).toList();
  }

  /** Ends a sentence which says how some candidates fare in some models. */
  private static String caveat(List<Candidate> candidates, List<Decision.Model> models) {
    return candidates.stream()
            .flatMap(each -> models.stream().map(model -> each.asIn(model.name())))
            .anyMatch(Candidate::isInDoubt)
        ? ", though other random draws could change that."
        : ".";
  }

  private void weakModels() {
    List<Decision.Model> models = decision.references();
    if (passing.isEmpty() || models.size() < 2) {
      return;
    }
    List<Decision.Model> failed = failedIn(leader, models);
    if (failed.isEmpty()) {
      sentences.add(
          "%s also passes in each of the set's %s scenarios alone%s"
              .formatted(leader.quoted(), models.size(), caveat(List.of(leader), models)));
      return;
    }
    Optional<String> unjudged =
        decision.objectives().stream()
            .map(ReportedObjective::whyUnjudged)
            .filter(why -> !why.isEmpty())
            .findFirst();
    if (unjudged.isPresent()) {
      sentences.add("The average may hide failures. " + unjudged.get());
      return;
    }
    Decision.Model worst =
        decision.worst(leader, Candidate.failed(leader.in(failed.get(0).name())).get(0), models);
    List<Candidate> others =
        decision.shown().stream()
            .filter(each -> each.meetsAll() && !each.equals(leader))
            .filter(each -> !each.asIn(worst.name()).meetsAll())
            .toList();
    sentences.add(
        "The average hides that %s fails in %s of the set's %s scenarios: in %s it fails %s.%s"
            .formatted(
                leader.quoted(),
                failed.size(),
                models.size(),
                worst.label().length() > LONGEST_NAME ? "the worst" : Prose.quoted(worst.label()),
                failures(leader, worst),
                others.isEmpty()
                    ? ""
                    : " "
                        + Candidate.names(others)
                        + verb(others, " fails", " fail")
                        + " there too."));
  }

  private static String verb(List<?> subjects, String one, String many) {
    return subjects.size() == 1 ? one : many;
  }

  private void robustness() {
    List<Decision.Model> tests = decision.robustnessTests();
    if (passing.isEmpty() || tests.isEmpty()) {
      return;
    }
    List<Decision.Model> failed = failedIn(leader, tests);
    if (failed.isEmpty()) {
      sentences.add(
          leader.quoted() + " passes every robustness test" + caveat(List.of(leader), tests));
      return;
    }
    List<Candidate> robust =
        decision.shown().stream()
            .filter(candidate -> candidate.meetsAll() && failedIn(candidate, tests).isEmpty())
            .toList();
    boolean areNamed = failed.stream().allMatch(test -> test.label().length() <= LONGEST_NAME);
    sentences.add(
        leader.quoted()
            + (areNamed
                ? " fails the robustness "
                    + verb(failed, "test ", "tests ")
                    + Prose.listed(failed.stream().map(test -> Prose.quoted(test.label())).toList())
                : " fails " + failed.size() + " of the " + tests.size() + " robustness tests")
            + (!robust.isEmpty()
                ? "; "
                    + Candidate.names(robust)
                    + verb(robust, " passes", " pass")
                    + " every test"
                    + caveat(robust, tests)
                : passing.size() > 1 && passing.size() <= decision.shown().size()
                    ? ", and none of the others that pass survives every test."
                    : "."));
  }
}
