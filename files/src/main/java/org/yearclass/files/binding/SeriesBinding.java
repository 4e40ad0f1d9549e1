package org.yearclass.files.binding;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYear;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.distributions.Distribution;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.Place;
import org.yearclass.files.documents.Scalars;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.Suggestions;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.tables.Labels;

/** Binds values by age, by year, and by both. */
record SeriesBinding(DocumentWalk binding, ScalarBinding scalars, TableBinding tables) {
  static final String ENDS_EARLY = "series_ends_early";

  @Nullable BoundValue byAge(Place place, AllowedRange bounds, Scope scope) {
    Node node = place.node();
    if (TableBinding.namesTable(node)) {
      Node values = tables.inline(place, "age", scope, TableNodes::byAge);
      return values == null ? null : byAge(place.holding(values), bounds, scope);
    }
    Ages ages = scope.ages();
    String expected = "a number, a list by age or a table";
    if (!node.items().isEmpty() && ages != null && node.items().size() != ages.count()) {
      binding.fail(
          place,
          "expected "
              + ages.count()
              + " values, for ages "
              + ages.first()
              + " to "
              + ages.last()
              + ", found "
              + node.items().size());
      return numbers(place, bounds, expected, values -> ByAge.of(resized(values, ages.count())));
    }
    return numbers(place, bounds, expected, ByAge::of);
  }

  private static double[] resized(double[] values, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> values[Math.min(i, values.length - 1)])
        .toArray();
  }

  @Nullable BoundValue byYear(Place place, AllowedRange bounds, Scope scope) {
    Node node = place.node();
    if (TableBinding.namesTable(node)) {
      Node values = tables.inline(place, "year", scope, TableNodes::byYear);
      return values == null ? null : byYear(place.holding(values), bounds, scope);
    }
    if (isByCalendarYear(node)) {
      return inYears(
          place,
          scope,
          year -> scalars.real(year, bounds),
          (years, values) -> ByYear.inYears(years, BoundValue.numbers(values)));
    }
    return numbers(
        place, bounds, "a number, a list, years with their values or a table", ByYear::of);
  }

  @Nullable BoundValue byYearAndAge(Place place, AllowedRange bounds, Scope scope) {
    Node node = place.node();
    if (TableBinding.namesTable(node)) {
      Node values = tables.inline(place, "year and age", scope, TableNodes::byYearAndAge);
      return values == null ? null : byYearAndAge(place.holding(values), bounds, scope);
    }
    if (isByCalendarYear(node)) {
      return inYears(
          place,
          scope,
          year -> byAge(year, bounds, scope),
          (years, rows) -> ByYearAndAge.inYears(years, BoundValue.each(rows, ByAge.class)));
    }
    boolean rowsByYear = node.items().stream().anyMatch(Node::isList);
    return oneOrList(
        place,
        !rowsByYear,
        row -> byAge(row, bounds, scope),
        rows -> ByYearAndAge.of(BoundValue.each(rows, ByAge.class).toArray(ByAge[]::new)));
  }

  private static boolean isByCalendarYear(Node node) {
    return !node.entries().isEmpty() && !ScalarBinding.isDistribution(node);
  }

  /** One number or a list of them. */
  private @Nullable BoundValue numbers(
      Place place, AllowedRange bounds, String expected, Function<double[], Object> make) {
    Node node = place.node();
    boolean single = ScalarBinding.isDistribution(node) || Double.isFinite(node.numberOrQuoted());
    if (!single && node.items().isEmpty()) {
      return scalars.notNumber(place, expected);
    }
    if (arePercentages(node, bounds)) {
      double largest = node.items().stream().mapToDouble(Node::number).max().orElseThrow();
      binding.fail(
          place,
          "expected proportions "
              + bounds.describe()
              + ", found values up to "
              + Numbers.format(largest)
              + "; if those are percentages, divide them by 100");
      return BoundValue.fixed(
          make.apply(node.items().stream().mapToDouble(item -> item.number() / 100).toArray()),
          node);
    }
    return oneOrList(
        place,
        single,
        item -> scalars.real(item, bounds),
        values -> make.apply(BoundValue.numbers(values)));
  }

  /** A value made of the items of a list, or of a single one that stands without brackets. */
  private @Nullable BoundValue oneOrList(
      Place place,
      boolean single,
      Function<Place, @Nullable BoundValue> step,
      Function<@Nullable Object[], Object> make) {
    List<BoundValue> parts =
        single ? binding.all(List.of(place), step) : binding.items(place, step);
    if (parts == null) {
      return null;
    }
    Node resolved = single ? parts.get(0).resolved() : BoundValue.list(parts, place.node());
    return BoundValue.of(parts, resolved, make);
  }

  /** Whether a list of proportions was written from 0 to 100: one slip, so one message. */
  private static boolean arePercentages(Node list, AllowedRange bounds) {
    return bounds.high() == 1
        && list.items().stream().filter(item -> item.number() > 2).count() > 1
        && list.items().stream().allMatch(item -> item.number() >= 0 && item.number() <= 100);
  }

  /** A map from calendar years, in any order, to their values. */
  private @Nullable BoundValue inYears(
      Place place,
      Scope scope,
      Function<Place, @Nullable BoundValue> step,
      BiFunction<int[], @Nullable Object[], Object> make) {
    TreeMap<Integer, Place> byYear = new TreeMap<>();
    Map<String, Node> entries = place.node().entries();
    entries.forEach(
        (key, value) -> {
          Place entry = place.child(key, value);
          double year = Scalars.number(key);
          if (!Labels.isYear(year)) {
            binding.fail(
                entry,
                "expected a year as the key"
                    + Suggestions.guess(key, List.of("table", Distribution.KEY)));
          } else if (byYear.putIfAbsent((int) year, entry) != null) {
            binding.fail(entry, "the year " + (int) year + " is given twice");
          }
        });
    List<BoundValue> parts = binding.all(List.copyOf(byYear.values()), step);
    if (parts == null || parts.size() < entries.size()) {
      return null;
    }
    int[] years = byYear.keySet().stream().mapToInt(Integer::intValue).toArray();
    checkOverlap(place, years, scope.years());
    List<String> keys = byYear.values().stream().map(Place::key).toList();
    return BoundValue.of(
        parts, BoundValue.map(keys, parts, place.node()), values -> make.apply(years, values));
  }

  /** Years that all miss the run would leave one value to hold throughout. */
  private void checkOverlap(Place place, int[] years, Scope.@Nullable Years run) {
    if (run == null) {
      return;
    }
    String runYears = " the run's years, " + run.first() + " to " + run.last();
    int last = years[years.length - 1];
    if (years[0] > run.last()) {
      binding.fail(
          place,
          "its years start in "
              + years[0]
              + ", after"
              + runYears
              + "; set first_year, or give a list from the first year");
    } else if (last < run.first() && years.length > 1) {
      binding.report(
          place,
          new Finding(
              ENDS_EARLY,
              "",
              "its years end before" + runYears + ", so the value of " + last + " holds throughout",
              Finding.NOTABLE));
    }
  }
}
