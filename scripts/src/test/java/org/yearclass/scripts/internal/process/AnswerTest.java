package org.yearclass.scripts.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the values and the text of a reply are read as what a function returned. */
class AnswerTest {
  private static Answer of(String text, double... values) {
    return Answer.of(new Reply(Reply.Status.ANSWERED, text, values, ""));
  }

  @Test
  void runsOfValuesFallUnderTheirNestedNames() {
    Answer answer = of("1\tssb\n2\tselectivity\ttrap\n2\tselectivity\tgill", 9, 0.1, 1, 0.5, 0.7);

    assertThat(answer.parts().keySet()).containsExactly("ssb", "selectivity");
    assertThat(answer.parts().get("ssb").number("ssb")).isEqualTo(9);
    assertThat(answer.parts().get("selectivity").parts().get("gill").numbers())
        .containsExactly(0.5, 0.7);
  }

  @Test
  void aNameThatRRepeatsLosesNoValue() {
    Answer answer = of("element\ta\nelement\tb\nelement\ta", 1, 2, 3);

    assertThat(answer.isVector()).isTrue();
    assertThat(answer.numbers()).containsExactly(1, 2, 3);
  }

  @Test
  void aNamedElementIsOneNumberWhereANamedPartIsNot() {
    assertThat(of("element\tssb", 4).number("the limit")).isEqualTo(4);
    assertThatThrownBy(() -> of("1\tssb", 4).number("the limit"))
        .hasMessage("it returned the names ssb for the limit; expected one number");
  }

  @ParameterizedTest
  @CsvSource({
    "'', true, nothing",
    "NaN, true, a missing value",
    "Infinity, true, an infinite value",
    "1 2, false, 2 numbers"
  })
  void aMissingValueIsToldFromAWrongShape(String values, boolean missing, String words) {
    Answer answer =
        of(
            "",
            Stream.of(values.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray());

    assertThatThrownBy(() -> answer.number("f"))
        .hasMessageStartingWith("it returned " + words + " for f")
        .isInstanceOfSatisfying(
            Answer.Unusable.class, unusable -> assertThat(unusable.isMissing()).isEqualTo(missing));
  }
}
