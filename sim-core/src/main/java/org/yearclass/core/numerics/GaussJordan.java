package org.yearclass.core.numerics;

/** Solves a small linear system in the yearly loop, where Commons Math would allocate. */
public final class GaussJordan {
  private GaussJordan() {}

  /**
   * Makes a system diagonal in place; each row ends with its right-hand sides. There is no
   * pivoting, which an M-matrix or a positive definite one does not need.
   */
  public static void eliminate(double[][] system) {
    for (int pivot = 0; pivot < system.length; pivot++) {
      for (int row = 0; row < system.length; row++) {
        if (row != pivot) {
          double factor = system[row][pivot] / system[pivot][pivot];
          for (int column = pivot; column < system[row].length; column++) {
            system[row][column] -= factor * system[pivot][column];
          }
        }
      }
    }
  }
}
