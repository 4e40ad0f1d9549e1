package org.yearclass.system.pairs;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.system.pairs.Feature.Section;

/** The checks that compare two runs with the same draws. */
final class Twins {
  /** The solvers of catches and equilibria stop far inside this. */
  private static final double SOLVED = 1e-5;

  /** A trace is a millionth, and a stock near collapse or a steep rule may multiply that. */
  private static final double NEARLY = 2e-3;

  /** The manual allows the plus group about 0.1%, which a rule may pass on a few times over. */
  private static final double PLUS_GROUP = 5e-3;

  /** The least change can alter a sample, so two runs may differ by the error of rich data. */
  private static final double SAMPLED = 0.02;

  private Twins() {}

  static void inOtherFrames(Study given) {
    Study study = Conditions.paired(given);
    Breach.unlessEither(() -> reframe(study), () -> reframe(richer(study)));
  }

  private static Study richer(Study study) {
    return study.has(Trait.FULL)
        ? Conditions.fullyAged(study)
        : study.has(Trait.AGELESS) ? Conditions.exact(study) : study;
  }

  private static void reframe(Study study) {
    Run plain = new Run(study);
    boolean isOwn = study.source().writesTo("stock.growth");
    boolean isDated = study.scale().firstYear() != 1;
    Study moved = study.in(new Frame(isOwn, isDated ? 0 : 1990, 0, true));
    if (isOwn) {
      moved = moved.where(Section.STOCK, "units: {weight: lb, length: cm}, numbers_in: thousands");
    }
    requireSame("units, years and order", new Run(moved), plain, toleranceOf(study, SOLVED));
    if (isOwn) {
      // The plus group is also where an agency stops reading ages, so it may change an assessment.
      Study seen = Conditions.unassessed(study).without(Trait.BY_STATED_AGE);
      requireSame(
          "plus group", new Run(seen.in(new Frame(false, 0, 4, false))), new Run(seen), PLUS_GROUP);
    }
    for (Feature feature : study.features()) {
      for (Feature.Watched watched : feature.untouched) {
        Study with = Conditions.unassessed(study).without(Trait.INTERVENES);
        Study without = with.without(feature::equals);
        double right = new Run(without).series(watched.stock(), watched.variable())[0][0];
        double found = new Run(with).series(watched.stock(), watched.variable())[0][0];
        Breach.unlessNear("name", watched.toString(), found, right, NEARLY * right, with, without);
      }
    }
  }

  /**
   * Half of the features are set to nothing at a time, so that each meets the others at their full
   * size. Every further halving tries half of the pairs that are left.
   */
  static void withNothing(Study given) {
    Study study = Conditions.paired(given);
    boolean isDear = study.has(Trait.DEAR);
    for (int halving = 0; halving < (isDear ? 1 : 3); halving++) {
      for (int side = 0; side < (isDear ? 1 : 2); side++) {
        long bit = 1L << halving;
        long wanted = side * bit;
        Predicate<Feature> chosen =
            each ->
                each.canBeNothing()
                    && !study.restsOn(each)
                    && (study.lot(each.name) & bit) == wanted;
        if (study.features().stream().anyMatch(chosen)) {
          Breach.unlessEither(
              () -> weaken(study, chosen, Sizes.TRACE),
              () -> weaken(richer(study), chosen, Sizes.TRACE / 100));
        }
      }
    }
  }

  private static void weaken(Study study, Predicate<Feature> chosen, double strength) {
    Run without = new Run(study.without(chosen));
    Run nothing = new Run(study.weakening(chosen, 0));
    requireSame("nothing", nothing, without, toleranceOf(study, SOLVED));
    Run trace = new Run(study.weakening(chosen, strength));
    requireSame("trace", trace, without, toleranceOf(study, NEARLY));
  }

