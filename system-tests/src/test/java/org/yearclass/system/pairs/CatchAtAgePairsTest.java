package org.yearclass.system.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One study of each kind of fault that a search has found in the catch-at-age assessment. */
@Tag("slow")
class CatchAtAgePairsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a refit has a cold fit's objective | REFITS | 856393 | late catch_at_age, lognormal form
          a new survey sets the model up anew | REFITS | 864287 | fitted, survey of young fish
          a new survey has its own kind of curve | AS_PERFECT | 864287 | fitted, survey of young fish
          a new fleet did not fish in the real years | NOTHING | 854125 | fitted, fleet with a given effort
          a trace of a flat top anchors nothing | NOTHING | 855663 | dome, second fleet, wrong mortality
          a trace of a fleet is no index | NOTHING | 475974 | fleet with a given effort, formula
          a fleet that never fished keeps its quota | NOTHING | 576140 | failed year class, second fleet, late catch_at_age, effort_limit
          unseen year classes follow the known curve | AS_PERFECT | 47616 | short life, late spawning
          a gear that still rises is no flat top | AS_PERFECT | 877186 | gear for large fish, second fleet, constant_f
          fleets weigh by their peaks in the fishable stock | AS_PERFECT | 286 | gear for large fish, second fleet, formula
          selectivity follows lengths that drift | AS_PERFECT | 133392 | growth by density
          Fmsy allows for density | AS_PERFECT | 320035 | growth by density, fmsy
          a refuge keeps its share of past recruits | AS_PERFECT | 831490 | refuge, given numbers
          so it does in a large plus group | AS_PERFECT | 229730 | imported, refuge
          a steep start does not hold a slope | AS_PERFECT | 64873 | library, growth within the year, smaller males, gear for large fish, survey with a plus group
          a pool has the lengths of each sex | AS_PERFECT | 627797 | library, growth by density, smaller males, minimum length, formula, lake, pool
          no limb hides between the summed lengths | AS_PERFECT | 757205 | dome by length, fleet that only discards, minimum length, lake
          a stock never fished has its own lamprey and past | AS_PERFECT | 2 | dynamic ramp, lamprey population, power curve
          density counts from the sampled biomass | AS_PERFECT | 4 | fmsy, growth by density, ricker curve
          wild recruits beside stocked ones follow their spawners | AS_PERFECT | 1 | short life, stocking
          a table follows the curve that it came from | AS_PERFECT | 853649 | growth by density, selectivity from a curve
          a gear may still rise into a plus group of one size | AS_PERFECT | 398908 | weights by age, gear for large fish
          a better survey is weighed as one | AS_PERFECT | 577988 | fitted, unknown effort, survey of young fish, lake
          a gear may be meant for longer fish than there are | AS_PERFECT | 568578 | short life, gear for large fish, escapement
          a trace of releases is no measure of the catch | NOTHING | 395109 | short life, smaller males, mortality noise, gear for large fish, retention
          density acts under the size limits in force | AS_PERFECT | 819098 | growth by density, fmsy, size limit
          reference points have the legal fish of their weights | AS_PERFECT | 9 | growth by density, ricker curve, fmsy, size limit
          a selectivity that fell to nothing can rise again | REFITS | 517670 | spread of lengths, late spawning, smaller males, given numbers, power curve, heavy toll of the young, undersized fish die, ages in some years, no survey, late catch_at_age, at_age form
          a failed year class is no spike of F | REFITS | 51138 | weights by age, survival after catch, missing year classes, bycatch of old fish, heavy toll of the young, released fish die, ages in some years, missing year, survey in some years
          late data are read under their own year's size limits | REFITS | 705651 | late data, later slot limit
          a survey's fish have their own weights | AS_PERFECT | 474350 | short life, smaller males, refuge, survey of biomass, survey outside the refuge
          the landings are weighed over the year | AS_PERFECT | 556216 | growth by density, smaller males, gear for large fish, lake
          """)
  void keepsItsInvariant(String kind, Invariant invariant, long seed, String features) {
    Study study = Study.of(seed, List.of(("catch_at_age, " + features).split(", ")));

    assertThat(invariant.breachBy(study).map(Breach::getMessage)).as(kind).isEmpty();
  }
}
