package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.yearclass.files.pages.Chart;
import org.yearclass.files.pages.PageJson;

/** A swept column of the summary, divided into levels: its values, or classes of equal size. */
record SweptInput(String name, List<String> values, double[] upperBounds, double[] positions) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
  private static final int LONGEST_LABEL = 60;

  /** Gathers a column's values, in memory that does not grow with their number. */
  static final class Survey {
    private static final int SAMPLE_SIZE = 50_000;

    private final String name;
    private final int mostValues;
    private final Set<String> distinct = new LinkedHashSet<>();
    private final double[] sample = new double[SAMPLE_SIZE];
    private final Random reservoir = new Random(1);
    private int seen;
    private boolean numeric = true;

    /** More than {@code mostValues} different numbers are put into classes. */
    Survey(String name, int mostValues) {
      this.name = name;
      this.mostValues = mostValues;
    }

    String name() {
      return name;
    }

    void add(ResultRows summary) {
      String text = summary.text(name);
      if (text.equals("NA")) {
        return;
      }
      if (distinct.size() <= mostValues) {
        distinct.add(text);
      }
      numeric = numeric && NUMBER.matcher(text).matches();
      if (numeric) {
        int slot = seen < SAMPLE_SIZE ? seen : reservoir.nextInt(seen + 1);
        seen++;
        if (slot < SAMPLE_SIZE) {
          sample[slot] = Double.parseDouble(text);
        }
      }
    }

    boolean varies() {
      return distinct.size() > 1;
    }

    /** Whether its values are numbers, or few enough to name on an axis. */
    boolean canBeDrawn() {
      return numeric || distinct.size() <= mostValues;
    }

    SweptInput divide(int classes) {
      if (!numeric) {
        return new SweptInput(name, List.copyOf(distinct), new double[0], new double[0]);
      }
      if (distinct.size() <= mostValues) {
        double[] values =
            distinct.stream().mapToDouble(Double::parseDouble).sorted().distinct().toArray();
        return new SweptInput(name, List.of(), values, values);
      }
      double[] sorted = Arrays.stream(sample, 0, Math.min(seen, SAMPLE_SIZE)).sorted().toArray();
      double[] bounds =
          IntStream.rangeClosed(1, classes)
              .mapToDouble(i -> sorted[(i * sorted.length - 1) / classes])
              .distinct()
              .toArray();
      double[] sums = new double[bounds.length];
      int[] counts = new int[bounds.length];
      for (double value : sorted) {
        sums[classOf(value, bounds)] += value;
        counts[classOf(value, bounds)]++;
      }
      Arrays.setAll(sums, level -> sums[level] / counts[level]);
      return new SweptInput(name, List.of(), bounds, sums);
    }
  }

  private static int classOf(double value, double[] upperBounds) {
    int found = Arrays.binarySearch(upperBounds, value);
    return found >= 0 ? found : Math.min(-found - 1, upperBounds.length - 1);
  }

  int levels() {
    return values.size() + positions.length;
  }

  /** The level of a row, or -1 if the row has no value. */
  int levelOf(ResultRows summary) {
    if (!values.isEmpty()) {
      return values.indexOf(summary.text(name));
    }
    double value = summary.number(name);
    return Double.isNaN(value) ? -1 : classOf(value, upperBounds);
  }

  ObjectNode toJson() {
    ObjectNode json = PageJson.object().put("name", name);
    if (values.isEmpty()) {
      return json.put("classed", !Arrays.equals(upperBounds, positions))
          .set("positions", PageJson.rounded(positions));
    }
    json.set("positions", PageJson.exact(Chart.sequence(0, values.size())));
    return json.set(
        "categories",
        PageJson.texts(
            values.stream()
                .map(text -> StringUtils.abbreviateMiddle(text, "…", LONGEST_LABEL))
                .toList()));
  }
}
