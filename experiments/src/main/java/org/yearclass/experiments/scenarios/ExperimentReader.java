package org.yearclass.experiments.scenarios;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.conditioning.inputs.StockFit;
import org.yearclass.conditioning.stock.StockBinding;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.experiments.internal.formats.Migrations;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.binding.Template;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Problems;
import org.yearclass.files.output.FindingLines;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * Reads an experiment file and checks every scenario, so that no run stops halfway on a mistake.
 */
public final class ExperimentReader {
  private static final int MOST_FAILURES = 100;

  private static final List<String> EXPERIMENT_KEYS =
      List.of("procedures", "stock", LakeDocument.STOCKS, "replicates", "sweep");
  private static final List<String> STOCK_KEYS =
      List.of("base", "fit", "ages", "growth", "recruitment", "initial");

  private ExperimentReader() {}

  /** The ranges under an experiment's {@code tune}, by path. */
  public static Map<String, Experiment.Searched> tunedRanges(Node document) {
    Binder binder = new Binder(Components.builtIn());
    Map<String, Experiment.Searched> ranges = new LinkedHashMap<>();
    for (Map.Entry<String, Node> each : document.valueAt("tune").entries().entrySet()) {
      String path = each.getKey();
      ranges.put(
          path, binder.under("tune." + path).bind(each.getValue(), Experiment.Searched.class));
    }
    return ranges;
  }

  /** Whether a document is meant as a stock file rather than an experiment. */
  public static boolean isStock(Node document) {
    Set<String> keys = document.entries().keySet();
    return Collections.disjoint(keys, EXPERIMENT_KEYS) && !Collections.disjoint(keys, STOCK_KEYS);
  }

  /**
   * Checks an experiment that has no scripts, and prints its findings.
   *
   * @throws InputException with all the mistakes found
   */
  public static CheckedExperiment read(Node file, ClassLoader plugins, PrintWriter err) {
    return read(file, new StockFits(), plugins, Scripts.REFUSED, err);
  }

  /** The same for any experiment, whose fits may have been made already. */
  public static CheckedExperiment read(
      Node written, StockFits fits, ClassLoader plugins, Scripts scripts, PrintWriter err) {
    return read(written, true, fits, plugins, scripts, err);
  }

  /**
   * The same for a {@link ChosenScenario}. A key may be idle in it, and its start too low for a
   * bound, although neither is so of the study that it is part of.
   */
  public static CheckedExperiment readPart(
      Node written, StockFits fits, ClassLoader plugins, Scripts scripts, PrintWriter err) {
    return read(written, false, fits, plugins, scripts, err);
  }

