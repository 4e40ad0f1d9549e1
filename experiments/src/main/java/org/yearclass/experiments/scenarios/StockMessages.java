package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Problems;
import org.yearclass.jobs.work.Words;

/**
 * Gathers the mistakes or the findings of a scenario's stocks, and puts each in the terms of the
 * lake's file.
 */
final class StockMessages {
  private static final Pattern STOCK_KEY =
      Pattern.compile("(?<=^|: )stock(?=: )|(?<![\\w/\\\\.`-])stock(?=\\.(?!ya?ml|json)[a-z])");
  private static final Pattern OWN_KEY = Pattern.compile("(^|: )stock(\\.(?!ya?ml|json)[^ ]+)?: ");

  private final int stocks;
  private final Map<String, Set<String>> found = new LinkedHashMap<>();

  StockMessages(int stocks) {
    this.stocks = stocks;
  }

  /** Takes a message about an experiment of one stock, whose name is empty outside a lake. */
  void add(String stock, String message) {
    found.computeIfAbsent(message, first -> new LinkedHashSet<>()).add(stock);
  }

  /** Runs a step for a stock and gives its result, or keeps its mistakes and gives null. */
  <T> @Nullable T attempt(String stock, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      e.problems().forEach(problem -> add(stock, problem));
      return null;
    }
  }

  /** Runs a step for each of some stocks, and gives the results of those without mistakes. */
  <T> List<T> attemptEach(List<String> names, IntFunction<T> step) {
    List<T> results = new ArrayList<>();
    for (int stock = 0; stock < names.size(); stock++) {
      int position = stock;
      Optional.ofNullable(attempt(names.get(stock), () -> step.apply(position)))
          .ifPresent(results::add);
    }
    return results;
  }

  /** The findings of each stock, by its name, with each said once for the stocks that share it. */
  static List<Finding> inLake(Map<String, List<Finding>> byStock) {
    Map<Finding, Set<String>> holders = new LinkedHashMap<>();
    byStock.forEach(
        (stock, findings) ->
            findings.forEach(
                finding ->
                    holders.computeIfAbsent(finding, first -> new LinkedHashSet<>()).add(stock)));
    StockMessages lake = new StockMessages(byStock.size());
    return holders.entrySet().stream()
        .map(each -> lake.inLake(each.getKey(), List.copyOf(each.getValue())))
        .toList();
  }

  private Finding inLake(Finding finding, List<String> names) {
    return names.contains("")
        ? finding
        : new Finding(
            finding.kind(),
            renamed(finding.place() + ": ", names).replaceFirst(": $", "")
                + whose(finding.sentence(), names),
            renamed(finding.text(), names),
            finding.weight());
  }

  /** Each message once, with the stocks that it holds for unless it holds for all. */
  List<String> list() {
    return found.entrySet().stream()
        .map(entry -> inLake(entry.getKey(), List.copyOf(entry.getValue())))
        .toList();
  }

  private String inLake(String message, List<String> names) {
    return names.contains("") ? message : renamed(message, names) + whose(message, names);
  }

  private static String renamed(String message, List<String> names) {
    return STOCK_KEY
        .matcher(message)
        .replaceAll(LakeDocument.STOCKS + "." + (names.size() == 1 ? names.get(0) : "*"));
  }

  private String whose(String message, List<String> names) {
    boolean named =
        names.size() == stocks || (names.size() == 1 && OWN_KEY.matcher(message).find());
    return named ? "" : " (for " + Words.some(names) + ")";
  }

  void throwIfAny() {
    Problems problems = new Problems();
    list().forEach(problems::add);
    problems.throwIfAny();
  }
}
