package org.yearclass.jobs.folders;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.yearclass.files.input.FilesRead;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Seal;

/**
 * The rule for all that a command removes or replaces: Yearclass wrote it, nobody has changed it
 * since, and the job does not read it. No option lifts the rule.
 */
final class Safeguard {
  /** No page, schema or script is larger, so a larger file is not searched for a seal. */
  private static final long LARGEST_SEALED = 1 << 28;

  /** What a job and Slurm keep below a folder of saved work, apart from the sealed scripts. */
  private static final Pattern SAVED_WORK =
      Pattern.compile(
          "(shards/\\d+/pieces-[0-9a-f]{12}/)?(job\\.json|[^/]+\\.piece)|submitted\\.txt"
              + "|logs/(merge|task-[\\d+]+)\\.log|plugins/\\d{3}/[^/]+");

  private static final String MOVE_IT = "Move or delete it, or choose another place to write";

  private final List<String> refusals = new ArrayList<>();

  /** Looks at files that are to go, of which a folder's record may say that they are ours. */
  Safeguard files(Path folder, Collection<String> names, ResultsRecord record) throws IOException {
    for (String name : names) {
      file(folder.resolve(name), record);
    }
    return this;
  }

  /** The same for one file. */
  Safeguard file(Path file, ResultsRecord record) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || isRefusedAsInput(file)) {
      return this;
    }

    boolean plain = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    if (plain && record.vouchesFor(file)) {
      return this;
    }
    String text =
        plain && Files.size(file) <= LARGEST_SEALED
            ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
            : "";
    if (!Seal.isIntact(text)) {
      refusals.add(
          file
              + (Seal.isOn(text) || record.files().containsKey(Disk.name(file))
                  ? " was changed since Yearclass wrote it, and would be lost. "
                  : ": is in the way, and Yearclass replaces only what it knows that it wrote. ")
              + MOVE_IT);
    }
    return this;
  }

  /** Looks at a part of a folder of saved work that is to go, or at the whole. */
  Safeguard savedWork(Path work, Path part) throws IOException {
    if (FolderContents.isPassing(part) || isRefusedAsInput(part)) {
      return this;
    }
    if (Files.isDirectory(part, LinkOption.NOFOLLOW_LINKS)) {
      for (Path entry : Disk.list(part)) {
        savedWork(work, entry);
      }
    } else if (!SAVED_WORK.matcher(work.relativize(part).toString().replace('\\', '/')).matches()) {
      file(part, ResultsRecord.NONE);
    }
    return this;
  }

  private boolean isRefusedAsInput(Path file) throws IOException {
    boolean isInput = Files.exists(file) && FilesRead.includes(file);
    if (isInput) {
      refusals.add(
          file + ": is an input of this job, and would be lost. Choose another place to write");
    }
    return isInput;
  }

  /** Refuses, and names every file that would be lost. */
  void requireNoLoss() {
    if (!refusals.isEmpty()) {
      throw new InputException(refusals.stream().distinct().toList());
    }
  }
}
