@NullMarked
package org.yearclass.core.internal.loop;

import org.jspecify.annotations.NullMarked;
