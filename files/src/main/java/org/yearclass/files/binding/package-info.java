/**
 * Binding is building a Java record from a node of a document, with defaults filled in, ranges
 * checked and named tables read. Callers use a {@code Binder}, the place to start, and get the
 * record, or a {@code Template} of it if some numbers are drawn.
 *
 * <p>For each request the binder makes a {@code DocumentWalk}, which visits the node beside the
 * record's {@code RecordType}. Every value that it meets becomes a {@code BoundValue}, and every
 * mistake is kept, so that the user sees them all at once.
 */
@NullMarked
package org.yearclass.files.binding;

import org.jspecify.annotations.NullMarked;
