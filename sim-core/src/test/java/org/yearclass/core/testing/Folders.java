package org.yearclass.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Compares folders. */
public final class Folders {
  private Folders() {}

  /** Every file below a folder, hidden ones too, in order. */
  public static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** The saved pieces below a folder that a process may be writing to. */
  public static List<Path> pieces(Path folder) {
    List<Path> pieces = new ArrayList<>();
    for (java.io.File entry :
        Objects.requireNonNullElse(folder.toFile().listFiles(), new java.io.File[0])) {
      if (entry.getName().endsWith(".piece")) {
        pieces.add(entry.toPath());
      } else if (!entry.getName().startsWith(".")) {
        pieces.addAll(pieces(entry.toPath()));
      }
    }
    Collections.sort(pieces);
    return pieces;
  }

  /** The names directly in a folder, hidden ones too, in order. */
  public static List<String> names(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  /** Asserts the same names and the same bytes, apart from a Slurm array's scripts and logs. */
  public static void assertSame(Path actual, Path expected) throws IOException {
    assertThat(names(actual))
        .filteredOn(name -> !name.startsWith("slurm-"))
        .isEqualTo(names(expected));
    for (String name : names(expected)) {
      assertThat(Files.mismatch(actual.resolve(name), expected.resolve(name)))
          .as("the first byte that differs in " + name)
          .isEqualTo(-1);
    }
  }

  /** Changes one bit of a file. */
  public static void flipBit(Path file, int position) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[position] ^= 1;
    Files.write(file, bytes);
  }
}
