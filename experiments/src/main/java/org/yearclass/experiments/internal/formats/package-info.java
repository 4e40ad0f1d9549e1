/**
 * Files of other times and places. {@link Migrations} holds all that differs between the formats,
 * and {@link MovedPaths} lets a document be written into another folder.
 */
@NullMarked
package org.yearclass.experiments.internal.formats;

import org.jspecify.annotations.NullMarked;
