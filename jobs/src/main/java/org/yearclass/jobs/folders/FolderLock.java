package org.yearclass.jobs.folders;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.yearclass.jobs.work.RunFailure;

/**
 * Keeps a second process out of a folder. It is the operating system's lock, so it ends with its
 * owner and is never stale.
 *
 * <p>The lock only spares wasted work. Some mounts of Lustre and NFS have no locks, or locks that
 * other machines do not see; there the folder stays sound because every file is written under a
 * name of its own and then renamed.
 */
record FolderLock(Path file, FileChannel channel) implements AutoCloseable {
  static final String FILE = ".yearclass.lock";

  /** Closing any channel of a file drops the process's lock on it, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  static FolderLock take(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve(FILE);
    if (HELD.add(file)) {
      FileChannel channel = null;
      try {
        channel = lock(file);
      } finally {
        if (channel == null) {
          HELD.remove(file);
        }
      }
      if (channel != null) {
        return new FolderLock(file, channel);
      }
    }
    throw new RunFailure(
        folder + " is in use by another Yearclass process; wait for it, or choose another folder");
  }

  private static @Nullable FileChannel lock(Path file) throws IOException {
    FileChannel channel = null;
    boolean held = false;
    try {
      Object opened = create(file);
      channel = FileChannel.open(file, StandardOpenOption.WRITE);
      // The last owner deletes the file as it leaves, and a lock on a deleted file stops nobody.
      held = tryLock(channel) && Objects.equals(opened, key(file));
      return held ? channel : null;
    } catch (NoSuchFileException ownerJustLeft) {
      return null;
    } finally {
      if (channel != null && !held) {
        channel.close();
      }
    }
  }

  private static @Nullable Object create(Path file) throws IOException {
    try {
      return key(Files.createFile(file));
    } catch (FileAlreadyExistsException e) {
      return key(file);
    }
  }

  private static @Nullable Object key(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException noLocksOnThisFileSystem) {
      return true;
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(file);
    } finally {
      HELD.remove(file);
    }
  }
}
