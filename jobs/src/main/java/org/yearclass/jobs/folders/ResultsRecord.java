package org.yearclass.jobs.folders;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The hidden list of the files that Yearclass wrote into a folder.
 *
 * @param whole false while the files are being moved into place
 * @param files each file's fingerprint, by name; while they are being moved, the old and the new
 */
public record ResultsRecord(Identity identity, boolean whole, Map<String, String> files) {
  static final String FILE = ".yearclass.json";
  static final ResultsRecord NONE = new ResultsRecord(Identity.NONE, false, Map.of());

  private static final String OR = " or ";

  static ResultsRecord read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      return NONE;
    }
    JsonNode node = StoredJson.read(file);
    Map<String, String> files = StoredJson.entries(node, "files");
    if (files.keySet().stream().anyMatch(name -> name.matches("\\.{0,2}|.*[/\\\\].*"))) {
      throw new DamagedFileException(file, "it names a file outside its folder");
    }
    return new ResultsRecord(
        new Identity(StoredJson.entries(node, "identity")), node.path("whole").asBoolean(), files);
  }

  void write(Path folder) throws IOException {
    ObjectNode node = StoredJson.object().put("whole", whole);
    StoredJson.put(node, "identity", identity.parts());
    StoredJson.put(node, "files", files);
    StoredJson.write(folder.resolve(FILE), node);
  }

  /** The record for the time in which other results take the place of these. */
  ResultsRecord givingWayTo(Identity later, Map<String, String> laterFiles) {
    Map<String, String> both = new TreeMap<>(files);
    laterFiles.forEach((name, print) -> both.merge(name, print, (old, next) -> old + OR + next));
    return new ResultsRecord(later, false, both);
  }

  /** Whether a file of its folder is as Yearclass wrote it. */
  boolean vouchesFor(Path file) throws IOException {
    String known = files.get(Disk.name(file));
    return known != null && List.of(known.split(OR, -1)).contains(Disk.fingerprint(file));
  }

  /** A remark on each file that is no longer as it was written. */
  public List<String> changes(Path folder) throws IOException {
    List<String> changes = new ArrayList<>();
    for (Map.Entry<String, String> entry : files.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      if (!Files.isRegularFile(file)) {
        changes.add(entry.getKey() + " is missing");
      } else if (!Disk.fingerprint(file).equals(entry.getValue())) {
        changes.add(entry.getKey() + " was changed or damaged");
      }
    }
    return changes;
  }
}
