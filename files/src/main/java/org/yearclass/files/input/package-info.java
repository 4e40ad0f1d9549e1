/**
 * What every reader of a user's file shares: decoding text, the limits on size, allowed ranges, and
 * mistakes that name their place. Start at {@code InputException}.
 *
 * <p>The files module reads documents and tables, binds them to records, and writes tables and
 * pages. It knows the types of values, such as a number by age, but nothing of fish.
 */
@NullMarked
package org.yearclass.files.input;

import org.jspecify.annotations.NullMarked;
