package org.yearclass.conditioning.internal.plain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.conditioning.stock.ImportedStock;
import org.yearclass.conditioning.stock.Nodes;
import org.yearclass.conditioning.stock.PlainOptions;
import org.yearclass.conditioning.stock.Section;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.PortableMath;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Suggestions;
import org.yearclass.files.output.Numbers;

/** The stock of a plain fit, from 1 January of the year after its last F. */
public final class PlainStock {
  private static final int USUAL_RECENT_YEARS = 3;
  private static final int FEWEST_YEAR_CLASSES = 4;

  /**
   * Tables that were only rounded follow their own mortality more closely than this, on the log
   * scale.
   */
  private static final double ROUNDING = 0.02;

  /** A mean error in survival past this is no process error. */
  private static final double INCONSISTENT = 0.05;

  private final Origin origin;
  private final PlainFit central;
  private final PlainOptions.Curve shape;
  private final double spawningTime;
  private final int recentYears;
  private final int lag;

  private PlainStock(Origin origin, PlainFit central, PlainOptions options) {
    this.origin = origin;
    this.central = central;
    shape = Objects.requireNonNullElse(options.curve(), PlainOptions.Curve.BEVERTON_HOLT);
    spawningTime =
        new AllowedRange(0, true, 1, true)
            .check("--spawning-time", Objects.requireNonNullElse(options.spawningTime(), 0.0));
    recentYears =
        (int)
            AllowedRange.whole(1, central.years())
                .check(
                    "--recent-years",
                    Objects.requireNonNullElse(options.recentYears(), USUAL_RECENT_YEARS));
    // Recruits that are already mature cannot come from the same year's spawning.
    lag =
        central.ages().first() == 0 && central.recent(FitQuantity.MATURITY, recentYears)[0] > 0
            ? 1
            : central.ages().first();
  }

  public static ImportedStock read(Path path, PlainOptions options) {
    PlainTables tables = PlainTables.read(path);
    List<PlainFit> draws;
    try {
      draws = tables.fits();
    } catch (InvalidParameterException e) {
      throw Origin.of(path).refuse("its ages: " + e.getMessage());
    }
    PlainFit central = PlainFit.median(draws);
    PlainStock writer = new PlainStock(Origin.of(path), central, options);
    ImportedStock stock =
        new ImportedStock(
            String.valueOf(path.toAbsolutePath().normalize().getFileName()),
            central.startYear() + central.years(),
            central.ages());
    writer.describe(writer.write(central, stock.keys()), options, stock);
    if (!tables.passedOver().isEmpty()) {
      stock.notes().add("These were not read: " + Suggestions.list(tables.passedOver()) + ".");
    }
    writer.survival(stock);
    writer.past(draws, stock);
    if (draws.size() > 1) {
      writer.draws(draws, stock);
    }
    if (stock.draws().isEmpty()) {
      stock
          .caveats()
          .add(
              "Every replicate starts from the one fit. Its uncertainty is not simulated, so risks will be too low; give the tables a column `draw`, or add scenarios.");
    }
    return stock;
  }

  /** Writes all that may differ between draws. */
  private PlainRecruitment write(PlainFit fit, Section keys) {
    keys.estimate("natural_mortality", fit.recent(FitQuantity.M, recentYears))
        .put("growth.type", "fixed")
        .estimate("growth.weight", fit.recent(FitQuantity.WEIGHT, recentYears))
        .estimate("growth.spawning_weight", fit.recent(FitQuantity.SPAWNING_WEIGHT, recentYears))
        .estimate("growth.catch_weight", fit.recent(FitQuantity.CATCH_WEIGHT, recentYears));
    keys.put("maturity.type", "at_age")
        .estimate("maturity.values", fit.recent(FitQuantity.MATURITY, recentYears))
        .put("spawning.time", spawningTime);
    double[] ssb = fit.byYear(year -> fit.spawningBiomass(year, spawningTime));
    double[][] numbers = fit.of(FitQuantity.NUMBERS);
    int[] years =
        IntStream.range(lag, fit.years())
            .filter(year -> ssb[year - lag] > 0 && numbers[year][0] > 0)
            .toArray();
    if (years.length < FEWEST_YEAR_CLASSES) {
      throw origin.refuse(
          "expected at least "
              + FEWEST_YEAR_CLASSES
              + " year classes whose spawners are in the tables too, to fit a curve to; found "
              + years.length);
    }
    PlainRecruitment curve =
        PlainRecruitment.fit(
            shape,
            IntStream.of(years).mapToDouble(year -> ssb[year - lag]).toArray(),
            IntStream.of(years).mapToDouble(year -> numbers[year][0]).toArray());
    curve.write(keys.at("recruitment"));
    keys.put("recruitment.lag", lag);
    double[] fishing = fit.recent(FitQuantity.F, recentYears);
    if (!(StatUtils.max(fishing) > 0)) {
      throw origin.refuse(
          "expected some F above 0 in the last "
              + recentYears
              + " years, to give the selectivity; raise --recent-years");
    }
    keys.put("fleets.fishery.selectivity.type", "at_age")
        .estimate(
            "fleets.fishery.selectivity.values",
            MathArrays.scale(1 / StatUtils.max(fishing), fishing));
    double[] first =
        numbers.length > fit.years() ? numbers[fit.years()] : fit.survivors(fit.years() - 1, true);
    if (numbers.length == fit.years()) {
      first[0] = curve.mean(ssb[fit.years() - Math.max(1, lag)]);
    }
    keys.estimate("initial.numbers", first)
        .estimate(
            "initial.f",
            Math.min(PerRecruit.HIGHEST_F, StatUtils.max(fit.of(FitQuantity.F)[fit.years() - 1])));
    if (lag > 1) {
      keys.estimate("initial.past_ssb", Arrays.copyOfRange(ssb, ssb.length - lag, ssb.length));
    }
    return curve;
  }

