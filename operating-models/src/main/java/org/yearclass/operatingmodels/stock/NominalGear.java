package org.yearclass.operatingmodels.stock;

import java.util.List;
import java.util.function.Function;
import org.yearclass.core.CellLayout;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.KnownGear;
import org.yearclass.core.loop.SizeLimit;
import org.yearclass.operatingmodels.Selectivity;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.growth.ScheduleByAge;
import org.yearclass.operatingmodels.internal.fleets.DomeSelectivity;
import org.yearclass.operatingmodels.internal.fleets.DoubleLogisticSelectivity;
import org.yearclass.operatingmodels.internal.fleets.Gear;
import org.yearclass.operatingmodels.internal.fleets.LogisticSelectivity;
import org.yearclass.operatingmodels.internal.fleets.Sex;
import org.yearclass.operatingmodels.internal.sampling.Survey;

/** The gear of the stock that a procedure believes in, as it is in the first year. */
final class NominalGear implements KnownGear {
  private static final Curve TABLE = new Curve(Shape.TABLE, false);

  private final List<Sex> sexes;
  private final StockState state;
  private final StockOutline outline;
  private final List<Sizes> usual;
  private final List<Sizes> sizes;
  private final Gear[] fleets;
  private final Survey[] surveys;

  /** By survey and sex. */
  private final ScheduleByAge[][] selected;

  private final double[][] surveyed;

  /** Takes the stock's first year, which it does not change. */
  NominalGear(Stock stock, ExpectedYear first, List<SizeLimit> regulations) {
    sexes = stock.sexes();
    state = first.state().copy();
    outline = state.outline();
    usual = first.sizes();
    sizes = usual.stream().map(NominalGear::withOwnLengths).toList();
    fleets = ExpectedYear.gears(stock, state, regulations, null);
    surveys = stock.sampling().surveys().values().toArray(Survey[]::new);
    selected =
        stock.sampling().surveys().keySet().stream()
            .map(
                name ->
                    sexes.stream()
                        .map(sex -> ScheduleByAge.of(sex.survey(name), sex.growth(), outline))
                        .toArray(ScheduleByAge[]::new))
            .toArray(ScheduleByAge[][]::new);
    surveyed = new double[surveys.length][state.cells()];
    select();
  }

  private static Sizes withOwnLengths(Sizes of) {
    return new Sizes(
        of.length().clone(),
        of.lengthCv(),
        of.stockWeight(),
        of.catchWeight(),
        of.spawningWeight());
  }

  @Override
  public void enter(int year, double[][] growth) {
    boolean changed = false;
    for (Gear fleet : fleets) {
      changed |= fleet.regulate(year, outline.firstYear());
    }
    for (int sex = 0; sex < sizes.size(); sex++) {
      double[] lengths = sizes.get(sex).length();
      for (int age = 0; age < lengths.length; age++) {
        double length = usual.get(sex).length()[age] * growth[sex][state.layout().statedAge(age)];
        changed |= length != lengths[age];
        lengths[age] = length;
      }
    }
    if (changed) {
      select();
    }
  }

  private void select() {
    for (Gear fleet : fleets) {
      fleet.update(outline.firstYear(), sizes, state);
    }
    CellLayout layout = state.layout();
    for (int survey = 0; survey < surveys.length; survey++) {
      Integer plusGroup = surveys[survey].plusGroupAge();
      int oldest = plusGroup == null ? layout.ages() : plusGroup - outline.ages().first();
      for (int area = 0; area < layout.areas(); area++) {
        int sex = layout.sex(area);
        double[] byAge = selected[survey][sex].in(outline.firstYear(), sizes.get(sex));
        boolean covered = !layout.inRefuge(area) || surveys[survey].coversRefuge();
        for (int age = 0; age < byAge.length; age++) {
          surveyed[survey][layout.cell(area, age)] = covered ? byAge[Math.min(age, oldest)] : 0;
        }
      }
    }
  }

  @Override
  public StockState stock() {
    return state;
  }

  @Override
  public double lengthCv(int sex) {
    return sizes.get(sex).lengthCv();
  }

  @Override
  public Curve ofFleet(int fleet) {
    return curve(sex -> sex.fleet(outline.fleets().get(fleet).name()).selectivity());
  }

  @Override
  public Curve ofSurvey(int survey) {
    return surveys[survey].plusGroupAge() != null
        ? TABLE
        : curve(sex -> sex.survey(outline.surveys().get(survey).name()));
  }

  /** Sexes that each have a curve of their own share no formula. */
  private Curve curve(Function<Sex, Selectivity> ofSex) {
    Selectivity curve = ofSex.apply(sexes.get(0));
    if (!sexes.stream().map(ofSex).allMatch(curve::equals)) {
      return TABLE;
    } else if (curve instanceof LogisticSelectivity) {
      return new Curve(Shape.LOGISTIC, curve.byLength());
    } else if (curve instanceof DomeSelectivity) {
      return new Curve(Shape.DOME, curve.byLength());
    }
    return curve instanceof DoubleLogisticSelectivity
        ? new Curve(Shape.DOUBLE_LOGISTIC, curve.byLength())
        : TABLE;
  }

  @Override
  public double[] released(int fleet) {
    return fleets[fleet].released();
  }

  @Override
  public double[] surveyed(int survey) {
    return surveyed[survey];
  }
}
