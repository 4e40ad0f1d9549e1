package org.yearclass.core.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Assessment;
import org.yearclass.core.ByAge;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Limits;
import org.yearclass.core.Market;
import org.yearclass.core.Observations;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;

/** Several units as the one stock that their pool's procedure takes them for. */
final class PooledUnits implements ManagedUnit {
  /** The estimates that hold for each unit as they do for the pool. */
  private static final Quantity[] RATES = {
    Quantity.FISHING_MORTALITY, Quantity.TOTAL_MORTALITY, Quantity.SPR, Quantity.F_MSY,
    Quantity.SSB_SIGMA, Quantity.SSB_RHO, Quantity.FISHING_MORTALITY_RHO, Quantity.RHO_ADJUSTMENT
  };

  /** Those of which each unit is taken to hold its share of the limit. */
  private static final Quantity[] WEIGHTS = {
    Quantity.SSB, Quantity.FISHABLE_BIOMASS, Quantity.SSB_MSY, Quantity.UNFISHED_SSB
  };

  private static final int MOST_ROUNDS = 200;

  private final List<ManagedUnit> units;
  private final List<StockOutline> outlines;
  private final double[] key;
  private final StockOutline outline;
  private final Observations[] observed;
  private final PooledData data;
  private final @Nullable PooledTruth truth;
  private final Limits[] limits;
  private final List<Estimate> earlier = new ArrayList<>();
  private List<List<Estimate>> earlierByUnit = List.of();

  /** By unit and fleet, its part of the limit. */
  private final double[][] parts;

  PooledUnits(UnitPool pool, LakeModel lake, ManagedUnit[] all, Demands demands) {
    units = pool.stocks().stream().map(stock -> all[stock]).toList();
    outlines = pool.stocks().stream().map(stock -> lake.stocks().get(stock).outline()).toList();
    key = pool.key().stream().mapToDouble(Double::doubleValue).toArray();
    outline = outlineOf(lake.stocks().get(pool.lead()).outline());
    if (demands.data().contains(DataKind.LENGTHS)) {
      requireSame(
          "bins of length (give each sampling.lengths the same bin_width and longest)",
          stock ->
              Optional.ofNullable(stock.lengthBins())
                  .map(bins -> bins.count() + " of " + bins.width())
                  .orElse("none"));
    }
    observed = new Observations[key.length];
    data =
        new PooledData(
            outline,
            demands.data(),
            key,
            pool.stocks().stream()
                .map(stock -> lake.stocks().get(stock).knowledge(demands))
                .toList());
    truth =
        demands.data().contains(DataKind.TRUTH)
            ? new PooledTruth(demands.assumes().believed(outline), demands.quantities())
            : null;
    limits = outlines.stream().map(Limits::new).toArray(Limits[]::new);
    parts = new double[key.length][outline.fleets().size()];
  }

  /**
   * Ages and efforts are pooled by the catch, and each unit is shown its share of the estimated
   * SSB.
   */
  static Demands demandsOf(Procedure procedure) {
    Demands own = procedure.demands();
    Set<DataKind> data = new HashSet<>(own.data());
    Set<Quantity> quantities = new HashSet<>(own.quantities());
    if (data.contains(DataKind.CATCH_AGES)
        || data.contains(DataKind.LENGTHS)
        || data.contains(DataKind.MEAN_LENGTH)
        || data.contains(DataKind.EFFORT)
        || data.contains(DataKind.BIOLOGY)) {
      data.add(DataKind.CATCH);
    }
    if (!quantities.isEmpty() && procedure.assessment().supplies().contains(Quantity.SSB)) {
      quantities.add(Quantity.SSB);
    }
    return new Demands(
        data, quantities, own.sizeLimits(), own.assumes(), own.foresight(), own.sampling());
  }

