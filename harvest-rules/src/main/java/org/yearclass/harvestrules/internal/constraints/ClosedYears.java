package org.yearclass.harvestrules.internal.constraints;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.Briefing;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Constraint;
import org.yearclass.core.Limits;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.findings.KeyUse;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.Closure;
import org.yearclass.core.loop.Reviewable;
import org.yearclass.harvestrules.internal.stages.FleetGroup;
import org.yearclass.harvestrules.internal.stages.Stages;

/** Limits = 0 in the listed years, or in all but one year of a cycle. */
@ComponentType(
    name = "closed_years",
    doc =
        "Sets limits to zero in listed years, or in all but one year of a cycle. It holds wherever it is listed.")
@InWords(
    "Fishing is closed in some years[ for {fleets}][: {years}][; it is open in one year of every {open_every}].")
public record ClosedYears(
    @Parameter(doc = "Calendar years that are closed.", defaultValue = "[]") List<Integer> years,
    @Parameter(doc = "Opens the first year and one in every so many after; 2 alternates.", min = 1)
        @Nullable Integer openEvery,
    @Parameter(doc = "The fleets that are closed. Default: all.") @Nullable List<String> fleets)
    implements Constraint, Reviewable {

  public ClosedYears {
    years = List.copyOf(years);
    Keys.require(!years.isEmpty() || openEvery != null, "", "expected years, open_every or both");
  }

  @Override
  public List<KeyUse> keyUses(Setting setting) {
    return IntStream.range(0, years.size())
        .mapToObj(i -> Stages.useOfYear("years." + i, years.get(i), setting))
        .toList();
  }

  @Override
  public Advisor start(StockOutline stock) {
    FleetGroup group = new FleetGroup(fleets, stock);
    int[] listed = years.stream().mapToInt(Integer::intValue).sorted().toArray();
    int cycle = openEvery == null ? 1 : openEvery;
    return new Closure() {
      @Override
      public boolean closes(int fleet, int year) {
        return group.has(fleet) && isClosed(year);
      }

      @Override
      public boolean advise(Briefing briefing, Limits limits) {
        if (isClosed(briefing.year())) {
          group.setTotal(limits, 0);
          group.keepApart(limits);
        }
        return true;
      }

      private boolean isClosed(int year) {
        int elapsed = year - stock.firstYear();
        return Arrays.binarySearch(listed, year) >= 0 || (elapsed >= 0 && elapsed % cycle != 0);
      }
    };
  }
}
