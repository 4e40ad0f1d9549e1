package org.yearclass.system.fits;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.yearclass.conditioning.inputs.Inputs;
import org.yearclass.conditioning.results.AssessedStock;
import org.yearclass.conditioning.setup.Rule;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;

/**
 * A copy of a made-up stock's Lowestoft files, of 1986 to 2020 and ages 1 to 8, which a test may
 * change.
 */
record DiscardingStock(Path path) {
  /** What becomes of a number in a file. */
  interface Change {
    double of(int year, int age, double value);
  }

  static DiscardingStock in(Path temporary) throws IOException {
    Path copy = Files.createTempDirectory(temporary, "stock");
    try (Stream<Path> files =
        Files.list(Prerequisites.root().resolve("system-tests/src/test/resources/discarding"))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    return new DiscardingStock(copy);
  }

  /** Changes the last eight numbers of each of a file's last 35 lines. */
  DiscardingStock with(String file, Change change) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(path.resolve(file)));
    for (int year = 1986; year <= 2020; year++) {
      int line = lines.size() - 1 - (2020 - year);
      String[] cells = lines.get(line).split(" ", -1);
      for (int age = 1; age <= 8; age++) {
        int cell = cells.length - 9 + age;
        cells[cell] = Double.toString(change.of(year, age, Double.parseDouble(cells[cell])));
      }
      lines.set(line, String.join(" ", cells));
    }
    Files.write(path.resolve(file), lines);
    return this;
  }

  Setup read(String changes) {
    return read(path, changes);
  }

  static Setup read(Path input, String changes) {
    return Inputs.read(input, Documents.parse(changes, "changes"), Components.builtIn());
  }

  AssessedStock assess(String changes) {
    return AssessedStock.of(read(changes), Rule.standard(), 0, 0);
  }

  static Node stockOf(AssessedStock assessed) {
    return Documents.parse(Objects.requireNonNull(assessed.stockYaml()), "stock.yaml");
  }
}
