package org.yearclass.assessment.catchatage.selectivity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.Ages;
import org.yearclass.core.ComponentType;

/**
 * The default. If every gear may be domed, a fit can explain missing old fish as alive but unseen,
 * and overestimate the stock several times over. So one fleet is held to a flat top.
 */
@ComponentType(
    name = "auto",
    doc =
        "For the fleet whose catch falls off most slowly among the oldest fish, logistic by age with its youngest ages free: this flat top anchors the size of the stock. Logistic for a gear with no age samples, and free for the others. `assess` asks for the form where the size of the stock hangs on that flat top. In the loop, every flat-topped fleet of a simulated history has that form, a level survey is fitted as one, and a stock with two sexes, a refuge, released fish or no flat-topped fleet has the kind of curve of each gear itself.")
public record AutoForm() implements SelectivityForm {
  /** The SD of the fall in the log of a fleet's curve, beside one that is known to be flat. */
  private static final double KNOWN_DOME_SIGMA = 3;

  @Override
  public void check(String key, Ages ages, boolean hasLengths, List<String> fleets) {}

  @Override
  public SelectivityCurve build(Gear gear) {
    StockData data = gear.model().data();
    boolean sampled = Arrays.stream(Gear.sumOverYears(data, gear.samples())).sum() > 0;
    if (sampled && !hasFlatTop(gear.samples(), data)) {
      return free(gear.samples(), data).build(gear);
    }
    SelectivityCurve logistic = new LogisticForm(Axis.AGE, null, null, null, List.of()).build(gear);
    if (!sampled) {
      return logistic;
    }
    int join = data.ages().first() + gear.halfAge();
    FreeForm young =
        new FreeForm(join, join, FreeForm.DEFAULT.risingSigma(), FreeForm.DEFAULT.topSigma());
    return gear.model().addCurve(new FreeYoungCurve(logistic, young.build(gear), gear.halfAge()));
  }

  /**
   * With small samples, a pull towards a flat top on a gear that is known to have none puts the
   * stock too low. So does the noise of free values where a survey is known to be level.
   */
  private static FreeForm free(StockData.Samples samples, StockData data) {
    FreeForm usual = FreeForm.DEFAULT;
    for (int survey = 0; survey < data.surveys().size(); survey++) {
      if (samples.equals(data.surveys().get(survey).index())) {
        return new FreeForm(
            null, data.surveysLevelFrom().get(survey), usual.risingSigma(), usual.topSigma());
      }
    }
    return data.flatTopped().contains(FlatTopChoice.of(data))
        ? new FreeForm(null, null, usual.risingSigma(), KNOWN_DOME_SIGMA)
        : usual;
  }

  /** Free values at the old ages are noisy, and a rule would take the highest of them for F. */
  private static boolean hasFlatTop(StockData.Samples samples, StockData data) {
    return Stream.concat(data.flatTopped().stream(), Stream.of(FlatTopChoice.of(data)))
        .anyMatch(fleet -> samples.equals(data.fleets().get(fleet).landings()));
  }
}
