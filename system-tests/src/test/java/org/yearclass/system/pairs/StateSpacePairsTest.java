package org.yearclass.system.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One study of each kind of fault that a search has found in the state-space assessment. */
@Tag("slow")
class StateSpacePairsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rich years outweigh a real past | AS_PERFECT | 416683 | fitted, survey with a plus group
          a discarder's F rests on the fitted fish | AS_PERFECT | 969120 | heavy toll of the young, lamprey from wounds
          a change of gear is known | AS_PERFECT | 1 | new mesh, no survey, constant_f
          a fleet that is cut keeps its selectivity | AS_PERFECT | 543557 | lamprey from wounds, gear for large fish, second fleet, conditional_catch, bycatch limit
          a new mix of fleets moves each age's F | AS_PERFECT | 376996 | spread of lengths, gear for large fish, bycatch of old fish, undersized fish die, size limit
          discards per effort are an index | AS_PERFECT | 259938 | fleet that only discards, unknown effort, no survey
          a slight rise is known | AS_PERFECT | 260005 | library, gear for large fish, mortality_cap
          a survey's plus group has its own weight | AS_PERFECT | 443964 | unknown effort, survey of biomass, survey with a plus group
          the steps of F start correlated | REFITS | 812935 | weights by age, shorter fish, gear for large fish, minimum length, late state_space
          a failed year class is no error of an index | REFITS | 180852 | missing year classes, gear for large fish, heavy toll of the young, late state_space
          each age's F may step alone | REFITS | 455850 | late spawning, constant lamprey, depleted start, hockey_stick curve, gear for large fish, catchability by density, mean F, few ages, ages in some years, joint uncertainty, late state_space
          year classes may differ by survival | REFITS | 685305 | eggs, recruits by replicate, ricker_power curve, resampled residuals, regimes as a change, missing year classes, selectivity from a curve, ratios of F, undersized fish die, drift that fades, known catch, few ages, ages in some years, errors by replicate, survey without ages
          a rough fit that ran away is no start | NOTHING | 443948 | smaller males, refuge, gear for large fish, second fleet, minimum length, uniform mortality, wrong mortality, lake
          a pool's stocking is not all one unit's | AS_PERFECT | 656293 | short life, more stocking, pool
          efforts are right once catchability rests on simulated years | AS_PERFECT | 1 | fitted, constant_f, effort_limit
          a trace of lamprey does not part the sexes | NOTHING | 204182 | smaller males, survival noise, dome, lake, shared lamprey
          """)
  void keepsItsInvariant(String kind, Invariant invariant, long seed, String features) {
    Study study = Study.of(seed, List.of(("state_space, " + features).split(", ")));

    assertThat(invariant.breachBy(study).map(Breach::getMessage)).as(kind).isEmpty();
  }
}