  /** Natural mortality, growth and the fleets' shares are means by the key. */
  private StockOutline outlineOf(StockOutline lead) {
    requireSame("ages", stock -> stock.ages().first() + " to " + stock.ages().last());
    requireSame("unit of length", stock -> stock.units().length().name().toLowerCase(Locale.ROOT));
    requireSame("number of sexes (`males: {}` gives two that are alike)", StockOutline::sexes);
    requireSame("spawning.time", StockOutline::spawningTime);
    requireSame("spawning.female_fraction", StockOutline::femaleFraction);
    requireSame(
        "f_ages",
        stock ->
            Optional.ofNullable(stock.meanFishingAges())
                .map(ages -> ages.first() + " to " + ages.last())
                .orElse("none"));
    requireSame(
        "fleets, in the same order (a fleet may have a share of 0)",
        stock ->
            stock.fleets().stream()
                .map(fleet -> fleet.name() + (fleet.managed() ? "" : " as bycatch"))
                .toList());
    requireSame("shares_of", stock -> stock.sharesOfFishing() == null ? "yield" : "f");
    requireSame(
        "surveys, in the same order",
        stock ->
            stock.surveys().stream()
                .map(survey -> survey.name() + (survey.inWeight() ? " in weight" : ""))
                .toList());
    double[] mortality = new double[lead.ages().count()];
    Arrays.setAll(
        mortality, age -> byKey(stock -> stock.naturalMortality().values(stock.ages())[age]));
    List<StockOutline.Fleet> fleets =
        IntStream.range(0, lead.fleets().size())
            .mapToObj(
                i ->
                    lead.fleets()
                        .get(i)
                        .withShare(byKey(stock -> stock.fleets().get(i).share()))
                        .withMarket(marketOf(i)))
            .toList();
    int historyYears = outlines.stream().mapToInt(StockOutline::historyYears).min().orElseThrow();
    boolean sameIndex =
        outlines.stream().map(StockOutline::meanLengthAbove).distinct().count() == 1;
    boolean sameBins = outlines.stream().map(StockOutline::lengthBins).distinct().count() == 1;
    return lead.toBuilder()
        .years(lead.firstYear(), lead.years(), historyYears)
        .naturalMortality(ByAge.of(mortality))
        .adultMortality(byKey(StockOutline::adultMortality))
        .lengths(
            outlines.stream().allMatch(StockOutline::hasLengths),
            sameBins ? lead.lengthBins() : null)
        .growth(byKey(StockOutline::asymptoticLength), byKey(StockOutline::growthCoefficient))
        .meanLengthAbove(sameIndex ? lead.meanLengthAbove() : Double.NaN)
        .fleets(fleets)
        .sharesOfFishing(
            lead.sharesOfFishing() == null
                ? null
                : IntStream.range(0, fleets.size())
                    .mapToDouble(
                        i -> byKey(stock -> Objects.requireNonNull(stock.sharesOfFishing())[i]))
                    .toArray())
        .build();
  }

  /** Each unit sells what it can of its part of a fleet's limit. */
  private Market marketOf(int fleet) {
    List<StockOutline.Fleet> own = outlines.stream().map(unit -> unit.fleets().get(fleet)).toList();
    if (own.stream().allMatch(each -> each.market().equals(Market.ENDLESS))) {
      return Market.ENDLESS;
    }
    double share = byKey(unit -> unit.fleets().get(fleet).share());
    Market all =
        (year, limit) ->
            IntStream.range(0, key.length)
                .mapToDouble(
                    unit -> {
                      double part = key[unit] * (share > 0 ? own.get(unit).share() / share : 1);
                      return own.get(unit).market().sold(year, part * limit);
                    })
                .sum();
    return own.stream().anyMatch(each -> each.market().hasUsualEffort())
        ? all.withUsualEffort()
        : all;
  }

  private void requireSame(String what, Function<StockOutline, Object> value) {
    if (outlines.stream().map(value).distinct().count() > 1) {
      throw new InvalidParameterException(
          "",
          "units that are assessed as one must have the same "
              + what
              + "; found "
              + outlines.stream()
                  .map(value)
                  .map(String::valueOf)
                  .collect(Collectors.joining(" and ")));
    }
  }

  private double byKey(ToDoubleFunction<StockOutline> value) {
    return IntStream.range(0, key.length)
        .mapToDouble(unit -> key[unit] * value.applyAsDouble(outlines.get(unit)))
        .sum();
  }

  StockOutline outline() {
    return outline;
  }

