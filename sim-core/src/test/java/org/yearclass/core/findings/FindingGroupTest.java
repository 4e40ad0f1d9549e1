package org.yearclass.core.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FindingGroupTest {
  @Test
  void aScenarioThatAllPlacesShareIsSaidOnce() {
    List<Finding> same =
        Stream.of("a", "b")
            .map(place -> new Finding("bias", place, "it is off", 0.2).in("scenario 86"))
            .toList();
    assertThat(FindingGroup.of(same).get(0).weightiest().sentence())
        .isEqualTo("scenario 86: a, b: it is off");
  }

  private static final Finding SELDOM = new Finding("limit_not_landed", "a", "seldom", 1e-4);
  private static final Finding OFTEN = new Finding("limit_not_landed", "b", "often", 0.1);
  private static final Finding BIASED = new Finding("assessment_bias", "a", "biased", 0.77);

  @Test
  void likeFindingsStandTogetherAndTheWeightiestComeFirst() {
    assertThat(FindingGroup.of(List.of(SELDOM, OFTEN, BIASED, OFTEN)))
        .extracting(FindingGroup::findings)
        .containsExactly(List.of(BIASED), List.of(OFTEN, SELDOM));
  }

  @Test
  void aGroupIsATrifleOnlyIfAllItsFindingsAre() {
    assertThat(FindingGroup.of(List.of(SELDOM)).get(0).isTrifle()).isTrue();
    assertThat(FindingGroup.of(List.of(SELDOM, OFTEN)).get(0).isTrifle()).isFalse();
  }

  @Test
  void oneTextIsSaidOnceForAllItsPlaces() {
    assertThat(FindingGroup.of(List.of(OFTEN, OFTEN.at("c"))).get(0).findings())
        .map(Finding::sentence)
        .containsExactly("b, c: often");
  }

  @Test
  void lesserFindingsDoNotRepeatWhatTheWeightiestHasSaid() {
    Finding most = new Finding("fallback", "a", "in 30% of years, the rule had no answer", 0.3);
    Finding less = new Finding("fallback", "b", "in 2% of years, the rule had no answer", 0.02);
    Finding unlike = new Finding("fallback", "c", "in 1% of years, the fit ran away", 0.01);

    assertThat(FindingGroup.of(List.of(less, unlike, most)).get(0).others())
        .map(Finding::sentence)
        .containsExactly("b: in 2% of years", "c: in 1% of years, the fit ran away");
  }

  @Test
  void noFindingIsCutOffWithinABracket() {
    String end = "%, in scenario 2), the rule had no answer";
    Finding most = new Finding("fallback", "a", "in 30% of years (at worst 40" + end, 0.3);
    Finding less = new Finding("fallback", "b", "in 2% of years (at worst 3" + end, 0.02);
    assertThat(FindingGroup.of(List.of(less, most)).get(0).others())
        .map(Finding::text)
        .containsExactly("in 2% of years (at worst 3%, in scenario 2)");
  }
}
