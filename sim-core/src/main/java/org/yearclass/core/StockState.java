package org.yearclass.core;

import java.util.Arrays;
import org.yearclass.core.numerics.Sums;

/**
 * A stock on 1 January with the rates and weights of the coming year, true or estimated.
 *
 * <p>Arrays run over cells, and its {@link #layout()} says which fish each holds. Most states have
 * one cell for each age. The ages are those of the state's own outline, which in a true state may
 * run past the plus group of the file. The arrays are live, so that a year allocates nothing:
 * whoever owns a state fills them, and everyone else only reads. Rates are instantaneous, per year.
 */
public final class StockState {
  private final StockOutline outline;
  private final CellLayout layout;
  private final double[] recruitShare;
  private final double[] numbers;
  private final double[] naturalMortality;
  private final double[] lampreyMortality;
  private final double[] length;
  private final double[] stockWeight;
  private final double[] spawningWeight;
  private final double[] maturity;
  private final double[] maturityBySex;
  private final double[] spawningOutput;
  private final double[][] selectivity;
  private final double[][] landedSelectivity;
  private final double[][] catchWeight;
  private final double[][] releasedWeight;
  private final double[][] legalExcess;
  private final double[] recentFishingMortality;
  private final double[] catchability;
  private final double[] legalShare;

  /** A state of zeros with some areas: the outline's sexes in turn, unless there is only one. */
  public StockState(StockOutline outline, int areas) {
    this(outline, CellLayout.of(outline, areas));
  }

  /**
   * A state of zeros with the outline's ages in a layout's areas. It has no size limits, and its
   * recruits all go to the first area.
   */
  public StockState(StockOutline outline, CellLayout areas) {
    this.outline = outline;
    layout = areas.withAges(outline.ages());
    int cells = layout.cells();
    int fleets = outline.fleets().size();
    recruitShare = new double[layout.areas()];
    recruitShare[0] = 1;
    numbers = new double[cells];
    naturalMortality = new double[cells];
    lampreyMortality = new double[cells];
    length = new double[cells];
    stockWeight = new double[cells];
    spawningWeight = new double[cells];
    maturity = new double[cells];
    maturityBySex = sexes() == 1 ? maturity : new double[cells];
    spawningOutput = new double[cells];
    selectivity = byFleet(fleets, cells);
    landedSelectivity = byFleet(fleets, cells);
    catchWeight = byFleet(fleets, cells);
    releasedWeight = byFleet(fleets, cells);
    legalExcess = byFleet(fleets, cells);
    recentFishingMortality = new double[fleets];
    catchability = new double[fleets];
    legalShare = new double[fleets];
    Arrays.fill(legalShare, 1);
  }

  /** Row by row, because the JVM allocates {@code new double[m][n]} on a slow path. */
  private static double[][] byFleet(int fleets, int cells) {
    double[][] rows = new double[fleets][];
    for (int fleet = 0; fleet < fleets; fleet++) {
      rows[fleet] = new double[cells];
    }
    return rows;
  }

  /** A new state with the same values. */
  public StockState copy() {
    StockState copy = new StockState(outline, layout);
    copy.copyFrom(this);
    return copy;
  }

  /** Takes every value of a state with the same areas, ages and fleets. */
  public void copyFrom(StockState other) {
    copy(other.recruitShare, recruitShare);
    copy(other.numbers, numbers);
    copy(other.naturalMortality, naturalMortality);
    copy(other.lampreyMortality, lampreyMortality);
    copy(other.length, length);
    copy(other.stockWeight, stockWeight);
    copy(other.spawningWeight, spawningWeight);
    copy(other.maturityBySex, maturityBySex);
    copy(other.maturity, maturity);
    copy(other.spawningOutput, spawningOutput);
    for (int fleet = 0; fleet < selectivity.length; fleet++) {
      copy(other.selectivity[fleet], selectivity[fleet]);
      copy(other.landedSelectivity[fleet], landedSelectivity[fleet]);
      copy(other.catchWeight[fleet], catchWeight[fleet]);
      copy(other.releasedWeight[fleet], releasedWeight[fleet]);
      copy(other.legalExcess[fleet], legalExcess[fleet]);
    }
    copy(other.recentFishingMortality, recentFishingMortality);
    copy(other.catchability, catchability);
    copy(other.legalShare, legalShare);
  }

