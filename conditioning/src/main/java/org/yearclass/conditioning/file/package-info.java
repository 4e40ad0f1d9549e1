/**
 * Yearclass's own assessment file. {@code AssessmentFile}, the place to start, declares its keys,
 * and {@code FileInput} turns its tables into a model's data.
 */
@NullMarked
package org.yearclass.conditioning.file;

import org.jspecify.annotations.NullMarked;
