package org.yearclass.core.findings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FindingGroupTest {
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
}
