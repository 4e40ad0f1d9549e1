package org.yearclass.experiments.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The version of the program. */
public final class Version {
  private static final int DIGEST_LENGTH = 12;

  private Version() {}

  /** The release and the start of a digest of its sources, as in {@code 1.0.0+3fa9c2d41b07}. */
  public static String current() {
    try (InputStream stamp = Version.class.getResourceAsStream("version.txt")) {
      Objects.requireNonNull(stamp, "the build wrote no version.txt");
      String[] parts =
          new String(stamp.readAllBytes(), StandardCharsets.UTF_8).strip().split(" ", -1);
      return parts[0] + "+" + parts[1].substring(0, DIGEST_LENGTH);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
