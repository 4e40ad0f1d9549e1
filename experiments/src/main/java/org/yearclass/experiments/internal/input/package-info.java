@NullMarked
package org.yearclass.experiments.internal.input;

import org.jspecify.annotations.NullMarked;
