package org.yearclass.files.input;

import java.nio.file.Path;

/**
 * Where a value was written.
 *
 * @param file the name shown in messages
 * @param folder the folder against which the file's own paths resolve
 * @param line from 1, or 0 where there is none
 */
public record Origin(String file, Path folder, int line) {
  public static final Origin NONE = new Origin("", Path.of(""), 0);

  public static Origin of(Path file) {
    Path folder = file.getParent();
    return new Origin(file.toString(), folder == null ? Path.of("") : folder, 0);
  }

  public Origin onLine(int number) {
    return number == line ? this : new Origin(file, folder, number);
  }

  public String problem(String path, String cause) {
    String place = file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ";
    return (place + (path.isEmpty() ? "" : path + ": ") + cause).replaceAll("[\\p{Cc}\\v]+", " ");
  }

  /** The file, line and key, as they stand before the cause in {@link #problem}. */
  public String place(String path) {
    return problem(path, "").replaceFirst(": $", "");
  }

  public InputException refuse(String cause) {
    return new InputException(problem("", cause));
  }

  public InputException refuse(int onLine, String cause) {
    return onLine(onLine).refuse(cause);
  }
}
