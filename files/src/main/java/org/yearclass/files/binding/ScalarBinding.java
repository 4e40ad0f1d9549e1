package org.yearclass.files.binding;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.distributions.Distribution;
import org.yearclass.files.distributions.Draws;
import org.yearclass.files.distributions.Truncated;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.Place;
import org.yearclass.files.documents.Scalars;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.Suggestions;

/** Binds single values: numbers, distributions, truth values, texts and choices. */
record ScalarBinding(DocumentWalk binding, @Nullable Draws draws) {
  /** The share of a distribution that may be cut off by a key's bounds without a warning. */
  private static final double QUIET_TRUNCATION = 0.05;

  static boolean isDistribution(Node node) {
    return node.entries().containsKey(Distribution.KEY);
  }

  @Nullable BoundValue real(Place place, AllowedRange bounds) {
    Node node = place.node();
    if (isDistribution(node)) {
      return distribution(place, bounds);
    }
    double value = node.numberOrQuoted();
    if (!Double.isFinite(value)) {
      return notNumber(place, "a number");
    }
    if (!bounds.contains(value)) {
      binding.fail(place, bounds.refusal(value));
      return bounds.isPercentage(value) ? BoundValue.fixed(value / 100, node) : null;
    }
    Node resolved = node.isNumber() ? node : Node.of(value).from(node);
    return new BoundValue(
        value, resolved, draws == null ? null : draws.joint(place, value, bounds));
  }

  @Nullable BoundValue notNumber(Place place, String expected) {
    Node node = place.node();
    String text = node.text().strip();
    String hint = "";
    double percent =
        text.endsWith("%") ? Scalars.number(text.replace("%", "").strip()) : Double.NaN;
    if (Double.isFinite(percent)) {
      hint = "; write " + AllowedRange.hundredth(percent);
    } else if (text.matches("[-+]?\\d[\\d.]*[,' ][\\d,.' eE+-]*")) {
      hint = "; write a number with a decimal point and no separators, and a list in [brackets]";
    } else if (node.isMap()) {
      hint = "; a distribution is written like {distribution: normal, mean: 1, sd: 0.1}";
    }
    return binding.fail(place, "expected " + expected + ", found " + node.describe() + hint);
  }

  private @Nullable BoundValue distribution(Place place, AllowedRange bounds) {
    if (draws == null) {
      return binding.fail(place, "expected a number; a distribution is not allowed here");
    }
    Distribution distribution = binding.settings(place, Distribution.class);
    if (distribution == null) {
      return null;
    }
    Truncated truncated;
    try {
      truncated = new Truncated(distribution, bounds);
    } catch (InvalidParameterException e) {
      binding.problems().add(place.problemBelow(e.key(), String.valueOf(e.getMessage())));
      return null;
    }
    if (truncated.shareCutByBounds() > QUIET_TRUNCATION) {
      binding.report(
          place,
          new Finding(
              "distribution_cut_off",
              "",
              Math.round(100 * truncated.shareCutByBounds())
                  + "% of this distribution is cut off, since the value must be "
                  + bounds.describe(),
              truncated.shareCutByBounds()));
    }
    return new BoundValue(
        distribution.centre(),
        place.node(),
        draws.independent(place, truncated, binding.problems()));
  }

  @Nullable BoundValue integer(Place place, ValueType type, AllowedRange bounds) {
    Node node = place.node();
    double value = node.numberOrQuoted();
    if (isDistribution(node)) {
      return binding.fail(place, "expected a whole number; only real numbers can be drawn");
    }
    if (!Double.isFinite(value) || value != Math.rint(value)) {
      return notNumber(place, "a whole number");
    }
    if (!bounds.contains(value)) {
      return binding.fail(place, bounds.refusal(value));
    }
    try {
      BigDecimal exact =
          value == 0 ? BigDecimal.ZERO : new BigDecimal(node.text().strip().replace("_", ""));
      Node resolved = Node.of(exact.longValueExact()).from(node);
      if (type.javaType().equals(long.class) || type.javaType().equals(Long.class)) {
        return BoundValue.fixed(exact.longValueExact(), resolved);
      }
      return BoundValue.fixed(exact.intValueExact(), resolved);
    } catch (ArithmeticException | NumberFormatException e) {
      return binding.expected(place, "a whole number with fewer digits");
    }
  }

  @Nullable BoundValue truth(Place place) {
    Node node = place.node();
    return switch (node.text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> BoundValue.fixed(true, Node.of(true).from(node));
      case "false", "no", "off" -> BoundValue.fixed(false, Node.of(false).from(node));
      default -> binding.expected(place, "true or false");
    };
  }

  @Nullable BoundValue text(Place place) {
    Node node = place.node();
    if (node.isMap() || node.isList() || node.isNull()) {
      return binding.expected(place, "a text (in quotes, if it holds a colon or a bracket)");
    }
    return BoundValue.fixed(node.text(), Node.of(node.text()).from(node));
  }

  @Nullable BoundValue choice(Place place, ValueType type) {
    Node node = place.node();
    Map<String, Object> choices = type.choices();
    String name = node.text().strip().toLowerCase(Locale.ROOT);
    Object chosen = choices.get(name);
    if (chosen != null) {
      return BoundValue.fixed(chosen, Node.of(name).from(node));
    }
    return binding.fail(
        place,
        "expected one of "
            + Suggestions.list(choices.keySet())
            + ", found "
            + node.describe()
            + Suggestions.guess(name, choices.keySet()));
  }
}
