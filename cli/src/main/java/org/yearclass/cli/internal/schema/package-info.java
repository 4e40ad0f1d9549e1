/**
 * The JSON Schemas and the reference page, made from the same annotations that validate files, so
 * that they cannot disagree. The schema and init commands call {@code Schemas}, the place to start.
 */
@NullMarked
package org.yearclass.cli.internal.schema;

import org.jspecify.annotations.NullMarked;