  @Override
  public Observations observe(int year) {
    for (int unit = 0; unit < observed.length; unit++) {
      observed[unit] = units.get(unit).observe(year);
    }
    Observations pooled = data.through(year - 1, observed);
    if (truth != null) {
      truth.fill(Stream.of(observed).map(Observations::truth).toList(), pooled.truth());
      poolEarlierTruths(truth);
    }
    return pooled;
  }

  @Override
  public List<Estimate> earlierTruths(int years) {
    earlierByUnit = units.stream().map(unit -> unit.earlierTruths(years)).toList();
    return earlier;
  }

  private void poolEarlierTruths(PooledTruth like) {
    int years = earlierByUnit.stream().mapToInt(List::size).min().orElse(0);
    while (earlier.size() < years) {
      int back = years - earlier.size();
      Estimate pooled = new Estimate();
      like.another()
          .fill(earlierByUnit.stream().map(own -> own.get(own.size() - back)).toList(), pooled);
      earlier.add(pooled);
    }
  }

  /**
   * A unit gets its key's share of the total. Its fleets start from their own shares, which are
   * scaled in turn to each fleet's and each unit's total.
   */
  @Override
  public void implement(Limits pooled) {
    if (pooled.byEffort()) {
      throw new InvalidParameterException("", UnitPool.NO_EFFORT);
    }
    for (int unit = 0; unit < parts.length; unit++) {
      for (int fleet = 0; fleet < pooled.fleets(); fleet++) {
        parts[unit][fleet] =
            key[unit]
                * (outline.fleets().get(fleet).share() > 0
                    ? outlines.get(unit).fleets().get(fleet).share()
                    : 1);
      }
    }
    double change = 1;
    for (int round = 0; round < MOST_ROUNDS && change > 1e-12; round++) {
      change = scaleOnce(pooled);
    }
    for (int unit = 0; unit < parts.length; unit++) {
      limits[unit].copyFrom(pooled);
      for (int fleet = 0; fleet < pooled.fleets(); fleet++) {
        limits[unit].setYield(fleet, parts[unit][fleet]);
        limits[unit].setEffort(fleet, Double.NaN);
      }
      units.get(unit).implement(limits[unit]);
    }
  }

  /** Returns the most by which meeting the key moved a unit's parts, as a share. */
  private double scaleOnce(Limits pooled) {
    for (int fleet = 0; fleet < pooled.fleets(); fleet++) {
      double sum = 0;
      for (double[] unit : parts) {
        sum += unit[fleet];
      }
      for (double[] unit : parts) {
        unit[fleet] *= sum > 0 ? pooled.yieldOf(fleet) / sum : 0;
      }
    }
    double change = 0;
    for (int unit = 0; unit < parts.length; unit++) {
      double sum = StatUtils.sum(parts[unit]);
      double factor = sum > 0 ? key[unit] * pooled.total() / sum : 1;
      MathArrays.scaleInPlace(factor, parts[unit]);
      change = Math.max(change, Math.abs(factor - 1));
    }
    return change;
  }

  @Override
  public double yieldBeforeStart(int fleet) {
    return units.stream().mapToDouble(unit -> unit.yieldBeforeStart(fleet)).sum();
  }

  @Override
  public double fishBeforeStart(int fleet) {
    return units.stream().mapToDouble(unit -> unit.fishBeforeStart(fleet)).sum();
  }

  /** One unit's part in each year's decision. */
  Decision shareOf(int unit, Decision pooled) {
    Estimate share = new Estimate();
    return new Decision() {
      @Override
      public Estimate estimate() {
        for (Quantity weight : WEIGHTS) {
          share.set(weight, key[unit] * pooled.estimate().get(weight));
        }
        for (Quantity rate : RATES) {
          share.set(rate, pooled.estimate().get(rate));
        }
        return share;
      }

      @Override
      public boolean isExact() {
        return pooled.isExact();
      }

      @Override
      public boolean projectsEffort(int fleet) {
        return pooled.projectsEffort(fleet);
      }

      @Override
      public boolean isPooled() {
        return true;
      }

      @Override
      public Assessment.Outcome outcome() {
        return pooled.outcome();
      }

      @Override
      public FallbackCause fallbackCause() {
        return pooled.fallbackCause();
      }

      @Override
      public Limits limits() {
        return limits[unit];
      }
    };
  }
}
