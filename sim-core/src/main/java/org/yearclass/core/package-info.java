@NullMarked
package org.yearclass.core;

import org.jspecify.annotations.NullMarked;
