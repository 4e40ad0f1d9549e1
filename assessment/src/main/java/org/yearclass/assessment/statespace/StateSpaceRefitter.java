package org.yearclass.assessment.statespace;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.KnownAreas;
import org.yearclass.assessment.fitted.Optimum;
import org.yearclass.assessment.fitted.RecentIndices;
import org.yearclass.assessment.fitted.Runaway;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.refits.FirstFits;
import org.yearclass.assessment.refits.Refitter;
import org.yearclass.assessment.statespace.model.Coefficients;
import org.yearclass.assessment.statespace.model.KnownByAge;
import org.yearclass.assessment.statespace.model.Start;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;

/**
 * A state-space model within one replicate. Each refit starts from the last states, parameters and
 * curvature.
 */
public final class StateSpaceRefitter implements Refitter {
  /**
   * The variances of the processes cannot be told from those of the data in fewer years with ages.
   */
  public static final int LEAST_YEARS = 5;

  /** A year of data that misfits by so many SDs may have opened another optimum. */
  private static final double SURPRISE = 2;

  /** Beyond this the last fit is a worse start than none, and the search from it can be long. */
  private static final double SHOCK = 100;

  private static final FirstFits<StateSpaceSearch.Solution> FIRST_FITS = new FirstFits<>();

  private final StockData data;
  private final StateSpaceOptions options;
  private final KnownByAge.@Nullable Agency agency;
  private @Nullable ShortenedAges shortened;
  private int plus;
  private boolean wasSurprised;
  private @Nullable StateSpaceSearch search;

  /** The search behind the last estimate, which may have gone on from that one. */
  private AreaPasses.@Nullable Settled settled;

  /** Takes what the agency knows, or null if it has only its data. */
  StateSpaceRefitter(
      StockData data, StateSpaceOptions options, KnownByAge.@Nullable Agency agency) {
    this.data = data;
    this.options = options;
    this.agency = agency;
  }

  /** With the usual fish; null if the agency has only its data. */
  private @Nullable KnownByAge fishery(int years) {
    return agency == null ? null : new KnownByAge(agency, data, years, plus + 1, null);
  }

  /**
   * Far from its optimum, a model of several groups can explain any misfit by how it divides the
   * fish, and its states are slow to find. So it starts from the fit of one group.
   */
  private @Nullable StateSpaceSearch coldFit(StateSpaceModel model) {
    int years = model.years();
    if (agency != null && model.groupsIn(years - 1) > 1) {
      StateSpaceSearch rough =
          new StateSpaceSearch(
              model(years, new KnownByAge(agency.withOneGroup(), data, years, plus + 1, null)));
      if (rough.findAnyOptimum()) {
        if (Runaway.of(rough.model()) == Runaway.VAST_STOCK) {
          Start.shrink(rough.model());
        }
        rough.follow(model);
        if (rough.settle()) {
          return rough;
        }
      }
    }
    StateSpaceSearch cold = new StateSpaceSearch(model);
    return cold.fit() ? cold : null;
  }

  private StateSpaceModel model(int years, @Nullable KnownByAge fishery) {
    return model(StateSpaceModel.Extent.of(years), fishery);
  }

  private StateSpaceModel model(StateSpaceModel.Extent extent, @Nullable KnownByAge fishery) {
    return new StateSpaceModel(
        shortened == null ? data : shortened.upTo(extent.years() + extent.peeled()),
        options,
        extent,
        fishery);
  }

  /** The position of the model's last age. Options by age are by the stock's, so keep those. */
  private int plusGroup(int years) {
    boolean isReal = agency == null || agency.realYears() > 0;
    return (isReal && data.ages().count() <= StateSpace.MOST_AGES) || options.namesAges()
        ? data.ages().count() - 1
        : ShortenedAges.plusGroupFor(data, years);
  }

  private boolean hasIndex(int years) {
    return RecentIndices.of(data, agency != null && agency.usesEffort()).exist(years);
  }

