package org.yearclass.core.loop;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Briefing;
import org.yearclass.core.Limits;
import org.yearclass.core.RandomStreams;

/**
 * What the loop gives every rule as its {@link Briefing}. A stage that runs outside the program
 * needs a host, since only whoever runs a replicate knows whether it may, when the replicate ends
 * and where its messages go.
 */
public interface ScriptHosting extends Briefing {
  /** That of this unit in this replicate, if it has one. */
  @Nullable Host host();

  /** Keeps a unit's outside stages going. */
  interface Host {
    /** Takes each year's final limits. */
    void decided(Limits limits);
  }

  /** Gives the hosts of one replicate. */
  @FunctionalInterface
  interface Hosts {
    Hosts NONE = (stock, name, procedure, random) -> null;

    /** That of a unit, or of a pool under its lead unit. */
    @Nullable Host of(int stock, String name, Procedure procedure, RandomStreams random);
  }

  /** An assessor that is briefed as a rule is. */
  interface Guest {
    /** Called once, before the first year. */
    void join(ScriptHosting hosting);
  }
}
