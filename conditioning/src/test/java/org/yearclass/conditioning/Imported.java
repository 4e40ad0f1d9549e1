package org.yearclass.conditioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.yearclass.conditioning.imports.Import;
import org.yearclass.conditioning.stock.PlainOptions;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.files.documents.Node;

/** What an import wrote. */
record Imported(Node stock, PlainCsv figures) {
  static Imported of(Path input, PlainOptions options) throws IOException {
    Import read = Import.read(input, options);
    Path folder = Files.createTempDirectory(input.getParent(), "imported");
    read.write(folder);
    return new Imported(read.document(), PlainCsv.read(folder.resolve("comparison.csv")));
  }

  Node at(String path) {
    return Objects.requireNonNull(stock.at(path), path);
  }

  double[] list(String path) {
    return at(path).items().stream().mapToDouble(Node::number).toArray();
  }

  /** A figure that the operating model works out from the stock. */
  double figure(String name) {
    return figures.where("quantity", name).numbers("yearclass")[0];
  }

  String caveats() {
    return at("caveats").toJson();
  }
}
