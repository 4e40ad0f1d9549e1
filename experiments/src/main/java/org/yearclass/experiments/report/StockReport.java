package org.yearclass.experiments.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.core.AgeRange;
import org.yearclass.core.CellLayout;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Equilibria;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.MergedCells;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.experiments.scenarios.CheckedStock;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import org.yearclass.files.pages.Page;
import org.yearclass.files.pages.PageTable;
import org.yearclass.metrics.MeasuredIn;
import org.yearclass.operatingmodels.Schedule;
import org.yearclass.operatingmodels.stock.Males;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * What a stock's keys imply, before anything is simulated: its biology, its fishing and its
 * equilibria.
 */
public final class StockReport {
  private static final int POINTS = 120;
  private static final Axis AGE = Axis.whole("Age", "years");

  private final CheckedStock checked;
  private final OperatingModel model;
  private final StockOutline outline;
  private final FishedStock start;
  private final ReferencePoints points;
  private final double[] ages;
  private final String weight;
  private final String ssbUnit;
  private final String fish;
  private final Page page;

  private StockReport(String title, CheckedStock checked) {
    this.checked = checked;
    model = checked.model();
    outline = model.outline();
    start = model.initialYear();
    points = model.referencePoints();
    ages = Chart.sequence(outline.ages().first(), outline.ages().count());
    weight = outline.units().weight().name().toLowerCase(Locale.ROOT);
    ssbUnit = checked.stock().ssbUnit();
    fish =
        MeasuredIn.FISH.text(weight, ssbUnit, checked.stock().numbersIn() == Stock.Count.THOUSANDS);
    page = new Page(title);
  }

  /** The page of a stock in its first year. */
  public static Page of(String title, CheckedStock stock) {
    StockReport report = new StockReport(title, stock);
    report.summary();
    report.biology();
    report.equilibria();
    return report.page;
  }

  private void summary() {
    double ssb = start.spawners().biomass();
    page.answer(
        (checked.model().burnIn() > 0
                ? "Before its burn-in the stock has"
                : "The stock starts with")
            + " a spawning stock biomass (SSB) of "
            + Numbers.format(ssb, 4)
            + " "
            + ssbUnit
            + (points.unfishedSsb() > 0
                ? ", which is "
                    + Math.round(100 * ssb / points.unfishedSsb())
                    + "% of its unfished level,"
                : "")
            + " under a fishing mortality (F) of "
            + Numbers.format(start.fishingLevel(), 3)
            + ".");
    page.findings(checked.findings()).trifles(checked.findings());
    if (checked.basis().isArtefact()) {
      page.note(
          "Its yield curve has no true peak: "
              + checked.basis().artefact()
              + ". The metrics of a run use a spawning potential ratio in its place.");
    }
    if (checked.isDrawn()) {
      page.note(
          "Each replicate draws some of these values anew. This page shows the nominal ones.");
    }
    PageTable table =
        new PageTable(
            "Reference points, under the biology of the first year",
            List.of(
                "Equilibrium",
                fishing(),
                "SSB (" + ssbUnit + ")",
                "SSB / unfished",
                "Yield (" + weight + ")"));
    table.row("Unfished, without lamprey", 0, points.unfishedSsb(), 1, 0);
    Equilibria equilibria = model.equilibria();
    BiConsumer<String, Double> row =
        (name, f) -> {
          Equilibrium at = at(equilibria, f);
          table.row(name, f, at.ssb(), at.ssb() / points.unfishedSsb(), at.yield());
        };
    if (points.basis() != MsyBasis.SEARCH_BOUND) {
      row.accept("Maximum sustainable yield (MSY)", points.fishingAtMsy());
    }
    row.accept("Spawning potential ratio of 40%", points.fishingAtSpr40());
    row.accept("F0.1", points.fishingAtTenthSlope());
    page.table(table);
  }

  private String fishing() {
    AgeRange averaged = outline.meanFishingAges();
    return averaged == null ? "F" : "Mean F, ages " + averaged.first() + " to " + averaged.last();
  }

