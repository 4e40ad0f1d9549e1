/**
 * What lies in an output folder, written so that a kill at any moment loses nothing: saved blocks
 * in {@code Piece}s, the records that identify a job, and the finished results. Every command that
 * writes results goes through {@code OutputFolder}, the place to start.
 */
@NullMarked
package org.yearclass.jobs.folders;

import org.jspecify.annotations.NullMarked;
