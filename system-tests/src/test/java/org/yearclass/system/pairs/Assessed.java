package org.yearclass.system.pairs;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.assessment.catchatage.fit.CatchAtAgeRefitter;
import org.yearclass.assessment.refits.YearlyRefits;
import org.yearclass.assessment.statespace.StateSpaceRefitter;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.InformedAssessment;
import org.yearclass.core.loop.Procedure;
import org.yearclass.system.pairs.Feature.Section;

/** The checks of what an assessment finds. */
final class Assessed {
  private static final double AS_PERFECT = 0.05;

  /** Two fits at one optimum differ only by the weak priors that each centres on its first data. */
  private static final double SAME_FIT = 0.02;

  /** A catch-at-age model keeps its priors, so two fits differ only by where each search stops. */
  private static final double SAME_OBJECTIVE = 0.002;

  /** Objectives that differ by more are those of two optima. */
  private static final double OTHER_OPTIMUM = 0.1;

  /** Optima that differ by less lie well within each other's 95% interval, which reaches 1.92. */
  private static final double TIE = 1;

  /** No assessment foresees a year's chance, so that is made too slight to move F by 5%. */
  private static final double SLIGHT_NOISE = 0.1;

  private static final int SETTLING = 12;
  private static final int FEWEST_FOR_AN_SD = 8;
  private static final int MOST_REPLICATES = 32;

  private Assessed() {}

  static void fishesAsPerfect(Study given) {
    if (given.has("fitted") && given.has(Trait.FULL)) {
      // Real data know nothing of a change to the stock, so those are tried on a written one.
      fishesAsPerfect(given.without(Section.SOURCE));
    }
    Study study = Conditions.rich(given.without(Trait.HIDES));
    if (study.has(Trait.FULL) && study.has("pool")) {
      // Unlike units under one key are fished at unlike rates, which pooled samples cannot show.
      // And a fitted stock is one fit to poor data, which a pool's other model need not repeat.
      String unlike = study.has("fitted") ? "pool" : "larger neighbour";
      study = study.without(each -> each.name.equals(unlike));
    }
    if (study.has(Trait.EQUILIBRIUM) && study.has("pool") && !study.has("mark_recapture")) {
      // A mixture of two rates is not the equilibrium of their mean. The error is none where they
      // are equal, 2% where one is 1.4 times the other, and 7% at 1.8 times; a run reports it.
      // Where a gear has no flat top, larger fish need another effort for the same f.
      String unlike = study.has(Trait.NO_FLAT_TOP) ? "larger neighbour" : "";
      study = study.without(each -> each.name.matches("neighbour fished harder|" + unlike));
    }
    if (study.has("shortcut") && study.has(Trait.READS_CURVE)) {
      // It is told its reference points, and no procedure is told of a trend.
      study = study.without(each -> each.name.equals("growth trend"));
    }
    if (study.has(Trait.EQUILIBRIUM)) {
      // These methods say that they need a steady stock. A fit may fail on only some samples.
      int replicates = study.has("length_based_spr") ? 8 : 2;
      requirePerfectRules(Conditions.exact(steady(study)).lasting(1, replicates));
    } else if (study.has("late shortcut")) {
      // It takes the year classes that nobody has seen to be of the recent mean, as any assessment
      // must. So they are made so: by a steady stock, and by steady recruits in a changing one.
      requirePerfectRules(steady(study).lasting(2, 1));
      requirePerfectRules(
          changing(study)
              .where(Section.STOCK, "recruitment: {type: mean, recruits: <0.9 N>, sigma: 0.001}"));
    } else if (study.has("fitted") && study.has("catch_at_age") && study.has(Trait.READS_CURVE)) {
      // The table's fitted stock has no noise, which lowers its mean recruits below those of the
      // curve that the model goes on fitting. With its own noise, only the first year is no chance.
      requirePerfectRules(changing(study).where(Section.STOCK, "recruitment: {}").lasting(1, 1));
    } else if (study.has(Trait.FULL) || study.has("shortcut")) {
      requirePerfectRules(changing(study));
    }
  }

  private static Study steady(Study study) {
    return study.without(Trait.NOISE, Trait.CHANGES, Trait.UNSETTLED);
  }

