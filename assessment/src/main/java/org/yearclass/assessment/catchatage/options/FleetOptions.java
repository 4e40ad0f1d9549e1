package org.yearclass.assessment.catchatage.options;

import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.selectivity.AutoForm;
import org.yearclass.assessment.catchatage.selectivity.SelectivityForm;
import org.yearclass.core.ByYear;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.Parameter;

/** How a fleet is modelled. */
public record FleetOptions(
    @Parameter(doc = "The form of its selectivity.", defaultValue = "{type: auto}")
        SelectivityForm selectivity,
    @Parameter(doc = "How its F follows effort.", defaultValue = "{}")
        CatchabilityOptions catchability,
    @Parameter(doc = "How its landings are fitted.", defaultValue = "{}") SampleOptions landings,
    @Parameter(
            doc = "How its discards are fitted, where it has a release section.",
            defaultValue = "{}")
        SampleOptions discards,
    @Parameter(doc = "The share of the landings that is reported.", defaultValue = "1", above = 0)
        ByYear reportedFraction,
    @Parameter(doc = "Fish that are caught and released. Default: none.")
        @Nullable Release release) {

  /** What an empty section means. */
  public static final FleetOptions DEFAULT =
      new FleetOptions(
          new AutoForm(),
          CatchabilityOptions.DEFAULT,
          SampleOptions.DEFAULT,
          SampleOptions.DEFAULT,
          ByYear.of(1),
          null);

  /** Fish that are caught and released. */
  public record Release(
      @Parameter(doc = "The share of the catch at each age that is released.", min = 0, max = 1)
          ByYearAndAge fraction,
      @Parameter(doc = "The share of released fish that die.", min = 0, max = 1) double mortality,
      @Parameter(
              doc = "Whether the discard data count only the fish that die.",
              defaultValue = "false")
          boolean deadOnly) {}
}
