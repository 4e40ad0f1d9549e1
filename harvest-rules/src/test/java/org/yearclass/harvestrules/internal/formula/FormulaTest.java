package org.yearclass.harvestrules.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.Advisor;
import org.yearclass.core.DataKind;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.PortableMath;
import org.yearclass.core.Quantity;
import org.yearclass.core.testing.States;
import org.yearclass.harvestrules.internal.Desk;

class FormulaTest {
  private final Desk desk = new Desk(1).after(70).landed(0, 10, 20, 40, Double.NaN, 160);

  private static Formula quota(String expression) {
    return new Formula(null, expression, false, Map.of(), Map.of(), Map.of(), null, null);
  }

  /** The arithmetic and logic are what R gives for the same text. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 + 2 * 3 - 4 / 8; 6.5",
        "10 - 3 - 2; 5",
        "2^3^2; 512",
        "10 + -2^2; 6",
        "2^-1 * 8; 4",
        "16 * 2^-1^2; 8",
        "8 / -2 * -3; 12",
        "+1.5e+3 - 2E2 + .5 + 1e-1; 1300.6",
        "1 < 2 & 2 <= 2 && 3 != 4; 1",
        "1 | 0 & 0; 1",
        "!1 == 2; 1",
        "ifelse(3 >= 4, 1, if (2 > 1, 7, 8)); 7",
        "max(1, min(9, 5, 6), 2); 5",
        "round(2.5) + floor(1.9) + ceiling(0.1) + abs(-1) + mod(-1, 3); 7",
        "exp(log(sqrt(pow(3, 2)))); 3",
        "year + last_limit; 71",
        "yield(1) + mean_yield(3); 260",
        "index(3) + mean_index(3); 14",
        "exp(index_slope(5)); 2",
        "if(is_missing(index(2)), 5, 6); 5",
        "index + yield + first_year; 177",
        "mean_over(yield, year - 4, year - 2); 30",
        "sum_over(yield / index, -99, 99); 40",
        "min_over(index, -3, 0) + max_over(index, -3, -1); 6",
        "mean_over(if(index > 1, year, missing), -4, -2) + 3; 0.5",
        "min_over(mean_over(index, year - 1, year), -3, 0); 1.5",
        "1 - 2; 0"
      })
  void eachExpressionHasItsExpectedValue(String expression, double expected) {
    assertThat(desk.total(quota(expression))).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 / 0",
        "sqrt(-1)",
        "index(2)",
        "index(0)",
        "yield(9)",
        "mean_over(index, -1, -1)",
        "sum_over(year, 0, -1)",
        "max_over(index, missing, 0)",
        "min_over(index, 1e300, 1e301)",
        "max(1, ssb)",
        "if(index(2) > 1, 5, 6)",
        "!(ssb < 1)",
        "ssb > 1 | 0"
      })
  void aMissingOrInfiniteValueIsNoAnswer(String expression) {
    assertThat(desk.ask(quota(expression))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0.3 * sbb; unknown name sbb",
        "2 ssb; found ssb at character 3",
        "(1)(2)+; found ( at character 4",
        "1,000; found , at character 2",
        "ssb = 3; found = at character 5",
        "min(1, 2; expected a )",
        "1 +; expected a value",
        "' '; expected a value",
        "mean_over(yield / ssb, -3, 0); no past values of ssb",
        "1 + max_over (min(index, last_limit), -3, 0); no past values of last_limit",
        "mean_over(index / index(2), -3, 0); no past values of index(...)",
        "max_over(year + sum_over(first_year, -3, 0), -3, 0); first_year is the same in every year",
        "1 < 2 < 3; cannot be chained",
        "ln(2); one of the functions if, ifelse",
        "log + 1; as it is a function",
        "log(1, 2); wrong number of arguments for log",
        "java.lang.Math.abs(1); found . at character 5"
      })
  void mistakesAreFoundWhenTheFileIsRead(String expression, String message) {
    assertThatThrownBy(() -> quota(expression))
        .isInstanceOf(InvalidParameterException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aConstantMustBeUsedAndHaveANameOfItsOwn() {
    assertThatThrownBy(
            () ->
                new Formula("1", null, false, Map.of("slope", 1.0), Map.of(), Map.of(), null, null))
        .hasMessage("the formula does not use it");
    assertThatThrownBy(
            () ->
                new Formula("ssb", null, false, Map.of("ssb", 1.0), Map.of(), Map.of(), null, null))
        .hasMessageContaining("is taken");
  }

  @Test
  void asksForWhatItReadsAndNoMore() {
    Set<Quantity> all = EnumSet.allOf(Quantity.class);
    Formula rate =
        new Formula("f_msy * ssb / ssb_msy", null, false, Map.of(), Map.of(), Map.of(), null, null);

    assertThat(rate.needs(all))
        .containsOnly(Quantity.F_MSY, Quantity.SSB, Quantity.SSB_MSY, Quantity.AGE_STRUCTURE);
    assertThat(rate.data()).isEmpty();
    assertThat(quota("last_limit * index(1)").needs(all)).isEmpty();
    assertThat(quota("last_limit * index(1)").data()).containsOnly(DataKind.CATCH, DataKind.EFFORT);
  }

  @Test
  void readsAgesAndSetsF() {
    desk.estimate().setState(States.uniform(4, 0.2, 1));
    Formula rule =
        new Formula(
            "rate * numbers(2, 4) / numbers(1)",
            null,
            false,
            Map.of("rate", 0.1),
            Map.of(),
            Map.of(),
            null,
            null);

    assertThat(desk.total(rule)).isCloseTo(4000 * 0.3 / 0.5 * (1 - Math.exp(-0.5)), within(1e-9));
  }

  @Test
  void threadsShareOneCompiledTreeAndKeepTheirOwnConstants() {
    double[] totals =
        IntStream.range(0, 500)
            .parallel()
            .mapToDouble(
                i ->
                    new Desk(1)
                        .total(
                            new Formula(
                                null,
                                "a * 2",
                                false,
                                Map.of("a", 1.0 * i),
                                Map.of(),
                                Map.of(),
                                null,
                                null)))
            .toArray();

    assertThat(totals).isEqualTo(IntStream.range(0, 500).mapToDouble(i -> 2 * i).toArray());
    assertThat(Expression.of("a * 2", List.of())).isSameAs(Expression.of("a * 2", List.of()));
  }

  @Test
  void usesTheFunctionsWhoseBitsAreFixed() {
    for (double x = 0.37; x < 40; x *= 1.21) {
      Formula rule =
          new Formula(
              null,
              "exp(x) + log(x) * x^1.3",
              false,
              Map.of("x", x),
              Map.of(),
              Map.of(),
              null,
              null);

      assertThat(desk.total(rule))
          .isEqualTo(PortableMath.exp(x) + PortableMath.log(x) * StrictMath.pow(x, 1.3));
    }
  }

  @Test
  void namedValuesAreWorkedOutInOrder() {
    Map<String, String> let = new LinkedHashMap<>();
    let.put("ratio", "index(1) / index(3)");
    let.put("capped", "pmax(low, pmin(ratio, 3))");
    assertThat(
            desk.total(
                new Formula(
                    null,
                    "last_limit * capped + ratio",
                    false,
                    Map.of("low", 0.5),
                    Map.of(),
                    let,
                    null,
                    null)))
        .isEqualTo(70 * 3 + 4);
    assertThatThrownBy(
            () ->
                new Formula(null, "a", false, Map.of(), Map.of(), Map.of("a", "a + 1"), null, null))
        .hasMessageContaining("used before it has a value");
    assertThatThrownBy(
            () -> new Formula(null, "1", false, Map.of(), Map.of(), Map.of("a", "2"), null, null))
        .hasMessage("the formula does not use it");
  }

  @Test
  void keptValuesChangeTogetherAndOutlastAGap() {
    Map<String, Kept> keep = new LinkedHashMap<>();
    keep.put("start", new Kept("index", null));
    keep.put("a", new Kept("start / 16", "b"));
    keep.put("b", new Kept("1", "if(year == 4, missing, a + b)"));
    Advisor rule =
        new Formula(null, "start + b", false, Map.of(), keep, Map.of(), null, null)
            .start(desk.stock);
    double[] totals = new double[6];
    for (int year = 1; year <= totals.length; year++) {
      Limits limits = new Limits(desk.stock);
      assertThat(rule.advise(desk.in(year), limits)).isTrue();
      totals[year - 1] = limits.total() - 16;
    }

    assertThat(totals).containsExactly(1, 2, 3, 5, 5, 10);
  }

  @Test
  void aConstantMayHaveTheNameOfASeries() {
    Formula rule =
        new Formula(
            null, "index * yield", false, Map.of("index", 2.0), Map.of(), Map.of(), null, null);

    assertThat(desk.total(rule)).isEqualTo(320);
    assertThat(rule.data()).containsOnly(DataKind.CATCH);
  }

  @Test
  void theAgedFishOfSeveralYearsArePooled() {
    Observations.Fleet fleet = desk.data().fleet(0);
    assertThat(desk.ask(quota("mean_age(5)"))).isEmpty();
    fleet.ageProportions()[2] = new double[] {0, 0, 0.5, 0.5};
    fleet.sampleSize()[2] = 100;
    fleet.ageProportions()[4] = new double[] {0.5, 0.5, 0, 0};
    fleet.sampleSize()[4] = 300;
    assertThat(desk.total(quota("mean_age(1)"))).isEqualTo(1.5);
    assertThat(desk.total(quota("mean_age(3)"))).isEqualTo((300 * 1.5 + 100 * 3.5) / 400);
    assertThat(desk.total(quota("old_share(3, 3)"))).isEqualTo(0.25);
    assertThat(desk.ask(quota("old_share(9, 3)"))).isEmpty();
    assertThat(quota("old_share(3, 3)").data()).containsOnly(DataKind.CATCH_AGES);
  }

  /** A file of release 1.0 may have a constant whose name a function has since taken. */
  @Test
  void aConstantMayShareItsNameWithAFunction() {
    assertThat(
            desk.total(
                new Formula(
                    null,
                    "pmax(pmax, mean_age)",
                    false,
                    Map.of("pmax", 2.0, "mean_age", 5.0),
                    Map.of(),
                    Map.of(),
                    null,
                    null)))
        .isEqualTo(5);
  }
}
