package org.yearclass.scripts.internal.stages;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.InWords;
import org.yearclass.files.binding.AttachedFile;
import org.yearclass.scripts.internal.process.Language;
import org.yearclass.scripts.internal.process.ScriptFiles;

/** A rule or an assessment in Python. */
@ComponentType(
    name = "python",
    doc = "A function of your own in Python: see [Scripts](scripts.md).")
@InWords("It runs the Python script {file}.")
public record InPython(
    @Parameter(doc = FILE_DOC) AttachedFile file,
    @Parameter(doc = FUNCTION_DOC) @Nullable String function,
    @Parameter(doc = PARAMETERS_DOC, defaultValue = "{}") Map<String, Object> parameters,
    @Parameter(doc = FILES_DOC, defaultValue = "[]") List<AttachedFile> files,
    @Parameter(doc = TIME_LIMIT_DOC, above = 0, defaultValue = "60") double timeLimit)
    implements ScriptStage {

  public InPython {
    ScriptStage.checkNames(file, files);
  }

  @Override
  public ScriptFiles bundle() {
    return new ScriptFiles(Language.PYTHON, file, files);
  }
}