  private void describe(PlainRecruitment curve, PlainOptions options, ImportedStock stock) {
    int last = stock.firstYear() - 1;
    stock
        .notes()
        .add(
            "The tables state no units. Their numbers are kept, on the convention of thousands of fish and kg, which makes biomass tonnes.");
    stock
        .notes()
        .add(
            "Biology and selectivity are the means of "
                + (last - recentYears + 1)
                + " to "
                + last
                + ". All F is that of one fleet, which lands all that it kills, so yields and MSY include any discards that are in F and the catch weights.");
    if (lag != central.ages().first()) {
      stock
          .notes()
          .add(
              "Some fish of age 0 are mature, so they are taken to come from the spawning of the year before.");
    }
    if (options.spawningTime() == null) {
      stock
          .notes()
          .add(
              "The fish spawn on 1 January. If the fit's SSB is of another time, give --spawning-time.");
    }
    if (central.of(FitQuantity.NUMBERS).length == central.years()) {
      stock
          .notes()
          .add(
              "The fish of "
                  + stock.firstYear()
                  + " are the survivors of "
                  + last
                  + ", with the mean recruits of the curve.");
    }
    stock
        .notes()
        .add(
            "A "
                + curve.type()
                + " curve was fitted to "
                + curve.residuals().length
                + " year classes, as if they and their spawners were known without error.");
    if (curve.shape() != shape) {
      stock
          .caveats()
          .add(
              "No "
                  + shape.name().toLowerCase(Locale.ROOT)
                  + " curve fits the spawners and recruits, so a hockey stick stands in for it. MSY and the risks at low SSB rest on that assumption.");
    }
    stock
        .figures()
        .addAll(
            List.of(
                new ImportedStock.Figure(
                    "Unfished SSB", built -> built.referencePoints().unfishedSsb()),
                new ImportedStock.Figure(
                    "Steepness",
                    built ->
                        curve.mean(0.2 * built.referencePoints().unfishedSsb())
                            / curve.mean(built.referencePoints().unfishedSsb())),
                new ImportedStock.Figure(
                    "SSB in " + last,
                    built -> central.spawningBiomass(central.years() - 1, spawningTime)),
                new ImportedStock.Figure(
                    "SSB in " + stock.firstYear(),
                    built -> built.initialYear().spawners().biomass()),
                new ImportedStock.Figure("Landed MSY", built -> built.referencePoints().msy()),
                new ImportedStock.Figure("SSB at MSY", built -> built.referencePoints().ssbAtMsy()),
                new ImportedStock.Figure(
                    "Fmsy, as the highest F over ages",
                    built -> built.referencePoints().fishingAtMsy())));
  }

