package org.yearclass.experiments.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.yearclass.experiments.internal.wording.KeyWords;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.experiments.scenarios.Sweep;

/** Names a row of results by its swept values, in words. */
final class Settings {
  /** The column of a sweep that holds the names of its named scenarios. */
  static final String NAMED = "named_scenario";

  private final FinishedRun run;
  private final StudyWords study;
  private final Map<String, KeyWords> keys = new HashMap<>();

  Settings(FinishedRun run) {
    this.run = run;
    study = run.words();
  }

  /** The swept paths of a procedure, or with -1 those of the operating models. */
  List<String> pathsOf(int owner) {
    return run.axes().stream()
        .filter(path -> Sweep.ownerOf(path, run.procedures()) == owner)
        .toList();
  }

  /** "ramp, target F 0.3 per year". */
  String procedure(ResultRows row, int procedure) {
    return Stream.concat(
            Stream.of(run.procedures().get(procedure)),
            pathsOf(procedure).stream().map(path -> setting(path, row.text(path))))
        .collect(Collectors.joining(", "));
  }

  /** "weak, natural mortality 0.4 per year"; empty if nothing of the model is swept. */
  String model(ResultRows row) {
    return pathsOf(-1).stream()
        .map(path -> path.equals(NAMED) ? row.text(path) : setting(path, row.text(path)))
        .collect(Collectors.joining(", "));
  }

  private String setting(String path, String cell) {
    return key(path).own().replaceFirst("^the ", "") + " " + value(path, cell);
  }

  KeyWords key(String path) {
    return keys.computeIfAbsent(path, study::parameter);
  }

  /** A cell of a swept column, with its unit. */
  String value(String path, String cell) {
    return isNumber(cell) ? key(path).value(Double.parseDouble(cell)) : cell;
  }

  static boolean isNumber(String cell) {
    return NumberUtils.isParsable(cell.replaceFirst("[eE][-+]?\\d+$", ""));
  }
}
