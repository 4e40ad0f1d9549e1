package org.yearclass.assessment.statespace;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.optimiser.Minimiser;
import org.yearclass.assessment.refits.FirstFits;
import org.yearclass.assessment.refits.Refitter;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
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

  private static final FirstFits<StateSpaceSearch.Solution> FIRST_FITS = new FirstFits<>();

  private final StockData data;
  private final StateSpaceOptions options;
  private @Nullable ShortenedAges shortened;
  private @Nullable StateSpaceSearch search;

  StateSpaceRefitter(StockData data, StateSpaceOptions options) {
    this.data = data;
    this.options = options;
  }

  private StateSpaceModel model(int years) {
    return new StateSpaceModel(
        shortened == null ? data : shortened.upTo(years),
        options,
        StateSpaceModel.Extent.of(years));
  }

  /** The position of the model's last age. Options by age are by the stock's, so keep those. */
  private int plusGroup(int years) {
    return data.ages().count() <= StateSpace.MOST_AGES || options.namesAges()
        ? data.ages().count() - 1
        : ShortenedAges.plusGroupFor(data, years);
  }

  private FittedStock byStockAges(StateSpaceModel model) {
    return shortened == null ? model : new SpreadPlusGroup(model, data);
  }

  @Override
  public @Nullable FittedStock fit(int years) {
    int plus = plusGroup(years);
    shortened = plus < data.ages().count() - 1 ? new ShortenedAges(data, plus) : null;
    StateSpaceModel model = model(years);
    if (IntStream.range(0, years).filter(model.removals()::hasAges).count() < LEAST_YEARS) {
      return null;
    }
    search = new StateSpaceSearch(model);
    StateSpaceSearch.Solution known = FIRST_FITS.find(options, model.data(), years);
    if (known != null) {
      search.resume(known);
    } else if (search.fit()) {
      FIRST_FITS.remember(options, model.data(), years, search.solution());
    } else {
      return null;
    }
    return byStockAges(model);
  }

  @Override
  public @Nullable FittedStock refit(int years) {
    search().follow(model(years));
    return search().refit(Minimiser.TOLERANCE) ? byStockAges(search().model()) : null;
  }

  /** That of the last fit. */
  public StateSpaceSearch search() {
    return Objects.requireNonNull(search);
  }
}