  private double[] byAge(double[] byCell, int sex) {
    CellLayout layout = start.layout().withAges(outline.ages());
    return Arrays.copyOfRange(byCell, layout.youngest(sex), layout.oldest(sex) + 1);
  }

  private void biology() {
    StockState state = MergedCells.withStatedAges(start.state());
    page.heading("Growth, maturity and mortality");
    for (int sex = 0; sex < state.sexes(); sex++) {
      if (state.sexes() > 1) {
        page.subheading(sex == 0 ? "Females" : "Males");
      }
      sizes(state, sex);
      deaths(state, sex);
    }
  }

  private void sizes(StockState state, int sex) {
    Axis length =
        Axis.of("Length", outline.units().length().name().toLowerCase(Locale.ROOT)).fromZero();
    if (outline.hasLengths()) {
      Males males = checked.stock().males();
      double spread =
          (sex == 0 || males == null || males.growth() == null
                  ? checked.stock().growth()
                  : males.growth())
              .lengthCv();
      double[] mean = byAge(state.length(), sex);
      page.chart(
          new Chart("Length at age", AGE, length)
              .band(
                  "mean",
                  ages,
                  MathArrays.scale(1 - 1.96 * spread, mean),
                  MathArrays.scale(1 + 1.96 * spread, mean))
              .line("mean", ages, mean)
              .caption("The band holds 95% of the fish."));
    }
    Chart weights =
        new Chart(
                "Weight at age",
                AGE,
                Axis.of(fish.equals("fish") ? "Weight" : "Weight of a thousand", weight).fromZero())
            .line("1 January", ages, byAge(state.stockWeight(), sex));
    Chart selected =
        new Chart("Maturity and selectivity at age", AGE, Axis.of("Share", "").fromZero())
            .dashedLine("spawns in a year", ages, byAge(state.maturityBySex(), sex));
    // Imported eggs stand in the place of the spawning weight, and would dwarf the rest.
    if (!Arrays.equals(byAge(state.stockWeight(), sex), byAge(state.spawningWeight(), sex))
        && StatUtils.max(state.spawningWeight()) < 3 * StatUtils.max(state.stockWeight())) {
      weights.line("at spawning", ages, byAge(state.spawningWeight(), sex));
    }
    for (int fleet = 0; fleet < state.fleets(); fleet++) {
      String name = outline.fleets().get(fleet).name();
      if (!Arrays.equals(state.stockWeight(), state.catchWeight(fleet))) {
        weights.line("landed by " + name, ages, byAge(state.catchWeight(fleet), sex));
      }
      selected.line("landed by " + name, ages, byAge(state.landedSelectivity(fleet), sex));
      if (!Arrays.equals(state.selectivity(fleet), state.landedSelectivity(fleet))) {
        selected.line("killed by " + name, ages, byAge(state.selectivity(fleet), sex));
      }
    }
    page.chart(weights).chart(selected);
    if (sex == 0) {
      byLength(length, 1.2 * StatUtils.max(state.length()));
    }
  }

  private void deaths(StockState state, int sex) {
    Chart deaths =
        new Chart("Mortality at the start", AGE, Axis.of("Mortality", "per year").fromZero())
            .stackedArea("natural", ages, byAge(state.naturalMortality(), sex));
    if (StatUtils.max(state.lampreyMortality()) > 0) {
      deaths.stackedArea("lamprey", ages, byAge(state.lampreyMortality(), sex));
    }
    FishedStock fished = new FishedStock(state);
    fished.apply(start.fleetF());
    page.chart(deaths.stackedArea("fishing", ages, byAge(fished.fishingMortality(), sex)));
    double[] numbers =
        IntStream.range(0, ages.length)
            .mapToDouble(
                age ->
                    IntStream.of(state.layout().youngestCellsOf(sex))
                        .mapToDouble(youngest -> state.numbers()[youngest + age])
                        .sum())
            .toArray();
    page.chart(
        new Chart("Numbers at the start", AGE, Axis.of("Numbers", fish).fromZero())
            .bars("numbers", ages, numbers)
            .caption("The last age holds all older fish."));
  }

