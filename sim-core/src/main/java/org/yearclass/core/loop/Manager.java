package org.yearclass.core.loop;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.Assessment;
import org.yearclass.core.Constraint;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.baranov.Bycatch;

/** A procedure within one replicate: its assessor, its advisors and what they last decided. */
final class Manager implements ScriptHosting, Decision {
  private final Assessment.@Nullable Assessor assessor;
  private final Advisor rule;
  private final Advisor fallback;
  private final Advisor[] constraints;
  private final List<Advisor> asWritten;
  private final ManagedUnit unit;
  private final @Nullable Host host;
  private final boolean exact;
  private final boolean weighsLandedFish;
  private final boolean seesTruth;
  private final @Nullable AssumedBiology assumed;
  private final @Nullable FullySelected fullySelected;
  private final PastNeeds pastNeeds;
  private final StockOutline stock;
  private final int firstYear;
  private final double[] shares;
  private final Closure[] closures;

  /** The years between the decisions of the first constraint that holds the rule's limits. */
  private final int cycle;

  private final PastLimits past;
  private final InterimYears interim;

  /** Null where all data reach last year. */
  private final @Nullable ArrivedData arrived;

  /** Whether a closure leaves the rule, or the assessment, without an answer for good. */
  private final boolean closureBlindsRule;

  private final boolean closureBlindsAssessment;
  private final Estimate estimate = new Estimate();
  private final Limits limits;
  private final Limits unconstrained;
  private @Nullable Observations data;
  private Assessment.Outcome outcome = Assessment.Outcome.ASSESSED;
  private FallbackCause cause = FallbackCause.NONE;
  private @Nullable Consumer<Replay.Step> witness;
  private boolean byFallback;
  private boolean hasTransferred;
  private boolean keepsClosure;
  private boolean readLastLimit;
  private int rowsAssumed;
  private int year;

  Manager(
      Procedure procedure,
      Demands demands,
      StockOutline outline,
      Supplier<AgencyKnowledge> knowledge,
      ManagedUnit unit,
      List<PastFishery> pasts,
      RandomStreams random,
      @Nullable Host host) {
    this.unit = unit;
    this.host = host;
    interim = new InterimYears(procedure, outline, pasts);
    stock = procedure.assumes().believed(interim.outline());
    exact = procedure.isExact();
    seesTruth = demands.foresight() && !procedure.projectsTruth();
    ArrivedData.check(procedure, demands.data(), stock);
    arrived =
        procedure.lags().longest(demands.data(), stock) > 1
            ? new ArrivedData(procedure, demands.data(), stock)
            : null;
    assumed =
        procedure.assumes().coversBiology() && demands.data().contains(DataKind.BIOLOGY)
            ? new AssumedBiology(procedure.assumes(), stock)
            : null;
    RealRecords real = assumed == null ? null : knowledge.get().records();
    rowsAssumed = real == null ? 0 : real.years();
    assessor =
        exact && demands.quantities().isEmpty()
            ? null
            : Nested.under(
                "assessment",
                () ->
                    procedure.assessment() instanceof InformedAssessment informed
                        ? informed.start(stock, demands.quantities(), random, knowledge.get())
                        : procedure.assessment().start(stock, demands.quantities(), random));
    fullySelected =
        stock.meanFishingAges() == null
                || demands.quantities().isEmpty()
                || demands.data().contains(DataKind.TRUTH)
            ? null
            : new FullySelected(knowledge.get());
    StockOutline ruled =
        procedure.countsFish() ? stock.toBuilder().limitsInFish(true).build() : stock;
    weighsLandedFish = procedure.weighsLandedFish();
    rule = Nested.under("rule", () -> procedure.rule().start(ruled));
    fallback = Nested.under("fallback", () -> procedure.fallback().start(ruled));
    constraints = new Advisor[procedure.constraints().size()];
    for (int i = 0; i < constraints.length; i++) {
      Constraint constraint = procedure.constraints().get(i);
      constraints[i] = Nested.under("constraints." + i, () -> constraint.start(ruled));
    }
    pastNeeds = new PastNeeds(procedure, demands, stock, pasts);
    firstYear = stock.firstYear();
    shares = stock.shares();
    asWritten = List.of(constraints);
    Arrays.sort(constraints, Comparator.comparing(Closure.class::isInstance));
    closures =
        Stream.of(constraints)
            .filter(Closure.class::isInstance)
            .map(Closure.class::cast)
            .toArray(Closure[]::new);
    Stream.of(closures).forEach(interim::requireOpen);
    cycle =
        procedure.constraints().stream()
            .mapToInt(Constraint::yearsBetweenDecisions)
            .filter(years -> years > 1)
            .findFirst()
            .orElse(1);
    past =
        new PastLimits(
            procedure.countsFish() ? unit::fishBeforeStart : unit::yieldBeforeStart, shares.length);
    closureBlindsRule = PastLimits.stopInAClosure(procedure.rule().data(), stock);
    // A model with ages carries the stock through years without data.
    closureBlindsAssessment =
        PastLimits.stopInAClosure(procedure.assessment().data(), stock)
            && !procedure.assessment().supplies().contains(Quantity.AGE_STRUCTURE);
    limits = new Limits(ruled);
    unconstrained = constraints.length == 0 ? limits : new Limits(ruled);
    if (assessor instanceof ScriptHosting.Guest guest) {
      guest.join(this);
    }
    if (assessor instanceof LaggingAssessor lagging) {
      lagging.lookBack(
          years -> interim.earlierTruths(unit, years), procedure.lags().of(DataKind.TRUTH));
    }
  }

