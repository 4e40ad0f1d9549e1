package org.yearclass.conditioning.internal.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.conditioning.stock.ImportedStock;
import org.yearclass.conditioning.stock.Section;
import org.yearclass.core.PortableMath;
import org.yearclass.core.baranov.Survivorship;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.output.Numbers;

/** The growth, spawning and natural mortality of the first year, and its fish. */
final class SynthesisBiology {
  /**
   * A report whose SSB is further than this share from that of its own tables is not understood.
   */
  private static final double UNDERSTOOD = 0.02;

  /**
   * Spawning output that is within this factor of the weight of the mature fish is taken to be that
   * weight.
   */
  private static final double AS_WEIGHT = 1.25;

  private final SynthesisModel model;
  private final int year;
  private final double[] output;
  private final double femaleFraction;

  SynthesisBiology(SynthesisModel model) {
    this.model = model;
    year = model.firstYear();
    output = model.spawningOutput(year);
    if (parameters().anyMatch(row -> row.word("Label").startsWith("Herm_"))) {
      throw model.refuse(
          ReportSection.PARAMETERS, "the fish change sex, and hermaphrodites are not imported");
    }
    double females = model.numbers(model.virginYear(), 1)[0];
    femaleFraction =
        model.sexes() == 2
            ? Numbers.round(females / (females + model.numbers(model.virginYear(), 2)[0]), 6)
            : fractionOfOneSex();
  }

  private Stream<ReportTable.Line> parameters() {
    return model.report().get(ReportSection.PARAMETERS).rows().stream();
  }

  /**
   * A model of one sex may or may not multiply its SSB by the female fraction, and only the SSB
   * itself shows which.
   */
  private double fractionOfOneSex() {
    double fraction =
        parameters()
            .filter(row -> row.word("Label").startsWith("FracFemale"))
            .mapToDouble(row -> row.number(2))
            .findFirst()
            .orElse(1);
    double ratio =
        model.series(model.virginYear()).amount("SpawnBio")
            / spawning(model.numbers(model.virginYear(), 1), model.startYear());
    return Math.abs(ratio - fraction) < Math.abs(ratio - 1) ? fraction : 1;
  }

  /** The output of some females of 1 January in a year, without fishing before they spawn. */
  private double spawning(double[] females, int in) {
    double[] natural = model.naturalMortality(in, 1);
    double[] each = model.spawningOutput(in);
    return IntStream.range(0, each.length)
        .mapToDouble(
            age ->
                females[age] * PortableMath.exp(-model.spawningTime() * natural[age]) * each[age])
        .sum();
  }

  /** The SSB of one unfished recruit. */
  double ssbPerRecruit() {
    double[] alive = new double[output.length];
    Survivorship.fill(
        DoubleStream.of(model.naturalMortality(year, 1))
            .map(rate -> PortableMath.exp(-rate))
            .toArray(),
        femaleFraction,
        0,
        alive.length,
        alive);
    return spawning(alive, year);
  }

  /**
   * Where weights are given by year, the report's lengths and maturity come from parameters that
   * its model does not use.
   */
  private boolean hasGrowth() {
    return model.definition("Empirical_wt_at_age(0,1)").orElse(0) == 0
        && model.report().details(ReportSection.BIOLOGY);
  }

