package org.yearclass.core.loop;

import org.yearclass.core.Briefing;

/**
 * What the loop gives every rule as its {@link Briefing}. A stage that runs outside the program
 * finds its host as the recorder, since only whoever records a replicate knows when it ends and
 * where its messages go.
 */
public interface Hosting extends Briefing {
  /** The recorder of this replicate. */
  Recorder recorder();

  /** An assessor that is briefed as a rule is. */
  interface Guest {
    /** Called once, before the first year. */
    void join(Hosting hosting);
  }
}
