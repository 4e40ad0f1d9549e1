package org.yearclass.core;

/** A kind of observation. Only those that a procedure asks for are simulated. */
public enum DataKind {
  /** Reported landings and discards of each fleet. */
  CATCH,
  /** Reported effort of each fleet. */
  EFFORT,
  /** Age composition of each fleet's landings. */
  CATCH_AGES,
  /** Each survey's index and age composition. */
  SURVEYS,
  /** Weights, lengths and maturity at age, lamprey mortality from wounds, and fish stocked. */
  BIOLOGY,
  /** A yearly mark-recapture study of the fishable stock. */
  TAGGING,
  /** This year's truth, for assessments that stand in for a real one. */
  TRUTH
}
