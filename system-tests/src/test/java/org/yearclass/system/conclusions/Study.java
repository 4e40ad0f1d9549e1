package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.TextFiles;

/** An experiment that a test changes value by value, and runs as a user would. */
record Study(Node document) {

  /** What a run printed and wrote. */
  record Outcome(Path folder, String terminal) {
    PlainCsv table(String name) {
      return PlainCsv.read(folder.resolve(name + ".csv"));
    }

    /** A procedure's row of the summary, in a run of one scenario. */
    double metric(String procedure, String column) {
      double[] values = table("summary").where("procedure", procedure).numbers(column);
      assertThat(values).hasSize(1);
      return values[0];
    }

    PlainCsv years(String procedure) {
      return table("trajectories").where("procedure", procedure);
    }

    /** The median over replicates of a variable in a year. */
    double median(String procedure, String variable, int year) {
      return StatUtils.percentile(
          years(procedure).where("year", Integer.toString(year)).numbers(variable), 50);
    }

    /** The terminal and the report must both hold these words. */
    void says(String... words) {
      assertThat(terminal).contains(words);
      assertThat(TextFiles.read(folder.resolve("report.html"))).contains(words);
    }
  }

  static Study of(String yaml) {
    return new Study(Documents.parse(yaml, "study.yaml"));
  }

  /** A file or folder of the made-up inputs that have a known right answer. */
  static Path input(String name) {
    return Prerequisites.root()
        .resolve("system-tests/src/test/resources/conclusions")
        .resolve(name);
  }

  static Study named(String name) {
    return new Study(Documents.read(input(name + ".yaml")));
  }

  Study with(String path, Object yaml) {
    return with(
        path, Objects.requireNonNull(Documents.parse("value: " + yaml, "study.yaml").get("value")));
  }

  Study with(String path, Node value) {
    return new Study(document.with(path, value));
  }

  Study without(String path) {
    return new Study(document.without(path));
  }

  Path write(Path folder) {
    try {
      return Files.writeString(
          Files.createTempDirectory(folder, "study").resolve("study.json"),
          document.toPrettyJson());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Invocation check(Path folder) {
    return Invocation.of("check", write(folder));
  }

  /** Everything that `check` prints about a valid study. */
  String warnings(Path folder) {
    Invocation check = Invocation.succeeding("check", write(folder));
    return check.out() + check.err();
  }

  /** Tunes it into a new folder, whatever the exit status. */
  Outcome tune(Path folder, String... options) {
    Path file = write(folder);
    Path results = file.resolveSibling("tuned");
    Invocation tune =
        Invocation.of(
            Stream.concat(Stream.of("tune", file, "-o", results), Stream.of(options)).toArray());
    return new Outcome(results, tune.out() + tune.err());
  }

  /** `check` must refuse it with these words. */
  void isRefused(Path folder, String... words) {
    Invocation check = check(folder);
    assertThat(check.status()).as(check.err()).isEqualTo(2);
    assertThat(check.err()).contains(words);
  }

  Outcome run(Path folder) {
    return run(folder, "--keep", "trajectories");
  }

  Outcome run(Path folder, String... options) {
    Path file = write(folder);
    Path results = file.resolveSibling("results");
    Invocation run =
        Invocation.succeeding(
            Stream.concat(
                    Stream.of("run", file, "-o", results, "--format", "csv"), Stream.of(options))
                .toArray());
    return new Outcome(results, run.out() + run.err());
  }
}
