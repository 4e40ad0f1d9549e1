package org.yearclass.experiments.internal.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.Problems;

/** The files that a document names, as they are seen from another folder. */
public final class MovedPaths {
  /** Keys whose text names a file or a folder even without a dot or a slash in it. */
  private static final Set<String> FILE_KEYS =
      Set.of("stock", "base", "data", "table", "file", "files");

  private static final Set<String> TEXT_KEYS =
      Set.of("name", "column", "sheet", "text", "function");

  private final Path folder;

  /** For a folder that need not exist yet. */
  public MovedPaths(Path folder) throws IOException {
    this.folder = real(folder.toAbsolutePath());
  }

  private static Path real(Path folder) throws IOException {
    Path above = folder.getParent();
    return above == null || Files.exists(folder)
        ? folder.toRealPath()
        : real(above).resolve(folder.getFileName()).normalize();
  }

  /** A document with each path rewritten. */
  public Node in(Node document) throws IOException {
    try {
      return rebased(document, "");
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Node rebased(Node node, String key) {
    if (key.equals("parameters")) {
      return node; // A script finds its files by their bare names.
    }
    if (node.isMap()) {
      return node.withValues(
          (name, value) ->
              rebased(
                  value,
                  key.equals("stocks") || name.matches("stocks\\.[^.]+")
                      ? "stock"
                      : name.substring(name.lastIndexOf('.') + 1)));
    }
    if (!node.isText()
        || TEXT_KEYS.contains(key)
        || !(FILE_KEYS.contains(key) || node.text().matches(".*[./\\\\].*"))) {
      return node.withItems(item -> rebased(item, key));
    }
    try {
      return moved(node);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node moved(Node node) throws IOException {
    Path file = new Problems().attempt(() -> node.resolve(node.text()));
    if (file == null || !Files.exists(file) || node.resolve("").toRealPath().equals(folder)) {
      return node;
    }
    // The folder is made real, and not the file: a link's own neighbours are what its paths name.
    Path whole = file.toAbsolutePath();
    Path real =
        Files.isDirectory(whole)
            ? whole.toRealPath()
            : Objects.requireNonNull(whole.getParent()).toRealPath().resolve(whole.getFileName());
    boolean relative =
        !Path.of(node.text().replace('\\', '/')).isAbsolute()
            && Objects.equals(real.getRoot(), folder.getRoot());
    return Node.of((relative ? folder.relativize(real) : real).toString().replace('\\', '/'));
  }
}
