package org.yearclass.operatingmodels.lamprey;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYear;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.Keys;
import org.yearclass.operatingmodels.Lamprey;
import org.yearclass.operatingmodels.growth.ScheduleByAge;

/**
 * Lamprey mortality in a length class = w (1 - p) / p, for w wounds per fish and a chance p of
 * surviving an attack (Bence and Ebener 2002).
 */
@ComponentType(
    name = "wounds",
    doc =
        "Mortality in a length class is wounds x (1 - survival) / survival. The spread of lengths turns it to age, so it follows growth.")
public record LampreyFromWounds(
    @Parameter(doc = "Length classes, shortest first. Fish below the first are not attacked.")
        List<LengthClass> classes)
    implements Lamprey {

  /** Fish from one length up to the next class. */
  public record LengthClass(
      @Parameter(doc = "Shortest fish of the class.", min = 0) double fromLength,
      @Parameter(doc = "Mean fresh wounds per fish (not per 100 fish).", min = 0, max = 3)
          ByYear wounds,
      @Parameter(doc = "Chance of surviving an attack.", above = 0, max = 1) double survival) {}

  public LampreyFromWounds {
    classes = List.copyOf(classes);
    Keys.require(!classes.isEmpty(), "classes", "expected at least one length class");
    for (int i = 1; i < classes.size(); i++) {
      Keys.require(
          classes.get(i).fromLength() > classes.get(i - 1).fromLength(),
          "classes." + i + ".from_length",
          "expected a length above that of the class before");
    }
  }

  /** Deaths for each survivor that shows a wound: (1 - p) / p. */
  public static double deathsPerWound(double survival) {
    return (1 - survival) / survival;
  }

  @Override
  public boolean byLength() {
    return true;
  }

  @Override
  public Predator start(StockOutline stock, @Nullable RandomStreams random) {
    ScheduleByAge[] keys = new ScheduleByAge[classes.size()];
    for (int i = 0; i < keys.length; i++) {
      double next =
          i + 1 < keys.length ? classes.get(i + 1).fromLength() : Double.POSITIVE_INFINITY;
      keys[i] =
          ScheduleByAge.ofLength((year, age, length) -> 1, stock.ages())
              .between(classes.get(i).fromLength(), next);
    }
    return (year, numbers, sizes, mortality) -> {
      Arrays.fill(mortality, 0);
      for (int i = 0; i < keys.length; i++) {
        LengthClass group = classes.get(i);
        double rate = group.wounds().at(year, stock.firstYear()) * deathsPerWound(group.survival());
        double[] shares = keys[i].in(year, sizes);
        for (int age = 0; age < mortality.length; age++) {
          mortality[age] += rate * shares[age];
        }
      }
    };
  }
}
