package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.metrics.Objective;

/**
 * The trials of one procedure, each simulated once. All meet the same random numbers, so a metric
 * is a fixed function of the parameters. A size is a position among the {@link Sizes}; what takes
 * none knows only of full trials.
 */
final class Trials {
  /** Makes the trials of a setting. */
  interface Simulator {
    /** One of each size, up to the given one. */
    List<Trial> upTo(int size, List<Double> values);
  }

  /** A value is rounded to a power of ten that is at most this share of the tolerance. */
  private static final double ROUNDING = 0.05;

  private final List<TunedParameter> parameters;
  private final Sizes sizes;
  private final double tolerance;
  private final Simulator simulator;
  private final Map<List<Double>, List<Trial>> made = new LinkedHashMap<>();

  /** The tolerance is the share of each range to which an answer is found. */
  Trials(List<TunedParameter> parameters, Sizes sizes, double tolerance, Simulator simulator) {
    this.parameters = parameters;
    this.sizes = sizes;
    this.tolerance = tolerance;
    this.simulator = simulator;
  }

  List<TunedParameter> parameters() {
    return parameters;
  }

  Sizes sizes() {
    return sizes;
  }

  /** The longest step that is still within the tolerance once it has been rounded. */
  double reach() {
    return tolerance * (1 - ROUNDING);
  }

  /** The trial at a share of the way through each range. */
  Trial at(int size, double... shares) {
    List<Double> values = values(shares);
    if (largestSize(shares) < size) {
      made.put(values, simulator.upTo(size, values));
    }
    return Objects.requireNonNull(made.get(values)).get(size);
  }

  /** The same, without the digits that lie far within the tolerance. */
  Trial near(int size, double... shares) {
    return at(size, largestSize(shares) < 0 ? rounded(shares) : shares);
  }

  double[] rounded(double[] shares) {
    return IntStream.range(0, shares.length)
        .mapToDouble(i -> parameters.get(i).rounded(shares[i], ROUNDING * tolerance))
        .toArray();
  }

  /** The full trial at a share of the way from one to another. */
  Trial between(Trial one, Trial other, double share) {
    double[] from = shares(one);
    return near(
        sizes.full(),
        MathArrays.ebeAdd(
            from, MathArrays.scale(share, MathArrays.ebeSubtract(shares(other), from))));
  }

  /** The size that a setting has been tried at; -1 if it has not been. */
  int largestSize(double[] shares) {
    return made.getOrDefault(values(shares), List.of()).size() - 1;
  }

  private List<Double> values(double[] shares) {
    return IntStream.range(0, shares.length)
        .mapToObj(i -> parameters.get(i).at(shares[i]))
        .toList();
  }

  double[] shares(Trial trial) {
    return IntStream.range(0, parameters.size())
        .mapToDouble(i -> parameters.get(i).shareOf(trial.values().get(i)))
        .toArray();
  }

  double apart(Trial one, Trial other) {
    return TunedParameter.apart(parameters, one, other);
  }

  boolean areClose(Trial one, Trial other) {
    return apart(one, other) <= tolerance;
  }

  /** Those that could be simulated, by the first parameter. */
  List<Trial> all() {
    return all(sizes.full());
  }

  List<Trial> all(int size) {
    return made.values().stream()
        .filter(own -> own.size() > size)
        .map(own -> own.get(size))
        .filter(Trial::isAllowed)
        .sorted(Comparator.comparingDouble(Trial::parameter))
        .toList();
  }

  /** Those of every size. */
  int count() {
    return made.values().stream().mapToInt(List::size).sum();
  }

  /** Whether all trials gave the same results as the others of their size. */
  boolean areAlike() {
    return all().size() > 1
        && IntStream.rangeClosed(0, sizes.full())
            .allMatch(size -> all(size).stream().map(Trial::metrics).distinct().count() == 1);
  }

  /** The best that keeps to all the bounds; of equals, that with the lowest first parameter. */
  Optional<Trial> best(Objective goal, List<Objective> bounds) {
    return best(sizes.full(), goal, bounds);
  }

  private Optional<Trial> best(int size, Objective goal, List<Objective> bounds) {
    return all(size).stream()
        .filter(trial -> !Double.isNaN(trial.value(goal)) && trial.keepsTo(bounds))
        .max(Comparator.comparingDouble(trial -> trial.merit(goal)));
  }

  /** The best of a size, or else the one that misses the bounds by least. */
  Trial leader(int size, Objective goal, List<Objective> bounds) {
    return best(size, goal, bounds)
        .orElseGet(
            () ->
                Collections.min(
                    all(size), Comparator.comparingDouble(trial -> trial.miss(bounds))));
  }

  /**
   * Takes to their next size those of some settings that may match the best full trial, as judged
   * by how the two differ on the same draws. While there is no best, that is all of them.
   *
   * @return whether there were any
   */
  boolean enlargeRivals(List<double[]> settings, Objective goal, List<Objective> bounds) {
    int before = count();
    Trial best = best(goal, bounds).orElse(null);
    for (double[] setting : settings) {
      int size = largestSize(setting);
      if (size < sizes.full()
          && (best == null
              || mayMatch(at(size, setting), at(size, shares(best)), best, goal, bounds))) {
        at(size + 1, setting);
      }
    }
    return count() > before;
  }

  private static boolean mayMatch(
      Trial rival, Trial smallBest, Trial best, Objective goal, List<Objective> bounds) {
    return rival.merit(goal) >= smallBest.merit(goal)
        && bounds.stream()
            .allMatch(
                bound ->
                    bound.holds(rival.value(bound))
                        || bound.holds(
                            best.value(bound) + rival.value(bound) - smallBest.value(bound)));
  }

  /** The best, or else the one that misses the bounds by least. */
  Answer answer(Objective goal, List<Objective> bounds) {
    return new Answer(best(goal, bounds).isPresent(), leader(sizes.full(), goal, bounds), 0);
  }

  /** Those that were never made full, by their replicates. */
  Map<Integer, List<Trial>> small() {
    Map<Integer, List<Trial>> small = new TreeMap<>();
    for (List<Trial> own : made.values()) {
      int size = own.size() - 1;
      if (size < sizes.full() && own.get(size).isAllowed()) {
        small
            .computeIfAbsent(sizes.replicates(size), first -> new ArrayList<>())
            .add(own.get(size));
      }
    }
    return small;
  }
}
