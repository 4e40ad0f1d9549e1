/**
 * Brings a file of any release to today's format. {@link ExperimentFile} opens an experiment or a
 * manifest, and {@link Upgrade} writes a user's file anew. Both start from {@code OldAssumptions}.
 */
@NullMarked
package org.yearclass.experiments.upgrade;

import org.jspecify.annotations.NullMarked;
