package org.yearclass.assessment.catchatage.model;

import org.yearclass.assessment.catchatage.objective.Term;

/** Makes a term for a model that already holds all its years. It may add parameters. */
@FunctionalInterface
public interface ExtraTerm {
  Term create(Model model);
}
