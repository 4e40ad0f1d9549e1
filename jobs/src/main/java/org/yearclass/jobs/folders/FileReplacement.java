package org.yearclass.jobs.folders;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Puts one set of files in the place of another. Nothing old is deleted until all the new is in,
 * and a failure is undone.
 */
record FileReplacement(Path folder, Mover mover) {
  /** Renames a file. */
  interface Mover {
    void move(Path from, Path to) throws IOException;
  }

  /** A failure after which the folder is as it was. */
  static final class Undone extends IOException {
    private static final long serialVersionUID = 1;

    Undone(String message, IOException cause) {
      super(message, cause);
    }
  }

  void replace(Set<String> earlier, Path staging, Set<String> later) throws IOException {
    Path aside = Files.createDirectory(Disk.temporaryIn(folder));
    // Each move so far, the latest first.
    Deque<List<Path>> moves = new ArrayDeque<>();
    String name = "";
    try {
      for (String each : earlier) {
        name = each;
        if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
          move(folder.resolve(name), aside.resolve(name), moves);
        }
      }
      for (String each : later) {
        name = each;
        move(staging.resolve(name), folder.resolve(name), moves);
      }
    } catch (IOException e) {
      for (List<Path> move : moves) {
        mover.move(move.get(1), move.get(0));
      }
      Disk.delete(aside);
      throw new Undone(
          name
              + " cannot be replaced ("
              + (e instanceof FileSystemException system
                  ? Objects.requireNonNullElse(system.getReason(), "access is denied")
                  : e.getMessage())
              + "), so the earlier results are kept whole; if it is open in a spreadsheet, close it",
          e);
    }
    Disk.delete(aside);
  }

  private void move(Path from, Path to, Deque<List<Path>> moves) throws IOException {
    mover.move(from, to);
    moves.push(List.of(from, to));
  }
}