  private static CheckedExperiment read(
      Node written,
      boolean isWhole,
      StockFits fits,
      ClassLoader plugins,
      Scripts scripts,
      PrintWriter err) {
    if (isStock(written)) {
      throw written.refusalAt(
          "",
          "expected an experiment, found a stock; name this file as the `stock` of an experiment, such as one that `yearclass init` writes");
    }
    if (!written.isMap()) {
      throw written.refusalAt(
          "", "expected an experiment: a map with years, replicates, stock and procedures");
    }
    Documents.checkFormat(written);
    Binder binder = new Binder(Components.load(plugins));
    Problems problems = new Problems();
    StockSource stocks = new StockSource(binder, fits);
    Node document = expandStocks(written, stocks, problems);
    boolean stocksFound = problems.count() == 0;
    Node sweepAsWritten =
        Node.map(written.valueAt("sweep").entries()).from(written.valueAt("sweep"));
    Scenarios scenarios =
        problems.attempt(() -> new Scenarios(document, sweepAsWritten, binder, stocks));
    if (scenarios == null || !stocksFound) {
      // The rest of the file can still be checked without its sweep.
      Node plain = Sweep.leftOutOf(document);
      if (plain.get("stock") != null || LakeDocument.isLake(plain)) {
        problems.attempt(() -> Scenario.bind(plain, plain, binder, stocks));
      }
      problems.throwIfAny();
    }
    Sweep sweep = Objects.requireNonNull(scenarios).sweep();
    checkCountOfFits(sweep);
    checkReplaced(document, sweep, binder, stocks, problems);
    // A mistake in the last value of a long list need not wait for all the scenarios before it.
    List<Integer> probes = sweep.probes();
    if (probes.size() < sweep.size() && sweep.size() > MOST_FAILURES) {
      checkEach(
          probes.stream().mapToInt(Integer::intValue),
          scenarios,
          new ScenarioChecks(scenarios)::add,
          problems);
    }
    ScenarioChecks checks = new ScenarioChecks(scenarios);
    ScenarioCensus census = new ScenarioCensus(sweep);
    TableInliner tables = new TableInliner(document);
    checkEach(
        IntStream.range(0, sweep.size()),
        scenarios,
        (index, scenario) -> {
          census.add(index, scenario, checks.add(index, scenario).lake());
          for (ScenarioStock stock : scenario.stocks()) {
            Node fit = stock.document().at(StockBinding.PATH + "." + StockFit.KEY);
            if (fit != null) {
              fits.use(
                  fit,
                  sweep.label(index) + (stock.name().isEmpty() ? "" : " (" + stock.name() + ")"));
            }
            Optional.ofNullable(stock.beliefs().fit()).ifPresent(fits::believe);
          }
          if (!binder.digests().isEmpty()) {
            tables.learn(scenario);
          }
        },
        problems);
    if (isWhole) {
      checks.refuseIdleKeys();
    }
    CheckedExperiment.Layout layout = census.layout(checks.scripts().foundAny());
    List<Finding> ofBounds =
        isWhole ? LowStart.review(scenarios, layout.readObjectives()) : List.of();
    List<Finding> findings =
        Stream.of(fits.warnings(), checks.scripts().run(scripts, err), checks.findings(), ofBounds)
            .flatMap(List::stream)
            .toList();
    Map<String, String> digests = new TreeMap<>(binder.digests());
    digests.putAll(fits.digests());
    fits.account().ifPresent(err::println);
    FindingLines.print(findings, err);
    Node whole = tables.inline(document);
    return new CheckedExperiment(
        whole.toJson(),
        sweepAsWritten.toJson(),
        Descriptions.stockNames(written),
        Migrations.current(ResolvedExperiment.of(whole, scenarios)).toJson(),
        fits.toNode().toJson(),
        digests,
        layout,
        census.size(),
        findings,
        checks.biasNotes());
  }

  private static void checkCountOfFits(Sweep sweep) {
    String ofFit = "stocks?(\\.[^.]+)?\\.fit(\\..*)?|stock|stocks(\\.[^.]+)?";
    if (sweep.paths().stream().anyMatch(path -> path.matches(ofFit))) {
      StockFits.checkCount(IntStream.range(0, sweep.size()).mapToObj(sweep::document));
    }
  }

  /** A number that every scenario replaces is still a mistake, which would wait for a later run. */
  private static void checkReplaced(
      Node document, Sweep sweep, Binder binder, StockSource stocks, Problems problems) {
    List<String> places = new ArrayList<>();
    for (String path : sweep.paths()) {
      Node written = document.at(path);
      if (written != null && written.isNumber()) {
        places.add(written.problem(path, ""));
      }
    }
    if (places.isEmpty()) {
      return;
    }
    try {
      Node plain = Sweep.leftOutOf(document);
      Scenario.bind(plain, plain, binder, stocks);
    } catch (InputException e) {
      e.problems().stream()
          .filter(problem -> places.stream().anyMatch(problem::startsWith))
          .forEach(problems::add);
    }
  }

  /** Throws the mistakes of some scenarios, each once, however many of its values are wrong. */
  private static void checkEach(
      IntStream numbers,
      Scenarios scenarios,
      BiConsumer<Integer, Scenario> check,
      Problems problems) {
    Map<String, Mistake> byKind = new LinkedHashMap<>();
    int tried = 0;
    int failed = 0;
    for (PrimitiveIterator.OfInt each = numbers.iterator();
        each.hasNext() && failed < MOST_FAILURES;
        tried++) {
      int index = each.nextInt();
      try {
        check.accept(index, scenarios.get(index));
      } catch (InputException e) {
        failed++;
        for (String problem : e.problems()) {
          byKind
              .computeIfAbsent(
                  kindOf(problem), kind -> new Mistake(problem, index, new HashSet<>()))
              .scenarios()
              .add(index);
        }
      }
    }
    for (Mistake mistake : byKind.values()) {
      problems.add(mistake.among(tried, scenarios.sweep()));
    }
    problems.throwIfAny();
  }

