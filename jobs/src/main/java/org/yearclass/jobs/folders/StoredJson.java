package org.yearclass.jobs.folders;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Json;
import org.yearclass.files.input.InputException;

/** Small records on disk, each with a format number and a checksum. */
final class StoredJson {

  private StoredJson() {}

  static ObjectNode object() {
    return Json.MAPPER.createObjectNode().put("format", Documents.FORMAT);
  }

  static void put(ObjectNode node, String key, Map<String, String> entries) {
    new TreeMap<>(entries).forEach(node.putObject(key)::put);
  }

  static Map<String, String> entries(JsonNode node, String key) {
    Map<String, String> entries = new TreeMap<>();
    node.path(key).properties().forEach(e -> entries.put(e.getKey(), e.getValue().asText()));
    return entries;
  }

  static void write(Path file, ObjectNode node) throws IOException {
    String text = Json.MAPPER.writeValueAsString(node.deepCopy().put("checksum", checksum(node)));
    Disk.write(file, (text + "\n").getBytes(StandardCharsets.UTF_8));
  }

  static JsonNode read(Path file) throws IOException {
    if (!Files.exists(file)) {
      throw new DamagedFileException(file, "it is missing");
    }
    JsonNode read;
    try {
      read = Json.MAPPER.readTree(Files.readAllBytes(file));
    } catch (JacksonException | java.io.CharConversionException e) {
      throw new DamagedFileException(file, "it is not JSON");
    }
    if (read.path("format").asInt(Documents.FORMAT) > Documents.FORMAT) {
      throw new InputException(
          file
              + ": found format "
              + read.path("format")
              + ", which a later version wrote; this one reads format "
              + Documents.FORMAT);
    }
    if (read instanceof ObjectNode node && node.has("checksum")) {
      String stored = node.remove("checksum").asText();
      if (stored.equals(checksum(node))) {
        return node;
      }
    }
    throw new DamagedFileException(file, "its checksum is wrong");
  }

  private static String checksum(JsonNode node) throws IOException {
    return HexFormat.of().toHexDigits(Disk.checksum(Json.MAPPER.writeValueAsBytes(node)));
  }
}