  private static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, to.length);
  }

  /** The stock that this is a state of. */
  public StockOutline outline() {
    return outline;
  }

  /** Which fish each cell holds. */
  public CellLayout layout() {
    return layout;
  }

  /** The number of areas. */
  public int areas() {
    return layout.areas();
  }

  /** 2 if it tells females from males, as the truth of a stock of two sexes does; else 1. */
  public int sexes() {
    return layout.sexes();
  }

  /** The cells over which f is a mean; none where it is the highest over ages. */
  public int[] meanFishingCells() {
    AgeRange range = outline.meanFishingAges();
    return range == null ? new int[0] : layout.openCells(range);
  }

  /** The number of areas times the number of ages. */
  public int cells() {
    return numbers.length;
  }

  /** The number of fleets. */
  public int fleets() {
    return selectivity.length;
  }

  /** By area, the share of recruits that settles there for life. */
  public double[] recruitShare() {
    return recruitShare;
  }

  /** Fish alive on 1 January. */
  public double[] numbers() {
    return numbers;
  }

  /** Mortality from causes other than lamprey and fishing. */
  public double[] naturalMortality() {
    return naturalMortality;
  }

  /** Mortality from sea lamprey. */
  public double[] lampreyMortality() {
    return lampreyMortality;
  }

  /** Mean length; zero where the stock has no lengths. */
  public double[] length() {
    return length;
  }

  /** Weight of a fish on 1 January. */
  public double[] stockWeight() {
    return stockWeight;
  }

  /** Weight of a fish at spawning. */
  public double[] spawningWeight() {
    return spawningWeight;
  }

  /**
   * The share of fish that spawn this year, such that SSB is the outline's female fraction x the
   * sum of fish x maturity x spawning weight. With two sexes it is therefore 0 for males, and for
   * females their share over that fraction.
   */
  public double[] maturity() {
    return maturity;
  }

  /**
   * The share of a cell's own fish that spawn this year. With one sex, this is {@link #maturity()}.
   */
  public double[] maturityBySex() {
    return maturityBySex;
  }

  /** What one fish alive at spawning adds to the quantity that drives recruitment: SSB or eggs. */
  public double[] spawningOutput() {
    return spawningOutput;
  }

  /** Mortality per unit of a fleet's F: the landed fish and the released ones that die. */
  public double[] selectivity(int fleet) {
    return selectivity[fleet];
  }

  /** The landed part of {@link #selectivity}. */
  public double[] landedSelectivity(int fleet) {
    return landedSelectivity[fleet];
  }

  /** Weight of a fish that a fleet lands. */
  public double[] catchWeight(int fleet) {
    return catchWeight[fleet];
  }

  /** Weight of a fish that a fleet releases; 0 where that is not known. */
  public double[] releasedWeight(int fleet) {
    return releasedWeight[fleet];
  }

  /**
   * The share by which the fish that are legal for a fleet are heavier than their cell's mean; 0
   * without size limits, or where that is not known.
   */
  public double[] legalExcess(int fleet) {
    return legalExcess[fleet];
  }

  /**
   * By fleet, the F expected with no new limit: last year's, or this year's for a bycatch fleet.
   */
  public double[] recentFishingMortality() {
    return recentFishingMortality;
  }

  /** By fleet, F per unit of effort. */
  public double[] catchability() {
    return catchability;
  }

  /**
   * By fleet, its highest selectivity for fish of legal length over that for all fish. It is under
   * 1 where size limits leave no age wholly legal, and 1 where they are not known.
   */
  public double[] legalShare() {
    return legalShare;
  }

  /** The sum of numbers times stock weight. */
  public double biomass() {
    return Sums.ofProducts(numbers, stockWeight);
  }
}
