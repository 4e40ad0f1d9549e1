package org.yearclass.jobs.folders;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Seal;
import org.yearclass.jobs.work.RunFailure;

/**
 * Writes files that stand alone, outside any folder of results. One is replaced only if its {@link
 * Seal} is intact.
 */
public final class OutputFile {
  private OutputFile() {}

  /** Refuses files of which any exists, with the given advice. */
  public static void requireNew(Collection<Path> files, String advice) {
    for (Path file : files) {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(file + ": already exists; " + advice);
      }
    }
  }

  /** Refuses now what {@link #write} would refuse. */
  public static void check(Collection<Path> files) {
    Safeguard safeguard = new Safeguard();
    for (Path file : files) {
      FolderContents.requireFolder(file.resolveSibling(""));
      try {
        safeguard.file(file, ResultsRecord.NONE);
      } catch (IOException e) {
        throw RunFailure.in(file.toAbsolutePath().resolveSibling(""), e);
      }
    }
    safeguard.requireNoLoss();
  }

  /** Writes each text whole, or none if one of the files is refused. */
  public static void write(Map<Path, String> texts) {
    check(texts.keySet());
    texts.forEach(
        (file, text) -> {
          Path folder = file.toAbsolutePath().resolveSibling("");
          try {
            if (!Files.isDirectory(folder)) {
              Files.createDirectories(folder);
            }
            Disk.write(file, text.getBytes(StandardCharsets.UTF_8));
          } catch (IOException e) {
            throw RunFailure.in(folder, e);
          }
        });
  }
}
