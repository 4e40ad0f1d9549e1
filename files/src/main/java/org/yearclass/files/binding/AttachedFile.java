package org.yearclass.files.binding;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Origin;

/**
 * A file that travels inside the document that names it. A document gives its path, or these keys.
 */
public record AttachedFile(
    @Parameter(doc = "Its name, without a folder.") String name,
    @Parameter(doc = "Its contents, if they are text.") @Nullable String text,
    @Parameter(doc = "Its contents otherwise, in Base64.") @Nullable String base64) {

  public AttachedFile {
    if (!name.matches("[^/\\\\:\\p{Cc}]+") || name.matches("\\.+")) {
      throw new InvalidParameterException("name", "expected a file's name without a folder");
    }
    if ((text == null) == (base64 == null)) {
      throw new InvalidParameterException("", "expected a file's path, or its name and its text");
    }
    if (base64 != null) {
      Base64.getDecoder().decode(base64);
    }
  }

  /** The keys of a file that has been read. */
  static Node keys(Path file, byte[] bytes) {
    if (bytes.length > InputLimits.ATTACHED_BYTES) {
      throw Origin.of(file)
          .refuse(
              "larger than the limit of "
                  + InputLimits.ATTACHED_BYTES / 1000
                  + " kB for a file that travels with an experiment");
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean isText =
        text.indexOf(0) < 0 && Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
    return Node.map(Map.of("name", Node.of(String.valueOf(file.getFileName()))))
        .with(
            isText ? "text" : "base64",
            Node.of(isText ? text : Base64.getEncoder().encodeToString(bytes)));
  }

  /** A value with each attached file in it shortened to its name. */
  public static Node shortened(Node value) {
    Node name = value.entries().get("name");
    if (name != null
        && value.entries().size() == 2
        && (value.get("text") != null || value.get("base64") != null)) {
      return name;
    }
    if (value.isList()) {
      return Node.list(value.items().stream().map(AttachedFile::shortened).toList());
    }
    Map<String, Node> entries = new LinkedHashMap<>(value.entries());
    entries.replaceAll((key, inner) -> shortened(inner));
    return value.isMap() ? Node.map(entries) : value;
  }

  /** Its contents. */
  public byte[] bytes() {
    return text != null
        ? text.getBytes(StandardCharsets.UTF_8)
        : Base64.getDecoder().decode(base64);
  }
}
