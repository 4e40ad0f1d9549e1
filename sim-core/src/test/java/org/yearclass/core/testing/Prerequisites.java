package org.yearclass.core.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/**
 * What some tests need from outside the project. Its absence skips them, or fails them under CI.
 */
public final class Prerequisites {
  private Prerequisites() {}

  /** The root of the project. */
  public static Path root() {
    return Path.of(System.getProperty("yearclass.root", "..")).toAbsolutePath().normalize();
  }

  /** A file or folder below the folder of reference data, which lies beside the project. */
  public static Path shared(String relative) {
    Path path = root().resolveSibling("shared").resolve(relative);
    require(Files.exists(path), "the reference data ../shared/" + relative);
    return path;
  }

  /** A program on the PATH or in the system's sbin folder. */
  public static Path program(String name) {
    String folders = System.getenv("PATH") + File.pathSeparator + "/usr/sbin";
    Optional<Path> found =
        Stream.of(folders.split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), "the program " + name);
    return found.orElseThrow();
  }

  /** Skips the test if something is absent, or fails it if CI=true. */
  public static void require(boolean present, String what) {
    if (!present && "true".equals(System.getenv("CI"))) {
      Assertions.fail("needs " + what + ", which must be present under CI");
    }
    Assumptions.assumeTrue(present, "needs " + what + ", which is absent");
  }
}
