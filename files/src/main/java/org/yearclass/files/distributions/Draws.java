package org.yearclass.files.distributions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.RandomStreams;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.documents.Place;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.Problems;

/**
 * The random values of one template. A replicate's draws are one array: first a factor for each
 * parameter of the joint uncertainty and the row of its sample, then a value for each distribution.
 * It is filled while a node is bound and only read afterwards.
 */
public final class Draws {
  private final @Nullable Uncertainty uncertainty;
  private final String root;
  private final int factors;
  private final List<String> independentPaths = new ArrayList<>();
  private final List<Truncated> distributions = new ArrayList<>();
  private final Map<String, ToDoubleFunction<double[]>> reported = new LinkedHashMap<>();
  private final Set<Integer> found = new HashSet<>();

  /** Starts with no distribution; the uncertainty's paths lie below the path {@code root}. */
  public Draws(@Nullable Uncertainty uncertainty, String root) {
    this.uncertainty = uncertainty;
    this.root = root;
    this.factors = uncertainty == null ? 0 : uncertainty.size() + 1;
  }

  /** Adds a distribution, and gives the way to its value among a replicate's draws. */
  public Function<double[], Object> independent(
      Place place, Truncated distribution, Problems problems) {
    if (jointParameter(place) >= 0) {
      problems.add(
          place.problem(
              "has a distribution and is also among the stock's uncertainty parameters; keep one"));
    }
    int position = factors + distributions.size();
    independentPaths.add(place.path());
    distributions.add(distribution);
    reported.put(place.path(), draws -> draws[position]);
    return draws -> draws[position];
  }

  /** The way to a number's drawn value, or null if the joint uncertainty does not cover it. */
  public @Nullable Function<double[], Object> joint(
      Place place, double value, AllowedRange bounds) {
    int position = jointParameter(place);
    List<Double> sampled = uncertainty == null ? null : uncertainty.sampled(place.path(), value);
    if ((position < 0 && sampled == null)
        || Objects.requireNonNull(uncertainty).excepts(place.path())) {
      return null;
    }
    double floor = position < 0 ? 0 : Objects.requireNonNull(uncertainty).floor(position, value);
    ToDoubleFunction<double[]> drawn =
        draws -> {
          double own = sampled == null ? value : sampled.get((int) draws[factors - 1]);
          return bounds.clamp(position < 0 ? own : floor + (own - floor) * draws[position]);
        };
    reported.put(place.path(), drawn);
    return drawn::applyAsDouble;
  }

  /** The joint parameter that is this value or a list above it, or -1. */
  private int jointParameter(Place place) {
    if (uncertainty == null) {
      return -1;
    }
    for (Place above = place; above != null; above = above.parent()) {
      int position = uncertainty.position(above.path());
      if (position >= 0) {
        found.add(position);
        return position;
      }
    }
    return -1;
  }

  /** Says that an optional part is switched off, so that nothing within it is left to draw. */
  public void leaveOut(Place place) {
    if (uncertainty != null) {
      uncertainty.positionsBelow(place.path()).forEach(found::add);
    }
  }

  /** Reports the joint parameters that the bound stock turned out not to have. */
  public void checkAllFound(Node resolved, Problems problems) {
    if (uncertainty != null) {
      uncertainty.checkSampled(resolved, problems);
    }
    for (int i = 0; i < factors - 1; i++) {
      if (uncertainty != null && !found.contains(i) && !uncertainty.excepts(i)) {
        problems.add(uncertainty.notFound(i, resolved));
      }
    }
  }

  public double[] draw(RandomStreams streams) {
    double[] draws = new double[factors + distributions.size()];
    if (uncertainty != null) {
      uncertainty.drawFactors(streams.process(NodePaths.join(root, Uncertainty.KEY)), draws);
    }
    for (int i = 0; i < distributions.size(); i++) {
      draws[factors + i] =
          distributions.get(i).at(streams.process(independentPaths.get(i)).nextDouble());
    }
    return draws;
  }

  public List<String> paths() {
    return List.copyOf(reported.keySet());
  }

  public Map<String, Double> byPath(RandomStreams streams) {
    double[] draws = draw(streams);
    Map<String, Double> values = new LinkedHashMap<>();
    reported.forEach((path, value) -> values.put(path, value.applyAsDouble(draws)));
    return values;
  }
}
