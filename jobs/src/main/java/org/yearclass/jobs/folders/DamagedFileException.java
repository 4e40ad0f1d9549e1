package org.yearclass.jobs.folders;

import java.io.IOException;
import java.nio.file.Path;

/** A stored file could be read, but is not as it was written. */
public final class DamagedFileException extends IOException {
  private static final long serialVersionUID = 1;

  DamagedFileException(Path file, String reason) {
    super(file + " is damaged: " + reason);
  }
}