  private static Study changing(Study study) {
    // A short life has most of its catch in the unseen year class, and an F of 2 or more, which
    // moves three times as much as the stock does.
    // No procedure is told of a drift, so weights are a year late and reference points five. At
    // the table's steepest trend each of those is 2.5%, which leaves no room.
    double noise = study.has("short life") ? SLIGHT_NOISE / 3 : SLIGHT_NOISE;
    return informative(study)
        .weakening(each -> each.has(Trait.NOISE), noise)
        .weakening(each -> each.name.equals("growth trend"), 0.5)
        .lasting(5, 1);
  }

  /**
   * A rule, a constraint or a size limit can mask an error, so the assessment's usual rule is tried
   * as well.
   */
  private static void requirePerfectRules(Study study) {
    Study usual =
        study
            .without(Trait.INTERVENES)
            .without(each -> each.writesTo("procedure.rule") || each.answersTo("size limits"));
    requirePerfectF(usual);
    if (!usual.features().equals(study.features())) {
      requirePerfectF(study);
    }
  }

  /** With a past of both light and hard fishing, and of year classes that differ. */
  private static Study informative(Study study) {
    if (study.has("fitted")) {

      return study.without(Section.STOCK);
    }
    if (study.has("past by replicate")) {
      return study.plus(List.of("recruitment noise"));
    }
    return study.has("imported")
        ? study
        : study
            .without(each -> each.name.equals("smooth start"))
            .plus(
                List.of(
                    study.has("past by replicate") ? "past by replicate" : "changing past",
                    "recruitment noise"));
  }

  private static void requirePerfectF(Study given) {
    // The real past of a fitted stock has poor data, of which the stock is one model's reading. The
    // other model has rich data only in the simulated years: three before its advice is judged,
    // with samples that make up for their being so few. Until then its catchability rests on real
    // efforts, which put the catch 5% out. A rule that reads no estimate never makes up for that.
    boolean isOpenLoop =
        given.features().stream()
            .anyMatch(each -> each.writesTo("procedure.rule") && !each.has(Trait.READS_ESTIMATE));
    int blind = given.has("fitted") && given.has("state_space") ? 3 : 0;
    Study study =
        blind == 0
            ? given
            : Conditions.fullyAged(given)
                .without(each -> isOpenLoop && each.answersTo("effort"))
                .lasting(blind + 4, 1);
    if (given.has("late shortcut") && (given.has("imported") || given.has("given numbers"))) {
      // Given numbers fix the past's year classes at another level than the steady recruits to
      // come.
      // The mean of the last ten is that of the unseen ones only once those classes have left it.
      blind = 12;
      study = given.lasting(blind + 4, 1);
    }
    if (study.has("equal_production")) {
      // Its default first age jumps by a year where an age is half fishable, and F by half with it.
      study = study.where(Section.PROCEDURE, "rule.from_age: <3 A>");
    }
    if (blind > 0 || !study.has("growth by density")) {
      judge(study, blind);
      return;
    }
    // Sizes are known as late as the data, so they lag until the density of the fish has settled.
    Study moving = study;
    Breach.unlessEither(
        () -> judge(moving, 0), () -> judge(moving.lasting(SETTLING + 5, 1), SETTLING));
  }

  /**
   * One replicate's samples can put F out by a few percent. So a miss is looked at again in more
   * replicates, until it is gone, or is plainly no chance, or has lasted through the most.
   */
  private static void judge(Study study, int blind) {
    Run assessed = new Run(study);
    Run perfect = new Run(Conditions.perfect(study));
    double failed = StatUtils.mean(means(assessed, "failed_assessment", 0));
    Breach.unlessNear("failures", "the share of failed assessments", failed, 0, 0, study);
    double[] rights = means(perfect, "f", blind);
    double[] errors = MathArrays.ebeSubtract(means(assessed, "f", blind), rights);
    double right = StatUtils.mean(rights);
    double error = StatUtils.mean(errors);
    double excess = Math.abs(error) - AS_PERFECT * right;
    boolean mayBeChance = errors.length < FEWEST_FOR_AN_SD || excess < Averages.marginOf(errors);
    if (excess > 0 && mayBeChance && errors.length < MOST_REPLICATES) {
      int more = errors.length < FEWEST_FOR_AN_SD ? FEWEST_FOR_AN_SD : MOST_REPLICATES;
      judge(study.where(Section.LAKE, "replicates: " + more), blind);
    } else {
      Breach.unlessNear(
          "f", "mean F", right + error, right, AS_PERFECT * right, study, perfect.study);
    }
  }