  private void byLength(Axis axis, double longest) {
    Map<String, Schedule> schedules = checked.stock().schedulesByLength();
    if (schedules.isEmpty()) {
      return;
    }
    double[] lengths = grid(longest);
    Chart chart =
        new Chart("Maturity and selectivity at length", axis, Axis.of("Share", "").fromZero());
    schedules.forEach(
        (path, schedule) -> {
          Schedule.Values values = schedule.on(outline);
          chart.line(
              path.equals("maturity")
                  ? "mature"
                  : "caught by " + path.substring("fleets.".length()),
              lengths,
              DoubleStream.of(lengths)
                  .map(length -> values.at(outline.firstYear(), outline.ages().last(), length))
                  .toArray());
        });
    page.chart(chart);
  }

  private static String valued(String name, double f) {
    return name + " = " + Numbers.format(f, 2);
  }

  private static double[] grid(double highest) {
    return IntStream.rangeClosed(0, POINTS).mapToDouble(i -> highest * i / POINTS).toArray();
  }

  private record Equilibrium(double recruits, double ssb, double yield, double outputPerRecruit) {}

  private Equilibrium at(Equilibria equilibria, double f) {
    FishedStock perRecruit = equilibria.at(f);
    double recruits = equilibria.recruits(perRecruit, model::equilibriumRecruits);
    return new Equilibrium(
        recruits,
        recruits * perRecruit.spawners().biomass(),
        recruits * perRecruit.totalYield(),
        perRecruit.spawners().output());
  }

  private void equilibria() {
    Equilibria equilibria = model.equilibria();
    double unfishedPerRecruit = equilibria.unfished().spawners().output();
    double highest =
        3
            * StatUtils.max(
                new double[] {
                  points.fishingAtMsy(), points.fishingAtSpr40(), start.fishingLevel() / 2, 0.02
                });
    double[] f = grid(Math.min(PerRecruit.HIGHEST_F, highest));
    List<Equilibrium> curve = DoubleStream.of(f).mapToObj(level -> at(equilibria, level)).toList();
    Function<ToDoubleFunction<Equilibrium>, double[]> column =
        value -> curve.stream().mapToDouble(value).toArray();
    Axis fishing = Axis.of(fishing(), "per year").fromZero();
    Axis ssb = Axis.of("SSB", ssbUnit).fromZero();
    Axis yield = Axis.of("Yield", weight).fromZero();
    double[] spawners = column.apply(Equilibrium::ssb);
    page.heading("Equilibria")
        .paragraph(
            "Where the stock settles under constant fishing, with mean recruitment and any lamprey and bycatch.")
        .chart(
            new Chart("The yield curve", fishing, yield)
                .line("yield", f, column.apply(Equilibrium::yield))
                .verticalLine(
                    valued("Fmsy", points.fishingAtMsy()), points.ifPeak(points.fishingAtMsy()))
                .verticalLine(
                    valued("F at 40% SPR", points.fishingAtSpr40()), points.fishingAtSpr40())
                .verticalLine(
                    valued("F0.1", points.fishingAtTenthSlope()), points.fishingAtTenthSlope()))
        .chart(
            new Chart("Yield against SSB", ssb, yield)
                .line("yield", spawners, column.apply(Equilibrium::yield))
                .verticalLine("SSB at MSY", points.ifPeak(points.ssbAtMsy()))
                .verticalLine("Start", start.spawners().biomass()))
        .chart(
            new Chart(
                    "Spawning potential ratio (SPR)",
                    fishing,
                    Axis.of(
                            (checked.stock().countsEggs() ? "Eggs" : "SSB")
                                + " per recruit / unfished",
                            "share")
                        .fromZero())
                .line("SPR", f, column.apply(at -> at.outputPerRecruit() / unfishedPerRecruit))
                .horizontalLine("40%", 0.4))
        .chart(
            new Chart("Stock and recruits", ssb, Axis.of("Recruits", fish).fromZero())
                .line("recruits", spawners, column.apply(Equilibrium::recruits))
                .caption("Over the equilibria of the yield curve."));
  }
}
