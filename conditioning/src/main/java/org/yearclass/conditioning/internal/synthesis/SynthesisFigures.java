package org.yearclass.conditioning.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.yearclass.conditioning.stock.ImportedStock;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.files.output.Numbers;
import org.yearclass.operatingmodels.stock.StockModel;

/**
 * The figures by which an imported stock is checked against its report. Where the stock and the
 * report mean different things by one, it is also worked out as the report means it.
 */
final class SynthesisFigures {
  /** What only copies the report's tables should agree with it to this share. */
  static final double COPIED = 1e-3;

  private static final double UNCHECKED = Double.POSITIVE_INFINITY;

  private final SynthesisModel model;
  private final SynthesisFisheries fisheries;
  private final SynthesisRecruitment recruitment;
  private final ImportedStock stock;
  private final int year;

  SynthesisFigures(
      SynthesisModel model,
      SynthesisFisheries fisheries,
      SynthesisRecruitment recruitment,
      ImportedStock stock) {
    this.model = model;
    this.fisheries = fisheries;
    this.recruitment = recruitment;
    this.stock = stock;
    year = model.firstYear();
  }

  void add(SynthesisSpawning spawning, SynthesisBenchmark benchmark) {
    double virgin = model.series(model.virginYear()).amount("SpawnBio");
    ToDoubleFunction<StockModel> unfished = built -> built.referencePoints().unfishedSsb();
    if (keepsUnfishedStock()) {
      add("Unfished SSB", unfished, virgin, COPIED, "");
    } else {
      stock.figure("Unfished SSB", unfished);
      add("Unfished SSB by the report's method", built -> spawning.virginSsb(), virgin, COPIED, "");
    }
    boolean isMerged = model.morphs().areMerged();
    double miss =
        !isMerged
            ? 0
            : Math.abs(
                benchmark.reported() > 0
                    ? benchmark.yieldAtReportedSpr() / benchmark.reported() - 1
                    : fisheries.killed(year) / fisheries.total("dead(N)", year) - 1);
    if (miss > SynthesisBenchmark.TOLERANCE) {
      throw model.refuse(
          ReportSection.NUMBERS_AT_AGE,
          "the model's growth patterns, platoons, settlements or changing sexes differ too much to be imported as one kind of fish, whose catch would miss the report's by "
              + Numbers.format(100 * miss, 2)
              + "%");
    }
    String gear =
        isMerged
            ? "the stock has one kind of fish where the report has several"
            : fisheries.discards()
                ? "the report prints the retention of another year than this"
                : "";
    add(
        "SSB in " + year,
        built -> asForecast(built).spawners().biomass(),
        spawning.reported(year),
        COPIED,
        spawning.time() > 0 && model.usesPope() ? "the report takes its catch at mid-year" : "");
    add(
        "Landings in " + year + " under the report's F",
        built -> model.usesPope() ? atMidYear(built, true) : asForecast(built).totalYield(),
        fisheries.total("retain(B)", year),
        isMerged ? SynthesisBenchmark.TOLERANCE : COPIED,
        gear);
    add(
        "Fish killed in " + year + " under the report's F",
        built -> model.usesPope() ? atMidYear(built, false) : asForecast(built).deaths().fishing(),
        fisheries.total("dead(N)", year),
        isMerged ? UNCHECKED : COPIED,
        gear);
    addMsy(benchmark);
    stock.figure(
        "Fmsy, as the highest F over ages", built -> built.referencePoints().fishingAtMsy());
  }

  private boolean keepsUnfishedStock() {
    return recruitment.spawningGain() == 1
        && !recruitment.changesR0()
        && !recruitment.isReplaced()
        && recruitment.yearClasses().unadjusted() == 1
        && !recruitment.yearClasses().curveIsMedian();
  }

  /** The first year under the report's F of each fleet. */
  private FishedStock asForecast(StockModel built) {
    FishedStock fished = built.initialYear();
    fished.apply(fisheries.ofStock(fisheries.asF(fisheries.rates(year))));
    return fished;
  }

