package org.yearclass.files.output;

/** The version of the program. */
public final class Version {
  private static final int DIGEST_LENGTH = 12;

  private Version() {}

  /** The release and the start of a digest of its sources, as in {@code 1.0.0+3fa9c2d41b07}. */
  public static String current() {
    String[] parts = Resources.text(Version.class, "version.txt").strip().split(" ", -1);
    return parts[0] + "+" + parts[1].substring(0, DIGEST_LENGTH);
  }
}
