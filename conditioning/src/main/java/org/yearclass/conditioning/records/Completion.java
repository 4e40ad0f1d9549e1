package org.yearclass.conditioning.records;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.DataKind;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;
import org.yearclass.core.numerics.Sums;

/**
 * One stock's data in the form that a simulation gives them. Where the files do not speak of a
 * year, a study's real history stands, and so does its biology.
 */
public final class Completion {
  private final Matching files;
  private final StockOutline stock;
  private final Observations study;
  private final Scales scales;
  private final int endYear;
  final Observations data;

  Completion(Matching files, Observations study, Scales scales) {
    this.files = files;
    this.study = study;
    this.scales = scales;
    stock = files.stock();
    endYear = stock.firstYear() + stock.years();
    List<ObservedSeries> all = ObservedSeries.of(stock);
    data = new Observations(stock, ObservedSeries.KINDS);
    for (ObservedSeries series : all) {
      for (int year = data.firstYear(); year < endYear; year++) {
        series.set(
            data,
            year,
            series.datum().kind == DataKind.BIOLOGY ? biology(series, year) : sample(series, year));
      }
    }
    for (ObservedSeries series : all) {
      IntStream.range(data.firstYear(), endYear).forEach(year -> complete(series, year));
    }
  }

  private boolean isOfStudy(int year) {
    return scales.hasRealHistory() && year < stock.firstYear();
  }

  private double[] given(ObservedSeries series, int year) {
    return scales.converted(series, series.in(files.given, year));
  }

  private NavigableSet<Integer> spoken(ObservedSeries series) {
    return files.spoken.getOrDefault(series, Collections.emptyNavigableSet());
  }

  /** A gap among the years of a series withdraws that year's sample. */
  private double[] sample(ObservedSeries series, int year) {
    NavigableSet<Integer> years = spoken(series);
    boolean isSpoken = !years.isEmpty() && year >= years.first() && year <= years.last();
    return isSpoken || !isOfStudy(year) ? given(series, year) : series.in(study, year);
  }

  /** A gap holds the value before it. Stocking that is not given goes on as the study planned. */
  private double[] biology(ObservedSeries series, int year) {
    double[] values = given(series, year);
    boolean holds =
        year > data.firstYear()
            && series.datum() != Datum.STOCKED
            && (spoken(series).floor(year) != null
                || (scales.hasRealHistory() && !isOfStudy(year)));
    double[] otherwise = holds ? series.in(data, year - 1) : series.in(study, year);
    if (series.datum() == Datum.SURVEY_WEIGHT && spoken(series).isEmpty()) {
      // Its fish are as much heavier or lighter than the stock's as they were in the study.
      int row = year - data.firstYear();
      double[] ofStudy = series.in(study, year);
      Arrays.setAll(
          otherwise,
          age ->
              ofStudy[age]
                  * data.biology().stockWeight()[row][age]
                  / study.biology().stockWeight()[row][age]);
    }
    Arrays.setAll(values, i -> Double.isNaN(values[i]) ? otherwise[i] : values[i]);
    return values;
  }

  /** Adds what follows from the rest, so that a year has the form of a simulated one. */
  private void complete(ObservedSeries series, int year) {
    if (series.datum().measure == Datum.Measure.SHARES) {
      ObservedSeries fish = series.sampleSize();
      double stated = fish.at(data, year);
      if (!series.isIn(data, year) || stated == 0) {
        series.set(data, year, Matching.missing(series.width()));
        fish.set(data, year, stated == 0 ? 0 : Double.NaN);
      } else if (Double.isNaN(stated)) {
        fish.set(data, year, latest(row -> fish.at(study, row), endYear - 1));
      }
    } else if (series.datum() == Datum.LANDINGS && !files.isSimulated) {
      ObservedSeries numbers = series.beside(Datum.NUMBERS);
      double weight = meanWeight(series, year);
      if (Double.isNaN(series.at(data, year))) {
        series.set(data, year, numbers.at(data, year) * weight);
      } else if (Double.isNaN(numbers.at(data, year)) && (!isOfStudy(year) || files.countsFish)) {
        numbers.set(data, year, series.at(data, year) == 0 ? 0 : series.at(data, year) / weight);
      }
    } else if (series.datum() == Datum.DISCARDS
        && spoken(series).isEmpty()
        && series.at(study, year) == 0) {
      series.set(data, year, 0);
    }
  }

  /** That of a landed fish: as in the study's own past, or by the latest ages. */
  private double meanWeight(ObservedSeries landings, int year) {
    double before = landings.at(study, year) / landings.beside(Datum.NUMBERS).at(study, year);
    Observations.Fleet fleet = data.fleet(landings.position());
    IntToDoubleFunction byAges =
        each ->
            Sums.ofProducts(
                fleet.ageProportions()[each - data.firstYear()],
                fleet.weight()[year - data.firstYear()]);
    return isOfStudy(year) && before > 0 ? before : latest(byAges, year);
  }

  /** The last number above 0 up to a year, or NaN. */
  private double latest(IntToDoubleFunction byYear, int last) {
    for (int year = last; year >= data.firstYear(); year--) {
      if (byYear.applyAsDouble(year) > 0) {
        return byYear.applyAsDouble(year);
      }
    }
    return Double.NaN;
  }

  /** Whether the files speak of a series at all, or give what it follows from. */
  public boolean isGiven(ObservedSeries series) {
    return !spoken(series).isEmpty() || series.isIn(data, stock.firstYear());
  }

  /** The years up to one in which the study has a series, and the records do not. */
  public List<Integer> gaps(ObservedSeries series, int last) {
    boolean needsCatch = series.datum().of == Datum.Of.FLEET;
    return IntStream.rangeClosed(
            scales.hasRealHistory() ? stock.firstYear() : data.firstYear(), last)
        .filter(year -> series.isIn(study, year) && !series.isIn(data, year))
        .filter(year -> !needsCatch || series.beside(Datum.LANDINGS).at(data, year) != 0)
        .boxed()
        .toList();
  }

  /** The years in which a series is no longer as it was in the study's real history. */
  public List<Integer> revised(ObservedSeries series) {
    return IntStream.range(data.firstYear(), stock.firstYear())
        .filter(
            year ->
                isOfStudy(year) && !Scales.areAlike(series.in(data, year), series.in(study, year)))
        .boxed()
        .toList();
  }

  /** Whether the study's own values, which are not all 0, stand in for a series of biology. */
  public boolean isBorrowed(ObservedSeries series) {
    return series.datum().kind == DataKind.BIOLOGY
        && series.datum() != Datum.SURVEY_WEIGHT
        && spoken(series).isEmpty()
        && StatUtils.sum(series.in(data, endYear - 1)) > 0;
  }
}
