package org.yearclass.conditioning;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.yearclass.assessment.statespace.model.Start;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.conditioning.inputs.Inputs;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;

/** A copy of one of SAM's stocks, whose files a test may change. */
record SamFolder(Path path) {
  static SamFolder of(String stock, Path temporary) {
    try (Stream<Path> files = Files.list(Prerequisites.shared("data/sam/" + stock))) {
      Path copy = Files.createTempDirectory(temporary, stock);
      for (Path file : files.toList()) {
        Files.write(copy.resolve(file.getFileName()), Files.readAllBytes(file));
      }
      return new SamFolder(copy);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  SamFolder edit(String file, UnaryOperator<String> change) {
    try {
      Files.writeString(path.resolve(file), change.apply(Files.readString(path.resolve(file))));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives a key of its configuration a value, whose lines are parted by semicolons. */
  SamFolder with(String key, String value) {
    return edit(
        "model.cfg",
        text ->
            text.replaceFirst("(?s)\\$" + key + "\\s[^$]*", "")
                + "\n$"
                + key
                + "\n"
                + value.replace(';', '\n')
                + "\n");
  }

  /** Reads it for the state-space model, with options laid over its configuration. */
  Setup read(String options) {
    return read(path, options);
  }

  static Setup read(Path input, String options) {
    return Inputs.read(
        input,
        Documents.parse("{model: state_space, state_space: " + options + "}", "options"),
        Components.builtIn());
  }

  /** Its model at a crude guess. */
  StateSpaceModel model(String options) {
    Setup setup = read(options);
    StateSpaceModel model =
        new StateSpaceModel(
            setup.data(),
            Objects.requireNonNull(setup.stateSpace()),
            StateSpaceModel.Extent.of(setup.data().years()));
    Start.guess(model);
    return model;
  }

  PlainCsv table(String name) {
    return PlainCsv.read(path.resolve(name + ".csv"));
  }
}
