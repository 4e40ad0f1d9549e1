package org.yearclass.files.distributions;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;
import org.yearclass.core.RandomStream;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.documents.Place;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.Suggestions;

/**
 * A stock's joint uncertainty: a row of a sample, times lognormal errors. Checked and factorised.
 */
public final class Uncertainty {
  /** The key of this section in a stock. */
  public static final String KEY = "uncertainty";

  /** How far rounding in a file may take a correlation from symmetry. */
  private static final double ASYMMETRY = 1e-6;

  /** How far rounding in a file may take an eigenvalue of the correlations below zero. */
  private static final double NEGATIVE_EIGENVALUE = 1e-3;

  /** The draws of one value. */
  public record Sampled(
      @Parameter(
              doc =
                  "The stock's own value. Any other that is written in its place holds for every replicate.")
          double fitted,
      @Parameter(doc = "Its equally likely draws.") List<Double> values) {}

  /** The section as it is written. */
  public record Section(
      @Parameter(
              doc =
                  "Paths within the stock, such as `recruitment.alpha` or `initial.numbers.0`. Each replicate multiplies each value by exp(z), so without `means` the value in place is the median. A path to a list scales all of it. A draw past a key's bounds is held at the bound.",
              defaultValue = "[]")
          List<String> parameters,
      @Parameter(
              doc =
                  "Covariance of z, the logarithms of the parameters: whole rows or the lower triangle. It may be singular.",
              defaultValue = "[]")
          List<List<Double>> covariance,
      @Parameter(
              doc = "The mean of z, for each of the parameters. Default: 0.",
              defaultValue = "[]",
              min = -20,
              max = 20)
          List<Double> means,
      @Parameter(
              doc =
                  "By path, values that are far from lognormal. Each replicate takes those at one position of all the lists, and then multiplies any of the `parameters` among them by exp(z).",
              defaultValue = "{}")
          Map<String, Sampled> sample,
      @Parameter(
              doc =
                  "By path, a level that a parameter's draws stay above: it is then its excess over that level that is multiplied by exp(z).",
              defaultValue = "{}",
              min = 0)
          Map<String, Double> floors,
      @Parameter(
              doc =
                  "Paths, such as `fleets.trawl.selectivity`, within which nothing is drawn. All else keeps its draws.",
              defaultValue = "[]")
          List<String> except) {
    /** Checks the shape of the matrix. */
    public Section {
      int size = parameters.size();
      if ((size == 0 && sample.isEmpty()) || size > InputLimits.JOINT_PARAMETERS) {
        throw new InvalidParameterException(
            "parameters",
            "expected 1 to " + InputLimits.JOINT_PARAMETERS + " paths, found " + size);
      }
      if (!means.isEmpty() && means.size() != size) {
        throw new InvalidParameterException(
            "means", "expected " + size + " values, one for each parameter, found " + means.size());
      }
      sample.forEach(
          (path, own) -> {
            if (own.values().isEmpty()
                || sample.values().stream()
                    .anyMatch(other -> other.values().size() > own.values().size())) {
              throw new InvalidParameterException(
                  "sample." + path + ".values",
                  "expected as many draws as each other path has, and at least one");
            }
          });
      for (String path : floors.keySet()) {
        if (!parameters.contains(path)) {
          throw new InvalidParameterException("floors." + path, "expected one of the `parameters`");
        }
      }
      for (String path : except) {
        if (Stream.concat(parameters.stream(), sample.keySet().stream())
            .noneMatch(drawn -> NodePaths.overlap(drawn, path))) {
          throw new InvalidParameterException(
              "except." + except.indexOf(path), "nothing is drawn at " + path);
        }
      }
      if (covariance.size() != size) {
        throw new InvalidParameterException(
            "covariance",
            "expected " + size + " rows, one for each parameter, found " + covariance.size());
      }
      boolean triangle = size > 0 && covariance.get(0).size() == 1;
      for (int row = 0; row < size; row++) {
        String path = parameters.get(row);
        for (int other = 0; other < size; other++) {
          if (other != row && (path + ".").startsWith(parameters.get(other) + ".")) {
            throw new InvalidParameterException(
                "parameters." + row, path + " is also covered by " + parameters.get(other));
          }
        }
        int expected = triangle ? row + 1 : size;
        if (covariance.get(row).size() != expected) {
          throw new InvalidParameterException(
              "covariance." + row,
              "expected " + expected + " values, found " + covariance.get(row).size());
        }
        AllowedRange variance = new AllowedRange(0, true, 100, true);
        if (!variance.contains(covariance.get(row).get(row))) {
          throw new InvalidParameterException(
              "covariance." + row + "." + row,
              "as the variance of a logarithm, " + variance.refusal(covariance.get(row).get(row)));
        }
      }
    }
  }

  private final Place place;
  private final List<String> parameters;
  private final Map<String, Integer> positions = new HashMap<>();
  private final double[][] factor;
  private final Map<String, Double> floors;
  private final List<Double> means;
  private final Map<String, Sampled> sample;
  private final List<String> except;
  private final String stock;
  private final int rows;

  /** Factorises the section found at a place directly below its stock. */
  public Uncertainty(Section section, Place place) {
    this.place = place;
    this.parameters = section.parameters();
    this.floors = section.floors();
    stock = Objects.requireNonNull(place.parent()).path();
    for (int i = 0; i < parameters.size(); i++) {
      positions.put(NodePaths.join(stock, parameters.get(i)), i);
    }
    means = section.means();
    sample = section.sample();
    except = section.except();
    rows = sample.values().stream().mapToInt(own -> own.values().size()).max().orElse(1);
    factor = parameters.isEmpty() ? new double[0][] : factorise(section.covariance());
  }

