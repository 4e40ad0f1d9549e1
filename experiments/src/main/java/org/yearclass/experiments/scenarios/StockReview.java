package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.yearclass.conditioning.stock.FittedValues;
import org.yearclass.conditioning.stock.StockBinding;
import org.yearclass.core.dynamics.AgeLedger;
import org.yearclass.core.findings.KeyUse;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.experiments.library.FittedOverrides;
import org.yearclass.experiments.library.HiddenChanges;
import org.yearclass.files.documents.Node;
import org.yearclass.metrics.StartingAges;
import org.yearclass.operatingmodels.stock.Stock;
import org.yearclass.operatingmodels.stock.StockKeys;
import org.yearclass.operatingmodels.stock.StockModel;

/** Checks that a stock, as a study changes it, is the one that its author wrote. */
public final class StockReview {
  /** A share of the fish that, as one age, would move the measures of breadth. */
  private static final double NOTABLY_AGELESS = 0.01;

  private static final String PREFIX = StockBinding.PATH + ".";

  /** What may read lengths outside the stock: a key that names them, a size limit, or a script. */
  private static final Pattern OF_LENGTHS = Pattern.compile("length|l50|size_limits|\"file\"");

  private StockReview() {}

  /**
   * Refuses what this scenario would not honour.
   *
   * @param changed the paths that the scenario changes
   * @return the keys that need take effect only in some scenario
   */
  static List<KeyUse> check(
      Scenario whole,
      ScenarioStock scenario,
      Stock stock,
      OperatingModel model,
      List<String> changed) {
    Node resolved = scenario.stock().resolved();
    List<String> varied = new ArrayList<>(withinStock(scenario.stock().drawnPaths()));
    if (FittedValues.changedOnlyJanuaryWeight(resolved)) {
      varied.add("growth.weight");
    }
    HiddenChanges.refuse(
        resolved,
        withinStock(changed),
        varied,
        (path, cause) -> scenario.document().problemAt(PREFIX + path, cause));
    boolean hasLakesLamprey =
        !Objects.equals(stock.lamprey(), scenario.stock().nominal().lamprey());
    checkFitted(scenario.document(), resolved, model, hasLakesLamprey);
    checkStart(scenario.document(), stock, model);
    return keyUses(whole, scenario, stock, model, changed).stream()
        .map(use -> use.under(StockBinding.PATH))
        .toList();
  }

  /** Those keys, as paths below the stock. */
  public static List<KeyUse> keyUses(
      Scenario scenario,
      ScenarioStock own,
      Stock stock,
      OperatingModel model,
      List<String> changed) {
    List<KeyUse> uses = new ArrayList<>(StockKeys.ofWeights(stock));
    uses.addAll(StockKeys.ofYears(stock, model.outline()));
    boolean readsLengths =
        scenario.sharesFish()
            || OF_LENGTHS.matcher(own.document().without(StockBinding.PATH).toJson()).find();
    List<String> stated =
        changed.stream().filter(path -> !own.document().valueAt(path).isNull()).toList();
    uses.addAll(StockKeys.ofChanges(stock, withinStock(stated), readsLengths));
    return uses;
  }

  /** The same for a stock outside any study, whose years are not known. */
  static void checkAlone(Node document, Node resolved, Stock stock, OperatingModel model) {
    checkFitted(document, resolved, model, false);
    checkStart(document, stock, model);
    for (KeyUse use : StockKeys.ofWeights(stock)) {
      if (!use.isUsed()) {
        throw document.refusalAt(PREFIX + use.key(), use.refusal());
      }
    }
  }

  private static void checkFitted(
      Node document, Node resolved, OperatingModel model, boolean hasLakesLamprey) {
    FittedOverrides.refuse(
        resolved,
        (StockModel) model,
        hasLakesLamprey,
        (path, cause) -> document.problemAt(PREFIX + path, cause));
  }

  private static void checkStart(Node document, Stock stock, OperatingModel model) {
    SetUpMistakes.checking(document, StockBinding.PATH, () -> StockKeys.checkStart(stock, model));
  }

  /** Refuses fish that live too long for their ages to be followed. */
  static void checkLongevity(ScenarioStock scenario, OperatingModel model) {
    double share = StartingAges.shareTooOld(model);
    if (share > NOTABLY_AGELESS) {
      throw scenario
          .document()
          .refusalAt(
              PREFIX + "natural_mortality",
              "it is so low that "
                  + Math.round(100 * share)
                  + "% of the unfished stock has been in the plus group for "
                  + AgeLedger.MOST_AGES
                  + " years or more, and their ages cannot be followed; expected a yearly rate of 0.012 or more at the last age");
    }
  }

  private static List<String> withinStock(List<String> paths) {
    return paths.stream()
        .filter(path -> path.startsWith(PREFIX))
        .map(path -> path.substring(PREFIX.length()))
        .toList();
  }
}
