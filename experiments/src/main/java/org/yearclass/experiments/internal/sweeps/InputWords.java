package org.yearclass.experiments.internal.sweeps;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yearclass.experiments.internal.wording.KeyWords;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.experiments.scenarios.Sweep;

/** Gives each swept path words that no other has. */
public final class InputWords {
  private final List<String> procedures;
  private final StudyWords study;
  private final Set<String> used = new HashSet<>();

  public InputWords(List<String> procedures, StudyWords study) {
    this.procedures = procedures;
    this.study = study;
  }

  /** The input of a path. */
  public SweptInput of(String path, boolean isLogarithmic, List<String> categories) {
    KeyWords key = study.parameter(path);
    return new SweptInput(
        path,
        used.add(key.words())
            ? key
            : new KeyWords(key.words() + " (" + path + ")", key.own(), key.unit(), key.isShare()),
        Sweep.ownerOf(path, procedures),
        isLogarithmic,
        categories);
  }
}
