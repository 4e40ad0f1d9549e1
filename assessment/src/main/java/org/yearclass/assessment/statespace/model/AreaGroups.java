package org.yearclass.assessment.statespace.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.assessment.fitted.Traces;
import org.yearclass.core.CellLayout;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Mortality;
import org.yearclass.core.loop.Regulation;

/**
 * The groups of areas whose fish a model follows apart, because they die or are caught at different
 * rates: the sexes, and the fish inside and outside a refuge. Under hard fishing the share of an
 * age that a gear can reach is tiny, and depends on every earlier F, so no known ratio could stand
 * for it.
 */
public final class AreaGroups {
  private final CellLayout layout;

  /** By area. An area that holds a mere trace of the recruits joins the first group. */
  private final int[] groups;

  private final int count;

  /** Makes one group of all the areas, unless they are to be told apart. */
  AreaGroups(KnownByAge.Agency agency, boolean areTold) {
    StockState stock = agency.gear().stock();
    layout = stock.layout();
    groups = new int[layout.areas()];
    List<double[]> rates = areTold ? ratesOf(agency) : List.of();
    List<Integer> firstAreas = new ArrayList<>(List.of(0));
    for (int area = 1; area < groups.length; area++) {
      int own = area;
      while (groups[area] < firstAreas.size()
          && rates.stream()
              .anyMatch(rate -> differ(rate, stock, own, firstAreas.get(groups[own])))) {
        groups[area]++;
      }
      if (groups[area] == firstAreas.size()) {
        firstAreas.add(area);
      }
    }
    count = firstAreas.size();
  }

  private static List<double[]> ratesOf(KnownByAge.Agency agency) {
    StockState stock = agency.gear().stock();
    List<double[]> rates =
        new ArrayList<>(
            List.of(
                stock.naturalMortality(),
                MathArrays.ebeAdd(stock.naturalMortality(), stock.lampreyMortality())));
    for (Regulation regulation : agency.known().regulations()) {
      for (int fleet = 0; fleet < stock.fleets(); fleet++) {
        rates.add(regulation.bySex().selectivity(fleet));
        rates.add(regulation.bySex().landedSelectivity(fleet));
      }
    }
    IntStream.range(0, stock.outline().surveys().size())
        .mapToObj(agency.gear()::surveyed)
        .forEach(rates::add);
    return rates;
  }

  private boolean differ(double[] rates, StockState stock, int area, int other) {
    double least = Traces.SHARE * Mortality.highest(rates) / stock.recruitShare()[area];
    return IntStream.range(0, layout.ages())
        .anyMatch(
            age ->
                Math.abs(rates[layout.cell(area, age)] - rates[layout.cell(other, age)]) > least);
  }

  public int count() {
    return count;
  }

  /** The group of a cell of the agency's stock. */
  public int of(int cell) {
    return groups[layout.area(cell)];
  }
}
