package org.yearclass.files.binding;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Sha256;
import org.yearclass.files.input.TextFiles;
import org.yearclass.files.tables.Table;
import org.yearclass.files.tables.TableOptions;
import org.yearclass.files.tables.Tables;

/** The outside files that a document names: each is read once, and its digest is kept. */
final class InputFiles {
  private record Contents(byte[] bytes, String digest) {}

  private final Map<Path, Contents> contents = new ConcurrentHashMap<>();
  private final Map<String, Set<String>> digests = new ConcurrentSkipListMap<>();
  private final Map<List<?>, Object> derived = new ConcurrentHashMap<>();

  /** The document in a file that {@code namer} calls {@code name}. */
  Node document(Node namer, String name) {
    Path file = namer.resolve(name);
    byte[] bytes = bytes(file, name);
    return once(List.of(file), Node.class, () -> Documents.read(bytes, Origin.of(file)));
  }

  /** The table in a file that {@code namer} calls {@code name}. */
  Table table(Node namer, String name, TableOptions options) {
    Path file = namer.resolve(name);
    byte[] bytes = bytes(file, name);
    return once(
        List.of(file, options), Table.class, () -> Tables.read(bytes, Origin.of(file), options));
  }

  /** The keys of the {@link AttachedFile} that a value names. */
  Node attached(Node name) {
    Path file = name.resolve(name.text());
    byte[] bytes = bytes(file, name.text());
    return once(
        List.of(file, AttachedFile.class), Node.class, () -> AttachedFile.keys(file, bytes));
  }

  /** Works out a value the first time that its key is asked for. */
  <T> T once(List<?> key, Class<T> type, Supplier<T> work) {
    Object known = derived.get(key);
    if (known == null) {
      known = work.get();
      derived.putIfAbsent(key, known);
    }
    return type.cast(known);
  }

  /** The value that {@link #once} has worked out for a key, if any. */
  <T> @Nullable T known(List<?> key, Class<T> type) {
    return type.cast(derived.get(key));
  }

  private byte[] bytes(Path file, String name) {
    Contents read = contents.computeIfAbsent(file, InputFiles::read);
    digests.computeIfAbsent(name, unused -> new ConcurrentSkipListSet<>()).add(read.digest());
    return read.bytes();
  }

  private static Contents read(Path file) {
    byte[] bytes = TextFiles.bytes(file);
    return new Contents(bytes, Sha256.hex(bytes));
  }

  /** Digests by name. Where one name means several files, their digests have spaces between. */
  SortedMap<String, String> digests() {
    SortedMap<String, String> joined = new TreeMap<>();
    digests.forEach((name, all) -> joined.put(name, String.join(" ", all)));
    return joined;
  }
}
