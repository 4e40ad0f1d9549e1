package org.yearclass.operatingmodels.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.CellLayout;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.SampledGear;
import org.yearclass.core.loop.SizeLimit;
import org.yearclass.operatingmodels.Schedule;
import org.yearclass.operatingmodels.Selectivity;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.growth.ScheduleByAge;
import org.yearclass.operatingmodels.internal.fleets.Fleet;
import org.yearclass.operatingmodels.internal.fleets.LogisticSelectivity;
import org.yearclass.operatingmodels.internal.fleets.Refuge;
import org.yearclass.operatingmodels.internal.fleets.Sex;
import org.yearclass.operatingmodels.internal.sampling.Survey;

/** Describes a nominal stock's gears in a calendar year, as its agency knows them. */
record SampledGears(Stock stock, StockState state, List<Sizes> sizes, int year) {
  /** The fleets under a procedure's size limits, and then the surveys. */
  List<SampledGear> under(List<SizeLimit> limits) {
    List<SampledGear> gears = new ArrayList<>();
    for (int fleet = 0; fleet < state.fleets(); fleet++) {
      gears.add(ofFleet(fleet, limits));
    }
    stock.sampling().surveys().forEach((name, survey) -> gears.add(ofSurvey(name, survey)));
    return gears;
  }

  private SampledGear ofFleet(int fleet, List<SizeLimit> limits) {
    StockOutline outline = state.outline();
    CellLayout layout = state.layout();
    String name = outline.fleets().get(fleet).name();
    List<Sex> sexes = stock.sexes();
    Refuge refuge = stock.refuge();
    double[] kept = new double[state.cells()];
    for (int area = 0; area < layout.areas(); area++) {
      double[] retention =
          sexes.get(layout.sex(area)).fleet(name).retention().values(outline.ages());
      double exposure = refuge != null && layout.inRefuge(area) ? refuge.exposure() : 1;
      for (int age = 0; age < retention.length; age++) {
        kept[layout.cell(area, age)] = exposure * retention[age];
      }
    }
    Fleet own = sexes.get(0).fleet(name);
    SizeLimit limit = SizeLimit.inForce(limits, name, year, outline.firstYear());
    Double shortest = limit == null ? own.minimumLength() : limit.minimum();
    Double longest = limit == null ? own.maximumLength() : limit.maximum();
    Function<Sex, Selectivity> gear = sex -> sex.fleet(name).selectivity();
    return new SampledGear(
        state.landedSelectivity(fleet),
        kept,
        curve(gear),
        isLogistic(gear),
        shortest == null ? 0 : shortest,
        longest == null ? Double.POSITIVE_INFINITY : Math.nextUp(longest),
        outline.ages().stated().count() - 1);
  }

  private SampledGear ofSurvey(String name, Survey survey) {
    StockOutline outline = state.outline();
    CellLayout layout = state.layout();
    int oldest =
        Objects.requireNonNullElse(survey.plusGroupAge(), outline.ages().last())
            - outline.ages().first();
    double[] kept = new double[state.cells()];
    Arrays.setAll(
        kept, cell -> survey.coversRefuge() || !layout.inRefuge(layout.area(cell)) ? 1 : 0);
    double[] sampled = new double[kept.length];
    for (int area = 0; area < layout.areas(); area++) {
      Sex sex = stock.sexes().get(layout.sex(area));
      double[] byAge =
          ScheduleByAge.of(sex.survey(name), sex.growth(), outline)
              .in(year, sizes.get(layout.sex(area)));
      for (int age = 0; age < byAge.length; age++) {
        int cell = layout.cell(area, age);
        sampled[cell] = kept[cell] * byAge[Math.min(age, oldest)];
      }
    }
    Function<Sex, Selectivity> gear = sex -> sex.survey(name);
    return new SampledGear(
        sampled,
        kept,
        curve(gear),
        isLogistic(gear),
        0,
        Double.POSITIVE_INFINITY,
        Math.min(oldest, outline.ages().stated().count() - 1));
  }

  private SampledGear.@Nullable Curve curve(Function<Sex, Selectivity> gear) {
    List<Selectivity> bySex = stock.sexes().stream().map(gear).toList();
    if (bySex.stream().noneMatch(Selectivity::byLength)) {
      return null;
    }
    List<Schedule.Values> curves = bySex.stream().map(each -> each.on(state.outline())).toList();
    return (sex, age, length) -> curves.get(sex).at(year, age, length);
  }

  private boolean isLogistic(Function<Sex, Selectivity> gear) {
    List<Selectivity> kinds = stock.sexes().stream().map(gear).distinct().toList();
    return kinds.size() == 1
        && kinds.get(0) instanceof LogisticSelectivity logistic
        && logistic.byLength();
  }
}
