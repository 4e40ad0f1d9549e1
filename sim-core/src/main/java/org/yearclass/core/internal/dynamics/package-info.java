@NullMarked
package org.yearclass.core.internal.dynamics;

import org.jspecify.annotations.NullMarked;
