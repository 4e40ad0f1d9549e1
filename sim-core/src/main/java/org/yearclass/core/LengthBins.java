package org.yearclass.core;

/**
 * The classes of length in which fish are measured, from 0 on. The last also holds all longer fish.
 *
 * @param width in the stock's unit of length
 */
public record LengthBins(double width, int count) {
  /** The length in the middle of a bin, counted from 0. */
  public double midpoint(int bin) {
    return (bin + 0.5) * width;
  }
}
