package org.yearclass.jobs.folders;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.yearclass.files.input.Sha256;
import org.yearclass.files.output.Version;

/**
 * Texts that the shards of a job would each work out alike, kept in a hidden folder beside the
 * shards' own. The first shard to want one makes it, while the others wait. A shelf that cannot be
 * used only costs that time.
 */
public final class ShardCache {
  private final Path folder;

  /** What this process has put there. */
  private final Deque<Path> added = new ArrayDeque<>();

  private ShardCache(Path folder) {
    this.folder = folder;
  }

  public Path folder() {
    return folder;
  }

  /** The shelf of a given name that a shard's output folder shares with its neighbours. */
  public static ShardCache beside(Path output, String name) {
    return new ShardCache(output.toAbsolutePath().normalize().resolveSibling(".yearclass-" + name));
  }

  /**
   * The text that this version of the program stored under a digest, or else a new one, which is
   * then stored.
   */
  public String get(String digest, Supplier<String> make) {
    String name = Sha256.hex((Version.current() + digest).getBytes(StandardCharsets.UTF_8));
    Path file = folder.resolve(name + ".json");
    Path lockFile = folder.resolve(name + ".lock");
    Stream.of(folder.resolveSibling(""), folder, lockFile, file)
        .filter(Files::notExists)
        .forEach(added::push);
    String made = null;
    try {
      Files.createDirectories(folder);
      try (FileChannel lock =
          FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        await(lock);
        try {
          return StoredJson.read(file).path("text").asText();
        } catch (DamagedFileException absentOrDamaged) {
          made = make.get();
          StoredJson.write(file, StoredJson.object().put("text", made));
          return made;
        }
      }
    } catch (IOException unusable) {
      return made == null ? make.get() : made;
    }
  }

  /** Takes back what this process added, since its command was refused. */
  public void withdraw() {
    for (Path path : added) {
      try {
        Files.deleteIfExists(path);
      } catch (IOException usedByAnotherShard) {
        return;
      }
    }
  }

  /**
   * Without a lock two shards may both make the text; each writes it whole, under a name of its
   * own.
   */
  private static boolean await(FileChannel channel) {
    try {
      return channel.lock().isValid();
    } catch (IOException | OverlappingFileLockException noLocksHere) {
      return false;
    }
  }
}
