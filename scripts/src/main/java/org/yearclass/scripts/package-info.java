/**
 * Rules and assessments that run in R or Python, in child processes that last from replicate to
 * replicate.
 *
 * <p>Whoever simulates a replicate with scripts puts a {@link org.yearclass.scripts.ScriptHost} in
 * place of its recorder. The stages find the host there, and open a {@link
 * org.yearclass.scripts.ScriptFunction} on their first call. What is printed and what fails goes to
 * a {@link org.yearclass.scripts.Transcript}. Start with the host.
 */
@NullMarked
package org.yearclass.scripts;

import org.jspecify.annotations.NullMarked;
