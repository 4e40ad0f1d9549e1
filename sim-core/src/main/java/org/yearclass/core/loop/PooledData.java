package org.yearclass.core.loop;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.DataKind;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;

/**
 * The observations of several units, as those of one. Catches are summed, and are missing if any
 * unit's is. Each effort and index is a {@link PooledIndex}. Ages are weighted by the catch or the
 * index, and biology by the pool's key.
 */
final class PooledData {
  private final StockOutline pool;
  private final Observations data;
  private final double[] key;
  private final double[] weights;

  /** Those of the fleets, and then of the surveys. */
  private final List<PooledIndex> indices;

  private Observations[] units = {};
  private int year;

  PooledData(StockOutline pool, Set<DataKind> kinds, double[] key, List<AgencyKnowledge> known) {
    int lead = Arrays.stream(key).boxed().toList().indexOf(StatUtils.max(key));
    indices =
        IntStream.range(0, pool.fleets().size() + pool.surveys().size())
            .mapToObj(source -> new PooledIndex(known, source, lead))
            .toList();
    this.pool = pool;
    this.key = key;
    data = new Observations(pool, kinds);
    weights = new double[key.length];
  }

  /** Adds the years up to one, and the stocking of the year after, which is known beforehand. */
  Observations through(int last, Observations[] observed) {
    units = observed;
    for (year = data.firstYear() + data.years(); year <= last; year++) {
      IntStream.range(0, pool.fleets().size()).forEach(this::addFleet);
      for (int survey = 0; data.has(DataKind.SURVEYS) && survey < pool.surveys().size(); survey++) {
        addSurvey(survey);
      }
      if (data.has(DataKind.BIOLOGY)) {
        addBiology();
      }
      if (data.has(DataKind.MEAN_LENGTH)) {
        addMeanLength();
      }
      if (data.has(DataKind.TAGGING)) {
        addTagging();
      }
    }
    sum(each -> each.biology().stocked());
    data.completeThrough(last);
    return data;
  }

  private int row(Observations of) {
    return year - of.firstYear();
  }

  private double value(Observations of, Function<Observations, double[]> series) {
    return series.apply(of)[row(of)];
  }

  private double[] values(Function<Observations, double[]> series) {
    return Stream.of(units).mapToDouble(unit -> value(unit, series)).toArray();
  }

  /** A series that nobody asked for is empty. */
  private void sum(Function<Observations, double[]> series) {
    if (series.apply(data).length > 0) {
      series.apply(data)[row(data)] = Arrays.stream(values(series)).sum();
    }
  }

  private void mean(Function<Observations, double[][]> byAge, double[] by) {
    double[] mean = byAge.apply(data)[row(data)];
    Arrays.fill(mean, 0);
    for (int unit = 0; unit < units.length; unit++) {
      double[] own = byAge.apply(units[unit])[row(units[unit])];
      for (int age = 0; by[unit] > 0 && age < mean.length; age++) {
        mean[age] += by[unit] * own[age];
      }
    }
  }

  /** Makes the weights the units' shares of some amounts; false if there are none. */
  private boolean weigh(IntToDoubleFunction amount) {
    Arrays.setAll(weights, unit -> amount.applyAsDouble(unit) > 0 ? amount.applyAsDouble(unit) : 0);
    double total = StatUtils.sum(weights);
    Arrays.setAll(weights, unit -> weights[unit] / total);
    return total > 0;
  }

  private void addSurvey(int survey) {
    PooledIndex index = indices.get(pool.fleets().size() + survey);
    double[] own = values(each -> each.survey(survey).index());
    data.survey(survey).index()[row(data)] = index.index(own);
    IntToDoubleFunction fish = unit -> index.fishOf(unit, own[unit]);
    addComposition(
        fish,
        each -> each.survey(survey).ageProportions(),
        each -> each.survey(survey).sampleSize());
    addLengths(fish, each -> each.surveyLengths(survey));
    if (data.has(DataKind.BIOLOGY) && weigh(fish)) {
      mean(each -> each.surveyWeight(survey), weights);
    }
  }

  /** A fleet that lands nothing has its catch rate in the fish that it discards. */
  private void addEffort(int fleet) {
    double[] landed = values(each -> each.fleet(fleet).landings());
    boolean lands = Arrays.stream(landed).anyMatch(weight -> weight > 0);
    data.fleet(fleet).effort()[row(data)] =
        indices
            .get(fleet)
            .effort(
                values(each -> each.fleet(fleet).effort()),
                lands ? landed : values(each -> each.fleet(fleet).discards()));
  }

