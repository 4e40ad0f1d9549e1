@NullMarked
package org.yearclass.experiments.internal.calc;

import org.jspecify.annotations.NullMarked;