  @Override
  public @Nullable FittedStock fit(int years) {
    plus = plusGroup(years);
    shortened = plus < data.ages().count() - 1 ? new ShortenedAges(data, plus) : null;
    if (years < LEAST_YEARS || !hasIndex(years)) {
      return null;
    }
    KnownByAge fishery = fishery(years);
    StateSpaceModel model = model(years, fishery);
    if (IntStream.range(0, years).filter(model.removals()::hasAges).count() < LEAST_YEARS) {
      return null;
    }
    Object setUp = fishery == null ? options : List.of(options, fishery.values());
    StateSpaceSearch.Solution found = FIRST_FITS.find(setUp, model.data(), years);
    if (found != null) {
      search = new StateSpaceSearch(model);
      search.resume(found);
    } else {
      search = coldFit(model);
      if (search == null) {
        return null;
      }
      FIRST_FITS.remember(setUp, model.data(), years, search.solution());
    }
    return keep(byStockAges(search()));
  }

  /** Gives way to a cold fit if that would choose other ages, or the new data are a shock. */
  @Override
  public @Nullable FittedStock refit(int years) {
    if (plusGroup(years) != plus || !hasIndex(years)) {
      return null;
    }
    StateSpaceModel before = search().model();
    KnownByAge fishery = fishery(years);
    double surprise = search().follow(model(years, fishery));
    wasSurprised |= !(surprise < SURPRISE);
    if (!(surprise < SHOCK) || !search().settle()) {
      return null;
    }
    if (mayBeStuck(before, search().model())) {
      StateSpaceSearch cold = coldFit(model(years, fishery));
      if (cold != null && cold.value() < search().value()) {
        search = cold;
      }
    }
    return keep(byStockAges(search()));
  }

  /**
   * A surprise in the data is either a step of F or of recruits, or an error elsewhere, and each
   * reading can be an optimum. A search that has found those steps to be small keeps to the second,
   * and swells another SD.
   */
  private boolean mayBeStuck(StateSpaceModel before, StateSpaceModel after) {
    Coefficients found = after.parameters();
    boolean isSteady =
        found.isSteady(ParameterKind.FISHING_SIGMA, after.couplings().fishingSigmas())
            || found.isSteady(ParameterKind.PROCESS_SIGMA, after.couplings().processSigmas()[0]);
    return (isSteady && wasSurprised) || found.hasSwollenSince(before.parameters());
  }

  private @Nullable FittedStock keep(AreaPasses.@Nullable Settled last) {
    settled = last;
    return last == null ? null : last.stock();
  }

  @Override
  public boolean determinesSize() {
    return Objects.requireNonNull(settled).search().determinesSize();
  }

  @Override
  public Optimum optimum() {
    return Objects.requireNonNull(settled).search().optimum();
  }

  @Override
  public @Nullable FittedStock peel(int years) {
    StateSpaceSearch peel = search().branch();
    peel.follow(model(search().model().peeledTo(years), fishery(years)));
    AreaPasses.Settled found = peel.settle() || peel.fit() ? byStockAges(peel) : null;
    return found == null ? null : found.stock();
  }

  /** As in SAM, a survey that skipped the last year loses years from its own end. */
  @Override
  public Object dataOfPeel(int years) {
    return search().model().peeledTo(years).counts(data);
  }

  private AreaPasses.@Nullable Settled byStockAges(StateSpaceSearch found) {
    StateSpaceModel model = found.model();
    int years = model.years();
    KnownAreas areas = data.areas();
    if (areas != null) {
      return AreaPasses.settle(
          found,
          data,
          areas,
          split ->
              model(
                  model.extent(),
                  new KnownByAge(
                      Objects.requireNonNull(agency), data, years, plus + 1, split::fishIn)));
    }
    return new AreaPasses.Settled(
        found, shortened == null ? model : new SpreadPlusGroup(model, data));
  }

  /** That of the last fit. */
  public StateSpaceSearch search() {
    return Objects.requireNonNull(search);
  }
}