  /** A problem as the first scenario to have it words it, and all the scenarios that have it. */
  private record Mistake(String problem, int first, Set<Integer> scenarios) {
    /** With that scenario's name, where others are free of it and its key does not say which. */
    String among(int tried, Sweep sweep) {
      boolean isNamed =
          problem.contains("scenario ")
              || sweep.pathsOf(first).stream().anyMatch(problem::contains);
      boolean isOfFit = problem.contains("the fit of ") && sweep.size() > 1;
      return isOfFit || (scenarios.size() < tried && !isNamed)
          ? problem + " (scenario " + sweep.label(first) + ")"
          : problem;
    }
  }

  /** A message without the numbers that follow its file, line and key. */
  private static String kindOf(String problem) {
    int cause = problem.indexOf(": ", problem.indexOf(": ") + 1) + 1;
    return problem.substring(0, cause)
        + problem.substring(cause).replaceAll("(?<![\\w.])-?\\d[\\d.eE+-]*", "");
  }

  /** Checks a stock file on its own, over a trial span of years, and prints its findings. */
  public static CheckedStock readStock(
      Node written, int years, ClassLoader plugins, PrintWriter err) {
    StockFits fits = new StockFits();
    Template<Stock> template =
        new StockSource(new Binder(Components.load(plugins)), fits).bind(written, Stock.class);
    Stock stock = template.nominal();
    int firstYear = Objects.requireNonNullElse(stock.firstYear(), 1);
    Node document = Node.map(Map.of("stock", written)).from(written);
    OperatingModel model =
        SetUpMistakes.locating(
            document,
            "stock",
            () -> stock.requireLegalFish(firstYear, years).build(firstYear, years, stock));
    StockReview.checkAlone(document, template.resolved(), stock, model);
    Template.Rows<Stock> rows = template.rows().orElse(null);
    for (int row = 0; rows != null && row < rows.count(); row++) {
      int drawn = row;
      SetUpMistakes.locating(
          document, "stock", () -> rows.template(drawn).nominal().build(firstYear, years, stock));
    }
    List<Finding> findings =
        Stream.of(
                fits.warningsOfAll(),
                template.findings(),
                stock.findings(firstYear, years),
                UncertainAbundance.findings(template.resolved(), model.initialYear().state()))
            .flatMap(List::stream)
            .toList();
    FindingLines.print(findings, err);
    return CheckedStock.of(template, model, findings);
  }

  /** Puts whole stocks in place of their names, so that a path can reach into them. */
  public static Node expandStocks(Node written, StockSource stocks, Problems problems) {
    BiFunction<String, Node, Node> expand =
        (path, stock) -> {
          StockMessages mistakes = new StockMessages(1);
          Node whole =
              mistakes.attempt(
                  path.equals("stock") ? "" : path.substring(path.indexOf('.') + 1),
                  () -> stocks.expand(stock));
          mistakes.list().forEach(problems::add);
          return Objects.requireNonNullElse(whole, stock);
        };
    BiFunction<String, Node, Node> ifStock =
        (path, value) -> SweepReader.namesStock(path) ? expand.apply(path, value) : value;
    return written.withValues(
        (key, section) ->
            switch (key) {
              case LakeDocument.STOCKS ->
                  section.withValues((name, stock) -> expand.apply(key + "." + name, stock));
              case "sweep" ->
                  section.withValues(
                      (path, values) -> values.withItems(value -> ifStock.apply(path, value)));
              case "scenarios" ->
                  section.withValues((name, changes) -> changes.withValues(ifStock));
              default -> ifStock.apply(key, section);
            });
  }
}