  /**
   * Finds A with A A' = covariance, as diag(sd) V sqrt(L) V' from the eigenvalues L and vectors V
   * of the correlations. Unlike Cholesky's factor it exists when the matrix is singular, and it
   * changes little when the matrix does.
   */
  private double[][] factorise(List<List<Double>> covariance) {
    int size = covariance.size();
    double[] sd = new double[size];
    Arrays.setAll(sd, i -> Math.sqrt(covariance.get(i).get(i)));
    double[][] correlation = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double value = covariance.get(i).get(j);
        double scale = sd[i] * sd[j];
        String key = "covariance." + i + "." + j;
        if (covariance.get(j).size() > i
            && Math.abs(value - covariance.get(j).get(i)) > ASYMMETRY * scale) {
          throw refuse(
              key, "expected a symmetric matrix, but this differs from covariance." + j + "." + i);
        }
        if (Math.abs(value) > scale * (1 + NEGATIVE_EIGENVALUE)) {
          throw refuse(key, "this covariance means a correlation beyond -1 or 1");
        }
        correlation[i][j] = i == j ? 1 : scale == 0 ? 0 : value / scale;
        correlation[j][i] = correlation[i][j];
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(correlation, false));
    double[][] root = new double[size][size];
    for (int k = 0; k < size; k++) {
      double eigenvalue = eigen.getRealEigenvalue(k);
      if (eigenvalue < -NEGATIVE_EIGENVALUE) {
        throw refuse(
            "covariance",
            "not a covariance matrix: it is not positive semi-definite; if it was rounded, give more digits");
      }
      double weight = Math.sqrt(Math.max(0, eigenvalue));
      double[] vector = eigen.getEigenvector(k).toArray();
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          root[i][j] += sd[i] * weight * vector[i] * vector[j];
        }
      }
    }
    return root;
  }

  private InputException refuse(String key, String cause) {
    return new InputException(place.problemBelow(key, cause));
  }

  /** The paths that the section of a stock draws, as it is written. */
  public static Stream<String> drawnIn(Node stock) {
    Node section = stock.valueAt(KEY);
    List<String> except = section.valueAt("except").items().stream().map(Node::text).toList();
    return Stream.concat(
            section.valueAt("parameters").items().stream().map(Node::text),
            section.valueAt("sample").entries().keySet().stream())
        .filter(path -> !isWithin(path, except));
  }

  private static boolean isWithin(String path, List<String> paths) {
    return paths.stream().anyMatch(above -> (path + ".").startsWith(above + "."));
  }

  /** Whether the value at a full path is the same in every replicate. */
  boolean excepts(String path) {
    return isWithin(path, except.stream().map(own -> NodePaths.join(stock, own)).toList());
  }

  /** The same for a parameter. */
  boolean excepts(int position) {
    return isWithin(parameters.get(position), except);
  }

  int size() {
    return parameters.size();
  }

  /**
   * The level that a parameter's draws stay above; 0 if it has none, or its value is not above it.
   */
  double floor(int position, double value) {
    double floor = floors.getOrDefault(parameters.get(position), 0.0);
    return value > floor ? floor : 0;
  }

  /** The position of the parameter with a full path, or -1. */
  int position(String path) {
    return positions.getOrDefault(path, -1);
  }

  /** Those of the parameters that lie within the value at a full path. */
  List<Integer> positionsBelow(String path) {
    String within = path + ".";
    return positions.entrySet().stream()
        .filter(each -> each.getKey().startsWith(within))
        .map(Map.Entry::getValue)
        .toList();
  }

  /**
   * The draws of the value at a full path; null unless it is sampled and stands as it was fitted.
   */
  @Nullable List<Double> sampled(String path, double value) {
    return sample.entrySet().stream()
        .filter(
            own ->
                own.getValue().fitted() == value
                    && NodePaths.join(stock, own.getKey()).equals(path))
        .map(own -> own.getValue().values())
        .findFirst()
        .orElse(null);
  }

  /**
   * Fills the start of {@code factors} with one joint draw of exp(z), and then a row of the sample.
   */
  void drawFactors(RandomStream stream, double[] factors) {
    double[] normal = new double[size()];
    Arrays.setAll(normal, i -> stream.nextNormal());
    for (int i = 0; i < normal.length; i++) {
      double sum = means.isEmpty() ? 0 : means.get(i);
      for (int j = 0; j < normal.length; j++) {
        sum += factor[i][j] * normal[j];
      }
      factors[i] = PortableMath.exp(sum);
    }
    factors[normal.length] = stream.nextInt(rows);
  }

  /** Adds a problem for each path of the sample that a stock lacks. */
  void checkSampled(Node bound, Problems problems) {

    sample.keySet().stream()
        .filter(path -> bound.at(path) == null && !parameters.contains(path))
        .filter(path -> !isWithin(path, except))
        .sorted()
        .forEach(path -> problems.add(notFound("sample", path, bound)));
  }

  /** The message for a parameter that is no real number of the stock. */
  String notFound(int position, Node stock) {
    return notFound("parameters." + position, parameters.get(position), stock);
  }

  private String notFound(String key, String path, Node stock) {
    String guess = stock.at(path) == null ? Suggestions.guess(path, stock.paths()) : "";
    return place.problemBelow(
        key,
        "the stock has no real number at "
            + path
            + (guess.isEmpty() ? "; if you replaced it, list it in `uncertainty.except`" : guess));
  }
}