  static void withoutEach(Study given) {
    Study study = Conditions.brief(Conditions.unassessed(given), 1);
    // A spread of lengths acts only on what goes by length, so something must.
    if (study.has("spread of lengths")) {
      study =
          study
              .without(each -> each.writesTo("stock.maturity"))
              .where(Section.STOCK, "maturity: {type: logistic, l50: <0.6 L>, l95: <0.75 L>}");
    }
    // Growth within the year gives the sizes in the catch, and a gear by age that states its own
    // weights has no use for them.
    if (study.has("growth within the year")
        && (study.has("selectivity by age") || study.has("dome"))) {
      study = study.without(each -> each.name.equals("fleet's own weights"));
    }
    // A procedure's size limit replaces the fleet's own, which then shape only the start.
    if (study.has("size limit") && (study.has("minimum length") || study.has("maximum length"))) {
      study = study.without(each -> each.name.equals("given numbers"));
    }
    // A quota or a cap can rightly leave another feature without effect.
    Study followed =
        study.without(
            each ->
                each.has(Trait.MAY_BE_IDLE)
                    && (each.section == Section.PROCEDURE || each.has(Trait.INTERVENES)));
    requireEffects(
        followed,
        followed.features().stream().filter(each -> each.section != Section.SAMPLING).toList());
    if (given.has("catch_at_age")) {
      // It reads nearly all the data. It is dear, so one feature of the sampling is tried.
      // A wrong M can explain all the deaths of a lightly fished stock. Every fit then runs away,
      // and is counted as failed, whatever its data.
      // In five years a survey that drifts is seen to, even if some of its years are missing.
      // Late reports take longer to show a second year that is not sampled.
      Study assessed =
          given
              .without(Trait.INTERVENES)
              .without(
                  each -> each.answersTo("late catch_at_age") || each.answersTo("wrong mortality"))
              .lasting(given.has("missing year") && given.has("lags") ? 7 : 5, 1);
      requireEffects(
          assessed,
          assessed.features().stream()
              .filter(each -> each.section == Section.SAMPLING && !each.has(Trait.MAY_BE_IDLE))
              .min(Comparator.comparingLong(each -> given.lot(each.name)))
              .stream()
              .toList());
    }
    for (Feature feature : study.features()) {
      for (Feature.Promise promise : feature.promises) {
        // A stock that is projected from late data is not quite the one that is then fished.
        Study inTime = study.without(each -> each.answersTo("lags"));
        Study kept = promise.isCeiling() ? inTime : inTime.without(Trait.INTERVENES);
        double written = kept.sections().valueAt(promise.path()).number();
        double found = new Run(kept).series(promise.stock(), promise.variable())[0][0];
        if (!promise.isCeiling() || found > written) {
          Breach.unlessNear("promise", promise.variable(), found, written, NEARLY * written, kept);
        }
      }
    }
  }

  private static void requireEffects(Study study, List<Feature> features) {
    Run with = new Run(study);
    // Where the managed gear meets the first age too, the toll can use up all of the rule's F.
    if (study.has("heavy toll of the young") && StatUtils.max(with.of("tac")) == 0) {
      Study open = study.without(each -> each.name.equals("heavy toll of the young"));
      requireEffects(open, features.stream().filter(open.features()::contains).toList());
      return;
    }
    for (Feature feature : features) {
      if (!feature.has(Trait.MAY_BE_IDLE)
          && feature.section != Section.SOURCE
          && !study.restsOn(feature)
          && with.isLike(new Run(study.without(feature::equals)))) {
        throw new Breach("idle", "the results are the same without " + feature, study);
      }
    }
  }

  private static double toleranceOf(Study study, double unsampled) {
    return study.has(Trait.FULL) || study.has(Trait.AGELESS) || study.has("shortcut")
        ? SAMPLED
        : unsampled;
  }

  /**
   * Each year must agree within a share of the variable's highest value. Where a fishery is all but
   * closed, a trace of a fleet may still add a trace of the usual F and yield.
   */
  private static void requireSame(String kind, Run found, Run right, double tolerance) {
    for (String stock : right.stocks()) {
      for (String variable : right.variables()) {
        double[] rights = right.series(stock, variable)[0];
        double[] founds = found.series(stock, variable)[0];
        double factor = found.study.frame().factorOf(variable);
        Scale scale = right.study.scale();
        double usual = variable.equals("f") ? scale.mortality() : scale.yield();
        boolean mayBeClosed = kind.equals("trace") && variable.matches("f|yield");
        double margin =
            Math.max(tolerance * StatUtils.max(rights), mayBeClosed ? 10 * Sizes.TRACE * usual : 0);
        for (int year = 0; year < rights.length; year++) {
          Breach.unlessNear(
              kind,
              variable + " of " + stock + " in year " + (year + 1),
              founds[year] / factor,
              rights[year],
              margin,
              found.study,
              right.study);
        }
      }
    }
  }
}
