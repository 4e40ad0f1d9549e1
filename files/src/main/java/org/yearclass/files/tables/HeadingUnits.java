package org.yearclass.files.tables;

import java.util.Locale;
import java.util.Map;
import org.yearclass.core.Units;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Suggestions;

/** Refuses a column whose heading, such as "weight (lb)", states other units than its stock's. */
final class HeadingUnits {
  private static final Map<String, Enum<?>> UNITS =
      Map.ofEntries(
          Map.entry("g", Units.Weight.G),
          Map.entry("grams", Units.Weight.G),
          Map.entry("kg", Units.Weight.KG),
          Map.entry("t", Units.Weight.T),
          Map.entry("tonnes", Units.Weight.T),
          Map.entry("lb", Units.Weight.LB),
          Map.entry("lbs", Units.Weight.LB),
          Map.entry("pounds", Units.Weight.LB),
          Map.entry("mm", Units.Length.MM),
          Map.entry("cm", Units.Length.CM),
          Map.entry("in", Units.Length.IN),
          Map.entry("inches", Units.Length.IN));

  private HeadingUnits() {}

  static void check(Column column, Units units, Origin origin) {
    String name = column.name();
    String last = name.substring(name.lastIndexOf('_') + 1);
    // In a name such as m_t the last letter is an index, not a unit.
    Enum<?> stated = last.length() == 1 && name.length() < 5 ? null : UNITS.get(last);
    Enum<?> expected = stated instanceof Units.Weight ? units.weight() : units.length();
    if (stated != null && !stated.equals(expected)) {
      throw origin.refuse(
          "the column "
              + Suggestions.quote(column.heading())
              + " is in "
              + last
              + ", but the units declared are "
              + expected.name().toLowerCase(Locale.ROOT)
              + "; convert the column and rename it, or change the units");
    }
  }
}
