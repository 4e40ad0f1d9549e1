package org.yearclass.core;

/** The stage that turns an estimate into limits. */
public interface HarvestRule extends AdviceStage {
  /**
   * The years from its last data to the limit, where that is part of the published rule. A
   * procedure's own lags stand in its place.
   */
  default int usualLag() {
    return 1;
  }
}
