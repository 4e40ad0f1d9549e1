@NullMarked
package org.yearclass.core.internal.pooled;

import org.jspecify.annotations.NullMarked;
