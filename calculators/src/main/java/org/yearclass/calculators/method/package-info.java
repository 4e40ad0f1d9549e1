/**
 * What every calculator shares. A {@code Method}, the place to start, asks {@code Columns} for its
 * data by role, and adds estimates, tables and charts to {@code Results}, which a {@code
 * Presentation} prints or writes.
 */
@NullMarked
package org.yearclass.calculators.method;

import org.jspecify.annotations.NullMarked;
