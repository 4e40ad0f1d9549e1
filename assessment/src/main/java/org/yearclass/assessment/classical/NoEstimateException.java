package org.yearclass.assessment.classical;

/** Says why a method cannot give an estimate from the data that it was handed. */
public final class NoEstimateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NoEstimateException(String reason) {
    super(reason);
  }
}
