package org.yearclass.core.dynamics;

import java.util.Locale;

/** What a stock's maximum sustainable yield (MSY) rests on. */
public enum MsyBasis {
  /** A true peak of the equilibrium yield curve. */
  PEAK(""),
  SEARCH_BOUND(
      "equilibrium yield still rises at f = 5, where the search for MSY ends, as it does when fish spawn before they are caught"),
  /** The highest yield that keeps spawners clear of the breakpoint of their recruitment curve. */
  BREAKPOINT(""),
  ASSUMED_CURVE(
      "the fitted model has no link between spawners and recruits, whether it assumed none or found none, so MSY rests on the hockey stick that release 1.1 put in its place; fit the stock again"),
  /** The user chose the equilibrium at a spawning potential ratio in its place. */
  SPR_PROXY(""),
  /**
   * A true peak, but of a put-and-take fishery: most recruits are then stocked, and SSB is under
   * 20% of unfished. The spawners that happen to be left are no level to judge a stock by.
   */
  STOCKING("");

  /** Why a stock is not judged by an MSY that rests on {@link #STOCKING}. */
  public static final String PUT_AND_TAKE =
      "MSY would be taken from stocked fish with few spawners left, so SSB at MSY and Fmsy say nothing of the stock's health";

  private final String artefact;

  MsyBasis(String artefact) {
    this.artefact = artefact;
  }

  /** Whether MSY says more about the arithmetic than about the stock. */
  public boolean isArtefact() {
    return !artefact.isEmpty();
  }

  /** Why it is an artefact. */
  public String artefact() {
    return artefact;
  }

  /** Its name in result tables. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
