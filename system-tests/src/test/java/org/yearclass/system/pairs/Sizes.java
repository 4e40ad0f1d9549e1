package org.yearclass.system.pairs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Fills in the sizes of one feature.
 *
 * <ul>
 *   <li>{@code <0.2..0.4>} is a seeded value in that range, and {@code <1,2,3>} is a list.
 *   <li>{@code <0.2..0.4|0>} also gives the value at which the feature is nothing. A trace lies a
 *       millionth of the way from there.
 *   <li>{@code <0.6 L>} is in a unit of the stock's {@link Scale}: L length, W weight, N recruits,
 *       C yield, S SSB, M natural mortality, and some ratios of those. Y counts years from the
 *       first, A ages from the first, and P is the plus group's age. A variance is written as its
 *       SD and {@code squared}, so that its trace is as small as any other.
 *   <li>{@code $fleet} and {@code $survey} are the names of the stock's main fleet and survey.
 * </ul>
 */
final class Sizes {
  static final double TRACE = 1e-6;
  private static final Pattern SIZE = Pattern.compile("<([^<>| ]+)(?:\\|([^<> ]+))?(?: (\\S+?))?>");

  private final SplittableRandom random;
  private final double strength;
  private final Scale scale;
  private final Frame frame;

  /** The strength runs from 0, for nothing, to 1. */
  Sizes(long seed, double strength, Scale scale, Frame frame) {
    random = new SplittableRandom(seed);
    this.strength = strength;
    this.scale = scale;
    this.frame = frame;
  }

  static boolean haveNothing(String text) {
    return SIZE.matcher(text).results().anyMatch(size -> size.group(2) != null);
  }

  String fill(String text) {
    return SIZE.matcher(text.replace("$fleet", scale.fleet()).replace("$survey", scale.survey()))
        .replaceAll(this::written);
  }

  private String written(MatchResult size) {
    String unit = Objects.requireNonNullElse(size.group(3), "");
    if (size.group(1).contains(",")) {
      return Stream.of(size.group(1).split(","))
          .map(each -> inUnit(Double.parseDouble(each), unit))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    String[] ends = size.group(1).split("\\.\\.", -1);
    double value = Double.parseDouble(ends[0]);
    if (ends.length > 1) {
      value = rounded(random.nextDouble(value, Double.parseDouble(ends[1])), 3).doubleValue();
    }
    if (size.group(2) != null) {
      double nothing = Double.parseDouble(size.group(2));
      value = nothing + strength * (value - nothing);
    }
    return inUnit(value, unit);
  }

  private String inUnit(double value, String unit) {
    double length = scale.length() * frame.length();
    double recruits = scale.recruits() * frame.numbers();
    double weight = scale.weight() * frame.biomass() / frame.numbers();
    double ssb = scale.ssb() * frame.biomass();
    double converted =
        switch (unit) {
          case "" -> value;
          case "squared" -> value * value;
          case "L" -> value * length;
          case "/L" -> value / length;
          case "W" -> value * weight;
          case "/W" -> value / weight;
          case "W/L3" -> value * weight / (length * length * length);
          case "N" -> value * recruits;
          case "N/S" -> value * recruits / ssb;
          case "N/S^0.3" -> value * recruits / Math.pow(ssb, 0.3);
          case "C" -> value * scale.yield() * frame.biomass();
          case "S" -> value * ssb;
          case "/S" -> value / ssb;
          case "M" -> value * scale.mortality();
          case "Y" -> value + scale.firstYear() + frame.laterYears();
          case "A" -> value + scale.firstAge();
          case "P" -> value + frame.moreAges();
          default -> throw new IllegalArgumentException("no unit " + unit);
        };
    return rounded(converted, 13).stripTrailingZeros().toPlainString();
  }

  private static BigDecimal rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits));
  }
}