  /** In place of any year: what was sampled before the stock's first. */
  Reviewable.Past past(int year) {
    return new Reviewable.Past(stock, unit.observe(year));
  }

  /** Finds a year's limits. They are not yet remembered. */
  void propose(int year) {
    if (year < firstYear) {
      this.year = year;
      outcome = Assessment.Outcome.CARRIED_FORWARD;
      interim.pass(year, unit.observe(year), limits);
      past.advised(limits);
      return;
    }
    outcome = Assessment.Outcome.ASSESSED;
    assess(year, unit.observe(year));
    advise();
    constrain();
  }

  private void assess(int year, Observations all) {
    this.year = year;
    for (; assumed != null && rowsAssumed < all.years(); rowsAssumed++) {
      assumed.replaceSamples(all, rowsAssumed);
    }
    if (limits.inFish() && data == null && all.has(DataKind.CATCH)) {
      LandedWeights.countHistory(all, stock);
    }
    data = arrived == null ? all : arrived.in(year, all);
    if (weighsLandedFish) {
      estimate.setLandedWeight(LandedWeights.ofAll(data, shares));
    }
    if (fullySelected != null) {
      estimate.setFullySelected(fullySelected.in(year));
    }
    if (assessor != null) {
      estimate.clear();
      outcome = assessor.assess(year, data, estimate);
      if (outcome == Assessment.Outcome.FAILED) {
        estimate.clear();
        if (assessor instanceof FallbackCause.Witness witness) {
          witness.explain(estimate);
        }
      }
    }
    if (!seesTruth) {
      data.truth().clear(); // An assessment may start from it, but no rule may read it.
    }
  }

  private void advise() {
    limits.close();
    cause = FallbackCause.NONE;
    if (outcome == Assessment.Outcome.FAILED) {
      fallBack(
          assessor instanceof FallbackCause.Witness witness
              ? witness.cause()
              : FallbackCause.NO_ESTIMATE);
    } else if (!succeeds(rule)) {
      fallBack(FallbackCause.RULE_HAD_NO_ANSWER);
    }
    past.advised(limits);
    byFallback = usedFallback();
    show(-1, !byFallback);
    if (year == firstYear && opensFishery()) {
      pastNeeds.advised(limits, cause, readLastLimit);
    }
  }

  /** Whether it is the first to fish the stock. What a script makes of that is its own affair. */
  boolean opensFishery() {
    return pastNeeds.isUnfished() && host == null;
  }

