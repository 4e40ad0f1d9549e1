/**
 * Rules and assessments that run in R or Python, in child processes that last from replicate to
 * replicate.
 *
 * <p>Whoever simulates a replicate with scripts gives the loop its {@link
 * org.yearclass.scripts.ScriptHosts}. A stage finds its unit's {@link
 * org.yearclass.scripts.ScriptHost} in its briefing, and opens a {@link
 * org.yearclass.scripts.ScriptFunction} on its first call. What is printed and what fails goes to a
 * {@link org.yearclass.scripts.Transcript}.
 */
@NullMarked
package org.yearclass.scripts;

import org.jspecify.annotations.NullMarked;
