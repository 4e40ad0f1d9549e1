package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Node;

/** Studies with a script, for the tests of both languages. */
enum Scripted {
  R("r", "rule.R", "Rscript"),
  PYTHON("python", "rule.py", "python3");

  /** Two managed fleets, a bycatch fleet and a survey. */
  static final Study STUDY =
      Study.of(
          """
      years: 8
      replicates: 6
      first_year: 2031
      stock:
        ages: {first: 2, last: 7}
        natural_mortality: 0.25
        growth: {type: fixed, weight: [0.2, 0.5, 0.8, 1, 1.2, 1.3]}
        maturity: {type: at_age, values: [0, 0.5, 1, 1, 1, 1]}
        recruitment: {type: beverton_holt, steepness: 0.8, unfished_recruits: 1e5, sigma: 0.4}
        fleets:
          trap: {share: 0.7, selectivity: {type: at_age, values: [0.1, 0.5, 1, 1, 1, 1]}}
          gill: {share: 0.3, selectivity: {type: at_age, values: [0, 0.2, 0.7, 1, 0.9, 0.8]}}
          trawl: {effort: 0.02, selectivity: {type: at_age, values: [1, 1, 0.5, 0.2, 0.1, 0.1]}}
        sampling:
          surveys:
            spring: {selectivity: {type: at_age, values: 1}, catchability: 0.001}
        initial: {f: 0.2}
        history: {years: 6}
      """);

  private final String type;
  private final String file;
  private final String interpreter;

  Scripted(String type, String file, String interpreter) {
    this.type = type;
    this.file = file;
    this.interpreter = interpreter;
  }

  /** The one of two texts that is in this language. */
  String pick(String inR, String inPython) {
    return this == R ? inR : inPython;
  }

  String file() {
    return file;
  }

  /** The keys of a script, which is saved in a new folder with an awkward name. */
  Node script(Path folder, String inR, String inPython) {
    Prerequisites.program(interpreter);
    try {
      Path saved =
          Files.writeString(
              Files.createTempDirectory(folder, "it's my $folder ").resolve(file),
              pick(inR, inPython));
      return Node.map(Map.of("type", Node.of(type))).with("file", Node.of(saved.toString()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The study with a procedure `mine`, whose rule returns an expression. */
  Study returning(Path folder, String inR, String inPython) {
    return STUDY
        .with("procedures.mine.assessment", "perfect")
        .with(
            "procedures.mine.rule",
            script(
                folder,
                "advise <- function(data, parameters) {\n  " + inR + "\n}\n",
                "def advise(data, parameters):\n    return " + inPython + "\n"));
  }

  static Study.Outcome run(Study study, Path folder, String... options) {
    return study.run(
        folder,
        Stream.concat(Stream.of("--allow-scripts", "--keep=trajectories"), Stream.of(options))
            .toArray(String[]::new));
  }

  /** What `check` says of a study whose script fails. */
  static String refusal(Study study, Path folder) {
    Invocation check = Invocation.of("check", study.write(folder), "--allow-scripts");
    assertThat(check.status()).as(check.err()).isEqualTo(2);
    return check.err();
  }

  /** Two procedures of a run have the same trajectories, to the last digit. */
  static void assertAlike(Study.Outcome run, String one, String other) {
    for (String column : List.of("yield", "ssb", "tac", "f", "fallback")) {
      assertThat(run.years(one).text(column))
          .as(column + " of " + one + " and " + other)
          .isNotEmpty()
          .isEqualTo(run.years(other).text(column));
    }
  }
}
