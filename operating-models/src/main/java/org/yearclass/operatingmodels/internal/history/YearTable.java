package org.yearclass.operatingmodels.internal.history;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.NumberTable;

/** A checked table of real data with one row per year. */
public final class YearTable {
  private final int[] years;
  private final Map<String, double[]> columns = new LinkedHashMap<>();

  /** Takes a table whose columns are `year` and some of the allowed ones. */
  public YearTable(NumberTable table, List<String> allowed, double highest) {
    double[] given = table.column("year");
    years = Arrays.stream(given).mapToInt(year -> (int) year).toArray();
    Set<Integer> seen = new HashSet<>();
    for (int row = 0; row < given.length; row++) {
      if (given[row] != years[row] || !seen.add(years[row])) {
        throw new InvalidParameterException(
            "",
            "row "
                + (row + 1)
                + ": expected a whole year that no other row has, found "
                + given[row]);
      }
    }
    for (String name : table.names()) {
      if (!name.equals("year")) {
        if (!allowed.contains(name)) {
          throw new InvalidParameterException(
              "",
              "unknown column "
                  + name
                  + "; expected year and any of "
                  + String.join(", ", allowed));
        }
        columns.put(name, checked(name, table.column(name), highest));
      }
    }
  }

  private double[] checked(String name, double[] values, double highest) {
    for (int row = 0; row < values.length; row++) {
      if (values[row] < 0 || values[row] > highest) {
        String range =
            highest == Double.MAX_VALUE ? "that is not negative" : "from 0 to " + highest;
        throw new InvalidParameterException(
            "",
            "year "
                + years[row]
                + ", column "
                + name
                + ": expected a number "
                + range
                + " or a blank, found "
                + values[row]);
      }
    }
    return values;
  }

  public IntStream years() {
    return Arrays.stream(years);
  }

  /** A column over successive years, with NaN wherever it has no value. */
  public double[] series(String name, int firstYear, int count) {
    double[] series = new double[count];
    Arrays.fill(series, Double.NaN);
    double[] values = columns.get(name);
    for (int row = 0; values != null && row < years.length; row++) {
      if (years[row] >= firstYear && years[row] - firstYear < count) {
        series[years[row] - firstYear] = values[row];
      }
    }
    return series;
  }
}
