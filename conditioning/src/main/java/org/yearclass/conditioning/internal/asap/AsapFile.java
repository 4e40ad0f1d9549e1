package org.yearclass.conditioning.internal.asap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.yearclass.conditioning.internal.asap.NumberStream.Row;
import org.yearclass.conditioning.internal.text.NumberLine;
import org.yearclass.conditioning.setup.AgeAverage.Weighting;
import org.yearclass.core.findings.Finding;

/**
 * The content of an ASAP3 input file. A fleet's or an index's settings lie scattered over the file,
 * so {@link AsapReader} fills these fields as it meets them. Tables run by year, then age; ages and
 * pointers count from 0.
 */
@SuppressWarnings("NullAway.Init")
final class AsapFile {
  /** ASAP's stand-in for a CV that is zero or negative. */
  private static final double UNSET_CV = 100;

  int firstYear;
  int years;
  int ages;
  double[][] naturalMortality;

  /** Whether {@link #maturity} already holds the spawning output of a fish. */
  boolean maturityIsFecundity;

  double spawningTime;
  double[][] maturity;
  double[][] spawningWeight;
  double[][] stockWeight;
  final List<Block> blocks = new ArrayList<>();
  final List<Fleet> fleets = new ArrayList<>();
  final List<Index> indices = new ArrayList<>();
  int youngestReportedAge;
  int oldestReportedAge;

  Weighting reportWeighting;

  boolean likelihoodConstants;
  int firstFishingPhase;
  int fishingStepPhase;
  int recruitPhase;
  int initialNumbersPhase;
  int catchabilityPhase;
  int catchabilityStepPhase;
  int scalerPhase;
  int steepnessPhase;
  double[] recruitCv;
  double recruitLambda;
  Penalty initialNumbersPenalty;
  Penalty steepnessPenalty;
  Penalty scalerPenalty;

  /** Whether year 1's numbers are drawn toward an equilibrium rather than toward their guesses. */
  boolean initialEquilibrium;

  double[] initialNumbers;

  /** Whether {@link #scaler} is the unfished recruitment rather than the unfished SSB. */
  boolean scalerIsRecruits;

  double scaler;
  double steepness;
  double highestFishing;
  final List<Finding> warnings = new ArrayList<>();

  /** The log-scale SD that goes with a CV: sqrt(ln(1 + CV^2)). */
  static double sigma(double cv) {
    double used = cv > 0 ? cv : UNSET_CV;
    return Math.sqrt(StrictMath.log1p(used * used));
  }

  /** The weight and the spread of a lognormal term. */
  record Penalty(double lambda, double cv) {
    double sigma() {
      return AsapFile.sigma(cv);
    }
  }

  /**
   * A parameter's first value, the phase from which it is estimated, and its pull toward that
   * value.
   */
  record Guess(double value, int phase, Penalty penalty, NumberLine line) {}

  /** The shapes of selectivity. */
  enum Shape {
    BY_AGE,
    LOGISTIC,
    DOUBLE_LOGISTIC
  }

  /** One selectivity curve, with the guesses that its shape uses. */
  record Block(Shape shape, List<Guess> guesses) {}

  /** Landings or dead discards: each row holds numbers at age and then the total weight. */
  static final class Removals {
    List<Row> rows;
    double[][] weight;
    double lambda;
    double[] cv;
    double[] sampleSize;
  }

  static final class Fleet {
    String name;
    int[] blockByYear;
    int youngest;
    int oldest;
    double releaseMortality;
    double[][] released;
    final Removals landings = new Removals();
    final Removals discards = new Removals();
    Penalty firstFishingPenalty;
    Penalty fishingStepPenalty;
    double firstFishing;
    boolean directed;
  }

  static final class Index {
    /**
     * The columns of a row that come before its ages: year, value and CV. The sample size ends it.
     */
    static final int LEADING_COLUMNS = 3;

    String name;
    boolean inWeight;
    boolean agesInWeight;
    double[][] weight;

    /** 1 is 1 January and 13 is 31 December; -1 asks for the year's mean abundance. */
    double month;

    /** The fleet whose selectivity it has, or -1. */
    int linkedFleet;

    Block selectivity;
    int youngest;
    int oldest;
    boolean fitsAges;
    boolean used;
    List<Row> rows;
    double lambda;
    Penalty catchabilityPenalty;
    Penalty catchabilityStepPenalty;
    double catchability;

    /** The amounts at the ages that it covers in a year. */
    double[] atAge(int year) {
      double[] row = rows.get(year).values();
      return Arrays.copyOfRange(row, LEADING_COLUMNS + youngest, LEADING_COLUMNS + oldest + 1);
    }
  }
}