  /** A constraint without an answer is passed over and counted, so that the others still hold. */
  private void constrain() {
    int firstClosure = constraints.length - closures.length;
    apply(0, firstClosure);
    if (year == firstYear) {
      pastNeeds.constrained(limits);
    }
    apply(firstClosure, constraints.length);
    hasTransferred = false;
  }

  /** Puts other limits in place of those that it proposed. */
  void overrule(Limits set) {
    for (Advisor constraint : constraints) {
      if (constraint instanceof Overruled keeper && year >= firstYear) {
        keeper.overrule(limits, set);
      }
    }
    past.overruled(limits, set);
    limits.copyFrom(set);
  }

  /** Remembers the year's limits as final. */
  void settle() {
    past.decided(limits, byFallback);
    if (arrived != null) {
      arrived.limited(year, limits);
    }
    if (host != null && year >= firstYear) {
      host.decided(limits);
    }
  }

  private void apply(int from, int to) {
    for (int i = from; i < to; i++) {
      unconstrained.copyFrom(limits);
      hasTransferred |= constraints[i] instanceof Transfer;
      boolean answered = succeeds(constraints[i]);
      if (!answered) {
        cause = usedFallback() ? cause : FallbackCause.CONSTRAINT_HAD_NO_ANSWER;
        limits.copyFrom(unconstrained);
      }
      if (constraints[i] instanceof Transfer) {
        past.transferred(unconstrained, limits);
      } else {
        past.constrained(unconstrained, limits);
      }
      show(i, answered);
    }
  }

  /** Has each later stage shown to a witness. */
  void showSteps(Consumer<Replay.Step> to) {
    witness = to;
  }

  private void show(int constraint, boolean answered) {
    if (witness != null) {
      int written = constraint < 0 ? -1 : asWritten.indexOf(constraints[constraint]);
      witness.accept(new Replay.Step(written, limits.total(), answered));
    }
  }

  /** Where even the fallback has no answer, the fishery is closed. */
  private void fallBack(FallbackCause why) {
    cause = why;
    limits.close();
    keepsClosure =
        !(why == FallbackCause.RULE_HAD_NO_ANSWER ? closureBlindsRule : closureBlindsAssessment);
    if (!succeeds(fallback)) {
      limits.close();
    }
    keepsClosure = false;
  }

  private boolean succeeds(Advisor advisor) {
    if (!advisor.advise(this, limits)) {
      return false;
    }
    for (int fleet = 0; fleet < shares.length; fleet++) {

      if (!isAmount(limits.yieldOf(fleet))
          || (limits.byEffort(fleet) && !isAmount(limits.effortOf(fleet)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAmount(double value) {
    return value >= 0 && value <= Double.MAX_VALUE;
  }

  ManagedUnit unit() {
    return unit;
  }

  @Override
  public @Nullable Host host() {
    return host;
  }

  @Override
  public int year() {
    return year;
  }

  @Override
  public Estimate estimate() {
    return estimate;
  }

  @Override
  public Observations data() {
    return Objects.requireNonNull(data);
  }

  @Override
  public double previousLimit(int fleet) {
    readLastLimit = true;
    return Bycatch.is(shares[fleet]) ? 0 : hasTransferred ? past.allowed(fleet) : past.last(fleet);
  }

  @Override
  public double runningLimit(int fleet) {
    if (Bycatch.is(shares[fleet])) {
      return 0;
    }
    readLastLimit = true;
    return keepsClosure ? past.standing(fleet) : past.lastOpen(fleet);
  }

  @Override
  public boolean isSingledOut(int fleet) {
    return past.isSingledOut(fleet);
  }

  @Override
  public boolean isClosed(int fleet, int year) {
    for (Closure closure : closures) {
      if (closure.closes(fleet, year)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isHeld() {
    return (year - firstYear) % cycle != 0;
  }

  @Override
  public boolean isExact() {
    return exact;
  }

  @Override
  public Assessment.Outcome outcome() {
    return outcome;
  }

  @Override
  public FallbackCause fallbackCause() {
    return cause;
  }

  @Override
  public Limits limits() {
    return limits;
  }
}
