package org.yearclass.operatingmodels.lake;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;

/**
 * A fleet of one stock that is really the fleets of others: its F is its own catchability times the
 * sum of their efforts.
 */
public record BycatchLink(
    @Parameter(doc = "The stock that is taken as bycatch.") String stock,
    @Parameter(
            doc =
                "Its fleet that stands for that gear, with its own selectivity, retention and catchability. If it is a managed fleet, its limit stops the others.")
        String fleet,
    @Parameter(doc = "The stocks that the gear is set for.") List<String> targets,
    @Parameter(doc = "Their fleet. Default: that of the same name.") @Nullable String targetFleet) {

  public BycatchLink {
    targets = List.copyOf(targets);
    Keys.require(
        !targets.isEmpty() && Set.copyOf(targets).size() == targets.size(),
        "targets",
        "expected at least one stock, and each once");
  }
}
