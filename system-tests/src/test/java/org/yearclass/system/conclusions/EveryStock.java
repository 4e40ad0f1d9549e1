package org.yearclass.system.conclusions;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.yearclass.conditioning.Assessed;
import org.yearclass.conditioning.inputs.Inputs;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.experiments.library.StockLibrary;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;

/**
 * The stocks over which the invariants are tested: the library, the examples and the reference
 * fits.
 */
final class EveryStock {
  static final String RULE = "{type: constant_spr, spr: 0.4}";

  private static final String EXAMPLE = "example:";
  private static final Map<String, Assessed> FITS = new HashMap<>();

  private EveryStock() {}

  /**
   * The inputs of `assess`: below the project if they start with examples/, or else shared data.
   */
  static Stream<String> fits() {
    return Stream.of(
        "asap3/GBhaddock/BASE_3.DAT",
        "asap3/GOMcod/ASAP_GOMCOD_.dat",
        "asap3/NScod/ASAP_NScod_.dat",
        "asap3/SNEMAYT/ASAP_SNEMAYT_.dat",
        "asap3/SNEMAwinter/SNEMAWINTER_ASAP.dat",
        "asap3/SummerFlounder/ex5_summerflounder.dat",
        "lowestoft/GOMcod",
        "lowestoft/NScod",
        "lowestoft/SNEMAYT",
        "lowestoft/USAtlHerring",
        "sam/bluefin-tuna",
        "sam/north-sea-cod",
        "sam/north-sea-herring",
        "sam/north-sea-saithe",
        "examples/assessment/assessment.yaml",
        "examples/assessment/reference/aa02.yaml",
        "examples/assessment/reference/noaa-c0.yaml",
        "examples/assessment/reference/noaa-c1.yaml",
        "examples/assessment/reference/wfm03.yaml");
  }

  /** The stocks that were written, not fitted. */
  static Stream<String> written() {
    return Stream.concat(
        StockLibrary.names().stream().map(name -> StockSource.LIBRARY + name),
        Stream.of(
                "whitefish",
                "whitefish-ice",
                "lake-trout-recovery",
                "sturgeon",
                "age-structure",
                "stability")
            .map(name -> EXAMPLE + name));
  }

  static Stream<String> all() {
    return Stream.concat(written(), fits());
  }

  /** Each input is fitted once in each test process, under {@link #RULE}. */
  static synchronized Assessed fit(String name) {
    boolean isOwn = name.startsWith("examples/");
    if (name.contains("/reference/")) {
      Prerequisites.shared("data");
    }
    Path data = isOwn ? Prerequisites.root().resolve(name) : Prerequisites.shared("data/" + name);
    Path folder =
        Path.of(System.getProperty("yearclass.fits", "target/fits"), name.replace('/', '-'))
            .toAbsolutePath();
    return FITS.computeIfAbsent(
        name,
        key ->
            Assessed.of(
                Inputs.read(
                    data,
                    Documents.parse("{model: catch_at_age}", "options"),
                    Components.builtIn()),
                folder,
                RULE));
  }

  /** A study of the stock that a fit wrote, as yet without procedures. */
  static Study study(Assessed fit) {
    return Study.of("{years: 1, replicates: 1}")
        .with("stock.base", Node.of(fit.folder().resolve("stock.yaml").toString()));
  }

  /** The same for any stock. */
  static Study study(String name) {
    if (name.startsWith(StockSource.LIBRARY)) {
      return Study.of("{years: 1, replicates: 1}").with("stock.base", Node.of(name));
    }
    if (!name.startsWith(EXAMPLE)) {
      return study(fit(name));
    }
    Node example =
        Documents.read(
            Prerequisites.root().resolve("examples/" + name.substring(EXAMPLE.length()) + ".yaml"));
    Node stock = Objects.requireNonNull(example.get("stock"));
    return Study.of("{years: 1, replicates: 1}")
        // A short study would not reach the year of an example's forced failure.
        .with(stock.isText() ? "stock.base" : "stock", stock.without("year_classes.failures"));
  }

  /** The whole of a study's stock, with its base merged in. */
  static Node whole(Study study) {
    return new StockSource(new Binder(Components.builtIn()))
        .expand(Objects.requireNonNull(study.document().get("stock")));
  }
}
