package org.yearclass.core.loop;

import org.yearclass.core.Assessment;

/** Marks an assessment that hands over the truth, so that it need not run when nothing reads it. */
public interface ExactAssessment extends Assessment {}
