package org.yearclass.assessment.statespace.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandMatrixTest {
  @ParameterizedTest
  @CsvSource({"1, 0", "8, 0", "9, 1", "23, 5", "6, 5", "4, 7"})
  void determinantSolutionInverseAndDrawsAreThoseOfTheDenseMatrix(int size, int width) {
    Random random = new Random(size);
    BandMatrix band = new BandMatrix(size, width);
    RealMatrix dense = MatrixUtils.createRealMatrix(size, size);
    for (int row = 0; row < size; row++) {
      for (int column = Math.max(0, row - width); column <= row; column++) {
        double value = random.nextDouble(-1, 1) + (row == column ? 2 * width + 2 : 0);
        band.add(row, column, value);
        dense.setEntry(row, column, value);
        dense.setEntry(column, row, value);
      }
    }
    LUDecomposition factors = new LUDecomposition(dense);
    RealMatrix inverse = factors.getSolver().getInverse();

    assertThat(band.factorise()).isCloseTo(Math.log(factors.getDeterminant()), within(1e-12));

    double[] right = random.doubles(size, -1, 1).toArray();
    double[] solved = Arrays.copyOf(right, band.newVector().length);
    band.solve(solved);
    assertThat(Arrays.copyOf(solved, size)).containsExactly(inverse.operate(right), within(1e-14));

    BandMatrix inverted = new BandMatrix(size, width);
    band.invertInto(inverted);
    RealMatrix ofUnitDraws = MatrixUtils.createRealMatrix(size, size);
    for (int row = 0; row < size; row++) {
      for (int column = Math.max(0, row - width); column <= row; column++) {
        assertThat(inverted.at(row, column))
            .isCloseTo(inverse.getEntry(row, column), within(1e-14));
      }
      double[] draw = band.newVector();
      draw[row] = 1;
      band.correlate(draw);
      ofUnitDraws.setColumn(row, Arrays.copyOf(draw, size));
    }
    RealMatrix covariance = ofUnitDraws.multiply(ofUnitDraws.transpose());
    assertThat(covariance.subtract(inverse).getNorm()).isLessThan(1e-14);
  }

  @Test
  void aMatrixWithTwoNegativeEigenvaluesHasNoLogDeterminant() {
    BandMatrix band = new BandMatrix(4, 1);
    for (int pair = 0; pair < 4; pair += 2) {
      band.add(pair, pair, 1);
      band.add(pair + 1, pair + 1, 1);
      band.add(pair + 1, pair, 2);
    }
    assertThat(band.factorise()).isNaN();
  }
}
