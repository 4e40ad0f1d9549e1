package org.yearclass.operatingmodels;

/**
 * A year's mean sizes by age, in the stock's units. The arrays are live: a {@link Growth} fills
 * them, and everyone else only reads.
 *
 * @param length the length that gear, lamprey and maturity respond to; zero if there are no lengths
 * @param lengthCv the coefficient of variation of length within an age
 * @param stockWeight weight on 1 January
 * @param catchWeight weight in the catch
 * @param spawningWeight weight at spawning
 */
public record Sizes(
    double[] length,
    double lengthCv,
    double[] stockWeight,
    double[] catchWeight,
    double[] spawningWeight) {}
