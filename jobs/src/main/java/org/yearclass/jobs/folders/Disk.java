package org.yearclass.jobs.folders;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.yearclass.files.output.WorkAhead;

/** File operations that leave either the old state or the new one, whenever the process dies. */
public final class Disk {
  private static final String TEMPORARY = ".yearclass-temporary-";

  private Disk() {}

  /** A name that no other process uses, on this machine or on another. */
  static Path temporaryIn(Path folder) {
    return folder.resolve(TEMPORARY + UUID.randomUUID());
  }

  /** Whether a file is still being written, or was left half-written. */
  public static boolean isTemporary(Path file) {
    return name(file).startsWith(TEMPORARY);
  }

  static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** The entries of a folder by name; none if there is no such folder. */
  public static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }

  /** Writes a whole file or nothing. */
  public static void write(Path file, byte[] bytes) throws IOException {
    Path temporary = temporaryIn(file.resolveSibling(""));
    try {
      Files.write(temporary, bytes);
      force(temporary);
      rename(temporary, file);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  static void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Waits until a file is on the disk. NFS may report a full disk only now. */
  static void force(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  /** Waits until a folder's names are on the disk; false where the system has no such call. */
  static boolean forceNames(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
      return true;
    } catch (IOException unsupported) {
      return false;
    }
  }

  /** Removes a file or a tree. It is renamed first, so that nobody finds or uses a part of it. */
  public static void discard(Path path) throws IOException {
    Path doomed = temporaryIn(path.resolveSibling(""));
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      rename(path, doomed);
      delete(doomed);
    }
  }

  /** Removes a file or a tree in place, which needs no free space. Links are not followed. */
  public static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      for (Path entry : list(path)) {
        delete(entry);
      }
    }
    Files.deleteIfExists(path);
  }

  /** Removes what killed processes left half-written in a folder. */
  static void discardTemporaries(Path folder) throws IOException {
    for (Path entry : list(folder)) {
      if (isTemporary(entry)) {
        discard(entry);
      }
    }
  }

  static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }

  /** Waits until a folder's files are on the disk, and gives their fingerprints by name. */
  static Map<String, String> forceAndFingerprint(Path folder) throws IOException {
    List<Path> files = list(folder);
    Map<String, String> byName = new TreeMap<>();
    try (WorkAhead<String> fingerprints =
        new WorkAhead<>(
            files.size(),
            number -> {
              force(files.get((int) number));
              return fingerprint(files.get((int) number));
            })) {
      for (Path file : files) {
        byName.put(name(file), fingerprints.next());
      }
    }
    return byName;
  }

  /** The length and the CRC-32C of a file. */
  static String fingerprint(Path file) throws IOException {
    CRC32C crc = new CRC32C();
    try (InputStream in =
        new BufferedInputStream(new CheckedInputStream(Files.newInputStream(file), crc), 1 << 16)) {
      long length = in.transferTo(OutputStream.nullOutputStream());
      return length + " bytes, CRC-32C " + HexFormat.of().toHexDigits((int) crc.getValue());
    }
  }
}
