package org.yearclass.scripts.internal.process;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yearclass.files.binding.AttachedFile;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.TextFiles;

/** A script and the files that go with it: all that a process is loaded with. */
public record ScriptFiles(Language language, AttachedFile script, List<AttachedFile> files) {
  /** The script's text, however it was saved. */
  String source() {
    return decoded(script);
  }

  private static String decoded(AttachedFile file) {
    return TextFiles.decode(file.bytes(), null, new Origin(file.name(), Path.of(""), 0));
  }

  /**
   * Another file's bytes in the working folder. Code is put in UTF-8 as the script is, and data are
   * left alone.
   */
  static byte[] contents(AttachedFile file) {
    return isCode(file) ? decoded(file).getBytes(StandardCharsets.UTF_8) : file.bytes();
  }

  private static boolean isCode(AttachedFile file) {
    return file.name().matches("(?i).*\\.(r|py)");
  }

  /** The script's name in the working folder, in letters that every locale can spell. */
  String path() {
    return script.name().replaceAll("[^\\w.-]", "_");
  }

  /** Whether a word appears anywhere in these files. */
  public boolean mentions(String word) {
    return texts().anyMatch(text -> text.contains(word));
  }

  /** The same, but not as the start of a longer word. */
  public boolean mentionsWhole(String word) {
    return texts().anyMatch(Pattern.compile(Pattern.quote(word) + "(?!\\w)").asPredicate());
  }

  private Stream<String> texts() {
    return Stream.concat(Stream.of(source()), files.stream().map(ScriptFiles::searchable));
  }

  private static String searchable(AttachedFile file) {
    return isCode(file) ? decoded(file) : Objects.requireNonNullElse(file.text(), "");
  }
}
