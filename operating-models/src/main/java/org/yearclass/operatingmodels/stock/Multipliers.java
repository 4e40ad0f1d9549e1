package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYear;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.Equilibria;
import org.yearclass.core.dynamics.MsySearch;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.Assumptions;
import org.yearclass.core.loop.ChangedStock;
import org.yearclass.core.loop.Nested;
import org.yearclass.operatingmodels.growth.VonBertalanffyGrowth;
import org.yearclass.operatingmodels.internal.changes.Changes;
import org.yearclass.operatingmodels.internal.changes.Multiplier;
import org.yearclass.operatingmodels.internal.fleets.Sex;
import org.yearclass.operatingmodels.internal.recruitment.IceAndSpringRecruitment;
import org.yearclass.operatingmodels.internal.recruitment.RecruitSupply;

/**
 * Everything that a stock's keys change on purpose as the years pass: its {@code changes}, regimes,
 * trends and lamprey control. The start, the yardsticks and what procedures believe have {@link
 * #NONE}.
 *
 * @param lastLevel against which the last known year class is measured. Under `as_in` it is the
 *     first year's, so that recruits pass from that class to the level, and not below both
 * @param asymptotes by sex, of the length that a growth curve tends to
 * @param catchabilities by the name of a fleet
 */
record Multipliers(
    Multiplier recruitment,
    double lastLevel,
    Multiplier length,
    List<Multiplier> asymptotes,
    Multiplier naturalMortality,
    Multiplier lamprey,
    Map<String, Multiplier> catchabilities) {

  static final Multipliers NONE = ofLamprey(Multiplier.NONE);

  /** Takes the stock's {@link #pastLevel}. */
  static Multipliers of(Stock stock, int firstYear, double pastLevel) {
    Changes changes = stock.changes();
    Changes.OfRecruits recruits = changes.recruitment();
    Changes.OfLength length = changes.length();
    Multiplier ofAllFleets = of(changes.catchability(), firstYear);
    Map<String, Multiplier> catchabilities = new HashMap<>();
    stock
        .fleets()
        .forEach(
            (name, fleet) ->
                catchabilities.put(
                    name,
                    ofAllFleets.times(
                        Multiplier.trend(fleet.catchabilityChange().trend(), firstYear))));
    Multiplier ofRecruits =
        recruits == null
            ? Multiplier.NONE
            : recruits.toward(
                Objects.requireNonNullElse(recruits.multiplier(), ByYear.of(pastLevel)), firstYear);
    return new Multipliers(
        stock.yearClasses().ofRegimes(firstYear).times(ofRecruits),
        recruits != null && recruits.asIn() != null ? ofRecruits.at(firstYear) : 1,
        length == null ? Multiplier.NONE : length.toward(length.multiplier(), firstYear),
        stock.sexes().stream()
            .map(Sex::growth)
            .mapToDouble(
                growth -> growth instanceof VonBertalanffyGrowth curve ? curve.trend() : 0.0)
            .mapToObj(trend -> Multiplier.trend(trend, firstYear))
            .toList(),
        of(changes.naturalMortality(), firstYear)
            .times(Multiplier.trend(stock.naturalMortalityChange().trend(), firstYear)),
        stock.lampreyControl().over(firstYear),
        catchabilities);
  }

  /** Whether something that moves the stock changes without end. */
  static boolean haveTrend(Stock stock) {
    return stock.naturalMortalityChange().trend() != 0
        || stock.sexes().stream()
            .anyMatch(
                sex -> sex.growth() instanceof VonBertalanffyGrowth curve && curve.trend() != 0)
        || (stock.recruitment() instanceof IceAndSpringRecruitment ice && ice.iceTrend() != 0)
        || stock.fleets().values().stream()
            .anyMatch(fleet -> !fleet.isManaged() && fleet.catchabilityChange().trend() != 0);
  }

  /** The level of recruitment in the years that `as_in` names; 1 if it names none. */
  static double pastLevel(Stock stock, Baseline baseline) {
    Changes.OfRecruits change = stock.changes().recruitment();
    Changes.PastYears years = change == null ? null : change.asIn();
    if (years == null) {
      return 1;
    }
    int firstYear = baseline.state().outline().firstYear();
    Keys.require(
        stock.yearClasses().ofRegimes(firstYear).at(firstYear) == 1,
        "changes.recruitment.as_in",
        "a regime also sets the level of the first year's recruits, and the two would multiply; write `year_classes: {regimes: []}` to have the level of these years alone");
    return Nested.under(
        "changes.recruitment.as_in",
        () ->
            stock
                .pastEstimates()
                .orElseThrow(
                    () ->
                        new InvalidParameterException(
                            "",
                            "it needs the stock's `past`, with the recruits and SSB of those years; without that, write a `multiplier`"))
                .recruitsOverCurve(years, stock.lag(), baseline.curveOfSsb()));
  }

  private static Multiplier of(Changes.@Nullable OfRate change, int firstYear) {
    return change == null ? Multiplier.NONE : change.toward(change.multiplier(), firstYear);
  }

  private static Multipliers ofLamprey(Multiplier lamprey) {
    Multiplier none = Multiplier.NONE;
    return new Multipliers(none, 1, none, List.of(none, none), none, lamprey, Map.of());
  }

  /** An agency knows its own control of lamprey, and no other change. */
  Multipliers knownToAgency() {
    return ofLamprey(lamprey);
  }

  Multiplier catchability(String fleet) {
    return catchabilities.getOrDefault(fleet, Multiplier.NONE);
  }

  /**
   * The stock under the changes, the tables by year and the stocking of a calendar year; empty if
   * they leave its fish as they were in the first.
   */
  Optional<ChangedStock> stockIn(int year, Stock stock, Baseline baseline) {
    StockOutline outline = baseline.state().outline();
    ExpectedYear first = new ExpectedYear(stock, outline);
    ExpectedYear expected =
        new ExpectedYear(
            stock,
            outline,
            new ExpectedYear.Outlook(year, year, this, List.of(), Assumptions.NONE));
    first.place(baseline.state().numbers());
    expected.place(baseline.state().numbers());
    RecruitSupply supply = baseline.supply().heldAt(year, recruitment.at(year));
    double output = Math.max(1, baseline.initialYear().spawners().output());
    if (Arrays.equals(first.schedules(), expected.schedules())
        && supply.expected(output) == baseline.supply().expected(output)) {
      return Optional.empty();
    }
    Equilibria equilibria = SettledEquilibria.of(expected, baseline, supply);
    return Optional.of(
        new ChangedStock(
            ReferencePoints.of(equilibria, supply),
            new MsySearch(equilibria, supply).spawningBiomass(equilibria.at(0))));
  }
}
