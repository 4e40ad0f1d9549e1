package org.yearclass.core;

/** The units of every weight and length of a stock, its rules and its results. */
public record Units(
    @Parameter(doc = "Unit of fish weight, biomass and yield.", defaultValue = "kg") Weight weight,
    @Parameter(doc = "Unit of fish length.", defaultValue = "mm") Length length) {

  /** Kilograms and millimetres. */
  public static final Units METRIC = new Units(Weight.KG, Length.MM);

  /** A unit of weight. */
  public enum Weight {
    G(0.001),
    KG(1),
    T(1000),
    LB(0.45359237);

    private final double kilograms;

    Weight(double kilograms) {
      this.kilograms = kilograms;
    }

    /** Kilograms in one of this unit. */
    public double kilograms() {
      return kilograms;
    }
  }

  /** A unit of length. */
  public enum Length {
    MM(1),
    CM(10),
    IN(25.4);

    private final double millimetres;

    Length(double millimetres) {
      this.millimetres = millimetres;
    }

    /** Millimetres in one of this unit. */
    public double millimetres() {
      return millimetres;
    }
  }
}
