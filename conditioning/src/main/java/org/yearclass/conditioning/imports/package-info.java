/**
 * Another program's finished fit in, an operating model out. {@link
 * org.yearclass.conditioning.imports.Import} chooses the reader, and checks the stock that it wrote
 * against the fit's own figures.
 */
@NullMarked
package org.yearclass.conditioning.imports;

import org.jspecify.annotations.NullMarked;
