/**
 * What Yearclass has to say about a user's own stock or data, beside a result that is right. Start
 * at {@code Finding}.
 */
@NullMarked
package org.yearclass.core.findings;

import org.jspecify.annotations.NullMarked;
