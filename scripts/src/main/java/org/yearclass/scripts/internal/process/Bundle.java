package org.yearclass.scripts.internal.process;

import java.nio.file.Path;
import java.util.List;
import org.yearclass.files.binding.AttachedFile;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.TextFiles;

/** A script and the files that go with it: all that a process is loaded with. */
public record Bundle(Language language, AttachedFile script, List<AttachedFile> files) {
  /** The script's text, however it was saved. */
  String source() {
    return TextFiles.decode(script.bytes(), null, new Origin(script.name(), Path.of(""), 0));
  }

  /** The script's name in the working folder, in letters that every locale can spell. */
  String path() {
    return script.name().replaceAll("[^\\w.-]", "_");
  }

  /** Whether a word appears anywhere in these files. */
  public boolean mentions(String word) {
    return source().contains(word)
        || files.stream().anyMatch(file -> file.text() != null && file.text().contains(word));
  }
}
