package org.yearclass.experiments.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.experiments.internal.input.Documents;
import org.yearclass.experiments.internal.input.Node;

/** The two-fleet whitefish experiment that defines format 1, to be changed value by value. */
public record Treaty(Node document) {
  /** The file as it is stored. */
  public static Path file() {
    return Prerequisites.root().resolve("experiments/src/test/resources/format-1/experiment.yaml");
  }

  /** All three procedures on a few replicates, with no sweep. */
  public static Treaty small() {
    return new Treaty(Documents.read(file()).without("sweep"))
        .with("replicates", "12")
        .with("years", "12");
  }

  /** The same without the catch-at-age procedure. */
  public static Treaty quick() {
    return small().without("procedures.treaty");
  }

  /** With a value, given as YAML, at a path. */
  public Treaty with(String path, String yaml) {
    return new Treaty(
        document.with(
            path,
            Objects.requireNonNull(Documents.parse("value: " + yaml, "test.yaml").get("value"))));
  }

  /** Without the value at a path. */
  public Treaty without(String path) {
    return new Treaty(document.without(path));
  }

  /** Writes it as NAME.json. */
  public Path write(Path folder, String name) {
    try {
      return Files.writeString(folder.resolve(name + ".json"), document.toPrettyJson());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs it with CSV tables into the folder NAME, and returns that. */
  public Path run(Path folder, String name, Object... options) {
    Path results = folder.resolve(name);
    Invocation.succeeding(
        Stream.concat(
                Stream.of("run", write(folder, name), "-o", results, "--format", "csv"),
                Stream.of(options))
            .toArray());
    return results;
  }
}
