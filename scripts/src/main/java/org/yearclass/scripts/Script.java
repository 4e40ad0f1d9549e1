package org.yearclass.scripts;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.binding.AttachedFile;
import org.yearclass.scripts.internal.process.ScriptFiles;

/** The keys of a rule or an assessment that is written in another language. */
public interface Script {
  AttachedFile file();

  List<AttachedFile> files();

  @Nullable String function();

  Map<String, Object> parameters();

  double timeLimit();

  /** What its process is loaded with. */
  ScriptFiles bundle();

  /** The name of the function that is called, as an assessment or as a rule. */
  default String function(boolean assesses) {
    return Objects.requireNonNullElse(function(), assesses ? "assess" : "advise");
  }
}