  private void addFleet(int fleet) {
    sum(each -> each.fleet(fleet).landings());
    sum(each -> each.fleet(fleet).numbers());
    sum(each -> each.fleet(fleet).discards());
    if (data.has(DataKind.EFFORT)) {
      addEffort(fleet);
    }
    double[] fish = data.has(DataKind.CATCH) ? fishLanded(fleet) : key;
    IntToDoubleFunction caught = unit -> fish[unit];
    if (data.has(DataKind.CATCH_AGES)) {
      addComposition(
          caught,
          each -> each.fleet(fleet).ageProportions(),
          each -> each.fleet(fleet).sampleSize());
    }
    addLengths(caught, each -> each.fleetLengths(fleet));
    if (data.has(DataKind.BIOLOGY)) {
      mean(each -> each.fleet(fleet).weight(), weigh(caught) ? weights : key);
    }
  }

  /**
   * By unit, the fish that a fleet landed. A year may have only their weight, which the latest ages
   * turn into fish; without any, the weights stand in for all units.
   */
  private double[] fishLanded(int fleet) {
    double[] fish = values(each -> each.fleet(fleet).numbers());
    double[] landed = values(each -> each.fleet(fleet).landings());
    boolean hasAges = data.has(DataKind.CATCH_AGES) && data.has(DataKind.BIOLOGY);
    for (int unit = 0; hasAges && unit < units.length; unit++) {
      if (Double.isNaN(fish[unit])) {
        fish[unit] =
            landed[unit] / LandedWeights.byAges(units[unit].fleet(fleet), row(units[unit]));
      }
    }
    return Arrays.stream(fish).allMatch(Double::isFinite) ? fish : landed;
  }

  /**
   * A mean with weights w of samples of size n is as precise as one sample of 1 / the sum of w^2 /
   * n.
   */
  private void addComposition(
      IntToDoubleFunction amount,
      Function<Observations, double[][]> proportions,
      Function<Observations, double[]> size) {
    if (weigh(unit -> value(units[unit], size) > 0 ? amount.applyAsDouble(unit) : 0)) {
      mean(proportions, weights);
      size.apply(data)[row(data)] =
          1
              / IntStream.range(0, units.length)
                  .filter(unit -> weights[unit] > 0)
                  .mapToDouble(unit -> weights[unit] * weights[unit] / value(units[unit], size))
                  .sum();
    }
  }

  private void addLengths(
      IntToDoubleFunction amount, Function<Observations, Observations.Lengths> lengths) {
    if (data.has(DataKind.LENGTHS)) {
      addComposition(
          amount,
          lengths.andThen(Observations.Lengths::proportions),
          lengths.andThen(Observations.Lengths::sampleSize));
    }
  }

  /** The units that have one count by the fish that they landed, or else by the key. */
  private void addMeanLength() {
    double[] lengths = values(Observations::meanLengthIndex);
    if (weigh(unit -> lengths[unit] > 0 ? managedFish(units[unit]) : 0)
        || weigh(unit -> lengths[unit] > 0 ? key[unit] : 0)) {
      data.meanLengthIndex()[row(data)] =
          IntStream.range(0, units.length)
              .filter(unit -> weights[unit] > 0)
              .mapToDouble(unit -> weights[unit] * lengths[unit])
              .sum();
    }
  }

  private double managedFish(Observations unit) {
    return IntStream.range(0, pool.fleets().size())
        .filter(fleet -> pool.fleets().get(fleet).managed())
        .mapToDouble(fleet -> value(unit, each -> each.fleet(fleet).numbers()))
        .filter(Double::isFinite)
        .sum();
  }

  private void addBiology() {
    mean(each -> each.biology().stockWeight(), key);
    mean(each -> each.biology().spawningWeight(), key);
    mean(each -> each.biology().length(), key);
    IntStream.range(0, pool.sexes()).forEach(sex -> mean(each -> each.meanLength(sex), key));
    mean(each -> each.biology().maturity(), key);
    mean(each -> each.biology().lampreyMortality(), key);
    sum(each -> each.biology().stocked());
  }

  /**
   * Units mark different shares of their fish, so the recaptures are those that give the sum of
   * their Chapman estimates.
   */
  private void addTagging() {
    sum(each -> each.tagging().marked());
    sum(each -> each.tagging().examined());
    ToDoubleFunction<Observations> pairs =
        of ->
            (value(of, each -> each.tagging().marked()) + 1)
                * (value(of, each -> each.tagging().examined()) + 1);
    ToDoubleFunction<Observations> fish =
        of -> pairs.applyAsDouble(of) / (value(of, each -> each.tagging().recaptured()) + 1);
    double all = Stream.of(units).mapToDouble(fish).sum();
    data.tagging().recaptured()[row(data)] = pairs.applyAsDouble(data) / all - 1;
    data.tagging().meanWeight()[row(data)] =
        Stream.of(units)
                .mapToDouble(
                    unit ->
                        fish.applyAsDouble(unit) * value(unit, each -> each.tagging().meanWeight()))
                .sum()
            / all;
  }
}