  void write(ImportedStock stock) {
    checkFirstYear();
    for (int sex = 1; sex <= model.sexes(); sex++) {
      Section keys = sex == 1 ? stock.keys() : stock.keys().at("males");
      keys.putBriefly("natural_mortality", model.naturalMortality(year, sex))
          .put("growth.type", "fixed")
          .put("growth.weight", model.weight(year, sex));
      if (hasGrowth()) {
        double[] length = model.biology("Len_Beg", sex);
        double[] spread = MathArrays.ebeDivide(model.biology("SD_Beg", sex), length);
        keys.put("growth.length", length)
            .put(
                "growth.length_cv",
                Numbers.round(Math.min(0.5, StatUtils.percentile(spread, 50)), 3));
      }
      if (sex == 1) {
        writeSpawning(stock);
      }
    }
    // A change to what the males share should then reach both sexes.
    List.of("natural_mortality", "growth")
        .forEach(key -> stock.keys().dropIfSame("males." + key, key));
    stock.note(
        "Biology and selectivity stay as in "
            + year
            + "."
            + (!hasGrowth()
                ? " The stock has no lengths, as the model's weights were given by year or its report is brief."
                : " What went by length is averaged over the lengths of each age, as in the report.")
            + (model.sexes() == 2 ? " Males mature as females do." : ""));
    double[] fish = model.numbers(year, 1);
    if (model.sexes() == 2) {
      double[] males = model.numbers(year, 2);
      Arrays.setAll(fish, age -> fish[age] + males[age]);
      stock
          .keys()
          .putBriefly(
              "males.initial_share",
              IntStream.range(0, fish.length)
                  .mapToDouble(age -> fish[age] > 0 ? males[age] / fish[age] : 1 - femaleFraction)
                  .toArray());
    }
    stock.keys().put("initial.numbers", fish);
  }

  /** Fishing before spawning can only lower the SSB. */
  private void checkFirstYear() {
    double tables =
        (model.sexes() == 1 ? femaleFraction : 1) * spawning(model.numbers(year, 1), year);
    double given = model.series(year).amount("SpawnBio");
    if (!(given <= tables * (1 + UNDERSTOOD)
        && (model.spawningTime() > 0 || given >= tables * (1 - UNDERSTOOD)))) {
      throw model
          .numbersRow(year, 1)
          .refuse(
              "these females and the row Fecund of AGE_SELEX give an SSB of %s in %s; expected the %s of TIME_SERIES. The report has been edited, or uses a feature that is not imported"
                  .formatted(Numbers.format(tables, 6), year, Numbers.format(given, 6)));
    }
  }

  /**
   * The spawning weight is what makes SSB the report's: its output per female over the share
   * mature.
   */
  private void writeSpawning(ImportedStock stock) {
    double[] weight = model.weight(year, 1);
    double[] mature =
        hasGrowth()
            ? MathArrays.ebeMultiply(model.biology("Len_Mat", 1), model.biology("Age_Mat", 1))
            : new double[output.length];
    boolean known =
        IntStream.range(0, mature.length)
            .allMatch(age -> output[age] == 0 || (mature[age] > 0 && mature[age] <= 1));
    double[] perWeight =
        IntStream.range(0, mature.length)
            .mapToDouble(age -> weight[age] > 0 ? output[age] / weight[age] : 0)
            .toArray();
    Arrays.setAll(
        mature,
        age ->
            output[age] == 0
                ? 0
                : known
                    ? mature[age]
                    : perWeight[age] > 0 ? perWeight[age] / StatUtils.max(perWeight) : 1);
    if (!known) {
      stock.note(
          "The report gives spawning output but no maturity, so the share mature is taken to follow output over weight. SSB does not depend on that.");
    }
    stock
        .keys()
        .put(
            "growth.spawning_weight",
            IntStream.range(0, mature.length)
                .mapToDouble(age -> mature[age] > 0 ? output[age] / mature[age] : weight[age])
                .toArray())
        .put("maturity.type", "at_age")
        .put("maturity.values", mature)
        .put("spawning.time", model.spawningTime())
        .put("spawning.female_fraction", femaleFraction);
    double[] virgin = model.numbers(model.virginYear(), 1);
    double perMatureWeight =
        MathArrays.linearCombination(virgin, output)
            / MathArrays.linearCombination(virgin, MathArrays.ebeMultiply(mature, weight));
    if (perMatureWeight > AS_WEIGHT || perMatureWeight < 1 / AS_WEIGHT) {
      stock.caveat(
          "ssb_not_weight",
          Finding.NOTABLE,
          "SSB is the report's spawning output, such as eggs, and is not in tonnes, whatever its label says. It is about "
              + Numbers.format(perMatureWeight, 3)
              + " times the tonnes of mature females, so a rule must not take a share of it as a catch.");
    }
  }
}
