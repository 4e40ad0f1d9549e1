package org.yearclass.harvestrules.internal.periodic;

/** One of ICES's rules, which advise in year y for y + 1 from data up to y - 1. */
interface IcesRule extends PeriodicRule {
  @Override
  default int usualLag() {
    return 2;
  }
}
