package org.yearclass.system.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One study for each kind of fault that a long search has found without any assessment. */
class OperatingModelPairsTest {
  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          AVERAGES | 755870 | smaller males, lamprey population, hockey_stick curve, recruitment noise
          POINTS | 77216 | weights by age, mortality by age, males that die sooner, constant lamprey, hockey_stick curve, fleet that only discards
          BOOKKEEPING | 346694 | short life, growth by density, recruitment noise, gear for large fish, lake
          BOOKKEEPING | 84046 | short life, growth noise, gear for large fish
          NOTHING | 634974 | growth noise, maturity noise, joint uncertainty, forty_ten, lake
          POINTS | 931459 | refuge, lamprey from wounds, hockey_stick curve, gear for large fish, fleet's own weights, mean F
          TAKES_EFFECT | 537265 | maturity by age, spread of lengths, selectivity by age
          POINTS | 5 | growth by density, selectivity by age, mixing, neighbour fished harder
          BOOKKEEPING | 283646 | short life, growth trend, gear for large fish
          BOOKKEEPING | 644113 | short life, smooth start, random regimes, gear for large fish, bounds, closed_years, lake, larger neighbour, larger visitors
          BOOKKEEPING | 394305 | short life, gear for large fish, equal_production
          BOOKKEEPING | 78038 | short life, shorter fish in any gear, second fleet
          NOTHING | 709771 | fitted, males that die sooner, shortcut, late shortcut, lake, mixing
          BOOKKEEPING | 492508 | short life, growth trend, smooth start, drift of one gear, last_limit, mixing
          NOTHING | 565691 | missing year classes, equal_production, mixing
          NOTHING | 174865 | growth noise, dynamic yardstick, given numbers, maximum length
          TAKES_EFFECT | 801924 | growth within the year, lognormal dome, heavy toll of the young, catch noise
          NOTHING | 923045 | short life, gear for large fish, bycatch of old fish
          NOTHING | 179370 | fitted, shorter fish, catchability by density, formula with memory, mixing
          NOTHING | 906176 | fitted, mark_recapture, limits in fish, lake, mixing
          SAME_BYTES | 485308 | fitted, late data, limits in fish
          BOOKKEEPING | 753918 | limits in fish, index_ratio
          SAME_BYTES | 746429 | smaller males, shorter fish in any gear, fleet that only discards, length_based_spr, slow growth to a size limit
          BOOKKEEPING | 889175 | males that die sooner, dcac
          MEANS | 290989 | given numbers, labels, heavy toll of the young, mean F, noisy reports
          ADVISES | 873992 | missing year, size limit, lake, larger neighbour, pool
          """)
  void aStudyThatOnceBrokeAnInvariantKeepsIt(Invariant invariant, long seed, String features) {
    assertThat(invariant.breachBy(Study.of(seed, List.of(features.split(", "))))).isEmpty();
  }
}
