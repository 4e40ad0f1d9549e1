package org.yearclass.experiments.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.yearclass.conditioning.inputs.StockFit;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.library.StockFits.Used;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Numbers;
import org.yearclass.jobs.work.Words;

/** What is refused, or pointed out, when the fits of an experiment are set side by side. */
final class FitChecks {
  private static final int SAME_DIGITS = 5;

  /** A start moves the weak default priors a little, and with them the SSB by under this share. */
  private static final double SAME_SSB = 0.01;

  private FitChecks() {}

  /** Scenarios that differ only in where a search starts would pass for a test of that value. */
  static void refuseMereStart(Node section, StockFit fit, List<Used> used) {
    for (Used earlier : used) {
      List<String> differing =
          Stream.of(section, earlier.section())
              .flatMap(each -> each.paths().stream().filter(path -> !each.valueAt(path).isMap()))
              .filter(path -> !Objects.equals(section.at(path), earlier.section().at(path)))
              .toList();
      if (!differing.isEmpty()
          && differing.stream().allMatch(fit::onlyStartsAt)
          && Math.abs(
                  fit.figures().getOrDefault("ssb", 0.0)
                          / earlier.fit().figures().getOrDefault("ssb", 0.0)
                      - 1)
              < SAME_SSB) {
        String path = "stock.fit." + differing.get(0);
        throw new InputException(
            section.problem(
                path,
                "only says where the search starts, so this fit comes out the same as that of scenario "
                    + earlier.scenarios().get(0)
                    + ". To hold the parameter at its value, add "
                    + path.replaceFirst("value$", "phase")
                    + ": 0"));
      }
    }
  }

  /** Each once, with the scenarios that it holds for unless it holds for all. */
  static List<Finding> warnings(List<Used> all) {
    Map<Finding, List<Used>> byWarning = new LinkedHashMap<>();
    for (Used used : all) {
      for (Finding warning : used.fit().warnings()) {
        byWarning.computeIfAbsent(warning, key -> new ArrayList<>()).add(used);
      }
    }
    List<Finding> found = new ArrayList<>(repeats(all).toList());
    byWarning.forEach(
        (warning, users) -> {
          List<String> names = users.stream().flatMap(used -> used.scenarios().stream()).toList();
          String where = users.size() == all.size() ? "" : "scenario " + Words.some(names) + ": ";
          found.add(warning.in(where + "stock.fit"));
        });
    return found;
  }

  /** Fits that end in the same place would pass for operating models that agree. */
  private static Stream<Finding> repeats(List<Used> all) {
    Map<List<Double>, Used> seen = new HashMap<>();
    for (Used used : all) {
      Used earlier = seen.putIfAbsent(endOf(used.fit()), used);
      if (earlier != null) {
        return Stream.of(
            new Finding(
                "same_fits",
                "stock.fit",
                "scenarios "
                    + earlier.scenarios().get(0)
                    + " and "
                    + used.scenarios().get(0)
                    + " ask for different fits, which come out the same, so what differs between them does not bear on these data",
                Finding.NOTABLE));
      }
    }
    return Stream.empty();
  }

  private static List<Double> endOf(StockFit fit) {
    return Stream.of("objective", "ssb")
        .map(name -> Numbers.round(fit.figures().getOrDefault(name, 0.0), SAME_DIGITS))
        .toList();
  }
}