  /**
   * The weight landed or the fish killed, by Pope's equation: harvest rate x selectivity x N exp(-M
   * / 2).
   */
  private double atMidYear(StockModel built, boolean landed) {
    StockState state = built.startingState();
    double[] rates = fisheries.ofStock(fisheries.rates(year));
    double[] steepening = fisheries.steepening();
    double sum = 0;
    for (int fleet = 0; fleet < rates.length; fleet++) {
      for (int cell = 0; cell < state.cells(); cell++) {
        sum +=
            rates[fleet]
                * state.numbers()[cell]
                * PortableMath.exp(-state.naturalMortality()[cell] / 2)
                / steepening[cell]
                * (landed
                    ? state.landedSelectivity(fleet)[cell] * state.catchWeight(fleet)[cell]
                    : state.selectivity(fleet)[cell]);
      }
    }
    return sum;
  }

  private void addMsy(SynthesisBenchmark benchmark) {
    boolean isMsy = benchmark.reported() > 0 && !benchmark.isStandIn();
    List<String> differences = isMsy ? differences(benchmark) : List.of();
    double tolerance =
        differences.isEmpty() && !recruitment.isReplaced()
            ? SynthesisBenchmark.TOLERANCE
            : UNCHECKED;
    add(
        "Landed MSY",
        built -> built.referencePoints().msy(),
        isMsy ? benchmark.reportedLandings() : Double.NaN,
        tolerance,
        "");
    String retention =
        fisheries.discards()
            ? "the fleets kept other fish in the report's benchmark years, whose retention it does not print"
            : "";
    if (isMsy) {
      add(
          "MSY by the report's method",
          built -> benchmark.peak(),
          benchmark.reported(),
          SynthesisBenchmark.TOLERANCE,
          retention);
    } else if (benchmark.isStandIn()) {
      add(
          "Yield at the report's stand-in for MSY",
          built -> benchmark.yieldAtReportedSpr(),
          benchmark.reported(),
          SynthesisBenchmark.TOLERANCE,
          retention);
      stock.note(
          "What the report calls MSY is not the highest yield, but that at a target or at the end of its search.");
    }
    if (!differences.isEmpty()) {
      stock.note(
          "This stock's MSY need not be the report's, which "
              + String.join("; ", differences)
              + ".");
    }
    // The yield curve is flat at its top, so the place of its peak is known far less well than its
    // height.
    add(
        "SSB at MSY",
        built -> built.referencePoints().ssbAtMsy(),
        isMsy ? model.answer("SSB_MSY") : Double.NaN,
        5 * tolerance,
        "");
    add(
        "Spawning potential ratio at MSY",
        built ->
            built.equilibria().at(built.referencePoints().fishingAtMsy()).spawners().biomass()
                / built.equilibria().unfished().spawners().biomass(),
        isMsy ? model.answer("SPR_MSY") : Double.NaN,
        UNCHECKED,
        "");
  }

  /** What the report does on its way to MSY, and this stock does not. */
  private List<String> differences(SynthesisBenchmark benchmark) {
    List<String> found = new ArrayList<>();
    if (model.usesPope()) {
      found.add("takes its catch at mid-year");
    }
    if (fisheries.discards()) {
      found.add("seeks the most weight killed, and not the most landed");
    }
    if (!fisheries.areAsInBenchmark(benchmark.ratios()) || recruitment.spawningGain() != 1) {
      found.add("has the fish, the gears and the ratios of F of its benchmark years");
    }
    if (recruitment.changesR0()) {
      found.add("has the R0 of its benchmark years");
    }
    if (recruitment.yearClasses().curveIsMedian()) {
      found.add("takes the median recruits for their mean");
    }
    if (recruitment.yearClasses().unadjusted() != 1) {
      found.add("has a curve that is not the mean of its recruits");
    }
    if (recruitment.curve().form() == SynthesisCurve.Form.HOCKEY_STICK) {
      found.add("fishes up to the corner of its curve");
    }
    if (!benchmark.departure().isEmpty()) {
      found.add(benchmark.departure());
    }
    return found;
  }

  private void add(
      String name,
      ToDoubleFunction<StockModel> ours,
      double theirs,
      double tolerance,
      String reason) {
    stock.figures().add(new ImportedStock.Figure(name, ours, theirs, tolerance, reason));
  }
}
