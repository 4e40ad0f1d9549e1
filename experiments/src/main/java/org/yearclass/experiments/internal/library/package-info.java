@NullMarked
package org.yearclass.experiments.internal.library;

import org.jspecify.annotations.NullMarked;
