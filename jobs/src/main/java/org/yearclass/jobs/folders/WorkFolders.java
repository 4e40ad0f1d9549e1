package org.yearclass.jobs.folders;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.yearclass.jobs.work.Shard;

/**
 * Where saved work lies in an output folder. The names hold a digest of the job, so that the work
 * of two jobs is never mixed and the old can stay until the new is whole.
 */
public final class WorkFolders {
  private static final Pattern NAME = Pattern.compile("(pieces|slurm)-[0-9a-f]{12}");

  private WorkFolders() {}

  public static Path pieces(Path folder, Identity identity, Shard shard) {
    return folder.resolve("pieces-" + HexFormat.of().formatHex(identity.digest(shard), 0, 6));
  }

  /** The folder of a Slurm array's scripts, logs and shards. */
  public static Path slurm(Path folder, Identity identity) {
    return folder.resolve("slurm-" + HexFormat.of().formatHex(identity.digest(Shard.WHOLE), 0, 6));
  }

  /** The folder that holds the output folders of all the tasks of a Slurm array. */
  public static Path shardsOf(Path slurm) {
    return slurm.resolve("shards");
  }

  /** The output folder of one task of a Slurm array. */
  public static Path shardOf(Path slurm, int index) {
    return shardsOf(slurm).resolve(Integer.toString(index));
  }

  static boolean isWork(Path entry) {
    return NAME.matcher(Disk.name(entry)).matches() && Files.isDirectory(entry);
  }

  public static boolean isSlurm(Path work) {
    return Disk.name(work).startsWith("slurm-");
  }
}