  /** By replicate, the mean from a year on. */
  private static double[] means(Run run, String variable, int from) {
    return Stream.of(run.series(Study.FIRST_STOCK, variable))
        .mapToDouble(years -> StatUtils.mean(years, from, years.length - from))
        .toArray();
  }

  static void refitsAsCold(Study given) {
    if (!given.has(Trait.FULL)) {
      return;
    }
    // A cut in fishing and strong year classes take each refit far from the one before.
    Study study = given.without(Trait.INTERVENES).without(Section.LAKE).lasting(4, 1);
    if (study.features().stream().allMatch(Features.named("recruitment noise")::canBeWrittenWith)) {
      study = study.plus(List.of("recruitment noise"));
    }
    study = Conditions.underRule(study, "constant_f, f: <0.5 M>");
    Study refitted = study;
    new Run(
        study,
        own ->
            new Procedure(
                new AlsoCold((InformedAssessment) own.assessment(), refitted),
                own.rule(),
                own.constraints(),
                own.fallback(),
                own.sizeLimits(),
                own.assumes(),
                own.lags(),
                own.intermediateYear(),
                own.sampling(),
                own.cost(),
                own.limitsIn()));
    if (given.has("fitted") && given.has("catch_at_age")) {
      Run first =
          new Run(
              given
                  .without(Section.STOCK)
                  .without(Trait.HIDES)
                  .without(each -> each.name.equals("pool"))
                  .lasting(3, 1));
      double fitted = first.of("ssb")[0];
      double found = first.of("ssb_estimate")[0];
      Breach.unlessNear(
          "first", "the first estimate of SSB", found, fitted, SAME_FIT * fitted, first.study);
    }
  }

  /** An assessment whose refit of the last year must agree with a new fit to the same data. */
  private record AlsoCold(InformedAssessment model, Study study) implements InformedAssessment {
    @Override
    public Set<DataKind> data() {
      return model.data();
    }

    @Override
    public Set<Quantity> supplies() {
      return model.supplies();
    }

    @Override
    public Assessor start(
        StockOutline stock, Set<Quantity> wanted, RandomStreams random, AgencyKnowledge known) {
      Set<Quantity> withSsb = EnumSet.of(Quantity.SSB);
      withSsb.addAll(wanted);
      Assessor warm = model.start(stock, withSsb, random, known);
      Assessor cold = model.start(stock, withSsb, random, known);
      return (year, data, estimate) -> {
        Outcome outcome = warm.assess(year, data, estimate);
        Estimate anew = new Estimate();
        if (year == stock.firstYear() + stock.years() - 1
            && cold.assess(year, data, anew) != Outcome.FAILED) {
          double right = anew.get(Quantity.SSB);
          double found = outcome == Outcome.FAILED ? Double.NaN : estimate.get(Quantity.SSB);
          double near = study.has("catch_at_age") ? SAME_OBJECTIVE : SAME_FIT;
          if (outcome == Outcome.FAILED || !fitsBetter(warm, cold)) {
            Breach.unlessNear("refit", "the last refit's SSB", found, right, near * right, study);
          }
        }
        return outcome;
      };
    }

    /**
     * A stated curve that misses the gear's can leave two optima, and no search is sure of the
     * better. Poor data can leave the state-space model two that are as good as tied. Then it is a
     * fault only if the refit is at the worse.
     */
    private boolean fitsBetter(Assessor warm, Assessor cold) {
      double gain = objective(cold) - objective(warm);
      boolean statesCurve = study.features().stream().anyMatch(each -> each.name.endsWith(" form"));
      boolean isTie = study.has("state_space") && study.has(Trait.POOR_DATA) && gain < TIE;
      return gain > OTHER_OPTIMUM && (statesCurve || isTie);
    }

    private static double objective(Assessor assessor) {
      Object engine = Objects.requireNonNull(((YearlyRefits<?>) assessor).engine());
      return engine instanceof CatchAtAgeRefitter refitter
          ? refitter.fitter().value()
          : ((StateSpaceRefitter) engine).search().value();
    }
  }
}
