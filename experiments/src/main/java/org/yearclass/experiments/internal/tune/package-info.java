@NullMarked
package org.yearclass.experiments.internal.tune;

import org.jspecify.annotations.NullMarked;
