package org.yearclass.operatingmodels.stock;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.KnownGear;
import org.yearclass.core.loop.SizeLimit;
import org.yearclass.operatingmodels.Schedule;
import org.yearclass.operatingmodels.Selectivity;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.growth.FollowedGear;
import org.yearclass.operatingmodels.growth.GivenByAge;
import org.yearclass.operatingmodels.internal.fleets.DomeSelectivity;
import org.yearclass.operatingmodels.internal.fleets.DoubleLogisticSelectivity;
import org.yearclass.operatingmodels.internal.fleets.Gear;
import org.yearclass.operatingmodels.internal.fleets.LogisticSelectivity;
import org.yearclass.operatingmodels.internal.fleets.Sex;
import org.yearclass.operatingmodels.internal.sampling.Survey;
import org.yearclass.operatingmodels.internal.sampling.SurveySelection;

/** The gear of the stock that a procedure believes in, as it is in one year. */
final class NominalGear implements KnownGear {
  private static final Curve TABLE = new Curve(Shape.TABLE, false);

  private final List<Sex> sexes;
  private final StockState state;
  private final StockOutline outline;
  private final List<Sizes> usual;
  private final List<Sizes> sizes;
  private final Gear[] fleets;
  private final Survey[] surveys;

  private final SurveySelection[] selections;
  private int gearYear;

  /**
   * Takes a year of the stock, which it does not change, and starts with that year's size limits.
   */
  NominalGear(Stock stock, ExpectedYear first, List<SizeLimit> regulations) {
    sexes = stock.sexes();
    state = first.state().copy();
    outline = state.outline();
    usual = first.sizes();
    sizes = usual.stream().map(NominalGear::withOwnLengths).toList();
    fleets = ExpectedYear.gears(stock, state, regulations, null);
    gearYear = first.outlook().gearYear();
    for (int fleet = 0;
        !first.outlook().regulations().isEmpty() && fleet < fleets.length;
        fleet++) {
      fleets[fleet].regulate(gearYear, outline.firstYear());
    }
    surveys = stock.sampling().surveys().values().toArray(Survey[]::new);
    selections =
        stock.sampling().surveys().entrySet().stream()
            .map(named -> new SurveySelection(named.getKey(), named.getValue(), sexes, state))
            .toArray(SurveySelection[]::new);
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

  @Override
  public boolean followsLengths(int source) {
    return bySex(source).stream().anyMatch(FollowedGear::goesByLength);
  }

  @Override
  public boolean changesByYear() {
    return IntStream.range(0, fleets.length + surveys.length)
        .anyMatch(source -> bySex(source).stream().anyMatch(this::changes));
  }

  /** Rows before the first year are only there to be drawn from. */
  private boolean changes(Selectivity selectivity) {
    int first = outline.firstYear();
    return selectivity instanceof GivenByAge given
        ? !given.values().heldAfter(first, first).equals(given.values())
        : selectivity.varies();
  }

  @Override
  public void selectAsIn(int year) {
    gearYear = Math.max(year, outline.firstYear());
    select();
  }

  private void select() {
    for (Gear fleet : fleets) {
      fleet.update(gearYear, sizes, state);
    }
    for (SurveySelection survey : selections) {
      survey.update(gearYear, sizes);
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
    return curve(fleet);
  }

  @Override
  public Curve ofSurvey(int survey) {
    return surveys[survey].plusGroupAge() != null ? TABLE : curve(fleets.length + survey);
  }

  private List<Selectivity> bySex(int source) {
    return sexes.stream()
        .map(
            sex ->
                source < fleets.length
                    ? sex.fleet(outline.fleets().get(source).name()).selectivity()
                    : sex.survey(outline.surveys().get(source - fleets.length).name()))
        .toList();
  }

  /** Sexes that each have a curve of their own share no formula. */
  private Curve curve(int source) {
    Selectivity curve = bySex(source).get(0);
    if (!bySex(source).stream().allMatch(curve::equals)) {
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
    return selections[survey].byCell();
  }

  @Override
  public double kept(int source, int cell) {
    if (source < fleets.length) {
      return fleets[source].kept(state.layout(), cell);
    }
    return selections[source - fleets.length].covers(state.layout().area(cell)) ? 1 : 0;
  }

  @Override
  public @Nullable ByLength byLength(int source) {
    if (bySex(source).stream().noneMatch(Selectivity::byLength)) {
      return null;
    }
    List<Schedule.Values> curves = bySex(source).stream().map(each -> each.on(outline)).toList();
    return (sex, age, length) -> curves.get(sex).at(gearYear, age, length);
  }

  @Override
  public double shortest(int source) {
    return source < fleets.length ? fleets[source].shortest() : 0;
  }

  @Override
  public double longest(int source) {
    return source < fleets.length ? fleets[source].longest() : Double.POSITIVE_INFINITY;
  }

  @Override
  public int oldestRead(int source) {
    return source < fleets.length
        ? outline.ages().stated().count() - 1
        : selections[source - fleets.length].oldestRead();
  }
}