  /**
   * Compares the numbers with those that F and M leave. A state-space fit departs from them by its
   * process error.
   */
  private void survival(ImportedStock stock) {
    int oldest = central.ages().count() - 1;
    boolean plusGroup =
        StatUtils.sumSq(central.survivalErrors(oldest, true))
            <= StatUtils.sumSq(central.survivalErrors(oldest, false));
    if (!plusGroup) {
      stock
          .caveats()
          .add(
              "The fit's oldest age does not behave as a plus group, but this stock's is one, so it will hold more old fish than the fit.");
    }
    double[] errors =
        IntStream.rangeClosed(1, oldest)
            .boxed()
            .flatMapToDouble(age -> DoubleStream.of(central.survivalErrors(age, plusGroup)))
            .toArray();
    double mean = StatUtils.mean(errors);
    double[] sigma =
        central.byAge(
            age ->
                age == 0 || central.survivalErrors(age, plusGroup).length < 2
                    ? 0
                    : Numbers.round(
                        Math.sqrt(StatUtils.variance(central.survivalErrors(age, plusGroup))), 3));
    if (Math.abs(mean) > INCONSISTENT) {
      stock
          .caveats()
          .add(
              "A year class is on average "
                  + Numbers.format(PortableMath.exp(mean), 3)
                  + " times what the tables' F and M leave of it a year later, and this stock follows F and M. Check that the numbers are of 1 January, and that F is the instantaneous rate of all fleets.");
    }
    if (StatUtils.percentile(sigma, 50) > ROUNDING) {
      stock.keys().put("variation.survival_sigma", sigma);
      stock
          .notes()
          .add(
              "The numbers depart from what F and M leave, as in a state-space fit. The SD of that goes on as `variation.survival_sigma`. A best fit is smoother than the truth, so put in the model's own SD if you have it.");
    }
  }

  private void past(List<PlainFit> draws, ImportedStock stock) {
    Map<String, Function<PlainFit, double[]>> series = new LinkedHashMap<>();
    series.put("ssb", fit -> fit.byYear(year -> fit.spawningBiomass(year, spawningTime)));
    series.put("biomass", fit -> fit.byYear(fit::biomass));
    series.put("recruits", fit -> fit.byYear(year -> fit.of(FitQuantity.NUMBERS)[year][0]));
    series.put("f", fit -> fit.byYear(year -> StatUtils.max(fit.of(FitQuantity.F)[year])));
    series.put("yield", fit -> fit.byYear(fit::catchWeight));
    stock.fishAsFitted(central.byYear(year -> StatUtils.max(central.of(FitQuantity.F)[year])));
    Section table =
        stock.keys().at("past").put("year", central.byYear(year -> central.startYear() + year));
    series.forEach(
        (name, values) -> {
          List<double[]> all = draws.stream().map(values).toList();
          DoubleFunction<double[]> percentile =
              percent ->
                  central.byYear(
                      year ->
                          StatUtils.percentile(
                              all.stream().mapToDouble(draw -> draw[year]).toArray(), percent));
          table.put(name, percentile.apply(50));
          if (draws.size() > 1) {
            table
                .put(name + "_lower", percentile.apply(2.5))
                .put(name + "_upper", percentile.apply(97.5));
          }
        });
    IntStream.range(0, central.ages().count())
        .forEach(
            age ->
                table.put(
                    Integer.toString(central.ages().first() + age),
                    central.byYear(year -> central.of(FitQuantity.F)[year][age])));
  }

  /** A column for each value that is not the same in all draws. */
  private void draws(List<PlainFit> draws, ImportedStock stock) {
    List<Map<String, Double>> rows = new ArrayList<>();
    List<Node> curves = new ArrayList<>();
    for (PlainFit draw : draws) {
      Section keys = new Section();
      curves.add(Node.of(write(draw, keys).type()));
      rows.add(keys.estimates());
    }
    if (!Set.copyOf(curves)
        .equals(Set.of(Objects.requireNonNull(stock.toNode().at("recruitment.type"))))) {
      stock.draws().put("recruitment.type", Node.list(curves));
      stock
          .notes()
          .add(
              Collections.frequency(curves, Node.of("hockey_stick"))
                  + " of the draws have a hockey stick, as no other curve fitted them.");
    }
    rows.stream()
        .flatMap(row -> row.keySet().stream())
        .distinct()
        .filter(
            path ->
                rows.stream()
                    .anyMatch(
                        row -> !Objects.equals(row.get(path), stock.keys().estimates().get(path))))
        .forEach(
            path ->
                stock
                    .draws()
                    .put(
                        path,
                        Node.list(
                            rows.stream()
                                .map(row -> Nodes.number(row.getOrDefault(path, Double.NaN)))
                                .toList())));
    stock
        .notes()
        .add(
            "Each replicate takes one of the "
                + draws.size()
                + " draws in turn, with its own curve. The stock's own values are those of the median tables.");
  }
}
